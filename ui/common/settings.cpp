#include "ui/common/settings.h"

#include <QSettings>

namespace nasion {
namespace {

constexpr int settingsVersion = 1;

QSettings settingsFile() {
    return {QSettings::IniFormat, QSettings::UserScope, "nasion", "nasion"};
}

} // namespace

QVariant setting(const QString& key, const QVariant& fallback) {
    return settingsFile().value(key, fallback);
}

void setSetting(const QString& key, const QVariant& value) {
    QSettings file = settingsFile();
    if (!file.contains("version"))
        file.setValue("version", settingsVersion);
    file.setValue(key, value);
}

} // namespace nasion
