#include "core/analysis/decisions.h"
#include "core/base/tr.h"
#include "core/study/spike/marks.h"
#include "ui/report/report_sections.h"
#include "ui/som/group_painter.h"

namespace nasion {
namespace {

constexpr double reportedGroupHeight = 170;

} // namespace

void writeSpikeSection(ReportWriter& writer, const ReportContent& content) {
    const SharedResult interictal = content.reconciledAt(content.sensitivity).interictal;
    const AnalysisResult* result = interictal ? interictal.get() : content.result(spikeId);
    if (!result || result->state != AnalysisState::Complete)
        return;
    const DecisionIndex decisions(content.review.decisions, {&result, 1});
    const double threshold = thresholdAt(content.sensitivity, result->info);
    std::vector<Finding> spikes;
    std::vector<bool> accepted;
    int dismissed = 0;
    for (const Finding& finding : result->findings) {
        const Decision* decision = decisions.of(finding);
        if (finding.type != spikeId || (!decision && finding.confidence < threshold))
            continue;
        if (decision && (decision->verdict == Verdict::Rejected ||
                         classOfMark(decision->finalLabel()) != EpileptiformPattern)) {
            ++dismissed;
            continue;
        }
        spikes.push_back(finding);
        accepted.push_back(decision != nullptr);
    }
    const std::vector<SpikeGroup> groups = summariseSpikeGroups(spikes, spikeAnalysedSeconds(*result));
    if (groups.empty())
        return;

    writer.keepTogether(reportedGroupHeight + 90);
    writer.heading(Tr::tr("Spikes, by field and shape"));
    QString note =
        Tr::tr("Each group's waves at their own maximum, negative up, with their average; and the mean field "
               "at the peak. Unreviewed spikes are a machine's suggestions.");
    if (interictal)
        note += ' ' + Tr::tr("The groups and their rates leave out the seizures.");
    if (dismissed > 0)
        note += ' ' + Tr::tr("Left out as rejected or relabelled: %L1.").arg(dismissed);
    writer.paragraph(note, ReportWriter::Style::Muted);
    for (std::size_t first = 0; first < groups.size(); first += 2) {
        writer.figure(reportedGroupHeight, [&](QPainter& painter, const QRectF& frame) {
            QRectF half(frame.left(), frame.top() + 6, frame.width() / 2 - 14, frame.height() - 12);
            for (std::size_t index = first; index < std::min(first + 2, groups.size()); ++index) {
                const std::vector<int>& members = groups[index].members;
                const auto count =
                    std::ranges::count_if(members, [&](int member) { return bool(accepted[member]); });
                const QString remark =
                    count == std::ssize(members) ? Tr::tr("accepted")
                    : count == 0
                        ? Tr::tr("unreviewed")
                        : Tr::tr("%1 accepted, %2 unreviewed").arg(count).arg(std::ssize(members) - count);
                paintSpikeGroup(painter, half, groups[index], remark, lightTheme());
                half.moveRight(frame.right());
            }
        });
    }
}

} // namespace nasion
