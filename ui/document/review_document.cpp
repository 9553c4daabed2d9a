#include "ui/document/review_document.h"

#include "core/base/tr.h"
#include "core/review/reviewed_recording.h"
#include "core/review/vocabulary.h"

#include <QTimer>

namespace nasion {

class ReviewDocument::EditCommand : public QUndoCommand {
public:
    EditCommand(ReviewDocument& review, const QString& stepName, ReviewEdit edit)
        : QUndoCommand(stepName), m_review(review), m_edit(std::move(edit)) {}

    void redo() override { m_review.apply(m_edit); }
    void undo() override { m_review.apply(m_edit.inverted()); }

    /// Typing an impression is one step, however many keys it takes.
    int id() const override { return m_edit.impressions.empty() ? -1 : 1; }
    bool mergeWith(const QUndoCommand* next) override {
        const ItemChange<Impression>& change =
            static_cast<const EditCommand*>(next)->m_edit.impressions.front();
        // Emptying the text stays a step of its own, so that it can be undone.
        if (!change.before || !change.after || change.before != m_edit.impressions.front().after)
            return false;
        m_edit.impressions.front().after = change.after;
        return true;
    }

private:
    ReviewDocument& m_review;
    ReviewEdit m_edit;
};

ReviewDocument::ReviewDocument(Document& document) : m_document(document) {
    connect(&document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change == RecordingChange::Opened)
            open();
        else if (change == RecordingChange::Closing)
            emit aboutToFlush();
        else if (change == RecordingChange::Closed)
            close();
    });
    // The first to hear of new findings, so that views find their decisions matched.
    connect(&document.findings(), &FindingList::changed, this, [this] {
        matchDecisions();
        emit decisionsChanged();
    });
    document.findings().setLookProvider([this](const FindingRef& finding) {
        const Decision* decision = decisionOf(*finding);
        if (!decision)
            return FindingLook();
        if (decision->verdict == Verdict::Rejected)
            return FindingLook{Tr::tr("rejected"), true};
        return FindingLook{decision->label.isEmpty() ? "✓" : "→ " + termFor(decision->label).name + " ✓"};
    });
}

ReviewDocument::~ReviewDocument() {
    blockSignals(true);
    if (m_saver)
        m_saver->disconnect(this);
    flush();
}

const Review& ReviewDocument::content() const {
    static const Review nothing;
    return m_saver ? m_saver->review() : nothing;
}

void ReviewDocument::open() {
    const Recording& recording = *m_document.recording();
    const auto stranded =
        std::ranges::find_if(m_stranded, [&](const auto& saver) { return saver->belongsTo(recording); });
    if (stranded == m_stranded.end()) {
        m_saver = std::make_unique<ReviewSaver>(recording);
    } else {
        m_saver = std::move(*stranded);
        m_stranded.erase(stranded);
    }
    connect(m_saver.get(), &ReviewSaver::merged, this, &ReviewDocument::announceAll);
    connect(m_saver.get(), &ReviewSaver::stateChanged, this, &ReviewDocument::reportSaveState);
    m_lastNotice.clear();
    announceAll();
    // The window clears its notices as a recording opens.
    QTimer::singleShot(0, this, &ReviewDocument::reportSaveState);
}

void ReviewDocument::close() {
    m_undoStack.clear();
    std::unique_ptr<ReviewSaver> closed = std::move(m_saver);
    if (!closed)
        return;
    closed->disconnect(this);
    announceAll();
    if (!closed->flush())
        m_stranded.push_back(std::move(closed));
    emit saveStateChanged();
}

void ReviewDocument::push(const QString& stepName, ReviewEdit edit) {
    if (m_saver && !edit.empty())
        m_undoStack.push(new EditCommand(*this, stepName, std::move(edit)));
}

void ReviewDocument::apply(const ReviewEdit& edit) {
    m_saver->apply(edit);
    if (!edit.marks.empty())
        emit marksChanged();
    if (!edit.decisions.empty())
        announceDecisions();
    if (!edit.overrides.empty())
        m_document.setChannelOverrides(content().overrides);
    if (!edit.marks.empty() || !edit.decisions.empty() || !edit.ages.empty())
        announceStated();
    emit conclusionChanged();
    emit saveStateChanged();
}

void ReviewDocument::announceAll() {
    matchDecisions();
    emit marksChanged();
    announceDecisions();
    m_document.setChannelOverrides(content().overrides);
    announceStated();
    emit conclusionChanged();
}

void ReviewDocument::rereadLabels() {
    m_document.rereadAnnotations();
    announceAll();
}

void ReviewDocument::announceStated() {
    m_document.setStated(statementsIn(content()), ageIn(content()));
}

void ReviewDocument::announceDecisions() {
    matchDecisions();
    m_document.findings().setDecisions(content().decisions);
    emit decisionsChanged();
    emit m_document.findings().looksChanged();
}

void ReviewDocument::matchDecisions() {
    std::vector<const AnalysisResult*> results;
    for (const SharedResult& result : m_document.findings().results())
        results.push_back(result.get());
    m_index = DecisionIndex(content().decisions, results);
}

SaveState ReviewDocument::saveState() const {
    if (std::ranges::any_of(m_stranded, [](const auto& saver) { return saver->state() != SaveState::Saved; }))
        return SaveState::Failed;
    return m_saver ? m_saver->state() : SaveState::Saved;
}

bool ReviewDocument::flush() {
    emit aboutToFlush();
    std::erase_if(m_stranded, [](const auto& saver) { return saver->flush(); });
    return (!m_saver || m_saver->flush()) && m_stranded.empty();
}

void ReviewDocument::reportSaveState() {
    emit saveStateChanged();
    if (!m_saver)
        return;
    const QString problem = m_saver->problem();
    QString notice;
    if (m_saver->state() == SaveState::Failed)
        notice =
            Tr::tr("Your work is not saved: %1. It is kept while Nasion stays open, and saved as soon as "
                   "that is possible.")
                .arg(problem);
    else if (!problem.isEmpty())
        notice =
            Tr::tr("%1. That file is left untouched, and your work is saved apart from it.").arg(problem);
    else if (!m_saver->whyElsewhere().isEmpty())
        notice = Tr::tr("%1. Your work is saved as %2.").arg(m_saver->whyElsewhere(), m_saver->path());
    if (std::exchange(m_lastNotice, notice) == notice)
        return;
    // An empty problem takes the one that is solved off the screen.
    emit noticeRaised(problem.isEmpty() ? QString() : notice, true);
    if (problem.isEmpty())
        emit noticeRaised(notice.isEmpty() ? Tr::tr("Your work is saved.") : notice, false);
}

} // namespace nasion
