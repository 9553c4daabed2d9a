#include "tests/ui/window_driver.h"

#include "core/recording/write_edf.h"

#include <QApplication>
#include <QDialog>
#include <QMouseEvent>
#include <QTest>
#include <QTimer>

namespace nasion::test {

namespace {

QWidget* openDialog() {
    if (QWidget* modal = QApplication::activeModalWidget())
        return modal;
    for (QWidget* window : QApplication::topLevelWidgets()) {
        if (window->isVisible() && qobject_cast<QDialog*>(window))
            return window;
    }
    return nullptr;
}

} // namespace

WindowDriver::WindowDriver() {
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window, 60000));
}

QString WindowDriver::save(const Recording& recording, const QString& name) const {
    writeEdf(folder.filePath(name), recording);
    return folder.filePath(name);
}

void WindowDriver::settle() {
    const auto idle = [this] { return !Job::anyRunning() && traces().upToDate(); };
    do {
        QVERIFY(QTest::qWaitFor(idle, 600'000));
        QTest::qWait(20);
    } while (!idle());
}

void WindowDriver::open(const QString& path) {
    document().open(path);
    settle();
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    // With no window manager, nothing gives the focus back after a dialog.
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window, 60000));
    QTest::keyClick(window.focusWidget() ? window.focusWidget() : &window, key, modifiers);
    settle();
}

void WindowDriver::drag(const QPointF& from, const QPointF& to, Qt::KeyboardModifiers modifiers) {
    QTest::mousePress(&traces(), Qt::LeftButton, modifiers, from.toPoint());
    QMouseEvent move(QEvent::MouseMove, to, traces().mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                     modifiers);
    QApplication::sendEvent(&traces(), &move);
    QTest::mouseRelease(&traces(), Qt::LeftButton, modifiers, to.toPoint());
    settle();
}

void WindowDriver::onNextDialog(const std::function<void(QWidget&)>& action) {
    auto* timer = new QTimer(&window);
    QObject::connect(timer, &QTimer::timeout, &window, [timer, action] {
        if (QWidget* dialog = openDialog()) {
            timer->stop();
            action(*dialog);
        }
    });
    timer->start(10);
}

void WindowDriver::photograph(const QString& name) {
    if (const QString target = qEnvironmentVariable("NASION_SCREENSHOTS"); !target.isEmpty()) {
        QWidget* dialog = openDialog();
        QVERIFY((dialog ? dialog : &window)->grab().save(target + "/" + name + ".png"));
    }
}

} // namespace nasion::test
