#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/study_arguments.h"
#include "core/base/tr.h"
#include "core/review/event_meanings.h"
#include "core/study/unplaced_labels.h"

#include <QJsonArray>

namespace nasion::cli {
namespace {

struct DatasetArguments {
    QStringList paths;
    bool json = false;
};

QString splitName(DatasetSplit split) {
    return split == DatasetSplit::train ? "train" : split == DatasetSplit::eval ? "eval" : "";
}

int runDataset(const DatasetArguments& arguments) {
    const Dataset dataset = openDatasets(arguments.paths);
    if (arguments.json) {
        QJsonArray items;
        for (const DatasetItem& item : dataset.items)
            items.append(QJsonObject{{"path", item.path},
                                     {"subject", item.subject},
                                     {"label", item.label},
                                     {"split", splitName(item.split)},
                                     {"age_years", item.ageYears ? QJsonValue(*item.ageYears) : QJsonValue()},
                                     {"events", int(item.events.size())}});
        printJson(QJsonObject{
            {"layout", dataset.layout}, {"people", dataset.personCount()}, {"recordings", items}});
    } else {
        printLine(dataset.layout + ": " + dataset.sizeText());
        for (const DatasetItem& item : dataset.items)
            printLine(QStringList{item.path, item.subject, item.label, splitName(item.split),
                                  Tr::tr("events: %1").arg(item.events.size())}
                          .join('\t'));
    }
    printStudyNotices(dataset, dataset.notes);
    if (const QString note = unplacedNote(unplacedLabelsIn(dataset, false)); !note.isEmpty())
        printNotice(note);
    return 0;
}

} // namespace

Command datasetCommand() {
    auto arguments = std::make_shared<DatasetArguments>();
    return {"dataset",
            Tr::tr("Show how a data set is understood: people, classes, split and events"),
            {{"dataset", &arguments->paths, Tr::tr("Manifests or folders"), true},
             {"--json", &arguments->json, Tr::tr("Print the result as JSON")}},
            [arguments] { return runDataset(*arguments); }};
}

} // namespace nasion::cli
