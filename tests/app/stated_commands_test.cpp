#include "core/analysis/model.h"
#include "core/base/files.h"
#include "core/recording/open_recording.h"
#include "core/recording/simulator/simulator.h"
#include "core/recording/write_edf.h"
#include "core/review/review_store.h"
#include "core/study/open_item.h"
#include "core/study/seizure/seizure_marks.h"
#include "core/study/study_request.h"
#include "core/study/training.h"
#include "tests/support/program.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

using namespace nasion;

class StatedCommandsTest : public QObject {
    Q_OBJECT

    class EmptyTask : public Task {
    public:
        TaskInfo info() const override { return findTask("seizure").info(); }
        Model train(Study&, const Progress&) const override { return {}; }
        Evaluation evaluate(Study&, const Progress&) const override {
            throw std::logic_error("not evaluated");
        }
        SweepPlan planSweep(Study&, const Progress&) const override { return {}; }
    };

    std::optional<QTemporaryDir> m_folder;

    QString at(const QString& name) const { return m_folder->filePath(name); }
    QString textOf(const QString& name) const { return QString::fromUtf8(readFile(at(name), 1 << 24)); }
    QJsonObject summaryOfStem(const QString& stem) const {
        return QJsonDocument::fromJson(textOf("out/" + stem + "_summary.json").toUtf8()).object();
    }
    void save(const QString& name, const QString& patient,
              std::vector<FileAnnotation> annotations = {}) const {
        Recording recording = simulate({.seconds = 30, .scenes = std::vector<Scene>()}).recording;
        recording.patient = patient;
        recording.annotations = std::move(annotations);
        writeEdf(at(name), recording);
    }
    QString analyze(const QString& input, const QStringList& more = {}) const {
        const auto result = test::runCli(QStringList{"analyze", at(input), "--out", at("out")} + more);
        return result.output + result.errors;
    }
    test::ProgramResult import(const QByteArray& rows) const {
        writeFileAtomically(at("table.csv"), "onset,duration,label\n" + rows);
        return test::runCli({"annotations", at("data/a.edf"), "--import", at("table.csv")});
    }

private slots:
    void init() {
        m_folder.emplace();
        makeFolder(at("data"));
        save("data/a.edf", "P-7 F X Surname");
    }

    void saysOnceThatAnAdultIsAssumed() {
        QCOMPARE(analyze("data/a.edf").count("an adult is assumed"), 1);
        QVERIFY(summaryOfStem("a")["age_years"].isNull());
        VERIFY_CONTAINS(summaryOfStem("a")["age_note"].toString(), "adult");
        const QJsonObject patient =
            test::runCli({"info", at("data/a.edf"), "--json"}).json()["patient"].toObject();
        QCOMPARE(patient["code"].toString() + patient["sex"].toString(), "P-7F");
    }

    void aNewbornIsNotAnalysed() {
        analyze("data/a.edf");
        QVERIFY(!analyze("data/a.edf", {"--age", "0.02"}).contains("adult"));
        const QJsonObject summary = summaryOfStem("a");
        for (const char* id : {"seizure", "spike", "abnormal", "background", "sleep"})
            VERIFY_CONTAINS(id + summary[id]["why_not"].toString(), "newborn (7 days)");
        QVERIFY(summary["trends"]["analysed"].toBool());
        VERIFY_CONTAINS(textOf("out/a_events.tsv"), "not_analysed");
        for (const char* age : {"-1", "130", "old"})
            QCOMPARE(test::runCli({"analyze", at("data/a.edf"), "--out", at("out"), "--age", age}).status, 2);
    }

    void theOptionComesBeforeTheReviewTheTableAndTheHeader() {
        for (const char* name : {"a", "b", "c", "d"})
            save(QString("data/%1.edf").arg(name), "X X X X Age:40");
        writeFileAtomically(at("data/manifest.csv"),
                            "path,Age (months)\na.edf,108\nb.edf,108\nc.edf,n/a\nd.edf,9999\n");
        const ReviewEdit edit{.ages = {{std::nullopt, StatedAge{12, "a", "t"}}}};
        ReviewStore(openRecordingHeader(at("data/a.edf"))).save({&edit, 1});
        VERIFY_CONTAINS(analyze("data", {"--only", "trends"}), "\"9999\", is not a possible one");
        const std::vector<double> expected{12, 9, 40, 40};
        const Dataset dataset = openDataset(at("data"));
        for (int index = 0; index < 4; ++index) {
            QCOMPARE(summaryOfStem(QChar('a' + index))["age_years"].toDouble(), expected[index]);
            QCOMPARE(openItem(dataset.items.at(index)).ageYears, expected[index]);
        }
        analyze("data", {"--only", "trends", "--age", "70"});
        QCOMPARE(summaryOfStem("a")["age_years"].toDouble(), 70);
    }

    void readsTheAgesOfABidsFolder() {
        makeFolder(at("bids/sub-01/eeg"));
        save("bids/sub-01/eeg/sub-01_task-rest_eeg.edf", {});
        writeFileAtomically(at("bids/participants.tsv"), "participant_id\tage\nsub-01\t7.5\n");
        analyze("bids", {"--only", "trends"});
        QCOMPARE(summaryOfStem("sub-01_task-rest_eeg")["age_years"].toDouble(), 7.5);
    }

    void aModelKeepsToItsAges() {
        Model model = loadModel(test::sourcePath("resources/models/seizure.nasion-model"));
        model.card.ages = {2, 12};
        saveModel(at("child.nasion-model"), model);
        const QStringList options{"--only", "seizure", "--model", at("child.nasion-model")};
        VERIFY_CONTAINS(analyze("data/a.edf", options + QStringList{"--age", "34"}),
                        "patients aged from 2 years to 12 years, and this patient's age is 34 years");
        VERIFY_CONTAINS(analyze("data/a.edf", options), "with no age an adult is assumed");
        analyze("data/a.edf", options + QStringList{"--age", "12.9"});
        QVERIFY(summaryOfStem("a").value("seizure")["analysed"].toBool());

        QJsonObject card = cardToJson(model.card);
        card["ages"] = QJsonObject{{"youngest", 3}};
        VERIFY_CONTAINS(test::errorOf([&] { cardFromJson(card); }), "youngest_years");
        card.remove("ages");
        QVERIFY(cardFromJson(card).ages == AgeRange());
    }

    void aTrainedModelsAgesFollowFromItsData() {
        const auto agesFor = [](const std::vector<std::optional<double>>& ages,
                                const QJsonObject& card = {}) {
            Study study;
            for (const auto& years : ages)
                study.dataset.items.emplace_back().ageYears = years;
            return trainModel(EmptyTask(), study, nullptr, card, {}).card.ages;
        };
        QVERIFY(agesFor({7, 12}) == (AgeRange{5, 15}));
        QVERIFY(agesFor({40, 60}) == (AgeRange{18, INFINITY}));
        QVERIFY(agesFor({7, std::nullopt}) == AgeRange());
        QVERIFY(agesFor({7, 12}, {{"ages", QJsonObject{{"youngest_years", 3}}}}) == (AgeRange{3, INFINITY}));
    }

    void onlyAMarkThatChangesTheConditionsMakesARunAgain() {
        const QStringList options{"--only", "trends"};
        analyze("data/a.edf", options);
        import("3,2,spike\n");
        VERIFY_CONTAINS(analyze("data/a.edf", options), "already done");
        import("10,5,BAD_artefact\n");
        QVERIFY(!analyze("data/a.edf", options).contains("already done"));
    }

    void anExportKnowsSeizuresAndListsWhatItCannotPlace() {
        VERIFY_CONTAINS(import("1,2,Seizure 1\n4,2,Focal seizure\n7,2,Crise\n10,2,Crisis\n13,2,sz: left arm\n"
                               "16,2,no seizure\n19,2,Anfall\n")
                            .errors,
                        "\"Anfall\"");
        QStringList command{"annotations", at("data/a.edf"), "--export", at("out.tsv"), "--format", "szcore"};
        VERIFY_CONTAINS(test::runCli(command).errors, "no finding: \"Anfall\".");
        QCOMPARE(textOf("out.tsv").count("\tsz\t"), 5);

        QCOMPARE(test::runCli({"labels", "anfall", "--means", "seizure"}).status, 0);
        const QString listed = test::runCli({"labels", "--in", at("data/a.edf")}).output;
        const QString errors = test::runCli(command << "--anonymize").errors;
        QCOMPARE(test::runCli({"labels", "Anfall", "--forget"}).output, "Anfall\tunknown\n");
        VERIFY_CONTAINS(listed, "no seizure\tnot: Seizure\nAnfall\tSeizure\tas you said");
        QVERIFY(!errors.contains("Anfall"));
        QCOMPARE(textOf("out.tsv").count("\tsz\t"), 6);
        QCOMPARE(test::runCli({"labels", "Anfall", "--means", "nonsense"}).status, 2);
    }

    void trainingKnowsSeizuresAndListsWhatItCannotPlace() {
        save("data/a.edf", {}, {{{2, 0}, "Seizure onset"}, {{8, 0}, "Seizure end"}, {{9, 0}, "Surname"}});
        writeFileAtomically(at("data/a_events.tsv"),
                            "onset\tduration\ttrial_type\n12\t5\tCrise\n20\t5\tAnfall\n");
        Study study = prepareStudy(EmptyTask().info(), {"seizure", {at("data")}});
        const DatasetItem& item = study.dataset.items.at(0);
        QVERIFY(seizure::markedSeizures(item, openItem(item)) == (std::vector<TimeSpan>{{2, 6}, {12, 5}}));
        VERIFY_CONTAINS(study.notes.join(' '), "\"Anfall\", \"Surname\"");
        const QString limits = trainModel(EmptyTask(), study, nullptr, {}, {}).card.limits.join(' ');
        VERIFY_CONTAINS(limits, "was unknown: 2.");
        QVERIFY(!limits.contains("Surname"));
    }

    void normalLabelsMakeNoReviewAbnormal() {
        const auto classOfReviewed = [this] {
            const Dataset reviewed = openDataset(reviewedDatasetName);
            const auto item = std::ranges::find(reviewed.items, at("data/a.edf"), &DatasetItem::path);
            return item == reviewed.items.end() ? QString("absent") : item->label;
        };
        import("1,2,no spike\n4,2,slow eye movement\n7,2,slow-wave sleep\n");
        QCOMPARE(classOfReviewed(), QString());
        import("10,1,Espícula\n");
        QCOMPARE(classOfReviewed(), "abnormal");
    }
};

NASION_TEST(StatedCommandsTest)
#include "stated_commands_test.moc"
