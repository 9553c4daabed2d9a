#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/learn/network/onednn.h"
#include "core/learn/network/step.h"

#include <algorithm>

namespace nasion::net {
namespace {

class DenseStep : public Step {
public:
    DenseStep(const Shape& input, int units, bool rectified)
        : Step(input, {{}, units}, units * (input.size() + 1)), m_inputs(input.size()), m_units(units),
          m_rectified(rectified) {}

    void initialise(float* weights, Random& random) const override {
        initialiseGlorot(weights, m_units, m_inputs, 1, random);
    }

    void forward(const Batch& batch, const float* in, float* out) override {
        const Parts units(m_units, partCount());
        parallelFor(units.count, [&](int part) {
            multiply(batch.count, units.size(part), m_inputs, {in, m_inputs},
                     {batch.weights + units.first(part) * m_inputs, m_inputs, true}, out + units.first(part),
                     m_units);
        });
        const float* biases = batch.weights + m_units * m_inputs;
        for (int index = 0; index < batch.count * m_units; ++index) {
            const float sum = out[index] + biases[index % m_units];
            out[index] = m_rectified ? std::max(sum, 0.0F) : sum;
        }
    }

    void backward(const Batch& batch, const float* in, const float* out, float* outGradient,
                  float* inGradient) override {
        float* biasGradients = batch.gradients + m_units * m_inputs;
        std::fill_n(biasGradients, m_units, 0.0F);
        if (m_rectified) {
            rectifyGradient(out, outGradient, batch.count, m_units, biasGradients);
        } else {
            for (int index = 0; index < batch.count * m_units; ++index)
                biasGradients[index % m_units] += outGradient[index];
        }
        const Parts inputs(m_inputs, partCount());
        parallelFor(inputs.count, [&](int part) {
            const std::int64_t first = inputs.first(part);
            multiply(m_units, inputs.size(part), batch.count, {outGradient, m_units, true},
                     {in + first, m_inputs}, batch.gradients + first, m_inputs);
            if (inGradient)
                multiply(batch.count, inputs.size(part), m_units, {outGradient, m_units},
                         {batch.weights + first, m_inputs}, inGradient + first, m_inputs);
        });
    }

private:
    int partCount() const { return weightCount() > 500'000 ? 4 : 1; }

    std::int64_t m_inputs;
    int m_units;
    bool m_rectified;
};

/// Scales up what it keeps while training, so that it does nothing afterwards.
class DropoutStep : public Step {
public:
    DropoutStep(const Shape& input, double rate) : Step(input, input), m_rate(rate) {
        if (!(rate >= 0 && rate < 1))
            throw Error(Tr::tr("a dropout rate must be at least 0 and under 1"));
    }

    void forward(const Batch& batch, const float* in, float* out) override {
        m_factors.assign(batch.count * input().size(), 1);
        if (batch.dropout)
            for (float& factor : m_factors)
                factor = batch.dropout->chance(m_rate) ? 0 : float(1 / (1 - m_rate));
        std::transform(m_factors.begin(), m_factors.end(), in, out, std::multiplies());
    }

    void backward(const Batch&, const float*, const float*, float* outGradient, float* inGradient) override {
        if (inGradient)
            std::transform(m_factors.begin(), m_factors.end(), outGradient, inGradient, std::multiplies());
    }

private:
    double m_rate;
    std::vector<float> m_factors;
};

} // namespace

StepPointer makeDenseStep(const Shape& input, int units, bool rectified) {
    return std::make_unique<DenseStep>(input, units, rectified);
}

StepPointer makeDropoutStep(const Shape& input, double rate) {
    return std::make_unique<DropoutStep>(input, rate);
}

} // namespace nasion::net
