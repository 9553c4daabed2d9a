#include "core/base/files.h"
#include "core/engine/model_library.h"
#include "tests/support/test.h"
#include "tests/ui/walks/walker.h"
#include "ui/common/figures/scalp_maps.h"
#include "ui/lab/sortable_table.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QTimer>

using namespace nasion;

class ResearcherTest : public QObject {
    Q_OBJECT

    static ScalpMaps& microstateMaps(const QWidget& window) {
        for (QWidget* child : window.findChildren<QWidget*>()) {
            if (auto* maps = dynamic_cast<ScalpMaps*>(child);
                maps && maps->accessibleName().startsWith("Microstate maps"))
                return *maps;
        }
        throw std::logic_error("no microstate maps");
    }

    /// Six people of each class.
    static QString writeManifest(const QString& path) {
        QByteArray manifest = "path\tlabel\n";
        std::map<QByteArray, int> counts;
        for (const QByteArray& line :
             readFile(test::corpusPath("dementia/manifest.tsv"), 1 << 20).split('\n').mid(1)) {
            const QByteArrayList cells = line.split('\t');
            if (cells.size() > 2 && ++counts[cells[2]] <= 6)
                manifest += test::corpusPath("dementia/" + cells[0]).toUtf8() + '\t' + cells[2] + '\n';
        }
        writeFileAtomically(path, manifest);
        return path;
    }

    static void exploreMicrostates(test::Walker& user) {
        user.press(Qt::Key_3, Qt::ControlModifier);
        const ScalpMaps& maps = microstateMaps(user.window);
        auto& k = user.find<QSpinBox>("k");
        for (int count = 2; count <= 8; ++count) {
            user.type(k, QString::number(count));
            QTest::keyClick(&k, Qt::Key_Return);
            user.settle();
            QCOMPARE(std::ssize(maps.maps()), count);
        }
        user.photograph("researcher_microstates");
        const QString figure = user.folder.filePath("maps.svg");
        user.clickButton("Export", maps.parentWidget());
        user.willChooseFile(figure);
        user.clickMenuItem("Save as SVG…");
        QCOMPARE(readFile(figure, 1 << 26).count(">GEV "), 8);
    }

    static void trainMap(test::Walker& user) {
        user.press(Qt::Key_4, Qt::ControlModifier);

        user.type(user.find<QSpinBox>("epochs"), "40\t");
        QVERIFY(!user.find<QAbstractButton>("installMap").isEnabled());
        user.clickButton("trainMap");
        user.settle();
        user.photograph("researcher_som");

        const QString path = user.folder.filePath("mine.nasion-model");
        user.willChooseFile(path);
        user.clickButton("Save as…");
        user.clickButton("Revert");
        user.settle();
        QVERIFY(!user.find<QAbstractButton>("installMap").isEnabled());
        user.willChooseFile(path);
        user.clickButton("Open…");
        user.settle();
        QVERIFY(user.find<QAbstractButton>("installMap").isEnabled());
    }

    static void sweepAndInstall(test::Walker& user) {
        user.press(Qt::Key_5, Qt::ControlModifier);
        user.willChooseFile(writeManifest(user.folder.filePath("manifest.tsv")));
        // The button does not return while its menu is open.
        QTimer::singleShot(0, &user.window, [&] { user.clickMenuItem("A manifest…"); });
        user.clickButton("Choose");
        user.settle();
        user.clickButton("sweep");
        user.clickButton("moreOptions");
        QTest::keyClicks(&user.find<QComboBox>("scheme"), "Folds");
        user.type(user.find<QSpinBox>("folds"), "3\t");
        for (const auto& [option, text] : {std::pair{"sweep_features", "spectra microstates"},
                                           {"sweep_prototypes", "modified-kmeans"},
                                           {"sweep_k", "4"},
                                           {"sweep_classifiers", "bayes knn:k=1"},
                                           {"starts", "1"}})
            user.type(user.find<QLineEdit>(QString("option.") + option), text);
        user.clickButton("run");
        user.settle();
        const auto& table = user.find<SortableTable>("sweepTable");
        QCOMPARE(table.model()->rowCount(), 4);
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(0, 0)).center());
        user.photograph("researcher_sweep");
        user.clickButton("trainRow");
        user.settle();
        user.photograph("researcher_trained");
        user.clickButton("useModel");
        user.settle();
        user.photograph("researcher_installed");
    }

private slots:
    void cleanup() { activateModel("abnormal", {}); }

    void exploresMicrostatesTrainsAMapAndInstallsASweepsModel() {
        REQUIRE_CORPUS();
        test::Walker user;
        user.openFromCorpus("background/M01_EC.edf");
        const auto modelInUse = [&] { return user.document().analysis().result("abnormal")->info; };
        const QString shippedVersion = modelInUse().version;
        exploreMicrostates(user);
        trainMap(user);
        sweepAndInstall(user);
        user.press(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(modelInUse().version != shippedVersion);
        VERIFY_CONTAINS(modelInUse().card.trainingData, "12 people");
        QCOMPARE(user.document().analysis().result("abnormal")->state, AnalysisState::Complete);
    }
};

NASION_TEST(ResearcherTest)
#include "researcher_test.moc"
