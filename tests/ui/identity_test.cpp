#include "tests/support/edf_builder.h"
#include "tests/support/test.h"
#include "tests/ui/window_driver.h"
#include "ui/common/identity.h"
#include "ui/common/preferences.h"

#include <QFile>
#include <QLabel>

using namespace nasion;

class IdentityTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        changePreferences([](Preferences& chosen) { chosen.hideIdentity = false; });
    }

    void messagesLoseTheirPathsAndKeepTheirCause() {
        const QString saved = "Saved /ward 3/Surname, A. report.pdf.";
        QCOMPARE(withoutHiddenPaths(saved), saved);
        changePreferences([](Preferences& chosen) { chosen.hideIdentity = true; });
        QCOMPARE(withoutHiddenPaths(saved), "Saved (hidden).");
        QCOMPARE(withoutHiddenPaths("A. Surname.EDF: it is not an EDF file"),
                 "(hidden): it is not an EDF file");
        QCOMPARE(withoutHiddenPaths("/ward/Surname: it is a folder"), "(hidden): it is a folder");
        QCOMPARE(withoutHiddenPaths("7 µV/mm and 30 mm/s"), "7 µV/mm and 30 mm/s");
    }

    void theWindowShowsNoNameOnceItIsHidden() {
        test::WindowDriver driver;
        test::EdfBuilder file;
        file.patient = "X X X Surname";
        const QString path = file.write(driver.folder.filePath("Surname.edf"));
        const auto shownText = [&] {
            QString text = driver.window.windowTitle();
            for (const QLabel* label : driver.window.findChildren<QLabel*>())
                text += label->isVisible() ? label->text() + label->toolTip() : QString();
            return text;
        };
        driver.open(path);
        driver.press(Qt::Key_I);
        VERIFY_CONTAINS(shownText(), "Surname");
        driver.press(Qt::Key_H, Qt::ControlModifier);
        QVERIFY(QFile::remove(path));
        driver.open(path);
        VERIFY_CONTAINS(driver.window.notice(), "(hidden)");
        QVERIFY2(!shownText().contains("Surname"), qPrintable(shownText()));
    }
};

NASION_TEST(IdentityTest)
#include "identity_test.moc"
