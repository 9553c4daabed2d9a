#include "core/analysis/coma/stretch_analysis.h"
#include "core/analysis/coma/stretch_model.h"
#include "core/analysis/coma/stretches.h"
#include "core/analysis/run_analyses.h"
#include "core/recording/simulator/simulator.h"
#include "tests/support/test.h"

using namespace nasion;

class DamagedModelTest : public QObject {
    Q_OBJECT

    static AnalysisResult resultWithWeights(float weight) {
        StretchModel model{{"normal", "abnormal"}, {StretchEncoder::Kind::Network}, {}, {}};
        model.encoder.network =
            net::makeNetwork({{5, 5, stretchSamples}}, {net::poolTo(2), net::scores(2)}, 1);
        std::ranges::fill(model.encoder.network.weights, weight);
        const Recording recording = simulate({.seconds = 30, .scenes = std::vector<Scene>()}).recording;
        return runAnalyses(recording, {makeStretchAnalysis({"abnormal", {}, stretchModelToJson(model)})})
            .front();
    }

private slots:
    void weightsThatOverflowGiveNoVerdict() {
        QCOMPARE(resultWithWeights(0.1F).state, AnalysisState::Complete);
        const AnalysisResult result = resultWithWeights(3e38F);
        QCOMPARE(result.state, AnalysisState::NotAnalysed);
        VERIFY_CONTAINS(result.whyNot, "weights are damaged");
    }

    void weightsThatAreNoNumbersAreRefused() {
        VERIFY_CONTAINS(test::errorOf([] { resultWithWeights(NAN); }), "\"weights\" is missing or damaged");
    }
};

NASION_TEST(DamagedModelTest)
#include "damaged_model_test.moc"
