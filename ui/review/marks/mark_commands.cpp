#include "ui/review/marks/mark_commands.h"

#include "core/base/tr.h"
#include "core/recording/read_signals.h"

#include <QMenu>

namespace nasion {

TimeSpan tidyMarkSpan(const TimeSpan& span, const Recording& recording) {
    const auto milliseconds = [&](double seconds) {
        return std::round(std::clamp(seconds, 0.0, recording.durationSeconds()) * 1000);
    };
    const double onset = milliseconds(span.onsetSeconds);
    return {onset / 1000, (milliseconds(span.endSeconds()) - onset) / 1000};
}

MarkCommands::MarkCommands(Workspace& workspace, MarkList& marks, LabelVocabulary& vocabulary,
                           TraceView& traces)
    : QObject(&traces), m_workspace(workspace), m_marks(marks), m_vocabulary(vocabulary), m_traces(traces) {
    const Actions& actions = workspace.actions;
    for (int index = 0; index < LabelVocabulary::keyCount; ++index)
        actions.on(LabelVocabulary::actionId(index), this,
                   [this, index] { applyLabel(m_vocabulary.labels().value(index)); });
    actions.on("mark.choose", this, [this] {
        m_vocabulary.popUp(m_traces.mapToGlobal(QPoint(m_traces.width() - 200, 0)),
                           [this](const QString& label) { applyLabel(label); });
    });
    actions.on("mark.comment", this, [this] { emit commentRequested(); });
    actions.on("mark.delete", this, [this] { m_workspace.review.removeMarks(m_marks.editableIds()); });
    actions.on("mark.deselect", this, [this] {
        m_marks.select({});
        m_workspace.document.viewport().setSelection(std::nullopt);
        m_traces.setFocus();
    });
    const auto enable = [this] {
        const qsizetype count = m_marks.editableIds().size();
        m_workspace.actions["mark.comment"]->setEnabled(count == 1 && m_marks.current());
        m_workspace.actions["mark.delete"]->setEnabled(count > 0);
    };
    connect(&marks, &MarkList::selectionChanged, this, enable);
    enable();
    connectUndo();
}

void MarkCommands::connectUndo() {
    QUndoStack* stack = &m_workspace.review.undoStack();
    QAction* undo = m_workspace.actions["edit.undo"];
    QAction* redo = m_workspace.actions["edit.redo"];
    connect(undo, &QAction::triggered, stack, &QUndoStack::undo);
    connect(redo, &QAction::triggered, stack, &QUndoStack::redo);
    const auto name = [stack, undo, redo] {
        undo->setEnabled(stack->canUndo());
        redo->setEnabled(stack->canRedo());
        undo->setText(stack->canUndo() ? Tr::tr("Undo: %1").arg(stack->undoText()) : Tr::tr("Undo"));
        redo->setText(stack->canRedo() ? Tr::tr("Redo: %1").arg(stack->redoText()) : Tr::tr("Redo"));
    };
    connect(stack, &QUndoStack::indexChanged, this, name);
    name();
}

void MarkCommands::applyLabel(const QString& label) {
    const auto& recording = m_workspace.document.recording();
    if (!recording)
        return;
    Viewport& viewport = m_workspace.document.viewport();
    std::optional<Selection> place = viewport.selection();
    const Mark* current = m_marks.current();
    const QStringList selected = m_marks.editableIds();
    if (!place && !selected.isEmpty() && (!current || current->span.touches(viewport.page()))) {
        m_workspace.review.changeMarks(selected, Tr::tr("relabel"), [&](Mark& mark) { mark.label = label; });
        return;
    }
    if (const auto cursor = viewport.cursorSeconds(); !place && cursor)
        place = Selection{{*cursor, 0}};
    if (!place || !place->span.touches(viewport.page())) {
        m_workspace.tell(Tr::tr("First drag or click on the traces, to say where the mark goes."));
        return;
    }
    m_marks.select(
        {m_workspace.review.addMark({tidyMarkSpan(place->span, *recording), label, place->channels})});
    viewport.setSelection(std::nullopt);
}

void MarkCommands::addBadChannelActions(QMenu& menu, const Derivation& derivation) {
    const Recording& recording = *m_workspace.document.recording();
    for (const int index : channelsUsedBy({&derivation, 1})) {
        const Channel& channel = recording.channels[index];
        QAction* action = menu.addAction(Tr::tr("%1 is bad").arg(QString(channel.label).replace('&', "&&")));
        action->setCheckable(true);
        action->setChecked(channel.bad);
        connect(action, &QAction::triggered, this, [this, index](bool bad) {
            ChannelOverride change = m_workspace.review.overrideOf(index);
            change.bad = bad;
            m_workspace.review.setOverrides({change});
        });
    }
}

void MarkCommands::showMenu(const QPointF& position) {
    const PageGeometry& geometry = m_traces.pageGeometry();
    Viewport& viewport = m_workspace.document.viewport();
    auto* menu = new QMenu(&m_traces);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto choose = [this](const QString& label) { applyLabel(label); };
    if (m_marks.current() && !m_marks.editableIds().isEmpty()) {
        m_vocabulary.fillMenu(*menu->addMenu(Tr::tr("Relabel")), choose);
        menu->addActions({m_workspace.actions["mark.comment"], m_workspace.actions["mark.delete"]});
    } else if (position.x() >= geometry.area.left()) {
        if (!viewport.selection())
            viewport.setCursor(geometry.secondsAt(position.x()));
        m_vocabulary.fillMenu(
            *menu->addMenu(viewport.selection() ? Tr::tr("Mark the selection") : Tr::tr("Mark this instant")),
            choose);
    }
    if (const int row = geometry.rowAt(position.y()); row >= 0 && position.y() < geometry.area.bottom()) {
        const Derivation& derivation = m_traces.page().rows[row].derivation;
        addBadChannelActions(derivation.terms.size() > 2 ? *menu->addMenu(Tr::tr("Bad channels")) : *menu,
                             derivation);
    }
    if (menu->isEmpty())
        menu->deleteLater();
    else
        menu->popup(m_traces.mapToGlobal(position.toPoint()));
}

} // namespace nasion
