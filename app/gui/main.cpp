#include "app/gui/options.h"
#include "core/analysis/result_text.h"
#include "core/base/allocator.h"
#include "core/base/tr.h"
#include "core/engine/language.h"
#include "core/recording/patient.h"
#include "ui/common/preferences.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QDir>
#include <QTimer>

#include <cstdio>

namespace nasion {
namespace {

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    if (!qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        return true;
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
#else
    return true;
#endif
}

void printProblem(const QString& text) {
    std::fprintf(stderr, "nasion: %s\n", qUtf8Printable(text));
}

/// Without a desktop, Qt complains of things that change nothing.
void dropHeadlessWarnings(QtMsgType, const QMessageLogContext&, const QString& message) {
    if (!message.contains("This plugin does not support") && !message.contains("XDG_RUNTIME_DIR"))
        printProblem(message);
}

int reportAndSave(MainWindow& window, const QString& path) {
    if (const auto& recording = window.workspace().document.recording(); recording && !recording->ageYears)
        std::puts(qUtf8Printable(assumedAgeNote(*recording)));
    const FindingList& findings = window.workspace().document.findings();
    for (int place = 0; place < std::ssize(findings.results()); ++place)
        std::puts(qUtf8Printable(
            describeResult(*findings.results()[place], findings.reconciled(), place).join('\n')));
    if (!window.grab().save(path, "PNG")) {
        printProblem(Tr::tr("%1: the screenshot cannot be written").arg(path));
        return 1;
    }
    std::puts(qUtf8Printable(Tr::tr("Screenshot: %1").arg(QDir().absoluteFilePath(path))));
    return 0;
}

/// One job's end often starts another a moment later, so the window must stay idle for a while.
void screenshotWhenIdle(MainWindow& window, const QString& path) {
    constexpr int idleTicksNeeded = 8;
    auto* timer = new QTimer(&window);
    QObject::connect(&window.workspace().document, &Document::failed, timer, [timer](const QString& message) {
        if (timer->isActive())
            printProblem(message);
        timer->stop();
        QApplication::exit(1);
    });
    QObject::connect(timer, &QTimer::timeout, &window, [&window, timer, path, idleTicks = 0]() mutable {
        idleTicks = Job::anyRunning() ? 0 : idleTicks + 1;
        if (idleTicks < idleTicksNeeded)
            return;
        timer->stop();
        QApplication::exit(reportAndSave(window, path));
    });
    timer->start(50);
}

} // namespace
} // namespace nasion

int main(int argc, char** argv) {
    using namespace nasion;
    keepFreedMemory();
    QStringList arguments;
    for (int index = 0; index < argc; ++index)
        arguments.append(QString::fromLocal8Bit(argv[index]));
    WindowOptions options = parseWindowOptions(arguments);
    if (options.exitStatus)
        return *options.exitStatus;

    if (!hasDisplay()) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        if (options.screenshot.isEmpty()) {
            options.screenshot = "nasion-screenshot.png";
            printProblem(
                Tr::tr("there is no display, so the findings are printed and a screenshot is saved"));
        }
    }
    if (!options.screenshot.isEmpty())
        qInstallMessageHandler(dropHeadlessWarnings);

    QApplication::setApplicationName("nasion");
    const QApplication application(argc, argv);
    QApplication::setDesktopFileName("org.nasion.Nasion");
    installLanguage(options.language.isEmpty() ? preferences().language : options.language);
    MainWindow window;
    if (!options.screenshot.isEmpty()) {
        window.resize(1366, 768);
        screenshotWhenIdle(window, options.screenshot);
    }
    window.show();

    Workspace& workspace = window.workspace();
    // A view other than Review is shown after the recording, since opening one leaves the Lab.
    QObject::connect(
        &workspace.document, &Document::recordingChanged, &window,
        [&] {
            workspace.document.setSessionAge(options.ageYears);
            workspace.showView(options.view);
        },
        Qt::SingleShotConnection);
    if (options.demo) {
        workspace.actions["file.demo"]->trigger();
        workspace.document.viewport().goTo(options.atSeconds);
    } else if (!options.file.isEmpty()) {
        window.openPath(options.file, options.atSeconds);
    } else {
        workspace.showView(options.view);
    }
    return QApplication::exec();
}
