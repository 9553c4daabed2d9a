#pragma once

#include "core/base/random.h"
#include "core/learn/network/layers.h"

#include <memory>
#include <span>

/// How layers are computed. Users of a network need only network.h and training.h.
namespace nasion::net {

/// Scratch floats that start on a cache line, which wide vector loads need for their full speed.
class Buffer {
public:
    /// Room for `count` values. The content is lost when it has to grow.
    float* reserve(std::int64_t count);
    float* data() { return m_start; }

private:
    std::vector<float> m_storage;
    float* m_start = nullptr;
};

/// A step's view of one batch.
struct Batch {
    int count = 0;
    const float* weights = nullptr;
    /// Laid out like the weights; `backward` overwrites them.
    float* gradients = nullptr;
    /// Set while training only.
    Random* dropout = nullptr;

    Batch from(std::int64_t weight) const {
        return {count, weights + weight, gradients ? gradients + weight : nullptr, dropout};
    }
};

/// Where a kernel or a pool lies on its input.
struct Window {
    Extent size;
    Extent stride;
    Extent paddingBefore;
    Extent output;

    static Window same(const Extent& input, const Extent& size, const Extent& stride);
};

/// Computes one layer or several. It owns no weights, and serves one caller at a time.
class Step {
public:
    Step(const Shape& input, const Shape& output, std::int64_t weightCount = 0);
    virtual ~Step() = default;

    const Shape& input() const { return m_input; }
    const Shape& output() const { return m_output; }
    std::int64_t weightCount() const { return m_weightCount; }

    virtual void initialise(float* /*weights*/, Random& /*random*/) const {}
    virtual void forward(const Batch& batch, const float* in, float* out) = 0;
    /// After `forward` on the same values. It may spoil `outGradient`; `inGradient` is null when unwanted.
    virtual void backward(const Batch& batch, const float* in, const float* out, float* outGradient,
                          float* inGradient) = 0;

private:
    Shape m_input;
    Shape m_output;
    std::int64_t m_weightCount;
};
using StepPointer = std::unique_ptr<Step>;

/// All the layers as one step, or an Error when they do not fit. Weights follow each other in their order.
StepPointer makeSteps(const Shape& input, const Layers& layers, bool withInputGradient = false);

/// Weights are [filter][row][column][time][channel], then the biases.
StepPointer makeConvolutionStep(const Shape& input, int filters, const Window& window);
/// A convolution of one channel and the wide pool along time after it, as one. It has no input gradient.
StepPointer makePooledConvolutionStep(const Shape& input, int filters, const Extent& size,
                                      const Window& pool);
StepPointer makeMaxPoolStep(const Shape& input, const Window& window);
/// Means of `samples` time steps, one for every `stride` steps.
StepPointer makeTimeMeanStep(const Shape& input, int samples, int stride);
/// Weights are [unit][input], then the biases.
StepPointer makeDenseStep(const Shape& input, int units, bool rectified);
StepPointer makeDropoutStep(const Shape& input, double rate);

/// Uniform weights of Glorot and Bengio's width, then biases of zero.
void initialiseGlorot(float* weights, int units, std::int64_t inputs, std::int64_t taps, Random& random);
/// Takes a gradient back through ReLU, and adds each channel's share to `biasGradient`.
void rectifyGradient(const float* out, float* gradient, std::int64_t positions, int channels,
                     float* biasGradient);

/// Parallel work is cut into parts that do not depend on the thread count, so neither do the sums.
struct Parts {
    std::int64_t total = 0;
    int count = 0;

    Parts(std::int64_t items, int most) : total(items), count(int(items < most ? items : most)) {}
    std::int64_t first(int part) const { return total * part / count; }
    int size(int part) const { return int(first(part + 1) - first(part)); }
};

} // namespace nasion::net
