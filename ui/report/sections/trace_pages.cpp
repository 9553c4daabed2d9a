#include "core/analysis/decisions.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/review/vocabulary.h"
#include "ui/report/report_sections.h"
#include "ui/traces/findings_overlay.h"
#include "ui/traces/page_sheet.h"
#include "ui/traces/trace_steps.h"

namespace nasion {
namespace {

constexpr double reportPixelsPerMillimetre = 96 / 25.4;

class AcceptedFindingOverlay : public TraceOverlay {
public:
    explicit AcceptedFindingOverlay(const Decision& decision) : m_decision(decision) {}

    void paintBelow(OverlayCanvas& canvas) const override {
        paintFinding(
            canvas, decidedFinding(m_decision),
            {m_decision.label.isEmpty() ? Tr::tr("accepted") : "→ " + termFor(m_decision.label).name});
    }

private:
    const Decision& m_decision;
};

void paintTracePageHeader(QPainter& painter, const QRectF& header, const ReportContent& content,
                          const TraceSettings& settings, const Decision& decision) {
    const QString name =
        decision.label.isEmpty() ? findingType(decision.type).name : termFor(decision.label).name;
    const auto drawLine = [&](const QString& text, Qt::Alignment alignment, double share) {
        painter.drawText(
            header, int(alignment),
            painter.fontMetrics().elidedText(text.simplified(), Qt::ElideRight, int(header.width() * share)));
    };
    painter.setPen(lightTheme().text);
    painter.setFont(reportFont(14, QFont::DemiBold));
    drawLine(Tr::tr("%1 at %2").arg(name, content.timeText(decision.span.onsetSeconds, 1)), Qt::AlignTop,
             0.35);
    painter.setFont(reportFont(11));
    drawLine(decision.reason, Qt::AlignBottom, 0.72);
    painter.setPen(lightTheme().mutedText);
    drawLine(Tr::tr("Accepted by %1").arg(decision.author), Qt::AlignBottom | Qt::AlignRight, 0.26);
    const bool reduced = settings != content.settings;
    painter.setPen(reduced ? lightTheme().warning : lightTheme().mutedText);
    drawLine(reduced ? Tr::tr("Gain reduced: %1").arg(describeTraceSettings(settings))
                     : describeTraceSettings(settings),
             Qt::AlignTop | Qt::AlignRight, 0.64);
}

void paintTracePage(QPainter& painter, const QRectF& frame, const ReportContent& content,
                    const Decision& decision) {
    constexpr double headerHeight = 36;
    TraceSettings settings = content.settings;
    const Recording& recording = content.recording;
    const double seconds =
        pageSecondsFor(frame.width(), settings.millimetresPerSecond, reportPixelsPerMillimetre);
    // A short finding stands in the middle; a long one is shown from just before its onset.
    const double wantedSeconds =
        decision.span.onsetSeconds - std::max(seconds / 6, (seconds - decision.span.durationSeconds) / 2);
    const TimeSpan span{std::clamp(wantedSeconds, 0.0, std::max(0.0, recording.durationSeconds() - seconds)),
                        seconds};
    const Page page = readPage(recording, pageDerivations(recording, settings.montage), span,
                               settings.filters, int(2 * frame.width()));
    painter.translate(frame.topLeft());
    const QRectF paper(0, headerHeight + 6, frame.width(), frame.height() - headerHeight - 6);
    PageGeometry geometry = layOutPage(page, settings, paper, reportPixelsPerMillimetre);
    // A reader of paper cannot turn the gain down.
    if (const auto fitting = sensitivityThatFits(page, geometry);
        fitting && *fitting > 2 * settings.microvoltsPerMillimetre) {
        settings.microvoltsPerMillimetre = *fitting;
        geometry = layOutPage(page, settings, paper, reportPixelsPerMillimetre);
    }
    paintTracePageHeader(painter, {0, 0, frame.width(), headerHeight}, content, settings, decision);
    AcceptedFindingOverlay overlay(decision);
    paintPage({painter, page, geometry, lightTheme()}, recording, settings,
              std::array<TraceOverlay*, 1>{&overlay});
}

} // namespace

std::vector<const Decision*> illustratedDecisions(const ReportContent& content) {
    std::vector<const Decision*> accepted;
    for (const AcceptedRow& row : acceptedRows(content))
        accepted.push_back(row.decision);
    std::ranges::stable_sort(accepted, std::greater(), [](const Decision* decision) {
        return std::pair(isSeizureLabel(decision->finalLabel()), decision->confidence);
    });
    accepted.resize(std::min<std::size_t>(accepted.size(), content.mostTracePages));
    std::ranges::sort(accepted);
    return accepted;
}

void writeTracePages(ReportWriter& writer, const ReportContent& content) {
    for (const Decision* decision : illustratedDecisions(content))
        writer.widePage([&](QPainter& painter, const QRectF& frame) {
            paintTracePage(painter, frame, content, *decision);
        });
}

} // namespace nasion
