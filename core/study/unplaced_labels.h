#pragma once

#include "core/study/dataset.h"

namespace nasion {

/// The labels that the vocabulary cannot place: those of the items' events and, if asked, those of the
/// annotations inside their files.
QStringList unplacedLabelsIn(const Dataset& dataset, bool withAnnotations);

/// Kural 2020 marks one transient in each file, and gives its class in a table.
bool takesItemsClass(const DatasetItem& item, const QString& label);

} // namespace nasion
