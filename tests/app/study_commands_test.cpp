#include "core/base/files.h"
#include "core/base/json.h"
#include "core/study/dataset.h"
#include "core/study/simulated_files.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QFileInfo>
#include <QTemporaryDir>

#include <map>

using namespace nasion;

class StudyCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString at(const QString& name) const { return m_folder.filePath(name); }

private slots:
    /// Ten people laid out as TUAB is, of whom four are for evaluation, and a file that is no recording.
    void initTestCase() {
        const Dataset cohort =
            openDataset(writeCohort(at("cohort"), {.people = 10, .seconds = 60, .rateHz = 128}, {}));
        std::map<QString, int> counts;
        for (const DatasetItem& item : cohort.items) {
            const int number = counts[item.label]++;
            const QString folder =
                at(QString("tuab/edf/%1/%2/01_tcp_ar").arg(number < 2 ? "eval" : "train", item.label));
            makeFolder(folder);
            QVERIFY(
                QFile::copy(item.path, QString("%1/%2%3_s001_t000.edf").arg(folder, item.label).arg(number)));
        }
        writeFileAtomically(at("tuab/edf/train/normal/01_tcp_ar/broken_s001_t000.edf"), "<html>");
    }

    void oneCommandRepeatsTheFirstThesisOnTuab() {
        const auto result = test::runCli({"evaluate", "abnormal", at("tuab"), "--preset", "published",
                                          "--repeats", "1", "--set", "classifier=forest", "--json"});
        QVERIFY2(result.status == 0, qPrintable(result.errors));
        VERIFY_CONTAINS(result.errors,
                        "skipped " + at("tuab/edf/train/normal/01_tcp_ar/broken_s001_t000.edf"));
        const QJsonValue json = result.json();
        QCOMPARE(json["dataset"]["layout"].toString(), "TUAB");
        VERIFY_CONTAINS(json["validation"].toString(), "own training and evaluation split");
        QCOMPARE(json["folds"][0]["train_cases"].toInt(), 6);
        QCOMPARE(json["folds"][0]["test_cases"].toInt(), 4);
        QCOMPARE(json["skipped"].toArray().size(), 1);
    }

    void aRecipeGivesTheSameModelOnAnyThreadCountAndItInstalls() {
        writeJsonFile(at("recipe.json"), {"nasion-recipe"},
                      {{"task", "abnormal"},
                       {"datasets", QJsonArray{"cohort"}},
                       {"folds", 2},
                       {"options", QJsonObject{{"k", 4}, {"starts", 1}}},
                       {"card", QJsonObject{{"title", "Ours"}}}});
        for (const QString threads : {"1", "3"}) {
            const auto result = test::runCli({"train", "abnormal", "--recipe", at("recipe.json"), "--threads",
                                              threads, "--out", at(threads + ".nasion-model")});
            QVERIFY2(result.status == 0, qPrintable(result.errors));
            VERIFY_CONTAINS(result.output, "2-fold cross-validation, by person");
        }
        QCOMPARE(readFile(at("1.nasion-model"), 1 << 26), readFile(at("3.nasion-model"), 1 << 26));
        VERIFY_CONTAINS(test::runCli({"models", "--install", at("1.nasion-model")}).output,
                        "abnormal\tin use\tOurs");
        VERIFY_CONTAINS(test::runCli({"models", "--shipped", "abnormal"}).output, "abnormal\t-\tOurs");
    }

    void shardsOfASweepMergeToTheSingleRun() {
        const QStringList sweep{"sweep",
                                "abnormal",
                                at("cohort"),
                                "--folds",
                                "2",
                                "--set",
                                "sweep_features=spectra connectivity",
                                "--set",
                                "sweep_classifiers=bayes knn:k=1",
                                "--json",
                                "--out"};
        for (const char* shard : {"1/2", "2/2"})
            QCOMPARE(test::runCli(sweep + QStringList{at("shards"), "--shard", shard}).status, 0);
        QVERIFY(!QFileInfo::exists(at("shards/results.csv")));
        QCOMPARE(test::runCli(sweep + QStringList{at("shards")}).json()["rows"].toInt(), 4);
        QVERIFY(test::runCli(sweep + QStringList{at("single")}).json()["nested"].isObject());
        for (const QString table : {"/ranks.csv", "/pairs.csv"})
            QCOMPARE(readFile(at("shards") + table, 1 << 20), readFile(at("single") + table, 1 << 20));
        QVERIFY(readFile(at("single/ranks.csv"), 1 << 20).contains("classifier,knn:k=1,"));
    }

    void mistakesEndWithOneLineAndTheRightStatus_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        const QStringList evaluate{"evaluate", "abnormal", at("cohort")};
        QTest::newRow("preset") << evaluate + QStringList{"--preset", "best"} << 2
                                << "recommended, published";
        QTest::newRow("option") << evaluate + QStringList{"--set", "colour=red"} << 2
                                << "no option \"colour\"";
        QTest::newRow("folds") << evaluate + QStringList{"--folds", "1"} << 2 << "from 2";
        QTest::newRow("classifier") << evaluate + QStringList{"--set", "classifier=magic"} << 1
                                    << "unknown classifier";
        QTest::newRow("no data") << QStringList{"evaluate", "abnormal", at("none")} << 1
                                 << "no such file or folder";
        QTest::newRow("one class") << QStringList{"evaluate", "abnormal", at("tuab/edf/eval/normal")} << 1
                                   << "class";
        QTest::newRow("onto a recording")
            << QStringList{"train", "abnormal", at("cohort"), "--out", at("a.edf")} << 1
            << "name of a recording";
        QTest::newRow("no model") << QStringList{"models", "--install", at("cohort/manifest.tsv")} << 1
                                  << "damaged";
    }

    void mistakesEndWithOneLineAndTheRightStatus() {
        QFETCH(QStringList, arguments);
        QFETCH(int, status);
        QFETCH(QString, cause);
        const auto result = test::runCli(arguments);
        QCOMPARE(result.status, status);
        VERIFY_CONTAINS(result.errors, cause);
        QCOMPARE(result.errors.count('\n'), 1);
    }
};

NASION_TEST(StudyCommandsTest)
#include "study_commands_test.moc"
