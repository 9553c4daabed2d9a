#include "core/analysis/reconcile/folding_rules.h"

namespace nasion {

const std::vector<FoldingRule>& foldingRules() {
    // The background is judged in epochs of 10 s, so a finding may overhang a seizure by one. What goes on
    // for longer is a finding of its own, such as post-ictal slowing.
    constexpr double overhangSeconds = 10;
    static const QStringList background{
        "abnormal",        "suppression", "burst_suppression",    "focal_slowing",
        "diffuse_slowing", "asymmetry",   "slow_posterior_rhythm"};
    static const QStringList diffuse{"burst_suppression", "suppression", "diffuse_slowing",
                                     "slow_posterior_rhythm"};
    static const std::vector<FoldingRule> rules{
        {.types = {"spike"}, .hostTypes = {"sz"}, .share = 0, .staysInFiles = false},
        {.types = background, .hostTypes = {"sz"}, .longestOutsideSeconds = overhangSeconds},
        // A row takes the more telling name, where that holds for nearly all of the stretch.
        {{"abnormal"}, diffuse, Folding::Same, 0.8},
        {{"slow_posterior_rhythm"}, {"diffuse_slowing"}, Folding::Same},
        // Suppression is graver than "abnormal", and so never goes under that name.
        {{"diffuse_slowing", "slow_posterior_rhythm"}, {"abnormal"}, Folding::Same},
        {{"abnormal"}, diffuse, Folding::Same},
    };
    return rules;
}

} // namespace nasion
