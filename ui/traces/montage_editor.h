#pragma once

#include "core/recording/derivation.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QLineEdit;
class QTableWidget;

namespace nasion {

/// Edits one montage. Beside each row it says whether the open recording can give it.
class MontageEditor : public QDialog {
    Q_OBJECT

public:
    /// What exec() gives when the user asks for the montage to be deleted.
    static constexpr int Deleted = 2;

    /// A standard montage is copied under a new id, never changed.
    MontageEditor(const Montage& start, std::shared_ptr<const Recording> recording,
                  QWidget* parent = nullptr);

    Montage montage() const;

private:
    struct Line {
        MontageRow row;
        bool startsChain = false;
    };

    QWidget* createRowButtons();
    std::vector<Line> lines() const;
    void showLines(const std::vector<Line>& lines, int current);
    void insertLine();
    void moveLine(int step);
    void check();

    QString m_id;
    std::shared_ptr<const Recording> m_recording;
    QLineEdit* m_name;
    QTableWidget* m_table;
    QLabel* m_problem;
    QDialogButtonBox* m_buttons;
};

} // namespace nasion
