// What the unfiltered signal says of the electrodes and the amplifier.

#include "core/base/matrix.h"
#include "core/base/order_statistics.h"
#include "core/recording/quality/judged_signals.h"

#include <numbers>

namespace nasion::quality {
namespace {

using RecordedSecond = Eigen::Map<const Eigen::ArrayXf>;

constexpr float humMicrovolts = 10;
constexpr float openInputHumMicrovolts = 20;

/// At the header's limits, or on a plateau of its own: an amplifier often clips well inside them.
bool isSaturated(const RecordedSecond& samples, ValueRange range, const Channel& channel) {
    constexpr float leastClippedMicrovolts = 200;
    const auto step = float(channel.physicalStep * channel.unitFactor);
    for (const float extreme : {range.least, range.greatest}) {
        const auto reaches = [&](double limit) {
            return step > 0 && std::abs(extreme - limit * channel.unitFactor) <= 1.5 * step;
        };
        const bool suspect = range.greatest - range.least > leastClippedMicrovolts ||
                             reaches(channel.physicalMinimum) || reaches(channel.physicalMaximum);
        if (!suspect || (samples == extreme).count() < std::max<Eigen::Index>(4, samples.size() / 30))
            continue;
        // Hum that keeps step with the samples also returns to its extreme, but does not rest there.
        const Eigen::Index rest = samples.size() - 2;
        if ((samples.head(rest) == extreme && samples.segment(1, rest) == extreme &&
             samples.tail(rest) == extreme)
                .any())
            return true;
    }
    return false;
}

/// The cosine and sine parts at 50 Hz, then at 60 Hz.
using HumParts = Eigen::Array4f;

/// Tapered, and scaled to give a tone's amplitude; none above half the rate.
Matrix humProbes(double rateHz, int count) {
    Matrix probes = Matrix::Zero(4, count);
    for (int tone = 0; tone < 2 && 50 + 10 * tone < rateHz / 2 - 1; ++tone) {
        for (int sample = 0; sample < count; ++sample) {
            const double taper = 2.0 / count * (1 - std::cos(2 * std::numbers::pi * sample / count));
            const double phase = 2 * std::numbers::pi * (50 + 10 * tone) * sample / count;
            probes(2 * tone, sample) = float(taper * std::cos(phase));
            probes(2 * tone + 1, sample) = float(taper * std::sin(phase));
        }
    }
    return probes;
}

/// Muscle is large at both frequencies, and hum at only one.
float humAmplitude(const HumParts& parts) {
    const auto [lesser, greater] =
        std::minmax({parts.head<2>().square().sum(), parts.tail<2>().square().sum()});
    return greater > 36 * lesser ? std::sqrt(greater) : 0;
}

/// Beneath its hum, an open input has only the amplifier's noise: tiny, or else white, as no EEG is.
bool isOpenInput(std::span<const float> banded, float hum, float noiseMicrovolts) {
    const RecordedSecond samples(banded.data(), std::ssize(banded));
    const float rms = std::sqrt((samples - samples.mean()).square().mean());
    const Eigen::Index steps = samples.size() - 1;
    const float stepRms = std::sqrt((samples.tail(steps) - samples.head(steps)).square().mean());
    return rms < hum / 10 && (rms < noiseMicrovolts || (rms < 2 * noiseMicrovolts && stepRms > 0.8F * rms));
}

void judgeHum(const JudgedSignals& judged, int second, std::vector<HumParts>& hums, QualityMap& map) {
    int openCount = 0;
    int flatCount = 0;
    for (int row = 0; row < judged.rowCount(); ++row) {
        flatCount += map.at(row, second).testFlag(Fault::Flat) || judged.channel(row).isStoredReference;
        const float hum = humAmplitude(hums[row]);
        if (hum < openInputHumMicrovolts)
            continue;
        const auto banded = samplesOfSecond(judged.banded, row, second);
        openCount += isOpenInput(banded, hum, 2);
        // One electrode alone must be plainer, since EEG is small near its reference.
        if (isOpenInput(banded, hum / 4, 0.7F))
            map.add(row, second, Fault::Flat);
    }
    if (openCount > 0 && 4 * openCount >= 3 * (judged.rowCount() - flatCount))
        addToAllRows(map, second, Fault::Unplugged);

    // Hum that all channels share cancels in every montage, and troubles no reader.
    std::vector<float> values(judged.sharingRows().size());
    for (int part = 0; part < HumParts::SizeAtCompileTime; ++part) {
        std::ranges::transform(judged.sharingRows(), values.begin(),
                               [&](int row) { return hums[row][part]; });
        const float common = middleValue(values);
        for (const int row : judged.sharingRows())
            hums[row][part] -= common;
    }
    for (int row = 0; row < judged.rowCount(); ++row) {
        if (humAmplitude(hums[row]) > humMicrovolts)
            map.add(row, second, Fault::Mains);
    }
}

/// The jolt of unplugging rings on in the filters, and hides the first and the last second of it.
void widenUnplugged(QualityMap& map) {
    std::vector<int> seconds;
    for (int second = map.firstSecond(); second < map.endSecond(); ++second) {
        const auto unplugged = [&](int by) { return map.at(0, second + by).testFlag(Fault::Unplugged); };
        if ((unplugged(-1) && unplugged(-2)) || (unplugged(1) && unplugged(2)))
            seconds.push_back(second);
    }
    for (const int second : seconds)
        addToAllRows(map, second, Fault::Unplugged);
}

} // namespace

void judgeContact(const JudgedSignals& judged, QualityMap& map) {
    const SignalBlock& recorded = judged.recorded;
    const Matrix probes =
        humProbes(recorded.rateHz, int(samplesOfSecond(recorded, 0, judged.firstSecond()).size()));
    std::vector<HumParts> hums(judged.rowCount());
    for (int second = judged.firstSecond(); second < judged.endSecond(); ++second) {
        for (int row = 0; row < judged.rowCount(); ++row) {
            const auto values = samplesOfSecond(recorded, row, second);
            const RecordedSecond samples(values.data(), std::ssize(values));
            for (int part = 0; part < probes.rows(); ++part)
                hums[row][part] = probes.row(part).dot(samples.matrix());
            // Any value that is not a number spreads into the products.
            if (!std::isfinite(hums[row].sum())) {
                hums[row].setZero();
                map.add(row, second, Fault::Flat);
                continue;
            }
            const ValueRange range = valueRange(values);
            if (range.greatest - range.least >= flatMicrovolts) {
                if (isSaturated(samples, range, judged.channel(row)))
                    map.add(row, second, Fault::Saturated);
            } else if (!judged.channel(row).isStoredReference) {
                map.add(row, second, Fault::Flat);
            }
        }
        judgeHum(judged, second, hums, map);
    }
    widenUnplugged(map);
}

} // namespace nasion::quality
