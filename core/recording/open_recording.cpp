#include "core/recording/open_recording.h"

#include "core/base/tr.h"
#include "core/recording/channel_labels.h"
#include "core/recording/edf/edf_index.h"
#include "core/recording/edf/edf_source.h"
#include "core/recording/labels/stated_conditions.h"
#include "core/recording/patient.h"
#include "core/recording/reference_graph.h"
#include "core/recording/stored_reference.h"
#include "core/recording/unit_repair.h"

#include <QCryptographicHash>

namespace nasion {
namespace {

Channel channelOf(const EdfSignal& signal, double recordSeconds) {
    Channel channel;
    channel.label = signal.label;
    channel.declaredUnit = signal.unit;
    channel.transducer = signal.transducer;
    channel.prefiltering = signal.prefiltering;
    channel.samplesPerRecord = signal.samplesPerRecord;
    channel.rateHz = signal.samplesPerRecord > 0 ? signal.samplesPerRecord / recordSeconds : 0;
    if (signal.calibrated && !signal.isStatus) {
        channel.readAs(signal.unit);
        channel.physicalMinimum = signal.physicalMinimum;
        channel.physicalMaximum = signal.physicalMaximum;
        channel.physicalStep = std::abs(signal.gain());
    }
    return channel;
}

void warnAboutUnits(Recording& recording, const std::vector<EdfSignal>& dataSignals) {
    QStringList uncalibrated;
    QStringList unknown;
    for (std::size_t index = 0; index < dataSignals.size(); ++index) {
        const Channel& channel = recording.channels[index];
        if (channel.type == ChannelType::Placeholder || channel.type == ChannelType::Trigger)
            continue;
        if (!dataSignals[index].calibrated)
            uncalibrated.append(channel.label);
        else if (channel.type == ChannelType::Eeg && !channel.isVoltage())
            unknown.append(channel.label);
    }
    if (!uncalibrated.isEmpty())
        recording.warnings.append(
            Tr::tr("No usable range, so shown uncalibrated: %1.").arg(uncalibrated.join(", ")));
    if (!unknown.isEmpty())
        recording.warnings.append(Tr::tr("EEG channels whose unit is unknown: %1.").arg(unknown.join(", ")));
}

} // namespace

Recording openRecordingHeader(const QString& path, UnitRepair unitRepair) {
    const auto source = std::make_shared<const EdfSource>(path);
    const EdfHeader& header = source->header();

    Recording recording;
    recording.path = path;
    recording.format = header.format;
    recording.patient = header.patient;
    recording.description = header.description;
    recording.start = header.start;
    recording.ageYears = ageInHeader(recording, header.dateField);
    recording.fingerprint = source->fingerprint();
    recording.recordSeconds = header.recordSeconds;
    recording.warnings = header.warnings;
    recording.indexed = header.annotationSignals.empty();
    recording.source = source;
    for (const EdfSignal& signal : header.dataSignals)
        recording.channels.push_back(channelOf(signal, header.recordSeconds));
    recording.warnings += identifyChannels(recording.channels);
    for (Channel& channel : recording.channels) {
        if (channel.samplesPerRecord == 0) {
            channel.type = ChannelType::Placeholder;
            channel.electrode.clear();
        }
    }
    warnAboutUnits(recording, header.dataSignals);

    if (header.recordCount == 0)
        recording.warnings.append(Tr::tr("The file holds no data."));
    else if (header.recordSeconds > 0 && !recording.channels.empty())
        recording.segments = {
            {{0, double(header.recordCount) * header.recordSeconds}, 0, header.recordCount}};
    if (ReferenceGraph(recording.channels).hasSeparateEars())
        recording.warnings.append(
            Tr::tr("Each side is recorded against its own ear, and the voltage between the ears "
                   "is unknown. The average reference takes it as zero."));
    if (unitRepair == UnitRepair::Automatic) {
        repairUnits(recording);
        const EegProbe probe = probeEeg(recording);
        doubtUnits(recording, probe);
        findStoredReference(recording, probe);
    }
    return recording;
}

Recording indexRecording(Recording recording, const Progress& progress) {
    const auto* source = dynamic_cast<const EdfSource*>(recording.source.get());
    if (recording.indexed || !source)
        return recording;
    EdfIndex index = indexEdf(*source, progress);
    recording.segments = std::move(index.segments);
    recording.annotations = std::move(index.annotations);
    recording.warnings += index.warnings;
    if (recording.start.isValid())
        recording.start = recording.start.addMSecs(std::llround(index.firstStampSeconds * 1000));
    recording.conditions = statedConditions(recording);
    recording.indexed = true;
    return recording;
}

Recording openRecording(const QString& path, const Progress& progress) {
    return indexRecording(openRecordingHeader(path), progress);
}

QString contentDigest(const QString& path, const Progress& progress) {
    const PositionalFile file(path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    std::vector<char> buffer(1 << 20);
    for (qint64 offset = 0; offset < file.size(); offset += std::ssize(buffer)) {
        progress.report(double(offset) / double(file.size()));
        const auto piece =
            std::span(buffer).first(std::min<qint64>(std::ssize(buffer), file.size() - offset));
        file.read(offset, piece);
        hash.addData(QByteArrayView(piece));
    }
    return hash.result().toHex();
}

} // namespace nasion
