#include "core/base/files.h"
#include "core/recording/open_recording.h"
#include "tests/support/test.h"
#include "tests/ui/walks/walker.h"

#include <QLineEdit>

using namespace nasion;

class TechnicianTest : public QObject {
    Q_OBJECT

private slots:
    void annotatesUndoesImportsAndExportsAnAnonymousClip() {
        REQUIRE_CORPUS();
        test::Walker user;
        const QString path = user.openFromCorpus("background/M01_EC.edf");
        const QByteArray original = readFile(path, 1 << 26);
        const std::vector<Mark>& marks = user.window.workspace().review.content().marks;
        const auto at = [&](double seconds) {
            const PageGeometry& geometry = user.traces().pageGeometry();
            return QPointF(geometry.xOf(seconds), geometry.area.center().y());
        };

        user.drag(at(1), at(2));
        user.press(Qt::Key_5);
        user.press(Qt::Key_F2);
        QTest::keyClicks(user.window.focusWidget(), "Surname turned over");
        user.press(Qt::Key_Return);
        user.drag(at(4), at(5));
        user.press(Qt::Key_2);
        QCOMPARE(marks.size(), 2U);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(marks.size(), 1U);
        QCOMPARE(marks[0].fullText(), "slowing: Surname turned over");

        // As a spreadsheet saves it in Brazil.
        const QString sheet = user.folder.filePath("notes.csv");
        writeFileAtomically(
            sheet, "\xEF\xBB\xBFonset;duration;label\r\n3,5;1,25;eyes closed\r\n40;2;Surname coughs\r\n");
        user.willChooseFile(sheet);
        user.press(Qt::Key_I, Qt::ControlModifier);
        VERIFY_CONTAINS(user.window.notice(), "Marks added: 2");
        QCOMPARE(marks.at(1).span, (TimeSpan{3.5, 1.25}));
        user.photograph("technician_imported");

        const QString clipPath = user.folder.filePath("clip.edf");
        user.onNextDialog([&](QWidget& dialog) {
            const auto times = dialog.findChildren<QLineEdit*>();
            user.type(*times.at(0), "0:01");
            user.type(*times.at(1), "0:45");
            user.clickButton("anonymize", &dialog);
            user.photograph("technician_exporting");
            user.willChooseFile(clipPath);
            user.clickButton("Export…", &dialog);
        });
        user.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);

        const Recording clip = openRecording(clipPath);
        QCOMPARE(clip.durationSeconds(), 44.0);
        QCOMPARE(clip.annotations.size(), 3U);
        COMPARE_NEAR(clip.annotations[1].span.onsetSeconds, 2.5, 1e-3);
        QVERIFY(!readFile(clipPath, 1 << 26).contains("Surname"));
        QVERIFY(readFile(path, 1 << 26) == original);
    }
};

NASION_TEST(TechnicianTest)
#include "technician_test.moc"
