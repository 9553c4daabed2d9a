#include "core/base/files.h"
#include "core/study/dataset.h"
#include "core/study/simulated_files.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace nasion;

class CheckCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_cohort = m_folder.filePath("cohort");

    static QString shippedFile(const QString& task) {
        return test::sourcePath("resources/models/" + task + ".nasion-model");
    }

private slots:
    void initTestCase() { writeCohort(m_cohort, {.people = 4, .seconds = 150, .rateHz = 128}); }

    void agreesWithAnalyze() {
        const auto run = test::runCli({"evaluate", "seizure", m_cohort, "--model", "shipped", "--json"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        const QJsonObject json = run.json();
        QCOMPARE(json["figures"]["seizures"].toInt(), 2);
        QCOMPARE(json["figures"]["healthy_people"].toInt(), 2);
        COMPARE_NEAR(json["figures"]["hours"].toDouble(), 4 * 150.0 / 3600, 0.005);
        QVERIFY(json["figures"]["auc"].toDouble() > 0.8);
        VERIFY_CONTAINS(run.errors, "simulated");

        const QString out = m_folder.filePath("out");
        QCOMPARE(test::runCli({"analyze", m_cohort, "--only", "seizure", "--out", out}).status, 0);
        QCOMPARE(json["recordings"].toArray().size(), 4);
        for (const auto& entry : json["recordings"].toArray()) {
            const QJsonObject recording = entry.toObject();
            const QString stem = QFileInfo(recording["path"].toString()).completeBaseName();
            QCOMPARE(recording["flagged"].toBool(),
                     readFile(out + '/' + stem + "_events.tsv", 1 << 20).contains("\tsz\t"));
        }
        QCOMPARE(test::runCli({"evaluate", "seizure", m_cohort, "--model", shippedFile("seizure"), "--json",
                               "--threads", "1"})
                     .output,
                 run.output);
    }

    void printsEveryTaskForPeople() {
        for (const QString task : {"spike", "abnormal"}) {
            const auto run = test::runCli({"evaluate", task, m_cohort, "--model", "shipped"});
            QVERIFY2(run.status == 0, qPrintable(run.errors));
            for (const char* part : {"of 2 healthy people flagged", "False findings per hour", "Sensitivity",
                                     "trained on none of these people"})
                VERIFY_CONTAINS(run.output, part);
        }
    }

    void scoresAComaModelAndKnowsItsOwnData() {
        const QString model = m_folder.filePath("coma.nasion-model");
        const auto trained = test::runCli({"train", "coma", m_cohort, "--out", model, "--no-validation"});
        QVERIFY2(trained.status == 0, qPrintable(trained.errors));
        const auto run = test::runCli({"evaluate", "coma", m_cohort, "--model", model});
        VERIFY_CONTAINS(run.output, "of 4 recordings right");
        VERIFY_CONTAINS(run.output, "are not a test");
    }

    void agesComeFromTheManifestOrTheOption() {
        const QString manifest = m_folder.filePath("ages.tsv");
        const std::vector<DatasetItem> items = openDataset(m_cohort).items;
        writeFileAtomically(
            manifest, QString("path\tage\n%1\t0.01\n%2\t40\n").arg(items[0].path, items[2].path).toUtf8());
        const QStringList command{"evaluate", "seizure", manifest, "--model", "shipped", "--json"};
        const QJsonObject own = test::runCli(command).json();
        QCOMPARE(own["skipped"][0]["path"].toString(), items[0].path);
        QCOMPARE(own["figures"]["healthy_people"].toInt(), 1);
        const QJsonObject adults = test::runCli(command + QStringList{"--age", "30"}).json();
        QCOMPARE(adults["figures"]["healthy_people"].toInt(), 2);
    }

    void labelsCanBeSetAside() {
        const auto run = test::runCli({"evaluate", "abnormal", m_cohort, "--model", "shipped", "--healthy"});
        VERIFY_CONTAINS(run.output, "of 4 healthy people flagged");
        VERIFY_CONTAINS(run.output, "everybody is taken as healthy");
    }

    void refusesWhatMakesNoSense_data() {
        QTest::addColumn<QString>("task");
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        QTest::newRow("another task's") << "spike" << QStringList{"--model", shippedFile("seizure")} << 1
                                        << "is for the task \"seizure\", not \"spike\"";
        QTest::newRow("none ships") << "coma" << QStringList{"--model", "shipped"} << 1 << "no model ships";
        QTest::newRow("no file") << "spike" << QStringList{"--model", "absent.nasion-model"} << 1
                                 << "absent.nasion-model";
        QTest::newRow("no name") << "spike" << QStringList{"--model", ""} << 2 << "--model";
        QTest::newRow("folds") << "spike" << QStringList{"--model", "shipped", "--folds", "3"} << 2
                               << "--folds cannot go with --model";
        QTest::newRow("option") << "spike" << QStringList{"--model", "shipped", "--set", "size=6"} << 2
                                << "--set cannot go with --model";
        QTest::newRow("age") << "spike" << QStringList{"--model", "shipped", "--age", "400"} << 2 << "age";
        QTest::newRow("age alone") << "spike" << QStringList{"--age", "9"} << 2 << "--age goes with --model";
    }

    void refusesWhatMakesNoSense() {
        QFETCH(QString, task);
        QFETCH(QStringList, options);
        QFETCH(int, status);
        QFETCH(QString, message);
        const auto run = test::runCli(QStringList{"evaluate", task, m_cohort} + options);
        QCOMPARE(run.status, status);
        VERIFY_CONTAINS(run.errors, message);
    }

    void takesASiteWithHealthyPeopleAlone() {
        REQUIRE_CORPUS();
        const QJsonObject json = test::runCli({"evaluate", "abnormal", test::corpusPath("other_site"),
                                               "--model", "shipped", "--json"})
                                     .json();
        QCOMPARE(json["figures"]["healthy_people"].toInt() + json["skipped"].toArray().size(), 11);
        QVERIFY(json["figures"]["healthy_people_flagged"].isDouble() && json["figures"]["auc"].isNull());
    }
};

NASION_TEST(CheckCommandTest)
#include "check_command_test.moc"
