#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

#include <span>

class QBoxLayout;
class QComboBox;

namespace nasion {

/// The montage, the scales and the filters, with their actions.
class TraceControls : public QWidget {
public:
    /// After a choice the focus goes back to `traces`, so that the keys keep paging.
    TraceControls(Workspace& workspace, QWidget& traces);

private:
    using Field = double& (*)(TraceSettings&);

    QComboBox* addBox(const QString& objectName, const QString& description);
    void addChoice(const QString& objectName, const QString& description, const QString& pattern,
                   const QString& offText, std::span<const double> values, Field field);
    void connectActions(const Actions& actions);
    void listMontages(const QString& chosenId);
    void editMontage();
    void chooseMontage(int index);
    void showMontage();

    Workspace& m_workspace;
    Viewport& m_viewport;
    QWidget& m_traces;
    QBoxLayout* m_layout;
    QComboBox* m_montageBox;
    std::vector<Montage> m_montages;
};

} // namespace nasion
