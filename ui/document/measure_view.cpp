#include "ui/document/measure_view.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "ui/common/empty_state.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>

namespace nasion {
namespace {

QWidget* figuresInLine(QBoxLayout::Direction direction,
                       std::initializer_list<std::pair<QWidget*, int>> parts) {
    auto* line = new QWidget;
    auto* layout = new QBoxLayout(direction, line);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    for (const auto& [part, share] : parts) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        layout->addWidget(part, share);
    }
    return line;
}

QString folderOfRecording(const Document& document) {
    return document.recording() ? QFileInfo(document.recording()->path).path() : QString();
}

} // namespace

MeasureView::MeasureView(Workspace& workspace, QString purpose)
    : m_workspace(workspace), m_purpose(std::move(purpose)), m_controls(new QHBoxLayout),
      m_progress(new QProgressBar), m_stack(new QStackedWidget), m_empty(new EmptyState),
      m_status(elidingLabel({}, "muted")) {
    QPushButton* open = m_empty->addButton(Tr::tr("Open a recording…"));
    connect(open, &QPushButton::clicked, workspace.actions["file.open"], &QAction::trigger);
    m_openButton = open;
    m_busyTimer.setSingleShot(true);
    m_busyTimer.setInterval(400);
    connect(&m_busyTimer, &QTimer::timeout, this, [this] {
        m_stack->setCurrentWidget(m_empty);
        m_status->clear();
    });
    m_progress->setFixedWidth(120);
    m_progress->hide();
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_status->setContentsMargins(10, 3, 10, 4);
    m_stack->addWidget(m_empty);
    m_stack->setContentsMargins(6, 0, 6, 0);

    auto* bar = new QFrame;
    bar->setProperty("role", "bar");
    auto* barLayout = new QHBoxLayout(bar);
    barLayout->setContentsMargins(8, 5, 10, 5);
    barLayout->addLayout(m_controls);
    barLayout->addStretch();
    barLayout->addWidget(m_progress);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addWidget(m_stack, 1);
    layout->addWidget(m_status);
}

void MeasureView::setUp(MeasureScope& scope, QWidget* content) {
    m_scope = &scope;
    m_stack->addWidget(content);
    QComboBox* box = addChoice("scope", Tr::tr("What is measured"),
                               {Tr::tr("Whole recording"), Tr::tr("Current page"), Tr::tr("Selection")});
    box->setCurrentIndex(scope.kind());
    connect(box, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_scope->setKind(MeasureScope::Kind(index)); });
}

QComboBox* MeasureView::addChoice(const QString& objectName, const QString& description,
                                  const QStringList& items) {
    auto* box = new QComboBox;
    box->setObjectName(objectName);
    box->setAccessibleName(description);
    box->setToolTip(description);
    box->addItems(items);
    addControl(box);
    return box;
}

QMenu* MeasureView::addMenu(const QString& title) {
    auto* button = new QPushButton(title);
    button->setMenu(new QMenu(button));
    addControl(button);
    return button->menu();
}

void MeasureView::addControl(QWidget* control) {
    m_controls->addWidget(control);
}

QString MeasureView::obstacle() const {
    return m_stack->currentWidget() == m_empty ? m_obstacle : QString();
}

bool MeasureView::showIfScopeIsEmpty() {
    if (!m_scope->span().empty())
        return false;
    if (!m_workspace.document.recording())
        showMessage(Tr::tr("No recording is open"), m_purpose);
    else if (!m_scope->recording())
        showMessage(Tr::tr("Reading the recording…"), {});
    else if (m_scope->kind() == MeasureScope::Selected)
        showMessage(
            Tr::tr("Nothing is selected"),
            Tr::tr("Drag across the traces in Review to select a span, or measure the whole recording."));
    else
        showMessage(Tr::tr("This file holds no signal"), {});
    return true;
}

void MeasureView::showMessage(const QString& title, const QString& explanation) {
    showBusy(title, explanation);
    m_stack->setCurrentWidget(m_empty);
    m_status->clear();
}

void MeasureView::showBusy(const QString& title, const QString& explanation) {
    m_obstacle = title + "\n" + explanation;
    m_statusText.clear();
    m_empty->setMessage(title, withoutHiddenPaths(explanation));
    m_openButton->setVisible(!m_workspace.document.recording());
    if (!m_busyTimer.isActive())
        m_busyTimer.start();
}

void MeasureView::showProblem(const QString& title, const QString& message) {
    showMessage(title, capitalised(message) + ".");
}

void MeasureView::showContent(const QStringList& facts, const QStringList& warnings) {
    m_busyTimer.stop();
    m_stack->setCurrentIndex(1);
    QStringList lines = facts + warnings.mid(0, 40);
    std::ranges::transform(lines, lines.begin(), withoutHiddenPaths);
    m_statusText = lines.mid(0, facts.size() + 20).join("  ·  ");
    m_status->setText(m_statusText);
    m_status->setToolTip(plainToolTip(lines.join('\n')));
}

void MeasureView::showProgress(std::optional<double> fraction) {
    m_progress->setVisible(fraction.has_value());
    m_progress->setValue(qRound(100 * fraction.value_or(0)));
}

QStringList MeasureView::askForRecordings(bool several) {
    QFileDialog dialog(this, several ? Tr::tr("Choose recordings") : Tr::tr("Choose a recording"),
                       folderOfRecording(m_workspace.document),
                       Tr::tr("EEG recordings (*.edf *.EDF *.bdf *.BDF *.rec *.REC);;All files (*)"));
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles() : QStringList();
}

QString MeasureView::askForDataset(bool folder) {
    const QString start = folderOfRecording(m_workspace.document);
    return folder ? QFileDialog::getExistingDirectory(this, Tr::tr("Choose a data set"), start)
                  : QFileDialog::getOpenFileName(this, Tr::tr("Choose a data set"), start,
                                                 Tr::tr("Manifests (*.tsv *.csv *.txt)"));
}

QWidget* figureRow(std::initializer_list<std::pair<QWidget*, int>> parts) {
    return figuresInLine(QBoxLayout::LeftToRight, parts);
}

QWidget* figureColumn(std::initializer_list<std::pair<QWidget*, int>> parts) {
    return figuresInLine(QBoxLayout::TopToBottom, parts);
}

void fillTab(QWidget& page, QWidget* figures) {
    auto* layout = new QVBoxLayout(&page);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(figures);
}

QStringList describeCoverage(double analysedSeconds, double leftOutSeconds, Faults leftOutFor) {
    QStringList facts{Tr::tr("%1 analysed").arg(formatDuration(analysedSeconds))};
    if (leftOutSeconds > 0.01)
        facts << Tr::tr("%1 left out as artefact").arg(formatDuration(leftOutSeconds)) +
                     (leftOutFor ? " (" + faultNames(leftOutFor) + ")" : QString());
    return facts;
}

} // namespace nasion
