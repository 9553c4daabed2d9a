#include "core/recording/memory_recording.h"

#include "core/recording/channel_labels.h"

#include <QCryptographicHash>

#include <algorithm>

namespace nasion {
namespace {

class BlockSource : public SampleSource {
public:
    explicit BlockSource(SignalBlock samples) : m_samples(std::move(samples)) {}

    void read(std::span<const int> channels, qint64 firstSample, SignalBlock& block) const override {
        for (int row = 0; row < block.channelCount; ++row)
            std::ranges::copy(m_samples.channel(channels[row]).subspan(firstSample, block.sampleCount),
                              block.channel(row).begin());
    }

private:
    SignalBlock m_samples;
};

} // namespace

Recording recordingFromSource(const QStringList& labels, double rateHz, qint64 sampleCount,
                              std::shared_ptr<const SampleSource> source) {
    Recording recording;
    for (const QString& label : labels) {
        Channel& channel = recording.channels.emplace_back();
        channel.label = label;
        channel.unit = channel.declaredUnit = microvoltUnit;
        channel.samplesPerRecord = 1;
        channel.rateHz = rateHz;
    }
    identifyChannels(recording.channels);
    recording.recordSeconds = 1 / rateHz;
    if (sampleCount > 0)
        recording.segments = {{{0, double(sampleCount) / rateHz}, 0, sampleCount}};
    recording.source = std::move(source);
    return recording;
}

Recording recordingFromSamples(const QStringList& labels, SignalBlock microvolts) {
    if (labels.size() != microvolts.channelCount)
        throw std::invalid_argument("recordingFromSamples needs one label for each row");
    const double rateHz = microvolts.rateHz;
    const int sampleCount = microvolts.sampleCount;
    QCryptographicHash hash(QCryptographicHash::Md5);
    hash.addData((labels.join(',') + QString::number(rateHz)).toUtf8());
    hash.addData(QByteArrayView(std::as_bytes(std::span(microvolts.values))));
    Recording recording = recordingFromSource(labels, rateHz, sampleCount,
                                              std::make_shared<BlockSource>(std::move(microvolts)));
    recording.fingerprint = hash.result().toHex();
    return recording;
}

} // namespace nasion
