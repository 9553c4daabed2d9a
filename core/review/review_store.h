#pragma once

#include "core/recording/recording.h"
#include "core/review/review_edit.h"
#include "core/review/review_file.h"

namespace nasion {

struct StoredReview {
    Review review;
    /// The file that holds the newest work; empty when there is none yet.
    QString path;
    /// A line for each review file that is damaged, newer or another recording's, and so is left untouched.
    QStringList problems;
    /// After a save that went to the user's data folder: why the place beside the recording would not do.
    QString whyElsewhere;
};

/// Keeps one recording's review on disk: beside it, or else in the user's data folder until that is
/// possible again. Any number of programs may do so at once. Use one store from one thread at a time.
class ReviewStore {
public:
    /// The recording's header is enough.
    explicit ReviewStore(const Recording& recording);

    /// Changes no file, and throws nothing.
    StoredReview load();
    /// Merges the edits into whatever is stored by now. When it returns they are on disk; when it throws,
    /// no file has changed.
    StoredReview save(std::span<const ReviewEdit> edits);

    /// Whether a file looks different since the last load or save.
    bool changedOnDisk() const { return diskSignature() != m_signature; }
    /// Usually reads one line.
    ReviewSummary summary();

private:
    struct Loaded;

    Loaded loadBoth();
    void refreshBeside();
    StoredReview saveBeside(std::span<const ReviewEdit> edits);
    StoredReview saveInDataFolder(std::span<const ReviewEdit> edits);
    QString findOwnPath() const;
    QString diskSignature() const;

    QString m_recordingPath;
    QString m_fingerprint;
    QString m_besidePath;
    QString m_ownPath;
    /// What the file beside the recording last held. It stands in when that file is lost or damaged.
    std::optional<Review> m_beside;
    QByteArray m_besideBytes;
    QString m_signature;
};

} // namespace nasion
