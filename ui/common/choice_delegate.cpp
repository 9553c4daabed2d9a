#include "ui/common/choice_delegate.h"

#include <QComboBox>

namespace nasion {

ChoiceDelegate::ChoiceDelegate(QStringList choices, QObject* parent)
    : QStyledItemDelegate(parent), m_choices(std::move(choices)) {
    m_choices.removeDuplicates();
}

QWidget* ChoiceDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem&,
                                      const QModelIndex&) const {
    auto* box = new QComboBox(parent);
    box->setEditable(true);
    box->setMinimumWidth(64);
    box->addItems(m_choices);
    return box;
}

} // namespace nasion
