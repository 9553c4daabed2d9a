#include "core/base/files.h"
#include "tests/support/test.h"
#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/figures/scalp_field.h"
#include "ui/common/figures/scalp_maps.h"

#include <QPainter>
#include <QSvgRenderer>
#include <QTemporaryDir>

using namespace nasion;

class FiguresTest : public QObject {
    Q_OBJECT

    static ChartSpec twoBars() {
        return {
            .x = {.categories = {"=left", "right"}},
            .y = {"Power (µV²)"},
            .series = {{.kind = SeriesKind::Bars, .name = "Alpha", .y = {1, 4}, .tint = QColor(Qt::red)}}};
    }
    static ScalpMap positiveAtLeftFront() {
        ScalpMap map{.electrodes = tenTwentyElectrodes(), .unit = "µV"};
        for (const QString& name : map.electrodes)
            map.values.push_back(float(findElectrode(name)->y - findElectrode(name)->x));
        return map;
    }

private slots:
    void aBarIsDrawnWhereItsValueLiesAndAnswersTheMouse() {
        Chart chart;
        chart.resize(300, 200);
        chart.setChart(twoBars());
        const QImage screen = chart.grab().toImage();
        QCOMPARE(screen.pixelColor(chart.pixelOf(1, 3.9).toPoint()), QColor(Qt::red));
        QVERIFY(screen.pixelColor(chart.pixelOf(1, 4.1).toPoint()) != QColor(Qt::red));
        QCOMPARE(chart.textAt(chart.pixelOf(1, 2)), "Alpha\nright\nPower (µV²): 4");
        int clicked = -1;
        chart.onClick = [&](const ChartHit& hit) { clicked = hit.point; };
        QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.pixelOf(0, 3).toPoint());
        QCOMPARE(clicked, 0);
    }

    void everyKindSurvivesEmptyAndOddData() {
        for (const auto& values : {std::vector<double>{}, {NAN, NAN}, {0, 0}, {-1, INFINITY}}) {
            std::vector<ChartSpec> specs{{.heatMap = ChartHeatMap{int(values.size()), 1, values}}};
            for (int kind = 0; kind <= int(SeriesKind::Boxes); ++kind)
                specs.push_back({.y = {.scale = kind % 2 ? AxisScale::Logarithmic : AxisScale::Linear},
                                 .series = {{.kind = SeriesKind(kind),
                                             .y = values,
                                             .low = values,
                                             .high = values,
                                             .samples = {values}}}});
            Chart chart;
            chart.setCharts(specs, 3);
            QVERIFY(!chart.grab().isNull());
            for (const ChartSpec& spec : specs)
                QVERIFY(ChartLayout(spec).y.maximum > ChartLayout(spec).y.minimum);
        }
    }

    void boxesHaveTukeysWhiskers() {
        const BoxSummary box = summariseBox({1, 2, 3, 4, 5, 40, NAN});
        QCOMPARE(box.median, 3.5);
        QCOMPARE(box.highQuartile, 4.75);
        QCOMPARE(box.highWhisker, 5.0);
        QCOMPARE(box.outliers, std::vector{40.0});
    }

    void exportsEveryFormat() {
        auto* chart = new Chart;
        const FigureFrame frame("Bars", chart);
        chart->setChart(twoBars());
        chart->resize(304, 176);
        const QTemporaryDir folder;
        for (const QString suffix : {"png", "svg", "pdf", "csv"})
            frame.exportTo(folder.filePath("bars." + suffix));

        const QImage png(folder.filePath("bars.png"));
        QCOMPARE(png.size(), QSize(1000, 600));
        QCOMPARE(png.pixelColor(750, 200), QColor(Qt::red));
        QImage drawn(png.size(), QImage::Format_RGB32);
        QPainter painter(&drawn);
        QSvgRenderer(folder.filePath("bars.svg")).render(&painter);
        QCOMPARE(drawn.pixelColor(750, 200), QColor(Qt::red));
        QVERIFY(readFile(folder.filePath("bars.pdf"), 1 << 20).startsWith("%PDF"));
        VERIFY_CONTAINS(QString(readFile(folder.filePath("bars.csv"), 1 << 20)), "'=left");
        VERIFY_CONTAINS(test::errorOf([&] { frame.exportTo(folder.filePath("absent/bars.png")); }), "absent");
    }

    void aMapHasTheNoseUpAndTheLeftOnTheLeft() {
        ScalpMaps maps;
        maps.resize(200, 200);
        maps.setMaps({positiveAtLeftFront()});
        const QImage screen = maps.grab().toImage();
        QVERIFY(screen.pixelColor(55, 60).red() > screen.pixelColor(55, 60).blue() + 50);
        QVERIFY(screen.pixelColor(145, 150).blue() > screen.pixelColor(145, 150).red() + 50);
        QCOMPARE(maps.textAt({20, 105}), "T7: 1 µV");
    }

    void theFieldPassesThroughItsValuesAndContoursFollowIt() {
        const ScalpMap map = positiveAtLeftFront();
        const ScalpField field(map.electrodes, map.values);
        for (const ScalpField::Site& site : field.sites())
            COMPARE_NEAR(field.valueAt(site.place), site.value, 0.01);
        const auto lines = field.contours(0.5);
        QCOMPARE(lines.size(), 1U);
        for (const QPointF& point : lines[0])
            COMPARE_NEAR(field.valueAt(point), 0.5, 0.01);
    }
};

NASION_TEST(FiguresTest)
#include "figures_test.moc"
