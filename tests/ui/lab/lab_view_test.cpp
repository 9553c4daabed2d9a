#include "core/base/files.h"
#include "core/engine/model_library.h"
#include "tests/support/test.h"
#include "tests/ui/window_driver.h"
#include "ui/common/figures/chart.h"
#include "ui/document/workspace.h"
#include "ui/lab/check_form.h"
#include "ui/lab/critical_difference.h"
#include "ui/lab/dataset_picker.h"
#include "ui/lab/lab_view.h"
#include "ui/lab/models_page.h"
#include "ui/lab/sortable_table.h"
#include "ui/lab/sweep_page.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTextBrowser>

using namespace nasion;

class LabViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Workspace> m_workspace;
    std::unique_ptr<LabView> m_lab;
    QString m_notice;
    QString m_cohort;

    template <typename Widget>
    Widget& find(const char* name = "") const {
        auto* found = m_lab->findChild<Widget*>(*name == 0 ? QString() : name);
        if (found == nullptr)
            qFatal("the Lab has no widget \"%s\"", name);
        return *found;
    }

    static void settle() { QTRY_VERIFY_WITH_TIMEOUT(!Job::anyRunning(), 600000); }

    void click(const char* name) const {
        QVERIFY2(find<QPushButton>(name).isVisible() && find<QPushButton>(name).isEnabled(), name);
        QTest::mouseClick(&find<QPushButton>(name), Qt::LeftButton);
        settle();
    }

    QWidget* showTab(const QString& title) const {
        auto& tabs = find<QTabWidget>("labTabs");
        for (int index = 0; index < tabs.count(); ++index) {
            if (tabs.tabText(index) == title && tabs.isTabVisible(index))
                tabs.setCurrentIndex(index);
        }
        settle();
        return tabs.currentWidget();
    }

    QString visibleText() const {
        QStringList texts;
        for (const QLabel* label : m_lab->findChildren<QLabel*>()) {
            if (label->isVisible())
                texts.append(label->text());
        }
        return texts.join('\n');
    }

    void choose(const QString& path) const {
        find<DatasetPicker>().choose({path});
        settle();
    }

    static bool shippedModelInUse() {
        return std::ranges::none_of(libraryEntries(),
                                    [](const LibraryEntry& entry) { return entry.active && !entry.shipped; });
    }

private slots:
    void init() {
        m_lab.reset();
        m_workspace = std::make_unique<Workspace>();
        connect(m_workspace.get(), &Workspace::noticeRaised, this,
                [this](const QString& text) { m_notice = text; });
        m_lab = std::make_unique<LabView>(*m_workspace);
        m_lab->resize(1366, 690);
        m_lab->show();
        find<QComboBox>("scheme").setCurrentText("Folds");
        find<QSpinBox>("folds").setValue(3);
        QVERIFY(!find<QPushButton>("run").isEnabled());
        click("simulateCohort");
        m_cohort = find<DatasetPicker>().paths().value(0);
    }

    void cleanupTestCase() {
        m_lab.reset();
        m_workspace.reset();
    }

    void aNewcomerTrainsInspectsAndInstallsAModel() {
        VERIFY_CONTAINS(visibleText(), "12 recordings of 12 people");
        click("run");
        VERIFY_CONTAINS(visibleText(), "3-fold cross-validation, by person");
        VERIFY_CONTAINS(visibleText(), "simulated, so these figures say nothing about patients");
        QVERIFY(m_lab->minimumSizeHint().width() <= 1366 && m_lab->minimumSizeHint().height() <= 690);
        const DataTable figures = tableOfModel(*find<SortableTable>("figures").model());
        QCOMPARE(figures.text(0, 0), "AUC");
        QVERIFY(std::get<double>(figures.rows[0][1]) > 0.8);
        QCOMPARE(find<SortableTable>("recordings").model()->rowCount(), 12);

        showTab("Features");
        auto& embedding = find<Chart>("tsne");
        embedding.grab();
        const ChartSeries abnormal = embedding.charts().at(0).series.at(1);
        QSignalSpy views(m_workspace.get(), &Workspace::viewRequested);
        QTest::mouseClick(&embedding, Qt::LeftButton, {},
                          embedding.pixelOf(abnormal.x[2], abnormal.y[2]).toPoint());
        QTRY_VERIFY_WITH_TIMEOUT(m_workspace->document.recording() != nullptr, 120000);
        VERIFY_CONTAINS(abnormal.notes[2], QFileInfo(m_workspace->document.recording()->path).fileName());
        QCOMPARE(views.takeFirst().first().toString(), "review");
        m_workspace->document.close();

        showTab("Result");
        click("useModel");
        QVERIFY(!shippedModelInUse());
        VERIFY_CONTAINS(find<QTextBrowser>("card").toPlainText(), "12 recordings of 12 people");
        click("restoreModel");
        QVERIFY(shippedModelInUse());
    }

    void aClinicChecksTheShippedModelAndOpensAMistake() {
        const QTemporaryDir folder;
        const std::vector<DatasetItem> items = openDataset(m_cohort).items;
        writeFileAtomically(folder.filePath("broken.edf"), "no");
        // The second person is the abnormal one, so calling them normal plants a mistake.
        writeFileAtomically(folder.filePath("manifest.tsv"),
                            QString("path\tlabel\n%1\tnormal\n%2\tnormal\nbroken.edf\tnormal\n")
                                .arg(items[0].path, items[1].path)
                                .toUtf8());
        choose(folder.path());
        find<QRadioButton>("check").setChecked(true);
        settle();
        VERIFY_CONTAINS(find<QComboBox>("checkedModel").currentText(), "Shipped");
        QVERIFY(!find<QComboBox>("preset").isVisible());
        click("run");
        VERIFY_CONTAINS(visibleText(), "1 of 2 healthy people flagged");
        VERIFY_CONTAINS(visibleText(), "trained on none of these people");
        QVERIFY(m_lab->minimumSizeHint().width() <= 1366 && m_lab->minimumSizeHint().height() <= 690);
        auto& mistakes = find<SortableTable>("checkMistakes");
        const DataTable table = tableOfModel(*mistakes.model());
        QCOMPARE(table.text(0, 2), "False");
        QCOMPARE(table.text(int(table.rows.size()) - 1, 2), "Not analysed");
        emit mistakes.activated(mistakes.model()->index(0, 0));
        QTRY_VERIFY_WITH_TIMEOUT(m_workspace->document.recording() != nullptr, 120000);
        QCOMPARE(m_workspace->document.recording()->path, items[1].path);
        m_workspace->document.close();

        find<CheckForm>().chooseFile(test::sourcePath("resources/models/seizure.nasion-model"));
        click("run");
        VERIFY_CONTAINS(visibleText(), "is for the task \"seizure\", not \"abnormal\"");
        find<QComboBox>("task").setCurrentIndex(find<QComboBox>("task").findData("coma"));
        QVERIFY(!find<QPushButton>("run").isEnabled());
    }

    void aCheckTakesRealRecordingsOfTwoSites() {
        REQUIRE_CORPUS();
        test::WindowDriver driver;
        driver.window.workspace().showView("lab");
        driver.window.findChild<DatasetPicker*>()->choose(
            {test::corpusPath("ward"), test::corpusPath("other_site")});
        driver.window.findChild<QRadioButton*>("check")->setChecked(true);
        settle();
        driver.window.findChild<QPushButton*>("run")->click();
        settle();
        driver.photograph("lab_check");
        const DataTable mistakes =
            tableOfModel(*driver.window.findChild<SortableTable*>("checkMistakes")->model());
        QCOMPARE(std::ranges::count_if(
                     mistakes.rows,
                     [](const auto& row) { return row[4] == TableCell(QString("It has no label")); }),
                 8);
    }

    void aSweepIsSortedTestedSavedAndTrained() {
        find<QRadioButton>("sweep").setChecked(true);
        find<QLineEdit>("option.sweep_features").setText("spectra microstates");
        find<QLineEdit>("option.sweep_prototypes").setText("modified-kmeans");
        find<QLineEdit>("option.sweep_k").setText("4");
        find<QLineEdit>("option.sweep_classifiers").setText("bayes knn:k=1");
        find<QLineEdit>("option.starts").setText("1");
        click("run");
        VERIFY_CONTAINS(visibleText(), "nested");
        auto& table = find<SortableTable>("sweepTable");
        const QAbstractItemModelTester tester(table.model());
        QCOMPARE(table.model()->rowCount(), 4);
        const QHeaderView* header = table.horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(3) + 12, 8});
        QCOMPARE(table.model()->index(1, 3).data().toString(), "Gaussian naive Bayes");
        QCOMPARE(table.model()->index(2, 3).data().toString(), "kNN (k=1)");
        table.selectAll();
        QCOMPARE(find<Chart>("sweepRoc").charts().at(0).series.size(), 5);

        const QTemporaryDir folder;
        find<SweepPage>().saveTables(folder.path());
        showTab("Significance");
        VERIFY_CONTAINS(visibleText(), "Friedman's test over 3 folds");
        QVERIFY(QFileInfo::exists(folder.filePath("sweep.xlsx")));

        showTab("Comparison");
        table.setCurrentRow(1);
        click("trainRow");
        VERIFY_CONTAINS(visibleText(), "picked from 4");
    }

    void aRowOfASweepBecomesItsTasksOptions() {
        const auto optionsOf = [](const QString& task, const QStringList& axes, const QStringList& settings) {
            const SweepRun run{{task, {}, "published"}, {}, {axes, {}, {}, {}, {{settings}}}};
            return requestForRow(run, 0).value_or(StudyRequest()).options;
        };
        QCOMPARE(optionsOf("seizure", {"features", "classifier"}, {"moments", "qda"}),
                 (TaskOptions{{"features", "moments"}, {"transform", "none"}, {"classifier", "qda"}}));
        QCOMPARE(optionsOf("coma", {"model", "grid", "fill"}, {"cnn-c1", "7", "true"}),
                 (TaskOptions{{"stretch_model", "cnn-c1"}, {"grid", "7"}, {"fill", "true"}}));
        QVERIFY(optionsOf("coma", {"model"}, {"majority"}).isEmpty());
    }

    void cancellingLeavesTheLabUsable() {
        find<QPushButton>("run").click();
        VERIFY_CONTAINS(visibleText(), "time left");
        QVERIFY(!find<QComboBox>("task").isEnabled());
        find<QPushButton>("cancel").click();
        settle();
        VERIFY_CONTAINS(visibleText(), "Cancelled");
        QVERIFY(find<QPushButton>("run").isVisible() && find<QComboBox>("task").isEnabled());
    }

    void badDataAndModelsGiveClearMessages() {
        const QTemporaryDir folder;
        const std::vector<DatasetItem> items = openDataset(m_cohort).items;
        const auto runOn = [&](const QStringList& labels) {
            QString manifest = "path\tlabel\n";
            for (int index = 0; index < labels.size(); ++index)
                manifest += items[index].path + '\t' + labels[index] + '\n';
            writeFileAtomically(folder.filePath("manifest.tsv"), manifest.toUtf8());
            choose(folder.path());
            click("run");
        };
        choose(folder.path());
        VERIFY_CONTAINS(visibleText(), "no EDF or BDF file");
        runOn({"normal", "normal"});
        VERIFY_CONTAINS(visibleText(), "one class only");
        runOn({"normal", "normal", "abnormal"});
        VERIFY_CONTAINS(visibleText(), "few people");

        auto& library = dynamic_cast<ModelsPage&>(*showTab("Model library"));
        const QString path = folder.filePath("bad.nasion-model");
        writeFileAtomically(path, "{\"format\": \"nasion-mo");
        library.importFile(path);
        settle();
        VERIFY_CONTAINS(m_notice, "damaged");
        m_notice.clear();
        saveModel(path, {"abnormal", {}, {{"weights", 1}}});
        library.importFile(path);
        settle();
        VERIFY_CONTAINS(m_notice, path);
        QVERIFY(shippedModelInUse());
    }

    void barsJoinTheMethodsWithinTheCriticalDifference() {
        CriticalDifferenceDiagram diagram;
        diagram.setRanks({{"a", 1.2}, {"b", 2}, {"c", 2.4}, {"d", 3.5}, {"e", 5.9}}, 5, 1.3);
        QCOMPARE(diagram.groups(), (std::vector<std::pair<int, int>>{{0, 2}, {2, 3}}));
    }
};

NASION_TEST(LabViewTest)
#include "lab_view_test.moc"
