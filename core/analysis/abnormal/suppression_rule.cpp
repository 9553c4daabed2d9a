#include "core/analysis/abnormal/suppression_rule.h"

#include "core/analysis/abnormal/background_measures.h"
#include "core/analysis/coma/suppression.h"
#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

constexpr double shortestSuppressionSeconds = 10;
constexpr double longestBurstSeconds = 30;
/// A burst longer than this must lie between clear suppressions, not between two quiet moments.
constexpr double longBurstSeconds = 10;
constexpr double clearSuppressionSeconds = 2;
/// Well above the 10 µV of suppression, or a low-voltage EEG that wavers about that line would count.
constexpr float lowestBurstMicrovolts = 20;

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
    const auto rowAt = [&](double seconds) {
        return std::clamp(std::lround(seconds / voltage.stepSeconds), 0L, long(voltage.rowCount()));
    };
    return {voltage.values.begin() + rowAt(span.onsetSeconds),
            voltage.values.begin() + rowAt(span.endSeconds())};
}

/// `span` holds the periods, and perhaps a burst before or after them.
std::optional<Finding> judgeSuppressedGroup(std::span<const TimeSpan> periods, const TimeSpan& span,
                                            const Track& voltage) {
    if (span.durationSeconds < shortestSuppressionSeconds)
        return {};
    double suppressedSeconds = 0;
    double burstSeconds = 0;
    std::vector<float> burstHeights;
    for (std::size_t index = 0; index <= periods.size(); ++index) {
        const bool last = index == periods.size();
        suppressedSeconds += last ? 0 : periods[index].durationSeconds;
        const TimeSpan between =
            TimeSpan::between(index == 0 ? span.onsetSeconds : periods[index - 1].endSeconds(),
                              last ? span.endSeconds() : periods[index].onsetSeconds);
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
        const double interval = suppressedSeconds / std::min(bursts + 1, int(periods.size()));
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
    if (ratio < wholeSuppressionRatio)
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

double pauseBefore(std::span<const TimeSpan> periods, std::size_t index) {
    return periods[index].onsetSeconds - periods[index - 1].endSeconds();
}

/// Whether a second or two on each side of a long pause are mostly suppressed.
bool isBurstBefore(std::span<const TimeSpan> periods, std::size_t index, const Track& suppressed) {
    const auto isClear = [&](double onsetSeconds) {
        return suppressionRatio(voltagesIn(suppressed, {onsetSeconds, clearSuppressionSeconds})) >= 0.75;
    };
    return pauseBefore(periods, index) <= longBurstSeconds ||
           (isClear(periods[index - 1].endSeconds() - clearSuppressionSeconds) &&
            isClear(periods[index].onsetSeconds));
}

/// A group that is neither pattern as a whole is parted at its longest pause, since a part may be.
void addSuppressionFindings(std::span<const TimeSpan> group, const Track& voltage,
                            std::vector<Finding>& findings) {
    for (std::vector waiting{group}; !waiting.empty();) {
        const std::span<const TimeSpan> periods = waiting.back();
        waiting.pop_back();
        const TimeSpan span = TimeSpan::between(periods.front().onsetSeconds, periods.back().endSeconds());
        if (auto finding = judgeSuppressedGroup(periods, span, voltage)) {
            findings.push_back(std::move(*finding));
            continue;
        }
        double longest = 0;
        for (std::size_t index = 1; index < periods.size(); ++index)
            longest = std::max(longest, pauseBefore(periods, index));
        // Parting at short pauses would pick the quietest seconds out of any low-voltage EEG.
        if (longest < longBurstSeconds / 2)
            continue;
        for (std::size_t first = 0, index = 1; index <= periods.size(); ++index) {
            if (index < periods.size() && pauseBefore(periods, index) < longest)
                continue;
            waiting.push_back(periods.subspan(first, index - first));
            first = index;
        }
    }
}

} // namespace

std::vector<Finding> suppressionFindings(const Recording& recording, const AnalysisResult& result) {
    const Track* voltage = result.track(backgroundVoltageTrackName);
    std::vector<Finding> findings;
    if (voltage == nullptr)
        return findings;
    const Track suppressed = suppressionOf(*voltage);
    const std::vector<std::vector<TimeSpan>> groups = suppressedGroups(suppressed);
    for (const std::span<const TimeSpan> periods : groups) {
        for (std::size_t first = 0, index = 1; index <= periods.size(); ++index) {
            if (index < periods.size() && isBurstBefore(periods, index, suppressed))
                continue;
            addSuppressionFindings(periods.subspan(first, index - first), *voltage, findings);
            first = index;
        }
    }
    // A clip's ends cut its bursts, so these count too.
    if (findings.empty() && groups.size() == 1 && recording.durationSeconds() <= longestBurstSeconds &&
        std::ranges::max(groups.front(), {}, &TimeSpan::durationSeconds).durationSeconds >=
            clearSuppressionSeconds) {
        if (auto finding = judgeSuppressedGroup(groups.front(), recording.span(), *voltage))
            findings.push_back(std::move(*finding));
    }
    return findings;
}

} // namespace nasion
