#pragma once

#include "ui/document/action_table.h"

#include <QAction>
#include <QHash>

class QActionGroup;
class QMenuBar;

namespace nasion {

/// The actions of actionTable(). Each view connects its own, by id.
class Actions : public QObject {
public:
    Actions();

    /// Its object name is its id. An unknown id is a programming error, and throws.
    QAction* operator[](const QString& id) const;

    template <typename Slot>
    void on(const QString& id, const QObject* context, Slot slot) const {
        connect((*this)[id], &QAction::triggered, context, std::move(slot));
    }

    void fillMenuBar(QMenuBar& bar) const;
    void attachToTraces(QWidget& traces) const;
    void enableScopes(bool recordingOpen, bool tracesShown) const;

private:
    QHash<QString, QAction*> m_actions;
    QHash<ActionScope, QActionGroup*> m_groups;
};

} // namespace nasion
