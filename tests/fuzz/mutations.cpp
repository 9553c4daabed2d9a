#include "tests/fuzz/mutations.h"

#include "core/base/json.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <array>
#include <cfloat>
#include <cmath>

namespace nasion::fuzz {
namespace {

template <typename List>
auto anyOf(const List& list, Random& random) {
    return list[random.below(int(list.size()))];
}

QString withFloatsChanged(const QString& packed, Random& random) {
    std::vector<float> values = unpackFloats(packed);
    const float value = random.chance(0.5)
                            ? anyOf(std::array{NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, FLT_MIN}, random)
                            : awkwardNumber(random).toFloat();
    const int count = int(values.size());
    if (count == 0 || random.chance(0.15))
        values.resize(anyOf(std::array{0, 1, count / 2, count + 1, 2 * count}, random), value);
    else if (random.chance(0.2))
        values.assign(count, value);
    else
        values[random.below(count)] = value;
    return packFloats(values);
}

/// Changes the value at one place of a document. Places are counted in the order of a walk.
class JsonChanger {
public:
    JsonChanger(const QJsonObject& root, Random& random) : m_random(random) {
        collect(root);
        m_placesLeft = 1 + random.below(std::max(1, int(m_values.size()) - 1));
    }

    QJsonValue walk(const QJsonValue& value) {
        if (m_placesLeft-- == 0)
            return changed(value);
        if (value.isObject()) {
            QJsonObject object = value.toObject();
            for (const QString& key : object.keys())
                object.insert(key, walk(object.value(key)));
            return object;
        }
        if (!value.isArray())
            return value;
        QJsonArray array;
        for (const auto& item : value.toArray()) {
            if (const QJsonValue walked = walk(item); !walked.isUndefined())
                array.append(walked);
        }
        return array;
    }

private:
    void collect(const QJsonValue& value) {
        m_values.push_back(value);
        for (const auto& item : value.toObject())
            collect(item);
        for (const auto& item : value.toArray())
            collect(item);
    }

    /// Undefined removes it.
    QJsonValue changed(const QJsonValue& value) {
        if (m_random.chance(0.08))
            return QJsonValue::Undefined;
        if (m_random.chance(0.1))
            return anyOf(m_values, m_random);
        if (value.isBool())
            return !value.toBool();
        if (value.isDouble())
            return m_random.chance(0.3) ? value.toDouble() + anyOf(std::array{-1, 1}, m_random)
                                        : awkwardNumber(m_random).toDouble();
        if (QJsonArray array = value.toArray(); !array.isEmpty() && m_random.chance(0.8)) {
            array.insert(m_random.below(int(array.size())), array.at(m_random.below(int(array.size()))));
            return array;
        }
        if (const QString text = value.toString(); value.isString() && packFloats(unpackFloats(text)) == text)
            return withFloatsChanged(text, m_random);
        std::vector<QJsonValue> alike = m_values;
        std::erase_if(alike, [&](const QJsonValue& other) { return other.type() != value.type(); });
        return anyOf(alike, m_random);
    }

    Random& m_random;
    std::vector<QJsonValue> m_values;
    int m_placesLeft = 0;
};

} // namespace

QByteArray awkwardNumber(Random& random) {
    static const QByteArrayList numbers =
        QByteArray(
            "0 -0 -1 0.5 0.001 0.000001 1e-9 1e-30 1e-300 5e-324 24 59 60 99 128 255 256 400 512 1000 1024 "
            "1970 4096 9999 32767 -32768 65536 86400 8388607 16777216 99999999 -9999999 1e9 2.147e9 "
            "4.295e9 1e11 -1e11 1e12 1e15 9.3e18 1e30 3e38 1e300 1.7e308 -1.7e308")
            .split(' ');
    return random.chance(0.35) ? QByteArray::number(random.below(21)) : anyOf(numbers, random);
}

QByteArray withNumberChanged(QByteArray text, Random& random) {
    static const QRegularExpression number(R"(\d+(\.\d+)?(e-?\d+)?)");
    const auto found = number.match(QString::fromLatin1(text), random.below(int(text.size())));
    if (found.hasMatch())
        text.replace(found.capturedStart(), found.capturedLength(), awkwardNumber(random));
    return text;
}

QByteArray withJsonChanged(const QByteArray& json, Random& random) {
    const QJsonObject root = QJsonDocument::fromJson(json).object();
    if (root.isEmpty())
        return {};
    return QJsonDocument(JsonChanger(root, random).walk(root).toObject()).toJson(QJsonDocument::Compact);
}

} // namespace nasion::fuzz
