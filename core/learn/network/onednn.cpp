#include "core/learn/network/onednn.h"

#include <oneapi/dnnl/dnnl.h>

#include <stdexcept>

// Declared here because <omp.h> belongs to one compiler, and clang-tidy cannot read GCC's.
extern "C" int omp_get_max_threads();
extern "C" void omp_set_num_threads(int count);

namespace nasion::net {

OneThread::OneThread() : m_before(omp_get_max_threads()) {
    omp_set_num_threads(1);
}

OneThread::~OneThread() {
    omp_set_num_threads(m_before);
}

void multiply(std::int64_t rows, std::int64_t columns, std::int64_t inner, const Factor& left,
              const Factor& right, float* product, std::int64_t productRowStride) {
    const OneThread oneThread;
    if (dnnl_sgemm(left.transposed ? 'T' : 'N', right.transposed ? 'T' : 'N', rows, columns, inner, 1,
                   left.values, left.rowStride, right.values, right.rowStride, 0, product,
                   productRowStride) != dnnl_success)
        throw std::runtime_error("oneDNN could not multiply two matrices");
}

} // namespace nasion::net
