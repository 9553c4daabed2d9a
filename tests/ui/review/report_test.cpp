#include "core/base/files.h"
#include "core/study/simulated_files.h"
#include "tests/support/program.h"
#include "tests/ui/review/review_bench.h"
#include "ui/review/conclusion_dialog.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QStandardPaths>
#include <QTemporaryDir>

using namespace nasion;

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void holdsTheReviewWithItsTextUnchanged() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        bench.plant();
        bench.review.decide({&bench.findings.all().back(), 1}, Verdict::Accepted);
        bench.review.decide({&bench.findings.all().front(), 1}, Verdict::Rejected);
        bench.review.addMark({{4, 1}, "<img src=x> &amp; %1"});
        bench.workspace.actions["file.impression"]->trigger();
        auto& impression = bench.child<QPlainTextEdit>("impression");
        QTest::keyClicks(&impression, "One <b>focal</b> seizure.");
        QCOMPARE(bench.review.undoStack().count(), 4);
        bench.child<QCheckBox>("reviewComplete").click();
        const QString path = bench.folder.filePath("report.pdf");
        dynamic_cast<ConclusionDialog&>(*impression.window()).saveReport(path);
        QVERIFY(readFile(path, 1 << 26).startsWith("%PDF"));

        const QString reader = QStandardPaths::findExecutable("pdftotext");
        if (reader.isEmpty())
            QSKIP("needs pdftotext to read the report back");
        const QString text = test::runProgram(reader, {"-layout", path, "-"}).output.simplified();
        for (const char* part :
             {"One <b>focal</b> seizure.", "<img src=x> &amp; %1", "Review completed by", "Eyes closed",
              "not analysed, because it is too short", "Seizure at 00:00:30.0", "Double banana", "Version v1",
              "not a medical device", "Posterior dominant frequency", "Coverage (%)"})
            VERIFY_CONTAINS(text, part);
        const qsizetype unreviewed = text.indexOf("Unreviewed findings");
        QVERIFY(text.indexOf("3 Hz rhythm <i>") < unreviewed && text.indexOf("Pointed too") > unreviewed);
        QVERIFY(!text.contains("Pointed, at F8") && !text.contains("Doubtful"));
    }

    void printsThePosteriorRhythmOnce() {
        const QString reader = QStandardPaths::findExecutable("pdftotext");
        if (reader.isEmpty())
            QSKIP("needs pdftotext to read the report back");
        const QTemporaryDir folder;
        const QString recording = folder.filePath("rest.edf");
        writeSimulation(simulate({.seconds = 40, .scenes = std::vector<Scene>()}), recording);
        QCOMPARE(test::runCli({"report", recording, "--out", folder.filePath("rest.pdf")}).status, 0);
        const QString text = test::runProgram(reader, {folder.filePath("rest.pdf"), "-"}).output.simplified();
        const double hz = test::runCli({"spectra", recording, "--json"})
                              .json()
                              .value("posterior_dominant_hz")["both"]
                              .toDouble();
        VERIFY_CONTAINS(text, QString("Posterior dominant frequency: %1 Hz").arg(hz, 0, 'f', 1));
        QVERIFY(!text.contains("Posterior rhythm:"));
    }
};

NASION_TEST(ReportTest)
#include "report_test.moc"
