#pragma once

#include "core/study/evaluation.h"

namespace nasion {

/// With several data sets and two classes, puts each one's own figures first: easy normals from elsewhere
/// flatter those of the whole. One that holds only normals gets the share of them that is called abnormal.
void addSourceFigures(Evaluation& evaluation, const Study& study);

/// Puts first the figures of leaveOutSources: each source's, and those of all together. Two classes only.
void addUnseenSourceFigures(Evaluation& evaluation, const Study& study, const QStringList& sources,
                            std::span<const FoldResult> folds);

} // namespace nasion
