#include "core/base/files.h"
#include "core/engine/cached_analysis.h"
#include "core/engine/result_cache.h"
#include "core/recording/open_recording.h"
#include "tests/support/edf_builder.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace nasion;

class CountingAnalysis : public Analysis {
public:
    QString version = "1";
    mutable std::atomic<int> runCount = 0;

    AnalysisInfo info() const override { return {"counting", "Counting", version}; }
    QString obstacle(const Recording&, const StandardSignals&) const override { return {}; }
    ChunkOutput run(const Chunk& chunk) const override {
        return {{{"sz", {3, 4}, 0.75, {"F7"}, "because", {{"group", "left"}}}},
                {{"track", 1, 2, false, chunk.firstSecond(), {1, 2}}}};
    }
    void conclude(const Recording&, AnalysisResult& result, const Progress&) const override {
        ++runCount;
        result.summary["answer"] = 42;
    }
};

class ResultCacheTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    test::EdfBuilder m_file;
    std::shared_ptr<CountingAnalysis> m_analysis;

    Recording saved(const QString& name) const {
        return openRecording(m_file.write(m_folder.filePath(name)));
    }
    bool isComputed(const Recording& recording) const {
        const int before = m_analysis->runCount;
        runAnalysesCached(recording, {m_analysis});
        return m_analysis->runCount > before;
    }
    static QFileInfoList entries() { return QDir(ResultCache::folder()).entryInfoList(QDir::Files); }

private slots:
    void init() {
        QDir(ResultCache::folder()).removeRecursively();
        m_analysis = std::make_shared<CountingAnalysis>();
        m_file = {};
        m_file.recordCount = 400;
        m_file.patient = "X X X Surname";
    }

    void givesBackWhatWasComputed() {
        const Recording recording = saved("Surname.edf");
        const AnalysisResult first = runAnalysesCached(recording, {m_analysis})[0];
        const AnalysisResult second = runAnalysesCached(recording, {m_analysis})[0];
        QCOMPARE(m_analysis->runCount, 1);
        QCOMPARE(second.state, AnalysisState::Complete);
        QVERIFY(second.findings == first.findings);
        QCOMPARE(second.summary, first.summary);
        QCOMPARE(second.tracks.at(0).valueAt(120, 1), 2.0F);
        QVERIFY(std::isnan(second.tracks[0].valueAt(5)));
        QVERIFY(!readFile(entries().at(0).filePath(), 1 << 20).replace('\0', "").contains("Surname"));
    }

    void anEntryIsFoundBeforeTheFileIsIndexed() {
        const Recording recording = saved("a.edf");
        const auto stateOfEntry = [&] {
            return cachedResults(openRecordingHeader(recording.path), {m_analysis})[0].state;
        };
        QCOMPARE(stateOfEntry(), AnalysisState::Running);
        QVERIFY(isComputed(recording));
        QCOMPARE(stateOfEntry(), AnalysisState::Complete);
    }

    void followsTheContentAndNotTheName() {
        QVERIFY(isComputed(saved("a.edf")));
        QVERIFY(!isComputed(saved("copy.edf")));
        const QString fingerprint = saved("a.edf").fingerprint;
        m_file.digital = [usual = m_file.digital](int signal, qint64 sample) {
            return sample == 7000 ? 1 : usual(signal, sample);
        };
        QCOMPARE(saved("a.edf").fingerprint, fingerprint);
        QVERIFY(isComputed(saved("a.edf")));
    }

    void aNewModelOrABadChannelIsAnalysedAgain() {
        const Recording recording = saved("a.edf");
        QVERIFY(isComputed(recording));
        QVERIFY(
            isComputed(withOverrides(recording, std::vector<ChannelOverride>{{.channel = 1, .bad = true}})));
        m_analysis->version = "2";
        QVERIFY(isComputed(recording));
    }

    void aDamagedEntryIsIgnored() {
        const Recording recording = saved("a.edf");
        QVERIFY(isComputed(recording));
        QVERIFY(QFile::resize(entries().at(0).filePath(), 300));
        QVERIFY(isComputed(recording));
    }

    void staysWithinItsLimit() {
        const Recording recording = saved("a.edf");
        AnalysisResult result = runAnalysesCached(recording, {m_analysis})[0];
        ResultCache::setLimitBytes(3 * entries().at(0).size());
        ResultCache cache(recording);
        for (int version = 2; version < 9; ++version) {
            result.info.version = QString::number(version);
            cache.store(result);
        }
        QCOMPARE(entries().size(), 3);
    }
};

NASION_TEST(ResultCacheTest)
#include "result_cache_test.moc"
