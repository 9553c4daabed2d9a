#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

#include <span>
#include <vector>

namespace nasion {

/// What a stored JSON file is, and the newest version of it that this program knows.
struct JsonFormat {
    QString name;
    int version = 1;
    qint64 limitBytes = qint64(256) << 20;
};

/// Throws when the file is damaged, of another format or of a newer version.
QJsonObject readJsonFile(const QString& path, const JsonFormat& format);
/// Adds the fields `format` and `version`, and saves atomically.
void writeJsonFile(const QString& path, const JsonFormat& format, QJsonObject content);

/// Floats as base64 text (32-bit, little-endian): exact, and a third the size of digits.
QString packFloats(std::span<const float> values);
std::vector<float> unpackFloats(const QJsonValue& packed);

template <typename Range>
QJsonArray toJsonArray(const Range& values) {
    QJsonArray array;
    for (const auto& value : values)
        array.append(value);
    return array;
}

/// Each of these throws an Error that names the field when it is absent or of another type.
double requireNumber(const QJsonObject& object, const QString& key);
int requireInteger(const QJsonObject& object, const QString& key, int minimum, int maximum);
QString requireString(const QJsonObject& object, const QString& key);
QStringList requireStrings(const QJsonObject& object, const QString& key);
QJsonObject requireObject(const QJsonObject& object, const QString& key);
QJsonArray requireArray(const QJsonObject& object, const QString& key);
/// Packed floats, of exactly `count` finite values.
std::vector<float> requireFloats(const QJsonObject& object, const QString& key, qint64 count);

} // namespace nasion
