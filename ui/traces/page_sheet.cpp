#include "ui/traces/page_sheet.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "ui/common/identity.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>

namespace nasion {
namespace {

/// A sheet is laid out as a 96 dpi screen would be, and scaled to its device.
constexpr double sheetPixelsPerMillimetre = 96 / 25.4;
constexpr double sheetHeaderHeight = 22;
constexpr double sheetMarginMillimetres = 8;

QSizeF naturalSheetSize(const Page& page, const TraceSettings& settings) {
    const double paperWidth =
        page.span.durationSeconds * settings.millimetresPerSecond * sheetPixelsPerMillimetre;
    return {PageGeometry::labelWidth + paperWidth, std::max(720.0, 15.0 * double(page.rows.size()) + 110)};
}

} // namespace

QString describeTraceSettings(const TraceSettings& settings) {
    const auto filter = [](double hz, const QString& on, const QString& off) {
        return hz > 0 ? on.arg(hz) : off;
    };
    return QStringList{settings.montage.name,
                       Tr::tr("%L1 µV/mm").arg(settings.microvoltsPerMillimetre),
                       Tr::tr("%L1 mm/s").arg(settings.millimetresPerSecond, 0, 'g', 3),
                       filter(settings.filters.lowHz, Tr::tr("LF %L1 Hz"), Tr::tr("LF off")),
                       filter(settings.filters.highHz, Tr::tr("HF %L1 Hz"), Tr::tr("HF off")),
                       filter(settings.filters.notchHz, Tr::tr("Notch %L1 Hz"), Tr::tr("Notch off"))}
        .join("  ·  ");
}

void PageSheet::paint(QPainter& painter, const QSizeF& size) const {
    TraceSettings fitted = settings;
    const double paperWidth = naturalSheetSize(page, settings).width() - PageGeometry::labelWidth;
    const double width = std::min(size.width(), paperWidth + PageGeometry::labelWidth);
    fitted.millimetresPerSecond *= (width - PageGeometry::labelWidth) / paperWidth;

    const Theme& colours = lightTheme();
    const QRectF header(0, 0, width, sheetHeaderHeight);
    const QString scales = describeTraceSettings(fitted);
    const QString name = recording.isSynthetic() ? Tr::tr("SYNTHETIC: not a patient")
                                                 : unlessIdentityHidden(QFileInfo(recording.path).fileName());
    painter.setPen(colours.text);
    painter.setFont(labelFont(11));
    const QFontMetricsF metrics(painter.font());
    painter.drawText(header, Qt::AlignRight | Qt::AlignVCenter, scales);
    painter.drawText(
        header, Qt::AlignVCenter,
        metrics.elidedText(name, Qt::ElideMiddle, width - metrics.horizontalAdvance(scales) - 20));

    QRectF frame(0, sheetHeaderHeight, width, size.height() - sheetHeaderHeight);
    for (const TraceOverlay* overlay : overlays)
        frame.adjust(0, 0, 0, -overlay->laneHeight());
    const PageGeometry geometry = layOutPage(page, fitted, frame, sheetPixelsPerMillimetre);
    paintPage({painter, page, geometry, colours}, recording, fitted, overlays);
}

void PageSheet::print(QPagedPaintDevice& device) const {
    QPainter painter;
    if (!painter.begin(&device))
        throw Error(Tr::tr("The page could not be printed."));
    const double scale = device.logicalDpiX() / 96.0;
    painter.scale(scale, scale);
    paint(painter, QSizeF(device.width(), device.height()) / scale);
}

void PageSheet::save(const QString& path) const {
    if (QFileInfo(path) == QFileInfo(recording.path))
        throw Error(path, Tr::tr("this is the recording itself, which is never overwritten"));
    const QSizeF size = naturalSheetSize(page, settings);
    const QMarginsF margins(sheetMarginMillimetres, sheetMarginMillimetres, sheetMarginMillimetres,
                            sheetMarginMillimetres);
    const QSizeF millimetres = (size / sheetPixelsPerMillimetre).grownBy(margins);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        QPdfWriter pdf(&buffer);
        pdf.setCreator("Nasion");
        pdf.setPageSize(
            QPageSize(millimetres + QSizeF(1, 1), QPageSize::Millimeter, {}, QPageSize::ExactMatch));
        pdf.setPageMargins(margins, QPageLayout::Millimeter);
        print(pdf);
    } else {
        constexpr int scale = 2;
        QImage image((millimetres * sheetPixelsPerMillimetre * scale).toSize(), QImage::Format_RGB32);
        image.fill(lightTheme().paper);
        QPainter painter(&image);
        painter.scale(scale, scale);
        painter.translate(QPointF(1, 1) * sheetMarginMillimetres * sheetPixelsPerMillimetre);
        paint(painter, size);
        painter.end();
        image.setDotsPerMeterX(int(1000 * scale * sheetPixelsPerMillimetre));
        image.setDotsPerMeterY(image.dotsPerMeterX());
        image.save(&buffer, "PNG");
    }
    writeFileAtomically(path, buffer.data());
}

} // namespace nasion
