#pragma once

#include <QVariant>

namespace nasion {

/// What the program remembers between runs; docs/formats/settings.md lists the keys.
QVariant setting(const QString& key, const QVariant& fallback = {});
void setSetting(const QString& key, const QVariant& value);

} // namespace nasion
