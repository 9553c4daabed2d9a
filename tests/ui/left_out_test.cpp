#include "core/recording/simulator/simulator.h"
#include "tests/core/analysis/abnormal/planted_eeg.h"
#include "tests/support/test.h"
#include "tests/ui/window_driver.h"

#include <QToolTip>

using namespace nasion;

class LeftOutTest : public QObject {
    Q_OBJECT

private slots:
    void thePageShowsWhatWasLeftOutAndWhy() {
        test::PlantedEeg eeg({.seconds = 30});
        eeg.alter({"C3"}, {3, 2}, [](double, double) { return 0; });
        test::WindowDriver driver;
        driver.open(driver.save(eeg.recording()));
        const PageGeometry& geometry = driver.traces().pageGeometry();
        const auto tipAt = [&](const QString& row, double seconds) {
            const QPointF at(geometry.xOf(seconds),
                             geometry.rowBand(geometry.rowsOf({row}).at(0)).center().y());
            // An empty tip only starts to hide the last one.
            QToolTip::showText({}, "none", &driver.traces());
            QHelpEvent help(QEvent::ToolTip, at.toPoint(), driver.traces().mapToGlobal(at.toPoint()));
            QCoreApplication::sendEvent(&driver.traces(), &help);
            return QToolTip::text();
        };
        VERIFY_CONTAINS(tipAt("F3-C3", 3.5), "flat signal");
        QVERIFY(!tipAt("F3-C3", 6.5).contains("flat"));
        QVERIFY(!tipAt("F4-C4", 3.5).contains("flat"));

        const QImage shown = driver.traces().grab().toImage();
        QAction* action = driver.window.workspace().actions["view.leftOut"];
        action->toggle();
        QVERIFY(driver.traces().grab().toImage() != shown);
        QVERIFY(!tipAt("F3-C3", 3.5).contains("flat"));
    }
};

NASION_TEST(LeftOutTest)
#include "left_out_test.moc"
