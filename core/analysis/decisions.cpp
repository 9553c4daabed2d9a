#include "core/analysis/decisions.h"

#include "core/base/span_index.h"
#include "core/review/review_edit.h"

namespace nasion {
namespace {

/// Two models place the same transient this far apart at most.
constexpr double transientSlackSeconds = 0.1;

bool shareAnElectrode(const QStringList& first, const QStringList& second) {
    const QStringList electrodes = first.join('-').split('-');
    return first.isEmpty() || second.isEmpty() ||
           std::ranges::any_of(second.join('-').split('-'),
                               [&](const QString& name) { return electrodes.contains(name); });
}

/// Above 0 when the decision was about this finding, as another analysis saw it; the more, the closer.
double likenessTo(const Finding& finding, const Decision& decision) {
    // Models disagree on where a seizure leads, and there is only one at a time.
    if (finding.type != decision.type ||
        (finding.type != "sz" && !shareAnElectrode(finding.channels, decision.channels)))
        return 0;
    const TimeSpan now = finding.span.widened(transientSlackSeconds / 2);
    const TimeSpan then = decision.span.widened(transientSlackSeconds / 2);
    const double overlapSeconds = now.intersection(then).durationSeconds;
    // A rejection must never hide a finding that is mostly new signal.
    const double neededSeconds = decision.verdict == Verdict::Rejected
                                     ? now.durationSeconds
                                     : std::min(now.durationSeconds, then.durationSeconds);
    return overlapSeconds >= neededSeconds / 2 ? overlapSeconds : 0;
}

} // namespace

Decision decisionOn(const Finding& finding, const AnalysisInfo& info, Verdict verdict, const QString& label,
                    const QString& author) {
    return {.id = contentId({finding.span, finding.type, finding.channels}),
            .verdict = verdict,
            .label = label == finding.type ? QString() : label,
            .author = author,
            .time = reviewTimeNow(),
            .type = finding.type,
            .span = finding.span,
            .channels = finding.channels,
            .confidence = finding.confidence,
            .reason = finding.reason,
            .analysis = info.id,
            .analysisVersion = info.version};
}

Finding decidedFinding(const Decision& decision) {
    return {decision.type, decision.span, decision.confidence, decision.channels, decision.reason};
}

DecisionIndex::DecisionIndex(std::span<const Decision> decisions,
                             std::span<const AnalysisResult* const> results) {
    SpanIndex spans;
    for (const Decision& decision : decisions)
        spans.add(decision.span);

    const auto matchAll = [&](const auto& score) {
        for (const AnalysisResult* result : results) {
            for (const Finding& finding : result->findings) {

                const Decision* best = nullptr;
                double bestScore = 0;
                for (const int index : spans.touching(finding.span.widened(transientSlackSeconds))) {
                    if (const double value = score(finding, decisions[index]); value > bestScore) {
                        bestScore = value;
                        best = &decisions[index];
                    }
                }
                if (best && !m_decisions.contains(&finding)) {
                    m_decisions[&finding] = best;
                    ++m_counts[best];
                }
            }
        }
    };
    matchAll([](const Finding& finding, const Decision& decision) {
        return double(finding.type == decision.type && finding.span == decision.span &&
                      finding.channels == decision.channels);
    });
    // A decision whose own finding is still there says nothing about its neighbours.
    matchAll([taken = m_counts](const Finding& finding, const Decision& decision) {
        return taken.contains(&decision) ? 0 : likenessTo(finding, decision);
    });
}

} // namespace nasion
