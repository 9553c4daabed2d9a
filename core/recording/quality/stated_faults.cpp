// What the file's annotations and a reviewer's marks say of the signal.

#include "core/recording/quality/judged_signals.h"

namespace nasion::quality {
namespace {

Faults faultsOfCondition(Condition condition) {
    switch (condition) {
    // Only the signal itself can make a stretch technical, so that no label hides a seizure.
    case Condition::Artefact:
    case Condition::Calibration:
        return Fault::Marked;
    case Condition::Hyperventilation:
        return Fault::Hyperventilation;
    case Condition::Photic:
        return Fault::Photic;
    default:
        return {};
    }
}

bool namesRow(const QString& name, const JudgedSignals& judged, int row) {
    if (name.compare(judged.channel(row).label, Qt::CaseInsensitive) == 0)
        return true;
    const std::vector<const Electrode*>& own = judged.electrodesOf(row);
    const QStringList inputs = name.split('-');
    const auto shared = std::ranges::count_if(
        inputs, [&](const QString& input) { return std::ranges::count(own, findElectrode(input)) > 0; });
    return shared > 0 && shared == std::min<qsizetype>(inputs.size(), std::ssize(own));
}

} // namespace

void addStatedConditions(const JudgedSignals& judged, QualityMap& map) {
    for (const StatedCondition& stated : judged.recording.conditions) {
        if (stated.span.onsetSeconds >= map.endSecond())
            break;
        const Faults faults = faultsOfCondition(stated.condition);
        if (!faults || stated.span.endSeconds() < map.firstSecond())
            continue;
        const double onset = std::floor(stated.span.onsetSeconds);
        const auto first = int(std::max<double>(map.firstSecond(), onset));
        const auto end =
            int(std::min<double>(map.endSecond(), std::max(onset + 1, std::ceil(stated.span.endSeconds()))));
        for (int row = 0; row < judged.rowCount(); ++row) {
            const bool applies = stated.channels.isEmpty() || stated.condition != Condition::Artefact ||
                                 std::ranges::any_of(stated.channels, [&](const QString& name) {
                                     return namesRow(name, judged, row);
                                 });
            for (int second = first; applies && second < end; ++second)
                map.add(row, second, faults);
        }
    }
}

} // namespace nasion::quality
