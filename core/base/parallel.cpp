#include "core/base/parallel.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace nasion {
namespace {

std::atomic<int> chosenThreadCount = 0;
thread_local bool insideParallelFor = false;

} // namespace

int threadCount() {
    if (chosenThreadCount > 0)
        return chosenThreadCount;
    static const int fromEnvironment = qEnvironmentVariableIntValue("NASION_THREADS");
    return fromEnvironment > 0 ? fromEnvironment : QThread::idealThreadCount();
}

void setThreadCount(int count) {
    chosenThreadCount = count;
}

void parallelFor(int count, const std::function<void(int)>& body) {
    const int threads = insideParallelFor ? 1 : std::min(count, threadCount());
    if (threads <= 1) {
        for (int index = 0; index < count; ++index)
            body(index);
        return;
    }

    std::atomic<int> next = 0;
    std::mutex failureMutex;
    std::exception_ptr failure;
    int failedIndex = count;
    const auto work = [&] {
        insideParallelFor = true;
        for (int index = next++; index < count; index = next++) {
            try {
                body(index);
            } catch (...) {
                next = count;
                const std::scoped_lock lock(failureMutex);
                if (index < failedIndex) {
                    failedIndex = index;
                    failure = std::current_exception();
                }
            }
        }
        insideParallelFor = false;
    };
    {
        std::vector<std::jthread> helpers;
        for (int thread = 1; thread < threads; ++thread)
            helpers.emplace_back(work);
        work();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace nasion
