#pragma once

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace nasion {

/// Stands where a view has nothing to show, and says why and what to do.
class EmptyState : public QWidget {
public:
    explicit EmptyState(const QString& title = {}, const QString& explanation = {},
                        QWidget* parent = nullptr);

    void setMessage(const QString& title, const QString& explanation);
    /// The first button is the primary one.
    QPushButton* addButton(const QString& text);

private:
    QLabel* m_title;
    QLabel* m_explanation;
    QBoxLayout* m_buttons;
};

} // namespace nasion
