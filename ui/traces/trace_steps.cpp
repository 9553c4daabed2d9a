#include "ui/traces/trace_steps.h"

#include <algorithm>
#include <span>

namespace nasion {
namespace {

double steppedValue(std::span<const double> ladder, double value, int steps) {
    const auto rung = std::ranges::lower_bound(ladder, value) - ladder.begin();
    return ladder[std::clamp<std::ptrdiff_t>(rung + steps, 0, std::ssize(ladder) - 1)];
}

} // namespace

void stepGain(Viewport& viewport, int steps) {
    TraceSettings settings = viewport.settings();
    settings.microvoltsPerMillimetre =
        steppedValue(sensitivitySteps, settings.microvoltsPerMillimetre, -steps);
    viewport.setSettings(settings);
}

void stepPaperSpeed(Viewport& viewport, int steps) {
    const TimeSpan before = viewport.page();
    TraceSettings settings = viewport.settings();
    settings.millimetresPerSecond = steppedValue(paperSpeedSteps, settings.millimetresPerSecond, steps);
    viewport.setSettings(settings);
    if (const auto cursor = viewport.cursorSeconds(); cursor && before.contains(*cursor))
        viewport.goTo(*cursor - (*cursor - before.onsetSeconds) * viewport.page().durationSeconds /
                                    before.durationSeconds);
}

std::optional<double> sensitivityThatFits(const Page& page, const PageGeometry& geometry) {
    std::vector<float> heights;
    for (const PageRow& row : page.rows) {
        if (row.derivation.usable() && row.derivation.type == ChannelType::Eeg)
            heights.push_back(row.maximum - row.minimum);
    }
    if (heights.empty())
        return std::nullopt;
    std::ranges::sort(heights);
    // Only a page's largest waves reach this far into the neighbouring rows.
    const double roomMillimetres = 2 * geometry.rowHeight / geometry.pixelsPerMillimetre;
    const auto step =
        std::ranges::lower_bound(sensitivitySteps, heights[heights.size() / 2] / roomMillimetres);
    return step == sensitivitySteps.end() ? sensitivitySteps.back() : *step;
}

} // namespace nasion
