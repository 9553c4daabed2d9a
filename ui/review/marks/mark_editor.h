#pragma once

#include "ui/review/label_vocabulary.h"
#include "ui/review/marks/mark_list.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QLineEdit;

namespace nasion {

/// The selected mark's fields. Each takes effect when it is left, as one step that can be undone.
class MarkEditor : public QFrame {
public:
    MarkEditor(Workspace& workspace, MarkList& marks, LabelVocabulary& vocabulary);

    void focusComment();
    /// Takes what is typed in the field that has the focus.
    void commit();

private:
    void showMark();
    void listLabels();

    Workspace& m_workspace;
    MarkList& m_marks;
    LabelVocabulary& m_vocabulary;
    /// The mark that the fields show, which the selection may have left already.
    QString m_id;
    QWidget* m_form;
    QComboBox* m_label;
    QLineEdit* m_onset;
    QLineEdit* m_length;
    QLineEdit* m_channels;
    QLineEdit* m_comment;
    QLabel* m_about;
};

} // namespace nasion
