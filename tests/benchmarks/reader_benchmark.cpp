// Usage: reader_benchmark FILE. Prints JSON with the best of several runs of each piece of work, in seconds.

#include "core/base/allocator.h"
#include "core/base/matrix.h"
#include "core/base/parallel.h"
#include "core/recording/open_recording.h"
#include "core/signal/fir_filter.h"
#include "core/signal/welch.h"

#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <edflib.h>

#include <cstdio>
#include <numeric>

using namespace nasion;

namespace {

constexpr int pieceSeconds = 60;

double bestSeconds(const std::function<void()>& work) {
    double best = INFINITY;
    for (int run = 0; run < 5; ++run) {
        QElapsedTimer clock;
        clock.start();
        work();
        best = std::min(best, double(clock.nsecsElapsed()) / 1e9);
    }
    return best;
}

std::vector<int> allChannels(const Recording& recording) {
    std::vector<int> channels(recording.channels.size());
    std::iota(channels.begin(), channels.end(), 0);
    return channels;
}

/// Both decoders go through the file a minute at a time, on one thread, and sum each piece's first samples.
double decodeWithNasion(const QString& path) {
    const Recording recording = openRecordingHeader(path);
    const int count = pieceSeconds * recording.channels[0].samplesPerRecord;
    double sum = 0;
    for (int piece = 0; piece < recording.durationSeconds() / pieceSeconds; ++piece)
        sum += asMatrix(recording.read(allChannels(recording), recording.segments[0], qint64(piece) * count,
                                       count))
                   .col(0)
                   .sum();
    return sum;
}

double decodeWithEdflib(const char* path) {
    const auto header = std::make_unique<edf_hdr_struct>();
    if (edfopen_file_readonly(path, header.get(), EDFLIB_DO_NOT_READ_ANNOTATIONS) != 0)
        return NAN;
    std::vector<double> samples(std::size_t(pieceSeconds) * header->signalparam[0].smp_in_datarecord);
    double sum = 0;
    for (int piece = 0; piece < header->datarecords_in_file / pieceSeconds; ++piece) {
        for (int signal = 0; signal < header->edfsignals; ++signal) {
            edfread_physical_samples(header->handle, signal, int(samples.size()), samples.data());
            sum += samples[0];
        }
    }
    edfclose_file(header->handle);
    return sum;
}

/// Read, 1-30 Hz FIR, average reference and Welch; returns the mean alpha power, for the peer to check.
double alphaAfterPipeline(const QString& path) {
    constexpr int stretchSeconds = 120;
    const Recording recording = openRecording(path);
    const int rate = recording.channels[0].samplesPerRecord;
    const std::vector<float> taps = hammingBandPass(1, 30, rate);
    const int margin = int(taps.size()) / 2;
    std::vector<double> alpha(std::size_t(recording.durationSeconds() / stretchSeconds));
    parallelFor(int(alpha.size()), [&](int piece) {
        // One more second lets the last window start inside this stretch.
        const int count = (stretchSeconds + 1) * rate;
        SignalBlock block =
            recording.read(allChannels(recording), recording.segments[0],
                           qint64(piece) * stretchSeconds * rate - margin, count + 2 * margin);
        filterFir(block, taps);
        Eigen::RowVectorXf mean = Eigen::RowVectorXf::Zero(block.sampleCount);
        for (int row = 0; row < block.channelCount; ++row)
            mean += asMatrix(block).row(row) / float(block.channelCount);
        asMatrix(block).rowwise() -= mean;
        for (int row = 0; row < block.channelCount; ++row) {
            const Spectrum spectrum = welch(block.channel(row).subspan(margin, count), rate, 2 * rate);
            alpha[piece] += bandPower(spectrum.values, spectrum.binWidthHz, 8, 13) / block.channelCount;
        }
    });
    return std::accumulate(alpha.begin(), alpha.end(), 0.0) / double(alpha.size());
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 2)
        return 2;
    keepFreedMemory();
    const QString path = QString::fromLocal8Bit(argv[1]);
    double ours = 0, theirs = 0, alpha = 0;
    QJsonObject result{{"decode_s", bestSeconds([&] { ours = decodeWithNasion(path); })},
                       {"edflib_s", bestSeconds([&] { theirs = decodeWithEdflib(argv[1]); })},
                       {"pipeline_s", bestSeconds([&] { alpha = alphaAfterPipeline(path); })}};
    result["alpha_uv2"] = alpha;
    std::puts(QJsonDocument(result).toJson().constData());
    return std::abs(ours - theirs) < 1 ? 0 : 1;
}
