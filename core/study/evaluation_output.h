#pragma once

#include "core/learn/statistics.h"
#include "core/study/evaluation.h"

namespace nasion {

/// The task, its settings, the data set with what was skipped, and the notes.
QJsonObject studyToJson(const Study& study);

/// All of the above, and the evaluation. docs/formats/studies.md describes it.
QJsonObject evaluationToJson(const Study& study, const Evaluation& evaluation);

QJsonArray confusionToJson(const Confusion& confusion);

/// The Mann-Whitney test of one feature: the second class against the first, or with more, against the rest.
TestResult featureTest(const Evaluation& evaluation, int feature);

} // namespace nasion
