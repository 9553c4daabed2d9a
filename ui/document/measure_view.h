#pragma once

#include "core/recording/quality/faults.h"
#include "ui/document/measure_scope.h"
#include "ui/document/workspace.h"

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QMenu;
class QProgressBar;
class QStackedWidget;

namespace nasion {

class EmptyState;

/// What the Spectra and Microstates views share: a bar that starts with the choice of span, the figures or a
/// message in their place, and a line that says what was measured.
class MeasureView : public QWidget {
public:
    /// The message that stands in place of the figures; empty while they show.
    QString obstacle() const;
    QString status() const { return m_statusText; }

protected:
    /// `purpose` is told to someone who has no recording open.
    MeasureView(Workspace& workspace, QString purpose);

    /// Call once, before adding controls.
    void setUp(MeasureScope& scope, QWidget* content);
    QComboBox* addChoice(const QString& objectName, const QString& description, const QStringList& items);
    QMenu* addMenu(const QString& title);
    void addControl(QWidget* control);

    /// Says why, and returns true, when the scope holds no signal.
    bool showIfScopeIsEmpty();
    void showMessage(const QString& title, const QString& explanation);
    /// Figures that are on show stay a moment longer, so that quick work does not flicker.
    void showBusy(const QString& title, const QString& explanation);
    /// Takes an Error's message.
    void showProblem(const QString& title, const QString& message);
    void showContent(const QStringList& facts, const QStringList& warnings);
    /// None hides the bar.
    void showProgress(std::optional<double> fraction);

    /// Each is empty when the user declines.
    QStringList askForRecordings(bool several);
    QString askForDataset(bool folder);

    Workspace& m_workspace;

private:
    QString m_purpose;
    MeasureScope* m_scope = nullptr;
    QBoxLayout* m_controls;
    QProgressBar* m_progress;
    QStackedWidget* m_stack;
    EmptyState* m_empty;
    QWidget* m_openButton;
    QLabel* m_status;
    QString m_obstacle, m_statusText;
    QTimer m_busyTimer;
};

/// Figures side by side or one above another, each with its share of the room.
QWidget* figureRow(std::initializer_list<std::pair<QWidget*, int>> parts);
QWidget* figureColumn(std::initializer_list<std::pair<QWidget*, int>> parts);

/// Makes `figures` the whole of a tab's page.
void fillTab(QWidget& page, QWidget* figures);

/// "3 min 20 s analysed", and how much was left out.
QStringList describeCoverage(double analysedSeconds, double leftOutSeconds, Faults leftOutFor = {});

} // namespace nasion
