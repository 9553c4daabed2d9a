#include "core/base/files.h"
#include "core/recording/memory_recording.h"
#include "core/recording/saved_montages.h"
#include "core/recording/simulator/simulator.h"
#include "tests/support/edf_builder.h"
#include "tests/support/program.h"
#include "tests/support/test.h"
#include "tests/ui/window_driver.h"
#include "ui/details/channel_model.h"
#include "ui/traces/trace_tools.h"
#include "ui/worklist/worklist_view.h"

#include <QAbstractItemModelTester>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

#include <numbers>

using namespace nasion;

class TraceToolsTest : public QObject {
    Q_OBJECT

private slots:
    void theCursorMeasuresAKnownWave() {
        test::WindowDriver driver;
        SignalBlock block(19, 20 * 500, 500);
        for (int sample = 0; sample < block.sampleCount; ++sample)
            block.channel(0)[sample] = float(30 * std::cos(2 * std::numbers::pi * 2 * sample / 500));
        driver.document().open(recordingFromSamples(tenTwentyElectrodes(), block));
        TraceSettings unfiltered;
        unfiltered.filters = {0, 0, 0};
        driver.viewport().setSettings(unfiltered);
        driver.settle();
        driver.press(Qt::Key_X);
        const PageGeometry& geometry = driver.traces().pageGeometry();
        driver.drag({geometry.xOf(2.25), geometry.rows[0].yOf(-30)}, {geometry.xOf(2.5), 300});
        const Measurement measured = driver.window.findChild<TraceTools*>()
                                         ->measure()
                                         .measurement(driver.traces().page())
                                         .value_or(Measurement());
        COMPARE_NEAR(measured.seconds, 0.25, 0.01);
        COMPARE_NEAR(measured.change, 60, 0.5);
        COMPARE_NEAR(measured.peakToPeak, 60, 0.5);
        VERIFY_CONTAINS(measured.text(), "Hz");
        QVERIFY(!driver.viewport().selection());
        driver.photograph("measure");
    }

    void thePageIsSavedAsPngAndPdf() {
        test::WindowDriver driver;
        const QString path = driver.save(simulate({.seconds = 20}).recording);
        driver.open(path);
        auto* tools = driver.window.findChild<TraceTools*>();
        const QString folder = qEnvironmentVariable("NASION_SCREENSHOTS", driver.folder.path());
        tools->savePage(folder + "/page.png");
        QVERIFY(QImage(folder + "/page.png").width() > 1500);
        tools->savePage(folder + "/page.pdf");
        const QString text = test::runProgram("pdftotext", {folder + "/page.pdf", "-"}).output;
        for (const char* part : {"Fp1-F7", "30 mm/s", "SYNTHETIC"})
            VERIFY_CONTAINS(text, part);
        tools->savePage(path);
        VERIFY_CONTAINS(driver.window.notice(), path);
        QCOMPARE(readFile(path, 1 << 24).first(2), "0 ");
    }

    void anEditedMontageIsShownAndKept() {
        test::WindowDriver driver;
        driver.open(driver.save(simulate({.seconds = 20}).recording));
        driver.onNextDialog([&](QWidget& dialog) {
            dialog.findChild<QLineEdit*>()->setText("Mine");
            auto* table = dialog.findChild<QTableWidget*>();
            table->item(0, 1)->setText("t4");
            table->item(1, 0)->setText("FT9");
            dialog.findChild<QPushButton*>("moveDown")->click();
            driver.photograph("montage-editor");
            dynamic_cast<QDialog&>(dialog).accept();
        });
        driver.press(Qt::Key_M, Qt::ControlModifier);
        VERIFY_CONTAINS(driver.traces().page().rows[0].derivation.whyMissing, "FT9");
        QCOMPARE(driver.traces().page().rows[1].derivation.name, "Fp1-T8");

        writeFileAtomically(userDataFolder("montages") + "/broken.json", "{");
        const SavedMontages saved = loadSavedMontages();
        QCOMPARE(saved.montages, std::vector{driver.viewport().settings().montage});
        VERIFY_CONTAINS(saved.problems.join(' '), "broken.json");
        QDir(userDataFolder("montages")).removeRecursively();
    }

    void theDetailsCorrectChannels() {
        test::WindowDriver driver;
        test::EdfBuilder file;
        file.signalList = {{"Fp1", 100, "mV"}, {"F7", 100, "mV"}, {"X1", 100, "uV"}};
        driver.open(file.write(driver.folder.filePath("units.edf")));
        driver.window.workspace().actions["view.details"]->trigger();
        driver.photograph("details");
        auto* model = driver.window.findChild<ChannelModel*>();
        const QAbstractItemModelTester tester(model);
        const auto channel = [&](int index) { return driver.document().recording()->channels[index]; };

        QTest::mouseClick(driver.window.findChild<QPushButton*>("undoUnitRepair"), Qt::LeftButton);
        QCOMPARE(channel(1).unitFactor, 1000.0);
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(channel(1).unitFactor, 1.0);

        QVERIFY(!model->setData(model->index(2, ChannelModel::Electrode), "nowhere", Qt::EditRole));
        QVERIFY(model->setData(model->index(2, ChannelModel::Electrode), "t3", Qt::EditRole));
        QVERIFY(model->setData(model->index(0, ChannelModel::Bad), Qt::Checked, Qt::CheckStateRole));
        driver.open(driver.document().recording()->path);
        QCOMPARE(channel(2).electrode, "T7");
        QVERIFY(channel(0).bad);
    }

    void theWorklistPutsTheSeizureFirstAndSurvivesABadFile() {
        test::WindowDriver driver;
        driver.save(simulate({.seconds = 60, .scenes = std::vector<Scene>()}).recording, "a.edf");
        const QString withSeizure = driver.save(
            simulate({.seconds = 90, .scenes = {{{Scene::Kind::FocalSeizure, {20, 45}}}}}).recording,
            "z.edf");
        writeFileAtomically(driver.folder.filePath("m.edf"), "broken");
        driver.window.openPath(driver.folder.path());
        driver.settle();
        driver.photograph("worklist");
        auto* table = driver.window.findChild<WorklistView*>()->findChild<QTableView*>();
        const QAbstractItemModelTester tester(table->model());
        const auto cell = [table](int row, int column) {
            return table->model()->index(row, column).data().toString();
        };
        QCOMPARE(cell(0, Worklist::Name) + cell(0, Worklist::Seizures) + cell(2, Worklist::Seizures),
                 "z.edf10");
        VERIFY_CONTAINS(cell(1, Worklist::Remarks), "not an EDF file");

        table->setCurrentIndex(table->model()->index(0, 0));
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.window.currentView(), "review");
        QCOMPARE(driver.document().recording()->path, withSeizure);
        driver.window.workspace().review.setComplete(true);
        driver.press(Qt::Key_6, Qt::ControlModifier);
        QCOMPARE(cell(0, Worklist::ReviewState), reviewStatusName(ReviewStatus::Complete));
    }
};

NASION_TEST(TraceToolsTest)
#include "trace_tools_test.moc"
