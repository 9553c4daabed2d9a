#include "core/base/files.h"
#include "core/review/reviewed_recording.h"
#include "core/review/vocabulary.h"
#include "tests/ui/review/review_bench.h"
#include "ui/review/annotation_exchange.h"
#include "ui/review/label_vocabulary.h"

#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QTableView>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

using namespace nasion;

class MarkingTest : public QObject {
    Q_OBJECT

    static QPoint pointAt(const test::ReviewBench& bench, double seconds, int row = 0) {
        const PageGeometry& geometry = bench.traces.pageGeometry();
        return QPointF(geometry.xOf(seconds), geometry.rows.at(row).baselineY).toPoint();
    }

    static void drag(test::ReviewBench& bench, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mousePress(&bench.traces, Qt::LeftButton, modifiers, from);
        QTest::mouseRelease(&bench.traces, Qt::LeftButton, modifiers, to);
    }

private slots:
    void marksMovesCommentsAndUndoes() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        const std::vector<Mark>& marks = bench.review.content().marks;
        drag(bench, pointAt(bench, 2, 1), pointAt(bench, 3, 2), Qt::ShiftModifier);
        bench.press(Qt::Key_2);
        QCOMPARE(marks.size(), 1U);
        QCOMPARE(marks[0].label, "spike");
        QCOMPARE(marks[0].channels, QStringList({"F7-T7", "T7-P7"}));
        QVERIFY(!marks[0].author.isEmpty() && QDateTime::fromString(marks[0].time, Qt::ISODate).isValid());

        drag(bench, pointAt(bench, 2.5, 1), pointAt(bench, 4.5, 1));
        drag(bench, pointAt(bench, 5, 1), pointAt(bench, 6, 1));
        COMPARE_NEAR(marks[0].span.onsetSeconds, 4, 0.03);
        COMPARE_NEAR(marks[0].span.durationSeconds, 2, 0.03);
        bench.press(Qt::Key_5);
        bench.press(Qt::Key_F2);
        QTest::keyClicks(bench.window.focusWidget(), "a run, 2 Hz");
        bench.driver.photograph("marks");
        bench.press(Qt::Key_Return);
        QCOMPARE(marks[0].fullText(), "slowing: a run, 2 Hz");

        QTest::mouseClick(&bench.traces, Qt::LeftButton, {}, pointAt(bench, 5, 1));
        bench.press(Qt::Key_6);
        QVERIFY(marks.size() == 2 && marks[1].span.empty());
        bench.press(Qt::Key_Delete);
        QTRY_COMPARE_WITH_TIMEOUT(bench.child<QLabel>("saveStatus").text(), "Saved", bench.patience);
        const Review done = bench.review.content();
        QVERIFY(openReviewed(bench.path()).review == done && done.marks.size() == 1);

        for (int step = 0; step < 7; ++step)
            bench.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(bench.review.flush() && openReviewed(bench.path()).review == Review());
        for (int step = 0; step < 7; ++step)
            bench.press(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(bench.review.content() == done);
    }

    void aBadChannelReachesTheDocumentAndComesBack() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        QTest::mouseClick(&bench.traces, Qt::RightButton, {}, {20, pointAt(bench, 0).y()});
        QWidget* menu = QApplication::activePopupWidget();
        QVERIFY(menu);
        VERIFY_CONTAINS(menu->actions().at(0)->text(), "Fp1");
        menu->actions().at(0)->trigger();
        menu->close();
        QVERIFY(bench.workspace.document.recording()->channels[0].bad);
        QVERIFY(bench.open());
        QVERIFY(bench.workspace.document.recording()->channels[0].bad);
    }

    void theUsersOwnLabelGetsItsKey() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        bench.child<LabelVocabulary>().setLabels({"wicket", "spike"});
        QCOMPARE(loadVocabulary(), QStringList({"wicket", "spike"}));
        bench.workspace.document.viewport().setCursor(2);
        bench.press(Qt::Key_1);
        saveVocabulary(standardVocabulary());
        QCOMPARE(bench.review.content().marks.at(0).label, "wicket");
    }

    void anotherPersonsEditsArriveAndSurviveUndo() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        bench.review.addMark({{2, 1}, "mine"});
        const ReviewEdit theirs = importEdit({}, {{{5, 1}, "theirs"}}, "other");
        ReviewStore(*bench.workspace.document.recording()).save({&theirs, 1});
        QTRY_COMPARE_WITH_TIMEOUT(bench.review.content().marks.size(), 2U, bench.patience);
        bench.review.undoStack().undo();
        QVERIFY(bench.review.flush());
        QCOMPARE(openReviewed(bench.path()).review.marks.at(0).label, "theirs");
    }

    void workIsKeptThroughAFullDisk() {
#ifdef Q_OS_UNIX
        test::ReviewBench bench;
        QVERIFY(bench.open());
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{1000, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        bench.review.addMark({{2, 1}, QString(2000, 'x')});
        const bool saved = bench.review.flush();
        const QString shown = bench.window.notice() + bench.child<QLabel>("saveStatus").text();
        bench.workspace.document.close();
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(!saved);
        VERIFY_CONTAINS(shown, "Your work is not saved");
        VERIFY_CONTAINS(shown, "Not saved");
        QTRY_COMPARE_WITH_TIMEOUT(openReviewed(bench.path()).review.marks.size(), 1U, bench.patience);
#else
        QSKIP("needs a POSIX limit on the size of files");
#endif
    }

    void listsSearchesAndSortsAHundredThousand() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        std::vector<Event> events;
        events.reserve(100'000);
        for (int index = 0; index < 100'000; ++index)
            events.push_back({{index * 0.0005, index % 7 * 0.01}, index % 1000 == 0 ? "sz" : "blink"});
        QCOMPARE(bench.review.importEvents(events), 100'000);
        auto& table = bench.child<QTableView>("marks");
        bench.window.reviewPage().showPanel(table.parentWidget());
        const QAbstractItemModel& model = *table.model();
        QCOMPARE(model.rowCount(), 100'001);
        table.sortByColumn(1, Qt::DescendingOrder);
        QCOMPARE(model.index(99, 1).data(), "Seizure");
        QCOMPARE(model.index(100, 1).data(), "Eyes closed");
        bench.child<QLineEdit>("markSearch").setText("seiz");
        QCOMPARE(model.rowCount(), 100);
        table.selectAll();
        bench.press(Qt::Key_Delete);
        QCOMPARE(bench.review.content().marks.size(), 99'900U);
    }

    void importsAndExportsInTheBackground() {
        test::ReviewBench bench;
        QVERIFY(bench.open());
        AnnotationExchange exchange(bench.workspace, bench.window);
        writeFileAtomically(bench.folder.filePath("in.csv"), "start;end;label\n12,5;14;spike\n");
        exchange.importFile(bench.folder.filePath("in.csv"));
        QTRY_VERIFY_WITH_TIMEOUT(bench.window.notice().contains("Marks added: 1"), bench.patience);
        exchange.exportRecordingTo(bench.folder.filePath("clip.edf"), {TimeSpan{10, 5}, true});
        QTRY_VERIFY_WITH_TIMEOUT(bench.window.notice().contains("clip.edf"), bench.patience);
        const Recording clip = openReviewed(bench.folder.filePath("clip.edf")).recording;
        QVERIFY(clip.annotations.size() == 1 && clip.annotations[0].span == (TimeSpan{2.5, 1.5}));
    }
};

NASION_TEST(MarkingTest)
#include "marking_test.moc"
