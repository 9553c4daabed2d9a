// The rules that compare each pair of the double banana with its mirror image.

#include "core/analysis/abnormal/background_rules.h"
#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <QLocale>
#include <numeric>

namespace nasion {
namespace {

/// One side's pairs: the temporal chain, then the parasagittal, each from the front.
using SidePairs = std::array<int, 8>;
constexpr SidePairs leftBanana{0, 1, 2, 3, 4, 5, 6, 7};
constexpr SidePairs rightBanana{14, 15, 16, 17, 10, 11, 12, 13};

/// One epoch, seen from one side. A place is an index into SidePairs.
struct SideView {
    const EpochMeasures& epoch;
    bool left;

    const PairPowers& here(int place) const { return epoch.pairs[(left ? leftBanana : rightBanana)[place]]; }
    const PairPowers& mirror(int place) const {
        return epoch.pairs[(left ? rightBanana : leftBanana)[place]];
    }
    /// Ratios of amplitudes.
    float slowExcess(int place) const { return std::sqrt(here(place).slow() / mirror(place).slow()); }
    float deficit(int place) const {
        return std::sqrt((mirror(place).theta + mirror(place).alpha) /
                         (here(place).theta + here(place).alpha));
    }
};

/// Slow waves twice as high as on the other side, and not merely as part of a higher voltage.
float slowerThanMirror(const SideView& view, int place) {
    const PairPowers& here = view.here(place);
    const PairPowers& mirror = view.mirror(place);
    if (!here.known() || !mirror.known())
        return 0;
    const float slownessRatio = (here.slow() / here.fast()) / (mirror.slow() / mirror.fast());
    return std::min(view.slowExcess(place) / 2, slownessRatio / 3);
}

/// They also outweigh the faster waves, by as much as the age allows. More is asked at the frontal poles,
/// where the eyes move, and at the back in youth, whose slow waves may be one-sided.
float focalPairStrength(const SideView& view, int place, const AgeNorms& norms) {
    const bool doubtful = place % 4 == 0 || (place % 4 == 3 && norms.posteriorSlowWaves);
    return std::fmin(slowerThanMirror(view, place) / std::sqrt(norms.slowTolerance),
                     view.here(place).slow() / view.here(place).fast() / norms.slowTolerance) /
           (doubtful ? 1.5F : 1);
}

/// A loose electrode shows in just the pairs that hold it, whereas a source in the brain has a field. So for
/// each electrode of the leading pair, a pair without it must show the slowing too, if more weakly.
float focalStrength(const SideView& view, const Background& background) {
    std::array<float, std::tuple_size_v<SidePairs>> strengths{};
    for (int place = 0; place < std::ssize(strengths); ++place)
        strengths[place] = focalPairStrength(view, place, background.norms);
    const int leader = int(std::ranges::max_element(strengths) - strengths.begin());
    const auto inputsAt = [&](int place) -> const MontageRow& {
        return background.standard.bipolar[leftBanana[place]].inputs;
    };
    const auto added = [&](int place) { return view.here(place).slow() - view.mirror(place).slow(); };
    // About 25 µV from peak to peak. Healthy people's two sides differ by less.
    constexpr float lowestMicrovolts = 9;
    float strength = std::min(strengths[leader], std::sqrt(view.here(leader).slow()) / lowestMicrovolts);
    for (const QString& electrode : {inputsAt(leader).first, inputsAt(leader).second}) {
        float beyond = 0;
        for (int place = 0; place < std::ssize(strengths); ++place) {
            const bool holdsIt = inputsAt(place).first == electrode || inputsAt(place).second == electrode;
            if (!holdsIt && added(place) >= 0.05F * added(leader))
                beyond = std::max(beyond, slowerThanMirror(view, place));
        }
        strength = std::min(strength, beyond / 0.75F);
    }
    return strength;
}

/// The places without a frontal pole.
constexpr std::array eyeFreePlaces{1, 2, 3, 5, 6, 7};

/// How many times lower this side is, over most of it or along one whole chain. No single electrode is in
/// enough pairs to raise either.
float asymmetryStrength(const SideView& view) {
    std::vector<float> deficits;
    for (const int place : eyeFreePlaces) {
        if (!std::isnan(view.deficit(place)))
            deficits.push_back(view.deficit(place));
    }
    float strength = deficits.size() >= 4 ? quantileOfKnown(deficits, 0.4) / 1.6F : 0;
    for (const int first : {1, 5}) {
        const std::array chain{view.deficit(first), view.deficit(first + 1), view.deficit(first + 2)};
        if (!std::isnan(chain[0] + chain[1] + chain[2]))
            strength = std::max(strength, std::ranges::min(chain) / 2);
    }
    return strength;
}

/// The median over a run of `measure(view)`.
template <typename Measure>
float typicalOfSide(const Background& background, const EpochRun& run, bool left, const Measure& measure) {
    return medianOver(run.rows, [&](int row) { return measure(SideView{background.epochs[row], left}); });
}

template <typename Strength>
std::vector<EpochRun> runsOnSide(const Background& background, bool left, const Strength& strength) {
    std::vector<float> confidences(background.epochs.size());
    std::ranges::transform(background.epochs, confidences.begin(), [&](const EpochMeasures& epoch) {
        return isJudgeable(epoch) ? confidenceOfStrength(strength(SideView{epoch, left})) : NAN;
    });
    std::vector<EpochRun> runs = epochRuns(background.recording, confidences);
    // Among many epochs, two in a row are often a spell of artefact, so they must be half as strong again.
    for (EpochRun& run : runs) {
        if (run.rows.size() < 3 && confidences.size() > 3)
            run.confidence = confidenceOfStrength(typicalOfSide(background, run, left, strength) / 1.5F);
    }
    return runs;
}

/// The places whose value is `least` or more, from the highest down; and always the highest.
std::vector<int> leadingPlaces(std::vector<float> values, float least) {
    std::ranges::replace_if(
        values, [](float value) { return std::isnan(value); }, 0.0F);
    std::vector<int> places(values.size());
    std::iota(places.begin(), places.end(), 0);
    std::ranges::stable_sort(places, std::greater(), [&](int place) { return values[place]; });
    while (places.size() > 1 && values[places.back()] < least)
        places.pop_back();
    return places;
}

QStringList pairNamesAt(const Background& background, bool left, const std::vector<int>& places) {
    QStringList names;
    for (const int place : places)
        names.append(background.standard.bipolar[(left ? leftBanana : rightBanana)[place]].name);
    return names;
}

Finding focalFinding(const Background& background, const EpochRun& run, bool left) {
    const auto typical = [&](const auto& measure) { return typicalOfSide(background, run, left, measure); };
    std::vector<float> strengths(leftBanana.size());
    for (int place = 0; place < std::ssize(strengths); ++place)
        strengths[place] =
            typical([&](const SideView& view) { return focalPairStrength(view, place, background.norms); });
    const std::vector<int> places = leadingPlaces(strengths, 0.75F);
    const int leader = places.front();
    const double excess = typical([&](const SideView& view) { return view.slowExcess(leader); });
    const double share = typical([&](const SideView& view) { return view.here(leader).slowShare(); });
    const double microvolts =
        std::sqrt(typical([&](const SideView& view) { return view.here(leader).slow(); }));
    const QStringList channels = pairNamesAt(background, left, places);
    return {"focal_slowing",
            run.span,
            run.confidence,
            channels,
            Tr::tr("%1: slow waves of %2 µV RMS, %3 times those of %4, with %5 % of the power")
                .arg(channels.front())
                .arg(std::lround(microvolts))
                .arg(QLocale().toString(excess, 'f', 1))
                .arg(pairNamesAt(background, !left, {leader}).front())
                .arg(std::lround(100 * share)),
            {{"side", left ? "left" : "right"},
             {"slow_rms_uv", microvolts},
             {"amplitude_ratio", excess},
             {"slow_share", share},
             {"present_s", epochSeconds * int(run.rows.size())}}};
}

Finding asymmetryFinding(const Background& background, const EpochRun& run, bool left) {
    std::vector<float> deficits(leftBanana.size());
    for (const int place : eyeFreePlaces)
        deficits[place] =
            typicalOfSide(background, run, left, [&](const SideView& view) { return view.deficit(place); });
    const std::vector<int> places = leadingPlaces(deficits, 1.4F);
    const double ratio = 1 / medianOver(places, [&](int place) { return deficits[place]; });
    const QString reason =
        left ? Tr::tr("The left side has %1 % of the right's amplitude at 4-13 Hz, in %2 pairs")
             : Tr::tr("The right side has %1 % of the left's amplitude at 4-13 Hz, in %2 pairs");
    return {"asymmetry",
            run.span,
            run.confidence,
            pairNamesAt(background, left, places),
            reason.arg(std::lround(100 * ratio)).arg(places.size()),
            {{"lower_side", left ? "left" : "right"},
             {"amplitude_ratio", ratio},
             {"present_s", epochSeconds * int(run.rows.size())}}};
}

} // namespace

SideStrengths sideStrengthsOver(const Background& background, std::span<const int> rows, bool left) {
    return {medianOver(rows,
                       [&](int row) {
                           return focalStrength({background.epochs[row], left}, background);
                       }),
            medianOver(rows, [&](int row) {
                return asymmetryStrength({background.epochs[row], left});
            })};
}

std::vector<Finding> focalSlowingFindings(const Background& background) {
    const auto strength = [&](const SideView& view) { return focalStrength(view, background); };
    std::vector<Finding> findings;
    for (const bool left : {true, false}) {
        for (const EpochRun& run : runsOnSide(background, left, strength))
            findings.push_back(focalFinding(background, run, left));
    }
    return findings;
}

std::vector<Finding> asymmetryFindings(const Background& background) {
    // Slow waves that raise the other side are reported as that.
    const auto strength = [&](const SideView& view) {
        return focalStrength({view.epoch, !view.left}, background) >= 1 ? 0 : asymmetryStrength(view);
    };
    std::vector<Finding> findings;
    for (const bool left : {true, false}) {
        for (const EpochRun& run : runsOnSide(background, left, strength))
            findings.push_back(asymmetryFinding(background, run, left));
    }
    return findings;
}

} // namespace nasion
