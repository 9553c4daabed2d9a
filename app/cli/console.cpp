#include "app/cli/console.h"

#include <QElapsedTimer>

#include <cstdio>
#include <memory>
#include <mutex>

namespace nasion::cli {

void printLine(const QString& line) {
    std::puts(line.toUtf8().constData());
}

void printJson(const QJsonDocument& document) {
    std::fputs(document.toJson().constData(), stdout);
}

void printJson(const QJsonObject& object) {
    printJson(QJsonDocument(object));
}

void printNotice(const QString& line) {
    std::fprintf(stderr, "%s\n", line.toUtf8().constData());
}

Progress consoleProgress(const QString& subject) {
    constexpr int intervalMilliseconds = 3000;
    struct Clock {
        std::mutex mutex;
        QElapsedTimer sinceReport;
    };
    auto clock = std::make_shared<Clock>();
    clock->sinceReport.start();
    return Progress({}, [clock, subject](double fraction, const QString& step) {
        const std::scoped_lock lock(clock->mutex);
        if (!clock->sinceReport.hasExpired(intervalMilliseconds))
            return;
        clock->sinceReport.restart();
        printNotice(
            QString("%1: %2 % %3").arg(subject, QString::number(int(100 * fraction)), step).trimmed());
    });
}

} // namespace nasion::cli
