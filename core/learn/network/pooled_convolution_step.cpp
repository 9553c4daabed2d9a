#include "core/base/parallel.h"
#include "core/learn/network/onednn.h"
#include "core/learn/network/step.h"

#include <algorithm>

namespace nasion::net {
namespace {

/// A wide pool keeps one value in dozens. Here the rest is never stored, and the backward pass visits only
/// the winners, which spares the Multi net most of its memory and half of its first layer's work.
class PooledConvolutionStep : public Step {
public:
    PooledConvolutionStep(const Shape& input, int filters, const Extent& size, const Window& pool)
        : Step(input, {pool.output, filters}, filters * (size.size() + 1)),
          m_kernel(Window::same(input.extent, size, {})), m_pool(pool), m_filters(filters),
          m_neighbours(size.rows * size.columns), m_taps(int(size.size())),
          m_cells(input.extent.rows * input.extent.columns) {}

    void initialise(float* weights, Random& random) const override {
        initialiseGlorot(weights, m_filters, 1, m_taps, random);
    }

    void forward(const Batch& batch, const float* in, float* out) override {
        std::vector<float> kernels(std::size_t(m_taps) * m_filters);
        for (int filter = 0; filter < m_filters; ++filter)
            for (int tap = 0; tap < m_taps; ++tap)
                kernels[tap * m_filters + filter] = batch.weights[weightIndex(filter, tap)];
        m_winners.resize(batch.count * output().size());
        const int steps = input().extent.time;
        parallelFor(batch.count, [&](int example) {
            std::vector<float> patches(std::size_t(steps) * m_taps);
            std::vector<float> sums(std::size_t(steps) * m_filters);
            for (int cell = 0; cell < m_cells; ++cell) {
                const std::vector<float> series = neighbourhood(in + example * input().size(), cell);
                for (int step = 0; step < steps; ++step)
                    std::copy_n(&series[step * m_neighbours], m_taps, &patches[step * m_taps]);
                multiply(steps, m_filters, m_taps, {patches.data(), m_taps}, {kernels.data(), m_filters},
                         sums.data(), m_filters);
                const std::int64_t first = outputIndex(example, cell);
                keepWinners(sums.data(), batch.weights + m_filters * m_taps, out + first, &m_winners[first]);
            }
        });
    }

    void backward(const Batch& batch, const float* in, const float* out, float* outGradient,
                  float*) override {
        float* biasGradients = batch.gradients + m_filters * m_taps;
        std::fill_n(biasGradients, m_filters, 0.0F);
        rectifyGradient(out, outGradient, batch.count * output().extent.size(), m_filters, biasGradients);

        std::vector<float> sums(std::size_t(m_filters) * m_taps);
        for (int example = 0; example < batch.count; ++example) {
            for (int cell = 0; cell < m_cells; ++cell) {
                const std::vector<float> series = neighbourhood(in + example * input().size(), cell);
                const std::int64_t first = outputIndex(example, cell);
                for (int index = 0; index < m_pool.output.time * m_filters; ++index) {
                    const float gradient = outGradient[first + index];
                    if (gradient == 0)
                        continue;
                    const float* patch = &series[m_winners[first + index] * m_neighbours];
                    float* sum = &sums[(index % m_filters) * m_taps];
                    for (int tap = 0; tap < m_taps; ++tap)
                        sum[tap] += gradient * patch[tap];
                }
            }
        }
        for (int filter = 0; filter < m_filters; ++filter)
            for (int tap = 0; tap < m_taps; ++tap)
                batch.gradients[weightIndex(filter, tap)] = sums[filter * m_taps + tap];
    }

private:
    /// Taps run [time][neighbour] here, and [neighbour][time] among the weights.
    int weightIndex(int filter, int tap) const {
        return filter * m_taps + (tap % m_neighbours) * m_kernel.size.time + tap / m_neighbours;
    }
    std::int64_t outputIndex(int example, int cell) const {
        return example * output().size() + cell * m_pool.output.time * m_filters;
    }

    /// The padded series around one cell as [time][neighbour], so that every patch is one run of values.
    std::vector<float> neighbourhood(const float* example, int cell) const {
        const auto [rows, columns, steps] = input().extent;
        std::vector<float> series(std::size_t(steps + m_kernel.size.time) * m_neighbours);
        for (int neighbour = 0; neighbour < m_neighbours; ++neighbour) {
            const int row = cell / columns + neighbour / m_kernel.size.columns - m_kernel.paddingBefore.rows;
            const int column =
                cell % columns + neighbour % m_kernel.size.columns - m_kernel.paddingBefore.columns;
            if (row < 0 || row >= rows || column < 0 || column >= columns)
                continue;
            const float* from = example + (row * columns + column) * steps;
            for (int step = 0; step < steps; ++step)
                series[(step + m_kernel.paddingBefore.time) * m_neighbours + neighbour] = from[step];
        }
        return series;
    }

    void keepWinners(const float* sums, const float* biases, float* out, int* winners) const {
        const int filters = m_filters;
        for (int pooled = 0; pooled < m_pool.output.time; ++pooled, out += filters, winners += filters) {
            const int start = pooled * m_pool.stride.time - m_pool.paddingBefore.time;
            const int first = std::max(0, start);
            const int end = std::min(input().extent.time, start + m_pool.size.time);
            std::copy_n(sums + first * filters, filters, out);
            std::fill_n(winners, filters, first);
            for (int step = first + 1; step < end; ++step) {
                const float* row = sums + step * filters;
                // Without branches, so that it vectorises.
                for (int filter = 0; filter < filters; ++filter) {
                    const float value = row[filter];
                    const float best = out[filter];
                    winners[filter] += -int(value > best) & (step - winners[filter]);
                    out[filter] = value > best ? value : best;
                }
            }
            for (int filter = 0; filter < filters; ++filter)
                out[filter] = std::max(0.0F, out[filter] + biases[filter]);
        }
    }

    Window m_kernel;
    Window m_pool;
    int m_filters;
    int m_neighbours;
    int m_taps;
    int m_cells;
    std::vector<int> m_winners;
};

} // namespace

StepPointer makePooledConvolutionStep(const Shape& input, int filters, const Extent& size,
                                      const Window& pool) {
    return std::make_unique<PooledConvolutionStep>(input, filters, size, pool);
}

} // namespace nasion::net
