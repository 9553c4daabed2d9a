#pragma once

#include "core/base/files.h"
#include "core/learn/examples.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nasion::test {

/// One part of what make_reference.py computed with scikit-learn, SciPy and XGBoost.
inline QJsonObject learningReference(const QString& part) {
    static const QJsonDocument document =
        QJsonDocument::fromJson(readFile(sourcePath("tests/core/learn/reference.json"), 1 << 20));
    return document[part].toObject();
}

template <typename Number = double>
std::vector<Number> referenceValues(const QJsonValue& array) {
    std::vector<Number> values;
    for (const auto& value : array.toArray())
        values.push_back(Number(value.toDouble()));
    return values;
}

inline Matrix referenceMatrix(const QJsonValue& rows) {
    Matrix matrix(rows.toArray().size(), rows[0].toArray().size());
    for (int row = 0; row < matrix.rows(); ++row)
        std::ranges::copy(referenceValues<float>(rows[row]), rowSpan(matrix, row).begin());
    return matrix;
}

inline Examples referenceExamples(const QString& part) {
    const QJsonObject data = learningReference(part);
    const std::vector<int> labels = referenceValues<int>(data["labels"]);
    return {referenceMatrix(data["train"]), labels, std::ranges::max(labels) + 1};
}

} // namespace nasion::test
