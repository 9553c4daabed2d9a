#include "core/analysis/analysis_kinds.h"
#include "core/analysis/result_text.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "ui/report/report_sections.h"

namespace nasion {

void writeAnalysesSection(ReportWriter& writer, const ReportContent& content) {
    writer.heading(Tr::tr("Automatic analyses"));
    if (content.results.empty())
        writer.paragraph(Tr::tr("Not analysed: no analysis was run."), ReportWriter::Style::Warning);
    std::vector<std::pair<QString, QString>> completed;
    const Reconciled reconciled = content.reconciledAt(defaultSensitivity);
    for (int place = 0; place < std::ssize(content.results); ++place) {
        const SharedResult& result = content.results[place];
        if (result->state != AnalysisState::Complete) {
            writer.paragraph(describeResult(*result, 0).first() + '.',
                             result->withheld && result->info.id != "seizure" ? ReportWriter::Style::Body
                                                                              : ReportWriter::Style::Warning);
            continue;
        }
        // The section on spectra gives the posterior rhythm.
        QStringList lines{result->summary["posterior_rhythm_hz"].isDouble() ? QString() : result->headline};
        const QString listed = listedCountText(reconciled, place);
        if (raisesFindings(result->info))
            lines.append(listed.isEmpty() ? Tr::tr("Analysed; no finding at the default sensitivity.")
                                          : Tr::tr("At the default sensitivity: %1.").arg(listed));
        lines += result->notes;
        lines.removeAll(QString());
        completed.emplace_back(result->info.title, lines.isEmpty() ? Tr::tr("Measured.") : lines.join('\n'));
    }
    writer.facts(completed);
}

void writeModelsSection(ReportWriter& writer, const ReportContent& content) {
    writer.heading(Tr::tr("Models and limits"));
    std::vector<std::pair<QString, QString>> facts{{Tr::tr("Program"), "Nasion " + programVersion()}};
    QStringList versions;
    for (const SharedResult& result : content.results) {
        const AnalysisInfo& info = result->info;
        if (result->state != AnalysisState::Complete)
            continue;
        versions.append(info.id + ' ' + info.version);
        const QString version = Tr::tr("Version %1").arg(info.version);
        facts.emplace_back(
            info.title, (QStringList{info.card.title.isEmpty() ? version : info.card.title + ". " + version} +
                         QStringList{info.card.limits.join(' ')})
                            .join('\n')
                            .trimmed());
    }
    QStringList earlier;
    for (const Decision& decision : content.review.decisions) {
        const QString version = decision.analysis + ' ' + decision.analysisVersion;
        if (!versions.contains(version) && !earlier.contains(version))
            earlier.append(version);
    }
    facts.emplace_back(Tr::tr("Also decided on findings of"), earlier.join(", "));
    writer.facts(facts);
    writer.paragraph(
        Tr::tr("Nasion is decision support and not a medical device. It can miss abnormalities and raise "
               "false ones, and the absence of findings does not make a recording normal. The "
               "interpretation is the reviewer's."),
        ReportWriter::Style::Strong);
}

} // namespace nasion
