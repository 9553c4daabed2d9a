#include "core/base/files.h"
#include "core/recording/simulator/simulator.h"
#include "core/recording/write_edf.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace nasion;

class ComaCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path(const QString& name) const { return m_folder.filePath(name); }

    void writePatient(const QString& name, int seed, bool slowed, double seconds = 20) {
        const Simulation simulation = simulate({.seconds = seconds,
                                                .seed = std::uint64_t(seed),
                                                .scenes = std::vector<Scene>(),
                                                .diffuseSlowing = slowed ? 1.0 : 0.0});
        writeEdf(path(name), simulation.recording, {});
    }

    QJsonObject analysed(const QString& name, const QStringList& arguments) {
        const auto run =
            test::runCli(QStringList{"analyze", path(name + ".edf"), "--out", path("out")} + arguments);
        return run.status != 0
                   ? QJsonObject{{"failure", run.errors}}
                   : QJsonDocument::fromJson(readFile(path("out/" + name + "_summary.json"), 1 << 24))
                         .object();
    }

private slots:
    void initTestCase() {
        QByteArray manifest = "path\tsubject\tlabel\nshort.edf\tshort\tnormal\n";
        for (int person = 0; person < 8; ++person) {
            writePatient(QString("%1.edf").arg(person), person + 1, person % 2 == 1);
            manifest +=
                QString("%1.edf\t%1\t%2\n").arg(person).arg(person % 2 == 1 ? "abnormal" : "normal").toUtf8();
        }
        writePatient("short.edf", 20, false, 12);
        writePatient("new.edf", 21, true, 30);
        writeFileAtomically(path("manifest.tsv"), manifest);
    }

    void trainsAModelThatRunsOnlyWhenAsked() {
        const QString model = path("coma.nasion-model");
        const auto trained =
            test::runCli({"train", "coma", path("manifest.tsv"), "--out", model, "--folds", "2"});
        QVERIFY2(trained.status == 0, qPrintable(trained.errors));
        VERIFY_CONTAINS(trained.errors, "short.edf: nine stretches");
        VERIFY_CONTAINS(trained.output, "Macro F1 by chance");

        const QJsonObject plain = analysed("new", {});
        QVERIFY(!plain.contains("coma"));
        QCOMPARE(plain["quantifiers"]["continuity"].toString(), "continuous");
        VERIFY_CONTAINS(analysed("new", {"--only", "coma"}).value("coma")["why_not"].toString(), "no model");

        const QJsonValue coma = analysed("new", {"--only", "coma", "--model", model}).value("coma");
        QCOMPARE(coma["verdict"].toString(), "abnormal");
        QCOMPARE(coma["stretches"].toArray().size(), 9);
        QVERIFY(coma["research_use_only"].toBool());

        writeFileAtomically(path("marks.tsv"), "onset\tduration\teventType\n0.5\t4\tstretch\n");
        QCOMPARE(test::runCli({"annotations", path("new.edf"), "--import", path("marks.tsv")}).status, 0);
        const QJsonValue marked = analysed("new", {"--only", "coma", "--model", model}).value("coma");
        QCOMPARE(marked["marked"].toInt(), 2);
        QCOMPARE(marked["stretches"][0]["onset_s"].toDouble(), 0.5);
    }

    void sweepsAndComparesVariants() {
        const auto swept = test::runCli({"sweep", "coma", path("manifest.tsv"), "--out", path("sweep"),
                                         "--folds", "4", "--repeats", "1", "--inner-folds", "0", "--set",
                                         "stretch_models=quantifiers esn", "--set", "readouts=knn bayes"});
        QVERIFY2(swept.status == 0, qPrintable(swept.errors));
        VERIFY_CONTAINS(swept.output, "17 rows");
        VERIFY_CONTAINS(swept.output, "Best row: quantifiers");
        VERIFY_CONTAINS(swept.output, "Friedman");
    }

    void theAbnormalTaskOffersTheSameModels() {
        const QString model = path("abnormal.nasion-model");
        const auto trained = test::runCli({"train", "abnormal", path("manifest.tsv"), "--preset",
                                           "quantifiers", "--out", model, "--folds", "2"});
        QVERIFY2(trained.status == 0, qPrintable(trained.errors));
        const QJsonObject summary = analysed("new", {"--only", "abnormal", "--model", model});
        QVERIFY(summary["abnormal"]["probability"].toDouble() > 0.5);
        QCOMPARE(summary["abnormal"]["stretches"].toArray().size(), 9);
    }
};

NASION_TEST(ComaCommandsTest)
#include "coma_commands_test.moc"
