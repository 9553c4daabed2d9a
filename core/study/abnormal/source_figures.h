#pragma once

#include "core/study/evaluation.h"

namespace nasion {

/// With several data sets and two classes, puts each one's own figures first: easy normals from elsewhere
/// flatter those of the whole. One that holds only normals gets the share of them that is called abnormal.
void addSourceFigures(Evaluation& evaluation, const Study& study);

} // namespace nasion
