#include "core/base/files.h"
#include "core/recording/simulator/simulator.h"
#include "core/recording/write_edf.h"
#include "core/study/check/check_figures.h"
#include "core/study/check/check_output.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace nasion;

namespace {

/// Gives each recording, by its stem, the result that the test wrote for it.
class ScriptedAnalysis : public Analysis {
public:
    struct Script {
        std::vector<Finding> findings = {};
        QJsonObject summary = {};
        QString obstacle = {};
        int secondsLeftOut = 0;
    };

    ScriptedAnalysis(QString id, QMap<QString, Script> scripts)
        : m_id(std::move(id)), m_scripts(std::move(scripts)) {}

    AnalysisInfo info() const override { return {m_id, m_id, "1"}; }
    QString obstacle(const Recording& recording, const StandardSignals&) const override {
        return scriptOf(recording).obstacle;
    }
    ChunkOutput run(const Chunk&) const override { return {}; }
    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        const Script script = scriptOf(recording);
        Track scores{m_id, 1, 1, true, 0, std::vector<float>(std::size_t(recording.durationSeconds()))};
        for (const Finding& finding : script.findings)
            std::fill_n(scores.values.begin() + int(finding.span.onsetSeconds),
                        int(finding.span.durationSeconds), float(finding.confidence));
        std::fill_n(scores.values.rbegin(), script.secondsLeftOut, NAN);
        result.findings = script.findings;
        result.summary = script.summary;
        result.tracks = {scores};
    }

private:
    Script scriptOf(const Recording& recording) const {
        return m_scripts.value(QFileInfo(recording.path).baseName());
    }

    QString m_id;
    QMap<QString, Script> m_scripts;
};

} // namespace

class ModelCheckTest : public QObject {
    Q_OBJECT

    using Scripts = QMap<QString, ScriptedAnalysis::Script>;

    QTemporaryDir m_folder;

    DatasetItem item(const QString& stem, const QString& subject, const QString& label = {},
                     std::vector<MarkedEvent> events = {}) const {
        return {m_folder.filePath(stem + ".edf"),
                subject,
                label,
                DatasetSplit::none,
                std::move(events),
                "clinic"};
    }

    static ModelCheck check(const Model& model, std::vector<DatasetItem> items, const Scripts& scripts,
                            const std::optional<Scripts>& rules = {}) {
        Analyses analyses{std::make_shared<ScriptedAnalysis>(model.task, scripts)};
        if (rules)
            analyses.push_back(std::make_shared<ScriptedAnalysis>("background", *rules));
        return checkModel({model.task, {}, {"clinic", "manifest", std::move(items)}}, model, analyses);
    }

    static double value(const ModelCheck& checked, const char* key) {
        return figureValue(checked.evaluation.figures, key);
    }

    static Finding found(const QString& type, double onsetSeconds, double seconds, double confidence = 0.9) {
        return {type, {onsetSeconds, seconds}, confidence, {}, "planted"};
    }

private slots:
    void initTestCase() {
        writeEdf(
            m_folder.filePath("a.edf"),
            simulate(
                {.seconds = 360, .rateHz = 64, .electrodes = {"C3", "C4"}, .scenes = std::vector<Scene>()})
                .recording);
        for (const QString stem : {"b", "c", "d", "e"})
            QVERIFY(QFile::copy(m_folder.filePath("a.edf"), m_folder.filePath(stem + ".edf")));
        writeFileAtomically(m_folder.filePath("broken.edf"), "no");
    }

    void countsSeizuresAndFalseEventsOverTheHoursAnalysed() {
        const ModelCheck checked = check({"seizure", {}, {}},
                                         {item("a", "patient", {}, {{{20, 30}, "sz"}, {{250, 20}, "sz"}}),
                                          item("b", "patient"), item("c", "one"), item("d", "two"),
                                          item("e", "three", {}, {{{5, 30}, "sz"}}), item("broken", "four")},
                                         {{"a", {{found("sz", 30, 30)}}},
                                          {"c", {{found("sz", 10, 10), found("sz", 40, 10)}}},
                                          {"d", {.secondsLeftOut = 180}},
                                          {"e", {.obstacle = "it is flat"}}});
        QCOMPARE(value(checked, "seizures_found"), 0.5);
        QCOMPARE(value(checked, "hours"), 0.35);
        QCOMPARE(value(checked, "hours_not_analysed"), 0.15);
        QCOMPARE(value(checked, "false_findings_per_hour"), 2 / 0.35);
        // SzCORE joins two events that are 20 s apart.
        QCOMPARE(value(checked, "false_events_per_hour"), 1 / 0.35);
        QCOMPARE(value(checked, "healthy_people"), 2.0);
        QCOMPARE(value(checked, "healthy_people_flagged"), 0.5);
        QCOMPARE(value(checked, "sensitivity"), 20.0 / 50);
        COMPARE_NEAR(value(checked, "auc"), (1 + 20.0 / 50 - 30.0 / 1210) / 2, 1e-9);
        VERIFY_CONTAINS(checkHeadline(checked), "1 of 2 healthy people flagged · 1 of 2 seizures found");

        const QJsonObject json = checkToJson(checked);
        QCOMPARE(json["skipped"].toArray().size(), 2);
        QCOMPARE(json["skipped"][0]["reason"].toString(), "it is flat");
        QVERIFY(json["recordings"][4]["flagged"].isNull());
        QCOMPARE(json["details"]["missed_seizures"][0]["onset_s"].toDouble(), 250.0);
        VERIFY_CONTAINS(checked.study.notes.join(' '), "not in the sensitivity: 1");
    }

    void aSeizureWithNoEndIsNoFalseEvent() {
        const ModelCheck checked =
            check({"seizure", {}, {}}, {item("a", "a", {}, {{{20, 0}, "sz"}}), item("b", "b")},
                  {{"a", {{found("sz", 22, 30)}}}});
        QCOMPARE(value(checked, "false_events"), 0.0);
        VERIFY_CONTAINS(checked.study.dataset.skipped.at(0).reason, "no duration");
    }

    void aCleanResultStillHasItsUncertainty() {
        const ModelCheck checked =
            check({"seizure", {}, {}}, {item("a", "a"), item("b", "b"), item("c", "c")}, {});
        const QJsonObject json = checkToJson(checked);
        QVERIFY(json["figures"]["auc"].isNull() && json["figures"]["seizures_found"].isNull());
        COMPARE_NEAR(json["intervals"]["healthy_people_flagged"][1].toDouble(), 0.5615, 1e-4);
        COMPARE_NEAR(json["intervals"]["false_events_per_hour"][1].toDouble(), 3.6889 / 0.3, 1e-3);
        VERIFY_CONTAINS(checked.study.notes.join(' '),
                        "In 3 of 3 recordings: no label, event file or marked");
        // From scipy.stats.binomtest(3, 11).proportion_ci(method="wilson").
        COMPARE_NEAR(wilsonInterval(3.0 / 11, 11).low, 0.09746, 1e-4);
        COMPARE_NEAR(wilsonInterval(3.0 / 11, 11).high, 0.56565, 1e-4);
    }

    void aSpikeIsFalseOnlyWhereThereIsNoDischarge() {
        const ModelCheck checked = check(
            {"spike", {}, {}},
            {item("a", "a", {}, {{{10, 0}, "spike"}, {{20, 0}, "spike"}}), item("b", "b"), item("c", "c"),
             item("d", "d", {}, {{{10, 30}, "sz"}})},
            {{"a", {{found("spike", 10.05, 0.06), found("spike", 99, 0.06)}}},
             {"b", {{found("spike", 5, 0.06, 0.6), found("blink", 9, 0.3), found("spike", 15, 0.06, 0.2)}}}});
        QCOMPARE(value(checked, "found_marked"), 0.5);
        QCOMPARE(value(checked, "false_per_minute"), 1.0 / 12);
        QCOMPARE(value(checked, "healthy_people_flagged"), 0.5);
        QCOMPARE(value(checked, "auc"), 1.0);
        VERIFY_CONTAINS(checked.study.dataset.skipped.at(0).reason, "no discharge is marked");
    }

    void theBackgroundCountsWhatTheWindowWouldList() {
        const ModelCheck checked =
            check({"abnormal", {}, {}},
                  {item("a", "one", "Control"), item("b", "one", "Control"), item("c", "two", "slow"),
                   item("d", "three", "Control"), item("e", "four")},
                  {{"a", {{found("abnormal", 0, 100)}, {{"probability", 0.6}}}},
                   {"b", {{}, {{"probability", 0.1}}}},
                   {"c", {{}, {{"probability", 0.4}}}},
                   {"d", {.obstacle = "the patient is a child"}}},
                  Scripts{{"a", {{found("diffuse_slowing", 0, 100)}}}, {"c", {{found("asymmetry", 0, 50)}}}});
        QCOMPARE(value(checked, "healthy_people_flagged"), 1.0);
        QCOMPARE(value(checked, "healthy_recordings_flagged"), 0.5);
        QCOMPARE(value(checked, "false_events"), 1.0);
        QCOMPARE(value(checked, "abnormal_recordings_flagged"), 1.0);
        QCOMPARE(value(checked, "abnormal_flagged_by_model"), 0.0);
        QCOMPARE(value(checked, "sensitivity"), 0.0);
        QCOMPARE(value(checked, "auc"), 0.5);
        QCOMPARE(value(checked, "rules_alone_healthy_flagged"), 0.0);
        QCOMPARE(checked.study.dataset.skipped.at(1).reason, "it has no label");
        VERIFY_CONTAINS(checked.study.notes.join(' '), "\"slow\", which is taken as abnormal");
    }

    void nothingAnalysedIsNotNothingFlagged() {
        const ModelCheck checked =
            check({"abnormal", {}, {}}, {item("a", "a")}, {{"a", {.obstacle = "a newborn"}}});
        QVERIFY(std::isnan(value(checked, "healthy_people_flagged")) &&
                std::isnan(value(checked, "false_events")));
        QVERIFY(checkToJson(checked).value("figures")["specificity"].isNull());
        VERIFY_CONTAINS(checkHeadline(checked), "analysed none");
        VERIFY_CONTAINS(test::errorOf([&] {
                            check({"abnormal", {}, {}}, {item("broken", "a")}, {});
                        }),
                        "no recording can be used");
    }

    void anOutcomeGoesByTheModelsClasses() {
        const auto votes = [](const QString& verdict, double score) {
            return ScriptedAnalysis::Script{{},
                                            {{"verdict", verdict}, {"scores", QJsonArray{1 - score, score}}}};
        };
        ModelCard card;
        card.trainingData = "Patients in coma. other + clinic: 15 recordings of 15 people.";
        const ModelCheck checked =
            check({"coma", card, {{"classes", QJsonArray{"favourable", "unfavourable"}}}},
                  {item("a", "a", "Favorable"), item("b", "b", "unfavourable"),
                   item("c", "c", "unfavourable"), item("d", "d", "lost")},
                  {{"a", votes("favourable", 0.1)},
                   {"b", votes("unfavourable", 0.9)},
                   {"c", votes("favourable", 0.3)}});
        QCOMPARE(value(checked, "sensitivity"), 0.5);
        QCOMPARE(value(checked, "auc"), 1.0);
        QCOMPARE(checkHeadline(checked), "2 of 3 recordings right · 1 left out");
        VERIFY_CONTAINS(checked.study.notes.first(), "trained on a data set named \"clinic\"");
    }
};

NASION_TEST(ModelCheckTest)
#include "model_check_test.moc"
