#include "ui/report/report_writer.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "ui/common/theme.h"

#include <QTextLayout>

namespace nasion {
namespace {

using Style = ReportWriter::Style;

constexpr double reportFooterHeight = 30;
constexpr double reportCellGap = 10;

QFont reportFontOf(Style style) {
    if (style == Style::Title)
        return reportFont(24, QFont::DemiBold);
    return reportFont(11,
                      style == Style::Strong || style == Style::Warning ? QFont::DemiBold : QFont::Normal);
}

QColor reportColourOf(Style style) {
    const Theme& colours = lightTheme();
    return style == Style::Muted     ? colours.mutedText
           : style == Style::Warning ? colours.warning
                                     : colours.text;
}

QStringList wrappedLines(const QString& text, const QFont& font, double width, const QPaintDevice* device) {
    QStringList lines;
    for (const QString& part : QString(text).replace('\t', ' ').split('\n')) {
        QTextLayout layout(part, font, device);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines.append(part.mid(line.textStart(), line.textLength()));
        }
        layout.endLayout();
    }
    return lines;
}

} // namespace

QFont reportFont(int pixelSize, QFont::Weight weight) {
    QFont font = labelFont(pixelSize, weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

ReportWriter::ReportWriter(QPagedPaintDevice& device, QString subject, QString notice)
    : m_device(device), m_subject(std::move(subject)), m_notice(std::move(notice)) {
    startPage(QPageLayout::Portrait);
}

void ReportWriter::startPage(QPageLayout::Orientation orientation) {
    m_device.setPageOrientation(orientation);
    if (m_pageNumber++ == 0 ? !m_painter.begin(&m_device) : !m_device.newPage())
        throw Error(Tr::tr("the report cannot be made"));
    const double margin = orientation == QPageLayout::Portrait ? 60 : 34;
    m_frame = QRectF(0, 0, m_device.width(), m_device.height())
                  .adjusted(margin, margin - 6, -margin, -26 - reportFooterHeight);
    m_y = m_frame.top();
    paintFooter();
}

void ReportWriter::paintFooter() {
    const QRectF footer(m_frame.left(), m_frame.bottom() + 8, m_frame.width(), reportFooterHeight - 6);
    m_painter.setFont(reportFont(9));
    m_painter.setPen(lightTheme().mutedText);
    m_painter.drawText(
        footer, Qt::AlignTop,
        m_painter.fontMetrics().elidedText(m_subject, Qt::ElideRight, int(footer.width()) - 70));
    m_painter.drawText(footer, Qt::AlignTop | Qt::AlignRight, Tr::tr("Page %1").arg(m_pageNumber));
    m_painter.drawText(footer, Qt::AlignBottom, m_notice);
}

bool ReportWriter::keepTogether(double height) {
    if (m_y + height <= m_frame.bottom() || m_y == m_frame.top())
        return false;
    startPage(QPageLayout::Portrait);
    return true;
}

void ReportWriter::rule(const QColor& colour) {
    m_painter.fillRect(QRectF(m_frame.left(), m_y, m_frame.width(), 0.6), colour);
}

void ReportWriter::writeRow(const std::vector<Cell>& cells, const std::function<void()>& onNewPage) {
    constexpr qsizetype mostLinesKeptTogether = 6;
    keepTogether(1);
    std::vector<QStringList> texts;
    qsizetype lineCount = 0;
    for (const Cell& cell : cells) {
        const double width = cell.width > 0 ? cell.width : m_frame.width() - cell.left;
        texts.push_back(wrappedLines(cell.text, reportFontOf(cell.style), width, &m_device));
        lineCount = std::max(lineCount, texts.back().size());
    }
    const double textHeight = reportFontOf(cells.front().style).pixelSize();
    const double lineHeight = 1.42 * textHeight;
    for (qsizetype line = 0; line < lineCount; ++line) {
        if (keepTogether(lineHeight * double(line == 0 ? std::min(lineCount, mostLinesKeptTogether) : 1)) &&
            onNewPage)
            onNewPage();
        for (std::size_t index = 0; index < cells.size(); ++index) {
            m_painter.setFont(reportFontOf(cells[index].style));
            m_painter.setPen(reportColourOf(cells[index].style));
            m_painter.drawText(QPointF(m_frame.left() + cells[index].left, m_y + 1.08 * textHeight),
                               texts[index].value(line));
        }
        m_y += lineHeight;
    }
}

void ReportWriter::heading(const QString& text) {
    m_y += m_y > m_frame.top() ? 16 : 0;
    keepTogether(100);
    m_painter.setFont(reportFont(14, QFont::DemiBold));
    m_painter.setPen(lightTheme().accent);
    m_painter.drawText(QPointF(m_frame.left(), m_y + 14), text);
    m_y += 21;
    rule(lightTheme().accent);
    m_y += 7;
}

void ReportWriter::paragraph(const QString& text, Style style) {
    if (text.isEmpty())
        return;
    writeRow({{text, 0, 0, style}});
    m_y += 4;
}

void ReportWriter::facts(const std::vector<std::pair<QString, QString>>& facts) {
    constexpr double nameWidth = 130;
    for (const auto& [name, value] : facts) {
        if (value.isEmpty())
            continue;
        writeRow({{name, 0, nameWidth - reportCellGap, Style::Muted}, {value, nameWidth}});
        m_y += 3;
    }
    m_y += 3;
}

void ReportWriter::table(std::vector<Column> columns, const std::vector<QStringList>& rows) {
    keepTogether(60);
    double rest = m_frame.width();
    for (const Column& column : columns)
        rest -= column.width;
    std::vector<Cell> headings;
    double left = 0;
    for (Column& column : columns) {
        column.width = column.width > 0 ? column.width : rest;
        headings.push_back({column.heading, left, column.width - reportCellGap, Style::Muted});
        left += column.width;
    }
    const auto writeHeadings = [&] {
        writeRow(headings);
        m_y += 2;
        rule(lightTheme().mutedText);
        m_y += 3;
    };
    writeHeadings();
    for (const QStringList& row : rows) {
        if (keepTogether(20))
            writeHeadings();
        std::vector<Cell> cells;
        cells.reserve(headings.size());
        for (const Cell& heading : headings)
            cells.push_back({row.value(std::ssize(cells)), heading.left, heading.width});
        writeRow(cells, writeHeadings);
        m_y += 2;
        rule(lightTheme().grid);
        m_y += 3;
    }
    m_y += 4;
}

void ReportWriter::figure(double height, const Painter& paint) {
    keepTogether(height);
    m_painter.save();
    paint(m_painter, {m_frame.left(), m_y, m_frame.width(), height});
    m_painter.restore();
    m_y += height + 6;
}

void ReportWriter::widePage(const Painter& paint) {
    startPage(QPageLayout::Landscape);
    figure(m_frame.height(), paint);
}

void ReportWriter::finish() {
    m_painter.end();
}

} // namespace nasion
