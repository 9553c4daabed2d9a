#include "core/base/files.h"
#include "core/study/simulated_files.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace nasion;

class AbnormalCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString write(const QString& name, int seed, double slowing) {
        QString path = m_folder.filePath(name + ".edf");
        makeFolder(QFileInfo(path).path());
        writeSimulation(simulate({.seconds = 30,
                                  .rateHz = 250,
                                  .seed = std::uint64_t(seed),
                                  .scenes = std::vector<Scene>(),
                                  .diffuseSlowing = slowing}),
                        path);
        return path;
    }

    QByteArray output(const QString& name) const {
        return readFile(m_folder.filePath("out/" + name), 1 << 24);
    }
    QJsonObject summary(const QString& stem, const QString& analysis) const {
        return QJsonDocument::fromJson(output(stem + "_summary.json"))[analysis].toObject();
    }
    int analyse(const QStringList& arguments) const {
        return test::runCli(QStringList{"analyze", "--only", "abnormal", "--out", m_folder.filePath("out")} +
                            arguments)
            .status;
    }

private slots:
    void theShippedModelAndTheRulesRunAsOneGroup() {
        QCOMPARE(analyse({write("slow", 1, 0.9), write("rest", 2, 0)}), 0);
        QVERIFY(summary("slow", "abnormal")["probability"].toDouble(NAN) > 0.8);
        QVERIFY(summary("rest", "abnormal")["probability"].toDouble(NAN) <
                summary("slow", "abnormal")["probability"].toDouble());
        QVERIFY(!output("rest_events.tsv").contains("slowing"));
        VERIFY_CONTAINS(output("slow_events.tsv"), "\tabnormal\t");
        VERIFY_CONTAINS(output("slow_events.tsv"), "\tdiffuse_slowing\t");
        QVERIFY(output("slow_scores.tsv").startsWith("time_s\tabnormal\n"));
    }

    void thePublishedPresetKeepsTheSplitOfTuab() {
        for (int person = 0; person < 8; ++person)
            write(QString("tuab/%1/%2/01_tcp_ar/aaaaaaa%3_s001_t000")
                      .arg(person < 6 ? "train" : "eval", person % 2 == 1 ? "abnormal" : "normal",
                           QChar('a' + person)),
                  person + 3, person % 2 * 0.9);
        const QString model = m_folder.filePath("thesis.nasion-model");
        const test::ProgramResult trained = test::runCli(
            {"train", "abnormal", m_folder.filePath("tuab"), "--preset", "published", "--repeats", "1",
             "--set", "classifier=forest:tune=bayes,tune_steps=5", "--no-cache", "--out", model});
        QVERIFY2(trained.status == 0, qPrintable(trained.errors));
        VERIFY_CONTAINS(trained.output, "own training and evaluation split");
        QCOMPARE(analyse({write("new", 20, 0.9), "--model", model}), 0);
        QCOMPARE(summary("new", "abnormal")["epochs_scored"].toInt(), 3);
    }

    void aBipolarFileGetsAVerdict() {
        REQUIRE_CORPUS();
        QCOMPARE(analyse({test::corpusPath("seizure/chb01_01_after.edf")}), 0);
        QVERIFY(summary("chb01_01_after", "abnormal")["probability"].toDouble() > 0.5);
        QVERIFY(summary("chb01_01_after", "background")["epochs_judged"].toInt() > 0);
    }
};

NASION_TEST(AbnormalCommandsTest)
#include "abnormal_commands_test.moc"
