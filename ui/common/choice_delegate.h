#pragma once

#include <QStyledItemDelegate>

namespace nasion {

/// Edits a cell by offering some texts, and takes any other that is typed.
class ChoiceDelegate : public QStyledItemDelegate {
public:
    ChoiceDelegate(QStringList choices, QObject* parent);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;

private:
    QStringList m_choices;
};

} // namespace nasion
