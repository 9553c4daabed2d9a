#include "core/base/parallel.h"
#include "core/learn/network/onednn.h"
#include "core/learn/network/step.h"

#include <oneapi/dnnl/dnnl.hpp>

#include <algorithm>
#include <array>
#include <map>

namespace nasion::net {
namespace {

using Layout = dnnl::memory::desc;
using LayoutTag = dnnl::memory::format_tag;

/// More would use more cores, but each part writes a whole copy of the weight gradient.
constexpr int convolutionParts = 4;

const dnnl::engine& cpuEngine() {
    static const dnnl::engine engine(dnnl::engine::kind::cpu, 0);
    return engine;
}

Layout floatLayout(const dnnl::memory::dims& sizes, LayoutTag tag) {
    return {sizes, dnnl::memory::data_type::f32, tag};
}

Layout volumeLayout(int count, const Shape& shape, LayoutTag tag = LayoutTag::ndhwc) {
    return floatLayout({count, shape.channels, shape.extent.rows, shape.extent.columns, shape.extent.time},
                       tag);
}

dnnl::memory memoryAt(const Layout& layout, const float* values) {
    return {layout, cpuEngine(), const_cast<float*>(values)};
}

dnnl::memory memoryIn(const Layout& layout, Buffer& buffer) {
    return memoryAt(layout, buffer.reserve(std::int64_t(layout.get_size() / sizeof(float)) + 1));
}

void runPrimitive(const dnnl::primitive& primitive, const std::unordered_map<int, dnnl::memory>& arguments) {
    dnnl::stream stream(cpuEngine());
    primitive.execute(stream, arguments);
    stream.wait();
}

void convertLayout(const dnnl::memory& from, const dnnl::memory& to) {
    runPrimitive(dnnl::reorder(from, to), {{DNNL_ARG_FROM, from}, {DNNL_ARG_TO, to}});
}

/// With scratch memory of our own, several threads may run one primitive.
dnnl::primitive_attr ownScratch() {
    dnnl::primitive_attr attributes;
    attributes.set_scratchpad_mode(dnnl::scratchpad_mode::user);
    return attributes;
}

/// A primitive for one number of examples, with the weights in the layout that it likes best.
struct ConvolutionPass {
    dnnl::primitive primitive;
    Layout weightLayout;
    Layout scratchLayout;
    Buffer weights;
};

struct ConvolutionPasses {
    ConvolutionPass forward;
    ConvolutionPass toInput;
    ConvolutionPass toWeights;
};

class ConvolutionStep : public Step {
public:
    ConvolutionStep(const Shape& input, int filters, const Window& window)
        : Step(input, {window.output, filters}, filters * (window.size.size() * input.channels + 1)),
          m_window(window), m_filters(filters) {}

    void initialise(float* weights, Random& random) const override {
        initialiseGlorot(weights, m_filters, input().channels, m_window.size.size(), random);
    }

    void forward(const Batch& batch, const float* in, float* out) override {
        const Parts parts(batch.count, convolutionParts);
        prepare(parts, &ConvolutionPasses::forward, batch.weights);
        parallelFor(parts.count, [&](int part) {
            const OneThread oneThread;
            ConvolutionPass& pass = m_passes.at(parts.size(part)).forward;
            runPrimitive(pass.primitive,
                         {{DNNL_ARG_SRC, partOf(in, input(), parts, part)},
                          {DNNL_ARG_WEIGHTS, memoryAt(pass.weightLayout, pass.weights.data())},
                          {DNNL_ARG_BIAS, memoryAt(biasLayout(), batch.weights + biasOffset())},
                          {DNNL_ARG_DST, partOf(out, output(), parts, part)},
                          {DNNL_ARG_SCRATCHPAD, memoryIn(pass.scratchLayout, m_scratch[part])}});
        });
    }

    void backward(const Batch& batch, const float* in, const float* out, float* outGradient,
                  float* inGradient) override {
        const Parts parts(batch.count, convolutionParts);
        prepare(parts, &ConvolutionPasses::toWeights, nullptr);
        if (inGradient)
            prepare(parts, &ConvolutionPasses::toInput, batch.weights);
        parallelFor(parts.count, [&](int part) {
            const OneThread oneThread;
            float* gradients = part == 0 ? batch.gradients : m_partGradients[part].reserve(weightCount());
            const std::int64_t first = parts.first(part) * output().size();
            std::fill_n(gradients + biasOffset(), m_filters, 0.0F);
            rectifyGradient(out + first, outGradient + first, parts.size(part) * output().extent.size(),
                            m_filters, gradients + biasOffset());

            auto& [unused, toInput, toWeights] = m_passes.at(parts.size(part));
            const dnnl::memory arriving = partOf(outGradient, output(), parts, part);
            const dnnl::memory blocked = memoryIn(toWeights.weightLayout, m_blockedGradients[part]);
            runPrimitive(toWeights.primitive,
                         {{DNNL_ARG_SRC, partOf(in, input(), parts, part)},
                          {DNNL_ARG_DIFF_DST, arriving},
                          {DNNL_ARG_DIFF_WEIGHTS, blocked},
                          {DNNL_ARG_SCRATCHPAD, memoryIn(toWeights.scratchLayout, m_scratch[part])}});
            convertLayout(blocked, memoryAt(weightLayout(LayoutTag::odhwi), gradients));
            if (inGradient)
                runPrimitive(toInput.primitive,
                             {{DNNL_ARG_DIFF_DST, arriving},
                              {DNNL_ARG_WEIGHTS, memoryAt(toInput.weightLayout, toInput.weights.data())},
                              {DNNL_ARG_DIFF_SRC, partOf(inGradient, input(), parts, part)},
                              {DNNL_ARG_SCRATCHPAD, memoryIn(toInput.scratchLayout, m_scratch[part])}});
        });
        for (int part = 1; part < parts.count; ++part)
            std::transform(batch.gradients, batch.gradients + weightCount(), m_partGradients[part].data(),
                           batch.gradients, std::plus());
    }

private:
    std::int64_t biasOffset() const { return weightCount() - m_filters; }
    Layout biasLayout() const { return floatLayout({m_filters}, LayoutTag::x); }
    Layout weightLayout(LayoutTag tag) const {
        return volumeLayout(m_filters, {m_window.size, input().channels}, tag);
    }
    static dnnl::memory partOf(const float* values, const Shape& shape, const Parts& parts, int part) {
        return memoryAt(volumeLayout(parts.size(part), shape), values + parts.first(part) * shape.size());
    }

    /// Readies one pass for each size of part, and hands it the weights if there are any.
    void prepare(const Parts& parts, ConvolutionPass ConvolutionPasses::*which, const float* weights) {
        const OneThread oneThread;
        for (int count = parts.size(0); count <= parts.size(parts.count - 1); ++count) {
            ConvolutionPass& pass = m_passes[count].*which;
            if (!pass.primitive)
                pass = makePass(count, which);
            if (weights)
                convertLayout(memoryAt(weightLayout(LayoutTag::odhwi), weights),
                              memoryIn(pass.weightLayout, pass.weights));
        }
    }

    ConvolutionPass makePass(int count, ConvolutionPass ConvolutionPasses::*which) const {
        dnnl::memory::dims strides;
        dnnl::memory::dims before;
        dnnl::memory::dims after;
        for (const auto axis : {&Extent::rows, &Extent::columns, &Extent::time}) {
            strides.push_back(m_window.stride.*axis);
            before.push_back(m_window.paddingBefore.*axis);
            const std::int64_t reach = (m_window.output.*axis - 1) * strides.back() + m_window.size.*axis;
            after.push_back(std::max<std::int64_t>(0, reach - before.back() - input().extent.*axis));
        }
        const auto direct = dnnl::algorithm::convolution_direct;
        const Layout in = volumeLayout(count, input());
        const Layout out = volumeLayout(count, output());
        const Layout weights = weightLayout(LayoutTag::any);

        dnnl::post_ops relu;
        relu.append_eltwise(1, dnnl::algorithm::eltwise_relu, 0, 0);
        dnnl::primitive_attr rectified = ownScratch();
        rectified.set_post_ops(relu);
        const dnnl::convolution_forward::primitive_desc forward({dnnl::prop_kind::forward_training, direct,
                                                                 in, weights, biasLayout(), out, strides,
                                                                 before, after},
                                                                rectified, cpuEngine());
        if (which == &ConvolutionPasses::forward)
            return {
                dnnl::convolution_forward(forward), forward.weights_desc(), forward.scratchpad_desc(), {}};
        if (which == &ConvolutionPasses::toInput) {
            const dnnl::convolution_backward_data::primitive_desc back(
                {direct, in, weights, out, strides, before, after}, ownScratch(), cpuEngine(), forward);
            return {dnnl::convolution_backward_data(back), back.weights_desc(), back.scratchpad_desc(), {}};
        }
        const dnnl::convolution_backward_weights::primitive_desc back(
            {direct, in, weights, out, strides, before, after}, ownScratch(), cpuEngine(), forward);
        return {
            dnnl::convolution_backward_weights(back), back.diff_weights_desc(), back.scratchpad_desc(), {}};
    }

    Window m_window;
    int m_filters;
    std::map<int, ConvolutionPasses> m_passes;
    std::array<Buffer, convolutionParts> m_scratch;
    std::array<Buffer, convolutionParts> m_blockedGradients;
    std::array<Buffer, convolutionParts> m_partGradients;
};

} // namespace

StepPointer makeConvolutionStep(const Shape& input, int filters, const Window& window) {
    return std::make_unique<ConvolutionStep>(input, filters, window);
}

} // namespace nasion::net
