#pragma once

#include <QPagedPaintDevice>
#include <QPainter>

#include <functional>

namespace nasion {

QFont reportFont(int pixelSize, QFont::Weight weight = QFont::Normal);

/// Lays a report out from top to bottom, starting new pages as needed. Sizes are in pixels of 96 to the
/// inch and colours are lightTheme()'s. All text is drawn as it stands, and never read as markup.
class ReportWriter {
public:
    enum class Style { Title, Body, Strong, Muted, Warning };
    struct Column {
        QString heading;
        /// In pixels; the one column with 0 takes the rest.
        double width = 0;
    };
    using Painter = std::function<void(QPainter& painter, const QRectF& frame)>;

    /// The device has 96 dots to the inch and no margins. `subject` and `notice` stand at the foot of every
    /// page.
    ReportWriter(QPagedPaintDevice& device, QString subject, QString notice);

    void heading(const QString& text);
    void paragraph(const QString& text, Style style = Style::Body);
    /// Names on the left and values on the right; an empty value is left out.
    void facts(const std::vector<std::pair<QString, QString>>& facts);
    /// The headings are repeated on each page.
    void table(std::vector<Column> columns, const std::vector<QStringList>& rows);
    /// As wide as the text, and never split.
    void figure(double height, const Painter& paint);
    /// A page of its own, turned sideways.
    void widePage(const Painter& paint);

    /// Starts a new page unless this much is left on the present one. True when it did.
    bool keepTogether(double height);
    void finish();

private:
    struct Cell {
        QString text;
        double left = 0, width = 0;
        Style style = Style::Body;
    };

    void startPage(QPageLayout::Orientation orientation);
    void paintFooter();
    /// Wraps each cell. A row that no page could hold is split between lines.
    void writeRow(const std::vector<Cell>& cells, const std::function<void()>& onNewPage = {});
    void rule(const QColor& colour);

    QPagedPaintDevice& m_device;
    QPainter m_painter;
    QString m_subject;
    QString m_notice;
    QRectF m_frame;
    double m_y = 0;
    int m_pageNumber = 0;
};

} // namespace nasion
