#include "core/review/reviewed_recording.h"
#include "tests/support/program.h"
#include "tests/support/test.h"
#include "tests/ui/walks/walker.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QStandardPaths>

using namespace nasion;

class NeurologistTest : public QObject {
    Q_OBJECT

private slots:
    void stepsThroughTheFindingsConcludesAndPrints() {
        REQUIRE_CORPUS();
        test::Walker user;
        const QString path = user.openFromCorpus("discharges/sampleInput.edf");
        const FindingList& findings = user.document().findings();
        QVERIFY(findings.all().size() >= 3);
        user.photograph("neurologist_opened");

        user.press(Qt::Key_N);
        for (const Qt::Key verdict : {Qt::Key_A, Qt::Key_R, Qt::Key_A}) {
            QVERIFY(findings.current());
            QVERIFY(user.traces().page().span.contains((*findings.current())->span.onsetSeconds));
            user.press(verdict);
        }
        user.photograph("neurologist_decided");

        const QString words = "Sharp waves in wakefulness.";
        user.press(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
        auto& impression = user.find<QPlainTextEdit>("impression");
        user.type(impression, words);
        user.clickButton("reviewComplete");

        const QString printed = user.folder.filePath("printed.pdf");
        user.onNextDialog([&](QWidget& dialog) {
            user.type(*dialog.findChild<QLineEdit*>("filename"), printed);
            user.photograph("neurologist_printing");
            user.clickButton("Print", &dialog);
        });
        user.clickButton("Print…", impression.window());
        user.press(Qt::Key_W, Qt::ControlModifier);

        const Review review = openReviewed(path).review;
        QCOMPARE(review.status(), ReviewStatus::Complete);
        QCOMPARE(review.decisions.size(), 3U);
        QCOMPARE(reviewEvents(review).size(), 2U);
        const QString reader = QStandardPaths::findExecutable("pdftotext");
        if (reader.isEmpty())
            QSKIP("needs pdftotext to read the report back");
        const QString text = test::runProgram(reader, {printed, "-"}).output.simplified();
        VERIFY_CONTAINS(text, words);
        VERIFY_CONTAINS(text, "Review completed by");
    }
};

NASION_TEST(NeurologistTest)
#include "neurologist_test.moc"
