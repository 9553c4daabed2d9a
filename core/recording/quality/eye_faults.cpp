// The eyes are a dipole in front of the head, so their field falls off far more steeply than frontal delta's.

#include "core/base/matrix.h"
#include "core/recording/quality/judged_signals.h"
#include "core/recording/standard_band.h"

namespace nasion::quality {
namespace {

using EyeWave = Eigen::Array<float, standardRateHz, 1>;

/// A chain's first two pairs.
struct FrontOfChain {
    std::vector<float> pole;
    std::vector<float> behind;

    bool present() const { return !pole.empty() && !behind.empty(); }
};

/// Without muscle and without its mean.
EyeWave slowWaveAt(const std::vector<float>& pair, int first) {
    const auto from = [&](int by) { return Eigen::Map<const EyeWave>(&pair[first + by]); };
    const EyeWave smooth = (from(-3) + from(-2) + from(-1) + from(0) + from(1) + from(2) + from(3)) / 7;
    return smooth - smooth.mean();
}

/// A blink is over in less time than the eyes take to move and rest.
Faults verticalMovement(std::span<const FrontOfChain> sides, int first) {
    constexpr float smallestMicrovolts = 40;
    constexpr int longestBlinkSamples = standardRateHz * 3 / 10;
    constexpr float greatestShareBehind = 0.62F;
    EyeWave pole = EyeWave::Zero();
    EyeWave behind = EyeWave::Zero();
    for (const FrontOfChain& side : sides) {
        pole += slowWaveAt(side.pole, first) / float(sides.size());
        behind += slowWaveAt(side.behind, first) / float(sides.size());
    }
    Eigen::Index peak = 0;
    if (!(pole.abs().maxCoeff(&peak) > smallestMicrovolts) ||
        behind.matrix().norm() > greatestShareBehind * pole.matrix().norm())
        return {};
    // Both eyes move; what one pole shows alone is its electrode, or a focus.
    const bool onBoth = std::ranges::all_of(sides, [&](const FrontOfChain& side) {
        return slowWaveAt(side.pole, first)[peak] / pole[peak] > 0.5F;
    });
    if (!onBoth)
        return {};
    return (pole / pole[peak] > 0.5F).count() <= longestBlinkSamples ? Fault::Blink : Fault::EyeMovement;
}

/// A glance makes F7 and F8 go opposite ways.
bool movesSideways(const FrontOfChain& left, const FrontOfChain& right, int first) {
    constexpr float smallestRmsMicrovolts = 12;
    const EyeWave atLeft = slowWaveAt(left.behind, first);
    const EyeWave atRight = slowWaveAt(right.behind, first);
    const auto [lesser, greater] = std::minmax({atLeft.square().mean(), atRight.square().mean()});
    return lesser > smallestRmsMicrovolts * smallestRmsMicrovolts && greater < 6 * lesser &&
           (atLeft * atRight).mean() < -0.7F * std::sqrt(lesser * greater);
}

} // namespace

void judgeEyes(const JudgedSignals& judged, QualityMap& map) {
    auto pairs = judged.pairs({{"Fp1", "F3"},
                               {"F3", "C3"},
                               {"Fp2", "F4"},
                               {"F4", "C4"},
                               {"Fp1", "F7"},
                               {"F7", "T7"},
                               {"Fp2", "F8"},
                               {"F8", "T8"}});
    const auto chain = [&](int index) {
        return FrontOfChain{std::move(pairs[2 * index]), std::move(pairs[2 * index + 1])};
    };
    std::vector<FrontOfChain> upper{chain(0), chain(1)};
    const std::vector<FrontOfChain> temporal{chain(2), chain(3)};
    if (!upper[0].present() && !upper[1].present())
        upper = temporal;
    std::erase_if(upper, [](const FrontOfChain& side) { return !side.present(); });
    const bool seesGlances = !temporal[0].behind.empty() && !temporal[1].behind.empty();

    const auto isAtPole = [](const Electrode* place) { return place->y > 0.8; };
    const auto isBesideEye = [](const Electrode* place) {
        return place->y > 0.3 && std::abs(place->x) > 0.75;
    };
    for (int second = judged.firstSecond() + 1; second + 1 < judged.endSecond(); ++second) {
        const int first = judged.banded.sampleAt(second);
        const Faults vertical = verticalMovement(upper, first);
        const bool sideways = seesGlances && movesSideways(temporal[0], temporal[1], first);
        for (int row = 0; (vertical || sideways) && row < judged.rowCount(); ++row) {
            if (std::ranges::any_of(judged.electrodesOf(row), isAtPole))
                map.add(row, second, vertical);
            if (sideways && std::ranges::any_of(judged.electrodesOf(row), isBesideEye))
                map.add(row, second, Fault::EyeMovement);
        }
    }
}

} // namespace nasion::quality
