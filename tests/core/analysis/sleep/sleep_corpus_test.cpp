#include "core/analysis/context/recording_context.h"
#include "core/analysis/run_analyses.h"
#include "core/analysis/sleep/sleep_analysis.h"
#include "core/analysis/sleep/sleep_states.h"
#include "core/recording/open_recording.h"
#include "tests/support/test.h"

#include <QDir>

using namespace nasion;

/// Measures the figures of docs/methods/sleep.md, and prints them.
class SleepCorpusTest : public QObject {
    Q_OBJECT

    struct Tally {
        double seconds = 0, asleep = 0, awake = 0;

        void add(const Track& scores, int from, int count) {
            for (int second = from; second < from + count; ++second) {
                ++seconds;
                asleep += double(vigilanceOfScore(scores.valueAt(second)) == Vigilance::Asleep);
                awake += double(vigilanceOfScore(scores.valueAt(second)) == Vigilance::Awake);
            }
        }

        double percentAsleep(const QString& name) const {
            qInfo("%s: %.0f s, %.1f %% asleep, %.1f %% awake", qPrintable(name), seconds,
                  100 * asleep / seconds, 100 * awake / seconds);
            return 100 * asleep / seconds;
        }
    };

    static QFileInfoList filesOf(const QString& folder, const QString& pattern) {
        return QDir(test::corpusPath(folder)).entryInfoList({pattern + ".edf"});
    }

    static Track scoresOf(const QFileInfo& file) {
        const AnalysisResult result =
            runAnalyses(openRecording(file.filePath()), {makeSleepAnalysis()}).front();
        return result.track(asleepTrack) ? *result.track(asleepTrack) : Track();
    }

    static QMap<QString, Tally> byScoredStage(const QString& pattern) {
        QMap<QString, Tally> stages;
        for (const QFileInfo& file : filesOf("sleep", pattern)) {
            const Track scores = scoresOf(file);
            QFile table(file.filePath().replace(".edf", "_stages.tsv"));
            if (!table.open(QIODevice::ReadOnly))
                continue;
            for (const QString& line : QString::fromUtf8(table.readAll()).trimmed().split('\n').mid(1)) {
                const QStringList cells = line.trimmed().split('\t');
                const QString stage = cells[2] == "N2" || cells[2] == "N3" ? "N2 and N3" : cells[2];
                stages[stage].add(scores, int(cells[0].toDouble()), int(cells[1].toDouble()));
            }
        }
        for (const char* stage : {"N1", "REM"})
            stages[stage].percentAsleep(stage);
        return stages;
    }

private slots:
    void followsTheScoredNight() {
        REQUIRE_CORPUS();
        const QMap<QString, Tally> stages = byScoredStage("U*");
        QVERIFY(stages["N2 and N3"].percentAsleep("N2 and N3") >= 90);
        QVERIFY(stages["W"].percentAsleep("wake") <= 7);
    }

    void findsSleepOnAHeadband() {
        REQUIRE_CORPUS();
        QVERIFY(byScoredStage("DL*")["N2 and N3"].percentAsleep("N2 and N3") >= 65);
    }

    void judgesWholeFiles_data() {
        QTest::addColumn<QString>("folder");
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<int>("leastPercent");
        QTest::addColumn<int>("mostPercent");
        for (const char* folder : {"background", "other_site", "children", "dementia", "ward", "coma"})
            QTest::newRow(folder) << QString(folder) << QString("*") << 0 << 2;
        QTest::newRow("after seizures") << QString("seizure") << QString("*_after") << 0 << 2;
        QTest::newRow("N2 on a full montage") << QString("discharges") << QString("*") << 90 << 100;
    }

    void judgesWholeFiles() {
        REQUIRE_CORPUS();
        QFETCH(QString, folder);
        QFETCH(QString, pattern);
        QFETCH(int, leastPercent);
        QFETCH(int, mostPercent);
        Tally tally;
        for (const QFileInfo& file : filesOf(folder, pattern)) {
            const Track scores = scoresOf(file);
            tally.add(scores, 0, scores.rowCount());
        }
        const double percent = tally.percentAsleep(folder);
        QVERIFY(percent >= leastPercent && percent <= mostPercent);
    }
};

NASION_TEST(SleepCorpusTest)
#include "sleep_corpus_test.moc"
