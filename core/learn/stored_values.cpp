#include "core/learn/stored_values.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace nasion {

void throwDamagedField(const QString& key) {
    throw Error(Tr::tr("the field \"%1\" is missing or damaged").arg(key));
}

QString packMatrix(const Matrix& matrix) {
    return packFloats({matrix.data(), std::size_t(matrix.size())});
}

Matrix requireMatrix(const QJsonObject& object, const QString& key, int rows, int columns) {
    const std::vector<float> values = unpackFloats(requireString(object, key));
    if (rows < 0)
        rows = std::max(1, int(std::ssize(values) / std::max(1, columns)));
    if (std::ssize(values) != qint64(rows) * columns ||
        !std::ranges::all_of(values, [](float value) { return std::isfinite(value); }))
        throwDamagedField(key);
    return Eigen::Map<const Matrix>(values.data(), rows, columns);
}

QString packIndices(std::span<const int> values) {
    return packFloats(std::vector<float>(values.begin(), values.end()));
}

std::vector<int> requireIndices(const QJsonObject& object, const QString& key, int count, int limit,
                                int low) {
    std::vector<int> indices;
    for (const double value : unpackFloats(requireString(object, key))) {
        if (!(value >= low && value < limit))
            throwDamagedField(key);
        indices.push_back(int(value));
    }
    if (count >= 0 && std::ssize(indices) != count)
        throwDamagedField(key);
    return indices;
}

} // namespace nasion
