#pragma once

#include "core/base/progress.h"

#include <QJsonDocument>

namespace nasion::cli {

/// A line of the result, on standard output.
void printLine(const QString& line);
void printJson(const QJsonDocument& document);
void printJson(const QJsonObject& object);

/// A line of progress, a warning or an error, on standard error.
void printNotice(const QString& line);

/// Reports on standard error, at most every few seconds, so that quick work stays silent.
Progress consoleProgress(const QString& subject);

} // namespace nasion::cli
