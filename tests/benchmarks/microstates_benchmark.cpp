// Times clustering and backfitting. microstates_peer.py runs this beside the same work in NumPy.
#include "core/base/json.h"
#include "core/microstates/backfit.h"
#include "core/microstates/clustering.h"
#include "core/microstates/field_power.h"
#include "core/recording/open_recording.h"
#include "core/recording/read_signals.h"

#include <chrono>
#include <cstdio>
#include <ctime>

using namespace nasion;

namespace {

/// Prints the best wall and CPU seconds of five runs.
void printBestTimes(const std::function<void()>& work) {
    double wallSeconds = INFINITY;
    double cpuSeconds = INFINITY;
    for (int repeat = 0; repeat < 5; ++repeat) {
        const auto start = std::chrono::steady_clock::now();
        const std::clock_t cpuStart = std::clock();
        work();
        cpuSeconds = std::min(cpuSeconds, double(std::clock() - cpuStart) / CLOCKS_PER_SEC);
        wallSeconds = std::min(
            wallSeconds, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::printf("%.5f %.5f\n", wallSeconds, cpuSeconds);
}

} // namespace

/// Usage: microstates_benchmark EDF [JSON]. Takes 5 minutes at 250 Hz, mirrored if the file is shorter, and
/// saves the problem and our answers to JSON.
int main(int count, char** arguments) {
    if (count < 2)
        return 2;
    const Recording recording = openRecording(arguments[1]);
    const SignalBlock signal =
        readDerivations(recording, deriveAverageReference(recording, tenTwentyElectrodes()),
                        recording.segments.front(), {0, 300}, 250);
    const Matrix allPeaks = peakTopographies(asMatrix(signal));
    Random random(1);
    const Matrix peaks = sampleRows(allPeaks, 7000, random);

    Matrix maps;
    Segmentation segmentation;
    printBestTimes([&] { maps = clusterPeaks(peaks, {.k = 4, .starts = 100}); });
    printBestTimes(
        [&] { segmentation = backfit(asMatrix(signal), 250, maps, {.smoothingHalfWindowMs = 12}); });
    if (count > 2)
        writeJsonFile(arguments[2], {"microstates benchmark"},
                      {{"signal", packFloats(signal.values)},
                       {"peaks", packFloats({peaks.data(), std::size_t(peaks.size())})},
                       {"maps", packFloats({maps.data(), std::size_t(maps.size())})},
                       {"labels", toJsonArray(segmentation.labels)}});
}
