#include "ui/review/review_tools.h"

#include "core/base/tr.h"
#include "ui/review/annotation_exchange.h"
#include "ui/review/conclusion_dialog.h"
#include "ui/review/findings/findings_panel.h"
#include "ui/review/marks/mark_commands.h"
#include "ui/review/marks/marks_overlay.h"
#include "ui/review/marks/marks_panel.h"
#include "ui/review/save_status.h"
#include "ui/trends/overview_strip.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace nasion {
namespace {

QWidget* createReviewBar(Workspace& workspace) {
    auto* report = new QToolButton;
    report->setText(Tr::tr("Report…"));
    report->setToolTip(workspace.actions["file.impression"]->toolTip());
    report->setAutoRaise(true);
    QObject::connect(report, &QToolButton::clicked, workspace.actions["file.impression"], &QAction::trigger);
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins({});
    layout->addWidget(report);
    layout->addWidget(new SaveStatus(workspace.review));
    return bar;
}

} // namespace

ReviewWidgets installReviewTools(Workspace& workspace, TraceView& traces, OverviewStrip& overview,
                                 const std::function<void(QWidget* panel)>& showPanel) {
    auto* vocabulary = new LabelVocabulary(workspace, traces);
    auto* marks = new MarkList(workspace, &traces);
    auto* overlay = new MarksOverlay(workspace, *marks, traces);
    auto* commands = new MarkCommands(workspace, *marks, *vocabulary, traces);
    auto* marksPanel = new MarksPanel(workspace, *marks, *vocabulary);
    new AnnotationExchange(workspace, traces);
    new ConclusionDialog(workspace, traces);

    const auto openMark = [showPanel, marksPanel] {
        showPanel(marksPanel);
        marksPanel->focusComment();
    };
    QObject::connect(overlay, &MarksOverlay::menuRequested, commands, &MarkCommands::showMenu);
    QObject::connect(overlay, &MarksOverlay::opened, marksPanel, openMark);
    QObject::connect(commands, &MarkCommands::commentRequested, marksPanel, openMark);
    overview.addLane(Tr::tr("Marks"), [overlay](QPainter& painter, const TimeAxis& lane, const Theme&) {
        overlay->paintOverview(painter, lane);
    });
    QObject::connect(marks, &MarkList::changed, &overview, &OverviewStrip::redraw);
    return {new FindingsPanel(workspace, *vocabulary), marksPanel, createReviewBar(workspace)};
}

} // namespace nasion
