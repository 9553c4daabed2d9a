#pragma once

#include "ui/review/label_vocabulary.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace nasion {

/// What the analyses suggest, and where a person decides on it.
class FindingsPanel : public QWidget {
public:
    FindingsPanel(Workspace& workspace, LabelVocabulary& vocabulary);

private:
    QWidget* createHeader();
    QWidget* createFilters();
    void refreshProgress();

    /// Null, after bringing it into view, when it was not on the page: nobody decides on what they cannot
    /// see.
    const FindingRef* findingInView();
    void decideCurrent(std::optional<Verdict> verdict, const QString& label = {});
    void goToUnreviewed();

    Workspace& m_workspace;
    QLabel* m_progressText;
    QProgressBar* m_progressBar;
};

} // namespace nasion
