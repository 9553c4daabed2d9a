#include "core/base/files.h"
#include "core/study/simulated_files.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class SeizureCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void trainsEvaluatesAndAnalyses() {
        const QTemporaryDir folder;
        const QString cohort =
            writeCohort(folder.filePath("cohort"), {.people = 4, .seconds = 100, .rateHz = 128});
        const QStringList quick{"seizure", cohort, "--set", "trees=20", "--set", "copies=0", "--folds", "2"};
        const auto evaluated = test::runCli(QStringList{"evaluate"} + quick + QStringList{"--json"});
        QVERIFY2(evaluated.status == 0, qPrintable(evaluated.errors));
        const QJsonObject figures = evaluated.json()["figures"].toObject();
        QVERIFY(figures["auc"].toDouble() > 0.85);
        QCOMPARE(figures["seizures"].toInt(), 2);

        const QString model = folder.filePath("own.nasion-model");
        QCOMPARE(test::runCli(QStringList{"train"} + quick + QStringList{"--out", model}).status, 0);
        for (const QStringList& choice : {QStringList(), QStringList{"--model", model}}) {
            const QString out = folder.filePath(QString("out%1").arg(choice.size()));
            QCOMPARE(test::runCli(QStringList{"analyze", folder.filePath("cohort/sim-001.edf"),
                                              folder.filePath("cohort/sim-002.edf"), "--only", "seizure",
                                              "--out", out} +
                                  choice)
                         .status,
                     0);
            VERIFY_CONTAINS(readFile(out + "/sim-001_events.tsv", 1 << 20), "\tbckg\t");
            VERIFY_CONTAINS(readFile(out + "/sim-002_events.tsv", 1 << 20), "\tsz\t");
            QVERIFY(readFile(out + "/sim-002_scores.tsv", 1 << 20).startsWith("time_s\tseizure"));
        }
    }
};

NASION_TEST(SeizureCommandsTest)
#include "seizure_commands_test.moc"
