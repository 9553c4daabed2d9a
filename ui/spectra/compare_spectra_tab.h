#pragma once

#include "core/analysis/spectra/class_spectra.h"
#include "ui/spectra/spectra_tabs.h"

class QComboBox;

namespace nasion {

/// Spans, recordings or class means beside each other, on the same scales.
class CompareSpectraTab : public QWidget {
public:
    CompareSpectraTab();
    void present(std::vector<NamedSpectra> sets, const SpectraStyle& style);

private:
    void showSpectra();
    void showBands();
    void showMaps();

    QComboBox* m_grouping;
    QComboBox* m_region;
    Chart* m_spectra = new Chart;
    Chart* m_bars = new Chart;
    ScalpMaps* m_maps = new ScalpMaps;
    FigureFrame* m_spectraFrame;
    std::vector<NamedSpectra> m_sets;
    SpectraStyle m_style;
};

} // namespace nasion
