#pragma once

#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/figures/scalp_maps.h"
#include "ui/spectra/spectra_figures.h"

namespace nasion {

/// Spectra and band powers by region, and a scalp map for each band.
class OverviewSpectraTab : public QWidget {
public:
    OverviewSpectraTab();
    void present(const Spectra& spectra, const SpectraStyle& style);

private:
    Chart* m_spectrum = new Chart;
    Chart* m_bars = new Chart;
    ScalpMaps* m_maps = new ScalpMaps;
    FigureFrame* m_spectrumFrame;
    FigureFrame* m_mapsFrame;
};

/// Every channel's numbers and spectrum; those chosen in the table stand out.
class ChannelSpectraTab : public QWidget {
public:
    ChannelSpectraTab();
    void present(const Spectra& spectra, const SpectraStyle& style);

private:
    void showChosen();

    DataTableView* m_table = new DataTableView;
    Chart* m_spectrum = new Chart;
    Chart* m_bars = new Chart;
    Spectra m_spectra;
    SpectraStyle m_style;
};

/// Left against right, and coherence between them.
class SideSpectraTab : public QWidget {
public:
    SideSpectraTab();
    void present(const Spectra& spectra, const SpectraStyle& style);

private:
    Chart* m_spectrum = new Chart;
    Chart* m_asymmetry = new Chart;
    Chart* m_coherence = new Chart;
    Chart* m_bandCoherence = new Chart;
};

} // namespace nasion
