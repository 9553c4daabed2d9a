// Usage: window_benchmark first-page|reopen|turn|stop FILE. Drives the real window, and prints JSON in ms.

#include "core/base/allocator.h"
#include "core/base/random.h"
#include "ui/traces/trace_view.h"
#include "ui/window/main_window.h"
#include "ui/window/review_page.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QThreadPool>
#include <QTimer>

#include <cstdio>

using namespace nasion;

namespace {

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return double(clock.nsecsElapsed()) / 1e6;
}

void runUntil(const std::function<bool()>& done) {
    while (!done())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void runFor(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

/// Until the page has been read, and the window has painted all that changed.
void awaitPage(MainWindow& window) {
    const TraceView& traces = window.reviewPage().traces();
    runUntil([&] { return traces.upToDate() && !traces.page().rows.empty(); });
    QApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
}

void waitForWorkers() {
    for (QThreadPool* pool : qApp->findChildren<QThreadPool*>())
        pool->waitForDone();
}

/// A held key turns 30 pages a second.
QJsonObject timePageTurns(MainWindow& window, bool duringAnalysis) {
    Document& document = window.workspace().document;
    std::vector<double> times;
    while (times.size() < 400) {
        if (duringAnalysis && !document.analysis().running())
            document.analysis().reloadModels();
        times.push_back(millisecondsOf([&] {
            document.viewport().turnPages(1);
            awaitPage(window);
        }));
        runFor(20);
    }
    std::ranges::sort(times);
    return {{"median", times[times.size() / 2]}, {"p99", times[times.size() * 99 / 100 - 1]}};
}

QJsonObject benchmarkTurns(MainWindow& window) {
    Workspace& workspace = window.workspace();
    QJsonObject result{{"analysing", timePageTurns(window, true)}};
    runUntil([] { return !Job::anyRunning(); });
    result["idle"] = timePageTurns(window, false);

    Random random(1);
    std::vector<Event> events(100'000);
    for (Event& event : events)
        event = {{random.uniform(0, workspace.document.recording()->durationSeconds()), random.uniform(0, 1)},
                 "spike"};
    workspace.review.importEvents(events);
    workspace.review.flush();
    runFor(500);
    result["marks"] = timePageTurns(window, false);
    return result;
}

/// The worst of several, until the workers have really ended.
QJsonObject benchmarkStops(std::unique_ptr<MainWindow> window) {
    AnalysisSession& analysis = window->workspace().document.analysis();
    double worst = 0;
    for (int round = 0; round < 10; ++round) {
        runFor(300 + 70 * round);
        worst = std::max(worst, millisecondsOf([&] {
                             analysis.stop();
                             waitForWorkers();
                         }));
        analysis.start();
    }
    runFor(1500);
    const double closing = millisecondsOf([&] {
        window->close();
        window.reset();
        waitForWorkers();
    });
    return {{"cancel", worst}, {"close", closing}};
}

} // namespace

int main(int argc, char** argv) {
    keepFreedMemory();
    const QApplication application(argc, argv);
    const QString mode = QApplication::arguments().value(1);
    auto window = std::make_unique<MainWindow>();
    window->resize(1920, 1080);
    window->show();
    window->openPath(QApplication::arguments().value(2));
    awaitPage(*window);

    QJsonObject result;
    const AnalysisSession& analysis = window->workspace().document.analysis();
    if (mode == "reopen") {
        result["after_first_page"] = millisecondsOf([&] { runUntil([&] { return !analysis.running(); }); });
        runUntil([] { return !Job::anyRunning(); });
    } else if (mode == "turn") {
        result = benchmarkTurns(*window);
    } else if (mode == "stop") {
        result = benchmarkStops(std::move(window));
    }
    std::puts(QJsonDocument(result).toJson(QJsonDocument::Compact).constData());
    std::fflush(stdout);
}
