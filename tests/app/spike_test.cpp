#include "core/analysis/model.h"
#include "core/base/files.h"
#include "core/recording/write_edf.h"
#include "core/study/simulated_files.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QTemporaryDir>

using namespace nasion;

class SpikeCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_marked = m_folder.filePath("marked");

    static Simulation withSpikes(int seed, double seconds) {
        const std::vector<Scene> scenes{{Scene::Kind::Spikes, {0, seconds}, seed % 2 == 0 ? "F8" : "C3"},
                                        {Scene::Kind::EyesOpen, {0, seconds}}};
        return simulate({.seconds = seconds, .rateHz = 128, .seed = std::uint64_t(seed), .scenes = scenes});
    }

    static QStringList small(const QStringList& command) {
        return command + QStringList{"--set", "simulate=false", "--set", "epochs=20", "--folds", "2"};
    }

private slots:
    void initTestCase() {
        makeFolder(m_marked);
        for (int person = 0; person < 4; ++person)
            writeSimulation(withSpikes(person + 1, 120), m_marked + QString("/p%1.edf").arg(person));
    }

    void learnsFromEventFilesAndAnalysesWithTheModel() {
        const QString path = m_folder.filePath("own.nasion-model");
        const auto trained = test::runCli(
            small({"train", "spike", m_marked, "--out", path, "--set", "size=6", "--set", "threshold=0"}));
        QVERIFY2(trained.status == 0, qPrintable(trained.errors));
        VERIFY_CONTAINS(loadModel(path).card.trainingData, "marked and 0 simulated");

        const Simulation unseen = withSpikes(10, 120);
        writeSimulation(unseen, m_folder.filePath("unseen.edf"));
        const QString out = m_folder.filePath("out");
        QCOMPARE(test::runCli({"analyze", m_folder.filePath("unseen.edf"), "--out", out, "--only", "spike",
                               "--model", path})
                     .status,
                 0);
        const QJsonObject summary =
            QJsonDocument::fromJson(readFile(out + "/unseen_summary.json", 1 << 20)).object();
        const double planted = double(unseen.eventsOfType("spike").size());
        COMPARE_NEAR(summary["spike"].toObject()["count"].toDouble(), planted, 0.3 * planted);
        VERIFY_CONTAINS(readFile(out + "/unseen_events.tsv", 1 << 20), "\tspike\t");
    }

    void simulatesDischargesWhereNoneIsMarked() {
        const QString folder = m_folder.filePath("plain");
        makeFolder(folder);
        for (const std::uint64_t seed : {1, 2}) {
            const std::vector<Scene> scenes{{Scene::Kind::EyesOpen, {0, 30}}};
            writeSimulation(simulate({.seconds = 60, .rateHz = 128, .seed = seed, .scenes = scenes}),
                            folder + QString("/p%1.edf").arg(seed));
        }
        const auto refused = test::runCli(small({"evaluate", "spike", folder}));
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.errors, "no discharge is marked");
        const auto run = test::runCli({"evaluate", "spike", folder, "--json", "--set", "size=6", "--set",
                                       "threshold=0", "--set", "context=xgboost:trees=40"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QVERIFY(run.json()["figures"].toObject()["found_injected_4x_to_10x"].toDouble() > 0.6);
        VERIFY_CONTAINS(run.output, "no clinical figure");
    }

    void sweepsTheTwelveNetworks() {
        const QString out = m_folder.filePath("sweep");
        const auto run = test::runCli(
            small({"sweep", "spike", m_marked, "--out", out, "--json", "--set", "sweep_patterns=200"}));
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        const QString table = QString::fromUtf8(readFile(out + "/results.csv", 1 << 20));
        QCOMPARE(table.trimmed().split('\n').size(), 13);
        for (const char* part : {"20x20,french-hat", "sensitivity", "specificity", "ppv", "npv", "accuracy"})
            VERIFY_CONTAINS(table, part);
    }

    void learnsFromTheKuralLayout() {
        const QString folder = m_folder.filePath("kural");
        makeFolder(folder);
        QString table = "File,Class\n";
        for (int number = 1; number <= 6; ++number) {
            const Simulation simulation = withSpikes(number, 30);
            Recording recording = simulation.recording;
            const TrueEvent transient = simulation.eventsOfType(number <= 3 ? "spike" : "blink").front();
            recording.annotations = {{{transient.span.centreSeconds(), 0}, "Marker: Annotation"}};
            for (Channel& channel : recording.channels)
                channel.label = channel.type == ChannelType::Ecg ? QString("P EKG")
                                                                 : "E " + channel.label.toUpper() + "-Ref";
            writeEdf(folder + QString("/S0%1.edf").arg(number), recording);
            table += QString("S0%1,%2\n").arg(number).arg(number <= 3 ? "Epileptiform" : "Non-epileptiform");
        }
        writeFileAtomically(folder + "/classes.csv", table.toUtf8());
        const QString path = m_folder.filePath("kural.nasion-model");
        const auto run = test::runCli({"train", "spike", folder, "--out", path, "--preset", "published",
                                       "--no-validation", "--set", "simulate=false", "--set", "epochs=20"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        VERIFY_CONTAINS(loadModel(path).card.trainingData, " 3 marked and 0 simulated");
    }
};

NASION_TEST(SpikeCommandsTest)
#include "spike_test.moc"
