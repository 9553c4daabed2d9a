#pragma once

#include "core/analysis/finding_types.h"
#include "core/analysis/reconcile/folding_rules.h"
#include "core/review/review.h"

namespace nasion {

/// A finding that passes the sensitivity. It points into the results, and must not outlive them.
struct ListedFinding {
    /// Its place among the results.
    int result = 0;
    const Finding* finding = nullptr;
    /// The rule that folded it under a row; null for a row itself.
    const FoldingRule* rule = nullptr;
    /// Set where the list says it otherwise than its analysis did: with the span and the reasons of those
    /// that say the same, or with its group among the interictal spikes.
    std::shared_ptr<const Finding> restated = {};

    const Finding& shown() const { return restated ? *restated : *finding; }
    Folding folding() const { return rule ? rule->folding : Folding::None; }
};

/// One event, said once.
struct FindingRow : ListedFinding {
    /// By onset.
    std::vector<ListedFinding> folded = {};
};

struct ReconcileOptions {
    double sensitivity = defaultSensitivity;
    /// Whether blinks and artefacts are listed too.
    bool withOnRequest = false;
    /// A review's, by onset. A finding that was rejected, or relabelled as something else, hides no other.
    std::span<const Decision> decisions = {};
};

/// What the detectors found, with each thing said once. Every finding that passes the sensitivity is either a
/// row or folded under one.
struct Reconciled {
    /// By onset.
    std::vector<FindingRow> rows;
    /// The spike analysis's result without the seizures, for groups, rates and density. Null when no seizure
    /// stands.
    std::shared_ptr<const AnalysisResult> interictal;

    int rowCount(int result) const;
};

/// For a list of results, or of shared ones.
template <typename Results>
std::vector<const AnalysisResult*> resultAddresses(const Results& results) {
    std::vector<const AnalysisResult*> addresses;
    addresses.reserve(results.size());
    for (const auto& result : results) {
        if constexpr (requires { result.get(); })
            addresses.push_back(result.get());
        else
            addresses.push_back(&result);
    }
    return addresses;
}

/// The step between the detectors and whoever shows their findings. The results may be in any state.
Reconciled reconcile(std::span<const AnalysisResult* const> results, const ReconcileOptions& options = {});
Reconciled reconcile(std::span<const AnalysisResult> results, const ReconcileOptions& options = {});
Reconciled reconcile(std::span<const std::shared_ptr<const AnalysisResult>> results,
                     const ReconcileOptions& options = {});

/// Whether such a decision can change what reconcile gives.
bool bearsOnFolding(const Decision& decision);

/// What is folded under a row in that way, by type: "Spikes (14), Diffuse slowing". Empty when nothing is.
QString foldedText(const FindingRow& row, Folding folding);
/// Where the rest of one result's findings went: "14 under Seizures". Empty when none is folded.
QString foldedAwayText(const Reconciled& reconciled, int result);

} // namespace nasion
