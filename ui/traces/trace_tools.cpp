#include "ui/traces/trace_tools.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "ui/common/preferences.h"
#include "ui/traces/trace_steps.h"
#include "ui/traces/trace_view.h"

#include <QFileDialog>
#include <QPrintDialog>
#include <QPrinter>
#include <QToolButton>

namespace nasion {

TraceTools::TraceTools(Workspace& workspace, TraceView& traces)
    : QObject(&traces), m_workspace(workspace), m_traces(traces),
      m_measure(*workspace.actions["traces.measure"]), m_fitButton(new QToolButton(&traces)) {
    const Actions& actions = workspace.actions;
    traces.addOverlay(&m_measure);
    connect(actions["traces.measure"], &QAction::toggled, this, [this](bool measuring) {
        m_measure.clear();
        m_traces.setCursor(measuring ? Qt::CrossCursor : Qt::ArrowCursor);
        m_traces.update();
    });
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change != RecordingChange::Context)
            m_measure.clear();
    });
    actions.on("file.savePage", this, [this] { askToSavePage(); });
    actions.on("file.printPage", this, [this] { printPage(); });
    actions.on("traces.fit", this, [this] {
        TraceSettings settings = m_workspace.document.viewport().settings();
        settings.microvoltsPerMillimetre = fittingSensitivity();
        m_workspace.document.viewport().setSettings(settings);
    });

    m_fitButton->setFocusPolicy(Qt::NoFocus);
    m_fitButton->setCursor(Qt::ArrowCursor);
    m_fitButton->hide();
    connect(m_fitButton, &QToolButton::clicked, actions["traces.fit"], &QAction::trigger);
    connect(&traces, &TraceView::pageShown, this, &TraceTools::offerFit);
}

double TraceTools::fittingSensitivity() const {
    return sensitivityThatFits(m_traces.page(), m_traces.pageGeometry())
        .value_or(m_workspace.document.viewport().settings().microvoltsPerMillimetre);
}

void TraceTools::offerFit() {
    // The gain never changes by itself, because readers judge amplitude by eye.
    const double fitting = fittingSensitivity();
    m_fitButton->setText(Tr::tr("Traces overlap: show at %L1 µV/mm (F)").arg(fitting));
    m_fitButton->adjustSize();
    m_fitButton->move(m_traces.pageGeometry().area.topRight().toPoint() +
                      QPoint(-m_fitButton->width() - 6, 6));
    m_fitButton->setVisible(fitting > 3 * m_workspace.document.viewport().settings().microvoltsPerMillimetre);
}

PageSheet TraceTools::sheet() const {
    const Document& document = m_workspace.document;
    if (!document.recording() || m_traces.page().span.empty())
        throw Error(Tr::tr("There is no page to save or print."));
    return {*document.recording(), m_traces.page(), document.viewport().settings(),
            m_traces.printableOverlays()};
}

void TraceTools::savePage(const QString& path) {
    m_workspace.attempt([&] {
        sheet().save(path);
        m_workspace.tell(Tr::tr("The page was saved as %1.").arg(QDir::toNativeSeparators(path)));
    });
}

void TraceTools::askToSavePage() {
    const Document& document = m_workspace.document;
    const QString stem = QFileInfo(document.recording()->path).completeBaseName();
    const QString moment = document.timeText(m_traces.page().span.onsetSeconds).remove(':');
    QFileDialog dialog(&m_traces, Tr::tr("Save the page"),
                       (stem.isEmpty() || preferences().hideIdentity ? "page" : stem) + "_" + moment);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters({Tr::tr("PNG picture (*.png)"), Tr::tr("PDF document (*.pdf)")});
    dialog.setDefaultSuffix("png");
    connect(&dialog, &QFileDialog::filterSelected, this, [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.contains("*.pdf") ? "pdf" : "png");
    });
    if (dialog.exec() == QDialog::Accepted)
        savePage(dialog.selectedFiles().value(0));
}

void TraceTools::printPage() {
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageOrientation(QPageLayout::Landscape);
    if (QPrintDialog(&printer, &m_traces).exec() != QDialog::Accepted)
        return;
    m_workspace.attempt([&] { sheet().print(printer); });
}

} // namespace nasion
