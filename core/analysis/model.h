#pragma once

#include "core/analysis/result.h"

namespace nasion {

/// A trained model: plain data, so loading one executes nothing.
struct Model {
    /// What it was trained for: "seizure", "spike", "abnormal" or "coma".
    QString task;
    ModelCard card;
    /// Preprocessing and weights, in its analysis's own layout, which that analysis validates.
    QJsonObject content;

    /// Twelve hex digits that change with the task and the content.
    QString version() const;
};

inline const QString modelFileSuffix = QStringLiteral(".nasion-model");

/// Throws when the file is damaged, altered, or of a newer format.
Model loadModel(const QString& path);
void saveModel(const QString& path, const Model& model);

QJsonObject cardToJson(const ModelCard& card);
ModelCard cardFromJson(const QJsonObject& json);
/// A card's "ages". Throws when they make no range.
AgeRange agesFromJson(const QJsonValue& json);

} // namespace nasion
