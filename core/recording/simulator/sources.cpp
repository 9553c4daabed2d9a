#include "core/recording/simulator/sources.h"

#include "core/recording/simulator/dipole.h"

#include <algorithm>
#include <cmath>

namespace nasion::simulator {
namespace {

class Mixer : public SampleSource {
public:
    Mixer(std::vector<Source> sources, int rateHz) : m_sources(std::move(sources)), m_rateHz(rateHz) {
        for (const Source& source : m_sources)
            m_samples.emplace_back(qint64(std::ceil(source.span.onsetSeconds * rateHz)),
                                   qint64(std::ceil(source.span.endSeconds() * rateHz)));
    }

    void read(std::span<const int> channels, qint64 firstSample, SignalBlock& block) const override {
        std::ranges::fill(block.values, 0.0F);
        // A minute of all channels stays in the processor's cache while the sources are added.
        const int sliceSamples = 64 * m_rateHz;
        for (int offset = 0; offset < block.sampleCount; offset += sliceSamples)
            addSlice(channels, firstSample + offset, offset,
                     std::min(sliceSamples, block.sampleCount - offset), block);
    }

private:
    void addSlice(std::span<const int> channels, qint64 first, int offset, int count,
                  SignalBlock& block) const {
        std::vector<float> values;
        for (std::size_t index = 0; index < m_sources.size(); ++index) {
            const qint64 from = std::max(first, m_samples[index].first);
            const qint64 to = std::min(first + count, m_samples[index].second);
            if (from >= to)
                continue;
            const Source& source = m_sources[index];
            values.resize(to - from);
            source.signal(from, values);
            for (int row = 0; row < block.channelCount; ++row) {
                const float weight =
                    channels[row] < std::ssize(source.field) ? source.field[channels[row]] : 0;
                if (weight == 0)
                    continue;
                float* target = block.channel(row).data() + offset + (from - first);
                for (std::size_t sample = 0; sample < values.size(); ++sample)
                    target[sample] += weight * values[sample];
            }
        }
    }

    std::vector<Source> m_sources;
    std::vector<std::pair<qint64, qint64>> m_samples;
    int m_rateHz;
};

} // namespace

Field timesGain(Field field, double gain) {
    for (float& value : field)
        value *= float(gain);
    return field;
}

void Stage::addWave(const TimeSpan& span, Field field, double microvolts, Shape shape) {
    const double rateHz = options.rateHz;
    sources.push_back(
        {span, std::move(field), [=, shape = std::move(shape)](qint64 first, std::span<float> values) {
             for (float& value : values)
                 value = float(microvolts * shape(double(first++) / rateHz - span.onsetSeconds));
         }});
}

void Stage::addModulated(const TimeSpan& span, Field field, Signal signal, Shape envelope) {
    const double rateHz = options.rateHz;
    sources.push_back({span, std::move(field),
                       [=, signal = std::move(signal),
                        envelope = std::move(envelope)](qint64 first, std::span<float> values) {
                           signal(first, values);
                           for (float& value : values)
                               value *= float(envelope(double(first++) / rateHz - span.onsetSeconds));
                       }});
}

void Stage::addSteady(const TimeSpan& span, Field field, double microvolts, Signal signal,
                      double fadeSeconds) {
    if (microvolts == 0 || span.empty())
        return;
    field = timesGain(std::move(field), microvolts);
    if (fadeSeconds == 0) {
        sources.push_back({span, std::move(field), std::move(signal)});
        return;
    }
    addModulated(span, std::move(field), std::move(signal), [span, fadeSeconds](double seconds) {
        return fadedEnds(seconds, span.durationSeconds, fadeSeconds);
    });
}

Field Stage::fieldBelow(const QString& electrode, double radius, double tiltDegrees,
                        double headingDegrees) const {
    return dipoleField(dipoleBelow(electrode, radius, tiltDegrees, headingDegrees), options.electrodes);
}

std::shared_ptr<const SampleSource> mixSources(std::vector<Source> sources, int rateHz) {
    return std::make_shared<Mixer>(std::move(sources), rateHz);
}

} // namespace nasion::simulator
