#include "core/learn/network/training.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/network/trainer.h"

#include <set>

namespace nasion::net {
namespace {

/// No group at all when some class has too few to spare one.
std::set<int> groupsToSetAside(std::span<const int> labels, std::span<const int> groups, int classCount,
                               double share, Random& random) {
    std::vector<std::set<int>> groupsOfClass(classCount);
    for (std::size_t index = 0; index < labels.size(); ++index)
        groupsOfClass[labels[index]].insert(groups[index]);
    std::set<int> aside;
    for (const std::set<int>& members : groupsOfClass) {
        const std::vector<int> list(members.begin(), members.end());
        const int size = int(list.size());
        if (size == 0)
            continue;
        if (size < 3 || share <= 0)
            return {};
        for (const int pick : random.sample(size, std::clamp(int(std::lround(share * size)), 1, size / 2)))
            aside.insert(list[pick]);
    }
    return aside;
}

std::vector<float> lossWeights(std::span<const int> labels, const std::vector<int>& rows, int classCount,
                               bool balanced) {
    std::vector<float> weights(classCount, balanced ? 0 : 1);
    if (!balanced)
        return weights;
    for (const int row : rows)
        ++weights[labels[row]];
    for (float& weight : weights)
        weight = float(rows.size()) / (float(classCount) * std::max(weight, 1.0F));
    return weights;
}

double lossOn(const Network& network, const Examples& examples, std::span<const int> labels,
              const std::vector<int>& rows, bool balanced, const Progress& progress) {
    const Examples chosen{int(rows.size()),
                          [&](int index, std::span<float> values) { examples.fill(rows[index], values); }};
    const Matrix probabilities = classProbabilities(network, chosen, progress);
    const std::vector<float> weights = lossWeights(labels, rows, network.classCount(), balanced);
    double loss = 0;
    for (int index = 0; index < chosen.count; ++index) {
        const int label = labels[rows[index]];
        loss -= weights[label] * std::log(std::max(probabilities(index, label), 1e-30F));
    }
    return loss / chosen.count;
}

void checkTraining(const Network& network, const Examples& examples, std::span<const int> labels,
                   std::span<const int> groups, const TrainingOptions& options) {
    if (examples.count < 1 || std::ssize(labels) != examples.count || groups.size() != labels.size() ||
        std::ranges::min(labels) < 0 || std::ranges::max(labels) >= network.classCount())
        throw Error(Tr::tr("a network needs examples, each with a group and one of its classes"));
    if (options.maxEpochs < 1 || options.batchSize < 1 || options.patience < 1 || !(options.learningRate > 0))
        throw Error(Tr::tr("the epochs, batch size, patience and learning rate must be above zero"));
}

} // namespace

TrainingHistory trainNetwork(Network& network, const Examples& examples, std::span<const int> labels,
                             std::span<const int> groups, const TrainingOptions& options,
                             const Progress& progress) {
    checkTraining(network, examples, labels, groups, options);
    Random random(options.seed, 1);
    const std::set<int> aside =
        groupsToSetAside(labels, groups, network.classCount(), options.validationShare, random);
    std::vector<int> training;
    std::vector<int> validation;
    for (int index = 0; index < examples.count; ++index)
        (aside.contains(groups[index]) ? validation : training).push_back(index);

    Trainer trainer(network, options.learningRate,
                    lossWeights(labels, training, network.classCount(), options.balanceClasses),
                    random.next());
    // Batches of nearly one size: a last one of two examples would end each epoch with a jolt.
    const Parts batches(std::ssize(training), (int(training.size()) - 1) / options.batchSize + 1);
    const std::int64_t size = network.input.size();
    Buffer buffer;
    TrainingHistory history;
    std::vector<float> keptWeights;
    for (int epoch = 0; epoch < options.maxEpochs; ++epoch) {
        random.shuffle(training);
        double loss = 0;
        for (int batch = 0; batch < batches.count; ++batch) {
            progress.report((epoch + double(batch) / batches.count) / options.maxEpochs,
                            Tr::tr("Epoch %1 of at most %2").arg(epoch + 1).arg(options.maxEpochs));
            std::vector<int> batchLabels(batches.size(batch));
            float* values = buffer.reserve(batches.size(batch) * size);
            for (int index = 0; index < batches.size(batch); ++index) {
                const int row = training[batches.first(batch) + index];
                examples.fill(row, {values + index * size, std::size_t(size)});
                batchLabels[index] = labels[row];
            }
            loss += trainer.computeGradient(values, batchLabels) / batches.count;
            trainer.update();
        }
        if (!std::isfinite(loss))
            throw Error(Tr::tr("the network's training diverged; try a lower learning rate"));
        if (validation.empty()) {
            history.keptEpoch = epoch;
            continue;
        }
        history.validationLoss.push_back(
            lossOn(network, examples, labels, validation, options.balanceClasses, progress.silent()));
        if (epoch == 0 || history.validationLoss.back() < history.validationLoss[history.keptEpoch]) {
            history.keptEpoch = epoch;
            keptWeights = network.weights;
        } else if (epoch - history.keptEpoch >= options.patience) {
            break;
        }
    }
    if (!keptWeights.empty())
        network.weights = std::move(keptWeights);
    return history;
}

} // namespace nasion::net
