#include "core/study/abnormal/recording_copies.h"

#include "core/analysis/abnormal/banana_input.h"
#include "core/base/order_statistics.h"
#include "core/recording/memory_recording.h"
#include "core/recording/read_signals.h"
#include "core/signal/iir_filter.h"

namespace nasion {
namespace {

/// A row of `block` for each derivation; the missing ones are dropped.
Recording recordingOfPresent(const SignalBlock& block, std::span<const Derivation> derivations, bool banana) {
    SignalBlock present(presentCount(derivations), block.sampleCount, block.rateHz);
    QStringList labels;
    for (int row = 0; row < std::ssize(derivations); ++row) {
        if (derivations[row].missing())
            continue;
        std::ranges::copy(block.channel(row), present.channel(int(labels.size())).begin());
        labels.append(banana ? derivations[row].inputs.first + '-' + derivations[row].inputs.second
                             : tenTwentyElectrodes()[row]);
    }
    return recordingFromSamples(labels, std::move(present));
}

/// Artefact at the electrodes, in units of the EEG's own size.
class AddedArtefact {
public:
    AddedArtefact(int samples, Random& random)
        : m_block(tenTwentyCount, samples, standardRateHz), m_random(random) {}

    /// White; or with `belowHz`, the drift of sweat and sway. Some electrodes have far more than others.
    void addNoise(double size, double belowHz = 0) {
        SignalBlock noise(tenTwentyCount, m_block.sampleCount, standardRateHz);
        for (int row = 0; row < tenTwentyCount; ++row) {
            const double deviation = size * std::exp(m_random.normal(0, 0.5));
            std::ranges::generate(noise.channel(row), [&] { return float(m_random.normal(0, deviation)); });
        }
        if (belowHz > 0)
            filterZeroPhase(noise, butterworthLowPass(1, belowHz, standardRateHz));
        asMatrix(m_block) += asMatrix(noise);
    }

    void addBlinks() {
        const auto count = int(m_block.durationSeconds() * m_random.uniform(0.1, 0.5));
        for (int blink = 0; blink < count; ++blink) {
            const double peakSeconds = m_random.uniform(0, m_block.durationSeconds());
            const double size = m_random.uniform(15, 36);
            addSource(
                [&](const Electrode& at) {
                    return size * std::exp(-std::hypot(at.x, at.y - 1, at.z + 0.3) / 0.35);
                },
                [&](double seconds) { return bell((seconds - peakSeconds) / 0.09); });
        }
    }

    void addHeartbeat() {
        const double periodSeconds = m_random.uniform(0.6, 1.1);
        const double size = m_random.uniform(1, 5);
        const std::array axis{m_random.normal(0, 0.6), m_random.normal(0, 0.6), m_random.normal(0, 0.6)};
        addSource(
            [&](const Electrode& at) {
                return size * (axis[0] * at.x + axis[1] * at.y + axis[2] * at.z + m_random.normal(0, 0.3));
            },
            [&](double seconds) {
                const double sinceBeat = std::fmod(seconds, periodSeconds) - 0.15;
                const double qrs = sinceBeat / 0.016;
                return (1 - qrs * qrs) * bell(qrs) + 0.2 * bell((sinceBeat - 0.25) / 0.05);
            });
    }

    void addTo(SignalBlock& banana, float microvolts) const {
        for (int pair = 0; pair < bananaPairCount; ++pair) {
            const auto [first, second] = bananaElectrodeRows()[pair];
            asMatrix(banana).row(pair) +=
                microvolts * (asMatrix(m_block).row(first) - asMatrix(m_block).row(second));
        }
    }

private:
    static double bell(double deviations) {
        return std::abs(deviations) > 6 ? 0 : std::exp(-deviations * deviations / 2);
    }

    template <typename Field, typename Wave>
    void addSource(const Field& field, const Wave& wave) {
        Eigen::RowVectorXf samples(m_block.sampleCount);
        for (int sample = 0; sample < m_block.sampleCount; ++sample)
            samples[sample] = float(wave(m_block.secondsAt(sample)));
        for (int row = 0; row < tenTwentyCount; ++row)
            asMatrix(m_block).row(row) +=
                float(field(requireElectrode(tenTwentyElectrodes()[row]))) * samples;
    }

    SignalBlock m_block;
    Random& m_random;
};

void blockAlpha(SignalBlock& banana, double share) {
    SignalBlock alpha = banana;
    filterZeroPhase(alpha, butterworthBandPass(6, 7.8, 12.5, standardRateHz));
    asMatrix(banana) -= float(share) * asMatrix(alpha);
}

/// As in a file without O1 and O2, with each side against its own ear, or without Fz.
void dropSomePairs(std::vector<Derivation>& pairs, Random& random) {
    static const std::vector<std::vector<int>> choices{{3, 7, 13, 17}, {8, 9}, {8}};
    if (!random.chance(0.35))
        return;
    for (const int pair : choices[random.below(int(choices.size()))])
        pairs[pair].terms.clear();
}

} // namespace

const Segment& longestSegmentOf(const Recording& recording) {
    return *std::ranges::max_element(recording.segments, {},
                                     [](const Segment& segment) { return segment.span.durationSeconds; });
}

Recording slowedCopyOf(const Recording& recording, bool banana) {
    constexpr double slowedSpeed = 2.0 / 3;
    constexpr double rateHz = 256;
    const StandardSignals standard(recording);
    const std::vector<Derivation>& derivations = banana ? standard.bipolar : standard.referential;
    const Segment& segment = longestSegmentOf(recording);
    const TimeSpan span{segment.span.onsetSeconds, std::min(segment.span.durationSeconds, 300.0)};
    // Read at a higher rate than is then declared.
    SignalBlock block = readDerivations(recording, derivations, segment, span, rateHz / slowedSpeed);
    block.rateHz = rateHz;
    return recordingOfPresent(block, derivations, banana);
}

Recording variedCopyOf(const Recording& recording, double seconds, Random& random) {
    constexpr int settlingSeconds = 6;
    const Segment& segment = longestSegmentOf(recording);
    const double length = std::floor(std::min(seconds, segment.span.durationSeconds));
    const TimeSpan span =
        TimeSpan{segment.span.onsetSeconds + random.uniform(0, segment.span.durationSeconds - length), length}
            .widened(settlingSeconds);
    const StandardSignals standard(recording);
    SignalBlock banana = toStandardBand(readDerivations(recording, standard.bipolar, segment, span), span);
    const float microvolts = medianOver(presentEyeFreePairs(standard), [&](int pair) {
        return asMatrix(banana).row(pair).norm() / std::sqrt(float(banana.sampleCount));
    });

    if (random.chance(0.6))
        filterZeroPhase(banana, butterworthHighPass(1, random.uniform(0.3, 1.3), standardRateHz));
    if (random.chance(0.5))
        filterZeroPhase(banana, butterworthLowPass(2, random.uniform(18, 45), standardRateHz));
    AddedArtefact artefact(banana.sampleCount, random);
    if (random.chance(0.5)) {
        blockAlpha(banana, random.uniform(0.3, 0.7));
        artefact.addBlinks();
    }
    if (random.chance(0.5))
        artefact.addNoise(random.uniform(0, 0.5));
    if (random.chance(0.4))
        artefact.addNoise(random.uniform(0, 4), 0.8);
    if (random.chance(0.4))
        artefact.addHeartbeat();
    artefact.addTo(banana, microvolts);

    std::vector<Derivation> pairs = standard.bipolar;
    dropSomePairs(pairs, random);
    return recordingOfPresent(banana.slice(settlingSeconds * standardRateHz, int(length) * standardRateHz),
                              pairs, true);
}

} // namespace nasion
