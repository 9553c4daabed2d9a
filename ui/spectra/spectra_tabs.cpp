#include "ui/spectra/spectra_tabs.h"

#include "core/base/tr.h"
#include "ui/document/measure_view.h"

namespace nasion {

OverviewSpectraTab::OverviewSpectraTab()
    : m_spectrumFrame(new FigureFrame(Tr::tr("Spectrum by region"), m_spectrum)),
      m_mapsFrame(new FigureFrame({}, m_maps)) {
    fillTab(*this, figureColumn({{figureRow({{m_spectrumFrame, 58},
                                             {new FigureFrame(Tr::tr("Bands by region"), m_bars), 42}}),
                                  57},
                                 {m_mapsFrame, 43}}));
}

void OverviewSpectraTab::present(const Spectra& spectra, const SpectraStyle& style) {
    const std::vector<SpectrumGroup> groups = regionsOrAll(spectra);
    ChartSpec spectrum = spectrumChart(spectra, groups, style);
    if (const double hz = posteriorDominantHz(spectra); !std::isnan(hz))
        spectrum.guides.push_back({hz});
    m_spectrum->setChart(spectrum);
    m_spectrumFrame->setNote(describePosteriorRhythm(spectra));
    m_bars->setChart(bandChart(spectra, groups, style));
    m_mapsFrame->setTitle(Tr::tr("%1 over the scalp").arg(style.measureTitle()));
    if (const QString why = whyNoBandMaps(spectra); !why.isEmpty())
        m_maps->setMessage(why);
    else
        m_maps->setMaps(bandMaps(spectra, style));
}

ChannelSpectraTab::ChannelSpectraTab() {
    auto* tableFrame = new FigureFrame(Tr::tr("Bands by channel"), m_table);
    tableFrame->setNote(Tr::tr("Choose one or more channels, here or in the spectrum."));
    fillTab(*this,
            figureRow({{tableFrame, 42},
                       {figureColumn({{new FigureFrame(Tr::tr("Spectrum by channel"), m_spectrum), 62},
                                      {new FigureFrame(Tr::tr("Bands of the chosen channels"), m_bars), 38}}),
                        58}}));
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &ChannelSpectraTab::showChosen);
    m_spectrum->onClick = [this](const ChartHit& hit) {
        const auto groups = channelGroups(m_spectra);
        const QString name = m_spectrum->charts()[0].series[hit.series].name;
        m_table->selectRow(int(std::ranges::find(groups, name, &SpectrumGroup::title) - groups.begin()));
    };
}

void ChannelSpectraTab::present(const Spectra& spectra, const SpectraStyle& style) {
    const int chosen = m_table->currentRow();
    const QString name =
        chosen >= 0 && chosen < std::ssize(m_spectra.channels) ? m_spectra.channels[chosen].name : "O1";
    m_spectra = spectra;
    m_style = style;
    const QSignalBlocker quiet(m_table);
    m_table->setTable(bandTable(spectra, channelGroups(spectra), style));
    m_table->selectRow(spectra.channel(name) ? int(spectra.channel(name) - spectra.channels.data()) : 0);
    showChosen();
}

void ChannelSpectraTab::showChosen() {
    std::vector<SpectrumGroup> chosen;
    std::vector<ChartSeries> others;
    int row = 0;
    for (const SpectrumGroup& group : channelGroups(m_spectra)) {
        if (m_table->selectionModel()->isRowSelected(row++)) {
            chosen.push_back(group);
            continue;
        }
        ChartSeries& curve = others.emplace_back(
            frequencyCurve(group.title, group.density, m_spectra.binWidthHz, m_style.highestHz(m_spectra)));
        curve.tint = QColor(128, 138, 150, 90);
        curve.width = 0.8;
        curve.inLegend = false;
    }
    ChartSpec spec = spectrumChart(m_spectra, chosen, m_style);
    for (ChartSeries& curve : spec.series)
        curve.width = 2;
    spec.series.insert(spec.series.begin(), others.begin(), others.end());
    ChartSpec bars = bandChart(m_spectra, chosen, m_style);
    spec.title = bars.title = chosen.size() == 1 ? chosen[0].title : QString();
    m_spectrum->setChart(spec);
    m_bars->setChart(bars);
}

SideSpectraTab::SideSpectraTab() {
    auto* asymmetryFrame = new FigureFrame(Tr::tr("Asymmetry of power"), m_asymmetry);
    asymmetryFrame->setNote(Tr::tr("(R − L) / (R + L): below zero, the left side has more."));
    fillTab(
        *this,
        figureColumn(
            {{figureRow(
                  {{new FigureFrame(Tr::tr("Left against right"), m_spectrum), 60}, {asymmetryFrame, 40}}),
              1},
             {figureRow({{new FigureFrame(Tr::tr("Coherence between homologous channels"), m_coherence), 60},
                         {new FigureFrame(Tr::tr("Coherence by band"), m_bandCoherence), 40}}),
              1}}));
}

void SideSpectraTab::present(const Spectra& spectra, const SpectraStyle& style) {
    if (spectra.homologues.empty()) {
        for (Chart* chart : {m_spectrum, m_asymmetry, m_coherence, m_bandCoherence})
            chart->setMessage(Tr::tr("No channel has a partner on the other side."));
        return;
    }
    m_spectrum->setChart(spectrumChart(spectra, sideSpectra(spectra), style));
    m_asymmetry->setChart(asymmetryChart(spectra, style));
    m_coherence->setChart(coherenceChart(spectra, style));
    m_bandCoherence->setChart(bandCoherenceChart(spectra, style));
    if (spectra.windowCount < 4) {
        for (Chart* chart : {m_coherence, m_bandCoherence})
            chart->setMessage(
                Tr::tr("Coherence needs a longer span: with so few windows, even noise looks coherent."));
    }
}

} // namespace nasion
