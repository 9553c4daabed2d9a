// The ECG in the EEG: what is left when the signal is averaged over heartbeats.

#include "core/base/matrix.h"
#include "core/base/order_statistics.h"
#include "core/recording/quality/judged_signals.h"
#include "core/recording/standard_band.h"

namespace nasion::quality {
namespace {

/// Each tile is judged by the beats in it and in the tiles beside it.
constexpr int beatTileSeconds = 4;
constexpr int qrsReach = 8;
using QrsWave = Eigen::Array<float, 2 * qrsReach + 1, 1>;

/// How far a sample stands above those 23 ms away.
float qrsSharpness(std::span<const float> lead, int sample) {
    return lead[sample] - (lead[sample - 3] + lead[sample + 3]) / 2;
}

/// The sharp peaks of the sign that is the larger, at most 200 a minute.
std::vector<int> beatsIn(std::span<const float> lead, int first, int end) {
    constexpr int shortestInterval = standardRateHz * 3 / 10;
    constexpr int probeSamples = 2 * standardRateHz;
    std::vector<float> sharpness(end - first);
    for (int sample = first; sample < end; ++sample)
        sharpness[sample - first] = qrsSharpness(lead, sample);
    if (!std::isfinite(std::reduce(sharpness.begin(), sharpness.end())))
        return {};
    std::vector<float> highs, lows;
    for (int from = 0; from + probeSamples <= end - first; from += probeSamples) {
        const ValueRange range = valueRange(std::span(sharpness).subspan(from, probeSamples));
        highs.push_back(range.greatest);
        lows.push_back(-range.least);
    }
    const float usual = middleValue(highs) > middleValue(lows) ? middleValue(highs) : -middleValue(lows);
    std::vector<int> beats;
    for (int index = 0; usual != 0 && index < end - first; ++index) {
        if (sharpness[index] / usual < 0.55F)
            continue;
        if (beats.empty() || first + index - beats.back() >= shortestInterval)
            beats.push_back(first + index);
        else if (std::abs(sharpness[index]) > std::abs(sharpness[beats.back() - first]))
            beats.back() = first + index;
    }
    return beats;
}

/// With no lead, the peaks must themselves look like a heart's and unlike periodic discharges: evenly spaced,
/// small, narrow, and with no slow wave.
bool looksLikeHeart(std::span<const float> lead, const std::vector<int>& beats) {
    std::vector<float> intervals;
    for (std::size_t index = 1; index < beats.size(); ++index)
        intervals.push_back(float(beats[index] - beats[index - 1]));
    const float usual = middleValue(intervals);
    const auto even =
        std::ranges::count_if(intervals, [&](float own) { return std::abs(own - usual) < 0.12F * usual; });
    if (usual < 0.45F * standardRateHz || 5 * even < 4 * std::ssize(intervals))
        return false;
    Eigen::Array<float, 4 * qrsReach + 1, 1> mean = decltype(mean)::Zero();
    for (const int beat : beats)
        mean += Eigen::Map<const decltype(mean)>(&lead[beat - qrsReach]) / float(beats.size());
    mean -= (mean[0] + mean[2 * qrsReach]) / 2;
    const auto shares = mean / mean[qrsReach];
    return std::abs(mean[qrsReach]) < 100 && (shares > 0.5F).count() <= 5 &&
           shares.tail<2 * qrsReach>().abs().mean() < 0.25F;
}

bool showsBeats(std::span<const float> samples, const std::vector<int>& beats) {
    constexpr float smallestMicrovolts = 8;
    QrsWave sum = QrsWave::Zero();
    QrsWave squares = QrsWave::Zero();
    for (const int beat : beats) {
        const Eigen::Map<const QrsWave> wave(&samples[beat - qrsReach]);
        const QrsWave centred = wave - wave.mean();
        sum += centred;
        squares += centred.square();
    }
    const auto count = float(beats.size());
    const QrsWave mean = sum / count;
    const float spread = std::sqrt(std::max(0.0F, (squares / count - mean.square()).mean()));
    // It must stand out of the average's own error, and be large enough to see in the trace.
    return mean.maxCoeff() - mean.minCoeff() >
           std::max({smallestMicrovolts, 8 * spread / std::sqrt(count), 2 * spread});
}

/// The heart's axis runs from the right front of the head to the left back.
std::vector<float> leadFromScalp(const JudgedSignals& judged) {
    std::vector<float> lead(judged.local().sampleCount);
    float total = 0;
    for (const int row : judged.sharingRows()) {
        const Electrode* place = judged.electrodesOf(row).front();
        const auto weight = float(-0.8 * place->x - 0.6 * place->y);
        Eigen::Map<Eigen::RowVectorXf>(lead.data(), std::ssize(lead)) +=
            weight * asMatrix(judged.local()).row(row);
        total += weight * weight;
    }
    std::ranges::transform(lead, lead.begin(), [&](float value) { return value / total; });
    return lead;
}

} // namespace

void judgeHeartbeat(const JudgedSignals& judged, const SignalBlock& ecg, QualityMap& map) {
    constexpr int fewestBeats = 7;
    const bool hasLead = ecg.channelCount > 0;
    if (!hasLead && judged.sharingRows().empty())
        return;
    const std::vector<float> fromScalp = hasLead ? std::vector<float>() : leadFromScalp(judged);
    const std::span<const float> lead = hasLead ? ecg.channel(0) : fromScalp;

    const auto firstTile = int(std::floor(double(judged.firstSecond()) / beatTileSeconds)) + 2;
    for (int start = firstTile * beatTileSeconds; start + 2 * beatTileSeconds < judged.endSecond();
         start += beatTileSeconds) {
        const std::vector<int> beats =
            beatsIn(lead, judged.banded.sampleAt(start - beatTileSeconds) + qrsReach,
                    judged.banded.sampleAt(start + 2 * beatTileSeconds));
        if (beats.size() < fewestBeats || (!hasLead && !looksLikeHeart(lead, beats)))
            continue;
        for (int row = 0; row < judged.rowCount(); ++row) {
            if (!showsBeats(judged.local().channel(row), beats))
                continue;
            for (int second = start; second < start + beatTileSeconds; ++second)
                map.add(row, second, Fault::Ecg);
        }
    }
}

} // namespace nasion::quality
