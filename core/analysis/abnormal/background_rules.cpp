#include "core/analysis/abnormal/background_rules.h"

#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

// The pairs without Fp1 and Fp2, which the eyes rule: left front, right front, left back and right back.
const std::array<std::vector<int>, 4> headQuadrants{{{1, 5}, {11, 15}, {2, 3, 6, 7}, {12, 13, 16, 17}}};
constexpr std::array eyeFreePairs{1, 2, 3, 5, 6, 7, 8, 9, 11, 12, 13, 15, 16, 17};

/// The median over the head of a measure of one pair.
template <typename Measure>
float acrossHead(const EpochMeasures& epoch, const Measure& measure) {
    return medianOver(eyeFreePairs, [&](int pair) { return measure(epoch.pairs[pair]); });
}

/// Four fifths of the power are slow; or two thirds are, and theta outweighs all that is faster. The second
/// finds mild slowing, and spares the plain 1/f spectrum of open eyes.
float slowingStrength(const PairPowers& powers) {
    const float ratio = powers.slow() / powers.fast();
    return std::max(ratio / 4, std::min(ratio / 2, powers.theta / powers.fast() / 1.2F));
}

/// That of the weakest quadrant, so that neither the eyes nor one side can raise it.
float diffuseStrength(const EpochMeasures& epoch) {
    if (!isJudgeable(epoch))
        return 0;
    float weakest = INFINITY;
    for (const std::vector<int>& quadrant : headQuadrants)
        weakest = std::fmin(
            weakest, medianOver(quadrant, [&](int pair) { return slowingStrength(epoch.pairs[pair]); }));
    // The least of four noisy numbers lies below what they have in common.
    return std::min(acrossHead(epoch, slowingStrength), 1.3F * weakest);
}

} // namespace

bool isJudgeable(const EpochMeasures& epoch) {
    const auto knownIn = [&](int quadrant) {
        return std::ranges::count_if(headQuadrants[quadrant],
                                     [&](int pair) { return epoch.pairs[pair].known(); });
    };
    return knownIn(2) > 0 && knownIn(3) > 0 && knownIn(0) + knownIn(1) + knownIn(2) + knownIn(3) >= 4;
}

std::vector<Finding> diffuseSlowingFindings(const Background& background) {
    std::vector<float> confidences(background.epochs.size());
    std::ranges::transform(background.epochs, confidences.begin(), [](const EpochMeasures& epoch) {
        return confidenceOfStrength(diffuseStrength(epoch));
    });
    std::vector<Finding> findings;
    for (const EpochRun& run : epochRuns(background.recording, confidences)) {
        const auto typical = [&](const auto& measure) {
            return double(
                medianOver(run.rows, [&](int row) { return acrossHead(background.epochs[row], measure); }));
        };
        const auto shareOf = [&](float PairPowers::*band) {
            return typical(
                [&](const PairPowers& powers) { return powers.*band / (powers.slow() + powers.fast()); });
        };
        const double delta = shareOf(&PairPowers::delta);
        const double theta = shareOf(&PairPowers::theta);
        const double alpha = shareOf(&PairPowers::alpha);
        const double microvolts = std::sqrt(typical([](const PairPowers& powers) { return powers.slow(); }));
        findings.push_back(
            {"diffuse_slowing",
             run.span,
             run.confidence,
             {},
             Tr::tr("Delta %1 %, theta %2 %, alpha %3 % of the power; slow waves of %4 µV RMS on both sides")
                 .arg(std::lround(100 * delta))
                 .arg(std::lround(100 * theta))
                 .arg(std::lround(100 * alpha))
                 .arg(std::lround(microvolts)),
             {{"delta_share", delta},
              {"theta_share", theta},
              {"alpha_share", alpha},
              {"slow_rms_uv", microvolts},
              {"present_s", epochSeconds * int(run.rows.size())}}});
    }
    return findings;
}

float bestPosteriorHz(std::span<const EpochMeasures> epochs) {
    std::vector<float> rhythms;
    for (const EpochMeasures& epoch : epochs) {
        if (!std::isnan(epoch.posteriorHz))
            rhythms.push_back(epoch.posteriorHz);
    }
    // Some epochs show a peak by chance, but those do not agree.
    const float bestHz = quantileOfKnown(rhythms, 0.75);
    const auto agreeing =
        std::ranges::count_if(rhythms, [&](float hz) { return std::abs(hz - bestHz) <= 1; });
    const auto judged = std::ranges::count_if(epochs, isJudgeable);
    return agreeing >= std::max<std::ptrdiff_t>(judged > 4 ? 3 : 2, judged / 10) ? bestHz : NAN;
}

std::vector<Finding> slowPosteriorRhythmFindings(const Background& background) {
    // The alpha band starts at 8 Hz; the rest allows for the estimate's error.
    constexpr float slowBelowHz = 7.9F;
    const float bestHz = bestPosteriorHz(background.epochs);
    std::vector<Finding> findings;
    if (!(bestHz < slowBelowHz))
        return findings;
    std::vector<float> confidences(background.epochs.size());
    std::ranges::transform(background.epochs, confidences.begin(), [&](const EpochMeasures& epoch) {
        return epoch.posteriorHz < slowBelowHz ? confidenceOfStrength(std::pow(slowBelowHz / bestHz, 3.0F))
                                               : 0;
    });
    QStringList channels;
    for (const int pair : posteriorPairs(background.standard))
        channels.append(background.standard.bipolar[pair].name);
    for (const EpochRun& run : epochRuns(background.recording, confidences)) {
        const double hz = medianOver(run.rows, [&](int row) { return background.epochs[row].posteriorHz; });
        findings.push_back({"slow_posterior_rhythm",
                            run.span,
                            run.confidence,
                            channels,
                            Tr::tr("%1 Hz here and %2 Hz at its best; an awake adult has 8 Hz or more")
                                .arg(QLocale().toString(hz, 'f', 1))
                                .arg(QLocale().toString(bestHz, 'f', 1)),
                            {{"frequency_hz", hz}, {"best_frequency_hz", bestHz}}});
    }
    return findings;
}

} // namespace nasion
