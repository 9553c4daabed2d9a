#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/network/step.h"

#include <algorithm>
#include <array>

namespace nasion::net {
namespace {

/// A step within another, with its place among the weights and its last output.
struct Member {
    StepPointer step;
    std::int64_t firstWeight = 0;
    Buffer out = {};
};

class CompositeStep : public Step {
public:
    CompositeStep(const Shape& input, const Shape& output, std::vector<Member>& members)
        : Step(input, output, members.back().firstWeight + members.back().step->weightCount()),
          m_members(std::move(members)) {}

    void initialise(float* weights, Random& random) const override {
        for (const Member& member : m_members)
            member.step->initialise(weights + member.firstWeight, random);
    }

protected:
    std::vector<Member> m_members;
    std::array<Buffer, 2> m_gradients;
};

void appendMember(std::vector<Member>& members, StepPointer step) {
    const std::int64_t first =
        members.empty() ? 0 : members.back().firstWeight + members.back().step->weightCount();
    members.push_back({std::move(step), first});
}

class SequenceStep : public CompositeStep {
public:
    using CompositeStep::CompositeStep;

    void forward(const Batch& batch, const float* in, float* out) override {
        for (Member& member : m_members) {
            float* to = &member == &m_members.back()
                            ? out
                            : member.out.reserve(batch.count * member.step->output().size());
            member.step->forward(batch.from(member.firstWeight), in, to);
            in = to;
        }
    }

    void backward(const Batch& batch, const float* in, const float* out, float* outGradient,
                  float* inGradient) override {
        for (auto index = std::ssize(m_members) - 1; index >= 0 && outGradient; --index) {
            const Member& member = m_members[index];
            const float* from = index == 0 ? in : m_members[index - 1].out.data();
            float* gradient = inGradient;
            if (index > 0 && (inGradient || member.firstWeight > 0))
                gradient = m_gradients[index % 2].reserve(batch.count * member.step->input().size());
            member.step->backward(batch.from(member.firstWeight), from, out, outGradient, gradient);
            out = from;
            outGradient = gradient;
        }
    }
};

class BranchesStep : public CompositeStep {
public:
    using CompositeStep::CompositeStep;

    void forward(const Batch& batch, const float* in, float* out) override {
        for (Member& path : m_members) {
            float* own = path.out.reserve(batch.count * path.step->output().size());
            path.step->forward(batch.from(path.firstWeight), in, own);
            const std::int64_t run = runOf(*path.step);
            for (std::int64_t cell = 0; cell < cellCount(batch); ++cell)
                std::copy_n(own + cell * run, run, out + cell * runOf(*this));
            out += run;
        }
    }

    void backward(const Batch& batch, const float* in, const float*, float* outGradient,
                  float* inGradient) override {
        const std::int64_t inputs = batch.count * input().size();
        float* share = inGradient ? m_gradients[1].reserve(inputs) : nullptr;
        if (inGradient)
            std::fill_n(inGradient, inputs, 0.0F);
        for (Member& path : m_members) {
            float* own = m_gradients[0].reserve(batch.count * path.step->output().size());
            const std::int64_t run = runOf(*path.step);
            for (std::int64_t cell = 0; cell < cellCount(batch); ++cell)
                std::copy_n(outGradient + cell * runOf(*this), run, own + cell * run);
            outGradient += run;
            path.step->backward(batch.from(path.firstWeight), in, path.out.data(), own, share);
            if (inGradient)
                std::transform(share, share + inputs, inGradient, inGradient, std::plus());
        }
    }

private:
    /// The number of values in one cell of a step's output.
    static std::int64_t runOf(const Step& step) { return step.output().extent.time * step.output().channels; }
    std::int64_t cellCount(const Batch& batch) const {
        return batch.count * output().extent.rows * output().extent.columns;
    }
};

StepPointer makeBranchesStep(const Shape& input, const std::vector<Layers>& paths, bool withInputGradient) {
    if (paths.empty())
        throw Error(Tr::tr("the network has branches without a path"));
    std::vector<Member> members;
    Shape joined;
    for (const Layers& path : paths) {
        appendMember(members, makeSteps(input, path, withInputGradient));
        const Shape& own = members.back().step->output();
        if (members.size() == 1)
            joined = {{own.extent.rows, own.extent.columns, 0}, own.channels};
        if (own.extent.rows != joined.extent.rows || own.extent.columns != joined.extent.columns ||
            own.channels != joined.channels || joined.extent.time > (1 << 24))
            throw Error(Tr::tr("the network has branches that cannot be joined"));
        joined.extent.time += own.extent.time;
    }
    return std::make_unique<BranchesStep>(input, joined, members);
}

Window poolWindow(const Extent& input, const Layer& pool) {
    if (pool.kind == Layer::Kind::MaxPool)
        return Window::same(input, pool.size, pool.stride);
    const Extent size{1, 1, (input.time + pool.count - 1) / pool.count};
    return Window::same(input, size, size);
}

/// A pool that skips rows and columns lets the convolution before it skip them too.
void moveStrideToConvolution(Layer& pool, Window& kernel) {
    for (const auto axis : {&Extent::rows, &Extent::columns}) {
        if (pool.size.*axis > 1 || kernel.stride.*axis > 1)
            continue;
        kernel.stride.*axis = std::exchange(pool.stride.*axis, 1);
        kernel.output.*axis = (kernel.output.*axis + kernel.stride.*axis - 1) / kernel.stride.*axis;
    }
}

/// The step for the first of `layers`. It removes the layers that it computes, and may simplify the next.
StepPointer takeStep(const Shape& input, std::span<Layer>& layers, bool withInputGradient) {
    const Layer& layer = layers.front();
    layers = layers.subspan(1);
    switch (layer.kind) {
    case Layer::Kind::Convolution: {
        const auto nextIs = [&](Layer::Kind kind) { return !layers.empty() && layers.front().kind == kind; };
        if (nextIs(Layer::Kind::PoolTo) && !withInputGradient && input.channels == 1 &&
            layer.stride.size() == 1) {
            const Window pool = poolWindow(input.extent, layers.front());
            layers = layers.subspan(1);
            return makePooledConvolutionStep(input, layer.count, layer.size, pool);
        }
        Window kernel = Window::same(input.extent, layer.size, layer.stride);
        if (nextIs(Layer::Kind::MaxPool))
            moveStrideToConvolution(layers.front(), kernel);
        return makeConvolutionStep(input, layer.count, kernel);
    }
    case Layer::Kind::MaxPool:
    case Layer::Kind::PoolTo:
        return makeMaxPoolStep(input, poolWindow(input.extent, layer));
    case Layer::Kind::Decimate:
        return makeTimeMeanStep(input, 1, layer.count);
    case Layer::Kind::MovingAverage:
        return makeTimeMeanStep(input, layer.count, 1);
    case Layer::Kind::Branches:
        return makeBranchesStep(input, layer.paths, withInputGradient);
    case Layer::Kind::Dropout:
        return makeDropoutStep(input, layer.rate);
    case Layer::Kind::Dense:
    case Layer::Kind::Scores:
        break;
    }
    return makeDenseStep(input, layer.count, layer.kind == Layer::Kind::Dense);
}

} // namespace

StepPointer makeSteps(const Shape& input, const Layers& layers, bool withInputGradient) {
    if (layers.empty() || layers.size() > 100)
        throw Error(Tr::tr("a network needs from 1 to 100 layers"));
    Layers simplified = layers;
    std::vector<Member> members;
    Shape shape = input;
    for (std::span<Layer> rest = simplified; !rest.empty();) {
        appendMember(members, takeStep(shape, rest, withInputGradient));
        shape = members.back().step->output();
        withInputGradient = withInputGradient || members.back().step->weightCount() > 0;
    }
    return std::make_unique<SequenceStep>(input, shape, members);
}

} // namespace nasion::net
