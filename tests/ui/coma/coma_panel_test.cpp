#include "core/analysis/coma/stretch_model.h"
#include "core/engine/model_library.h"
#include "core/recording/simulator/simulator.h"
#include "tests/support/test.h"
#include "ui/coma/coma_panel.h"

#include <QLabel>
#include <QPushButton>
#include <QTableWidget>
#include <QTreeWidget>

using namespace nasion;

class ComaPanelTest : public QObject {
    Q_OBJECT

    static QString visibleText(const QWidget& panel) {
        QStringList texts;
        for (const QLabel* label : panel.findChildren<QLabel*>())
            if (label->isVisible())
                texts.append(label->text());
        return texts.join('\n');
    }

    /// Its readout knows "<b>poor" only by features that no EEG has, so every stretch votes "good".
    static Model modelOfOneVerdict() {
        StretchModel model{{"good", "<b>poor"}, {}, {}, {}};
        Examples examples{Matrix::Zero(2, model.encoder.outputCount()), {0, 1}};
        examples.features.row(1).setConstant(1000);
        model.readout = fitClassifier(ClassifierSpec::parse("knn:k=1"), examples);
        ModelCard card;
        card.figures = {{"Macro F1", "0.51"}};
        return {"coma", card, stretchModelToJson(model)};
    }

    static Recording restingRecording() {
        return simulate({.seconds = 30, .scenes = std::vector<Scene>()}).recording;
    }

private slots:
    void showsQuantifiersAndVotesOnlyWhenAsked() {
        Workspace workspace;
        ComaPanel panel(workspace);
        panel.show();
        workspace.document.open(restingRecording());
        QTRY_VERIFY_WITH_TIMEOUT(visibleText(panel).contains("Continuous") && !Job::anyRunning(), 120000);
        VERIFY_CONTAINS(visibleText(panel), "comes with no coma model");
        QCOMPARE(panel.findChild<QTableWidget*>()->rowCount(), 19);
        auto* run = panel.findChild<QPushButton*>("runComaModel");
        QVERIFY(!run->isVisible());

        const QString path = installModel(modelOfOneVerdict());
        const auto uninstall = qScopeGuard([&] { removeModel(path); });
        workspace.document.analysis().reloadModels();
        QTRY_VERIFY_WITH_TIMEOUT(run->isVisible() && !Job::anyRunning(), 120000);
        VERIFY_CONTAINS(visibleText(panel), "research use only");
        VERIFY_CONTAINS(visibleText(panel), "Macro F1: 0.51");
        QVERIFY(!visibleText(panel).contains("Verdict"));

        run->click();
        QTRY_VERIFY_WITH_TIMEOUT(visibleText(panel).contains("Verdict: good"), 120000);
        auto* votes = panel.findChild<QTreeWidget*>();
        QCOMPARE(votes->topLevelItemCount(), 9);
        emit votes->itemActivated(votes->topLevelItem(8), 0);
        QVERIFY(workspace.document.viewport().page().onsetSeconds > 15);

        workspace.review.addMark({{5.25, 0}, "stretch"});
        QVERIFY(!visibleText(panel).contains("Verdict"));
        run->click();
        QTRY_VERIFY_WITH_TIMEOUT(visibleText(panel).contains("Stretches that you marked: 1."), 120000);

        // Another patient must never inherit the verdict.
        workspace.document.open(restingRecording());
        QTRY_VERIFY_WITH_TIMEOUT(!Job::anyRunning(), 120000);
        QVERIFY(!visibleText(panel).contains("Verdict"));
        QCOMPARE(votes->topLevelItemCount(), 0);
    }
};

NASION_TEST(ComaPanelTest)
#include "coma_panel_test.moc"
