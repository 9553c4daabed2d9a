#include "core/analysis/decisions.h"
#include "core/analysis/reconcile/interictal_spikes.h"
#include "core/analysis/reconcile/reconcile.h"
#include "core/analysis/result_text.h"
#include "core/analysis/spike/discharge.h"
#include "core/analysis/spike/spike_groups.h"
#include "core/base/random.h"
#include "core/recording/electrodes.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QSet>

using namespace nasion;

class ReconcileTest : public QObject {
    Q_OBJECT

    static AnalysisResult resultOf(const QString& id, std::vector<Finding> findings) {
        AnalysisResult result;
        result.info = {id, id, "1"};
        result.state = AnalysisState::Complete;
        result.findings = std::move(findings);
        std::ranges::stable_sort(result.findings, {},
                                 [](const Finding& one) { return one.span.onsetSeconds; });
        return result;
    }

    /// From "sz 10 40, spike 12 12.1": each one's type, onset and end.
    static std::vector<AnalysisResult> planted(const QString& text) {
        std::vector<Finding> findings;
        for (const QString& one : text.split(", ")) {
            const QStringList words = one.split(' ');
            findings.push_back({words[0],
                                TimeSpan::between(words[1].toDouble(), words[2].toDouble()),
                                0.8,
                                {},
                                "why " + words[0]});
        }
        return {resultOf("planted", findings)};
    }

    /// "sz 10 40 [spike]": each row as it is shown, with what is folded under it.
    static QString rowsOf(const Reconciled& reconciled) {
        QStringList rows;
        for (const FindingRow& row : reconciled.rows) {
            QStringList folded;
            for (const ListedFinding& one : row.folded)
                folded.append(one.finding->type);
            const TimeSpan& span = row.shown().span;
            rows.append(
                QString("%1 %2 %3").arg(row.finding->type).arg(span.onsetSeconds).arg(span.endSeconds()) +
                (folded.isEmpty() ? QString() : " [" + folded.join(' ') + ']'));
        }
        return rows.join(", ");
    }

    static Decision decided(const AnalysisResult& result, int index, Verdict verdict,
                            const QString& label = {}) {
        return decisionOn(result.findings[index], result.info, verdict, label, "reader");
    }

    static Finding dischargeAt(double seconds, const QString& electrode, float microvolts) {
        Candidate candidate;
        candidate.seconds = seconds;
        candidate.electrode = int(tenTwentyElectrodes().indexOf(electrode));
        candidate.microvolts = microvolts;
        candidate.field.fill(0);
        candidate.field[candidate.electrode] = microvolts;
        for (int sample = 0; sample < std::ssize(candidate.waveform); ++sample)
            candidate.waveform[sample] =
                microvolts * std::exp(-0.1F * float((sample - peakSample) * (sample - peakSample)));
        return dischargeFinding(candidate, 0.9, 0, false);
    }

private slots:
    void foldsByTheTable_data() {
        QTest::addColumn<QString>("found");
        QTest::addColumn<QString>("rows");
        QTest::newRow("spikes in a seizure")
            << "spike 5 5.1, sz 10 40, spike 12 12.1, spike 39.95 40.05, spike 41 41.1"
            << "spike 5 5.1, sz 10 40 [spike spike], spike 41 41.1";
        QTest::newRow("the epochs of a seizure") << "abnormal 0 50, diffuse_slowing 10 40, sz 7 43"
                                                 << "sz 7 43 [abnormal diffuse_slowing]";
        QTest::newRow("a seizure in two pieces") << "sz 0 40, sz 45 100, focal_slowing 0 100"
                                                 << "sz 0 40, sz 45 100 [focal_slowing]";
        QTest::newRow("post-ictal slowing") << "sz 0 300, diffuse_slowing 0 330"
                                            << "sz 0 300, diffuse_slowing 0 330";
        QTest::newRow("post-ictal suppression") << "sz 0 60, suppression 60 68"
                                                << "sz 0 60, suppression 60 68";
        QTest::newRow("a seizure in a slow background") << "abnormal 0 600, diffuse_slowing 0 600, sz 100 130"
                                                        << "diffuse_slowing 0 600 [abnormal], sz 100 130";
        QTest::newRow("one stretch") << "abnormal 0 210, diffuse_slowing 10 200, slow_posterior_rhythm 20 90"
                                     << "diffuse_slowing 0 210 [abnormal slow_posterior_rhythm]";
        QTest::newRow("slowing now and then")
            << "abnormal 0 210, diffuse_slowing 0 110, slow_posterior_rhythm 0 50, diffuse_slowing 150 220"
            << "abnormal 0 220 [diffuse_slowing slow_posterior_rhythm diffuse_slowing]";
        QTest::newRow("two stretches") << "abnormal 0 100, diffuse_slowing 90 200"
                                       << "abnormal 0 100, diffuse_slowing 90 200";
        QTest::newRow("burst-suppression") << "abnormal 0 100, burst_suppression 2 97"
                                           << "burst_suppression 0 100 [abnormal]";
        QTest::newRow("brief suppression") << "abnormal 0 600, suppression 50 70"
                                           << "abnormal 0 600, suppression 50 70";
        QTest::newRow("a focus is another thing") << "abnormal 0 100, focal_slowing 0 100, spike 5 5.1"
                                                  << "abnormal 0 100, focal_slowing 0 100, spike 5 5.1";
    }

    void foldsByTheTable() {
        QFETCH(QString, found);
        QFETCH(QString, rows);
        QCOMPARE(rowsOf(reconcile(planted(found))), rows);
    }

    void oneRowHasBothReasons() {
        const auto results = planted("abnormal 0 100, diffuse_slowing 0 100");
        QCOMPARE(reconcile(results).rows.at(0).shown().reason,
                 "why diffuse_slowing\nAbnormal background: why abnormal");
        const QString text = describeResult(results[0]).join('\n');
        VERIFY_CONTAINS(text, "1 finding, and 1 under Diffuse slowing");
        VERIFY_CONTAINS(text, "why abnormal");
    }

    void aSeizureThatFallsGivesBackItsSpikes() {
        auto results = planted("sz 10 40, spike 12 12.1");
        const QString apart = "sz 10 40, spike 12 12.1";
        const auto rowsAfter = [&](int index, Verdict verdict, const QString& label) {
            const std::vector decisions{decided(results[0], index, verdict, label)};
            return rowsOf(reconcile(results, {.decisions = decisions}));
        };
        QCOMPARE(rowsAfter(0, Verdict::Rejected, {}), apart);
        QCOMPARE(rowsAfter(0, Verdict::Accepted, "artefact"), apart);
        QCOMPARE(rowsAfter(0, Verdict::Accepted, "sz_foc"), "sz 10 40 [spike]");
        QCOMPARE(rowsAfter(1, Verdict::Accepted, {}), "sz 10 40 [spike]");
        results[0].findings[0].confidence = 0.6;
        QCOMPARE(rowsOf(reconcile(results, {.sensitivity = 0.3})), "spike 12 12.1");
    }

    void aRejectionHidesNothingThatStands() {
        const auto results = planted("diffuse_slowing 0 100, abnormal 10 110");
        std::vector decisions{decided(results[0], 0, Verdict::Rejected),
                              decided(results[0], 1, Verdict::Accepted)};
        QCOMPARE(rowsOf(reconcile(results, {.decisions = decisions})), "abnormal 10 110 [diffuse_slowing]");
        decisions[1].verdict = Verdict::Rejected;
        QCOMPARE(rowsOf(reconcile(results, {.decisions = decisions})), "diffuse_slowing 0 110 [abnormal]");
    }

    void groupsAndRatesLeaveOutTheSeizure() {
        std::vector<Finding> spikes{dischargeAt(10, "F8", -90), dischargeAt(20, "F8", -90)};
        for (int second = 62; second < 88; ++second)
            spikes.push_back(dischargeAt(second, "C3", 90));
        spikes.push_back(dischargeAt(100, "F8", -90));
        assignSpikeGroups(spikes, 0.5);
        std::vector results{resultOf("seizure", {{"sz", {60, 30}, 0.9, {}, {}}}), resultOf("spike", spikes)};
        results[1].tracks = {{"spike", 1, 1, true, 0, std::vector<float>(120)},
                             {spikeDensityTrack, 60, 1, false, 0, {2, 27}}};

        const Reconciled reconciled = reconcile(results);
        QCOMPARE(foldedText(reconciled.rows.at(2), Folding::Part), "Spikes (26)");
        QCOMPARE(reconciled.interictal->track(spikeDensityTrack)->values, (std::vector<float>{2, 1}));
        const QJsonObject summary = interictalSummary(*reconciled.interictal);
        QCOMPARE(summary["count"].toInt(), 3);
        QCOMPARE(summary["per_minute"].toDouble(), 2.0);
        QCOMPARE(summary["groups"].toArray().size(), 1);
        QCOMPARE(reconciled.rows.back().shown().details["group"].toString(), "F8");
        QCOMPARE(reconcile(std::span(std::as_const(results)).last(1)).rows.size(), spikes.size());
    }

    void everyFindingIsListedOnceAndNoSeizureIsFolded() {
        Random random(5);
        const std::vector<FindingType> types = findingTypes();
        std::vector<Finding> findings;
        for (int index = 0; index < 20000; ++index) {
            const QString& type = types[random.below(int(types.size()))].type;
            findings.push_back(
                {type,
                 {double(random.below(200000)), type == "spike" ? 0.1 : 10.0 + random.below(200)},
                 0.8,
                 {},
                 {}});
        }
        const std::vector results{resultOf("planted", findings)};
        QSet<const Finding*> seen;
        int count = 0;
        for (const FindingRow& row : reconcile(results, {.withOnRequest = true}).rows) {
            seen.insert(row.finding);
            count += 1 + int(row.folded.size());
            for (const ListedFinding& folded : row.folded) {
                QVERIFY(folded.finding->type != "sz" && folded.finding->span.touches(row.shown().span));
                seen.insert(folded.finding);
            }
        }
        QCOMPARE(count, 20000);
        QCOMPARE(seen.size(), 20000);
    }
};

NASION_TEST(ReconcileTest)
#include "reconcile_test.moc"
