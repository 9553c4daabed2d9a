#include "core/base/table_reader.h"
#include "core/base/table_writer.h"
#include "core/base/tr.h"
#include "core/review/events/event_layouts.h"
#include "core/review/events/event_times.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace nasion {
namespace {

/// Gives `visit` each line that has something on it, trimmed, with its number.
void forEachFilledLine(const TextFile& file, const std::function<void(int, const QString&)>& visit) {
    int number = 0;
    int filled = 0;
    for (const QStringView line : QStringView(file.text).tokenize(u'\n')) {
        ++number;
        if (line.trimmed().isEmpty() || line.startsWith(u"```"))
            continue;
        if (++filled > tableRowLimit)
            throw Error(file.path, Tr::tr("more rows than the limit of %1").arg(tableRowLimit));
        visit(number, line.trimmed().toString());
    }
}

bool hasLineNearTop(const TextFile& file, const QString& pattern) {
    const QRegularExpression line("^[ \t]*" + pattern, QRegularExpression::MultilineOption |
                                                           QRegularExpression::CaseInsensitiveOption);
    return line.match(file.text.left(20'000)).hasMatch();
}

double numberOnLine(const TextFile& file, int line, const QString& text) {
    bool valid = false;
    const double value = QString(text).replace(',', '.').toDouble(&valid);
    if (!valid || !std::isfinite(value))
        throwAtLine(file.path, line, Tr::tr("%1 is not a number").arg(quotedForMessage(text)));
    return value;
}

/// Undoes the \uXXXX codes of our own export.
QString withCodesResolved(QStringView text) {
    constexpr qsizetype codeLength = 6;
    QString resolved;
    while (!text.isEmpty()) {
        bool isCode = text.size() >= codeLength && text.startsWith(u"\\u");
        const ushort code = isCode ? text.sliced(2, 4).toUShort(&isCode, 16) : 0;
        resolved += isCode ? QChar(code) : text.front();
        text = text.sliced(isCode ? codeLength : 1);
    }
    return resolved;
}

} // namespace

std::optional<EventFile> readMneText(const TextFile& file, const Recording& recording) {
    if (!hasLineNearTop(file, "# *(MNE-Annotations|onset, *duration, *description)"))
        return std::nullopt;
    EventFile result;
    QDateTime origin;
    bool hasChannels = false;
    forEachFilledLine(file, [&](int line, const QString& text) {
        if (text.startsWith('#')) {
            if (text.contains("orig_time"))
                origin = parseDateAndTime(text.section(':', 1).trimmed(), recording.start);
            hasChannels = hasChannels || text.contains("ch_names");
            return;
        }
        QStringList fields = text.split(',');
        if (fields.size() < 3)
            throwAtLine(file.path, line, Tr::tr("expected an onset, a duration and a description"));
        Event event;
        if (hasChannels && fields.size() > 3)
            event.channels = fields.takeLast().trimmed().split(':', Qt::SkipEmptyParts);
        event.channels.replaceInStrings("{COLON}", ":");
        event.span = checkedEventSpan(file.path, line, numberOnLine(file, line, fields[0]),
                                      numberOnLine(file, line, fields[1]));
        event.label = withCodesResolved(withoutFormulaGuard(fields.mid(2).join(',').trimmed()));
        result.events.push_back(std::move(event));
    });
    alignEvents(result, origin, recording);
    return result;
}

std::optional<EventFile> readTuhTse(const TextFile& file) {
    if (!hasLineNearTop(file, "version *= *tse"))
        return std::nullopt;
    EventFile result;
    forEachFilledLine(file, [&](int line, const QString& text) {
        if (text.startsWith("version", Qt::CaseInsensitive) || text.startsWith('#'))
            return;
        const QStringList fields = text.simplified().split(' ');
        if (fields.size() < 3)
            throwAtLine(file.path, line, Tr::tr("expected a start, a stop and a label"));
        const double onsetSeconds = numberOnLine(file, line, fields[0]);
        const double endSeconds = numberOnLine(file, line, fields[1]);
        Event event{checkedEventSpan(file.path, line, onsetSeconds, endSeconds - onsetSeconds), fields[2]};
        if (fields.size() > 3)
            event.confidence = numberOnLine(file, line, fields[3]);
        result.events.push_back(std::move(event));
    });
    return result;
}

std::optional<EventFile> readChbMitSummary(const TextFile& file, const Recording& recording) {
    if (!hasLineNearTop(file, "File Name:") || !hasLineNearTop(file, "Number of Seizures"))
        return std::nullopt;
    static const QRegularExpression seizureTime(R"(^Seizure\s*\d*\s+(Start|End)\s+Time\s*:\s*(\S*))",
                                                QRegularExpression::CaseInsensitiveOption);
    const QString name = QFileInfo(recording.path).fileName();
    EventFile result;
    bool listed = false;
    bool inBlock = false;
    int openLine = 0;
    double onsetSeconds = 0;
    const auto requireClosed = [&] {
        if (openLine > 0)
            throwAtLine(file.path, openLine, Tr::tr("this seizure has no end"));
    };
    forEachFilledLine(file, [&](int line, const QString& text) {
        if (text.startsWith("File Name:", Qt::CaseInsensitive)) {
            requireClosed();
            inBlock = text.section(':', 1).trimmed().compare(name, Qt::CaseInsensitive) == 0;
            listed = listed || inBlock;
        }
        const auto match = seizureTime.match(text);
        if (!inBlock || !match.hasMatch())
            return;
        const double seconds = numberOnLine(file, line, match.captured(2));
        if (match.captured(1).toLower() == "start") {
            requireClosed();
            onsetSeconds = seconds;
            openLine = line;
        } else if (std::exchange(openLine, 0) > 0) {
            result.events.push_back(
                {checkedEventSpan(file.path, line, onsetSeconds, seconds - onsetSeconds), "sz"});
        } else {
            throwAtLine(file.path, line, Tr::tr("this seizure has no start"));
        }
    });
    requireClosed();
    if (!listed)
        throw Error(file.path, Tr::tr("this summary does not list %1").arg(name));
    return result;
}

} // namespace nasion
