#pragma once

#include <QStringList>

#include <vector>

namespace nasion {

enum class ActionScope {
    Always,
    /// While a recording is open.
    Recording,
    /// While its traces are shown.
    Review,
    /// The same, but the keys work only while the traces have the focus, since lists need them too.
    Traces,
};

struct ActionEntry {
    /// Empty for a separator.
    QString id = {};
    QString text = {};
    /// In QKeySequence's portable spelling.
    QStringList keys = {};
    ActionScope scope = ActionScope::Always;
    bool checkable = false;
};

struct MenuEntry {
    QString title;
    std::vector<ActionEntry> actions;
};

/// Every command of the window. The menus, the shortcuts and the help page are all made from it.
std::vector<MenuEntry> actionTable();

} // namespace nasion
