#include "core/base/files.h"
#include "core/recording/write_edf.h"
#include "tests/core/microstates/planted_states.h"
#include "tests/support/test.h"
#include "ui/microstates/map_sources.h"
#include "ui/microstates/microstate_ribbon.h"
#include "ui/microstates/microstates_view.h"
#include "ui/spectra/bands_dialog.h"
#include "ui/spectra/spectra_view.h"
#include "ui/spectra/voltage_map.h"
#include "ui/traces/trace_view.h"

#include <QComboBox>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QToolButton>

using namespace nasion;

class MeasureViewsTest : public QObject {
    Q_OBJECT

    const test::PlantedStates planted{30};
    QTemporaryDir folder;

    static void settle() { QTRY_VERIFY_WITH_TIMEOUT(!Job::anyRunning(), 120000); }
    static void openIn(Workspace& workspace, QWidget& view, const Recording& recording) {
        view.resize(1366, 720);
        view.show();
        workspace.document.open(recording);
        workspace.actions.enableScopes(true, true);
        settle();
    }
    static Recording bipolarOnly() {
        SignalBlock block(4, 2500, 250);
        std::ranges::generate(block.values,
                              [random = Random(1)]() mutable { return float(random.normal(0, 5)); });
        return recordingFromSamples({"Fp1-F7", "F7-T7", "T7-P7", "P7-O1"}, block);
    }
    /// The figure in the frame whose title starts so.
    template <typename Kind>
    static Kind* figureIn(const QWidget& view, const QString& title) {
        for (QWidget* child : view.findChildren<QWidget*>()) {
            if (auto* figure = dynamic_cast<Kind*>(child);
                figure && child->parentWidget()->accessibleName().startsWith(title))
                return figure;
        }
        throw Error("no figure is titled " + title);
    }
    static void showTab(QWidget& view, int index) {
        view.findChild<QTabWidget*>()->setCurrentIndex(index);
        settle();
        view.grab();
    }

private slots:
    void initTestCase() {
        for (const int seed : {1, 2})
            writeEdf(folder.filePath(QString("%1.edf").arg(seed)),
                     test::PlantedStates(10, seed, tenTwentyElectrodes(), seed).recording());
        writeFileAtomically(folder.filePath("manifest.tsv"), "path\tlabel\n1.edf\tnormal\n2.edf\tabnormal\n");
    }

    void spectraFollowTheScopeAndBadChannels() {
        Workspace workspace;
        SpectraView view(workspace);
        view.show();
        VERIFY_CONTAINS(view.obstacle(), "No recording is open");
        openIn(workspace, view, planted.recording());
        VERIFY_CONTAINS(view.status(), "30 s analysed");
        QCOMPARE(figureIn<ScalpMaps>(view, "Relative power")->maps().size(), 5U);

        view.findChild<QComboBox*>("scope")->setCurrentIndex(MeasureScope::Selected);
        VERIFY_CONTAINS(view.obstacle(), "Nothing is selected");
        workspace.document.viewport().setSelection(Selection{{4, 12}});
        workspace.document.setChannelOverrides({{.channel = 8, .bad = true}});
        settle();
        VERIFY_CONTAINS(view.status(), "12 s analysed");
        VERIFY_CONTAINS(view.status(), "C3 was left out");
        showTab(view, 1);
        QCOMPARE(figureIn<DataTableView>(view, "Bands by channel")->rowCount(), 18);
        showTab(view, 2);
        QCOMPARE(figureIn<Chart>(view, "Coherence between")->charts().at(0).series.size(), 7U);
        showTab(view, 3);
        auto* spectrogram = figureIn<Chart>(view, "Spectrogram");
        QTest::mouseClick(spectrogram, Qt::LeftButton, {}, spectrogram->pixelOf(9, 10).toPoint());
        COMPARE_NEAR(workspace.document.viewport().cursorSeconds().value_or(0), 9, 0.2);
        workspace.document.close();
        VERIFY_CONTAINS(view.obstacle(), "No recording is open");
    }

    void spectraAreCompared() {
        Workspace workspace;
        SpectraView view(workspace);
        openIn(workspace, view, planted.recording());
        const auto compared = [&] {
            settle();
            QStringList names;
            for (const ChartSeries& series :
                 figureIn<Chart>(view, "Spectra side by side")->charts().at(0).series)
                names << series.name;
            return names;
        };
        view.keepForComparison();
        view.findChild<QComboBox*>("scope")->setCurrentIndex(MeasureScope::Page);
        const QSignalSpy notices(&workspace, &Workspace::noticeRaised);
        view.compareWithRecording(folder.filePath("absent.edf"));
        view.compareWithRecording(folder.filePath("2.edf"));
        QCOMPARE(compared(), (QStringList{"Synthetic demo", "2.edf", "Synthetic demo, 00:00:00–00:00:10"}));
        QCOMPARE(notices.size(), 1);
        view.compareClasses(folder.filePath("manifest.tsv"));
        view.findChild<QComboBox*>("grouping")->setCurrentIndex(1);
        QCOMPARE(compared(), (QStringList{"normal (n = 1)", "abnormal (n = 1)"}));
        QCOMPARE(figureIn<Chart>(view, "Spectra side by side")->charts().at(0).title, "Left temporal");
    }

    void bandsThatMakeNoSenseAreNotAccepted() {
        BandsDialog dialog(standardBands(), nullptr);
        QTableWidgetItem* alphaTop = dialog.findChild<QTableWidget*>()->item(2, 2);
        alphaTop->setData(Qt::EditRole, 3.0);
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Rejected);
        alphaTop->setData(Qt::EditRole, 12.5);
        dialog.accept();
        QCOMPARE(dialog.result(), QDialog::Accepted);
        QCOMPARE(dialog.bands()[2].highHz, 12.5);
    }

    void bipolarFilesGetSpectraButNoMaps() {
        Workspace workspace;
        MicrostateSession session(workspace.document, nullptr);
        MicrostatesView microstates(workspace, session);
        SpectraView spectra(workspace);
        microstates.show();
        openIn(workspace, spectra, bipolarOnly());
        VERIFY_CONTAINS(microstates.obstacle(), "only bipolar channels");
        VERIFY_CONTAINS(spectra.status(), "Double banana");
        VERIFY_CONTAINS(figureIn<ScalpMaps>(spectra, "Relative power")->message(), "Bipolar");
    }

    void aClickOnACriterionPicksItsK() {
        Workspace workspace;
        MicrostateSession session(workspace.document, nullptr);
        MicrostatesView view(workspace, session);
        openIn(workspace, view, planted.recording());
        auto* maps = figureIn<ScalpMaps>(view, "Microstate maps");
        QCOMPARE(maps->maps().at(3).title, "D");
        QCOMPARE(figureIn<DataTableView>(view, "Statistics")->rowCount(), 4);
        showTab(view, 3);
        auto* criteria = figureIn<Chart>(view, "Criteria");
        QTest::mouseClick(criteria, Qt::LeftButton, {},
                          criteria->pixelOf(6, criteria->charts().at(0).series[0].y[4]).toPoint());
        settle();
        QCOMPARE(view.findChild<QSpinBox*>("k")->value(), 6);
        QCOMPARE(maps->maps().size(), 6U);
    }

    void theLiveMapFollowsTheCursorAndPlays() {
        Workspace workspace;
        MicrostateSession session(workspace.document, nullptr);
        MicrostatesView view(workspace, session);
        openIn(workspace, view, planted.recording());
        Viewport& viewport = workspace.document.viewport();
        viewport.setCursor(0.032);
        QCOMPARE(figureIn<ScalpMaps>(view, "Live map")->maps().at(0).title, "A");
        viewport.setCursor(9.999);
        view.findChild<QToolButton*>("play")->click();
        QTRY_VERIFY_WITH_TIMEOUT(viewport.page().onsetSeconds == 10, 120000);
        QVERIFY(viewport.cursorSeconds() > 10);
    }

    void lvqShowsMapsBeforeAndAfter() {
        Workspace workspace;
        MicrostateSession session(workspace.document, nullptr);
        MicrostatesView view(workspace, session);
        openIn(workspace, view, planted.recording());
        session.setSource(groupOfDataset(folder.filePath("manifest.tsv")), LvqStart::Clustered);
        showTab(view, 4);
        const std::vector<ScalpMap>& maps = figureIn<ScalpMaps>(view, "Maps before and after")->maps();
        QCOMPARE(maps.size(), 8U);
        QVERIFY(maps[0].values != maps[1].values);
        session.setSource(groupOfRecordings({folder.filePath("absent.edf")}));
        settle();
        VERIFY_CONTAINS(view.obstacle(), "absent.edf");
    }

    void theRibbonShowsThePlantedStates() {
        Workspace workspace;
        MicrostateSession session(workspace.document, nullptr);
        TraceView traces(workspace.document);
        const MicrostateRibbon ribbon(workspace, session, traces);
        openIn(workspace, traces, planted.recording());
        QVERIFY(!session.result());
        workspace.actions["view.ribbon"]->setChecked(true);
        settle();
        const QImage screen = traces.grab().toImage();
        const PageGeometry& geometry = traces.pageGeometry();
        int agreeing = 0;
        for (int sample = 0; sample < 2000; sample += 10) {
            const QColor shown =
                screen.pixelColor(int(geometry.xOf(sample / 250.0)), int(geometry.axis.bottom()) + 2);
            agreeing += std::abs(shown.hue() - theme().series(planted.labels[sample]).hue()) < 5;
        }
        QVERIFY(agreeing > 170);
    }

    void theVoltageMapShowsTheFieldAtTheCursor() {
        Workspace workspace;
        VoltageMap panel(workspace);
        openIn(workspace, panel, planted.recording());
        workspace.document.viewport().setCursor(1255 / 250.0);
        settle();
        const Eigen::Map<const Matrix> shown(panel.figure().maps().at(0).values.data(), 1, 19);
        QVERIFY(mapCorrelations(shown, asMatrix(planted.microvolts).col(1255).transpose())(0, 0) > 0.98);
        openIn(workspace, panel, bipolarOnly());
        workspace.document.viewport().setCursor(1);
        VERIFY_CONTAINS(panel.figure().message(), "only bipolar");
    }
};

NASION_TEST(MeasureViewsTest)
#include "measure_views_test.moc"
