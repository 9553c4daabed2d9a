#include "ui/review/findings/finding_rows.h"

#include "core/analysis/sleep/sleep_analysis.h"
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
constexpr int foldedIndent = 16;
constexpr int foldedLineHeight = 17;
constexpr int titleLineHeight = 22;
constexpr int noteCountWidth = 56;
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
    drawVerdictSign(painter, {row.left() + rowIndent + 4.0, row.center().y() + 1.0}, decision);

    QStringList facts;
    if (decision && (!decision->label.isEmpty() || model.nodeOf(index).kind == NodeKind::Earlier))
        facts.append(decision->label.isEmpty() ? findingType(decision->type).name
                                               : termFor(decision->label).name);
    else if (model.foldedAt(index) >= 0)
        facts.append(findingType(finding.type).name);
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

void drawChevron(QPainter& painter, const QPointF& centre, bool open) {
    painter.setPen(QPen(theme().mutedText, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    const QPolygonF chevron =
        open ? QPolygonF({{-3.5, -2}, {0, 1.5}, {3.5, -2}}) : QPolygonF({{-1.5, -3.5}, {2, 0}, {-1.5, 3.5}});
    painter.drawPolyline(chevron.translated(centre));
}

void paintFoldedLine(QPainter& painter, const QRect& line, const FindingsModel& model,
                     const QModelIndex& index, bool open) {
    const QString parts = model.foldedTextAt(index, Folding::Part);
    drawChevron(painter, {rowIndent + foldedIndent + 4.0, line.center().y() + 1.0}, open);
    drawRowText(painter, line.adjusted(rowIndent + foldedIndent + 16, 0, -rowMargin, 0),
                parts.isEmpty() ? Tr::tr("Also: %1").arg(model.foldedTextAt(index, Folding::Same))
                                : Tr::tr("Within it: %1").arg(parts),
                labelFont(11), theme().accent);
}

void paintFindingLines(QPainter& painter, QRect row, const FindingsModel& model, const QModelIndex& index,
                       bool open) {
    row.setHeight(findingLineHeight);
    paintFindingLine(painter, row.adjusted(model.foldedAt(index) < 0 ? 0 : foldedIndent, 0, 0, 0), model,
                     index);
    if (model.rowCount(index) > 0)
        paintFoldedLine(painter, {row.left(), row.bottom() - 2, row.width(), foldedLineHeight}, model, index,
                        open);
}

void paintGroupLine(QPainter& painter, const QRect& row, const FindingsNode& node, bool open) {
    const QPointF centre(rowMargin + 4, row.center().y() + 1);
    drawChevron(painter, centre, open);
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
    const int mostLines = node.kind == NodeKind::Analysis ? 2 : 5;
    const QRect room(rowMargin, titleLineHeight, width - 2 * rowMargin, mostLines * metrics.lineSpacing());
    const int height = metrics.boundingRect(room, Qt::TextWordWrap, node.status).height();
    return {room.topLeft(), QSize(room.width(), std::min(room.height(), height))};
}

/// Returns the room that it takes.
int drawNoteCount(QPainter& painter, const QRect& line, const AnalysisResult& result) {
    const qsizetype count = result.notes.size();
    if (count > 0)
        drawRowText(painter, line, count == 1 ? Tr::tr("1 note") : Tr::tr("%1 notes").arg(count),
                    labelFont(11), theme().accent, Qt::AlignRight);
    return count > 0 ? noteCountWidth : 0;
}

/// The state is what a reader must know first.
QFont contextFont(const FindingsNode& node) {
    return node.key == sleepId ? labelFont(12, QFont::DemiBold) : labelFont(11);
}

QString contextText(const FindingsNode& node) {
    return node.key == sleepId ? Tr::tr("State: %1").arg(node.status.left(1).toLower() + node.status.mid(1))
                               : node.status;
}

QRect contextBox(const FindingsNode& node, int width) {
    const QRect room(rowMargin, 4,
                     width - 2 * rowMargin - (node.result->notes.isEmpty() ? 0 : noteCountWidth), 100);
    return {room.topLeft(), QSize(room.width(), QFontMetrics(contextFont(node))
                                                    .boundingRect(room, Qt::TextWordWrap, contextText(node))
                                                    .height())};
}

void paintContextLine(QPainter& painter, const QRect& row, const FindingsNode& node) {
    const QRect box = contextBox(node, row.width()).translated(0, row.top());
    drawNoteCount(painter, {rowMargin, box.top(), row.width() - 2 * rowMargin, box.height()}, *node.result);
    painter.setFont(contextFont(node));
    painter.setPen(theme().text);
    painter.drawText(box, Qt::TextWordWrap, contextText(node));
}

void paintAnalysisLines(QPainter& painter, const QRect& row, const FindingsNode& node) {
    const bool warns = node.kind == NodeKind::Warning;
    const QRect title(rowMargin, row.top() + 3, row.width() - 2 * rowMargin, titleLineHeight - 3);
    const int notesWidth = drawNoteCount(painter, title, *node.result);
    drawRowText(painter, title.adjusted(0, 0, -notesWidth, 0), warns ? "⚠ " + node.title : node.title,
                labelFont(12, warns ? QFont::DemiBold : QFont::Normal),
                warns ? theme().warning : theme().text);
    painter.setFont(labelFont(11));
    painter.setPen(warns ? theme().text : theme().mutedText);
    painter.drawText(statusBox(node, row.width()).translated(0, row.top()), Qt::TextWordWrap, node.status);
}

} // namespace

int findingRowHeight(const FindingsModel& model, const QModelIndex& index, int width) {
    if (index.parent().isValid())
        return findingLineHeight + (model.rowCount(index) > 0 ? foldedLineHeight : 0);
    const FindingsNode& node = model.nodeOf(index);
    if (node.childCount() > 0)
        return 27;
    if (node.kind == NodeKind::Context)
        return contextBox(node, width).bottom() + 5;
    return statusBox(node, width).bottom() + (node.kind == NodeKind::Analysis ? 6 : 9) +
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
    else if (node.kind == NodeKind::Context || node.kind == NodeKind::Withheld)
        painter.fillRect(row, withAlpha(theme().mutedText, 0.08));
    if (state.current) {
        painter.fillRect(row, withAlpha(theme().accent, 0.11));
        painter.fillRect(row.left(), row.top(), 2, row.height(), theme().accent);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    if (index.parent().isValid())
        paintFindingLines(painter, row, model, index, state.open);
    else if (node.childCount() > 0)
        paintGroupLine(painter, row, node, state.open);
    else if (node.kind == NodeKind::Context)
        paintContextLine(painter, row, node);
    else
        paintAnalysisLines(painter, row, node);
}

} // namespace nasion
