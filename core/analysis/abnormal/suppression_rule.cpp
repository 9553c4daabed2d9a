#include "core/analysis/abnormal/suppression_rule.h"

#include "core/analysis/abnormal/background_measures.h"
#include "core/analysis/coma/suppression.h"
#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

constexpr auto suppressedTrackName = "suppressed";
constexpr auto voltageTrackName = "voltage";
constexpr double shortestSuppressionSeconds = 10;
constexpr double longestBurstSeconds = 10;
/// Well above the 10 µV of suppression, or a low-voltage EEG that wavers about that line would count.
constexpr float lowestBurstMicrovolts = 20;

/// For each second, the median over the pairs of the height from peak to peak.
Track voltageTrackOf(const Chunk& chunk) {
    const SignalBlock& block = chunk.bipolar();
    Track track{.name = voltageTrackName, .firstRow = chunk.firstSecond()};
    std::vector<int> pairs;
    for (int pair = 0; pair < block.channelCount; ++pair) {
        if (!chunk.standard().bipolar[pair].missing())
            pairs.push_back(pair);
    }
    for (int second = chunk.firstSecond(); second < chunk.firstSecond() + chunk.secondCount(); ++second) {
        track.values.push_back(medianOver(pairs, [&](int pair) {
            return peakToPeak(block.channel(pair).subspan(block.sampleAt(second), standardRateHz));
        }));
    }
    return track;
}

/// Suppressed periods, grouped where no more than a burst lies between them.
std::vector<std::vector<TimeSpan>> suppressedGroups(const Track& suppressed) {
    std::vector<std::vector<TimeSpan>> groups(1);
    for (int row = 0; row < suppressed.rowCount(); ++row) {
        const float value = suppressed.values[row];
        const double seconds = row * suppressed.stepSeconds;
        if (!groups.back().empty() &&
            (std::isnan(value) || seconds - groups.back().back().endSeconds() > longestBurstSeconds))
            groups.emplace_back();
        if (value != 1)
            continue;
        std::vector<TimeSpan>& periods = groups.back();
        if (periods.empty() || periods.back().endSeconds() < seconds)
            periods.push_back({seconds, 0});
        periods.back().durationSeconds += suppressed.stepSeconds;
    }
    std::erase_if(groups, [](const std::vector<TimeSpan>& periods) { return periods.empty(); });
    return groups;
}

std::vector<float> voltagesIn(const Track& voltage, const TimeSpan& span) {
    std::vector<float> values;
    for (int second = int(span.onsetSeconds); second < span.endSeconds(); ++second)
        values.push_back(voltage.valueAt(second));
    return values;
}

std::optional<Finding> judgeSuppressedGroup(const std::vector<TimeSpan>& periods, const Track& voltage) {
    const TimeSpan span = TimeSpan::between(periods.front().onsetSeconds, periods.back().endSeconds());
    if (span.durationSeconds < shortestSuppressionSeconds)
        return {};
    double suppressedSeconds = periods.front().durationSeconds;
    double burstSeconds = 0;
    std::vector<float> burstHeights;
    for (std::size_t index = 1; index < periods.size(); ++index) {
        suppressedSeconds += periods[index].durationSeconds;
        const TimeSpan between =
            TimeSpan::between(periods[index - 1].endSeconds(), periods[index].onsetSeconds);
        const float height = quantileOfKnown(voltagesIn(voltage, between), 1);
        if (between.durationSeconds >= 0.5 && height >= lowestBurstMicrovolts) {
            burstSeconds += between.durationSeconds;
            burstHeights.push_back(height);
        }
    }
    const double ratio = suppressedSeconds / span.durationSeconds;
    const int bursts = int(burstHeights.size());
    if (bursts >= 2 && ratio >= 0.3 && ratio <= 0.99 &&
        2 * burstSeconds >= span.durationSeconds - suppressedSeconds) {
        const double height = quantileOfKnown(burstHeights);
        const double interval = suppressedSeconds / (bursts + 1);
        return Finding{"burst_suppression",
                       span,
                       confidenceOfStrength(float(ratio / 0.35)),
                       {},
                       Tr::tr("%1: under 10 µV for %2 % of the time, with %3 bursts of %4 µV, %5 s apart")
                           .arg(continuityOf(ratio).title)
                           .arg(std::lround(100 * ratio))
                           .arg(bursts)
                           .arg(std::lround(height))
                           .arg(QLocale().toString(interval, 'f', 1)),
                       {{"suppression_ratio", ratio},
                        {"bursts", bursts},
                        {"burst_uv", height},
                        {"interburst_s", interval}}};
    }
    if (ratio < 0.85)
        return {};
    const double height = quantileOfKnown(voltagesIn(voltage, span));
    return Finding{"suppression",
                   span,
                   confidenceOfStrength(float(ratio / 0.55)),
                   {},
                   Tr::tr("Under 10 µV for %1 % of the time, typically %2 µV from peak to peak")
                       .arg(std::lround(100 * ratio))
                       .arg(QLocale().toString(height, 'f', 1)),
                   {{"suppression_ratio", ratio}, {"voltage_uv", height}}};
}

} // namespace

std::vector<Track> suppressionRuleTracks(const Chunk& chunk) {
    Track suppressed = suppressionTrack(chunk);
    suppressed.name = suppressedTrackName;
    return {std::move(suppressed), voltageTrackOf(chunk)};
}

std::vector<Finding> suppressionFindings(const AnalysisResult& result) {
    const Track* suppressed = result.track(suppressedTrackName);
    const Track* voltage = result.track(voltageTrackName);
    std::vector<Finding> findings;
    if (suppressed == nullptr || voltage == nullptr)
        return findings;
    for (const std::vector<TimeSpan>& periods : suppressedGroups(*suppressed)) {
        if (auto finding = judgeSuppressedGroup(periods, *voltage))
            findings.push_back(std::move(*finding));
    }
    return findings;
}

} // namespace nasion
