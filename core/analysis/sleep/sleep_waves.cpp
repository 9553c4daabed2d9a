#include "core/analysis/sleep/sleep_waves.h"

#include "core/base/tr.h"

namespace nasion {
namespace {

constexpr int sleepSteps = BandLevels::stepsPerSecond;

struct SigmaBurst {
    int step = 0;
    int hertz = 11;
    /// How far its band rises, beyond what the bands on both sides of it do.
    float decibels = 0;

    BandLevels::Band band() const { return BandLevels::around(hertz); }
};

SigmaBurst sigmaBurstAt(const BandLevels& levels, int step) {
    SigmaBurst burst{step};
    for (int hertz = 12; hertz <= 15; ++hertz) {
        if (levels.rise(step, BandLevels::around(hertz)) > levels.rise(step, burst.band()))
            burst.hertz = hertz;
    }
    const float flanks =
        (levels.rise(step, BandLevels::UpperTheta) + levels.rise(step, BandLevels::Beta)) / 2;
    burst.decibels = levels.rise(step, burst.band()) - std::max(0.0F, flanks);
    return burst;
}

/// Chance bursts cancel out among more channels. Far from the vertex, spindles are faint.
float decibelsNeeded(const SleepView& view, int step) {
    const int independent = std::min(view.searched.liveRowCount(step), 8);
    return (view.channels.farFromVertex ? 1.5F : 2.5F) + 3.5F / std::sqrt(float(independent));
}

/// Where it stays above half of its rise, within 3 s of its peak.
TimeSpan spanOfBurst(const BandLevels& levels, const SigmaBurst& burst) {
    const float edge = levels.mean(burst.step, burst.band()) - levels.rise(burst.step, burst.band()) / 2;
    const auto lastStep = [&](int direction) {
        int step = burst.step;
        while (std::abs(step - burst.step) < 3 * sleepSteps &&
               levels.mean(step + direction, burst.band()) > edge)
            step += direction;
        return step;
    };
    return TimeSpan::between(BandLevels::secondsAt(lastStep(-1)), BandLevels::secondsAt(lastStep(1)))
        .widened(0.5 / sleepSteps);
}

/// A spindle is a peak in the spectrum. Muscle, drug beta, mu's harmonic and sharp waves reach higher up.
bool isNarrowBurst(const SleepView& view, const SigmaBurst& burst) {
    using enum BandLevels::Band;
    const auto above = [&](BandLevels::Band band) {
        return view.searched.mean(burst.step, burst.band()) - view.searched.mean(burst.step, band);
    };
    return above(Around9Hz) > 0 && above(Beta) > (view.channels.coversHead() ? 9.0F : 7.0F) &&
           above(Beta) + above(UpperTheta) > 8 && view.searched.rise(burst.step, Beta) < 3.5F &&
           view.searched.rise(burst.step, Fast) < 3.5F;
}

bool mayBeAlpha(const SleepView& view, const SigmaBurst& burst) {
    const BandLevels& levels = view.searched;
    if (const float behind = view.posterior.mean(burst.step, burst.band()); !std::isnan(behind))
        return behind > levels.mean(burst.step, burst.band()) - 1;
    // With nothing to show where it comes from, a slow burst counts only where there is little alpha.
    const auto usual = [&](BandLevels::Band band) {
        return levels.mean(burst.step, band) - levels.rise(burst.step, band);
    };
    return burst.hertz == 11 && usual(BandLevels::Theta) - usual(BandLevels::Alpha) < 2;
}

Finding spindleFinding(const SleepView& view, const SigmaBurst& burst, const TimeSpan& span, float evidence) {
    const BandLevels& levels = view.searched;
    std::vector<std::pair<float, int>> rows;
    for (int index = 0; index < std::ssize(levels.rows()); ++index) {
        if (const float level = levels.ofRow(index, burst.step, burst.band()); !std::isnan(level))
            rows.emplace_back(level, levels.rows()[index]);
    }
    std::ranges::sort(rows, std::greater());
    QStringList names;
    for (const auto& [level, row] : rows) {
        if (level > rows.front().first - 6)
            names.append(view.chunk.standard().anyEeg[row].name);
    }
    return {spindleType, span.intersection(view.chunk.segment().span), 0.45 + 0.4 * evidence, names,
            Tr::tr("Spindle of about %1 Hz, largest at %2").arg(burst.hertz).arg(names.front())};
}

} // namespace

std::vector<Spindle> findSpindles(const SleepView& view) {
    const int firstStep = (view.chunk.firstSecond() - 1) * sleepSteps;
    std::vector<SigmaBurst> bursts((view.chunk.secondCount() + 2) * sleepSteps);
    for (int index = 0; index < std::ssize(bursts); ++index)
        bursts[index] = sigmaBurstAt(view.searched, firstStep + index);

    std::vector<Spindle> spindles;
    for (auto burst = bursts.begin() + sleepSteps; burst != bursts.end() - sleepSteps; ++burst) {
        const auto outdoes = [&](const SigmaBurst& other) { return other.decibels > burst->decibels; };
        if (!(burst->decibels > 0) || std::any_of(burst - sleepSteps, burst + sleepSteps + 1, outdoes))
            continue;
        const float excess = burst->decibels - decibelsNeeded(view, burst->step);
        const int second = BandLevels::secondOf(burst->step);
        // Under 0 dB it is less than 5 µV from crest to trough.
        if (excess <= 0 || view.searched.mean(burst->step, burst->band()) < 0 ||
            !isNarrowBurst(view, *burst) || mayBeAlpha(view, *burst) ||
            view.chunk.quality().anywhere(second).testFlag(Fault::Photic))
            continue;
        const TimeSpan span = spanOfBurst(view.searched, *burst);
        if (span.durationSeconds < 0.7 || span.durationSeconds > 3.6)
            continue;
        const float evidence = std::min(1.2F, 0.3F + 0.35F * excess);
        spindles.push_back({second, evidence, spindleFinding(view, *burst, span, evidence)});
    }
    return spindles;
}

std::vector<int> findLoneSlowWaves(const SleepView& view) {
    const BandLevels& levels = view.searched;
    const auto slowRise = [&](int step) {
        return std::max(levels.rise(step, BandLevels::Delta), levels.rise(step, BandLevels::Theta));
    };
    const auto standsAlone = [&](int step) {
        for (int offset = -4 * sleepSteps; offset <= 4 * sleepSteps; ++offset) {
            if (slowRise(step + offset) > slowRise(step) - (std::abs(offset) < 2 * sleepSteps ? 0.0F : 6.0F))
                return false;
        }
        return true;
    };
    std::vector<int> seconds;
    const int firstStep = view.chunk.firstSecond() * sleepSteps;
    for (int step = firstStep; step < firstStep + view.chunk.secondCount() * sleepSteps; ++step) {
        if (!(slowRise(step) > 8) || levels.rise(step, BandLevels::Fast) > 3 || !standsAlone(step))
            continue;
        const int second = BandLevels::secondOf(step);
        float largest = -INFINITY;
        for (int index = 0; index < std::ssize(levels.rows()); ++index)
            largest = std::fmax(largest, levels.ofRow(index, step, BandLevels::Delta));
        // About 60 to 400 µV from crest to trough.
        if (largest > 22 && largest < 38 && !(view.chunk.quality().anywhere(second) & faults::eyes))
            seconds.push_back(second);
    }
    return seconds;
}

} // namespace nasion
