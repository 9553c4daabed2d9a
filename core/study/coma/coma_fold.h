#pragma once

#include "core/analysis/coma/stretch_model.h"
#include "core/study/coma/coma_cohort.h"
#include "core/study/coma/coma_variant.h"
#include "core/study/fitting.h"

#include <map>
#include <mutex>

namespace nasion {

/// One variant's encoder, fitted on one set of training cases. Every readout and vote shares it, so a sweep
/// trains each network once in each fold. Any number of threads may use it.
class ComaFold {
public:
    ComaFold(std::shared_ptr<const ComaCohort> cohort, const ComaVariant& variant, const Training& training);

    /// Does nothing when that readout is fitted already, or the encoder needs none.
    void fitReadout(const ClassifierSpec& spec, const Progress& progress);
    /// Both take a readout that has been fitted.
    Scored score(const ClassifierSpec& spec, std::span<const int> cases, int attentionVotes);
    StretchModel model(const ClassifierSpec& spec, int attentionVotes);

private:
    struct Readout {
        std::mutex mutex;
        ClassifierPointer classifier;
        /// The stretches' scores, for each list of cases that was asked for.
        std::map<std::vector<int>, Matrix> scores;
    };

    Readout& readout(const ClassifierSpec& spec);
    const Matrix& encoded(const std::vector<int>& cases);
    void trainNetwork(const ComaVariant& variant, const Matrix& microvolts, const Progress& progress);
    VoteRule rule(int attentionVotes) const;

    std::shared_ptr<const ComaCohort> m_cohort;
    std::uint64_t m_seed;
    Progress m_stop;
    StretchEncoder m_encoder;
    /// The training stretches, encoded.
    Examples m_examples;
    std::mutex m_mutex;
    std::map<QString, Readout> m_readouts;
    std::map<std::vector<int>, Matrix> m_encoded;
};

} // namespace nasion
