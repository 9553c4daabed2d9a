#include "core/analysis/sleep/sleep_states.h"
#include "tests/support/test.h"
#include "ui/trends/sleep_lane.h"

#include <QPainter>

using namespace nasion;

class SleepLaneTest : public QObject {
    Q_OBJECT

private slots:
    void tellsTheStatesApartWithoutColour() {
        AnalysisResult result;
        Track& asleep = result.tracks.emplace_back(Track{asleepTrack});
        for (const float score : {0.9F, 0.45F, 0.05F, 0.25F, NAN})
            asleep.values.insert(asleep.values.end(), 200, score);
        const TrendLane lane = sleepLane();
        QImage image(1000, lane.height, QImage::Format_RGB32);
        QPainter painter(&image);
        paintTrendLane(painter, {image.rect(), {0, 1000}}, lightTheme(), lane, &result);
        painter.end();

        // The mean darkness of a row near a stretch's start, away from its name.
        const auto inkOf = [&](int stretch, int y) {
            double ink = 0;
            for (int x = 200 * stretch + 4; x < 200 * stretch + 36; ++x)
                ink += (qGray(lightTheme().paper.rgb()) - qGray(image.pixel(x, y))) / 255.0 / 32;
            return ink;
        };
        const int middle = lane.height / 2;
        QVERIFY(inkOf(0, 0) > 0.5 && inkOf(0, middle) > 0.5);
        QVERIFY(inkOf(1, 0) > 0.1 && inkOf(1, middle) < 0.3);
        QVERIFY(inkOf(2, 0) > 0.5 && inkOf(2, middle) == 0);
        QVERIFY(inkOf(3, 0) == 0 && inkOf(3, middle) > 0.1);

        QStringList names;
        for (const double seconds : {100, 300, 500, 700, 900})
            names.append(lane.describe(lane.tracksIn(&result), seconds));
        QCOMPARE(names, (QStringList{"asleep", "drowsy", "awake", "undetermined", "not analysed"}));
    }
};

NASION_TEST(SleepLaneTest)
#include "sleep_lane_test.moc"
