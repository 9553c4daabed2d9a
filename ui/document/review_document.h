#pragma once

#include "core/analysis/decisions.h"
#include "ui/document/document.h"
#include "ui/document/review_saver.h"

#include <QUndoStack>

namespace nasion {

/// What people add to the open recording. Every edit is one step of the undo stack, and is saved at once.
/// With no recording open, the review is empty and edits do nothing.
class ReviewDocument : public QObject {
    Q_OBJECT

public:
    explicit ReviewDocument(Document& document);
    ~ReviewDocument() override;

    /// Pointers into it are void after the signal for that part.
    const Review& content() const;
    QUndoStack& undoStack() { return m_undoStack; }

    /// The reviewer's name, from the settings, or else the account's.
    QString author() const;
    void setAuthor(const QString& name);

    /// Returns the new mark's id.
    QString addMark(const Event& event);
    /// `stepName` is what Undo will call it: "move the mark".
    void changeMarks(const QStringList& ids, const QString& stepName,
                     const std::function<void(Mark&)>& change);
    void removeMarks(const QStringList& ids);
    /// Returns how many were new.
    int importEvents(const std::vector<Event>& events);

    /// For a finding of the document's results; null while it is unreviewed.
    const Decision* decisionOf(const Finding& finding) const { return m_index.of(finding); }
    const DecisionIndex& decisionIndex() const { return m_index; }
    /// Any number of findings in one step. A `label` relabels them; with no verdict they are unreviewed
    /// again.
    void decide(std::span<const FindingRef> findings, std::optional<Verdict> verdict,
                const QString& label = {});
    void removeDecision(const Decision& decision);

    /// An override that overrides nothing when the channel has none.
    ChannelOverride overrideOf(int channel) const;
    /// Each replaces its channel's override. The document gets them from here.
    void setOverrides(const std::vector<ChannelOverride>& overrides);

    /// With none, the header's age holds again.
    void setAge(std::optional<double> years);
    /// Call after the user has changed what a label means.
    void rereadLabels();

    /// The author's own.
    QString impression() const;
    void setImpression(const QString& text);
    void setComplete(bool complete);

    SaveState saveState() const;
    QString savedPath() const { return m_saver ? m_saver->path() : QString(); }
    /// Waits for the disk. False while any work, also on a recording that was closed, cannot be saved.
    bool flush();

signals:
    void marksChanged();
    /// Also after new results, to which the decisions have been matched.
    void decisionsChanged();
    /// The impressions, the status or the author.
    void conclusionChanged();
    void saveStateChanged();
    /// The last chance for a half-typed field to become an edit.
    void aboutToFlush();
    void noticeRaised(const QString& text, bool isProblem);

private:
    class EditCommand;

    void open();
    void close();
    void push(const QString& stepName, ReviewEdit edit);
    void apply(const ReviewEdit& edit);
    void announceAll();
    void announceDecisions();
    void announceStated();
    void matchDecisions();
    void reportSaveState();

    Document& m_document;
    std::unique_ptr<ReviewSaver> m_saver;
    /// Of closed recordings; they go on trying to save.
    std::vector<std::unique_ptr<ReviewSaver>> m_stranded;
    QUndoStack m_undoStack;
    DecisionIndex m_index;
    QString m_lastNotice;
};

} // namespace nasion
