// The classifiers, networks and reservoirs of model files. Without an analysis around them, they take
// many more inputs in a second than in model_fuzzer.cpp.

#include "core/base/json.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/network/network.h"
#include "core/learn/network/step.h"
#include "core/learn/reservoir/echo_state.h"
#include "tests/fuzz/fuzzer.h"
#include "tests/fuzz/mutations.h"
#include "tests/fuzz/seed_weights.h"

#include <QJsonDocument>

namespace nasion::fuzz {
namespace {

constexpr int featureCount = 3;

void exerciseClassifier(const QJsonObject& stored) {
    Matrix features(4, featureCount);
    features << 0, 1, 2, -5, 0.5F, 9, NAN, 1, INFINITY, 1e30F, -1e30F, 0;
    const int classCount = requireInteger(stored, "class_count", 2, 4);
    const Matrix scores = loadClassifier(stored, featureCount, classCount)->scores(features);
    promise((scores.array() >= 0 && scores.array() <= 1.001F).all(), "scores lie between 0 and 1");
}

void exerciseNetwork(QJsonObject stored) {
    accepts([&] { net::networkFromJson(stored); });
    // No mutation would find the number of weights that changed layers need.
    const net::Shape input{{requireInteger(stored, "rows", 1, 7), requireInteger(stored, "columns", 1, 7),
                            requireInteger(stored, "time", 1, 64)},
                           requireInteger(stored, "channels", 1, 2)};
    const auto count =
        net::makeSteps(input, net::layersFromJson(requireArray(stored, "layers")))->weightCount();
    if (count > 5000)
        return;
    std::vector<float> weights = unpackFloats(stored.value("weights"));
    weights.resize(count, 0.1F);
    stored["weights"] = packFloats(weights);
    const net::Network network = net::networkFromJson(stored);
    const net::Examples examples{
        2, [](int index, std::span<float> values) { std::ranges::fill(values, float(index)); }};
    net::classProbabilities(network, examples);
    net::convolutionFeatures(network, examples);
}

void exerciseReservoirs(const QJsonObject& stored) {
    const EchoStateNetwork network = echoStateFromJson(stored);
    echoFeatures(network, Matrix::Ones(2, network.layout.series * network.layout.samples));
}

} // namespace

QByteArrayList seeds() {
    QByteArrayList files;
    const auto add = [&](const QString& key, const QJsonObject& stored) {
        files.append(QJsonDocument(QJsonObject{{key, stored}}).toJson(QJsonDocument::Compact));
    };
    QStringList specs{"svm:kernel=poly,log=true", "svm:kernel=linear,scale=minmax",
                      "knn:metric=minkowski,select=2", "logistic:scale=standard,pca=2,whiten=true",
                      "opf:distance=canberra"};
    for (const ClassifierKind& kind : classifierKinds()) {
        const bool hasTrees = std::ranges::count(kind.parameters, "trees", &ClassifierParameter::name) > 0;
        specs.append(kind.name + (hasTrees ? ":trees=2" : kind.name == "mlp" ? ":layers=3x2,epochs=2" : ""));
    }
    for (const QString& spec : specs) {
        for (const int classCount : {2, 3})
            add("classifier", tinyClassifier(spec, featureCount, classCount)->save());
    }
    add("network", net::networkToJson(net::makeNetwork({{5, 5, 16}}, tinyLayers(), 1)));
    for (int wiring = 0; wiring <= int(EchoWiring::Deep); ++wiring)
        add("reservoirs",
            echoStateToJson(makeEchoStateNetwork({EchoWiring(wiring), 2, 4, 2}, {.neurons = 3}, 1)));
    return files;
}

QByteArray mutate(const QByteArray& input, Random& random) {
    return withJsonChanged(input, random);
}

void exercise(const QByteArray& input) {
    const QJsonObject json = QJsonDocument::fromJson(input).object();
    if (json.contains("classifier"))
        exerciseClassifier(requireObject(json, "classifier"));
    else if (json.contains("network"))
        exerciseNetwork(requireObject(json, "network"));
    else
        exerciseReservoirs(requireObject(json, "reservoirs"));
}

} // namespace nasion::fuzz
