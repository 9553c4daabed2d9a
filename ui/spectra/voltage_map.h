#pragma once

#include "ui/common/figures/figure_frame.h"
#include "ui/common/figures/scalp_maps.h"
#include "ui/document/workspace.h"

namespace nasion {

/// The scalp's voltage at the cursor, against the average and through the filters of the traces. It takes
/// room only while there is a cursor and the action "view.voltageMap" is on.
class VoltageMap : public QWidget {
public:
    explicit VoltageMap(Workspace& workspace);

    const ScalpMaps& figure() const { return *m_maps; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow();
    void showMessage(const QString& message);

    Workspace& m_workspace;
    ScalpMaps* m_maps = new ScalpMaps;
    FigureFrame* m_frame;
    Job m_job;
};

} // namespace nasion
