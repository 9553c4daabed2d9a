#include "core/analysis/decisions.h"
#include "core/base/files.h"
#include "core/engine/result_files.h"
#include "core/engine/triage.h"
#include "core/recording/simulator/simulator.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace nasion;

class FoldedFindingsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QStringList column(const QString& name, int index) const {
        QStringList cells;
        for (const QString& line :
             QString::fromUtf8(readFile(m_folder.filePath(name), 1 << 20)).trimmed().split('\n'))
            cells.append(line.section('\t', index, index));
        return cells.mid(1);
    }

    static std::vector<AnalysisResult> plantedResults() {
        std::vector<AnalysisResult> results;
        const auto add = [&](const QString& id, std::vector<Finding> findings) {
            AnalysisResult& result = results.emplace_back();
            result.info = {id, id, "1"};
            result.state = AnalysisState::Complete;
            result.findings = std::move(findings);
        };
        add("seizure", {{"sz", {10, 30}, 0.9, {}, "rhythm"}});
        add("spike", {{"spike", {5, 0.1}, 0.9, {"F8"}, {}},
                      {"spike", {15, 0.1}, 0.9, {"F8"}, {}},
                      {"spike", {25, 0.1}, 0.9, {"F8"}, {}}});
        results.back().tracks = {{"spike", 1, 1, true, 0, std::vector<float>(150)}};
        results.back().summary = {{"count", 3}, {"per_minute", 1.2}, {"analysed_s", 150}};
        add("abnormal", {{"abnormal", {60, 90}, 0.9, {}, {}}});
        add("background",
            {{"focal_slowing", {11, 30}, 0.9, {}, {}}, {"diffuse_slowing", {61, 80}, 0.9, {}, {}}});
        return results;
    }

private slots:
    void theFilesCountSpikesUnderTheirSeizure() {
        const Recording recording = simulate({.seconds = 150}).recording;
        const std::vector<AnalysisResult> results = plantedResults();
        const ResultFiles files(m_folder.filePath("planted"));
        files.write(recording, results, "key");
        QCOMPARE(column("planted_events.tsv", 2).join(' '),
                 "spike sz focal_slowing abnormal diffuse_slowing");
        const QJsonObject summary = files.readSummary();
        const QJsonValue seizure = summary["seizure"]["findings"][0];
        QCOMPARE(seizure["spike_count"].toInt(), 2);
        QCOMPARE(seizure["folded"][2]["onset_s"].toDouble(), 25.0);
        QCOMPARE(summary["spike"]["findings"].toArray().size(), 1);
        QCOMPARE(summary["spike"]["in_seizures"].toInt(), 2);
        QCOMPARE(summary["spike"]["per_minute"].toDouble(), 0.5);
        QCOMPARE(summary["spike"]["analysed_s"].toInt(), 150);
        QCOMPARE(summary["abnormal"]["findings"][0]["folded_under"]["type"].toString(), "diffuse_slowing");
        writeTriageTable(m_folder.path());
        QCOMPARE(column("triage.tsv", 7) + column("triage.tsv", 9) + column("triage.tsv", 11),
                 (QStringList{"1", "1", "2"}));

        const auto spikeRowsAfter = [&](const AnalysisResult& result, int index, Verdict verdict) {
            files.write(recording, results, "key",
                        std::vector{decisionOn(result.findings[index], result.info, verdict, {}, "reader")});
            return column("planted_events.tsv", 2).count("spike");
        };
        QCOMPARE(spikeRowsAfter(results[0], 0, Verdict::Rejected), 3);
        QCOMPARE(spikeRowsAfter(results[1], 1, Verdict::Accepted), 2);
    }

    void onlySpikeListsEveryDischargeOfARealSeizure() {
        REQUIRE_CORPUS();
        const QString path = test::corpusPath("seizure/chb05_01.edf");
        const auto whole = test::runCli({"analyze", path, "--out", m_folder.filePath("whole")});
        VERIFY_CONTAINS(whole.output, "Within it: Spikes (");
        QCOMPARE(
            test::runCli({"analyze", path, "--only", "spike", "--out", m_folder.filePath("alone")}).status,
            0);
        const QJsonValue spikes =
            ResultFiles(m_folder.filePath("whole/chb05_01")).readSummary().value("spike");
        QVERIFY(spikes["in_seizures"].toInt() > spikes["count"].toInt());
        QCOMPARE(column("whole/chb05_01_events.tsv", 2).count("spike"), spikes["count"].toInt());
        QCOMPARE(column("alone/chb05_01_events.tsv", 2).count("spike"),
                 spikes["count"].toInt() + spikes["in_seizures"].toInt());
    }
};

NASION_TEST(FoldedFindingsTest)
#include "folded_findings_test.moc"
