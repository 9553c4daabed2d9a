#pragma once

#include "core/study/sweep/sweep_result.h"
#include "core/study/sweep_plan.h"

namespace nasion {

/// The finished parts of a sweep, each one stage in one fold, kept in files so that a sweep can be resumed
/// or spread over machines. Other data or settings lead to other files.
class SweepParts {
public:
    /// With an empty folder name nothing is kept.
    SweepParts(const QString& folder, const Study& study, const SweepPlan& plan);

    /// Empty when the part is absent or damaged.
    std::vector<SweepOutcome> load(int stage, const Fold& fold, std::uint64_t seed) const;
    void save(int stage, const Fold& fold, std::uint64_t seed,
              const std::vector<SweepOutcome>& outcomes) const;

private:
    QString pathOf(int stage, const Fold& fold, std::uint64_t seed) const;

    QString m_folder;
    QByteArray m_identity;
    const SweepPlan& m_plan;
};

} // namespace nasion
