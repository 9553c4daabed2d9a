#pragma once

#include "core/analysis/abnormal/abnormal_model.h"
#include "core/analysis/abnormal/background_rules.h"

namespace nasion {

/// The confidence from which a model's findings are shown.
double abnormalThreshold(const AbnormalModel& model);

/// The stretches in which `scores`, one for each epoch, stay high. Each one's reason names what is measurably
/// wrong there. `voltage` is from backgroundVoltageTrack.
std::vector<Finding> abnormalFindings(const AbnormalModel& model, std::span<const float> scores,
                                      const Background& background, const Track& voltage);

} // namespace nasion
