#include "core/engine/model_library.h"
#include "core/recording/simulator/simulator.h"
#include "tests/support/test.h"
#include "tests/ui/window_driver.h"
#include "ui/som/event_list.h"
#include "ui/som/map_figure.h"
#include "ui/som/som_view.h"
#include "ui/som/spike_panel.h"

#include <QComboBox>
#include <QFileInfo>
#include <QPushButton>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTreeWidget>

using namespace nasion;

class SomViewTest : public QObject {
    Q_OBJECT

    static Recording twoFoci(std::uint64_t seed) {
        const std::vector<Scene> scenes{{Scene::Kind::Spikes, {0, 80}, "F8"},
                                        {Scene::Kind::Spikes, {80, 40}, "P3"}};
        return simulate({.seconds = 120, .rateHz = 128, .seed = seed, .scenes = scenes}).recording;
    }

    static bool settled() {
        return QTest::qWaitFor([] { return !Job::anyRunning(); }, 120000);
    }

    static void clickFirstRow(QAbstractItemView& list) {
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualRect(list.model()->index(0, 0)).center());
    }

private slots:
    void decidesWholeGroups() {
        Workspace workspace;
        SpikePanel panel(workspace);
        panel.resize(320, 600);
        panel.show();
        workspace.document.open(twoFoci(2));
        QVERIFY(settled());
        QCOMPARE(panel.groups().size(), 2U);
        const std::size_t count = panel.groups().front().members.size();
        const auto decided = [&](Verdict verdict) {
            return std::size_t(
                std::ranges::count(workspace.review.content().decisions, verdict, &Decision::verdict));
        };
        panel.findChild<QPushButton*>("rejectGroup")->click();
        QCOMPARE(decided(Verdict::Rejected), count);
        workspace.review.undoStack().undo();

        panel.findChild<QPushButton*>("openGroup")->click();
        QTreeView& events = *panel.findChild<QTreeView*>();
        QCOMPARE(events.model()->rowCount(), int(count));
        clickFirstRow(events);
        const FindingRef* chosen = workspace.document.findings().current();
        QVERIFY(chosen && (*chosen)->channels.first() == "F8");
        workspace.review.decide({chosen, 1}, Verdict::Rejected);
        panel.findChild<QPushButton*>("acceptGroup")->click();
        QCOMPARE(decided(Verdict::Accepted), count - 1);
        QCOMPARE(decided(Verdict::Rejected), 1U);
    }

    void linksNeuronsEventsAndPatterns() {
        Workspace workspace;
        SomView view(workspace);
        view.resize(1366, 690);
        view.show();
        workspace.document.open(twoFoci(3));
        QVERIFY(settled());
        const std::vector<PlacedSpike> spikes = view.session().spikes();
        QVERIFY(spikes.size() >= 5);
        const int neuron = spikes.back().neuron;
        QCOMPARE(neuron, spikes.back().finding->details["neuron"].toInt());
        MapFigure& map = view.mapFigure();
        QTest::mouseClick(&map, Qt::LeftButton, {}, map.centreOf(neuron).toPoint());
        const auto lists = view.findChildren<QTreeView*>();
        QTreeView& events = **std::ranges::find_if(
            lists, [](QTreeView* list) { return dynamic_cast<SpikeEventList*>(list); });
        QCOMPARE(events.model()->rowCount(), int(std::ranges::count(spikes, neuron, &PlacedSpike::neuron)));
        const QSignalSpy shown(&workspace, &Workspace::viewRequested);
        clickFirstRow(events);
        QCOMPARE(shown.first().first().toString(), "review");
        QCOMPARE((*workspace.document.findings().current())->details["neuron"].toInt(), neuron);

        QTest::mouseClick(&map, Qt::LeftButton, {}, map.centreOf(neuron).toPoint());
        auto* patterns = view.findChild<QTreeWidget*>();
        QCOMPARE(patterns->topLevelItemCount(), 570 + 562);
        patterns->setCurrentItem(patterns->topLevelItem(7));
        const SpikeModel& model = *view.session().model();
        const Matrix picked = makePatterns({&model.trainingExamples.waveforms[7], 1}, model.format);
        QCOMPARE(map.litNeuron(), model.map.decidingNeuron(rowSpan(picked, 0)));

        const QTemporaryDir folder;
        for (int layer = 0; layer < 4; ++layer) {
            view.findChild<QComboBox*>("mapLayer")->setCurrentIndex(layer);
            saveFigure(folder.filePath("map.svg"), map);
            QVERIFY(QFileInfo(folder.filePath("map.svg")).size() > 50000);
        }
        QCOMPARE(int(map.table().rows.size()), model.map.som.grid.count());
    }

    void showsRealDischargesInTheWindow() {
        REQUIRE_CORPUS();
        test::WindowDriver driver;
        driver.window.resize(1366, 768);
        driver.open(test::corpusPath("seizure/chb05_01.edf"));
        const auto widgets = driver.window.findChildren<QWidget*>();
        const auto found =
            std::ranges::find_if(widgets, [](QWidget* one) { return dynamic_cast<SpikePanel*>(one); });
        driver.window.reviewPage().showPanel(*found);
        driver.settle();
        QVERIFY(!static_cast<SpikePanel*>(*found)->groups().empty());
        driver.photograph("spike_groups");
        (*found)->findChild<QPushButton*>("openGroup")->click();
        clickFirstRow(*(*found)->findChild<QTreeView*>());
        driver.settle();
        driver.photograph("spike_group_opened");

        driver.window.workspace().showView("som");
        driver.settle();
        auto* layers = driver.window.findChild<QComboBox*>("mapLayer");
        driver.photograph("som_context");
        driver.window.findChild<QPushButton*>("trainMap")->click();
        driver.settle();
        auto* patterns = driver.window.findChild<QTreeWidget*>("somPatterns");
        patterns->setCurrentItem(patterns->topLevelItem(3));
        for (int layer = 3; layer >= 0; --layer) {
            layers->setCurrentIndex(layer);
            driver.window.findChild<QTabWidget*>("somTabs")->setCurrentIndex(layer % 2);
            driver.photograph(QString("som_layer_%1").arg(layer));
        }
        QCOMPARE(driver.window.size(), QSize(1366, 768));
    }

    void trainsCancelsRelabelsAndInstalls() {
        Workspace workspace;
        SomView view(workspace);
        view.show();
        QVERIFY(settled());
        SomSession& session = view.session();
        const SomGrid shipped = session.map()->som.grid;
        auto* train = view.findChild<QPushButton*>("trainMap");
        view.findChild<QSpinBox*>("epochs")->setValue(10000);
        QSignalSpy redrawn(&session, &SomSession::mapChanged);
        train->click();
        QVERIFY(redrawn.wait(120000));
        QCOMPARE(train->text(), "Cancel");
        train->click();
        QVERIFY(session.map()->som.grid == shipped && !session.differsFromDetector());

        view.findChild<QSpinBox*>("epochs")->setValue(30);
        train->click();
        QVERIFY(settled());
        QCOMPARE(session.map()->som.grid.side, 15);
        QCOMPARE(session.errors().size(), 30U);
        const Contingency table = session.test().value_or(Contingency());
        QCOMPARE(table.truePositives + table.falseNegatives + table.trueNegatives + table.falsePositives,
                 562);
        QVERIFY(table.efficiency() > 0.35);

        view.mapFigure().onPicked(17);
        auto* label = view.findChild<QComboBox*>("neuronLabel");
        label->setCurrentIndex(label->findData(NoisePattern));
        emit label->activated(label->currentIndex());
        const auto uninstall = qScopeGuard([] { activateModel("spike", {}); });
        view.findChild<QPushButton*>("installMap")->click();
        const Model active = activeModel("spike").value_or(Model());
        QCOMPARE(spikeModelFromJson(active.content).map.label(17), int(NoisePattern));
        VERIFY_CONTAINS(active.card.validation, "not validated");
        QVERIFY(active.card.figures.empty());
    }
};

NASION_TEST(SomViewTest)
#include "som_view_test.moc"
