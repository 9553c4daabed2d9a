#pragma once

#include <functional>

namespace nasion {

/// How many threads parallel work uses: all cores, unless set here or by NASION_THREADS.
int threadCount();
/// 0 restores the default.
void setThreadCount(int count);

/// Runs body(0) to body(count - 1) on all threads, and rethrows the exception of the lowest index.
/// A call from inside another one runs on its caller's thread alone.
void parallelFor(int count, const std::function<void(int index)>& body);

} // namespace nasion
