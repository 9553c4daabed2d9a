#include "core/analysis/abnormal/age_norms.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace nasion {
namespace {

struct AgeMilestone {
    double years;
    /// 1 Hz under the rhythm that is expected, and never above the alpha band's 8 Hz.
    float lowestPosteriorHz;
    float slowTolerance;
};

constexpr std::array<AgeMilestone, 8> ageMilestones{{{0, 3, 10},
                                                     {0.5, 3, 8},
                                                     {1, 5, 5},
                                                     {2, 6, 3.5F},
                                                     {3, 7, 2.5F},
                                                     {8, 8, 1.5F},
                                                     {14, 8, 1.25F},
                                                     {20, 8, 1}}};

} // namespace

AgeNorms normsAtAge(std::optional<double> years) {
    if (!years || !(*years < ageMilestones.back().years))
        return {.posteriorSlowWaves = years && *years <= 21};
    const double age = std::max(0.0, *years);
    const auto next =
        std::ranges::upper_bound(ageMilestones, age, {}, &AgeMilestone::years) - ageMilestones.begin();
    const AgeMilestone& older = ageMilestones[next];
    const AgeMilestone& younger = ageMilestones[next - 1];
    const auto share = float((age - younger.years) / (older.years - younger.years));
    return {age < 0.5 ? 0 : std::lerp(younger.lowestPosteriorHz, older.lowestPosteriorHz, share),
            std::lerp(younger.slowTolerance, older.slowTolerance, share), age >= 2};
}

} // namespace nasion
