#include "core/recording/edf/edf_header.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/edf/edf_fields.h"
#include "core/recording/edf/edf_limits.h"

#include <cmath>

namespace nasion {
namespace {

constexpr qint64 blockBytes = 256;

/// The first 256 bytes, cut into their fields.
struct FixedFields {
    QByteArray bytes;

    QByteArrayView at(int offset, int length) const { return QByteArrayView(bytes).sliced(offset, length); }
    QString reserved() const { return edfText(at(192, 44)); }
    std::optional<qint64> headerBytes() const { return edfInteger(at(184, 8)); }
    std::optional<qint64> recordCount() const { return edfInteger(at(236, 8)); }
    std::optional<qint64> signalCount() const { return edfInteger(at(252, 4)); }
    bool isBdf() const {
        return bytes.startsWith('\xFF') || reserved().startsWith("24BIT") || reserved().startsWith("BDF");
    }
};

bool hasEdfSignature(const QByteArray& start) {
    return start.startsWith("\xFF"
                            "BIOSEMI") ||
           (start.size() >= 8 && edfText(start.first(8)) == "0");
}

EdfSignal parseSignal(QByteArrayView block, qint64 signalCount, qint64 index) {
    // The header lists one field for all signals, then the next field.
    qint64 fieldStart = 0;
    const auto next = [&](qint64 width) {
        const QByteArrayView field = block.sliced(fieldStart + index * width, width);
        fieldStart += signalCount * width;
        return field;
    };
    EdfSignal signal;
    signal.label = edfText(next(16));
    signal.transducer = edfText(next(80));
    signal.unit = edfUnit(next(8));
    for (double* limit :
         {&signal.physicalMinimum, &signal.physicalMaximum, &signal.digitalMinimum, &signal.digitalMaximum})
        *limit = edfNumber(next(8)).value_or(NAN);
    signal.prefiltering = edfText(next(80));

    // Past this, values in microvolts would overflow single precision.
    constexpr double largestScale = 1e20;
    signal.calibrated = true;
    signal.calibrated = signal.gain() != 0 && std::abs(signal.gain()) < largestScale &&
                        std::abs(signal.offset()) < largestScale;

    const qint64 samples = edfInteger(next(8)).value_or(-1);
    if (samples < 0)
        throw Error(Tr::tr("the header is damaged: signal %1 has no valid number of samples").arg(index + 1));
    signal.samplesPerRecord = int(std::min(samples, edfLimits::recordBytes));
    return signal;
}

/// The layout that follows from one reading of the signal count and the header size.
EdfHeader parseLayout(const PositionalFile& file, const FixedFields& fixed, qint64 signalCount,
                      qint64 headerBytes) {
    if (signalCount < 1)
        throw Error(Tr::tr("the header is damaged: it has no valid number of signals"));
    if (signalCount > edfLimits::signalCount)
        throw Error(
            Tr::tr("%1 signals are more than the limit of %2").arg(signalCount).arg(edfLimits::signalCount));
    if (file.size() < headerBytes)
        throw Error(Tr::tr("the file ends inside its header"));

    EdfHeader header;
    header.bytesPerSample = fixed.isBdf() ? 3 : 2;
    header.headerBytes = headerBytes;
    const QByteArray block = file.read(blockBytes, signalCount * blockBytes);
    for (qint64 index = 0; index < signalCount; ++index) {
        EdfSignal signal = parseSignal(block, signalCount, index);
        signal.offsetInRecord = header.recordBytes;
        signal.isStatus = fixed.isBdf() && signal.label.compare("Status", Qt::CaseInsensitive) == 0;
        header.recordBytes += qint64(signal.samplesPerRecord) * header.bytesPerSample;
        const QString label = signal.label.toUpper();
        const bool holdsText = label == "EDF ANNOTATIONS" || label == "BDF ANNOTATIONS";
        (holdsText ? header.annotationSignals : header.dataSignals).push_back(std::move(signal));
    }
    if (header.recordBytes == 0)
        throw Error(Tr::tr("the header is damaged: its records hold no samples"));
    if (header.recordBytes > edfLimits::recordBytes)
        throw Error(Tr::tr("the record size is above the limit of %1 MB").arg(edfLimits::recordBytes >> 20));
    header.recordCount = (file.size() - headerBytes) / header.recordBytes;
    return header;
}

/// When the header size and the signal count disagree, the reading that fits the file's size wins.
EdfHeader chooseLayout(const PositionalFile& file, const FixedFields& fixed) {
    const qint64 signalCount = fixed.signalCount().value_or(0);
    const qint64 impliedBytes = (signalCount + 1) * blockBytes;
    const qint64 statedBytes = fixed.headerBytes().value_or(0);
    if (statedBytes == impliedBytes)
        return parseLayout(file, fixed, signalCount, impliedBytes);

    std::vector<std::pair<qint64, qint64>> readings{{signalCount, impliedBytes}};
    if (statedBytes > impliedBytes)
        readings.emplace_back(signalCount, statedBytes);
    if (statedBytes > blockBytes && statedBytes % blockBytes == 0)
        readings.emplace_back(statedBytes / blockBytes - 1, statedBytes);

    EdfHeader best;
    int bestFit = -1;
    QString firstProblem;
    for (const auto& [count, bytes] : readings) {
        try {
            EdfHeader header = parseLayout(file, fixed, count, bytes);
            const bool whole = header.recordOffset(header.recordCount) == file.size();
            const int fit = whole ? 1 + int(header.recordCount == fixed.recordCount()) : 0;
            if (fit > bestFit) {
                bestFit = fit;
                best = std::move(header);
            }
        } catch (const Error& problem) {
            if (firstProblem.isEmpty())
                firstProblem = problem.message();
        }
    }
    if (bestFit < 0 || (bestFit == 0 && !firstProblem.isEmpty() && best.headerBytes != impliedBytes))
        throw Error(firstProblem);
    best.warnings.append(Tr::tr("The header size disagrees with the number of signals; read as %1 bytes.")
                             .arg(best.headerBytes));
    return best;
}

void checkTiming(const EdfHeader& header) {
    for (const EdfSignal& signal : header.dataSignals) {
        if (signal.samplesPerRecord == 0)
            continue;
        if (header.recordSeconds <= 0)
            throw Error(Tr::tr("the header has no valid record duration, so the sampling rate is unknown"));
        if (signal.samplesPerRecord / header.recordSeconds > edfLimits::rateHz)
            throw Error(Tr::tr("the sampling rate of %1 is above the limit of 1 MHz").arg(signal.label));
    }
    if (double(std::max<qint64>(header.recordCount, 1)) * header.recordSeconds > edfLimits::durationSeconds)
        throw Error(
            Tr::tr("the duration is above the limit of %1 s").arg(qint64(edfLimits::durationSeconds)));
}

void listRepairs(EdfHeader& header, const FixedFields& fixed, qint64 fileBytes) {
    if (!hasEdfSignature(fixed.bytes))
        header.warnings.append(Tr::tr("The version field is not that of EDF or BDF; read by its content."));
    if (fixed.recordCount() != header.recordCount)
        header.warnings.append(
            Tr::tr("The header's record count is \"%1\", but the file holds %2 whole records.")
                .arg(edfText(fixed.at(236, 8)), QString::number(header.recordCount)));
    if (const qint64 surplus = fileBytes - header.recordOffset(header.recordCount); surplus > 0)
        header.warnings.append(Tr::tr("Bytes after the last whole record were ignored: %1.").arg(surplus));
    if (!header.start.isValid())
        header.warnings.append(Tr::tr("The start date or time is not valid, so the start is unknown."));
    if (header.annotationSignals.empty() && header.format.contains('+'))
        header.warnings.append(
            Tr::tr("Marked %1, but it has no annotation signal; read as continuous.").arg(header.format));
}

EdfHeader parseHeader(const PositionalFile& file, const FixedFields& fixed) {
    EdfHeader header = chooseLayout(file, fixed);
    const QString plus = fixed.reserved().mid(3, 2);
    header.format = (fixed.isBdf() ? "BDF" : "EDF") + (plus == "+C" || plus == "+D" ? plus : QString());
    header.patient = edfText(fixed.at(8, 80));
    header.description = edfText(fixed.at(88, 80));
    header.start = edfStart(edfText(fixed.at(168, 8)), edfText(fixed.at(176, 8)), header.description);
    header.dateField = edfStart(edfText(fixed.at(168, 8)), "00.00.00", {}).date();
    header.recordSeconds = std::max(0.0, edfNumber(fixed.at(244, 8)).value_or(0));
    checkTiming(header);
    listRepairs(header, fixed, file.size());
    return header;
}

} // namespace

EdfHeader readEdfHeader(const PositionalFile& file) {
    if (file.size() == 0)
        throw Error(file.path(), Tr::tr("not an EDF file: it is empty"));
    const FixedFields fixed{file.read(0, std::min(file.size(), blockBytes))};
    try {
        if (file.size() < blockBytes)
            throw Error(Tr::tr("the file ends inside its header"));
        return parseHeader(file, fixed);
    } catch (const Error& problem) {
        throw Error(file.path(),
                    hasEdfSignature(fixed.bytes) ? problem.message() : Tr::tr("not an EDF file"));
    }
}

} // namespace nasion
