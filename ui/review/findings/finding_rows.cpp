#include "ui/review/findings/finding_rows.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/review/vocabulary.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"

#include <QLocale>
#include <QPainter>

namespace nasion {
namespace {

using NodeKind = FindingsNode::Kind;

constexpr int rowMargin = 12;
constexpr int rowIndent = 28;
constexpr int titleLineHeight = 22;
constexpr int sectionHeight = 30;

bool startsAnalyses(const FindingsModel& model, const QModelIndex& index) {
    return !index.parent().isValid() && model.nodeOf(index).kind == NodeKind::Analysis &&
           (index.row() == 0 || model.nodes()[index.row() - 1].kind != NodeKind::Analysis);
}

void drawRowText(QPainter& painter, const QRect& box, const QString& text, const QFont& font,
                 const QColor& colour, Qt::Alignment alignment = Qt::AlignLeft) {
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(
        box, int(alignment | Qt::AlignVCenter),
        QFontMetrics(font).elidedText(withPreferredNames(text.simplified()), Qt::ElideRight, box.width()));
}

/// Drawn, since not every font has a tick.
void drawVerdictSign(QPainter& painter, const QPointF& centre, const Decision* decision) {
    const bool accepted = decision && decision->verdict == Verdict::Accepted;
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(accepted ? theme().success : theme().mutedText, decision ? 1.7 : 1, Qt::SolidLine,
                        Qt::RoundCap, Qt::RoundJoin));
    if (!decision) {
        painter.drawEllipse(centre, 3.5, 3.5);
    } else if (accepted) {
        painter.drawPolyline(QPolygonF({{-4, 0.5}, {-1.5, 3}, {4, -3}}).translated(centre));
    } else {
        painter.drawLine(centre + QPointF(-3, -3), centre + QPointF(3, 3));
        painter.drawLine(centre + QPointF(-3, 3), centre + QPointF(3, -3));
    }
}

void paintFindingLine(QPainter& painter, const QRect& row, const FindingsModel& model,
                      const QModelIndex& index) {
    const Finding finding = model.shownAt(index);
    const Decision* decision = model.decisionAt(index);
    const bool rejected = decision && decision->verdict == Verdict::Rejected;
    drawVerdictSign(painter, {rowIndent + 4.0, row.center().y() + 1.0}, decision);

    QStringList facts;
    if (decision && (!decision->label.isEmpty() || model.nodeOf(index).kind == NodeKind::Earlier))
        facts.append(decision->label.isEmpty() ? findingType(decision->type).name
                                               : termFor(decision->label).name);
    if (finding.span.durationSeconds >= 1)
        facts.append(formatDuration(finding.span.durationSeconds));
    if (!finding.channels.isEmpty())
        facts.append(finding.channels.first());
    const QRect line = row.adjusted(rowIndent + 16, 0, -rowMargin, 0);
    QFont timeFont = labelFont(12);
    timeFont.setStrikeOut(rejected);
    drawRowText(painter, line, model.timeText(finding), timeFont,
                rejected ? theme().mutedText : theme().text);
    drawRowText(painter, line.adjusted(66, 0, -36, 0), facts.join(" · "), labelFont(11), theme().mutedText);
    drawRowText(painter, line, QLocale().toString(finding.confidence, 'f', 2), labelFont(11),
                theme().mutedText, Qt::AlignRight);
}

void paintGroupLine(QPainter& painter, const QRect& row, const FindingsNode& node, bool open) {
    const QPointF centre(rowMargin + 4, row.center().y() + 1);
    painter.setPen(QPen(theme().mutedText, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    const QPolygonF chevron =
        open ? QPolygonF({{-3.5, -2}, {0, 1.5}, {3.5, -2}}) : QPolygonF({{-1.5, -3.5}, {2, 0}, {-1.5, 3.5}});
    painter.drawPolyline(chevron.translated(centre));
    painter.setPen(Qt::NoPen);
    painter.setBrush(node.kind == NodeKind::Group ? QColor(node.colour) : theme().mutedText);
    painter.drawRoundedRect(QRectF(rowIndent, centre.y() - 4, 8, 8), 2, 2);

    const QString count = node.reviewedCount == 0
                              ? QLocale().toString(node.childCount())
                              : Tr::tr("%L1 of %L2").arg(node.reviewedCount).arg(node.childCount());
    const QRect line = row.adjusted(rowIndent + 16, 0, -rowMargin, 0);
    drawRowText(painter, line, count, labelFont(11),
                node.reviewedCount == node.childCount() ? theme().success : theme().mutedText,
                Qt::AlignRight);
    drawRowText(painter, line.adjusted(0, 0, -painter.fontMetrics().horizontalAdvance(count) - 8, 0),
                node.title, labelFont(12, QFont::DemiBold), theme().text);
}

QRect statusBox(const FindingsNode& node, int width) {
    const QFontMetrics metrics(labelFont(11));
    const int mostLines = node.kind == NodeKind::Warning ? 5 : 2;
    const QRect room(rowMargin, titleLineHeight, width - 2 * rowMargin, mostLines * metrics.lineSpacing());
    const int height = metrics.boundingRect(room, Qt::TextWordWrap, node.status).height();
    return {room.topLeft(), QSize(room.width(), std::min(room.height(), height))};
}

void paintAnalysisLines(QPainter& painter, const QRect& row, const FindingsNode& node) {
    const bool warns = node.kind == NodeKind::Warning;
    const QRect title(rowMargin, row.top() + 3, row.width() - 2 * rowMargin, titleLineHeight - 3);
    const qsizetype noteCount = node.result->notes.size();
    if (noteCount > 0)
        drawRowText(painter, title, noteCount == 1 ? Tr::tr("1 note") : Tr::tr("%1 notes").arg(noteCount),
                    labelFont(11), theme().accent, Qt::AlignRight);
    drawRowText(
        painter, title.adjusted(0, 0, noteCount > 0 ? -56 : 0, 0), warns ? "⚠ " + node.title : node.title,
        labelFont(12, warns ? QFont::DemiBold : QFont::Normal), warns ? theme().warning : theme().text);
    painter.setFont(labelFont(11));
    painter.setPen(warns ? theme().text : theme().mutedText);
    painter.drawText(statusBox(node, row.width()).translated(0, row.top()), Qt::TextWordWrap, node.status);
}

} // namespace

int findingRowHeight(const FindingsModel& model, const QModelIndex& index, int width) {
    if (index.parent().isValid())
        return 22;
    const FindingsNode& node = model.nodeOf(index);
    if (node.childCount() > 0)
        return 27;
    return statusBox(node, width).bottom() + (node.kind == NodeKind::Warning ? 9 : 6) +
           (startsAnalyses(model, index) ? sectionHeight : 0);
}

void paintFindingRow(QPainter& painter, QRect row, const FindingsModel& model, const QModelIndex& index,
                     FindingRowState state) {
    const FindingsNode& node = model.nodeOf(index);
    if (startsAnalyses(model, index)) {
        if (index.row() > 0)
            painter.fillRect(rowMargin, row.top() + 6, row.width() - 2 * rowMargin, 1, theme().grid);
        drawRowText(painter, {rowMargin, row.top() + 12, row.width(), sectionHeight - 12}, Tr::tr("ANALYSES"),
                    labelFont(10, QFont::DemiBold), theme().mutedText);
        row.setTop(row.top() + sectionHeight);
    }
    if (node.kind == NodeKind::Warning)
        painter.fillRect(row.adjusted(0, 0, 0, -1), withAlpha(theme().warning, 0.09));
    if (state.current) {
        painter.fillRect(row, withAlpha(theme().accent, 0.11));
        painter.fillRect(row.left(), row.top(), 2, row.height(), theme().accent);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (index.parent().isValid())
        paintFindingLine(painter, row, model, index);
    else if (node.childCount() > 0)
        paintGroupLine(painter, row, node, state.open);
    else
        paintAnalysisLines(painter, row, node);
}

} // namespace nasion
