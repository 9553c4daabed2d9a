#pragma once

#include <QString>

namespace nasion::test {

/// A file of the repository.
QString sourcePath(const QString& relative);

/// A file of the reference material: ../shared beside the repository, or the folder in NASION_SHARED.
QString sharedPath(const QString& relative);
QString corpusPath(const QString& relative);
bool hasCorpus();

} // namespace nasion::test
