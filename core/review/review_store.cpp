#include "core/review/review_store.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/review/reviewed_index.h"

#include <QCryptographicHash>
#include <QDeadlineTimer>
#include <QDir>
#include <QLockFile>
#include <QThread>

namespace nasion {
namespace {

/// Keeps other programs from saving between our reading and our writing.
class ReviewLock {
public:
    explicit ReviewLock(const QString& path) : m_file(path + ".lock") {
        // Only a lock whose holder has died goes stale; QLockFile never takes a living one's.
        m_file.setStaleLockTime(10'000);
        const QDeadlineTimer deadline(60'000);
        while (!m_file.tryLock(0)) {
            if (m_file.error() != QLockFile::LockFailedError)
                throw Error(path, Tr::tr("cannot be written (its folder is read-only, full or gone)"));
            if (deadline.hasExpired())
                throw Error(path, Tr::tr("another program keeps it locked"));
            QThread::msleep(10);
        }
    }

private:
    QLockFile m_file;
};

/// Whoever may write in the folder may add to the review, whatever our own umask says.
void shareAsItsFolder(const QString& path) {
    const QFile::Permissions folder = QFileInfo(QFileInfo(path).absolutePath()).permissions();
    QFile::Permissions wanted = QFile::permissions(path);
    if (folder.testFlag(QFile::WriteGroup))
        wanted |= QFile::ReadGroup | QFile::WriteGroup;
    if (folder.testFlag(QFile::WriteOther) && wanted.testFlag(QFile::ReadOther))
        wanted |= QFile::WriteOther;
    QFile::setPermissions(path, wanted);
}

QByteArray boundedReviewBytes(const QString& path, const ReviewFile& file) {
    QByteArray bytes = reviewFileBytes(file);
    if (bytes.size() > reviewFileLimitBytes)
        throw Error(path, Tr::tr("would be larger than the limit of %1 MB").arg(reviewFileLimitBytes >> 20));
    return bytes;
}

} // namespace

struct ReviewStore::Loaded {
    StoredReview stored;
    QString besideProblem, ownProblem;
    /// What the work in the data folder is a change of.
    Review base;
};

ReviewStore::ReviewStore(const Recording& recording) : m_fingerprint(recording.fingerprint) {
    if (!recording.path.isEmpty()) {
        m_recordingPath = QFileInfo(recording.path).absoluteFilePath();
        m_besidePath = m_recordingPath + reviewFileSuffix;
    }
    m_ownPath = findOwnPath();
}

QString ReviewStore::findOwnPath() const {
    const QDir folder(userDataFolder("reviews"));
    const QByteArray place = QCryptographicHash::hash(m_recordingPath.toUtf8(), QCryptographicHash::Md5);
    QString usual = folder.filePath(m_fingerprint + '-' + place.first(4).toHex() + reviewFileSuffix);
    if (QFile::exists(usual) || m_recordingPath.isEmpty())
        return usual;
    // A disc or a share may come back under another path; a second copy has its own review.
    for (const QFileInfo& other : folder.entryInfoList({m_fingerprint + "-*" + reviewFileSuffix})) {
        try {
            const QFileInfo origin(readReviewFile(other.filePath()).recording);
            if (origin.fileName() == QFileInfo(m_recordingPath).fileName() &&
                (!origin.exists() || origin == QFileInfo(m_recordingPath)))
                return other.filePath();
        } catch (const Error&) {
            continue;
        }
    }
    return usual;
}

QString ReviewStore::diskSignature() const {
    QString signature;
    for (const QString& path : {m_besidePath, m_ownPath}) {
        if (const QFileInfo file(path); file.exists())
            signature += QString("%1 %2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
        signature += ';';
    }
    return signature;
}

void ReviewStore::refreshBeside() {
    const QByteArray bytes = readFile(m_besidePath, reviewFileLimitBytes);
    if (m_beside && bytes == m_besideBytes)
        return;
    ReviewFile file = readReviewFile(m_besidePath);
    if (file.fingerprint != m_fingerprint)
        throw Error(m_besidePath,
                    Tr::tr("belongs to another recording, or this one has changed since; rename "
                           "it, and import it if its marks are wanted"));
    m_beside = std::move(file.review);
    m_besideBytes = bytes;
}

ReviewStore::Loaded ReviewStore::loadBoth() {
    m_signature = diskSignature();
    Loaded loaded;
    try {
        if (QFile::exists(m_besidePath)) {
            refreshBeside();
            loaded.stored.path = m_besidePath;
        }
    } catch (const Error& problem) {
        loaded.besideProblem = problem.message();
    }
    loaded.stored.review = m_beside.value_or(Review());
    loaded.base = loaded.stored.review;
    try {
        if (QFile::exists(m_ownPath)) {
            ReviewFile own = readReviewFile(m_ownPath);
            if (m_beside) {
                applyEdit(loaded.stored.review, editBetween(own.base.value_or(Review()), own.review));
            } else {
                loaded.stored.review = std::move(own.review);
                loaded.base = own.base.value_or(Review());
            }
            loaded.stored.path = m_ownPath;
        }
    } catch (const Error& problem) {
        loaded.ownProblem = problem.message();
    }
    loaded.stored.problems = {loaded.besideProblem, loaded.ownProblem};
    loaded.stored.problems.removeAll(QString());
    return loaded;
}

StoredReview ReviewStore::load() {
    return loadBoth().stored;
}

StoredReview ReviewStore::save(std::span<const ReviewEdit> edits) {
    rememberReviewed(m_recordingPath);
    if (m_besidePath.isEmpty())
        return saveInDataFolder(edits);
    QString whyElsewhere;
    try {
        return saveBeside(edits);
    } catch (const Error& problem) {
        whyElsewhere = problem.message();
    }
    try {
        StoredReview stored = saveInDataFolder(edits);
        stored.whyElsewhere = whyElsewhere;
        return stored;
    } catch (const Error& problem) {
        throw Error(whyElsewhere + "; " + problem.message());
    }
}

StoredReview ReviewStore::saveBeside(std::span<const ReviewEdit> edits) {
    const ReviewLock lock(m_besidePath);
    std::optional<ReviewLock> ownLock;
    if (QFile::exists(m_ownPath))
        ownLock.emplace(m_ownPath);
    Loaded loaded = loadBoth();
    if (!loaded.besideProblem.isEmpty())
        throw Error(loaded.besideProblem);
    StoredReview& stored = loaded.stored;
    for (const ReviewEdit& edit : edits)
        applyEdit(stored.review, edit);

    ReviewFile file{m_fingerprint, QFileInfo(m_recordingPath).fileName(), stored.review};
    const QByteArray bytes = boundedReviewBytes(m_besidePath, file);
    const bool isNew = !QFile::exists(m_besidePath);
    writeFileAtomically(m_besidePath, bytes);
    if (isNew)
        shareAsItsFolder(m_besidePath);
    m_beside = std::move(file.review);
    m_besideBytes = bytes;
    // Should the program die before this, the same changes are merged again, which does nothing.
    if (ownLock && stored.path == m_ownPath)
        QFile::remove(m_ownPath);
    stored.path = m_besidePath;
    m_signature = diskSignature();
    return std::move(stored);
}

StoredReview ReviewStore::saveInDataFolder(std::span<const ReviewEdit> edits) {
    makeFolder(QFileInfo(m_ownPath).path());
    const ReviewLock lock(m_ownPath);
    Loaded loaded = loadBoth();
    if (!loaded.ownProblem.isEmpty())
        throw Error(loaded.ownProblem);
    StoredReview& stored = loaded.stored;
    for (const ReviewEdit& edit : edits)
        applyEdit(stored.review, edit);
    writeFileAtomically(m_ownPath, boundedReviewBytes(m_ownPath, {m_fingerprint, m_recordingPath,
                                                                  stored.review, std::move(loaded.base)}));
    stored.path = m_ownPath;
    return std::move(stored);
}

ReviewSummary ReviewStore::summary() {
    if (!QFile::exists(m_ownPath)) {
        if (auto peeked = peekReviewSummary(m_besidePath, m_fingerprint))
            return std::move(*peeked);
    }
    const StoredReview stored = load();
    ReviewSummary summary = summaryOf(stored.review);
    summary.problem = stored.problems.join("; ");
    return summary;
}

} // namespace nasion
