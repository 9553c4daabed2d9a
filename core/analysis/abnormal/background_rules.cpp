#include "core/analysis/abnormal/background_rules.h"

#include "core/analysis/abnormal/banana_input.h"
#include "core/analysis/abnormal/epoch_context.h"
#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

// The pairs without Fp1 and Fp2, which the eyes rule: left front, right front, left back and right back.
const std::array<std::vector<int>, 4> headQuadrants{{{1, 5}, {11, 15}, {2, 3, 6, 7}, {12, 13, 16, 17}}};

/// The median over the head of a measure of one pair.
template <typename Measure>
float acrossHead(const EpochMeasures& epoch, const Measure& measure) {
    return medianOver(eyeFreePairs, [&](int pair) { return measure(epoch.pairs[pair]); });
}

/// Four fifths of the power are slow; or two thirds are, and theta outweighs all that is faster. The second
/// finds mild slowing, and spares the plain 1/f spectrum of open eyes. Slow waves that come and go with
/// a restless patient's movements do not last.
float slowingStrength(const PairPowers& powers) {
    const float ratio = powers.slow() / powers.fast();
    return std::min(std::max(ratio / 4, std::min(ratio / 2, powers.theta / powers.fast() / 1.2F)),
                    powers.steadySlow / powers.fast() / 1.2F);
}

/// That of the weakest quadrant, so that neither the eyes nor one side can raise it.
float diffuseStrength(const EpochMeasures& epoch) {
    if (!isJudgeable(epoch))
        return NAN;
    float weakest = INFINITY;
    for (const std::vector<int>& quadrant : headQuadrants)
        weakest = std::fmin(
            weakest, medianOver(quadrant, [&](int pair) { return slowingStrength(epoch.pairs[pair]); }));
    // The least of four noisy numbers lies below what they have in common.
    return std::min(acrossHead(epoch, slowingStrength), 1.3F * weakest);
}

} // namespace

std::vector<Track> Background::tracksOf(const Chunk& chunk) {
    struct Stage {
        explicit Stage(const Chunk& own)
            : tracks{epochMeasuresTrack(own), posteriorSpectraTrack(own, own.recording().span()),
                     epochFaultTrack(own)} {}
        std::vector<Track> tracks;
    };
    return chunk.stage<Stage>().tracks;
}

Background::Background(const Recording& source, const AnalysisResult& result)
    : recording(source), standard(source), norms(normsAtAge(source.ageYears)),
      epochs(epochMeasuresOf(result)), sleeping(sleepingEpochs(source, result)),
      rhythm(posteriorRhythmOf(result, sleeping)) {
    epochs.resize(sleeping.size());
}

bool isJudgeable(const EpochMeasures& epoch) {
    const auto knownIn = [&](int quadrant) {
        return std::ranges::count_if(headQuadrants[quadrant],
                                     [&](int pair) { return epoch.pairs[pair].known(); });
    };
    return knownIn(2) > 0 && knownIn(3) > 0 && knownIn(0) + knownIn(1) + knownIn(2) + knownIn(3) >= 4;
}

HeadMeasures headMeasuresOver(const Background& background, std::span<const int> rows) {
    const auto typical = [&](const auto& measure) {
        return double(medianOver(rows, [&](int row) { return acrossHead(background.epochs[row], measure); }));
    };
    const auto shareOf = [&](float PairPowers::*band) {
        return typical(
            [&](const PairPowers& powers) { return powers.*band / (powers.slow() + powers.fast()); });
    };
    return {shareOf(&PairPowers::delta),
            shareOf(&PairPowers::theta),
            shareOf(&PairPowers::alpha),
            typical([](const PairPowers& powers) { return powers.delta / powers.fast(); }),
            typical([](const PairPowers& powers) { return powers.theta / powers.fast(); }),
            std::sqrt(typical([](const PairPowers& powers) { return powers.slow(); }))};
}

std::vector<Finding> diffuseSlowingFindings(const Background& background) {
    std::vector<float> confidences(background.epochs.size(), NAN);
    for (std::size_t row = 0; row < confidences.size(); ++row) {
        const float strength = diffuseStrength(background.epochs[row]) / background.norms.slowTolerance;
        if (background.sleeping[row])
            confidences[row] = 0;
        else if (!std::isnan(strength))
            confidences[row] = confidenceOfStrength(strength);
    }
    std::vector<Finding> findings;
    for (const EpochRun& run : epochRuns(background.recording, confidences)) {
        const HeadMeasures head = headMeasuresOver(background, run.rows);
        findings.push_back(
            {"diffuse_slowing",
             run.span,
             run.confidence,
             {},
             Tr::tr("Delta %1 %, theta %2 %, alpha %3 % of the power; slow waves of %4 µV RMS on both sides")
                 .arg(std::lround(100 * head.delta))
                 .arg(std::lround(100 * head.theta))
                 .arg(std::lround(100 * head.alpha))
                 .arg(std::lround(head.slowMicrovolts)),
             {{"delta_share", head.delta},
              {"theta_share", head.theta},
              {"alpha_share", head.alpha},
              {"slow_rms_uv", head.slowMicrovolts},
              {"present_s", epochSeconds * int(run.rows.size())}}});
    }
    return findings;
}

bool hasSlowPosteriorRhythm(const Background& background) {
    // The estimate's error.
    constexpr double allowanceHz = 0.1;
    const PosteriorRhythm& rhythm = background.rhythm;
    // A peak in a few epochs of many may be drowsiness, or eye movements.
    return rhythm.hz < background.norms.lowestPosteriorHz - allowanceHz && !rhythm.eyesOpen &&
           4 * std::ssize(rhythm.rows) >= rhythm.epochsRead;
}

std::vector<Finding> slowPosteriorRhythmFindings(const Background& background) {
    std::vector<Finding> findings;
    if (!hasSlowPosteriorRhythm(background))
        return findings;
    const double hz = background.rhythm.hz;
    const double lowestHz = background.norms.lowestPosteriorHz;
    std::vector<float> confidences(background.epochs.size(), NAN);
    for (const int row : background.rhythm.rows)
        confidences[row] = confidenceOfStrength(float(std::pow(lowestHz / hz, 3)));
    QStringList channels;
    for (const int pair : posteriorPairs(background.standard))
        channels.append(background.standard.bipolar[pair].name);
    const QString reason = background.recording.ageYears
                               ? Tr::tr("%1 Hz at its best; awake at this age, %2 Hz or more is expected")
                               : Tr::tr("%1 Hz at its best; an awake adult has %2 Hz or more");
    for (const EpochRun& run : epochRuns(background.recording, confidences))
        findings.push_back(
            {"slow_posterior_rhythm",
             run.span,
             run.confidence,
             channels,
             reason.arg(QLocale().toString(hz, 'f', 1), QLocale().toString(lowestHz, 'g', 2)),
             {{"frequency_hz", hz}, {"best_frequency_hz", hz}, {"lowest_normal_hz", lowestHz}}});
    return findings;
}

} // namespace nasion
