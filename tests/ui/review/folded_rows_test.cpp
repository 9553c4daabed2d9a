#include "tests/support/program.h"
#include "tests/ui/review/review_bench.h"
#include "ui/report/write_report.h"
#include "ui/review/findings/findings_tree.h"
#include "ui/som/listed_spikes.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QSlider>
#include <QStandardPaths>

using namespace nasion;

class FoldedRowsTest : public QObject {
    Q_OBJECT

    /// A spike, a seizure with two more, and a stretch that two analyses call slow.
    static void plantFolded(test::ReviewBench& bench) {
        std::vector<SharedResult> results;
        const auto add = [&](const QString& id, std::vector<Finding> findings) {
            AnalysisResult result;
            result.info = {id, id, "v1"};
            result.state = AnalysisState::Complete;
            result.findings = std::move(findings);
            results.push_back(std::make_shared<const AnalysisResult>(std::move(result)));
        };
        add("seizure", {{"sz", {10, 15}, 0.6, {}, "A rhythm"}});
        add("spike", {{"spike", {3, 0.08}, 0.9, {"F8"}, "Between seizures"},
                      {"spike", {12, 0.08}, 0.9, {"F8"}, "First within"},
                      {"spike", {14, 0.08}, 0.9, {"F8"}, "Second within"}});
        add("abnormal", {{"abnormal", {30, 30}, 0.9, {}, "Says the model"}});
        add("background", {{"diffuse_slowing", {33, 27}, 0.9, {}, "Say the rules"}});
        bench.findings.setResults(results);
    }

    static QString progressOf(test::ReviewBench& bench) {
        return bench.child<QLabel>("reviewProgress").text();
    }
    static QString reasonOf(test::ReviewBench& bench) { return bench.child<QLabel>("findingReason").text(); }

private slots:
    void theKeysGoFromRowToRow() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        const QAbstractItemModelTester tester(bench.child<FindingsTree>().model());
        plantFolded(bench);
        QCOMPARE(progressOf(bench), "0 of 3 reviewed");
        QCOMPARE(listedSpikes(bench.workspace.document).size(), 1U);
        bench.press(Qt::Key_N);
        bench.press(Qt::Key_N);
        QCOMPARE(reasonOf(bench), "A rhythm\nWithin it: Spikes (2)");
        bench.press(Qt::Key_N);
        QCOMPARE(reasonOf(bench), "Say the rules\nAbnormal background: Says the model");
        QCOMPARE(bench.findings.indicesIn({31, 1}), std::vector{2});

        bench.press(Qt::Key_R);
        QCOMPARE(bench.review.content().decisions.size(), 2U);
        QCOMPARE(progressOf(bench), "1 of 3 reviewed");
        bench.review.undoStack().undo();
        QVERIFY(bench.review.content().decisions.empty());
    }

    void aFoldedSpikeIsReachedAndItsDecisionSurvives() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        plantFolded(bench);
        auto& tree = bench.child<FindingsTree>();
        const auto& model = dynamic_cast<const FindingsModel&>(*tree.model());
        const QModelIndex seizure = model.indexOfFinding(1);
        QVERIFY(!tree.isExpanded(seizure));
        const QRect row = tree.visualRect(seizure);
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, {row.center().x(), row.bottom() - 5});
        QVERIFY(tree.isExpanded(seizure));
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                          tree.visualRect(model.index(0, 0, seizure)).center());
        QCOMPARE(reasonOf(bench), "First within");
        bench.press(Qt::Key_A);
        QCOMPARE(reasonOf(bench), "Second within");
        QVERIFY(bench.settle());
        bench.driver.photograph("folded_spikes");
        bench.press(Qt::Key_N);
        QCOMPARE(bench.findings.currentIndex(), 2);

        QVERIFY(bench.open());
        plantFolded(bench);
        QCOMPARE(progressOf(bench), "0 of 3 reviewed");
        QVERIFY(model.decisionAt(model.index(0, 0, model.indexOfFinding(1))));
        QVERIFY(model.match(model.index(0, 0), Qt::DisplayRole, "Accepted, not listed").isEmpty());
        QCOMPARE(reviewEvents(bench.review.content()).at(0).span.onsetSeconds, 12.0);
    }

    void aSeizureThatGoesBringsItsSpikesBack() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        plantFolded(bench);
        bench.findings.choose(1);
        bench.press(Qt::Key_R);
        QCOMPARE(progressOf(bench), "1 of 5 reviewed");
        QCOMPARE(reasonOf(bench), "First within");
        QCOMPARE(listedSpikes(bench.workspace.document).size(), 3U);
        QVERIFY(bench.open());
        plantFolded(bench);
        QCOMPARE(progressOf(bench), "1 of 5 reviewed");
        bench.review.decide(std::vector{bench.findings.all()[1]}, std::nullopt);
        QCOMPARE(progressOf(bench), "0 of 3 reviewed");
        bench.child<QSlider>("findingSensitivity").setValue(5);
        QCOMPARE(progressOf(bench), "0 of 4 reviewed");
    }

    void anEarlierDecisionOnOneOfTwoStands() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        plantFolded(bench);
        bench.review.decide(std::vector{bench.findings.foldedUnder(2)[0]}, Verdict::Accepted);
        bench.findings.choose(2);
        bench.press(Qt::Key_R);
        QCOMPARE(reviewEvents(bench.review.content()).at(0).label, "abnormal");
        QCOMPARE(bench.findings.all().at(2)->type, "abnormal");
    }

    void theStateComesFirstAndAWithheldModelIsNoFailure() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        const auto resultOf = [](const QString& id, const QString& headline, const QString& whyWithheld) {
            AnalysisResult result;
            result.info = {id, id, "v1"};
            result.state = whyWithheld.isEmpty() ? AnalysisState::Complete : AnalysisState::NotAnalysed;
            result.headline = headline;
            result.whyNot = whyWithheld;
            result.withheld = !whyWithheld.isEmpty();
            return std::make_shared<const AnalysisResult>(std::move(result));
        };
        const auto& nodes = dynamic_cast<const FindingsModel&>(*bench.child<FindingsTree>().model()).nodes();
        bench.findings.setResults({resultOf("seizure", {}, {}),
                                   resultOf("abnormal", {}, "the patient is asleep"),
                                   resultOf("sleep", "Asleep 9 min", {})});
        QCOMPARE(nodes.at(0).status, "Asleep 9 min");
        QCOMPARE(nodes.at(1).status, "Not judged, because the patient is asleep.");
        QCOMPARE(nodes.at(1).kind, FindingsNode::Kind::Withheld);
        QCOMPARE(progressOf(bench), "Only partly analysed");

        bench.findings.setResults(
            {resultOf("seizure", {}, "it is a newborn"), resultOf("abnormal", {}, "it is a newborn")});
        QCOMPARE(nodes.size(), 1U);
        QCOMPARE(nodes.at(0).kind, FindingsNode::Kind::Warning);
    }

    void theReportSaysEachThingOnce() {
        const QString reader = QStandardPaths::findExecutable("pdftotext");
        if (reader.isEmpty())
            QSKIP("needs pdftotext to read the report back");
        test::ReviewBench bench;
        QVERIFY(bench.open());
        plantFolded(bench);
        const auto reportText = [&] {
            const QString path = bench.folder.filePath("report.pdf");
            const Document& document = bench.workspace.document;
            writeReport(path, {*document.recording(), bench.review.content(), bench.findings.results(),
                               document.viewport().settings()});
            return test::runProgram(reader, {"-layout", path, "-"}).output.simplified();
        };
        const QString before = reportText();
        VERIFY_CONTAINS(before, "Raised within it: Spikes (2)");
        VERIFY_CONTAINS(before, "Say the rules Abnormal background: Says the model");
        QVERIFY(!before.contains("First within") && before.count("Says the model") == 1);

        bench.review.decide(std::vector{bench.findings.foldedUnder(1)[0]}, Verdict::Accepted);
        bench.review.decide(decidedTogether(bench.workspace, 2), Verdict::Accepted);
        const QString after = reportText();
        QVERIFY(after.contains("First within") &&
                after.indexOf("First within") < after.indexOf("Unreviewed findings"));
        QVERIFY(after.contains("Diffuse slowing at") && !after.contains("Abnormal background at"));
        QVERIFY(after.count("Says the model") == 1 && !after.contains("were rejected"));
    }
};

NASION_TEST(FoldedRowsTest)
#include "folded_rows_test.moc"
