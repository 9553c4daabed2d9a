#include "core/engine/model_library.h"

#include "core/analysis/analysis_kinds.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/tr.h"

#include <QDir>

namespace nasion {
namespace {

const JsonFormat libraryFormat{"nasion-model-library", 1};
const QString shippedFolder = QStringLiteral(":/models");

QString choicesPath() {
    return userDataFolder("models") + "/library.json";
}

/// The chosen file's name for each task.
QJsonObject readChoices() {
    return QFileInfo::exists(choicesPath())
               ? readJsonFile(choicesPath(), libraryFormat).value("active").toObject()
               : QJsonObject();
}

void writeChoices(const QJsonObject& choices) {
    makeFolder(userDataFolder("models"));
    writeJsonFile(choicesPath(), libraryFormat, {{"active", choices}});
}

QString activePath(const QJsonObject& choices, const QString& task) {
    const QString chosen = choices.value(task).toString();
    return chosen.isEmpty() ? shippedFolder + "/" + task + modelFileSuffix
                            : userDataFolder("models") + "/" + chosen;
}

/// A shipped model's card is in the translation catalogues; a user's own stays as it was written.
Model loadLibraryModel(const QString& path) {
    Model model = loadModel(path);
    if (!path.startsWith(shippedFolder))
        return model;
    ModelCard& card = model.card;
    const auto translate = [](QString& text) {
        text = QCoreApplication::translate("card", text.toUtf8().constData());
    };
    for (QString* text : {&card.title, &card.summary, &card.trainingData, &card.validation})
        translate(*text);
    for (ModelCard::Figure& figure : card.figures) {
        translate(figure.name);
        translate(figure.value);
    }
    std::ranges::for_each(card.limits, translate);
    std::ranges::for_each(card.credits, translate);
    return model;
}

} // namespace

std::vector<LibraryEntry> libraryEntries() {
    const QJsonObject choices = readChoices();
    std::vector<LibraryEntry> entries;
    for (const QString& folder : {shippedFolder, userDataFolder("models")}) {
        for (const QString& name : QDir(folder).entryList({"*" + modelFileSuffix}, QDir::Files, QDir::Name)) {
            LibraryEntry& entry = entries.emplace_back();
            entry.path = folder + "/" + name;
            entry.shipped = folder == shippedFolder;
            try {
                const Model model = loadLibraryModel(entry.path);
                entry.task = model.task;
                entry.version = model.version();
                entry.card = model.card;
            } catch (const Error& problem) {
                entry.task = name.section('-', 0, 0);
                entry.card.title = name;
                entry.problem = problem.message();
            }
            entry.active = entry.path == activePath(choices, entry.task);
        }
    }
    return entries;
}

std::optional<Model> activeModel(const QString& task) {
    const QString path = activePath(readChoices(), task);
    if (path.startsWith(shippedFolder) && !QFileInfo::exists(path))
        return std::nullopt;
    Model model = loadLibraryModel(path);
    if (model.task != task)
        throw Error(path, Tr::tr("this model is for the task \"%1\", not \"%2\"").arg(model.task, task));
    return model;
}

std::optional<Model> shippedModel(const QString& task) {
    const QString path = activePath({}, task);
    return QFileInfo::exists(path) ? std::optional(loadLibraryModel(path)) : std::nullopt;
}

void requireUsableModel(const Model& model) {
    const std::vector<AnalysisKind> kinds = analysisKinds();
    const auto kind = std::ranges::find(kinds, model.task, &AnalysisKind::task);
    if (model.task.isEmpty() || kind == kinds.end())
        throw Error(Tr::tr("no analysis uses models of the task \"%1\"").arg(model.task));
    kind->create(model);
}

Model loadUsableModel(const QString& path) {
    Model model = loadModel(path);
    try {
        requireUsableModel(model);
    } catch (const Error& problem) {
        throw Error(path, problem.message());
    }
    return model;
}

QString installModel(const Model& model) {
    requireUsableModel(model);
    makeFolder(userDataFolder("models"));
    QString path = userDataFolder("models") + "/" + model.task + "-" + model.version() + modelFileSuffix;
    saveModel(path, model);
    activateModel(model.task, path);
    return path;
}

void activateModel(const QString& task, const QString& path) {
    QJsonObject choices = readChoices();
    if (path.isEmpty() || path.startsWith(shippedFolder))
        choices.remove(task);
    else
        choices[task] = QFileInfo(path).fileName();
    writeChoices(choices);
}

void removeModel(const QString& path) {
    if (QFileInfo(path).dir() != QDir(userDataFolder("models")))
        throw Error(path, Tr::tr("only a model that was installed can be removed"));
    QJsonObject choices = readChoices();
    for (const QString& task : choices.keys()) {
        if (choices.value(task).toString() == QFileInfo(path).fileName())
            choices.remove(task);
    }
    writeChoices(choices);
    if (!QFile::remove(path))
        throw Error(path, Tr::tr("cannot be removed"));
}

} // namespace nasion
