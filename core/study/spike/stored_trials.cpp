#include "core/study/spike/stored_trials.h"

#include <QJsonArray>

#include <algorithm>
#include <array>
#include <cmath>

namespace nasion {
namespace {

/// A candidate's row in the cache: these, then its cues and its waveform. Training needs no field.
enum TrialColumn {
    WholeSecond,
    SecondPart,
    ElectrodeIndex,
    Microvolts,
    Cardiac,
    Class,
    Weight,
    Marked,
    FirstCue
};

} // namespace

ItemFeatures storedTrials(const std::vector<Trial>& trials) {
    ItemFeatures stored;
    QJsonArray list;
    for (const Trial& trial : trials) {
        QJsonArray targets;
        for (const TimeSpan& target : trial.targets)
            targets.append(QJsonArray{target.onsetSeconds, target.durationSeconds});
        list.append(QJsonObject{{"kind", trial.kind}, {"free_s", trial.freeSeconds}, {"targets", targets}});
        Matrix& rows =
            stored.matrices.emplace_back(std::ssize(trial.candidates), FirstCue + cueCount + standardRateHz);
        for (int row = 0; row < rows.rows(); ++row) {
            const Candidate& one = trial.candidates[row];
            const Trial::Label& label = trial.labels[row];
            const double whole = std::floor(one.seconds);
            const std::array head{float(whole),   float(one.seconds - whole), float(one.electrode),
                                  one.microvolts, float(one.cardiac),         float(label.patternClass),
                                  label.weight,   float(label.marked)};
            auto next = std::ranges::copy(head, rowSpan(rows, row).begin()).out;
            std::ranges::copy(one.waveform, std::ranges::copy(one.cues, next).out);
        }
    }
    stored.info["trials"] = list;
    return stored;
}

ItemTrials restoredTrials(const ItemFeatures& stored) {
    ItemTrials restored{stored.item, {}};
    const QJsonArray list = stored.info["trials"].toArray();
    for (int index = 0; index < std::ssize(stored.matrices); ++index) {
        const QJsonObject info = list[index].toObject();
        Trial& trial =
            restored.trials.emplace_back(Trial{Trial::Kind(info["kind"].toInt()), info["free_s"].toDouble()});
        for (const auto& target : info["targets"].toArray())
            trial.targets.push_back({target.toArray().at(0).toDouble(), target.toArray().at(1).toDouble()});
        for (int row = 0; row < stored.matrices[index].rows(); ++row) {
            const std::span<const float> values = rowSpan(stored.matrices[index], row);
            Candidate one{double(values[WholeSecond]) + values[SecondPart], int(values[ElectrodeIndex]),
                          values[Microvolts], values[Cardiac] != 0};
            std::ranges::copy(values.subspan(FirstCue, cueCount), one.cues.begin());
            std::ranges::copy(values.last(standardRateHz), one.waveform.begin());
            trial.candidates.push_back(one);
            trial.labels.push_back({int(values[Class]), values[Weight], values[Marked] != 0});
        }
    }
    return restored;
}

} // namespace nasion
