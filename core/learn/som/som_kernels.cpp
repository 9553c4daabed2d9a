#include "core/learn/som/som_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/learn/som/som_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void neuronProductsVector(const float* weights, std::span<const float> pattern, std::span<float> products) {
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    const std::size_t size = pattern.size();
    const std::size_t whole = size - size % lanes;
    std::size_t neuron = 0;
    // Four neurons at once share each load of the pattern, and hide the latency of the sums.
    for (; neuron + 4 <= products.size(); neuron += 4) {
        const float* row = weights + neuron * size;
        auto first = hn::Zero(d), second = hn::Zero(d), third = hn::Zero(d), fourth = hn::Zero(d);
        for (std::size_t index = 0; index < whole; index += lanes) {
            const auto values = hn::LoadU(d, pattern.data() + index);
            first = hn::MulAdd(values, hn::LoadU(d, row + index), first);
            second = hn::MulAdd(values, hn::LoadU(d, row + size + index), second);
            third = hn::MulAdd(values, hn::LoadU(d, row + 2 * size + index), third);
            fourth = hn::MulAdd(values, hn::LoadU(d, row + 3 * size + index), fourth);
        }
        products[neuron] = hn::GetLane(hn::SumOfLanes(d, first));
        products[neuron + 1] = hn::GetLane(hn::SumOfLanes(d, second));
        products[neuron + 2] = hn::GetLane(hn::SumOfLanes(d, third));
        products[neuron + 3] = hn::GetLane(hn::SumOfLanes(d, fourth));
    }
    for (; neuron < products.size(); ++neuron) {
        auto sum = hn::Zero(d);
        for (std::size_t index = 0; index < whole; index += lanes)
            sum = hn::MulAdd(hn::LoadU(d, pattern.data() + index),
                             hn::LoadU(d, weights + neuron * size + index), sum);
        products[neuron] = hn::GetLane(hn::SumOfLanes(d, sum));
    }
    for (std::size_t index = whole; index < size; ++index) {
        for (neuron = 0; neuron < products.size(); ++neuron)
            products[neuron] += pattern[index] * weights[neuron * size + index];
    }
}

float blendNeuronVector(float* weights, std::span<const float> pattern, float keep, float take) {
    const hn::ScalableTag<float> d;
    const std::size_t lanes = hn::Lanes(d);
    const std::size_t whole = pattern.size() - pattern.size() % lanes;
    auto squares = hn::Zero(d);
    for (std::size_t index = 0; index < whole; index += lanes) {
        const auto blended = hn::MulAdd(hn::Set(d, take), hn::LoadU(d, pattern.data() + index),
                                        hn::Mul(hn::Set(d, keep), hn::LoadU(d, weights + index)));
        hn::StoreU(blended, d, weights + index);
        squares = hn::MulAdd(blended, blended, squares);
    }
    float sum = hn::GetLane(hn::SumOfLanes(d, squares));
    for (std::size_t index = whole; index < pattern.size(); ++index) {
        weights[index] = keep * weights[index] + take * pattern[index];
        sum += weights[index] * weights[index];
    }
    return sum;
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(neuronProductsVector);
HWY_EXPORT(blendNeuronVector);

void neuronProducts(const float* weights, std::span<const float> pattern, std::span<float> products) {
    HWY_DYNAMIC_DISPATCH(neuronProductsVector)(weights, pattern, products);
}

float blendNeuron(float* weights, std::span<const float> pattern, float keep, float take) {
    return HWY_DYNAMIC_DISPATCH(blendNeuronVector)(weights, pattern, keep, take);
}

void neuronProductsPlain(const float* weights, std::span<const float> pattern, std::span<float> products) {
    for (float& product : products) {
        double sum = 0;
        for (const float value : pattern)
            sum += double(value) * *weights++;
        product = float(sum);
    }
}

float blendNeuronPlain(float* weights, std::span<const float> pattern, float keep, float take) {
    double sum = 0;
    for (const float value : pattern) {
        *weights = keep * *weights + take * value;
        sum += double(*weights) * *weights;
        ++weights;
    }
    return float(sum);
}

} // namespace nasion
#endif
