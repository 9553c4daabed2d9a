#include "core/base/json.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"

#include <QJsonDocument>
#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace nasion {
namespace {

[[noreturn]] void throwBadField(const QString& key) {
    throw Error(Tr::tr("the field \"%1\" is missing or damaged").arg(key));
}

QJsonValue requireType(const QJsonObject& object, const QString& key, QJsonValue::Type type) {
    QJsonValue value = object.value(key);
    if (value.type() != type)
        throwBadField(key);
    return value;
}

} // namespace

QJsonObject readJsonFile(const QString& path, const JsonFormat& format) {
    QJsonParseError problem{};
    const auto document = QJsonDocument::fromJson(readFile(path, format.limitBytes), &problem);
    if (problem.error != QJsonParseError::NoError)
        throw Error(path, Tr::tr("damaged, or not a %1 file (%2)").arg(format.name, problem.errorString()));
    QJsonObject content = document.object();
    const int version = content.value("version").toInt();
    if (content.value("format").toString() != format.name || version < 1)
        throw Error(path, Tr::tr("not a %1 file").arg(format.name));
    if (version > format.version)
        throw Error(path, Tr::tr("written by a newer Nasion (format version %1; this one reads up to %2)")
                              .arg(version)
                              .arg(format.version));
    return content;
}

void writeJsonFile(const QString& path, const JsonFormat& format, QJsonObject content) {
    content["format"] = format.name;
    content["version"] = format.version;
    writeFileAtomically(path, QJsonDocument(content).toJson());
}

QString packFloats(std::span<const float> values) {
    QByteArray bytes(qsizetype(values.size_bytes()), Qt::Uninitialized);
    if (!values.empty())
        qToLittleEndian<float>(values.data(), qsizetype(values.size()), bytes.data());
    return QString::fromLatin1(bytes.toBase64());
}

std::vector<float> unpackFloats(const QJsonValue& packed) {
    const QByteArray bytes = QByteArray::fromBase64(packed.toString().toLatin1());
    std::vector<float> values(bytes.size() / sizeof(float));
    if (!values.empty())
        qFromLittleEndian<float>(bytes.constData(), qsizetype(values.size()), values.data());
    return values;
}

double requireNumber(const QJsonObject& object, const QString& key) {
    return requireType(object, key, QJsonValue::Double).toDouble();
}

int requireInteger(const QJsonObject& object, const QString& key, int minimum, int maximum) {
    const double value = requireNumber(object, key);
    if (value < minimum || value > maximum || value != std::floor(value))
        throwBadField(key);
    return int(value);
}

QString requireString(const QJsonObject& object, const QString& key) {
    return requireType(object, key, QJsonValue::String).toString();
}

QStringList requireStrings(const QJsonObject& object, const QString& key) {
    QStringList strings;
    for (const auto& value : requireArray(object, key)) {
        if (!value.isString())
            throwBadField(key);
        strings.append(value.toString());
    }
    return strings;
}

QJsonObject requireObject(const QJsonObject& object, const QString& key) {
    return requireType(object, key, QJsonValue::Object).toObject();
}

QJsonArray requireArray(const QJsonObject& object, const QString& key) {
    return requireType(object, key, QJsonValue::Array).toArray();
}

std::vector<float> requireFloats(const QJsonObject& object, const QString& key, qint64 count) {
    std::vector<float> values = unpackFloats(requireType(object, key, QJsonValue::String));
    if (std::ssize(values) != count ||
        !std::ranges::all_of(values, [](float value) { return std::isfinite(value); }))
        throwBadField(key);
    return values;
}

} // namespace nasion
