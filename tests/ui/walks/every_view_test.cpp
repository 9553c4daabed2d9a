#include "core/base/tr.h"
#include "core/engine/language.h"
#include "tests/support/test.h"
#include "tests/ui/walks/walker.h"
#include "ui/common/preferences.h"

#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QScrollArea>
#include <QSpinBox>
#include <QTabBar>
#include <QTabWidget>

using namespace nasion;

/// Visits each view, tab and dialog on the smallest screen that Nasion is made for.
class EveryViewTest : public QObject {
    Q_OBJECT

    QStringList m_faults;

    static QString nameOf(QWidget& widget) {
        const QAccessibleInterface* access = QAccessible::queryAccessibleInterface(&widget);
        return access ? access->text(QAccessible::Name) : QString();
    }

    static bool needsName(const QWidget& widget) {
        const QWidget* parent = widget.parentWidget();
        const bool isPartOfAControl = qobject_cast<const QComboBox*>(parent) ||
                                      parent->inherits("QAbstractSpinBox") || widget.focusProxy();
        const bool onlyHoldsOthers =
            qobject_cast<const QScrollArea*>(&widget) || qobject_cast<const QTabBar*>(&widget);
        return (widget.focusPolicy() & Qt::TabFocus) && !isPartOfAControl && !onlyHoldsOthers;
    }

    static bool isClipped(const QWidget& widget) {

        if (const auto* label = qobject_cast<const QLabel*>(&widget); label && label->wordWrap())
            return label->heightForWidth(label->width()) > label->height();
        const bool holdsText =
            qobject_cast<const QLabel*>(&widget) || qobject_cast<const QAbstractButton*>(&widget);
        return holdsText && widget.minimumSizeHint().width() > widget.width();
    }

    void inspect(test::Walker& user, QWidget& window, const QString& place) {
        user.photograph(QTest::currentDataTag() + ('_' + place));
        if (window.width() > 1366 || window.height() > 768)
            m_faults << place + " is larger than the screen";
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (!widget->isVisible() || widget->window() != &window)
                continue;
            const QString what =
                QString("%1: %2 %3 \"%4\" ")
                    .arg(place, widget->metaObject()->className(), widget->objectName(), nameOf(*widget));
            if (needsName(*widget) && nameOf(*widget).isEmpty())
                m_faults << what + "has no name";
            if (isClipped(*widget))
                m_faults << what + "is clipped";
        }
    }

    /// Tab must come back to where it began, and never be kept by a table or a text.
    void checkTabOrder(test::Walker& user, const QString& place) {
        user.press(Qt::Key_Tab);
        const QWidget* first = QApplication::focusWidget();
        for (int step = 0; step < 100 && QApplication::focusWidget(); ++step) {
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
            if (step > 0 && QApplication::focusWidget() == first)
                return;
        }
        m_faults << place + " keeps the Tab key";
    }

    void visitView(test::Walker& user, const QString& view) {
        user.window.workspace().showView(view);
        user.settle();
        if (view == "lab") {
            inspect(user, user.window, "lab_empty");
            for (const char* button : {"simulateCohort", "moreOptions"}) {
                user.clickButton(button);
                user.settle();
            }
            user.find<QComboBox>("scheme").setCurrentText(Tr::tr("Folds"));
            user.type(user.find<QSpinBox>("folds"), "2\t");
            user.clickButton("run");
        }
        int count = 0;
        const auto look = [&] {
            user.settle();
            const QString place = view + QString::number(count++);
            inspect(user, user.window, place);
            checkTabOrder(user, place);
        };
        look();
        for (QTabWidget* tabs : user.window.findChildren<QTabWidget*>()) {
            for (int index = 0; tabs->isVisible() && index < tabs->count(); ++index) {
                if (tabs->isTabVisible(index) && index != tabs->currentIndex()) {
                    tabs->setCurrentIndex(index);
                    look();
                }
            }
        }
    }

    void visitDialog(test::Walker& user, const QString& action) {
        bool seen = false;
        const auto look = [&](QWidget& dialog) {
            seen = true;
            inspect(user, dialog, action);
            dialog.close();
        };
        user.onNextDialog(look);
        user.window.workspace().actions[action]->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(seen, 60000);
    }

private slots:
    void cleanupTestCase() {
        installLanguage("en");
        changePreferences([](Preferences& chosen) { chosen.darkTheme = false; });
    }

    void fitsAndNamesItsControls_data() {
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("dark");
        QTest::newRow("en") << "en" << false;
        QTest::newRow("pt") << "pt_BR" << true;
        QTest::newRow("es") << "es" << false;
    }

    void fitsAndNamesItsControls() {
        QFETCH(const QString, language);
        QFETCH(const bool, dark);
        m_faults.clear();
        installLanguage(language);
        changePreferences([&](Preferences& chosen) { chosen.darkTheme = dark; });
        test::Walker user;
        inspect(user, user.window, "welcome");
        if (test::hasCorpus())
            user.openFromCorpus("dementia/sub-001.edf");
        else
            user.window.workspace().actions["file.demo"]->trigger();
        user.settle();
        user.press(Qt::Key_N);
        for (const char* action : {"file.preferences", "file.exportMarks", "file.exportRecording",
                                   "file.impression", "mark.vocabulary", "mark.meanings", "montage.edit",
                                   "view.calibrate", "go.time", "help.shortcuts", "help.about"})
            visitDialog(user, action);
        for (const char* view : {"review", "spectra", "microstates", "som", "lab", "worklist"})
            visitView(user, view);
        QVERIFY2(m_faults.isEmpty(), qPrintable(m_faults.join('\n')));
    }
};

NASION_TEST(EveryViewTest)
#include "every_view_test.moc"
