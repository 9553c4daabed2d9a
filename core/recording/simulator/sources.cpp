#include "core/recording/simulator/sources.h"

#include "core/recording/simulator/dipole.h"
#include "core/signal/fft.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nasion::simulator {
namespace {

constexpr int noiseFrameSeconds = 8;
constexpr double highestNoiseHz = 100;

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

/// Half-overlapping frames, each with its own random spectrum, so any stretch can be made alone. The sine
/// taper keeps the power even, and the fixed frame length makes the noise the same at every rate.
struct Noise::Tables {
    std::vector<float> amplitudes;
    std::vector<float> taper;

    void addFrame(Random random, RealFft& fft, qint64 start, std::span<float> values) const {
        const auto bins = fft.bins();
        std::ranges::fill(bins, std::complex<float>());
        for (std::size_t bin = 1; bin < amplitudes.size(); ++bin) {
            const std::uint64_t bits = random.next();
            const float scale = amplitudes[bin] * 0x1p-31F;
            bins[bin] = {float(std::int32_t(bits)) * scale, float(std::int32_t(bits >> 32)) * scale};
        }
        fft.inverse();
        const auto samples = fft.samples();
        const qint64 end = std::min<qint64>(fft.size(), std::ssize(values) - start);
        for (qint64 sample = std::max<qint64>(0, -start); sample < end; ++sample)
            values[start + sample] += samples[sample] * taper[sample];
    }
};

Noise::Noise(int rateHz, const std::function<double(double)>& amplitude) {
    auto tables = std::make_shared<Tables>();
    double power = 0;
    tables->amplitudes = {0};
    for (int bin = 1; bin <= highestNoiseHz * noiseFrameSeconds; ++bin) {
        const double hertz = double(bin) / noiseFrameSeconds;
        const double value = amplitude(hertz);
        // Two uniform parts of variance 1/3, at the positive and at the negative frequency.
        power += value * value * 4 / 3;
        if (hertz < 0.45 * rateHz)
            tables->amplitudes.push_back(float(value));
    }
    for (float& value : tables->amplitudes) {
        value /= float(std::sqrt(power));
        // Denormal numbers would slow the transform a hundredfold.
        value = value < 1e-7F ? 0 : value;
    }
    while (tables->amplitudes.size() > 1 && tables->amplitudes.back() == 0)
        tables->amplitudes.pop_back();
    const int size = noiseFrameSeconds * rateHz;
    for (int sample = 0; sample < size; ++sample)
        tables->taper.push_back(float(std::sin(std::numbers::pi * sample / size)));
    m_tables = std::move(tables);
}

Noise Noise::around(int rateHz, double centreHz, double deviationHz) {
    return {rateHz, [=](double hertz) { return bell(hertz, centreHz, deviationHz); }};
}

Signal Noise::signal(std::uint64_t seed) const {
    return [tables = m_tables, seed](qint64 first, std::span<float> values) {
        std::ranges::fill(values, 0.0F);
        RealFft fft(int(tables->taper.size()));
        const qint64 hop = fft.size() / 2;
        for (qint64 frame = first / hop; (frame - 1) * hop < first + std::ssize(values); ++frame)
            tables->addFrame(Random(seed, frame), fft, (frame - 1) * hop - first, values);
    };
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
    for (float& weight : field)
        weight *= float(microvolts);
    if (fadeSeconds == 0) {
        sources.push_back({span, std::move(field), std::move(signal)});
        return;
    }
    addModulated(span, std::move(field), std::move(signal), [span, fadeSeconds](double seconds) {
        return smoothRise(std::min(seconds, span.durationSeconds - seconds), 0, fadeSeconds);
    });
}

Field Stage::fieldBelow(const QString& electrode, double radius, double tiltDegrees,
                        double headingDegrees) const {
    return dipoleField(dipoleBelow(electrode, radius, tiltDegrees, headingDegrees), options.electrodes);
}

double smoothRise(double value, double from, double to) {
    const double share = std::clamp((value - from) / (to - from), 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

double bell(double value, double centre, double deviation) {
    const double distance = (value - centre) / deviation;
    return std::abs(distance) > 6 ? 0 : std::exp(-distance * distance / 2);
}

double wander(std::uint64_t seed, double position) {
    const double whole = std::floor(position);
    const auto knot = std::uint64_t(std::int64_t(whole));
    return std::lerp(Random(seed, knot).uniform(-1, 1), Random(seed, knot + 1).uniform(-1, 1),
                     smoothRise(position - whole, 0, 1));
}

std::shared_ptr<const SampleSource> mixSources(std::vector<Source> sources, int rateHz) {
    return std::make_shared<Mixer>(std::move(sources), rateHz);
}

} // namespace nasion::simulator
