#include "core/base/files.h"
#include "core/recording/simulator/simulator.h"
#include "core/recording/write_edf.h"
#include "tests/support/edf_builder.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

using namespace nasion;

class AnalyzeCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString at(const QString& name) const { return m_folder.filePath(name); }
    QByteArray bytesOf(const QString& name) const { return readFile(at(name), 1 << 24); }
    QList<QStringList> tableOf(const QString& name) const {
        QList<QStringList> rows;
        for (const QString& line : QString::fromUtf8(bytesOf(name)).trimmed().split('\n'))
            rows.append(line.split('\t'));
        return rows;
    }
    QMap<QString, QByteArray> filesIn(const QString& name) const {
        QMap<QString, QByteArray> files;
        for (const QString& file : QDir(at(name)).entryList({"*.tsv", "*.json"}, QDir::Files))
            files[file] = bytesOf(name + "/" + file);
        return files;
    }

private slots:
    void initTestCase() {
        makeFolder(at("archive/ward"));
        writeEdf(at("archive/fit.edf"),
                 simulate({.seconds = 150, .scenes = {{{Scene::Kind::FocalSeizure, {60, 45}}}}}).recording);
        writeEdf(at("archive/calm.edf"),
                 simulate({.seconds = 40, .seed = 2, .scenes = std::vector<Scene>()}).recording);
        test::EdfBuilder().write(at("archive/ward/calm.edf"));
        writeFileAtomically(at("archive/broken.edf"), "no");
    }

    void writesAValidSzcoreFile() {
        QCOMPARE(
            test::runCli({"analyze", at("archive/fit.edf"), "--only", "seizure", "--out", at("one")}).status,
            0);
        const auto events = tableOf("one/fit_events.tsv");
        QCOMPARE(events[0].join(' '),
                 "onset duration eventType confidence channels dateTime recordingDuration");
        QCOMPARE(events.size(), 2);
        QCOMPARE(events[1][2], "sz");
        COMPARE_NEAR(events[1][0].toDouble(), 60, 12);
        const auto scores = tableOf("one/fit_scores.tsv");
        QCOMPARE(scores[0], (QStringList{"time_s", "seizure"}));
        QCOMPARE(scores.size(), 151);
        QVERIFY(scores[86][1].toDouble() > 0.5 && scores[21][1].toDouble() < 0.5);
    }

    void notAnalysedNeverLooksLikeNothingFound() {
        QCOMPARE(test::runCli({"analyze", at("archive/calm.edf"), at("archive/ward/calm.edf"), "--only",
                               "seizure,abnormal", "--out", at("two")})
                     .status,
                 0);
        QVERIFY(!bytesOf("two/archive_calm_events.tsv").contains("not_analysed"));
        QCOMPARE(tableOf("two/ward_calm_events.tsv")[1][2], "not_analysed");
        QCOMPARE(tableOf("two/ward_calm_scores.tsv")[1][1], "n/a");
        const QJsonDocument summary = QJsonDocument::fromJson(bytesOf("two/ward_calm_summary.json"));
        VERIFY_CONTAINS(summary["seizure"]["why_not"].toString(), "pairs");
        QVERIFY(summary["abnormal"]["probability"].isNull());
    }

    void anArchiveSurvivesABadFileAndSkipsWhatIsDone() {
        const QStringList command{"analyze", at("archive"), "--out", at("whole"), "--threads", "1"};
        const test::ProgramResult first = test::runCli(command);
        QCOMPARE(first.status, 1);
        VERIFY_CONTAINS(first.errors, "broken.edf: not an EDF file");
        const auto triage = tableOf("whole/triage.tsv");
        QCOMPARE(triage.size(), 5);
        QCOMPARE(triage[1][1] + triage[1][4] + triage[4][4], "fit10");
        QCOMPARE(test::runCli(command).output.count("skipped"), 3);
    }

    void mergedShardsEqualTheSingleRun() {
        for (const QString shard : {"1", "2"})
            test::runCli({"analyze", at("archive"), "--shard", shard + "/2", "--out", at("shard" + shard),
                          "--threads", "3"});
        QCOMPARE(test::runCli({"merge", at("shard1"), at("shard2"), "--out", at("merged")}).status, 0);
        QCOMPARE(filesIn("merged"), filesIn("whole"));
        QCOMPARE(test::runCli({"analyze", at("archive"), "--shard", "3/2", "--out", at("shard3")}).status, 2);
    }

    void resumesAfterAKill() {
        const QStringList command{"analyze", at("archive"), "--out", at("killed"), "--threads", "1"};
        QProcess process;
        process.start(test::builtProgram("nasion-cli"), command);
        QTRY_VERIFY_WITH_TIMEOUT(QFileInfo::exists(at("killed/archive_calm_summary.json")), 120000);
        process.kill();
        process.waitForFinished();
        test::runCli(command);
        QCOMPARE(filesIn("killed"), filesIn("whole"));
    }

    void neverReplacesSomeoneElsesEvents() {
        writeFileAtomically(at("archive/fit_events.tsv"), "the truth");
        QCOMPARE(test::runCli({"analyze", at("archive/fit.edf"), "--out", at("archive")}).status, 1);
        QCOMPARE(bytesOf("archive/fit_events.tsv"), "the truth");
    }

    void withNoDisplayTheWindowPrintsAndSavesAPicture() {
        const test::ProgramResult result =
            test::runProgram("env", {"-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "-u", "QT_QPA_PLATFORM", "-C",
                                     m_folder.path(), test::builtProgram("nasion"), at("archive/fit.edf")});
        QCOMPARE(result.status, 0);
        VERIFY_CONTAINS(result.output, "Seizure");
        QCOMPARE(QImage(at("nasion-screenshot.png")).size(), QSize(1366, 768));
        QCOMPARE(test::runProgram(test::builtProgram("nasion"),
                                  {at("archive/broken.edf"), "--screenshot", at("no.png")})
                     .status,
                 1);
        QCOMPARE(test::runProgram(test::builtProgram("nasion"), {"--view", "nothing"}).status, 2);
    }
};

NASION_TEST(AnalyzeCommandTest)
#include "analyze_command_test.moc"
