#include "core/learn/som/labelled_som.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/learn/metrics.h"
#include "core/learn/som/som_kernels.h"

namespace nasion {

int LabelledSom::label(int neuron) const {
    if (const auto given = relabelled.find(neuron); given != relabelled.end())
        return given->second;
    const std::span<const float> won = rowSpan(hits, neuron);
    const auto most = std::ranges::max_element(won);
    if (*most == 0)
        return inactiveNeuron;
    return *most >= purity * hitCount(neuron) - 1e-6 ? int(most - won.begin()) : heterogeneousNeuron;
}

int LabelledSom::decidingNeuron(std::span<const float> pattern) const {
    std::vector<float> products(som.grid.count());
    neuronProducts(som.weights.data(), pattern, products);
    const int winner = bestMatch(products).winner;
    if (label(winner) != inactiveNeuron)
        return winner;
    for (int neuron = 0; neuron < som.grid.count(); ++neuron) {
        if (label(neuron) == inactiveNeuron)
            products[neuron] = -2;
    }
    return bestMatch(products).winner;
}

LabelledSom labelSom(Som som, std::span<const SomMatch> matches, std::span<const int> classes, int classCount,
                     double purity) {
    Matrix hits = Matrix::Zero(som.grid.count(), classCount);
    for (std::size_t pattern = 0; pattern < matches.size(); ++pattern)
        ++hits(matches[pattern].winner, classes[pattern]);
    return {std::move(som), std::move(hits), purity};
}

double Contingency::sensitivity() const {
    return shareOrNan(truePositives, truePositives + falseNegatives);
}

double Contingency::specificity() const {
    return shareOrNan(trueNegatives, trueNegatives + falsePositives);
}

double Contingency::positivePredictiveValue() const {
    return shareOrNan(truePositives, truePositives + falsePositives);
}

double Contingency::negativePredictiveValue() const {
    return shareOrNan(trueNegatives, trueNegatives + falseNegatives);
}

double Contingency::efficiency() const {
    const int right = truePositives + trueNegatives;
    return shareOrNan(right, right + falsePositives + falseNegatives);
}

Contingency testSom(const LabelledSom& map, const MatrixView& patterns, std::span<const int> classes,
                    int positiveClass) {
    Contingency table;
    for (int row = 0; row < patterns.rows(); ++row) {
        const int label = map.label(map.decidingNeuron(rowSpan(patterns, row)));
        const bool uncertain = label < 0;
        table.uncertain += uncertain ? 1 : 0;
        if (classes[row] == positiveClass)
            ++(label == positiveClass ? table.truePositives : table.falseNegatives);
        else
            ++(label == positiveClass || uncertain ? table.falsePositives : table.trueNegatives);
    }
    return table;
}

QJsonObject labelledSomToJson(const LabelledSom& map) {
    QJsonArray relabelled;
    for (const auto& [neuron, label] : map.relabelled)
        relabelled.append(QJsonObject{{"neuron", neuron}, {"label", label}});
    QJsonObject json = somToJson(map.som);
    json["hits"] = packFloats({map.hits.data(), std::size_t(map.hits.size())});
    json["purity"] = map.purity;
    json["relabelled"] = relabelled;
    return json;
}

LabelledSom labelledSomFromJson(const QJsonObject& json, int patternSize, int classCount) {
    LabelledSom map;
    map.som = somFromJson(json, patternSize);
    const int count = map.som.grid.count();
    const std::vector<float> hits = requireFloats(json, "hits", count * classCount);
    map.hits = Eigen::Map<const Matrix>(hits.data(), count, classCount);
    map.purity = requireNumber(json, "purity");
    const auto isCount = [](float value) { return value >= 0 && value < 1e7F; };
    if (!std::ranges::all_of(hits, isCount) || map.hits.sum() < 1 || map.purity <= 0 || map.purity > 1)
        throw Error(Tr::tr("the map's labels are damaged"));
    for (const auto& entry : requireArray(json, "relabelled"))
        map.relabelled[requireInteger(entry.toObject(), "neuron", 0, count - 1)] =
            requireInteger(entry.toObject(), "label", heterogeneousNeuron, classCount - 1);
    return map;
}

} // namespace nasion
