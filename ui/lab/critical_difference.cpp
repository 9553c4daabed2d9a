#include "ui/lab/critical_difference.h"

#include "core/base/tr.h"

#include <QLocale>
#include <QPainter>

namespace nasion {
namespace {

/// Where ranks are drawn: 1 on the left.
struct RankLine {
    QLineF line;
    int lastRank = 2;

    double xOf(double rank) const { return line.x1() + line.dx() * (rank - 1) / (lastRank - 1); }
};

void paintRankLine(QPainter& painter, const RankLine& ranks, double criticalDifference,
                   const Theme& colours) {
    const double y = ranks.line.y1();
    painter.setPen(QPen(colours.mutedText, 1));
    painter.drawLine(ranks.line);
    const int step = std::max(1, int(std::ceil(26.0 * (ranks.lastRank - 1) / ranks.line.dx())));
    for (int rank = 1; rank <= ranks.lastRank; rank += step) {
        painter.drawLine(QLineF(ranks.xOf(rank), y - 4, ranks.xOf(rank), y));
        painter.drawText(QRectF(ranks.xOf(rank) - 15, y - 20, 30, 14), Qt::AlignCenter,
                         QString::number(rank));
    }
    const double end = ranks.xOf(std::min<double>(1 + criticalDifference, ranks.lastRank));
    painter.setPen(QPen(colours.text, 1));
    painter.drawLine(QLineF(ranks.line.x1(), y - 30, end, y - 30));
    painter.drawLine(QLineF(ranks.line.x1(), y - 33, ranks.line.x1(), y - 27));
    // Without its end mark, the ruler is longer than the line.
    if (1 + criticalDifference <= ranks.lastRank)
        painter.drawLine(QLineF(end, y - 33, end, y - 27));
    painter.drawText(QPointF(ranks.line.x1(), y - 38),
                     Tr::tr("Critical difference: %1 ranks").arg(shortNumber(criticalDifference)));
}

} // namespace

void CriticalDifferenceDiagram::setRanks(std::vector<Method> methods, int methodCount,
                                         double criticalDifference) {
    m_methods = std::move(methods);
    m_methodCount = methodCount;
    m_criticalDifference = criticalDifference;
    redraw();
}

std::vector<std::pair<int, int>> CriticalDifferenceDiagram::groups() const {
    std::vector<std::pair<int, int>> found;
    const int count = int(m_methods.size());
    for (int first = 0; first < count; ++first) {
        int last = first;
        while (last + 1 < count &&
               m_methods[last + 1].meanRank - m_methods[first].meanRank <= m_criticalDifference)
            ++last;
        if (last > first && (found.empty() || last > found.back().second))
            found.emplace_back(first, last);
    }
    return found;
}

void CriticalDifferenceDiagram::paintFigure(QPainter& painter, const QRectF& frame,
                                            const Theme& colours) const {
    if (m_methods.size() < 2)
        return;
    painter.setFont(labelFont());
    const QFontMetricsF metrics(painter.font());
    const int count = int(m_methods.size());
    const int leftCount = (count + 1) / 2;
    double nameWidth = 0;
    for (const Method& method : m_methods)
        nameWidth = std::max(nameWidth, metrics.horizontalAdvance(method.name) + 2);
    nameWidth = std::min(nameWidth, frame.width() * 0.26);
    const auto bars = groups();
    const double barsHeight = 10 + 7 * double(bars.size());
    const double rowHeight = std::clamp((frame.height() - 60 - barsHeight) / leftCount, 16.0, 34.0);
    const double top =
        frame.top() + 54 + std::max(0.0, frame.height() - 60 - barsHeight - rowHeight * leftCount) / 2;
    const double margin = nameWidth + 32;
    const RankLine ranks{{frame.left() + margin, top, frame.right() - margin, top},
                         count == m_methodCount ? count
                                                : std::max(2, int(std::ceil(m_methods.back().meanRank)))};
    paintRankLine(painter, ranks, m_criticalDifference, colours);

    for (int index = 0; index < count; ++index) {
        const Method& method = m_methods[index];
        const bool left = index < leftCount;
        const double x = ranks.xOf(method.meanRank);
        const double y = top + barsHeight + rowHeight * ((left ? index : count - 1 - index) + 0.6);
        const QRectF label(left ? frame.left() + 2 : ranks.line.x2() + 4, y - 15, margin - 6, 14);
        painter.setPen(QPen(colours.mutedText, 1));
        painter.drawPolyline(QPolygonF({{x, top}, {x, y}, {left ? label.left() : label.right(), y}}));
        painter.drawText(label, (left ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter,
                         QLocale().toString(method.meanRank, 'f', 1));
        painter.setPen(colours.text);
        painter.drawText(label, (left ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter,
                         metrics.elidedText(method.name, Qt::ElideMiddle, nameWidth));
    }
    painter.setPen(QPen(colours.accent, 3.5, Qt::SolidLine, Qt::RoundCap));
    double y = top + 10;
    for (const auto& [first, last] : bars) {
        painter.drawLine(
            QLineF(ranks.xOf(m_methods[first].meanRank) - 3, y, ranks.xOf(m_methods[last].meanRank) + 3, y));
        y += 7;
    }
}

DataTable CriticalDifferenceDiagram::table() const {
    DataTable numbers{{Tr::tr("Setting"), Tr::tr("Mean rank"), Tr::tr("Critical difference")}};
    for (const Method& method : m_methods)
        numbers.rows.push_back({method.name, method.meanRank, m_criticalDifference});
    return numbers;
}

} // namespace nasion
