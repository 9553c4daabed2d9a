#include "core/base/text_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text_encoding.h"
#include "core/base/tr.h"

#include <QStringDecoder>

namespace nasion {
namespace {

std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray& bytes) {
    const auto marked = QStringConverter::encodingForData(bytes);
    if (marked)
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    // With no mark, UTF-16 shows in the zero bytes of its first two characters.
    if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)
        return QStringConverter::Utf16LE;
    if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

/// Line by line, since a file that was edited on two systems can hold both encodings.
void decodeNarrow(QByteArray bytes, TextFile& file) {
    bytes.replace("\r\n", "\n").replace('\r', '\n');
    if (bytes.isValidUtf8()) {
        file.text = QString::fromUtf8(bytes);
        return;
    }
    int line = 0;
    for (qsizetype start = 0; start < bytes.size();) {
        const qsizetype newline = bytes.indexOf('\n', start);
        const qsizetype end = newline < 0 ? bytes.size() : newline + 1;
        const QByteArrayView piece = QByteArrayView(bytes).sliced(start, end - start);
        ++line;
        if (file.notes.isEmpty() && !piece.isValidUtf8())
            file.notes.append(Tr::tr("Line %1 is not UTF-8 and was read as Windows-1252. If its letters look "
                                     "wrong, save the file as UTF-8.")
                                  .arg(line));
        file.text += decodeUtf8OrWindows1252(piece);
        start = end;
    }
}

} // namespace

TextFile readTextFile(const QString& path) {
    return decodeTextFile(path, readFile(path, textFileLimitBytes));
}

TextFile decodeTextFile(const QString& path, const QByteArray& bytes) {
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw Error(path, Tr::tr("this is a workbook or an archive; save the sheet as CSV"));
    TextFile file{path, {}};
    if (const auto wide = wideEncodingOf(bytes)) {
        QStringDecoder decoder(*wide);
        file.text = decoder(bytes);
        file.text.replace("\r\n", "\n").replace('\r', '\n');
    } else {
        decodeNarrow(bytes, file);
    }
    if (file.text.contains(QChar::Null))
        throw Error(path, Tr::tr("not a text file"));
    // Files that were joined have a byte-order mark at each seam; DOS ended a file with Ctrl-Z.
    file.text.remove(QChar::ByteOrderMark).remove(QChar(0x1A));
    if (!file.text.endsWith('\n'))
        file.text += '\n';
    return file;
}

void throwAtLine(const QString& path, int line, const QString& cause) {
    throw Error(path, Tr::tr("line %1: %2").arg(QString::number(line), cause));
}

QString quotedForMessage(const QString& text) {
    constexpr int longest = 40;
    return '"' + text.left(longest).simplified() + (text.size() > longest ? "…\"" : "\"");
}

} // namespace nasion
