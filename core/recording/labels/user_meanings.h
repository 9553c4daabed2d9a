#pragma once

#include "core/recording/labels/concepts.h"

#include <QMap>

namespace nasion {

/// What the user has said that labels mean, by label. Their word comes before the vocabulary's.
using UserMeanings = QMap<QString, Concept>;

/// Reads them from the data folder again. Throws when the file is damaged or newer.
UserMeanings loadUserMeanings();
/// With no concept, the label goes back to the vocabulary. Throws rather than replace a file that cannot be
/// loaded.
void saveUserMeaning(const QString& label, std::optional<Concept> what);

/// For the label in any case, or for its part before a colon, where an export puts the comment.
std::optional<Concept> userMeaningOf(const QString& label);
/// Changes whenever the meanings in use do, for caches.
QByteArray userMeaningsKey();
/// Why the user's meanings are not in use; empty when all is well.
QString userMeaningsProblem();

} // namespace nasion
