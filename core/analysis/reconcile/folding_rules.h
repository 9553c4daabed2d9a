#pragma once

#include <QStringList>

#include <cmath>
#include <vector>

namespace nasion {

/// How a finding belongs to another one, its host, and so needs no row of its own.
enum class Folding {
    None,
    /// It is part of the host's event, as a spike is of a seizure. It is decided on apart.
    Part,
    /// It says the same as the host. Their row has both reasons, and one decision holds for both.
    Same,
};

struct FoldingRule {
    QStringList types;
    /// The first of these types that fits takes it.
    QStringList hostTypes;
    Folding folding = Folding::Part;
    /// How much of the finding must lie in its host; with 0, it is enough that they touch.
    double share = 0.5;
    /// How long it may go on at a stretch outside its host.
    double longestOutsideSeconds = INFINITY;
    /// Whether the result files still list it as a finding of its own analysis.
    bool staysInFiles = true;
};

/// In the order in which they apply. None folds a seizure.
const std::vector<FoldingRule>& foldingRules();

} // namespace nasion
