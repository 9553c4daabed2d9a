#include "core/analysis/decisions.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/review/vocabulary.h"
#include "ui/report/report_sections.h"

#include <QLocale>

#include <map>

namespace nasion {
namespace {

std::vector<ReportWriter::Column> findingColumns() {
    return {{Tr::tr("Time"), 76},
            {Tr::tr("Finding"), 118},
            {Tr::tr("Length"), 72},
            {Tr::tr("Confidence"), 74},
            {Tr::tr("Why it was raised")}};
}

constexpr std::size_t mostUnreviewedOfAType = 50;

QStringList findingCells(const ReportContent& content, const Finding& finding, const QString& name) {
    return {content.timeText(finding.span.onsetSeconds, 1), name,
            finding.span.empty() ? QString() : formatDuration(finding.span.durationSeconds),
            QLocale().toString(finding.confidence, 'f', 2), finding.reason};
}

DecisionIndex decisionsOnResults(const ReportContent& content) {
    return {content.review.decisions, resultAddresses(content.results)};
}

Finding withItsParts(Finding finding, const FindingRow& row) {
    if (const QString parts = foldedText(row, Folding::Part); !parts.isEmpty())
        finding.reason += '\n' + Tr::tr("Raised within it: %1").arg(parts);
    return finding;
}

} // namespace

std::vector<AcceptedRow> acceptedRows(const ReportContent& content) {
    // From the decisions' own copies, since the analyses may no longer raise them.
    AnalysisResult asRaised;
    asRaised.info.threshold = 0;
    std::vector<const Decision*> decisions;
    std::vector<AcceptedRow> rows;
    for (const Decision& decision : content.review.decisions) {
        if (decision.verdict == Verdict::Accepted && decision.label.isEmpty()) {
            asRaised.findings.push_back(decidedFinding(decision));
            decisions.push_back(&decision);
        } else if (decision.verdict == Verdict::Accepted) {
            rows.push_back({&decision, decidedFinding(decision), {decision.author}});
        }
    }
    const auto rowOf = [&](const ListedFinding& listed) {
        const Decision* decision = decisions[listed.finding - asRaised.findings.data()];
        return AcceptedRow{decision, listed.shown(), {decision->author}};
    };
    for (const FindingRow& row :
         reconcile(std::span(&std::as_const(asRaised), 1), {.withOnRequest = true}).rows) {
        AcceptedRow joined = rowOf(row);
        for (const ListedFinding& folded : row.folded) {
            if (folded.folding() == Folding::Same)
                joined.authors += rowOf(folded).authors;
            else
                rows.push_back(rowOf(folded));
        }
        joined.authors.removeDuplicates();
        rows.push_back(std::move(joined));
    }
    std::ranges::sort(rows, {}, [](const AcceptedRow& row) {
        return std::pair(row.shown.span.onsetSeconds, row.decision);
    });
    return rows;
}

void writeAcceptedSection(ReportWriter& writer, const ReportContent& content) {
    writer.heading(Tr::tr("Accepted findings"));
    const Reconciled reconciled = content.reconciledAt(content.sensitivity);
    const DecisionIndex decisions = decisionsOnResults(content);
    QHash<const Decision*, const FindingRow*> listed;
    for (const FindingRow& row : reconciled.rows)
        listed[decisions.of(*row.finding)] = &row;
    std::vector<QStringList> rows;
    for (const AcceptedRow& accepted : acceptedRows(content)) {
        const Decision& decision = *accepted.decision;
        const QString raisedAs = findingType(decision.type).name;
        const QString name = decision.label.isEmpty()
                                 ? raisedAs
                                 : Tr::tr("%1 (raised as %2)").arg(termFor(decision.label).name, raisedAs);
        const FindingRow* row = listed.value(&decision);
        rows.push_back(findingCells(content, row ? withItsParts(accepted.shown, *row) : accepted.shown, name)
                       << accepted.authors.join(", "));
    }
    if (rows.empty()) {
        writer.paragraph(Tr::tr("No finding has been accepted."), ReportWriter::Style::Muted);
    } else {
        std::vector<ReportWriter::Column> columns = findingColumns();
        columns.push_back({Tr::tr("Accepted by"), 90});
        writer.table(columns, rows);
        const std::size_t pageCount = illustratedDecisions(content).size();
        writer.paragraph(
            pageCount == rows.size()
                ? Tr::tr("A page of trace for each is at the end of this report.")
                : Tr::tr("Pages of trace at the end show %L1 of the %L2: seizures, then the most confident.")
                      .arg(pageCount)
                      .arg(rows.size()),
            ReportWriter::Style::Muted);
    }
    if (const auto rejected =
            std::ranges::count(content.review.decisions, Verdict::Rejected, &Decision::verdict);
        rejected > 0)
        writer.paragraph(Tr::tr("Findings that were rejected, and are not shown: %L1.").arg(rejected),
                         ReportWriter::Style::Muted);
}

void writeUnreviewedSection(ReportWriter& writer, const ReportContent& content) {
    const Reconciled reconciled = content.reconciledAt(content.sensitivity);
    const DecisionIndex decisions = decisionsOnResults(content);
    std::map<QString, std::vector<Finding>> byType;
    for (const FindingRow& row : reconciled.rows) {
        if (!decisions.of(*row.finding))
            byType[row.finding->type].push_back(withItsParts(row.shown(), row));
    }

    writer.heading(Tr::tr("Unreviewed findings"));
    writer.paragraph(byType.empty() ? Tr::tr("None, from the analyses that ran.")
                                    : Tr::tr("The program's suggestions alone. Nobody has confirmed them."),
                     byType.empty() ? ReportWriter::Style::Muted : ReportWriter::Style::Warning);
    if (content.sensitivity != defaultSensitivity)
        writer.paragraph(
            content.sensitivity < defaultSensitivity
                ? Tr::tr("The sensitivity was set below its default, so fewer findings are listed.")
                : Tr::tr("The sensitivity was set above its default, so doubtful findings are listed too."),
            ReportWriter::Style::Warning);
    std::vector<Finding> listed;
    for (auto& [type, findings] : byType) {
        if (findings.size() > mostUnreviewedOfAType) {
            writer.paragraph(Tr::tr("%1: the %L2 most confident of %L3 are listed.")
                                 .arg(findingType(type).groupName)
                                 .arg(mostUnreviewedOfAType)
                                 .arg(findings.size()));
            std::ranges::stable_sort(findings, std::greater(), &Finding::confidence);
            findings.resize(mostUnreviewedOfAType);
        }
        listed.insert(listed.end(), findings.begin(), findings.end());
    }
    std::ranges::stable_sort(listed, {}, [](const Finding& finding) { return finding.span.onsetSeconds; });
    std::vector<QStringList> rows;
    rows.reserve(listed.size());
    for (const Finding& finding : listed)
        rows.push_back(findingCells(content, finding, findingType(finding.type).name));
    if (!rows.empty())
        writer.table(findingColumns(), rows);
}

} // namespace nasion
