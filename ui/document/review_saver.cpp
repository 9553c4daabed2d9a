#include "ui/document/review_saver.h"

namespace nasion {

/// One visit to the disk: a save, or with no edits a look for other people's.
struct ReviewSaver::Round {
    std::vector<ReviewEdit> edits;
    std::optional<StoredReview> result;
    QString failure;
};

ReviewSaver::ReviewSaver(const Recording& recording)
    : m_recordingPath(recording.path), m_fingerprint(recording.fingerprint), m_store(recording),
      m_stored(m_store.load()) {
    m_worker.setMaxThreadCount(1);
    connect(&m_timer, &QTimer::timeout, this, &ReviewSaver::startRound);
    m_timer.start(2000);
}

ReviewSaver::~ReviewSaver() {
    m_worker.waitForDone();
}

SaveState ReviewSaver::state() const {
    if (m_unsaved.empty())
        return SaveState::Saved;
    return m_failure.isEmpty() ? SaveState::Saving : SaveState::Failed;
}

QString ReviewSaver::problem() const {
    return m_failure.isEmpty() ? m_stored.problems.join("; ") : m_failure;
}

bool ReviewSaver::belongsTo(const Recording& recording) const {
    return recording.path == m_recordingPath && recording.fingerprint == m_fingerprint;
}

void ReviewSaver::apply(const ReviewEdit& edit) {
    applyEdit(m_stored.review, edit);
    m_unsaved.push_back(edit);
    startRound();
}

bool ReviewSaver::flush() {
    for (bool tried = false; m_round || (!m_unsaved.empty() && !tried);) {
        tried = tried || !m_round;
        startRound();
        m_worker.waitForDone();
        finishRound();
    }
    return m_unsaved.empty();
}

void ReviewSaver::startRound() {
    if (m_round)
        return;
    m_round = std::make_shared<Round>();
    m_round->edits = m_unsaved;
    m_worker.start([this, round = m_round] {
        try {
            if (!round->edits.empty())
                round->result = m_store.save(round->edits);
            else if (m_store.changedOnDisk())
                round->result = m_store.load();
        } catch (const std::exception& problem) {
            round->failure = QString::fromUtf8(problem.what());
        }
        const auto finishUnlessFlushed = [this, round] {
            if (round == m_round)
                finishRound();
        };
        QMetaObject::invokeMethod(this, finishUnlessFlushed, Qt::QueuedConnection);
    });
}

void ReviewSaver::finishRound() {
    const std::shared_ptr<Round> round = std::exchange(m_round, nullptr);
    m_failure = round->failure;
    bool othersEdited = false;
    if (round->result) {
        StoredReview& stored = *round->result;
        m_unsaved.erase(m_unsaved.begin(), m_unsaved.begin() + std::ssize(round->edits));
        for (const ReviewEdit& edit : m_unsaved)
            applyEdit(stored.review, edit);
        othersEdited = stored.review != m_stored.review;
        // Views point into the review, so it stays where it is unless they are told.
        if (othersEdited)
            m_stored.review = std::move(stored.review);
        m_stored.path = stored.path;
        m_stored.problems = stored.problems;
        if (!round->edits.empty())
            m_stored.whyElsewhere = stored.whyElsewhere;
    }
    if (!m_unsaved.empty() && m_failure.isEmpty())
        startRound();
    if (othersEdited)
        emit merged();
    emit stateChanged();
}

} // namespace nasion
