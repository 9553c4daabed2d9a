#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/study_arguments.h"
#include "core/base/tr.h"
#include "core/study/evaluation_output.h"
#include "core/study/task.h"

#include <QJsonArray>

namespace nasion::cli {
namespace {

struct EvaluateArguments {
    StudyArguments study;
    bool json = false;
};

void printEvaluation(const Study& study, const Evaluation& evaluation) {
    const Dataset usable = study.dataset.usable();
    printLine(Tr::tr("%1 (%2) on %3: %4").arg(study.task, study.preset, usable.name, usable.sizeText()));
    printLine(Tr::tr("%1; 95 % intervals in brackets").arg(evaluation.validation));
    for (const Figure& figure : evaluation.figures)
        printLine(QString("  %1 %2").arg(figure.title.leftJustified(28), figureText(figure)));
    printLine(Tr::tr("True class (rows) against decided class:"));
    const QJsonArray rows = confusionToJson(evaluation.confusion);
    for (int truth = 0; truth < rows.size(); ++truth) {
        QString line = "  " + evaluation.cases.classes[truth].leftJustified(20);
        for (const auto& count : rows[truth].toArray())
            line += QString::number(count.toInt()).rightJustified(9);
        printLine(line);
    }
}

int runEvaluate(EvaluateArguments& arguments) {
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
    return {"evaluate", Tr::tr("Cross-validate a method, by person"),
            arguments->study.with({{"--json", &arguments->json, Tr::tr("Print the result as JSON")}}),
            [arguments] { return runEvaluate(*arguments); }};
}

} // namespace nasion::cli
