#include "app/cli/age_option.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/study_arguments.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/engine/run_model_check.h"
#include "core/study/check/check_output.h"
#include "core/study/evaluation_output.h"
#include "core/study/task.h"

#include <QJsonArray>

namespace nasion::cli {
namespace {

struct EvaluateArguments {
    StudyArguments study;
    bool json = false;
    /// A list, so that an empty name is told from none.
    QStringList models;
    QString age;
    bool healthy = false;
};

void printConfusion(const Evaluation& evaluation) {
    printLine(Tr::tr("True class (rows) against decided class:"));
    const QJsonArray rows = confusionToJson(evaluation.confusion);
    for (int truth = 0; truth < rows.size(); ++truth) {
        QString line = "  " + evaluation.cases.classes[truth].leftJustified(20);
        for (const auto& count : rows[truth].toArray())
            line += QString::number(count.toInt()).rightJustified(9);
        printLine(line);
    }
}

void printEvaluation(const Study& study, const Evaluation& evaluation) {
    const Dataset usable = study.dataset.usable();
    printLine(Tr::tr("%1 (%2) on %3: %4").arg(study.task, study.preset, usable.name, usable.sizeText()));
    printLine(Tr::tr("%1; 95 % intervals in brackets").arg(evaluation.validation));
    for (const Figure& figure : evaluation.figures)
        printLine(QString("  %1 %2").arg(figure.title.leftJustified(28), figureText(figure)));
    printConfusion(evaluation);
}

void printMistakes(const ModelCheck& check) {
    constexpr int mostListed = 20;
    QStringList lines;
    for (const CheckedRecording& one : check.recordings) {
        if (one.mistakes.empty())
            continue;
        const CheckMistake& first = one.mistakes.front();
        QString line =
            QString("  %1  %2  %3  %4")
                .arg(check.study.dataset.items[one.item].path, formatElapsed(first.span.onsetSeconds, 1),
                     mistakeName(first.kind), first.text.section('\n', 0, 0));
        if (one.mistakes.size() > 1)
            line += " (" + Tr::tr("and %1 more").arg(one.mistakes.size() - 1) + ')';
        lines.append(line);
    }
    if (!lines.isEmpty())
        printLine(Tr::tr("Recordings with a mistake: %1").arg(lines.size()) + '\n' +
                  lines.mid(0, mostListed).join('\n'));
    if (lines.size() > mostListed)
        printLine("  " + Tr::tr("and %1 more, which --json lists").arg(lines.size() - mostListed));
}

/// The notes and what was left out are part of the result, so that no copy of the figures lacks them.
void printCheck(const ModelCheck& check) {
    const Dataset& dataset = check.study.dataset;
    printLine(
        Tr::tr("%1: the model \"%2\" (%3) on %4: %5")
            .arg(check.study.task, check.card.title, check.modelVersion, dataset.name, dataset.sizeText()));
    printLine(checkHeadline(check));
    printLine(Tr::tr("%1; 95 % intervals in brackets").arg(check.evaluation.validation));
    const std::vector<Figure> figures = mainCheckFigures(check);
    qsizetype width = 0;
    for (const Figure& figure : figures)
        width = std::max(width, figure.title.size());
    for (const Figure& figure : figures) {
        const bool isCount = !figure.interval && figure.value == std::round(figure.value);
        printLine(QString("  %1  %2")
                      .arg(figure.title.leftJustified(width),
                           isCount ? QString::number(figure.value, 'f', 0) : figureText(figure)));
    }
    if (check.study.task == "coma")
        printConfusion(check.evaluation);
    printMistakes(check);
    if (!dataset.skipped.empty())
        printLine(Tr::tr("Not analysed, and not counted: %1").arg(dataset.skipped.size()));
    for (const SkippedFile& file : dataset.skipped)
        printLine(QString("  %1: %2").arg(file.path, file.reason));
    for (const QString& note : check.study.notes)
        printLine(Tr::tr("note: %1").arg(note));
}

CheckRequest checkRequestOf(const EvaluateArguments& arguments) {
    const StudyRequest& request = arguments.study.request;
    const std::vector<std::pair<QString, bool>> ofTraining{{"--preset", !request.preset.isEmpty()},
                                                           {"--set", !arguments.study.assignments.isEmpty()},
                                                           {"--recipe", !arguments.study.recipe.isEmpty()},
                                                           {"--folds", request.folds.has_value()},
                                                           {"--test-share", request.testShare.has_value()},
                                                           {"--repeats", request.repeats.has_value()},
                                                           {"--mixed", request.mixed}};
    for (const auto& [name, given] : ofTraining) {
        if (given)
            throw UsageError(
                Tr::tr("%1 cannot go with --model, since a finished model is not trained").arg(name));
    }
    if (arguments.models.size() > 1 || arguments.models.first().isEmpty())
        throw UsageError(Tr::tr("--model takes one model's file, or \"shipped\""));
    if (request.datasets.isEmpty())
        throw UsageError(Tr::tr("a data set is required: a manifest or a folder"));
    return {
        request.task,      request.datasets,        arguments.models.first(), parseAgeOption(arguments.age),
        arguments.healthy, request.seed.value_or(1)};
}

int runCheck(const EvaluateArguments& arguments) {
    const CheckRequest request = checkRequestOf(arguments);
    const ModelCheck check = runModelCheck(request, consoleProgress(request.task));
    if (arguments.json) {
        printJson(checkToJson(check));
        printStudyNotices(check.study.dataset, check.study.notes);
    } else {
        printCheck(check);
    }
    return 0;
}

int runEvaluate(EvaluateArguments& arguments) {
    if (!arguments.models.isEmpty())
        return runCheck(arguments);
    if (arguments.healthy)
        throw UsageError(Tr::tr("--healthy goes with --model"));
    if (!arguments.age.isEmpty())
        throw UsageError(Tr::tr("--age goes with --model; to train, give ages in the manifest"));
    Study study = arguments.study.prepare();
    return runWithNotices(study, [&] {
        const Evaluation evaluation = findTask(study.task).evaluate(study, consoleProgress(study.task));
        if (arguments.json)
            printJson(evaluationToJson(study, evaluation));
        else
            printEvaluation(study, evaluation);
    });
}

} // namespace

Command evaluateCommand() {
    auto arguments = std::make_shared<EvaluateArguments>();
    return {
        "evaluate", Tr::tr("Cross-validate a method by person, or score a finished model"),
        arguments->study.with({{"--json", &arguments->json, Tr::tr("Print the result as JSON")},
                               {"--model", &arguments->models,
                                Tr::tr("Score this model's file, or \"shipped\", with no training")},
                               {"--age", &arguments->age,
                                Tr::tr("With --model: everybody's age in years, in place of their own")},
                               {"--healthy", &arguments->healthy,
                                Tr::tr("With --model: take everybody as healthy, whatever their label")}}),
        [arguments] { return runEvaluate(*arguments); }};
}

} // namespace nasion::cli
