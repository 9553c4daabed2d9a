#include "tests/support/test.h"
#include "ui/traces/hairline.h"

#include <QImage>

using namespace nasion;

class HairlineTest : public QObject {
    Q_OBJECT

    static QImage drawn(const std::vector<QPointF>& points, const QRect& clip = {0, 0, 60, 60}) {
        QImage image(60, 60, QImage::Format_RGB32);
        image.fill(Qt::black);
        drawHairline(image, clip, points, Qt::white);
        return image;
    }

    /// In whole pixels.
    static double inkIn(const QImage& image, const QRect& area) {
        double ink = 0;
        for (int y = area.top(); y <= area.bottom(); ++y) {
            for (int x = area.left(); x <= area.right(); ++x)
                ink += qGreen(image.pixel(x, y)) / 255.0;
        }
        return ink;
    }

private slots:
    void aLineIsOnePixelWideAndInItsPlace() {
        const QImage level = drawn({{10, 20.5}, {50, 20.5}});
        COMPARE_NEAR(inkIn(level, {10, 20, 40, 1}), 40, 0.5);
        COMPARE_NEAR(inkIn(level, level.rect()), 40, 0.5);
        const QImage between = drawn({{10, 20}, {50, 20}});
        COMPARE_NEAR(inkIn(between, {10, 19, 40, 1}), 20, 0.5);
        const QImage steep = drawn({{10, 50}, {20, 10}});
        COMPARE_NEAR(inkIn(steep, steep.rect()), 40, 0.5);
        COMPARE_NEAR(inkIn(steep, {14, 30, 2, 1}), 1, 0.05);
    }

    void aSpikeOfOneSampleReachesItsPeak() {
        const QImage image = drawn({{29.4, 50}, {29.5, 10}, {29.6, 50}});
        QVERIFY(inkIn(image, {29, 10, 1, 1}) > 0.9);
        QCOMPARE(inkIn(image, {0, 0, 60, 10}), 0.0);
    }

    void nothingIsDrawnOutsideTheClip() {
        const QRect clip(20, 20, 20, 20);
        const QImage image =
            drawn({{-1e12, 30}, {25, 30}, {26, 1e30}, {27, NAN}, {28, -500}, {35, 35}, {1e9, 0}}, clip);
        QVERIFY(inkIn(image, clip) > 20);
        QCOMPARE(inkIn(image, image.rect()), inkIn(image, clip));
    }
};

NASION_TEST(HairlineTest)
#include "hairline_test.moc"
