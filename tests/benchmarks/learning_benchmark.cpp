// Fits and scores classifiers beside scikit-learn, on the same data and one thread each.
// Run it from the repository's root, or give it the path of learning_peer.py.

#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/learn/classifier.h"

#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <ctime>

namespace {

using namespace nasion;

struct Workload {
    const char* name;
    int rows;
    int features;
};

/// Two overlapping classes: the first eight features tell them apart, through noise.
Examples overlappingClasses(int rows, int features) {
    Random random(1);
    Examples examples{Matrix(rows, features), {}};
    for (int row = 0; row < rows; ++row) {
        for (float& value : rowSpan(examples.features, row))
            value = float(random.normal());
        const float signal = examples.features.row(row).head(std::min(8, features)).sum();
        examples.labels.push_back(signal + random.normal() > 0 ? 1 : 0);
    }
    return examples;
}

template <typename Value>
void writeRaw(const QString& path, const Value* values, Eigen::Index count) {
    writeFileAtomically(path,
                        QByteArray(reinterpret_cast<const char*>(values), count * qsizetype(sizeof(Value))));
}

bool compare(const Workload& workload, const QString& peerScript) {
    const Examples all = overlappingClasses(2 * workload.rows, workload.features);
    const QTemporaryDir folder;
    writeRaw(folder.filePath("features"), all.features.data(), all.features.size());
    writeRaw(folder.filePath("labels"), all.labels.data(), all.count());
    QProcess peer;
    peer.start("/usr/bin/python3", {peerScript, folder.path()});
    if (!peer.waitForFinished(-1) || peer.exitCode() != 0) {
        std::fprintf(stderr, "the peer failed: %s\n", peer.readAllStandardError().constData());
        return false;
    }
    const QJsonDocument theirs = QJsonDocument::fromJson(peer.readAllStandardOutput());

    const Examples train = all.subset(indicesBelow(workload.rows));
    for (const char* kind : {"forest", "svm", "opf"}) {
        const std::clock_t start = std::clock();
        const auto decided =
            bestClasses(fitClassifier({kind}, train)->scores(all.features.bottomRows(workload.rows)));
        const double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
        double right = 0;
        for (int row = 0; row < workload.rows; ++row)
            right += decided[row] == all.labels[workload.rows + row] ? 1 : 0;
        const double peerSeconds = theirs[kind]["seconds"].toDouble();
        std::printf("%-14s %-7s %8.3f %8.3f %7.2f %9.3f %9.3f\n", workload.name, kind, seconds, peerSeconds,
                    peerSeconds / seconds, right / workload.rows, theirs[kind]["accuracy"].toDouble());
    }
    return true;
}

} // namespace

int main(int argc, char** argv) {
    setThreadCount(1);
    qputenv("OMP_NUM_THREADS", "1");
    qputenv("OPENBLAS_NUM_THREADS", "1");
    std::puts(
        "CPU seconds to fit and to score as many rows again. scikit-learn has no OPF: its peer is 1-NN.");
    std::printf("%-14s %-7s %8s %8s %7s %9s %9s\n", "rows x columns", "method", "Nasion", "sklearn", "faster",
                "accuracy", "sklearn's");
    for (const Workload& workload : {Workload{"2700 x 96", 2700, 96}, Workload{"8000 x 3", 8000, 3},
                                     Workload{"200 x 4000", 200, 4000}}) {
        if (!compare(workload, argc > 1 ? argv[1] : "tests/benchmarks/learning_peer.py"))
            return 1;
    }
    return 0;
}
