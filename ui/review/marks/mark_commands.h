#pragma once

#include "ui/review/label_vocabulary.h"
#include "ui/review/marks/mark_list.h"
#include "ui/traces/trace_view.h"

namespace nasion {

/// The keys and the traces' context menu for marks, bad channels, undo and redo.
class MarkCommands : public QObject {
    Q_OBJECT

public:
    MarkCommands(Workspace& workspace, MarkList& marks, LabelVocabulary& vocabulary, TraceView& traces);

    void showMenu(const QPointF& position);

signals:
    void commentRequested();

private:
    void connectUndo();
    /// Marks the selected stretch; or else relabels the selected marks; or else marks the cursor's instant.
    void applyLabel(const QString& label);
    void addBadChannelActions(QMenu& menu, const Derivation& derivation);

    Workspace& m_workspace;
    MarkList& m_marks;
    LabelVocabulary& m_vocabulary;
    TraceView& m_traces;
};

/// To the millisecond, and inside the recording.
TimeSpan tidyMarkSpan(const TimeSpan& span, const Recording& recording);

} // namespace nasion
