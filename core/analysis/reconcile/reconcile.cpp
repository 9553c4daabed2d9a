#include "core/analysis/reconcile/reconcile.h"

#include "core/analysis/decisions.h"
#include "core/analysis/reconcile/interictal_spikes.h"
#include "core/analysis/spike/discharge.h"
#include "core/base/span_index.h"
#include "core/base/tr.h"

#include <map>

namespace nasion {
namespace {

struct FoldingEntry : ListedFinding {
    /// A person rejected it, or called it something else.
    bool dismissed = false;
    /// The entry that it is folded under, which may itself be folded by a later rule.
    int host = -1;
};

bool dismisses(const Decision* decision) {
    if (decision == nullptr)
        return false;
    const bool renamed = decision->finalLabel() != decision->type &&
                         !(isSeizureLabel(decision->type) && isSeizureLabel(decision->label));
    return decision->verdict == Verdict::Rejected || renamed;
}

std::vector<FoldingEntry> foldingEntries(std::span<const AnalysisResult* const> results,
                                         const ReconcileOptions& options) {
    QStringList hiddenTypes;
    for (const FindingType& type : findingTypes()) {
        if (type.onRequest && !options.withOnRequest)
            hiddenTypes.append(type.type);
    }
    std::vector<Decision> bearing;
    std::ranges::copy_if(options.decisions, std::back_inserter(bearing), bearsOnFolding);
    const DecisionIndex decisions = bearing.empty() ? DecisionIndex() : DecisionIndex(bearing, results);

    std::vector<FoldingEntry> entries;
    for (int index = 0; index < std::ssize(results); ++index) {
        const double threshold = thresholdAt(options.sensitivity, results[index]->info);
        for (const Finding& finding : results[index]->findings) {
            if (finding.confidence >= threshold && !hiddenTypes.contains(finding.type))
                entries.push_back({{index, &finding}, dismisses(decisions.of(finding))});
        }
    }
    std::ranges::stable_sort(entries, {},
                             [](const FoldingEntry& entry) { return entry.finding->span.onsetSeconds; });
    return entries;
}

/// The rows of one type, as hosts under one rule.
class FoldingHosts {
public:
    FoldingHosts(std::span<const FoldingEntry> entries, const QString& type, const FoldingRule& rule)
        : m_entries(entries), m_rule(rule) {
        for (int index = 0; index < std::ssize(entries); ++index) {
            if (entries[index].host < 0 && entries[index].finding->type == type) {
                m_places.push_back(index);
                m_spans.add(entries[index].finding->span);
            }
        }
    }

    /// The one that has most of it, or -1. A part may lie in several, as in a seizure that was found in two
    /// pieces.
    int hostOf(const FoldingEntry& entry) const {
        const TimeSpan& span = entry.finding->span;
        const bool isPart = m_rule.folding == Folding::Part;
        int best = -1;
        double mostSeconds = -1;
        double allSeconds = 0;
        double outsideSeconds = 0;
        double reachedSeconds = span.onsetSeconds;
        for (const int place : m_spans.touching(span)) {
            const FoldingEntry& host = m_entries[m_places[place]];
            // Findings that were turned down together stay one row.
            if (host.dismissed && (isPart || !entry.dismissed))
                continue;
            const TimeSpan shared = span.intersection(host.finding->span);
            allSeconds += shared.durationSeconds;
            outsideSeconds = std::max(outsideSeconds, shared.onsetSeconds - reachedSeconds);
            reachedSeconds = std::max(reachedSeconds, shared.endSeconds());
            if (shared.durationSeconds > mostSeconds) {
                mostSeconds = shared.durationSeconds;
                best = m_places[place];
            }
        }
        outsideSeconds = std::max(outsideSeconds, span.endSeconds() - reachedSeconds);
        const bool fits = (isPart ? allSeconds : mostSeconds) >= m_rule.share * span.durationSeconds &&
                          outsideSeconds <= m_rule.longestOutsideSeconds;
        return fits ? best : -1;
    }

private:
    std::span<const FoldingEntry> m_entries;
    const FoldingRule& m_rule;
    std::vector<int> m_places;
    SpanIndex m_spans;
};

void applyFoldingRule(std::vector<FoldingEntry>& entries, const FoldingRule& rule) {
    for (const QString& type : rule.hostTypes) {
        const FoldingHosts hosts(entries, type, rule);
        for (FoldingEntry& entry : entries) {
            if (entry.host >= 0 || !rule.types.contains(entry.finding->type))
                continue;
            entry.host = hosts.hostOf(entry);
            entry.rule = entry.host < 0 ? nullptr : &rule;
        }
    }
}

/// Gives the spikes between the seizures their new groups.
std::shared_ptr<const AnalysisResult> restateSpikes(std::vector<FoldingEntry>& entries,
                                                    std::span<const AnalysisResult* const> results) {
    std::vector<TimeSpan> seizures;
    for (const FoldingEntry& entry : entries) {
        if (entry.finding->type == "sz" && !entry.dismissed)
            seizures.push_back(entry.finding->span);
    }
    const auto spikes = std::ranges::find_if(
        results, [](const AnalysisResult* result) { return result->info.id == spikeId; });
    if (seizures.empty() || spikes == results.end())
        return nullptr;
    auto interictal = std::make_shared<const AnalysisResult>(interictalSpikes(**spikes, seizures));
    // Both lists are in the order of the analysis's own.
    auto copy = interictal->findings.begin();
    for (FoldingEntry& entry : entries) {
        if (results[entry.result] != *spikes || entry.finding->type != spikeId || entry.host >= 0)
            continue;
        copy = std::find_if(copy, interictal->findings.end(), [&](const Finding& other) {
            return other.span == entry.finding->span && other.channels == entry.finding->channels;
        });
        if (copy != interictal->findings.end())
            entry.restated = {interictal, &*copy++};
    }
    return interictal;
}

/// The row spans all of them, and has the reason of each type's longest.
void restateWithTheSame(FindingRow& row, std::span<const Finding* const> same) {
    Finding joined = *row.finding;
    std::map<QString, const Finding*> longest;
    for (const Finding* other : same) {
        joined.span = TimeSpan::between(std::min(joined.span.onsetSeconds, other->span.onsetSeconds),
                                        std::max(joined.span.endSeconds(), other->span.endSeconds()));
        const Finding*& known = longest[other->type];
        if (known == nullptr || other->span.durationSeconds > known->span.durationSeconds)
            known = other;
    }
    for (const auto& [type, other] : longest)
        joined.reason += '\n' + Tr::tr("%1: %2").arg(findingType(type).name, other->reason);
    row.restated = std::make_shared<const Finding>(std::move(joined));
}

std::vector<FindingRow> rowsOfEntries(std::span<const FoldingEntry> entries) {
    std::vector<FindingRow> rows;
    std::vector<int> rowOf(entries.size());
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (entries[index].host < 0) {
            rowOf[index] = int(rows.size());
            rows.push_back({entries[index]});
        }
    }
    std::map<int, std::vector<const Finding*>> sameByRow;
    for (const FoldingEntry& entry : entries) {
        int top = entry.host;
        if (top < 0)
            continue;
        while (entries[top].host >= 0)
            top = entries[top].host;
        rows[rowOf[top]].folded.push_back(entry);
        if (entry.folding() == Folding::Same && entry.dismissed == entries[top].dismissed)
            sameByRow[rowOf[top]].push_back(entry.finding);
    }
    for (const auto& [row, same] : sameByRow)
        restateWithTheSame(rows[row], same);
    std::ranges::stable_sort(rows, {}, [](const FindingRow& row) { return row.shown().span.onsetSeconds; });
    return rows;
}

} // namespace

int Reconciled::rowCount(int result) const {
    return int(std::ranges::count(rows, result, &FindingRow::result));
}

Reconciled reconcile(std::span<const AnalysisResult* const> results, const ReconcileOptions& options) {
    std::vector<FoldingEntry> entries = foldingEntries(results, options);
    for (const FoldingRule& rule : foldingRules())
        applyFoldingRule(entries, rule);
    auto interictal = restateSpikes(entries, results);
    return {rowsOfEntries(entries), std::move(interictal)};
}

Reconciled reconcile(std::span<const AnalysisResult> results, const ReconcileOptions& options) {
    return reconcile(resultAddresses(results), options);
}

Reconciled reconcile(std::span<const std::shared_ptr<const AnalysisResult>> results,
                     const ReconcileOptions& options) {
    return reconcile(resultAddresses(results), options);
}

bool bearsOnFolding(const Decision& decision) {
    return std::ranges::any_of(foldingRules(), [&](const FoldingRule& rule) {
        return rule.hostTypes.contains(decision.type) ||
               (rule.folding == Folding::Same && rule.types.contains(decision.type));
    });
}

QString foldedText(const FindingRow& row, Folding folding) {
    if (row.folded.empty())
        return {};
    QStringList parts;
    for (const FindingType& type : findingTypes()) {
        const auto count = std::ranges::count_if(row.folded, [&](const ListedFinding& one) {
            return one.folding() == folding && one.finding->type == type.type;
        });
        if (count > 0)
            parts.append(count == 1 ? type.name : Tr::tr("%1 (%L2)").arg(type.groupName).arg(count));
    }
    return parts.join(", ");
}

QString foldedAwayText(const Reconciled& reconciled, int result) {
    std::map<QString, qsizetype> byHostType;
    for (const FindingRow& row : reconciled.rows) {
        if (const auto count = std::ranges::count(row.folded, result, &ListedFinding::result); count > 0)
            byHostType[row.finding->type] += count;
    }
    QStringList parts;
    for (const auto& [type, count] : byHostType)
        parts.append(Tr::tr("%L1 under %2").arg(count).arg(findingType(type).groupName));
    return parts.join(", ");
}

} // namespace nasion
