#pragma once

#include "core/base/json.h"
#include "core/base/matrix.h"

namespace nasion {

[[noreturn]] void throwDamagedField(const QString& key);

QString packMatrix(const Matrix& matrix);
/// A negative `rows` accepts any number from 1 up. Throws unless every value is finite.
Matrix requireMatrix(const QJsonObject& object, const QString& key, int rows, int columns);

/// Exact up to 2^24.
QString packIndices(std::span<const int> values);
/// Each in [low, limit). A negative `count` accepts any number.
std::vector<int> requireIndices(const QJsonObject& object, const QString& key, int count, int limit,
                                int low = 0);

} // namespace nasion
