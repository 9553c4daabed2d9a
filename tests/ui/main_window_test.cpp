#include "core/base/files.h"
#include "core/recording/memory_recording.h"
#include "core/recording/simulator/simulator.h"
#include "tests/support/edf_builder.h"
#include "tests/support/test.h"
#include "tests/ui/window_driver.h"
#include "ui/traces/trace_navigation.h"
#include "ui/trends/overview_strip.h"

#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QMimeData>

using namespace nasion;

class MainWindowTest : public QObject {
    Q_OBJECT

    static Recording withSeizureAt(double onsetSeconds) {
        return simulate({.seconds = 150,
                         .seed = 5,
                         .scenes = {{{Scene::Kind::FocalSeizure, {onsetSeconds, 45}, "T7"}}}})
            .recording;
    }

    static bool showsSeizure(test::WindowDriver& driver) {
        const FindingRef* current = driver.document().findings().current();
        return current && (*current)->type == "sz";
    }

private slots:
    void opensPagesChangesMontageAndJumpsToTheSeizure() {
        test::WindowDriver driver;
        driver.open(driver.save(withSeizureAt(70)));
        const Page& page = driver.traces().page();
        QCOMPARE(page.rows.size(), 19U);
        QCOMPARE(page.rows.front().derivation.name + " " + page.rows.back().derivation.name, "Fp1-F7 ECG");

        driver.press(Qt::Key_PageDown);
        QCOMPARE(page.span.onsetSeconds, std::floor(page.span.durationSeconds));
        driver.press(Qt::Key_Home);
        driver.press(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(page.span.onsetSeconds, 1.0);

        for (int step = 0; step < 3; ++step)
            driver.press(Qt::Key_M);
        QCOMPARE(page.rows.front().derivation.name, "F7-Fp1");
        QCOMPARE(driver.window.findChild<QComboBox*>("montage")->currentText(), "Transverse");

        for (std::size_t step = 0; step < driver.document().findings().all().size() && !showsSeizure(driver);
             ++step)
            driver.press(Qt::Key_N);
        QVERIFY(showsSeizure(driver));
        const TimeSpan found = (*driver.document().findings().current())->span;
        COMPARE_NEAR(found.onsetSeconds, 70, 12);
        QVERIFY(page.span.contains(found.onsetSeconds));

        // The seizure's name stands at its onset, in its colour.
        const PageGeometry& geometry = driver.traces().pageGeometry();
        const QPointF caption(geometry.xOf(found.onsetSeconds) + 3, geometry.captions.center().y());
        QCOMPARE(driver.traces().grab({caption.toPoint(), QSize(1, 1)}).toImage().pixelColor(0, 0).name(),
                 theme().ink(findingType("sz").colour).name());
    }

    void theMainJobRunsOnRealEeg() {
        REQUIRE_CORPUS();
        test::WindowDriver driver;
        driver.open(test::corpusPath("seizure/chb05_01.edf"));
        const std::vector<Finding> found = reportedFindings(*driver.document().analysis().result("seizure"));
        QVERIFY(!found.empty());
        QVERIFY(found[0].span.intersection({0, 115}).durationSeconds > 60);
        driver.press(Qt::Key_F);
        QVERIFY(driver.viewport().settings().microvoltsPerMillimetre >= 20);
    }

    void scalesAreTrueAndNegativeIsUp() {
        test::WindowDriver driver;
        SignalBlock block(19, 2000, 100);
        std::fill_n(block.channel(0).begin() + 200, 30, 70.0F);
        driver.document().open(recordingFromSamples(tenTwentyElectrodes(), block));
        driver.settle();
        const PageGeometry& geometry = driver.traces().pageGeometry();
        QVERIFY(driver.traces().page().rows[0].valueAt(2.15) > 0);
        COMPARE_NEAR((geometry.rows[0].yOf(70) - geometry.rows[0].baselineY) / geometry.pixelsPerMillimetre,
                     10, 1e-6);
        COMPARE_NEAR(geometry.pixelsPerSecond() / geometry.pixelsPerMillimetre, 30, 1e-6);
        driver.press(Qt::Key_Up);
        driver.press(Qt::Key_Minus);
        QCOMPARE(driver.viewport().settings().microvoltsPerMillimetre, 5.0);
        COMPARE_NEAR(geometry.pixelsPerSecond() / geometry.pixelsPerMillimetre, 20, 1e-6);
    }

    void everyWayOfMovingMoves() {
        test::WindowDriver driver;
        driver.open(driver.save(withSeizureAt(70)));
        driver.onNextDialog([](QWidget& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("1:40");
            dynamic_cast<QDialog&>(dialog).accept();
        });
        driver.press(Qt::Key_G);
        QVERIFY(driver.traces().page().span.contains(100));

        OverviewStrip& strip = driver.window.reviewPage().overview();
        QTest::mouseClick(&strip, Qt::LeftButton, {}, QPoint(int(strip.timeAxis().xOf(30)), 40));
        const double onset = driver.viewport().page().onsetSeconds;
        COMPARE_NEAR(driver.viewport().page().centreSeconds(), 30, 1);

        QWheelEvent wheel({200, 200}, {}, {}, {0, -240}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&driver.traces(), &wheel);
        QCOMPARE(driver.viewport().page().onsetSeconds, onset + 2);

        driver.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&driver.window, 60000));
        QTest::keyClick(&driver.traces(), Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(driver.viewport().page().onsetSeconds > onset + 2.2, 60000);
    }

    void aTypedClockTimeFindsItsDay() {
        const QDateTime start({2021, 4, 17}, {22, 0}, Qt::UTC);
        QCOMPARE(secondsOfTypedTime("01:30", start, 0, 86400).value_or(-1), 3.5 * 3600);
        QCOMPARE(secondsOfTypedTime("21:00:00", start, 0, 86400).value_or(-1), 23.0 * 3600);
        QVERIFY(!secondsOfTypedTime("21:00", start, 0, 3600));
        QVERIFY(!secondsOfTypedTime("soon", {}, 0, 3600));
    }

    void aDroppedFileOpensAndIsRemembered() {
        test::WindowDriver driver;
        const QString path =
            test::EdfBuilder().withRecordsAt({0, 1, 4}).write(driver.folder.filePath("gap.edf"));
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window, &enter);
        QApplication::sendEvent(&driver.window, &drop);
        driver.settle();
        QCOMPARE(driver.traces().page().recorded, (std::vector<TimeSpan>{{0, 2}, {4, 1}}));
        QCOMPARE(driver.window.workspace().actions["file.recent"]->menu()->actions().first()->text(), path);
        // One pair is too few, and that must not look like a clean result.
        QCOMPARE(driver.document().analysis().result("seizure")->state, AnalysisState::NotAnalysed);
    }

    void badFilesGiveAMessageAndLeaveTheWindowAlive() {
        test::WindowDriver driver;
        const QString path = driver.save(withSeizureAt(70));
        driver.open(path);
        writeFileAtomically(driver.folder.filePath("page.edf"), QByteArray("<html>").repeated(99));
        driver.open(driver.folder.filePath("page.edf"));
        VERIFY_CONTAINS(driver.window.notice(), "not an EDF file");
        QCOMPARE(driver.document().recording()->path, path);

        QVERIFY(QFile::resize(path, 200'000));
        driver.press(Qt::Key_End);
        VERIFY_CONTAINS(driver.window.notice(), "shorter");
        QVERIFY(QFile::remove(path));
        driver.press(Qt::Key_Home);
        VERIFY_CONTAINS(driver.window.notice(), "moved or deleted");
        QVERIFY(driver.traces().page().rows.empty());
    }

    void theDemoIsMarkedAndItsAnalysisStopsAndGoesOn() {
        test::WindowDriver driver;
        const Actions& actions = driver.window.workspace().actions;
        actions["file.demo"]->trigger();
        QVERIFY(driver.window.findChild<QLabel*>("synthetic")->isVisible());
        actions["analysis.stop"]->trigger();
        driver.settle();
        QCOMPARE(driver.document().analysis().result("seizure")->state, AnalysisState::Stopped);
        driver.press(Qt::Key_F5);
        QVERIFY(!reportedFindings(*driver.document().analysis().result("seizure")).empty());
        driver.press(Qt::Key_T);
        driver.photograph("trends");
    }

    void survivesOpeningPagingAndClosingInQuickSuccession() {
        test::WindowDriver driver;
        const QStringList paths{driver.save(withSeizureAt(20), "a.edf"),
                                driver.save(withSeizureAt(90), "b.edf")};
        const QStringList views{"review", "spectra", "microstates", "som"};
        for (int round = 0; round < 24; ++round) {
            driver.document().open(paths[round % 2]);
            QTest::qWait(round % 5 * 8);
            driver.viewport().turnPages(round % 3);
            driver.window.workspace().showView(views[round % 7 % 4]);
            if (round % 4 == 1)
                driver.document().analysis().stop();
            if (round % 4 == 2)
                driver.document().close();
        }
        driver.settle();
        QCOMPARE(driver.document().recording()->path, paths[1]);
        QCOMPARE(driver.document().analysis().result("seizure")->state, AnalysisState::Complete);
    }

    void noKeyHasTwoCommands() {
        QStringList keys;
        for (const MenuEntry& menu : actionTable()) {
            for (const ActionEntry& action : menu.actions)
                keys += action.keys;
        }
        QCOMPARE(keys.removeDuplicates(), 0);
    }
};

NASION_TEST(MainWindowTest)
#include "main_window_test.moc"
