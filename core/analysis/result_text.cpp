#include "core/analysis/result_text.h"

#include "core/analysis/analysis_kinds.h"
#include "core/analysis/finding_types.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

QString outcomeOf(const AnalysisResult& result, const QString& listed) {
    if (result.state == AnalysisState::NotAnalysed)
        return Tr::tr("not analysed, because %1").arg(result.whyNot);
    if (result.state != AnalysisState::Complete)
        return Tr::tr("not finished");
    if (!raisesFindings(result.info))
        return Tr::tr("measured");
    return listed.isEmpty() ? Tr::tr("analysed; no finding") : listed;
}

QStringList linesOfRow(const FindingRow& row) {
    const Finding& finding = row.shown();
    const QStringList reasons = finding.reason.split('\n');
    QStringList lines{QString("  %1  %2  %3  %4  %5")
                          .arg(formatElapsed(finding.span.onsetSeconds, 1),
                               formatDuration(finding.span.durationSeconds), findingType(finding.type).name,
                               QLocale().toString(finding.confidence, 'f', 2), reasons.first())};
    for (const QString& reason : reasons.mid(1))
        lines.append("    " + reason);
    if (const QString parts = foldedText(row, Folding::Part); !parts.isEmpty())
        lines.append("    " + Tr::tr("Within it: %1").arg(parts));
    return lines;
}

} // namespace

QStringList describeResult(const AnalysisResult& result, int mostFindings) {
    return describeResult(result, reconcile(std::span(&result, 1)), 0, mostFindings);
}

QStringList describeResult(const AnalysisResult& result, const Reconciled& reconciled, int place,
                           int mostFindings) {
    QStringList lines{result.info.title + ": " + outcomeOf(result, listedCountText(reconciled, place))};
    if (!result.headline.isEmpty())
        lines.append("  " + result.headline);
    for (const QString& note : result.notes)
        lines.append("  " + note);
    int count = 0;
    for (const FindingRow& row : reconciled.rows) {
        if (row.result == place && ++count <= mostFindings)
            lines += linesOfRow(row);
    }
    if (count > mostFindings)
        lines.append("  " + Tr::tr("and %1 more").arg(count - mostFindings));
    return lines;
}

QString listedCountText(const Reconciled& reconciled, int place) {
    const int count = reconciled.rowCount(place);
    QString folded = foldedAwayText(reconciled, place);
    const QString own = count == 1 ? Tr::tr("1 finding") : Tr::tr("%L1 findings").arg(count);
    if (count == 0)
        return folded;
    return folded.isEmpty() ? own : Tr::tr("%1, and %2").arg(own, folded);
}

} // namespace nasion
