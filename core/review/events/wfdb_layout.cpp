#include "core/base/tr.h"
#include "core/review/events/event_layouts.h"

#include <QtEndian>

namespace nasion {

std::optional<EventFile> readWfdbSeizures(const QString& path, const QByteArray& bytes) {
    const QByteArray resolutionNote = "## time resolution:";
    const bool statesRate = bytes.mid(4, resolutionNote.size()) == resolutionNote;
    if (!statesRate && !path.endsWith(".seizures", Qt::CaseInsensitive))
        return std::nullopt;

    enum Code { SeizureStart = 32, SeizureEnd = 33, Skip = 59, Text = 63 };
    qsizetype at = 0;
    const auto take = [&](qsizetype count) {
        if (at + count > bytes.size())
            throw Error(path, Tr::tr("the WFDB annotation file is cut short"));
        return bytes.sliced(std::exchange(at, at + count), count);
    };
    const auto unpaired = [&] { return Error(path, Tr::tr("its seizures' starts and ends do not pair up")); };
    const auto takeWord = [&] { return quint32(qFromLittleEndian<quint16>(take(2).constData())); };

    EventFile file;
    // The rate of every CHB-MIT recording.
    double rateHz = 256;
    qint64 sample = 0;
    std::optional<double> onsetSeconds;
    for (quint32 word = takeWord(); word != 0; word = takeWord()) {
        const quint32 code = word >> 10;
        const quint32 value = word & 0x3FF;
        if (code == Skip) {
            const quint32 high = takeWord();
            sample += qint32(high << 16 | takeWord());
        } else if (code == Text) {
            const QByteArray text = take(value + value % 2);
            if (text.startsWith(resolutionNote))
                rateHz = QByteArray(text.constData() + resolutionNote.size()).trimmed().toDouble();
        } else if (code < Skip) {
            sample += value;
        }
        const double seconds = double(sample) / rateHz;
        if (!(rateHz > 0 && std::abs(seconds) < latestEventSeconds))
            throw Error(path, Tr::tr("the WFDB annotation file is damaged"));
        if (code != SeizureStart && code != SeizureEnd)
            continue;
        if (onsetSeconds.has_value() == (code == SeizureStart) || seconds < onsetSeconds.value_or(seconds))
            throw unpaired();
        if (onsetSeconds)
            file.events.push_back({TimeSpan::between(*onsetSeconds, seconds), "sz"});
        onsetSeconds = code == SeizureStart ? std::optional(seconds) : std::nullopt;
    }
    if (onsetSeconds)
        throw unpaired();
    return file;
}

} // namespace nasion
