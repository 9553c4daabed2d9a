#include "ui/common/empty_state.h"

#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace nasion {

EmptyState::EmptyState(const QString& title, const QString& explanation, QWidget* parent)
    : QWidget(parent), m_title(paragraphLabel(title, "title")),
      m_explanation(paragraphLabel(explanation, "muted")), m_buttons(new QHBoxLayout) {
    m_buttons->setAlignment(Qt::AlignCenter);
    auto* middle = new QWidget;
    middle->setMaximumWidth(520);
    auto* column = new QVBoxLayout(middle);
    column->setContentsMargins({});
    column->setSpacing(10);
    column->addStretch(2);
    for (QLabel* label : {m_title, m_explanation}) {
        label->setAlignment(Qt::AlignCenter);
        column->addWidget(label);
    }
    column->addLayout(m_buttons);
    column->addStretch(3);

    auto* layout = new QHBoxLayout(this);
    layout->addStretch(1);
    layout->addWidget(middle, 100);
    layout->addStretch(1);
}

void EmptyState::setMessage(const QString& title, const QString& explanation) {
    m_title->setText(title);
    m_explanation->setText(explanation);
}

QPushButton* EmptyState::addButton(const QString& text) {
    auto* button = new QPushButton(text);
    if (m_buttons->count() == 0)
        button->setProperty("role", "primary");
    m_buttons->addWidget(button);
    return button;
}

} // namespace nasion
