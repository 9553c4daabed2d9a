#include "ui/document/actions.h"

#include <QActionGroup>
#include <QMenuBar>

namespace nasion {

Actions::Actions() {
    // A group disables its actions without forgetting which of them their own views had disabled.
    for (const auto scope :
         {ActionScope::Always, ActionScope::Recording, ActionScope::Review, ActionScope::Traces}) {
        m_groups[scope] = new QActionGroup(this);
        m_groups[scope]->setExclusive(false);
    }
    for (const MenuEntry& menu : actionTable()) {
        for (const ActionEntry& entry : menu.actions) {
            if (entry.id.isEmpty())
                continue;
            QAction* action = m_actions[entry.id] = m_groups[entry.scope]->addAction(entry.text);
            action->setObjectName(entry.id);
            action->setCheckable(entry.checkable);
            action->setShortcuts(QList<QKeySequence>(entry.keys.begin(), entry.keys.end()));
            if (!entry.keys.isEmpty())
                action->setToolTip(QString("%1 (%2)").arg(
                    action->toolTip(), action->shortcut().toString(QKeySequence::NativeText)));
        }
    }
}

QAction* Actions::operator[](const QString& id) const {
    if (QAction* action = m_actions.value(id))
        return action;
    throw std::logic_error("no such action: " + id.toStdString());
}

void Actions::fillMenuBar(QMenuBar& bar) const {
    for (const MenuEntry& entry : actionTable()) {
        QMenu* menu = bar.addMenu(entry.title);
        for (const ActionEntry& action : entry.actions) {
            if (action.id.isEmpty())
                menu->addSeparator();
            else
                menu->addAction((*this)[action.id]);
        }
    }
}

void Actions::attachToTraces(QWidget& traces) const {
    for (QAction* action : m_groups[ActionScope::Traces]->actions()) {
        action->setShortcutContext(Qt::WidgetShortcut);
        traces.addAction(action);
    }
}

void Actions::enableScopes(bool recordingOpen, bool tracesShown) const {
    m_groups[ActionScope::Recording]->setEnabled(recordingOpen);
    m_groups[ActionScope::Review]->setEnabled(tracesShown);
    m_groups[ActionScope::Traces]->setEnabled(tracesShown);
}

} // namespace nasion
