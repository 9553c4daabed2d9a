#pragma once

#include "core/analysis/result.h"
#include "core/recording/recording.h"

namespace nasion {

/// The name of the score that the sleep analysis gives for each second.
inline const QString asleepTrack = QStringLiteral("asleep");

/// What that score says. Only people state drowsiness.
enum class SleepState { NotAnalysed, Awake, Undetermined, Drowsy, Asleep };

SleepState sleepStateOfScore(float score);
/// "asleep", "not analysed", ...: for people.
QString sleepStateName(SleepState state);

/// The score, from the track of sleep_signs.h. The evidence of spindles adds up, is carried both ways in
/// time, fades slowly while the background stays restful, and is soon lost where it does not. A clear spindle
/// brings about 1, and sleep needs 1.5.
Track judgeSleep(const Track& signs);

/// Puts what people stated in place of the judgement, and a reviewer's word above the file's.
/// Gives the number of seconds that were stated.
int applyStatedStates(Track& asleep, const Recording& recording);

} // namespace nasion
