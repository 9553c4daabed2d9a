#include "core/learn/network/step.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <algorithm>
#include <cmath>

namespace nasion::net {

float* Buffer::reserve(std::int64_t count) {
    constexpr std::size_t lineBytes = 64;
    const std::size_t needed = std::size_t(count) + lineBytes / sizeof(float);
    if (m_storage.size() < needed)
        m_storage.assign(needed, 0);
    void* start = m_storage.data();
    std::size_t bytes = m_storage.size() * sizeof(float);
    m_start = static_cast<float*>(std::align(lineBytes, sizeof(float), start, bytes));
    return m_start;
}

Window Window::same(const Extent& input, const Extent& size, const Extent& stride) {
    Window window{size, stride, {}, {}};
    for (const auto axis : {&Extent::rows, &Extent::columns, &Extent::time}) {
        const int steps = (input.*axis + stride.*axis - 1) / stride.*axis;
        window.output.*axis = steps;
        window.paddingBefore.*axis = std::max(0, (steps - 1) * stride.*axis + size.*axis - input.*axis) / 2;
    }
    return window;
}

Step::Step(const Shape& input, const Shape& output, std::int64_t weightCount)
    : m_input(input), m_output(output), m_weightCount(weightCount) {
    if (output.extent.time < 1)
        throw Error(Tr::tr("the series are too short for this network"));
    if (output.size() > (1 << 24) || weightCount > (1 << 27))
        throw Error(Tr::tr("the network is too large"));
}

void initialiseGlorot(float* weights, int units, std::int64_t inputs, std::int64_t taps, Random& random) {
    const double limit = std::sqrt(6.0 / double(taps * (inputs + units)));
    float* biases =
        std::generate_n(weights, units * inputs * taps, [&] { return float(random.uniform(-limit, limit)); });
    std::fill_n(biases, units, 0.0F);
}

void rectifyGradient(const float* out, float* gradient, std::int64_t positions, int channels,
                     float* biasGradient) {
    for (std::int64_t position = 0; position < positions; ++position, out += channels, gradient += channels) {
        for (int channel = 0; channel < channels; ++channel) {
            const float arriving = gradient[channel];
            const float passed = out[channel] > 0 ? arriving : 0.0F;
            gradient[channel] = passed;
            biasGradient[channel] += passed;
        }
    }
}

} // namespace nasion::net
