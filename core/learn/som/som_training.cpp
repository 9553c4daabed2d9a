#include "core/learn/som/som_training.h"

#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/tr.h"
#include "core/learn/rows.h"
#include "core/learn/som/som_kernels.h"

namespace nasion {
namespace {

double decayedValue(double first, double last, int epoch, int orderingEpochs) {
    return epoch >= orderingEpochs ? last : first * std::pow(last / first, double(epoch) / orderingEpochs);
}

void checkSomSettings(const MatrixView& patterns, const SomSettings& settings) {
    if (patterns.size() == 0)
        throw Error(Tr::tr("there is no pattern to train the map on"));
    if (!std::isfinite(patterns.sum()))
        throw Error(Tr::tr("a pattern holds a value that is not a number"));
    if (settings.grid.side < SomGrid::smallestSide || settings.grid.side > SomGrid::largestSide)
        throw Error(
            Tr::tr("a map's side is %1 to %2 neurons").arg(SomGrid::smallestSide).arg(SomGrid::largestSide));
    if (settings.epochs < 1 || settings.epochs > SomSettings::mostEpochs)
        throw Error(Tr::tr("a map trains for 1 to %1 epochs").arg(SomSettings::mostEpochs));
    const auto isRate = [](double rate) { return rate > 0 && rate <= 1; };
    if (!isRate(settings.firstRate) || !isRate(settings.lastRate) || !(settings.lastRadius > 0))
        throw Error(Tr::tr("a map's learning rates lie above 0 and up to 1, and its radius above 0"));
}

/// The neurons that move when one wins, and how far, at one rate and radius.
class SomPulls {
public:
    struct Pull {
        int rows = 0, columns = 0;
        float share = 0;
    };

    SomPulls(const SomSettings& settings, int epoch) {
        // A wider grid has room for every offset. On a hexagonal one they depend on the row's parity.
        const int reach = settings.grid.side - 1;
        const SomGrid wide{2 * reach + 2, settings.grid.lattice};
        const double radius = settings.radiusAt(epoch);
        const double rate = settings.rateAt(epoch);
        for (const int row : {reach, reach + 1}) {
            const int centre = row * wide.side + reach;
            for (int rows = -reach; rows <= reach; ++rows) {
                for (int columns = -reach; columns <= reach; ++columns) {
                    const double distance = wide.distance(centre, centre + rows * wide.side + columns);
                    const double weight = neighbourhoodWeight(settings.neighbourhood, distance, radius);
                    if (std::abs(weight) >= negligibleWeight)
                        m_byParity[row % 2].push_back({rows, columns, float(rate * weight)});
                }
            }
        }
    }

    const std::vector<Pull>& fromRow(int row) const { return m_byParity[row % 2]; }

private:
    static constexpr double negligibleWeight = 1e-3;
    std::array<std::vector<Pull>, 2> m_byParity;
};

/// A hat's negative lobe pushes only neurons that answer a pattern at least this well, beside the winner.
/// The lobe outweighs the centre, and would otherwise drive most of the map to where no pattern lies.
constexpr float rivalShare = 0.9F;

/// Neurons are scaled back to unit length after each update, or the hats' negative lobes would push them
/// away without bound. The scale is carried beside the weights, which saves a pass over them.
void runSomEpoch(SomTraining& state, const MatrixView& patterns, std::span<const int> order,
                 const SomPulls& pulls) {
    Matrix& weights = state.som.weights;
    const int side = state.som.grid.side;
    std::vector<float> products(weights.rows());
    std::vector<float> scales(weights.rows(), 1);
    for (const int index : order) {
        const std::span<const float> pattern = rowSpan(patterns, index);
        neuronProducts(weights.data(), pattern, products);
        for (std::size_t neuron = 0; neuron < products.size(); ++neuron)
            products[neuron] *= scales[neuron];
        const int winner = (state.matches[index] = bestMatch(products)).winner;
        for (const SomPulls::Pull& pull : pulls.fromRow(winner / side)) {
            const int row = winner / side + pull.rows;
            const int column = winner % side + pull.columns;
            if (row < 0 || row >= side || column < 0 || column >= side)
                continue;
            const int neuron = row * side + column;
            if (pull.share < 0 && products[neuron] < rivalShare * products[winner])
                continue;
            float* values = rowSpan(weights, neuron).data();
            const float squared = blendNeuron(values, pattern, scales[neuron] * (1 - pull.share), pull.share);
            scales[neuron] = 1 / std::sqrt(std::max(squared, 1e-12F));
        }
    }
    scaleRowsToUnitLength(weights);
}

} // namespace

int SomSettings::orderingEpochs() const {
    return std::clamp(epochs / 2, 1, 100);
}

double SomSettings::rateAt(int epoch) const {
    return decayedValue(firstRate, lastRate, epoch, orderingEpochs());
}

double SomSettings::radiusAt(int epoch) const {
    return decayedValue(grid.side, lastRadius, epoch, orderingEpochs());
}

SomTraining trainSom(const MatrixView& patterns, const SomSettings& settings, const Progress& progress,
                     const std::function<void(const SomTraining&)>& afterEpoch) {
    checkSomSettings(patterns, settings);
    Random random(settings.seed);
    SomTraining state;
    state.som = {settings.grid, Matrix(settings.grid.count(), patterns.cols())};
    for (float& weight : std::span(state.som.weights.data(), state.som.weights.size()))
        weight = float(random.uniform(-1, 1));
    scaleRowsToUnitLength(state.som.weights);
    state.matches.resize(patterns.rows());

    std::vector<int> order = indicesBelow(int(patterns.rows()));
    SomPulls pulls(settings, 0);
    for (int epoch = 0; epoch < settings.epochs && !state.reachedError; ++epoch) {
        progress.report(double(epoch) / settings.epochs);
        if (epoch > 0 && epoch <= settings.orderingEpochs())
            pulls = SomPulls(settings, epoch);
        random.shuffle(order);
        runSomEpoch(state, patterns, order, pulls);

        // Under a wide radius the map is a blur, whose topographic error is low and means nothing.
        const bool ordered = epoch >= settings.orderingEpochs();
        SomErrors errors = somErrors(settings.grid, state.matches);
        if ((ordered && errors.topographic <= settings.stopAtError) || epoch + 1 == settings.epochs) {
            state.matches = matchPatterns(state.som, patterns);
            errors = somErrors(settings.grid, state.matches);
            state.reachedError = ordered && errors.topographic <= settings.stopAtError;
        }
        state.errors.push_back(errors);
        if (afterEpoch)
            afterEpoch(state);
    }
    return state;
}

} // namespace nasion
