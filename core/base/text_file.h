#pragma once

#include <QStringList>

namespace nasion {

constexpr qint64 textFileLimitBytes = qint64(64) << 20;

/// A text file, however it was saved. Every line ends in "\n".
struct TextFile {
    QString path;
    QString text;
    /// What was assumed while decoding, in whole sentences.
    QStringList notes = {};
};

/// Reads UTF-8, UTF-16, UTF-32 and Windows-1252. Throws for anything that is not text, such as a workbook.
TextFile readTextFile(const QString& path);
TextFile decodeTextFile(const QString& path, const QByteArray& bytes);

/// Throws "path: line 7: cause".
[[noreturn]] void throwAtLine(const QString& path, int line, const QString& cause);

/// A user's text, in quotes and short enough for a one-line message.
QString quotedForMessage(const QString& text);

} // namespace nasion
