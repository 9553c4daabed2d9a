#pragma once

#include "ui/document/workspace.h"

#include <QTreeView>

namespace nasion {

/// Some of the recording's findings. A click or Enter goes to one in the traces.
class SpikeEventList : public QTreeView {
public:
    explicit SpikeEventList(Workspace& workspace);

    void setEvents(std::vector<FindingRef> events);

    /// Called for the row that the keyboard or the mouse has reached.
    std::function<void(const FindingRef&)> onPicked;

private:
    class Rows;

    Rows* m_rows;
};

} // namespace nasion
