#include "tests/support/test.h"
#include "ui/traces/tint.h"

#include <QImage>
#include <QPainter>

using namespace nasion;

class TintTest : public QObject {
    Q_OBJECT

private slots:
    void looksAsQPaintersFillDoes() {
        for (const int scale : {1, 2}) {
            const auto painted =
                [&](const std::function<void(QPainter&, const QRectF&, const QColor&)>& fill) {
                    QImage image(40 * scale, 40 * scale, QImage::Format_RGB32);
                    image.setDevicePixelRatio(scale);
                    image.fill(0xFFFAF0);
                    QPainter painter(&image);
                    painter.drawLine(0, 0, 39, 20);
                    painter.setClipRect(5, 5, 30, 30);
                    for (const QRectF& area :
                         {QRectF(-1e6, 2, 2e6, 20), QRectF(10, 0, 1, 40), QRectF(50, 0, 5, 5)})
                        fill(painter, area, QColor(200, 40, 90, 60));
                    painter.end();
                    return image;
                };
            const QImage ours = painted(tintPaper);
            const QImage theirs = painted([](QPainter& painter, const QRectF& area, const QColor& colour) {
                painter.fillRect(area, colour);
            });
            for (qsizetype byte = 0; byte < ours.sizeInBytes(); ++byte)
                COMPARE_NEAR(ours.constBits()[byte], theirs.constBits()[byte], 2);
        }
    }
};

NASION_TEST(TintTest)
#include "tint_test.moc"
