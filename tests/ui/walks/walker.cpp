#include "tests/ui/walks/walker.h"

#include "tests/support/paths.h"

#include <QApplication>
#include <QFileInfo>
#include <QLineEdit>
#include <QMenu>
#include <QScrollArea>
#include <QTest>

namespace nasion::test {
namespace {

void scrollIntoSight(QWidget& widget) {
    for (QWidget* parent = widget.parentWidget(); parent; parent = parent->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(parent))
            area->ensureWidgetVisible(&widget);
    }
}

} // namespace

void Walker::clickButton(const QString& text, const QWidget* within) {
    for (QAbstractButton* button : (within ? within : &window)->findChildren<QAbstractButton*>()) {
        if (button->isVisible() && (button->objectName() == text || button->text().remove('&') == text)) {
            scrollIntoSight(*button);
            QVERIFY2(button->isEnabled() && !button->visibleRegion().isEmpty(), qPrintable(text));
            // A check box takes no click beyond its text.
            QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
            return;
        }
    }
    throw std::logic_error("no button says " + text.toStdString());
}

void Walker::clickMenuItem(const QString& text) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    for (QAction* action : menu ? menu->actions() : QList<QAction*>()) {
        if (action->text() == text) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            return;
        }
    }
    throw std::logic_error("no open menu says " + text.toStdString());
}

void Walker::type(QWidget& field, const QString& text) {
    scrollIntoSight(field);
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, text);
}

void Walker::willChooseFile(const QString& path) {
    onNextDialog([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        QVERIFY(name);
        dialog.activateWindow();
        name->setFocus();
        QVERIFY(QTest::qWaitFor([name] { return name->hasFocus(); }, 60000));
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

QString Walker::openFromCorpus(const QString& name) {
    QString path = folder.filePath(QFileInfo(name).fileName());
    QFile::copy(corpusPath(name), path);
    willChooseFile(path);
    press(Qt::Key_O, Qt::ControlModifier);
    return path;
}

} // namespace nasion::test
