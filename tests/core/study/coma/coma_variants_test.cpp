#include "core/analysis/coma/patient_stretches.h"
#include "core/study/coma/coma_fold.h"
#include "core/study/coma/coma_task.h"
#include "core/study/study_request.h"
#include "tests/support/test.h"

#include <QJsonDocument>

#include <numbers>

using namespace nasion;

/// With NASION_LONG_TESTS set, all twenty networks are trained; that takes some minutes.
class ComaVariantsTest : public QObject {
    Q_OBJECT

    static Study studyWith(const TaskOptions& options, const QString& preset = {}) {
        return resolveRequest(makeComaTask()->info(), {.task = "coma", .preset = preset, .options = options});
    }

    /// Patient p has a rhythm of 3, 10 or 20 Hz, by p modulo `classes`, at a random phase and in noise.
    static std::shared_ptr<ComaCohort> plantedCohort(int patients, int classes = 2) {
        auto cohort = std::make_shared<ComaCohort>();
        cohort->cases.classes = QStringList{"slow", "alpha", "fast"}.first(classes);
        Random random(1);
        for (int patient = 0; patient < patients; ++patient) {
            const double step =
                2 * std::numbers::pi * std::array{3, 10, 20}[patient % classes] / stretchRateHz;
            const double height = std::array{60, 15, 30}[patient % classes] * random.uniform(0.9, 1.1);
            Matrix& values = cohort->microvolts.emplace_back(9, 20 * stretchSamples);
            for (int stretch = 0; stretch < 9; ++stretch) {
                const double phase = random.uniform(0, 6.3);
                for (int index = 0; index < values.cols(); ++index)
                    values(stretch, index) = float(
                        height * std::sin(step * (index % stretchSamples) + phase) + random.uniform(-8, 8));
            }
            cohort->cases.list.push_back({patient, patient % classes});
            cohort->people.push_back(patient);
        }
        return cohort;
    }

    /// Trains on the first `trained` patients, and counts the right verdicts on the others.
    static int rightVerdicts(const std::shared_ptr<ComaCohort>& cohort, const Study& study, int trained,
                             StretchModel* model = nullptr) {
        const std::vector<int> all = indicesBelow(cohort->cases.count());
        const ClassifierSpec readout = ClassifierSpec::parse(study.option("readout"));
        ComaFold fold(cohort, comaVariantOf(study), {std::span(all).first(trained)});
        fold.fitReadout(readout, {});
        if (model)
            *model = fold.model(readout, 0);
        int right = 0;
        for (const int decision : fold.score(readout, std::span(all).subspan(trained), 0).decisions)
            right += decision == cohort->cases.list[trained++].label;
        return right;
    }

private slots:
    void learnsOnlyWhatIsThere_data() {
        QTest::addColumn<TaskOptions>("options");
        const auto add = [](const TaskOptions& options) {
            QTest::newRow(qPrintable(options.values().join(' '))) << options;
        };
        for (const QString& readout : studyWith({}).listOption("readouts"))
            add({{"stretch_model", "quantifiers"}, {"readout", readout}});
        const bool all = qEnvironmentVariableIsSet("NASION_LONG_TESTS");
        int turn = 0;
        for (const QString& model : comaModelNames().filter("esn")) {
            for (const QString& topology :
                 all ? reservoirTopologyNames() : reservoirTopologyNames().mid(turn++ % 3, 1))
                add({{"stretch_model", model}, {"topology", topology}, {"readout", "knn:k=1"}});
        }
        for (const QString& model : comaModelNames().filter(all ? "cnn" : "c2"))
            for (int layout = 0; layout < (all ? 4 : 1); ++layout)
                add({{"stretch_model", model},
                     {"grid", layout < 2 ? "5" : "7"},
                     {"fill", layout % 2 == 0 ? "false" : "true"},
                     {"readout", "knn:k=1"},
                     {"epochs", "2"},
                     {"batch", "4"}});
    }

    void learnsOnlyWhatIsThere() {
        QFETCH(const TaskOptions, options);
        const Study study = studyWith(options);
        const int trained = comaVariantOf(study).isNetwork() ? 4 : 8;
        const auto cohort = plantedCohort(trained + 12);
        StretchModel model;
        QCOMPARE(rightVerdicts(cohort, study, trained, &model), 12);

        const QByteArray saved = QJsonDocument(stretchModelToJson(model)).toJson();
        const Matrix& patient = cohort->microvolts.back();
        QVERIFY(stretchModelFromJson(QJsonDocument::fromJson(saved).object()).scores(patient) ==
                model.scores(patient));

        // Shuffled so that each label gets as many patients of one rhythm as of the other.
        for (Case& one : cohort->cases.list)
            one.label = one.item / 2 % 2;
        COMPARE_NEAR(rightVerdicts(cohort, study, trained), 6, 4);
    }

    void learnsThreeOutcomes() { QCOMPARE(rightVerdicts(plantedCohort(15, 3), studyWith({}), 6), 9); }

    void attentionFavoursTheRarerClass() {
        const std::vector<int> training{0, 1, 2};
        ComaFold fold(plantedCohort(3), comaVariantOf(studyWith({})), {training});
        const ClassifierSpec readout{"knn"};
        fold.fitReadout(readout, {});
        QJsonObject saved = stretchModelToJson(fold.model(readout, 2));
        QCOMPARE(stretchModelFromJson(saved).rule.minorityClass, 1);
        QCOMPARE(stretchModelFromJson(saved).rule.attentionVotes, 2);
        saved["minority_class"] = 2;
        VERIFY_CONTAINS(test::errorOf([&] { stretchModelFromJson(saved); }), "minority_class");
    }

    void thePublishedSweepHasEveryVariant() {
        // Quantifiers; 3 topologies of (20 electrodes and 4 wirings at 3 cuts, and MS-ESN-1); 4 grids of 9
        // nets.
        QCOMPARE(std::ssize(comaVariantsOf(studyWith({}, "published"))), 1 + 3 * (24 * 3 + 1) + 4 * 9);
    }

    void badOptionsAreNamed() {
        VERIFY_CONTAINS(test::errorOf([] { comaVariantOf(studyWith({{"pieces", "7"}})); }), "pieces");
        VERIFY_CONTAINS(test::errorOf([] { comaVariantOf(studyWith({{"electrode", "A1"}})); }), "A1");
        VERIFY_CONTAINS(test::errorOf([] {
                            comaVariantsOf(studyWith({{"stretch_models", "esn lstm"}}));
                        }),
                        "lstm");
        QCOMPARE(comaVariantOf(studyWith({{"electrode", "t3"}})).electrode, "T7");
    }
};

NASION_TEST(ComaVariantsTest)
#include "coma_variants_test.moc"
