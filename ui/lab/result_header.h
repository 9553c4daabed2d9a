#pragma once

#include "core/study/study.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace nasion {

/// Above a result: its headline, how it was measured, its caveats, and what can be done with it.
class ResultHeader : public QWidget {
public:
    explicit ResultHeader(QWidget* parent = nullptr);

    void setResult(const QString& headline, const Study& study, const QString& validation);
    /// With the first few of the study's notes; a button shows the rest.
    void setTexts(const QString& headline, const QString& method, const Study& study, int shownNoteLimit);
    QPushButton* addButton(const QString& text, const char* name, bool primary = false);

private:
    void showDetails();

    QLabel* m_headline;
    QLabel* m_method;
    QLabel* m_caveat;
    QPushButton* m_more;
    QBoxLayout* m_top;
    QString m_details;
};

} // namespace nasion
