#include "tests/support/paths.h"

#include <QDir>
#include <QFileInfo>

namespace nasion::test {

QString sourcePath(const QString& relative) {
    return QDir::cleanPath(NASION_SOURCE_DIR "/" + relative);
}

QString sharedPath(const QString& relative) {
    return qEnvironmentVariable("NASION_SHARED", sourcePath("../shared")) + "/" + relative;
}

QString corpusPath(const QString& relative) {
    return sharedPath("corpus/" + relative);
}

bool hasCorpus() {
    return QFileInfo::exists(corpusPath("formats"));
}

} // namespace nasion::test
