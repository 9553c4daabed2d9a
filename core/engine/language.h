#pragma once

#include <QStringList>

namespace nasion {

/// "en", "pt_BR" and "es".
QStringList offeredLanguages();

/// The offered language that serves a locale's name best; for an empty name, the system's. English otherwise.
QString languageFor(const QString& localeName);

/// Translates all later texts, and makes numbers follow the locale. An empty name means the system's.
/// It needs the application object.
void installLanguage(const QString& localeName);

} // namespace nasion
