#include "core/learn/reservoir/reservoir_kernels.h"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/learn/reservoir/reservoir_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using LaneTag = hn::CappedTag<float, reservoirLanes / 2>;
using LaneVector = hn::Vec<LaneTag>;

/// Adds the links to one neuron's input sums for two vectors of lanes, and stores its new state.
HWY_INLINE void finishNeuron(const ReservoirArrays& reservoir, int neuron, LaneVector low, LaneVector high,
                             const float* state, float* next) {
    const LaneTag tag;
    const std::size_t width = hn::Lanes(tag);
    for (int link = reservoir.firstLink[neuron]; link < reservoir.firstLink[neuron + 1]; ++link) {
        const LaneVector weight = hn::Set(tag, reservoir.linkWeights[link]);
        const float* source = state + reservoir.linkSources[link] * reservoirLanes;
        low = hn::MulAdd(weight, hn::LoadU(tag, source), low);
        high = hn::MulAdd(weight, hn::LoadU(tag, source + width), high);
    }
    const LaneVector leak = hn::Set(tag, reservoir.leakRate);
    const std::size_t row = neuron * reservoirLanes;
    const LaneVector oldLow = hn::LoadU(tag, state + row);
    const LaneVector oldHigh = hn::LoadU(tag, state + row + width);
    hn::StoreU(hn::MulAdd(leak, hn::Sub(hn::Tanh(tag, low), oldLow), oldLow), tag, next + row);
    hn::StoreU(hn::MulAdd(leak, hn::Sub(hn::Tanh(tag, high), oldHigh), oldHigh), tag, next + row + width);
}

void advanceReservoirVector(const ReservoirArrays& reservoir, const float* input, const float* state,
                            float* next) {
    const LaneTag tag;
    const std::size_t width = hn::Lanes(tag);
    const auto neuronAt = [&](int neuron) { return std::min(neuron, reservoir.neurons - 1); };
    // Four neurons by two vectors: eight independent sums keep the multipliers busy.
    for (std::size_t lane = 0; lane < reservoirLanes; lane += 2 * width) {
        for (int first = 0; first < reservoir.neurons; first += 4) {
            const float* weights0 = reservoir.inputWeights + first * (reservoir.inputs + 1);
            const float* weights1 = reservoir.inputWeights + neuronAt(first + 1) * (reservoir.inputs + 1);
            const float* weights2 = reservoir.inputWeights + neuronAt(first + 2) * (reservoir.inputs + 1);
            const float* weights3 = reservoir.inputWeights + neuronAt(first + 3) * (reservoir.inputs + 1);
            LaneVector low0 = hn::Set(tag, *weights0), high0 = low0;
            LaneVector low1 = hn::Set(tag, *weights1), high1 = low1;
            LaneVector low2 = hn::Set(tag, *weights2), high2 = low2;
            LaneVector low3 = hn::Set(tag, *weights3), high3 = low3;
            const float* row = input + lane;
            for (int column = 1; column <= reservoir.inputs; ++column, row += reservoirLanes) {
                const LaneVector low = hn::LoadU(tag, row);
                const LaneVector high = hn::LoadU(tag, row + width);
                low0 = hn::MulAdd(hn::Set(tag, weights0[column]), low, low0);
                high0 = hn::MulAdd(hn::Set(tag, weights0[column]), high, high0);
                low1 = hn::MulAdd(hn::Set(tag, weights1[column]), low, low1);
                high1 = hn::MulAdd(hn::Set(tag, weights1[column]), high, high1);
                low2 = hn::MulAdd(hn::Set(tag, weights2[column]), low, low2);
                high2 = hn::MulAdd(hn::Set(tag, weights2[column]), high, high2);
                low3 = hn::MulAdd(hn::Set(tag, weights3[column]), low, low3);
                high3 = hn::MulAdd(hn::Set(tag, weights3[column]), high, high3);
            }
            finishNeuron(reservoir, first, low0, high0, state + lane, next + lane);
            finishNeuron(reservoir, neuronAt(first + 1), low1, high1, state + lane, next + lane);
            finishNeuron(reservoir, neuronAt(first + 2), low2, high2, state + lane, next + lane);
            finishNeuron(reservoir, neuronAt(first + 3), low3, high3, state + lane, next + lane);
        }
    }
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(advanceReservoirVector);

void advanceReservoir(const ReservoirArrays& reservoir, const float* input, const float* state, float* next) {
    HWY_DYNAMIC_DISPATCH(advanceReservoirVector)(reservoir, input, state, next);
}

void advanceReservoirPlain(const ReservoirArrays& reservoir, const float* input, const float* state,
                           float* next) {
    for (int neuron = 0; neuron < reservoir.neurons; ++neuron) {
        const float* weights = reservoir.inputWeights + neuron * (reservoir.inputs + 1);
        for (int lane = 0; lane < reservoirLanes; ++lane) {
            float sum = weights[0];
            for (int index = 0; index < reservoir.inputs; ++index)
                sum += weights[index + 1] * input[index * reservoirLanes + lane];
            for (int link = reservoir.firstLink[neuron]; link < reservoir.firstLink[neuron + 1]; ++link)
                sum +=
                    reservoir.linkWeights[link] * state[reservoir.linkSources[link] * reservoirLanes + lane];
            const int at = neuron * reservoirLanes + lane;
            next[at] = (1 - reservoir.leakRate) * state[at] + reservoir.leakRate * std::tanh(sum);
        }
    }
}

} // namespace nasion
#endif
