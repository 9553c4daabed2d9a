#pragma once

#include "ui/document/workspace.h"

#include <QDialog>

class QFormLayout;

namespace nasion {

struct Preferences;

/// Each choice applies at once.
class PreferencesDialog : public QDialog {
public:
    PreferencesDialog(Workspace& workspace, QWidget* parent);

private:
    void addAppearance();
    void addReading();
    void addAnalysis();
    void addChoice(const char* objectName, const QString& label, const QStringList& texts, int chosen,
                   const std::function<void(Preferences&, int index)>& apply);
    QWidget* checkBox(const QString& text, bool checked,
                      const std::function<void(Preferences&, bool)>& apply);

    Workspace& m_workspace;
    QFormLayout* m_form;
};

} // namespace nasion
