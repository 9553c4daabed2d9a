#include "ui/spectra/compare_spectra_tab.h"

#include "core/base/tr.h"
#include "ui/document/measure_view.h"

#include <QComboBox>

namespace nasion {

CompareSpectraTab::CompareSpectraTab()
    : m_grouping(new QComboBox), m_region(new QComboBox),
      m_spectraFrame(new FigureFrame(Tr::tr("Spectra side by side"), m_spectra)) {
    m_grouping->setObjectName("grouping");
    m_grouping->setAccessibleName(Tr::tr("How channels are grouped"));
    m_grouping->addItems({Tr::tr("By region"), Tr::tr("By chain of the double banana")});
    m_spectraFrame->addControl(m_grouping);
    m_region->setAccessibleName(Tr::tr("Region"));
    m_region->addItem(overallSpectrum({}).title);
    for (const SpectrumGroup& region : regionSpectra({}))
        m_region->addItem(region.title);
    auto* barsFrame = new FigureFrame(Tr::tr("Bands side by side"), m_bars);
    barsFrame->addControl(m_region);
    fillTab(*this,
            figureColumn(
                {{m_spectraFrame, 45},
                 {figureRow({{barsFrame, 38}, {new FigureFrame(Tr::tr("Maps side by side"), m_maps), 62}}),
                  55}}));
    connect(m_grouping, &QComboBox::currentIndexChanged, this, &CompareSpectraTab::showSpectra);
    connect(m_region, &QComboBox::currentIndexChanged, this, &CompareSpectraTab::showBands);
}

void CompareSpectraTab::present(std::vector<NamedSpectra> sets, const SpectraStyle& style) {
    m_sets = std::move(sets);
    m_style = style;
    const auto likeTheFirst = [&](const NamedSpectra& set) {
        return set.spectra.montage == m_sets[0].spectra.montage;
    };
    m_spectraFrame->setNote(
        m_sets.size() < 2 ? Tr::tr("Use the Compare menu to put another span, a recording or a data set's "
                                   "classes beside this one.")
        : std::ranges::all_of(m_sets, likeTheFirst)
            ? QString()
            : Tr::tr("These were measured in different montages, so compare them by chain only."));
    showSpectra();
    showBands();
    showMaps();
}

void CompareSpectraTab::showSpectra() {
    std::vector<ChartSpec> specs;
    std::vector<double> all;
    for (const auto& [name, spectra] : m_sets) {
        const auto groups = m_grouping->currentIndex() == 0 ? regionSpectra(spectra) : chainSpectra(spectra);
        specs.resize(groups.size(), densityAxes(m_style.highestHz(spectra)));
        for (std::size_t index = 0; index < groups.size(); ++index) {
            ChartSeries curve = frequencyCurve(name, groups[index].density, spectra.binWidthHz,
                                               m_style.highestHz(m_sets[0].spectra));
            curve.kind = specs[index].series.size() % 2 == 0 ? SeriesKind::Line : SeriesKind::DashedLine;
            std::ranges::copy_if(curve.y, std::back_inserter(all), [](double value) { return value > 0; });
            specs[index].title = groups[index].title;
            specs[index].series.push_back(curve);
        }
    }
    if (all.empty()) {
        m_spectra->setMessage(Tr::tr("These channels cannot be grouped this way."));
        return;
    }
    for (ChartSpec& spec : specs) {
        spec.y.minimum = 0.7 * std::ranges::min(all);
        spec.y.maximum = 1.4 * std::ranges::max(all);
    }
    m_spectra->setCharts(specs, int(specs.size()));
}

void CompareSpectraTab::showBands() {
    ChartSpec spec = bandChart({}, {}, m_style);
    for (const auto& [name, spectra] : m_sets) {
        const int region = m_region->currentIndex() - 1;
        const SpectrumGroup group = region < 0 ? overallSpectrum(spectra) : regionSpectra(spectra)[region];
        spec.series.push_back(
            {.kind = SeriesKind::Bars, .name = name, .y = m_style.valuesOf(spectra, group.density)});
    }
    m_bars->setChart(spec);
}

void CompareSpectraTab::showMaps() {
    std::vector<ScalpMap> maps;
    int columns = 0;
    for (int set = 0; set < std::ssize(m_sets); ++set) {
        std::vector<ScalpMap> row = bandMaps(m_sets[set].spectra, m_style);
        if (row.empty()) {
            m_maps->setMessage(whyNoBandMaps(m_sets[set].spectra));
            return;
        }
        columns = set == 0 ? int(row.size()) : columns;
        row.resize(columns);
        for (int band = 0; band < columns; ++band) {
            row[band].caption = m_sets[set].name;
            row[band].title = row[band].title.section("  ", 0, 0);
            row[band].tint = set;
            maps.push_back(row[band]);
        }
    }
    for (int band = 0; band < columns; ++band) {
        ScalpMap pooled{.scale = ColourScale::Sequential};
        for (std::size_t index = band; index < maps.size(); index += columns)
            std::ranges::copy(maps[index].values, std::back_inserter(pooled.values));
        for (std::size_t index = band; index < maps.size(); index += columns)
            std::tie(maps[index].minimum, maps[index].maximum) = rangeOf(pooled);
    }
    m_maps->setMaps(maps, columns);
}

} // namespace nasion
