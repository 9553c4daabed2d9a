#pragma once

#include "core/analysis/model.h"

#include <optional>

namespace nasion {

/// A model that ships with the program, or that the user installed.
struct LibraryEntry {
    QString path;
    QString task;
    QString version;
    ModelCard card;
    bool shipped = false;
    /// The one that its task's analysis uses.
    bool active = false;
    /// Why the file cannot be loaded; empty when it can.
    QString problem;
};

/// The shipped models first.
std::vector<LibraryEntry> libraryEntries();

/// The user's choice, or else the shipped model, or else none. Throws when the chosen one cannot be loaded.
std::optional<Model> activeModel(const QString& task);

/// Empty when none ships for the task.
std::optional<Model> shippedModel(const QString& task);

/// Throws unless some analysis can use the model.
void requireUsableModel(const Model& model);
/// Loads a model and requires that, naming the file in any error.
Model loadUsableModel(const QString& path);

/// Copies a model into the library and makes it the active one. Returns its path there.
QString installModel(const Model& model);
/// With an empty path, or the shipped model's, the task goes back to the shipped model.
void activateModel(const QString& task, const QString& path);
void removeModel(const QString& path);

} // namespace nasion
