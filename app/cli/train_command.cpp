#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/study_arguments.h"
#include "core/analysis/context/ages.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/study/training.h"

#include <QFileInfo>

namespace nasion::cli {
namespace {

struct TrainArguments {
    StudyArguments study;
    QString out;
    bool noValidation = false;
};

void printCard(const ModelCard& card) {
    for (const QString& line : {card.title, card.trainingData, card.validation})
        printLine(line);
    if (const QString ages = ageRangeText(card.ages); !ages.isEmpty())
        printLine(Tr::tr("It is applied only to patients %1.").arg(ages));
    for (const ModelCard::Figure& figure : card.figures)
        printLine(QString("  %1 %2").arg(figure.name.leftJustified(28), figure.value));
}

int runTrain(TrainArguments& arguments) {
    Study study = arguments.study.prepare();
    // Found out now, rather than after hours of training.
    const QFileInfo out(arguments.out);
    if (out.isDir())
        throw Error(arguments.out, Tr::tr("this is a folder, not a file"));
    if (isRecordingName(arguments.out))
        throw Error(arguments.out,
                    Tr::tr("this is the name of a recording; a model's ends in %1").arg(modelFileSuffix));
    makeFolder(out.absolutePath());

    const Task& task = findTask(study.task);
    const Progress progress = consoleProgress(study.task);
    const double validationShare = arguments.noValidation ? 0 : 0.8;
    Model model;
    runWithNotices(study, [&] {
        std::optional<Evaluation> evaluation;
        if (!arguments.noValidation)
            evaluation = task.evaluate(study, progress.part(0, validationShare));
        model = trainModel(task, study, evaluation ? &*evaluation : nullptr, arguments.study.request.card,
                           progress.part(validationShare, 1));
    });
    saveModel(arguments.out, model);
    printCard(model.card);
    return 0;
}

} // namespace

Command trainCommand() {
    auto arguments = std::make_shared<TrainArguments>();
    return {"train", Tr::tr("Train a model, and validate it by person"),
            arguments->study.with({{"--out", &arguments->out, Tr::tr("The model file to write"), true},
                                   {"--no-validation", &arguments->noValidation,
                                    Tr::tr("Only train; the model's card then has no figures")}}),
            [arguments] { return runTrain(*arguments); }};
}

} // namespace nasion::cli
