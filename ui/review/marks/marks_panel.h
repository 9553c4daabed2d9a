#pragma once

#include "ui/review/label_vocabulary.h"
#include "ui/review/marks/marks_model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QTableView;

namespace nasion {

class MarkEditor;

/// The list of marks and of the file's annotations, with its search, and the selected mark's fields.
class MarksPanel : public QWidget {
public:
    MarksPanel(Workspace& workspace, MarkList& marks, LabelVocabulary& vocabulary);

    void focusComment();

private:
    QWidget* createHeader();
    void setUpTable();
    void listKinds();
    void applyFilter();
    void takeSelection();
    void followSelection();

    Workspace& m_workspace;
    MarkList& m_marks;
    MarksModel* m_model;
    QLineEdit* m_search;
    QComboBox* m_kinds;
    QLabel* m_count;
    QTableView* m_table;
    MarkEditor* m_editor;
    bool m_following = false;
};

} // namespace nasion
