#include "tests/ui/review/review_bench.h"
#include "ui/review/findings/findings_tree.h"

#include <QAbstractItemModelTester>
#include <QDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QTextBrowser>

using namespace nasion;

class FindingsPanelTest : public QObject {
    Q_OBJECT

private slots:
    void decidesFromTheKeyboard() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        QAbstractItemModel* model = bench.child<FindingsTree>().model();
        const QAbstractItemModelTester tester(model);
        bench.plant();
        const QLabel& progress = bench.child<QLabel>("reviewProgress");
        QCOMPARE(progress.text(), "0 of 3 reviewed");
        VERIFY_CONTAINS(model->index(0, 0).data().toString(), "Not analysed, because it is too short");

        bench.press(Qt::Key_N);
        QCOMPARE(bench.child<QLabel>("findingReason").text(), "Pointed, at F8");
        bench.press(Qt::Key_R);
        bench.press(Qt::Key_L);
        QVERIFY(QApplication::activePopupWidget());
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_6);
        QVERIFY(bench.workspace.document.viewport().page().contains(30));
        QVERIFY(bench.settle());
        bench.driver.photograph("findings");
        QTest::mouseClick(&bench.child<QPushButton>("showModelCard"), Qt::LeftButton);
        QDialog& card = bench.child<QDialog>("modelCard");
        VERIFY_CONTAINS(card.findChild<QTextBrowser*>()->toPlainText(), "A <b>card</b>");
        card.close();
        QTest::mouseClick(&bench.child<QPushButton>("acceptFinding"), Qt::LeftButton);
        QCOMPARE(progress.text(), "3 of 3 reviewed");
        const std::vector<Event> accepted = reviewEvents(bench.review.content());
        QCOMPARE(accepted.size(), 2U);
        QCOMPARE(accepted[0].label + accepted[1].label, "blinksz");

        bench.review.undoStack().undo();
        QCOMPARE(progress.text(), "2 of 3 reviewed");
        bench.child<QSlider>("findingSensitivity").setValue(20);
        QCOMPARE(progress.text(), "2 of 4 reviewed");
    }

    void decisionsOutliveTheModelAndTheSession() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        bench.plant();
        bench.review.decide(bench.findings.all(), Verdict::Accepted);
        QCOMPARE(bench.review.undoStack().count(), 1);
        QVERIFY(bench.open());
        QCOMPARE(bench.child<QLabel>("reviewProgress").text(), "Not analysed");
        const QAbstractItemModel* model = bench.child<FindingsTree>().model();
        QCOMPARE(model->match(model->index(0, 0), Qt::DisplayRole, "Accepted, not listed now\n3").size(), 1);

        bench.plant(0.03);
        QCOMPARE(bench.child<QLabel>("reviewProgress").text(), "3 of 3 reviewed");
        bench.review.decide({&bench.findings.all().back(), 1}, Verdict::Rejected);
        QCOMPARE(bench.review.content().decisions.size(), 3U);
        QCOMPARE(reviewEvents(bench.review.content()).size(), 2U);
    }

    void nothingOutOfSightIsDecided() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        bench.plant();
        bench.press(Qt::Key_N);
        bench.press(Qt::Key_End);
        bench.press(Qt::Key_A);
        QVERIFY(bench.review.content().decisions.empty());
        QVERIFY(bench.workspace.document.viewport().page().contains(3));
    }
};

NASION_TEST(FindingsPanelTest)
#include "findings_panel_test.moc"
