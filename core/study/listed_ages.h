#pragma once

#include "core/recording/recording.h"
#include "core/study/dataset.h"

#include <QHash>

namespace nasion {

/// What a table says of a patient's age.
struct ListedAge {
    std::optional<double> years = {};
    /// A sentence, when it says something that is no age.
    QString problem = {};
};

/// From the item's column `age`, or another of its usual names.
ListedAge listedAgeOf(const DatasetItem& item);

/// By canonical path, from a folder's manifest or its participants.tsv. When that cannot be read, the entry
/// for the empty path says why.
QHash<QString, ListedAge> listedAges(const QString& folder);

/// Puts it in place of the header's, or its problem among the warnings.
void useListedAge(Recording& recording, const ListedAge& age);

} // namespace nasion
