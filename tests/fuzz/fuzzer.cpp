#include "tests/fuzz/fuzzer.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/parallel.h"

#include <QFile>
#include <QTemporaryDir>

#include <algorithm>
#include <cstdint>

namespace nasion::fuzz {

QString scratchPath(const QString& name) {
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString writeScratchFile(const QString& name, const QByteArray& bytes) {
    QFile file(scratchPath(name));
    promise(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size(),
            "there is room for the input");
    return file.fileName();
}

bool accepts(const std::function<void()>& step) {
    try {
        step();
        return true;
    } catch (const Error& problem) {
        promise(!problem.message().isEmpty(), "an error names its cause");
        return false;
    }
}

void promise(bool kept, const char* what) {
    if (!kept)
        qFatal("broken promise: %s", what);
}

} // namespace nasion::fuzz

extern "C" {

std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t room);

int LLVMFuzzerInitialize(int*, char***) {
    using namespace nasion;
    // The user's own reviews must stay as they are.
    qputenv("XDG_DATA_HOME", fuzz::scratchPath("data").toLocal8Bit());
    setThreadCount(1);
    if (const QString folder = qEnvironmentVariable("NASION_FUZZ_SEEDS"); !folder.isEmpty()) {
        int number = 0;
        for (const QByteArray& seed : fuzz::seeds()) {
            fuzz::promise(fuzz::accepts([&] { fuzz::exercise(seed); }), "every seed is a sound file");
            writeFileAtomically(folder + "/seed-" + QString::number(++number), seed);
        }
    }
    return 0;
}

std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t room, unsigned seed) {
    nasion::Random random(seed);
    if (size > 0 && random.chance(0.75)) {
        const QByteArray changed = nasion::fuzz::mutate(QByteArray(data, qsizetype(size)), random);
        if (!changed.isEmpty() && std::size_t(changed.size()) <= room)
            return std::size_t(std::copy(changed.begin(), changed.end(), data) - data);
    }
    return LLVMFuzzerMutate(data, size, room);
}

int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    nasion::fuzz::accepts([&] { nasion::fuzz::exercise(QByteArray(data, qsizetype(size))); });
    return 0;
}
}
