#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/tr.h"
#include "core/learn/classifier_kind.h"
#include "core/learn/decompositions.h"
#include "core/learn/softmax.h"
#include "core/learn/stored_values.h"

namespace nasion {
namespace {

constexpr int mlpWidthLimit = 4096;
constexpr double mlpWeightLimit = 5e6;

/// Hidden layers of ReLU units, and a softmax.
struct Perceptron : Classifier {
    /// A row for each unit, with its bias last.
    std::vector<Matrix> layers;

    /// The input, then each layer's output.
    std::vector<Matrix> activations(const MatrixView& features) const {
        std::vector<Matrix> outputs{features};
        for (const Matrix& layer : layers) {
            Matrix output = rowProducts(outputs.back(), layer.leftCols(layer.cols() - 1));
            output.rowwise() += layer.col(layer.cols() - 1).transpose();
            if (&layer == &layers.back())
                softmaxRows(output);
            else
                output = output.cwiseMax(0.0F);
            outputs.push_back(std::move(output));
        }
        return outputs;
    }

    Matrix scores(const MatrixView& features) const override { return activations(features).back(); }

    QJsonObject save() const override {
        QJsonArray saved;
        for (const Matrix& layer : layers)
            saved.append(QJsonObject{{"weights", packMatrix(layer)}});
        return {{"layers", saved}};
    }
};

/// "5x2" is two hidden layers; "2n" is one of twice as many units as features, as far as the limits allow.
std::vector<int> layerWidths(const QString& text, const Examples& examples) {
    std::vector<int> widths{examples.featureCount()};
    for (const QString& part : text.split('x')) {
        const bool relative = part.endsWith('n');
        double width = (relative ? part.chopped(1) : part).toInt();
        if (width < 1 || width > mlpWidthLimit || widths.size() > 8)
            throw Error(
                Tr::tr("layers of the classifier mlp must be like 100, 5x2 or 2n (at most 8 layers of "
                       "%1 units), not \"%2\"")
                    .arg(mlpWidthLimit)
                    .arg(text));
        if (relative)
            width = std::min({width * widths.front(), double(mlpWidthLimit), mlpWeightLimit / widths.back()});
        widths.push_back(std::max(1, int(width)));
    }
    widths.push_back(examples.classCount);
    return widths;
}

/// Kingma and Ba 2015.
struct AdamMoments {
    Matrix mean;
    Matrix square;

    void step(Matrix& weights, const Matrix& gradient, float rate, int number) {
        mean = 0.9F * mean + 0.1F * gradient;
        square.array() = 0.999F * square.array() + 0.001F * gradient.array().square();
        const auto corrected =
            float(rate * std::sqrt(1 - std::pow(0.999, number)) / (1 - std::pow(0.9, number)));
        weights.array() -= corrected * mean.array() / (square.array().sqrt() + 1e-8F);
    }
};

/// The batch's summed cross-entropy, and each layer's gradient with the L2 penalty `alpha`.
double backpropagate(const Perceptron& net, const Examples& batch, float alpha,
                     std::vector<Matrix>& gradients) {
    const std::vector<Matrix> outputs = net.activations(batch.features);
    Matrix error = outputs.back();
    double loss = 0;
    for (int row = 0; row < batch.count(); ++row) {
        loss -= batch.weight(row) * std::log(std::max(1e-12F, error(row, batch.labels[row])));
        error(row, batch.labels[row]) -= 1;
        error.row(row) *= batch.weight(row);
    }
    for (int index = int(net.layers.size()) - 1; index >= 0; --index) {
        const Matrix& input = outputs[index];
        const auto weights = net.layers[index].leftCols(input.cols());
        Matrix& gradient = gradients[index];
        gradient.leftCols(input.cols()) =
            rowProducts(Matrix(error.transpose()), Matrix(input.transpose())) + alpha * weights;
        gradient.col(input.cols()) = error.colwise().sum().transpose();
        gradient /= float(batch.count());
        if (index > 0)
            error = (input.array() > 0).select(rowProducts(error, Matrix(weights.transpose())), 0.0F);
    }
    return loss;
}

ClassifierPointer fitMlp(const ClassifierSpec& spec, const Examples& examples, std::uint64_t seed,
                         const Progress& progress) {
    Random random(seed);
    auto net = std::make_shared<Perceptron>();
    std::vector<AdamMoments> moments;
    const std::vector<int> widths = layerWidths(spec.choice("layers"), examples);
    for (std::size_t index = 1; index < widths.size(); ++index) {
        Matrix layer = Matrix::Zero(widths[index], widths[index - 1] + 1);
        moments.push_back({layer, layer});
        // Glorot and Bengio 2010.
        const double bound = std::sqrt(6.0 / (widths[index] + widths[index - 1]));
        for (float& weight : std::span(layer.data(), layer.size()))
            weight = float(random.uniform(-bound, bound));
        net->layers.push_back(std::move(layer));
    }

    constexpr int batchSize = 200;
    const int epochs = spec.integer("epochs");
    const auto rate = float(spec.number("rate"));
    const auto alpha = float(spec.number("alpha"));
    std::vector<int> order = indicesBelow(examples.count());
    std::vector<Matrix> gradients = net->layers;
    double lowestLoss = INFINITY;
    for (int epoch = 0, steps = 0, stalled = 0; epoch < epochs && stalled <= 10; ++epoch) {
        progress.report(double(epoch) / epochs);
        random.shuffle(order);
        double loss = 0;
        for (int first = 0; first < examples.count(); first += batchSize) {
            const auto rows = std::span(order).subspan(first, std::min(batchSize, examples.count() - first));
            loss += backpropagate(*net, examples.subset(rows), alpha, gradients) / examples.count();
            ++steps;
            for (std::size_t index = 0; index < gradients.size(); ++index)
                moments[index].step(net->layers[index], gradients[index], rate, steps);
        }
        stalled = loss > lowestLoss - 1e-4 ? stalled + 1 : 0;
        lowestLoss = std::min(lowestLoss, loss);
    }
    return net;
}

ClassifierPointer loadMlp(const QJsonObject& saved, ClassifierShape shape) {
    auto net = std::make_shared<Perceptron>();
    int width = shape.featureCount;
    for (const auto& layer : requireArray(saved, "layers")) {
        net->layers.push_back(requireMatrix(layer.toObject(), "weights", -1, width + 1));
        width = int(net->layers.back().rows());
    }
    if (net->layers.empty() || width != shape.classCount)
        throwDamagedField("layers");
    return net;
}

} // namespace

ClassifierKind mlpKind() {
    return {"mlp",
            Tr::tr("MLP"),
            {{"layers", "100"},
             {"alpha", 1e-4, 0, 1e3},
             {"rate", 1e-3, 1e-6, 1},
             ClassifierParameter::whole("epochs", 200, 1, 100000)},
            fitMlp,
            loadMlp,
            {{"alpha", {0.0005, 0.002}, 1e-5, 10}, {"layers", {"2n", "8n"}}}};
}

} // namespace nasion
