#include "core/analysis/abnormal/abnormal_model.h"
#include "core/analysis/analysis_kinds.h"
#include "core/analysis/coma/patient_stretches.h"
#include "core/analysis/coma/stretch_model.h"
#include "core/analysis/run_analyses.h"
#include "core/analysis/seizure/seizure_model.h"
#include "core/analysis/spike/spike_model.h"
#include "core/base/files.h"
#include "core/learn/classifiers/tree_ensemble.h"
#include "core/recording/memory_recording.h"
#include "core/recording/read_signals.h"
#include "core/recording/simulator/simulator.h"
#include "tests/fuzz/fuzzer.h"
#include "tests/fuzz/mutations.h"
#include "tests/fuzz/seed_weights.h"

#include <QJsonDocument>

namespace nasion::fuzz {
namespace {

/// In memory, so that the simulator runs once.
Recording spikyRecording(double seconds) {
    const Recording simulated = simulate({.seconds = seconds,
                                          .rateHz = standardRateHz,
                                          .electrodes = tenTwentyElectrodes(),
                                          .scenes = std::vector<Scene>{{Scene::Kind::Spikes, {0, seconds}}},
                                          .ecg = false})
                                    .recording;
    const std::vector<int> channels = indicesBelow(int(simulated.channels.size()));
    return recordingFromSamples(
        tenTwentyElectrodes(),
        readChannels(simulated, channels, simulated.segments.front(), simulated.span()));
}

/// As short as each task's analysis accepts.
const Recording& recordingFor(const Model& model) {
    static const Recording brief = spikyRecording(4);
    static const Recording oneEpoch = spikyRecording(10);
    static const Recording nineStretches = spikyRecording(24);
    return isStretchModel(model.content) ? nineStretches : model.task == "abnormal" ? oneEpoch : brief;
}

/// Qt may turn a number that is not finite into null.
bool allFinite(const QJsonValue& value) {
    const QJsonObject object = value.toObject();
    const QJsonArray array = value.toArray();
    return !value.isNull() && std::isfinite(value.toDouble()) &&
           std::all_of(object.begin(), object.end(), allFinite) &&
           std::all_of(array.begin(), array.end(), allFinite);
}

Matrix unitRows(int rows, int columns) {
    Matrix matrix = Matrix::Identity(rows, columns).array() - 1.0F / float(columns);
    scaleRowsToUnitLength(matrix);
    return matrix;
}

void addDetectors(std::vector<Model>& models) {
    auto trees = std::make_shared<TreeEnsemble>();
    trees->classCount = 2;
    trees->logOdds = true;
    trees->roots = {0};
    trees->nodes = {{0, 1, 1}, {-1, -2, 1}, {-1, 3, 1}};
    const seizure::SecondScorer power{{"power.low", "power.high"}, trees, true};
    const seizure::SecondScorer moments{{"variance", "kurtosis"}, tinyClassifier("knn", 2, 2)};
    models.push_back({"seizure", {}, seizure::SeizureModel{false, power, power}.save()});
    models.push_back({"seizure", {}, seizure::SeizureModel{true, moments}.save()});

    SpikeModel spikes{
        {}, {{{2}, unitRows(4, standardRateHz)}, Matrix::Identity(4, PatternClassCount), 1, {{3, 1}}}};
    spikes.testExamples.add({1}, EpileptiformPattern);
    models.push_back({"spike", {}, spikeModelToJson(spikes)});
    spikes.context = tinyClassifier("tree", cueCount, 2);
    models.push_back({"spike", {}, spikeModelToJson(spikes)});

    for (const bool published : {false, true}) {
        AbnormalModel model{{"normal", "abnormal"}, {published}, {true, true}, {unitRows(2, 19), 0, 20}, {}};
        model.classifier = tinyClassifier("logistic", int(model.groups.names(2).size()), 2);
        models.push_back({"abnormal", {}, abnormalModelToJson(model)});
    }
}

void addStretchModels(std::vector<Model>& models) {
    using enum StretchEncoder::Kind;
    for (const auto kind : {Quantifiers, Reservoirs, Network, NetworkPieces}) {
        StretchModel model{{"good", "poor"}, {kind}, {}, {2, 1}};
        if (kind == Reservoirs)
            model.encoder.reservoirs = makeEchoStateNetwork(
                {EchoWiring::Single, stretchElectrodeCount, stretchSamples}, {.neurons = 3}, 1);
        else if (kind != Quantifiers)
            model.encoder.network = net::makeNetwork(
                {{5, 5, kind == Network ? stretchSamples : stretchSamples / 2}}, tinyLayers(), 1);
        if (model.encoder.needsReadout())
            model.readout = tinyClassifier("tree", model.encoder.outputCount(), 2);
        models.push_back({kind == Network ? "abnormal" : "coma", {}, stretchModelToJson(model)});
    }
}

QByteArray withTrueChecksum(const QByteArray& input) {
    QJsonObject json = QJsonDocument::fromJson(input).object();
    json["checksum"] = Model{json.value("task").toString(), {}, json.value("content").toObject()}.version();
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

AnalysisResult resultOf(const Model& model) {
    for (const AnalysisKind& kind : analysisKinds()) {
        if (!kind.task.isEmpty() && kind.task == model.task)
            return runAnalyses(recordingFor(model), {kind.create(model)}).front();
    }
    return {};
}

} // namespace

QByteArrayList seeds() {
    std::vector<Model> models;
    addDetectors(models);
    addStretchModels(models);
    QByteArrayList files;
    for (const Model& model : models) {
        promise(resultOf(model).state == AnalysisState::Complete, "every seed's analysis runs");
        saveModel(scratchPath("seed"), model);
        files.append(readFile(scratchPath("seed"), 1 << 20));
    }
    return files;
}

QByteArray mutate(const QByteArray& input, Random& random) {
    return withJsonChanged(input, random);
}

void exercise(const QByteArray& input) {
    accepts([&] { loadModel(writeScratchFile("input", input)); });
    const AnalysisResult result = resultOf(loadModel(writeScratchFile("input", withTrueChecksum(input))));
    for (const Finding& finding : result.findings)
        promise(finding.confidence >= 0 && finding.confidence <= 1, "a confidence lies between 0 and 1");
    promise(allFinite(result.summary), "a summary's numbers are finite");
}

} // namespace nasion::fuzz
