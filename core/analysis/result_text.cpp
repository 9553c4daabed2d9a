#include "core/analysis/result_text.h"

#include "core/analysis/analysis_kinds.h"
#include "core/analysis/finding_types.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

QString outcomeOf(const AnalysisResult& result, std::size_t findingCount) {
    if (result.state == AnalysisState::NotAnalysed)
        return Tr::tr("not analysed, because %1").arg(result.whyNot);
    if (result.state != AnalysisState::Complete)
        return Tr::tr("not finished");
    if (!raisesFindings(result.info))
        return Tr::tr("measured");
    return findingCount == 0   ? Tr::tr("analysed; no finding")
           : findingCount == 1 ? Tr::tr("1 finding")
                               : Tr::tr("%1 findings").arg(findingCount);
}

} // namespace

QStringList describeResult(const AnalysisResult& result, int mostFindings) {
    const std::vector<Finding> findings = reportedFindings(result);
    QStringList lines{result.info.title + ": " + outcomeOf(result, findings.size())};
    if (!result.headline.isEmpty())
        lines.append("  " + result.headline);
    for (const QString& note : result.notes)
        lines.append("  " + note);
    for (const Finding& finding :
         std::span(findings).first(std::min<std::size_t>(findings.size(), mostFindings)))
        lines.append(QString("  %1  %2  %3  %4  %5")
                         .arg(formatElapsed(finding.span.onsetSeconds, 1),
                              formatDuration(finding.span.durationSeconds), findingType(finding.type).name,
                              QLocale().toString(finding.confidence, 'f', 2), finding.reason));
    if (std::ssize(findings) > mostFindings)
        lines.append("  " + Tr::tr("and %1 more").arg(std::ssize(findings) - mostFindings));
    return lines;
}

} // namespace nasion
