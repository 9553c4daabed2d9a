#pragma once

#include "core/study/check/model_check.h"

namespace nasion {

/// The answer in a line: "2 of 11 healthy people flagged · 0.5 false findings an hour, in 3.9 h".
QString checkHeadline(const ModelCheck& check);

/// The figures that were measured, without those that follow from the others.
std::vector<Figure> mainCheckFigures(const ModelCheck& check);

/// "False" or "Missed".
QString mistakeName(CheckMistake::Kind kind);

/// In the shape of evaluationToJson, with the model and each recording. docs/formats/studies.md describes it.
QJsonObject checkToJson(const ModelCheck& check);

} // namespace nasion
