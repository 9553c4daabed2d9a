#include "core/analysis/decisions.h"
#include "tests/support/test.h"

using namespace nasion;

class DecisionsTest : public QObject {
    Q_OBJECT

    /// For each of the new findings, "y" when the decision on the old one holds for it.
    static QString carriedOver(const Finding& old, Verdict verdict, std::vector<Finding> findings) {
        const Decision decision = decisionOn(old, {}, verdict, {}, "a");
        AnalysisResult result;
        result.findings = std::move(findings);
        const DecisionIndex index({&decision, 1}, std::array<const AnalysisResult*, 1>{&result});
        QString answers;
        for (const Finding& finding : result.findings)
            answers += index.of(finding) ? 'y' : 'n';
        return answers;
    }

    static Finding at(const QString& type, TimeSpan span, const QString& channel = "F8") {
        return {type, span, 0.9, {channel}, {}};
    }

private slots:
    void surviveAModelThatMovesTheFinding() {
        QCOMPARE(carriedOver(at("sz", {60, 40}), Verdict::Rejected,
                             {at("sz", {10, 20}), at("sz", {57, 45}, "T7"), at("abnormal", {60, 40})}),
                 "nyn");
        QCOMPARE(carriedOver(at("spike", {5, 0.07}), Verdict::Accepted,
                             {at("spike", {5.03, 0.05}, "F8-T8"), at("spike", {5, 0.07}, "O1"),
                              at("spike", {5.3, 0.07})}),
                 "ynn");
    }

    void aRejectionHidesNoLongerFinding() {
        QCOMPARE(carriedOver(at("sz", {60, 10}), Verdict::Rejected, {at("sz", {55, 120})}), "n");
        QCOMPARE(carriedOver(at("sz", {60, 10}), Verdict::Accepted, {at("sz", {55, 120})}), "y");
    }

    void neighboursAreDecidedApart() {
        const Finding first = at("abnormal", {0, 20});
        QCOMPARE(carriedOver(first, Verdict::Accepted, {first, at("abnormal", {2, 20})}), "yn");
    }
};

NASION_TEST(DecisionsTest)
#include "decisions_test.moc"
