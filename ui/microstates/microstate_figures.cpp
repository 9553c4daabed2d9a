#include "ui/microstates/microstate_figures.h"

#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

std::vector<double> scaledBy(std::vector<double> values, double factor) {
    for (double& value : values)
        value *= factor;
    return values;
}

ChartSpec transitionChart(const MapSet& maps, const QString& title, ChartHeatMap map,
                          const std::function<double(int, int)>& share) {
    map.columns = map.rows = maps.count();
    for (int from = 0; from < map.rows; ++from) {
        for (int to = 0; to < map.columns; ++to) {
            map.values.push_back(from == to ? NAN : 100 * share(from, to));
            map.labels << (from == to ? QString()
                                      : QLocale().toString(map.values.back(), 'f', maps.count() > 8 ? 0 : 1));
        }
    }
    return {title, {Tr::tr("To state"), maps.labels()}, {Tr::tr("From state"), maps.labels()}, {}, map};
}

} // namespace

Tint stateTint(int state) {
    if (state < 0)
        return state == leftOutState ? &Theme::border : &Theme::mutedText;
    return state < 10 ? Tint(state) : QColor::fromHsv(20 + 38 * (state - 10), 90, 220);
}

QString stateTitle(const MapSet& maps, int state) {
    if (state < 0)
        return state == leftOutState ? Tr::tr("Artefact") : Tr::tr("Unassigned");
    return maps.names.value(state).isEmpty() ? Tr::tr("Map %1").arg(state + 1) : maps.names[state];
}

std::vector<ScalpMap> stateMaps(const MapSet& maps) {
    std::vector<ScalpMap> drawn(maps.count());
    for (int state = 0; state < maps.count(); ++state) {
        const auto values = rowSpan(maps.maps, state);
        drawn[state] = {.electrodes = maps.electrodes,
                        .values = {values.begin(), values.end()},
                        .title = stateTitle(maps, state),
                        .tint = stateTint(state)};
    }
    return drawn;
}

std::vector<ScalpMap> stateMaps(const Microstates& microstates) {
    std::vector<ScalpMap> drawn = stateMaps(microstates.maps);
    const std::vector<double>& gev = microstates.statistics.gev;
    for (std::size_t state = 0; state < drawn.size(); ++state)
        drawn[state].caption =
            gev.empty() ? Tr::tr("GEV …") : Tr::tr("GEV %L1 %").arg(100 * gev[state], 0, 'f', 1);
    return drawn;
}

DataTable stateTable(const Microstates& microstates) {
    const StateStatistics& statistics = microstates.statistics;
    DataTable table{{Tr::tr("State"), Tr::tr("GEV\n(%)"), Tr::tr("Duration\n(ms)"), Tr::tr("SD\n(ms)"),
                     Tr::tr("Occurrence\n(1/s)"), Tr::tr("Coverage\n(%)")},
                    {},
                    {0, 1, 1, 1, 2, 1}};
    for (int state = 0; state < std::ssize(statistics.gev); ++state)
        table.rows.push_back({stateTitle(microstates.maps, state), 100 * statistics.gev[state],
                              1000 * statistics.durationSeconds[state],
                              1000 * statistics.durationSpreadSeconds[state],
                              statistics.occurrencePerSecond[state], 100 * statistics.coverage[state]});
    return table;
}

std::vector<ChartSpec> stateBars(const Microstates& microstates) {
    const StateStatistics& statistics = microstates.statistics;
    const auto bars = [&](const QString& title, const std::vector<double>& values) {
        ChartSeries series{.kind = SeriesKind::Bars, .y = values};
        for (int state = 0; state < microstates.maps.count(); ++state)
            series.tints.push_back(stateTint(state));
        return ChartSpec{.x = {Tr::tr("State"), microstates.maps.labels()}, .y = {title}, .series = {series}};
    };
    ChartSpec duration = bars(Tr::tr("Duration, mean ± SD (ms)"), scaledBy(statistics.durationSeconds, 1000));
    ChartSeries& means = duration.series[0];
    for (std::size_t state = 0; state < means.y.size(); ++state) {
        means.low.push_back(std::max(0.0, means.y[state] - 1000 * statistics.durationSpreadSeconds[state]));
        means.high.push_back(means.y[state] + 1000 * statistics.durationSpreadSeconds[state]);
    }
    return {bars(Tr::tr("GEV (%)"), scaledBy(statistics.gev, 100)), duration,
            bars(Tr::tr("Occurrence (1/s)"), statistics.occurrencePerSecond),
            bars(Tr::tr("Coverage (%)"), scaledBy(statistics.coverage, 100))};
}

std::vector<ChartSpec> transitionCharts(const Microstates& microstates) {
    const auto& observed = microstates.statistics.transitions;
    const auto& expected = microstates.statistics.expectedTransitions;
    double largest = 0.01;
    for (std::size_t from = 0; from < observed.size(); ++from)
        largest = std::max({largest, std::ranges::max(observed[from]), std::ranges::max(expected[from])});
    const ChartHeatMap shares{
        .scale = ColourScale::Shaded, .title = "%", .minimum = 0, .maximum = 100 * largest};
    const ChartHeatMap differences{
        .scale = ColourScale::Diverging, .title = "%", .minimum = -20, .maximum = 20};
    const MapSet& maps = microstates.maps;
    return {transitionChart(maps, Tr::tr("Observed (%)"), shares,
                            [&](int from, int to) { return observed[from][to]; }),
            transitionChart(maps, Tr::tr("Expected from occurrence (%)"), shares,
                            [&](int from, int to) { return expected[from][to]; }),
            transitionChart(maps, Tr::tr("Observed − expected"), differences,
                            [&](int from, int to) { return observed[from][to] - expected[from][to]; })};
}

ChartSpec fieldPowerChart(const MapSet& maps, std::span<const StateTrace> traces, const TimeSpan& span) {
    ChartSpec spec{
        .x = {.title = Tr::tr("Time (s)"), .minimum = span.onsetSeconds, .maximum = span.endSeconds()},
        .y = {.title = Tr::tr("GFP (µV)"), .minimum = 0}};
    const auto indexOf = [&](int state) { return state < 0 ? maps.count() - 1 - state : state; };
    spec.series.resize(maps.count() + 2);
    for (int state = leftOutState; state < maps.count(); ++state)
        spec.series[indexOf(state)] = {.kind = SeriesKind::Area,
                                       .name = stateTitle(maps, state),
                                       .tint = stateTint(state),
                                       .width = 0.7};

    float highestInAState = 0;
    for (const StateTrace& trace : traces) {
        const SignalBlock& block = trace.microvolts;
        const int first = std::max(0, block.sampleAt(span.onsetSeconds));
        const int end = std::min(block.sampleCount, block.sampleAt(span.endSeconds()) + 1);
        for (int sample = first; sample < end; ++sample) {
            ChartSeries& series = spec.series[indexOf(trace.labels[sample])];
            const auto add = [&](double offset, double value) {
                series.x.push_back(block.secondsAt(sample) + offset / block.rateHz);
                series.y.push_back(value);
            };
            // Two states meet halfway between their samples.
            if (sample > first && trace.labels[sample - 1] != trace.labels[sample])
                add(-0.5, (trace.gfp[sample - 1] + trace.gfp[sample]) / 2);
            add(0, trace.gfp[sample]);
            if (trace.labels[sample] != leftOutState)
                highestInAState = std::max(highestInAState, trace.gfp[sample]);
            if (sample + 1 == end || trace.labels[sample + 1] != trace.labels[sample]) {
                add(0.5, (trace.gfp[sample] + trace.gfp[std::min(sample + 1, end - 1)]) / 2);
                add(0.5, NAN);
            }
        }
    }
    // An artefact would flatten the rest.
    if (highestInAState > 0)
        spec.y.maximum = 1.1 * highestInAState;
    std::erase_if(spec.series, [](const ChartSeries& series) { return series.x.empty(); });
    return spec;
}

std::vector<ChartSpec> criteriaCharts(std::span<const MapCriteria> criteria, int chosenK) {
    const auto chart = [&](const QString& title, const QString& hint, double (*valueOf)(const MapCriteria&)) {
        ChartSeries series{.kind = SeriesKind::LineWithPoints, .tint = &Theme::accent};
        for (const MapCriteria& entry : criteria) {
            series.x.push_back(entry.k);
            series.y.push_back(valueOf(entry));
        }
        return ChartSpec{.title = title,
                         .x = {.title = "k", .scale = AxisScale::Whole},
                         .y = {hint},
                         .series = {series},
                         .guides = {{double(chosenK)}}};
    };
    const QString higher = Tr::tr("higher is better");
    const QString lower = Tr::tr("lower is better");
    std::vector<ChartSpec> charts{
        chart(Tr::tr("GEV at the peaks"), "%", [](const MapCriteria& entry) { return 100 * entry.gev; }),
        chart(Tr::tr("Cross-validation"), lower,
              [](const MapCriteria& entry) { return entry.crossValidation; }),
        chart(Tr::tr("Silhouette"), higher,
              [](const MapCriteria& entry) { return entry.quality.silhouette; }),
        chart("Calinski-Harabasz", higher,
              [](const MapCriteria& entry) { return entry.quality.calinskiHarabasz; }),
        chart("Davies-Bouldin", lower, [](const MapCriteria& entry) { return entry.quality.daviesBouldin; }),
        chart("Dunn", higher, [](const MapCriteria& entry) { return entry.quality.dunn; })};
    charts[1].y.scale = AxisScale::Logarithmic;
    return charts;
}

QStringList describeMicrostateMethod(const Microstates& microstates) {
    const Screening& screening = microstates.scalp.screening;
    const BackfitOptions& options = microstates.backfit;
    QStringList facts{Tr::tr("%1 electrodes").arg(microstates.maps.electrodes.size()),
                      screening.highHz > 0 ? Tr::tr("%L1–%L2 Hz").arg(screening.lowHz).arg(screening.highHz)
                      : screening.lowHz > 0 ? Tr::tr("above %L1 Hz").arg(screening.lowHz)
                                            : Tr::tr("unfiltered")};
    if (options.smoothingHalfWindowMs > 0)
        facts << Tr::tr("smoothed over ±%L1 ms").arg(options.smoothingHalfWindowMs);
    if (options.minimumSegmentMs > 0)
        facts << Tr::tr("runs of at least %L1 ms").arg(options.minimumSegmentMs);
    if (microstates.statistics.unassigned > 0.0005)
        facts << Tr::tr("%L1 % unassigned").arg(100 * microstates.statistics.unassigned, 0, 'f', 1);
    return facts;
}

} // namespace nasion
