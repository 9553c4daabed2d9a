#pragma once

#include "core/base/signal_block.h"

#include <Eigen/Core>

#include <span>

namespace nasion {

/// Row-major, so that a row (a channel, an example, a map) is one contiguous span.
using Matrix = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using MatrixView = Eigen::Ref<const Matrix>;

inline Eigen::Map<const Matrix> asMatrix(const SignalBlock& block) {
    return {block.values.data(), block.channelCount, block.sampleCount};
}

inline Eigen::Map<Matrix> asMatrix(SignalBlock& block) {
    return {block.values.data(), block.channelCount, block.sampleCount};
}

template <typename RowMajor>
auto rowSpan(RowMajor& matrix, Eigen::Index row) {
    return std::span(matrix.data() + row * matrix.outerStride(), std::size_t(matrix.cols()));
}

} // namespace nasion
