#include "core/base/parallel.h"
#include "core/learn/network/step.h"

#include <algorithm>
#include <limits>

namespace nasion::net {
namespace {

class MaxPoolStep : public Step {
public:
    MaxPoolStep(const Shape& input, const Window& window)
        : Step(input, {window.output, input.channels}), m_window(window) {}

    void forward(const Batch& batch, const float* in, float* out) override {
        const int channels = input().channels;
        parallelFor(batch.count, [&](int example) {
            std::fill_n(out + example * output().size(), output().size(),
                        std::numeric_limits<float>::lowest());
            forEachTap(example, [=](std::int64_t from, std::int64_t to) {
                for (int channel = 0; channel < channels; ++channel) {
                    const float value = in[from + channel];
                    const float best = out[to + channel];
                    out[to + channel] = value > best ? value : best;
                }
            });
        });
    }

    void backward(const Batch& batch, const float* in, const float* out, float* outGradient,
                  float* inGradient) override {
        if (!inGradient)
            return;
        const int channels = input().channels;
        parallelFor(batch.count, [&](int example) {
            std::fill_n(inGradient + example * input().size(), input().size(), 0.0F);
            // The first value that equals the maximum takes the whole gradient.
            forEachTap(example, [=](std::int64_t from, std::int64_t to) {
                for (int channel = 0; channel < channels; ++channel) {
                    const float left = outGradient[to + channel];
                    const float taken = in[from + channel] == out[to + channel] ? left : 0.0F;
                    inGradient[from + channel] += taken;
                    outGradient[to + channel] = left - taken;
                }
            });
        });
    }

private:
    /// Calls visit(input offset, output offset) for each position of each window.
    template <typename Visit>
    void forEachTap(int example, Visit visit) const {
        const Extent& from = input().extent;
        const Extent& to = output().extent;
        const auto range = [&](int Extent::*axis, int index) {
            const int start = index * m_window.stride.*axis - m_window.paddingBefore.*axis;
            return std::pair(std::max(0, start), std::min(from.*axis, start + m_window.size.*axis));
        };
        for (int position = 0; position < to.size(); ++position) {
            const auto [firstRow, endRow] = range(&Extent::rows, position / to.time / to.columns);
            const auto [firstColumn, endColumn] = range(&Extent::columns, position / to.time % to.columns);
            const auto [firstStep, endStep] = range(&Extent::time, position % to.time);
            for (int row = firstRow; row < endRow; ++row)
                for (int column = firstColumn; column < endColumn; ++column)
                    for (int step = firstStep; step < endStep; ++step)
                        visit((example * from.size() + (row * from.columns + column) * from.time + step) *
                                  input().channels,
                              (example * to.size() + position) * input().channels);
        }
    }

    Window m_window;
};

class TimeMeanStep : public Step {
public:
    TimeMeanStep(const Shape& input, int samples, int stride)
        : Step(input,
               {{input.extent.rows, input.extent.columns, (input.extent.time - samples + stride) / stride},
                input.channels}),
          m_samples(samples), m_stride(stride) {}

    void forward(const Batch& batch, const float* in, float* out) override {
        const float share = 1.0F / float(m_samples);
        std::fill_n(out, batch.count * output().size(), 0.0F);
        forEachTerm(batch.count, [=](std::int64_t from, std::int64_t to) { out[to] += share * in[from]; });
    }

    void backward(const Batch& batch, const float*, const float*, float* outGradient,
                  float* inGradient) override {
        if (!inGradient)
            return;
        const float share = 1.0F / float(m_samples);
        std::fill_n(inGradient, batch.count * input().size(), 0.0F);
        forEachTerm(batch.count,
                    [=](std::int64_t from, std::int64_t to) { inGradient[from] += share * outGradient[to]; });
    }

private:
    template <typename Visit>
    void forEachTerm(int examples, Visit visit) const {
        const auto [rows, columns, steps] = output().extent;
        const int channels = input().channels;
        for (std::int64_t cell = 0; cell < examples * rows * columns; ++cell)
            for (int sample = 0; sample < m_samples; ++sample)
                for (int channel = 0; channel < channels; ++channel)
                    for (int step = 0; step < steps; ++step)
                        visit((cell * input().extent.time + step * m_stride + sample) * channels + channel,
                              (cell * steps + step) * channels + channel);
    }

    int m_samples;
    int m_stride;
};

} // namespace

StepPointer makeMaxPoolStep(const Shape& input, const Window& window) {
    return std::make_unique<MaxPoolStep>(input, window);
}

StepPointer makeTimeMeanStep(const Shape& input, int samples, int stride) {
    return std::make_unique<TimeMeanStep>(input, samples, stride);
}

} // namespace nasion::net
