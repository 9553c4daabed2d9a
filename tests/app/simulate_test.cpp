#include "core/base/files.h"
#include "core/recording/open_recording.h"
#include "core/recording/read_signals.h"
#include "core/study/dataset.h"
#include "core/study/simulated_files.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class SimulateTest : public QObject {
    Q_OBJECT

private slots:
    void writesTheRecordingWithItsEvents() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("one.edf");
        const QStringList command{"simulate", "--out", path, "--seconds", "60", "--seed", "5"};
        QCOMPARE(test::runCli(command).status, 0);
        const QByteArray first = readFile(path, 1 << 24);
        QCOMPARE(test::runCli(command).status, 0);
        QVERIFY(first == readFile(path, 1 << 24));

        const Recording file = openRecording(path);
        QVERIFY(file.isSynthetic());
        QCOMPARE(file.durationSeconds(), 60.0);
        const Recording made = simulate({.seconds = 60, .seed = 5}).recording;
        const std::array channels{6, 21};
        const SignalBlock stored = readChannels(file, channels, file.segments.front(), file.span());
        const SignalBlock exact = readChannels(made, channels, made.segments.front(), made.span());
        for (std::size_t sample = 0; sample < exact.values.size(); ++sample)
            COMPARE_NEAR(stored.values[sample], exact.values[sample], 0.051);
        VERIFY_CONTAINS(readFile(folder.filePath("one_events.tsv"), 1 << 20), "15\t24\tsz\t");
    }

    void writesACohortThatOpensAsADataSet() {
        const QTemporaryDir folder;
        const QString cohort = folder.filePath("cohort");
        QCOMPARE(test::runCli({"simulate", "--out", cohort, "--people", "4", "--seconds", "30"}).status, 0);
        const Dataset dataset = openDataset(cohort);
        QCOMPARE(dataset.personCount(), 4);
        QCOMPARE(dataset.classNames(), QStringList({"normal", "abnormal"}));
        for (const DatasetItem& item : dataset.items)
            QCOMPARE(std::ranges::count(item.events, "sz", &MarkedEvent::text),
                     item.label == "abnormal" ? 1 : 0);
    }

    void neverReplacesAnotherFile() {
        const QTemporaryDir folder;
        for (const QString name : {"patient.edf", "manifest.tsv"}) {
            writeFileAtomically(folder.filePath(name), "precious");
            const auto result = test::runCli(
                {"simulate", "--out", name.endsWith("edf") ? folder.filePath(name) : folder.path()});
            QCOMPARE(result.status, 1);
            VERIFY_CONTAINS(result.errors, name);
            QCOMPARE(readFile(folder.filePath(name), 100), "precious");
        }
    }

    void refusesWrongOptions() {
        const QTemporaryDir folder;
        QCOMPARE(test::runCli({"simulate", "--out", folder.filePath("a.edf"), "--seconds", "1e12"}).status,
                 1);
        QCOMPARE(test::runCli({"simulate", "--out", folder.filePath("a.edf"), "--people", "4"}).status, 2);
        QCOMPARE(test::runCli({"simulate", "--out", folder.filePath("b"), "--people", "1"}).status, 1);
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

NASION_TEST(SimulateTest)
#include "simulate_test.moc"
