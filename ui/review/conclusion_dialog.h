#pragma once

#include "ui/document/workspace.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace nasion {

struct ReportContent;

/// The reviewer's name, impression and sign-off, and the way to the report. It stays open beside the traces,
/// and what is typed is saved at once.
class ConclusionDialog : public QDialog {
public:
    ConclusionDialog(Workspace& workspace, QWidget& parent);

    void saveReport(const QString& path);

private:
    void refresh();
    void askForReport();
    void askToPrint();
    void makeReport(const std::function<void(const ReportContent&)>& output, const QString& outcome);

    Workspace& m_workspace;
    QLabel* m_tally;
    QLineEdit* m_name;
    QPlainTextEdit* m_impression;
    QLabel* m_others;
    QCheckBox* m_complete;
};

} // namespace nasion
