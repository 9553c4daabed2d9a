#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/engine/model_library.h"
#include "core/study/task.h"

#include <QJsonArray>

namespace nasion::cli {
namespace {

struct ModelsArguments {
    QString install;
    QString shipped;
    bool json = false;
};

void printLibrary(bool json) {
    QJsonArray models;
    for (const LibraryEntry& entry : libraryEntries()) {
        if (!json)
            printLine(QStringList{entry.task, entry.active ? Tr::tr("in use") : "-", entry.card.title,
                                  entry.shipped ? Tr::tr("shipped") : entry.path, entry.problem}
                          .join('\t')
                          .trimmed());
        models.append(QJsonObject{{"task", entry.task},
                                  {"active", entry.active},
                                  {"shipped", entry.shipped},
                                  {"path", entry.path},
                                  {"version", entry.version},
                                  {"problem", entry.problem},
                                  {"card", cardToJson(entry.card)}});
    }
    if (json)
        printJson(QJsonDocument(models));
}

int runModels(const ModelsArguments& arguments) {
    if (!arguments.shipped.isEmpty())
        activateModel(arguments.shipped, {});
    if (!arguments.install.isEmpty()) {
        const Model model = loadModel(arguments.install);
        try {
            installModel(model);
        } catch (const Error& problem) {
            throw Error(arguments.install, problem.message());
        }
    }
    printLibrary(arguments.json);
    return 0;
}

} // namespace

Command modelsCommand() {
    auto arguments = std::make_shared<ModelsArguments>();
    return {"models",
            Tr::tr("List the model library, or choose the model that a detector uses"),
            {{"--install", &arguments->install, Tr::tr("Copy this model into the library, and use it")},
             {"--shipped", &arguments->shipped, Tr::tr("Go back to this task's shipped model"), false,
              taskNames()},
             {"--json", &arguments->json, Tr::tr("Print the models with their cards as JSON")}},
            [arguments] { return runModels(*arguments); }};
}

} // namespace nasion::cli
