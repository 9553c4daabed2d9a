#pragma once

#include "core/review/review_store.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace nasion {

enum class SaveState { Saved, Saving, Failed };

/// One recording's review in memory, kept in step with the disk by a thread of its own. Edits show at once;
/// those that cannot be saved are kept and tried again, and other people's arrive within seconds.
class ReviewSaver : public QObject {
    Q_OBJECT

public:
    explicit ReviewSaver(const Recording& recording);
    ~ReviewSaver() override;

    const Review& review() const { return m_stored.review; }
    /// The file that holds the work; empty until there is one.
    const QString& path() const { return m_stored.path; }
    SaveState state() const;
    /// What the user must know: a failed save, or a review file that is left untouched.
    QString problem() const;
    const QString& whyElsewhere() const { return m_stored.whyElsewhere; }
    bool belongsTo(const Recording& recording) const;

    void apply(const ReviewEdit& edit);
    /// Waits until every edit is on disk, or has failed again. True when all is saved.
    bool flush();

signals:
    /// Someone else's edits have come in.
    void merged();
    void stateChanged();

private:
    struct Round;

    void startRound();
    void finishRound();

    QString m_recordingPath;
    QString m_fingerprint;
    /// The worker's alone, after the first load.
    ReviewStore m_store;
    StoredReview m_stored;
    std::vector<ReviewEdit> m_unsaved;
    std::shared_ptr<Round> m_round;
    QString m_failure;
    QTimer m_timer;
    QThreadPool m_worker;
};

} // namespace nasion
