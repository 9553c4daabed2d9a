#include "core/analysis/sleep/sleep_signs.h"

#include "core/analysis/sleep/sleep_waves.h"
#include "core/base/order_statistics.h"

namespace nasion {
namespace {

/// The background is judged over a page of 15 s.
constexpr int pageReachSeconds = 7;

/// For each of the chunk's seconds, `measure` over the page around it.
template <typename Measure, typename Combine>
std::vector<float> overPages(const Chunk& chunk, const Measure& measure, const Combine& combine) {
    std::vector<float> values(chunk.secondCount() + 2 * pageReachSeconds);
    for (int index = 0; index < std::ssize(values); ++index)
        values[index] = float(measure(chunk.firstSecond() - pageReachSeconds + index));
    std::vector<float> pages(chunk.secondCount());
    for (int index = 0; index < std::ssize(pages); ++index)
        pages[index] = float(combine(std::span(values).subspan(index, 2 * pageReachSeconds + 1)));
    return pages;
}

std::vector<float> pageLevels(const Chunk& chunk, const BandLevels& levels, BandLevels::Band band) {
    return overPages(
        chunk, [&](int second) { return levels.typical(second, band); },
        [](std::span<const float> page) {
            return quantileOfKnown({page.begin(), page.end()});
        });
}

struct SleepPages {
    explicit SleepPages(const SleepView& view)
        : delta(pageLevels(view.chunk, view.searched, BandLevels::Delta)),
          theta(pageLevels(view.chunk, view.searched, BandLevels::Theta)),
          alpha(pageLevels(view.chunk, view.searched, BandLevels::Alpha)),
          beta(pageLevels(view.chunk, view.searched, BandLevels::Beta)),
          fast(pageLevels(view.chunk, view.searched, BandLevels::Fast)),
          thetaBehind(pageLevels(view.chunk, view.posterior, BandLevels::Theta)),
          alphaBehind(pageLevels(view.chunk, view.posterior, BandLevels::Alpha)),
          blinks(secondsWith(view.chunk, Fault::Blink)), muscle(secondsWith(view.chunk, Fault::Muscle)) {}

    static std::vector<float> secondsWith(const Chunk& chunk, Fault fault) {
        return overPages(
            chunk,
            [&](int second) {
                return chunk.segment().span.contains(second + 0.5) &&
                       chunk.quality().anywhere(second).testFlag(fault);
            },
            [](std::span<const float> page) { return std::ranges::count(page, 1.0F); });
    }

    bool hasPosteriorRhythm(int index) const {
        if (std::isnan(alphaBehind[index]))
            return alpha[index] > theta[index] + 2.5F;
        return alphaBehind[index] > thetaBehind[index] + 1 && alphaBehind[index] > alpha[index] - 1;
    }

    bool isRestful(int index, bool coversHead) const {
        const bool littleAlpha = alpha[index] < std::min(theta[index] + 2.5F, delta[index] - 1);
        // Alpha that is plainly frontal is sleep's own.
        const bool frontalAlpha = alphaBehind[index] < alpha[index] - 2 && alpha[index] < delta[index] + 3;
        return theta[index] > beta[index] + (coversHead ? 7.0F : 4.5F) && theta[index] > fast[index] + 2 &&
               (littleAlpha || frontalAlpha) && !(coversHead && blinks[index] >= 3);
    }

    bool showsWaking(int index, bool coversHead) const {
        // On a few channels, a dream's eye movements pass for blinks, and a poor contact for muscle.
        const bool blinking = coversHead && blinks[index] >= 2;
        const bool tense = muscle[index] > pageReachSeconds && theta[index] < beta[index] + 6;
        // On a very slow background, both also come with seizures and stupor.
        return hasPosteriorRhythm(index) || ((blinking || tense) && theta[index] < alpha[index] + 5);
    }

    std::vector<float> delta, theta, alpha, beta, fast, thetaBehind, alphaBehind, blinks, muscle;
};

} // namespace

ChunkOutput measureSleepSigns(const Chunk& chunk) {
    const SleepView view(chunk);
    const SleepPages pages(view);
    Track signs{sleepSignsTrack, 1, SleepSign::Count, false, chunk.firstSecond()};
    signs.values.assign(std::size_t(chunk.secondCount()) * SleepSign::Count, NAN);
    const auto signsAt = [&](int second) {
        return std::span(signs.values).subspan(std::size_t(second - chunk.firstSecond()) * SleepSign::Count);
    };
    for (int index = 0; index < chunk.secondCount(); ++index) {
        const int second = chunk.firstSecond() + index;
        const auto hasNoSignal = [&](const Derivation& row) {
            return bool(chunk.quality().of(row, second) & faults::noSignal);
        };
        if (std::ranges::all_of(chunk.standard().anyEeg, hasNoSignal))
            continue;
        const int rowCount = std::max(1, view.searched.liveRowCount(second * BandLevels::stepsPerSecond));
        const std::span<float> row = signsAt(second);
        row[SleepSign::Spindles] = row[SleepSign::SlowWaves] = 0;
        const bool blinks =
            view.channels.coversHead() && chunk.quality().anywhere(second).testFlag(Fault::Blink);
        row[SleepSign::Doubt] = (0.35F + 0.35F / float(rowCount)) / 60 + (blinks ? 0.5F : 0.0F);
        row[SleepSign::Restful] = float(pages.isRestful(index, view.channels.coversHead()));
        row[SleepSign::Waking] = float(pages.showsWaking(index, view.channels.coversHead()));
        row[SleepSign::Theta] = pages.theta[index];
        row[SleepSign::AlphaOverTheta] = pages.alpha[index] - pages.theta[index];
        row[SleepSign::Beta] = pages.beta[index];
        row[SleepSign::Fast] = pages.fast[index];
    }
    ChunkOutput output;
    for (Spindle& spindle : findSpindles(view)) {
        signsAt(spindle.second)[SleepSign::Spindles] += spindle.evidence;
        output.findings.push_back(std::move(spindle.finding));
    }
    for (const int second : findLoneSlowWaves(view))
        signsAt(second)[SleepSign::SlowWaves] += 0.3F;
    output.tracks.push_back(std::move(signs));
    return output;
}

} // namespace nasion
