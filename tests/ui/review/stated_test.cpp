#include "core/recording/labels/user_meanings.h"
#include "core/recording/simulator/simulator.h"
#include "core/review/reviewed_recording.h"
#include "tests/support/test.h"
#include "tests/ui/window_driver.h"
#include "ui/document/measure_scope.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSignalSpy>

using namespace nasion;

class StatedTest : public QObject {
    Q_OBJECT

    static QString openSeizure(test::WindowDriver& driver, std::vector<FileAnnotation> annotations = {}) {
        Recording recording =
            simulate({.seconds = 90, .scenes = {{{Scene::Kind::FocalSeizure, {30, 40}}}}}).recording;
        recording.patient = "P-7 F X Surname";
        recording.annotations = std::move(annotations);
        QString path = driver.save(recording);
        driver.open(path);
        return path;
    }

    static QString shownText(const test::WindowDriver& driver) {
        QString text;
        for (const QLabel* label : driver.window.findChildren<QLabel*>())
            text += label->isVisible() ? label->text() + '\n' : QString();
        return text;
    }

private slots:
    void aConditionRunsTheAnalysesAgainAndKeepsThePlace() {
        test::WindowDriver driver;
        openSeizure(driver);
        Document& document = driver.document();
        ReviewDocument& review = driver.window.workspace().review;
        FindingList& findings = document.findings();
        const auto seizure =
            std::ranges::find(findings.all(), "sz", [](const FindingRef& one) { return one->type; });
        QVERIFY(seizure != findings.all().end());
        findings.choose(int(seizure - findings.all().begin()));
        const TimeSpan page = driver.viewport().page();
        const MeasureScope scope(document);
        QSignalSpy measured(&scope, &MeasureScope::changed);
        bool lostPlace = false;
        const auto watching = connect(&findings, &FindingList::changed, this,
                                      [&] { lostPlace = lostPlace || !findings.current(); });

        review.addMark({{5, 1}, "spike"});
        QVERIFY(!document.analysis().running() && measured.isEmpty());
        review.addMark({{5, 10}, "artefact"});
        QVERIFY(document.analysis().running());
        QCOMPARE(measured.size(), 1);
        driver.settle();
        review.addMark({{6, 2}, "muscle"});
        QVERIFY(!document.analysis().running());
        disconnect(watching);
        QVERIFY(!lostPlace);
        QCOMPARE((*findings.current())->type, "sz");
        QVERIFY(driver.viewport().page() == page);
        QCOMPARE(document.analysis().result("quality")->track("usable")->valueAt(10), 0.0F);

        review.undoStack().setIndex(0);
        driver.settle();
        QVERIFY(document.analysis().result("quality")->track("usable")->valueAt(10) > 0.5F);
        document.close();
    }

    void theDetailsPanelTakesAnAge() {
        test::WindowDriver driver;
        const QString path = openSeizure(driver);
        VERIFY_CONTAINS(shownText(driver), "female, adult assumed");
        driver.press(Qt::Key_I);
        VERIFY_CONTAINS(shownText(driver), "Patient's code: P-7");
        auto* age = driver.window.findChild<QLineEdit*>("age");
        const auto type = [&](const QString& text) {
            age->selectAll();
            QTest::keyClicks(age, text);
            QTest::keyClick(age, Qt::Key_Return);
            driver.settle();
        };
        driver.document().setSessionAge(40);
        type("3 days");
        VERIFY_CONTAINS(driver.document().analysis().result("seizure")->whyNot, "newborn");
        type("9");
        type("200");
        VERIFY_CONTAINS(driver.window.notice(), "is no age");
        QCOMPARE(age->text(), "9 years");
        QCOMPARE(driver.document().analysis().result("seizure")->state, AnalysisState::Complete);
        driver.photograph("details_age");
        QVERIFY(driver.window.workspace().review.flush());
        QCOMPARE(openReviewed(path).recording.ageYears, 9.0);
        driver.window.workspace().review.undoStack().setIndex(0);
        QVERIFY(!driver.document().recording()->ageYears);
        driver.document().close();
    }

    void theUserSaysWhatALabelMeans() {
        test::WindowDriver driver;
        openSeizure(driver, {{{5, 10}, "Störung"}});
        QVERIFY(driver.document().recording()->conditions.empty());
        QString offered;
        driver.onNextDialog([&](QWidget& dialog) {
            offered = dialog.findChild<QLineEdit*>("meaningLabel")->text();
            auto* choice = dialog.findChild<QComboBox*>("meaningChoice");
            choice->setCurrentText("Artefact");
            emit choice->activated(choice->currentIndex());
            dialog.close();
        });
        driver.window.workspace().actions["mark.meanings"]->trigger();
        const UserMeanings saved = loadUserMeanings();
        saveUserMeaning("Störung", std::nullopt);
        QCOMPARE(offered, "Störung");
        QVERIFY(saved == (UserMeanings{{"Störung", Concept::Artefact}}));
        QCOMPARE(driver.document().recording()->conditions.size(), 1U);
        driver.document().close();
    }
};

NASION_TEST(StatedTest)
#include "stated_test.moc"
