#pragma once

#include <cstdint>

namespace nasion::net {

/// Keeps oneDNN on the calling thread while it lives. Its own threads would make sums depend on their
/// number, and would fight with parallelFor's.
class OneThread {
public:
    OneThread();
    ~OneThread();
    OneThread(const OneThread&) = delete;
    OneThread& operator=(const OneThread&) = delete;

private:
    int m_before;
};

/// A row-major matrix that is read as it is, or transposed.
struct Factor {
    const float* values = nullptr;
    std::int64_t rowStride = 0;
    bool transposed = false;
};

/// product (rows × columns) = left (rows × inner) · right (inner × columns), on this processor's widest
/// vectors.
void multiply(std::int64_t rows, std::int64_t columns, std::int64_t inner, const Factor& left,
              const Factor& right, float* product, std::int64_t productRowStride);

} // namespace nasion::net
