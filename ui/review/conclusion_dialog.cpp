#include "ui/review/conclusion_dialog.h"

#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"
#include "ui/report/write_report.h"
#include "ui/review/annotation_exchange.h"
#include "ui/review/save_status.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QScopeGuard>

namespace nasion {

ConclusionDialog::ConclusionDialog(Workspace& workspace, QWidget& parent)
    : QDialog(&parent), m_workspace(workspace), m_tally(paragraphLabel({}, "muted")), m_name(new QLineEdit),
      m_impression(new QPlainTextEdit), m_others(paragraphLabel({}, "muted")),
      m_complete(new QCheckBox(Tr::tr("The review is complete"))) {
    setWindowTitle(Tr::tr("Impression and report"));
    m_name->setObjectName("reviewerName");
    m_name->setAccessibleName(Tr::tr("Reviewer"));
    m_impression->setObjectName("impression");
    m_impression->setAccessibleName(Tr::tr("Impression"));
    m_impression->setPlaceholderText(Tr::tr("Your impression, as the report will have it"));
    m_impression->setTabChangesFocus(true);
    m_complete->setObjectName("reviewComplete");
    auto* save = new QPushButton(Tr::tr("Save the report as PDF…"));
    save->setProperty("role", "primary");
    save->setAutoDefault(false);
    auto* print = new QPushButton(Tr::tr("Print…"));
    print->setAutoDefault(false);

    auto* name = new QHBoxLayout;
    name->addWidget(plainLabel(Tr::tr("Reviewer")));
    name->addWidget(m_name, 1);
    auto* ending = new QHBoxLayout;
    ending->setSpacing(12);
    ending->addWidget(m_complete, 1);
    ending->addWidget(new SaveStatus(workspace.review));
    ending->addWidget(print);
    ending->addWidget(save);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 14, 16, 14);
    layout->setSpacing(9);
    layout->addWidget(m_tally);
    layout->addLayout(name);
    layout->addWidget(m_impression, 1);
    layout->addWidget(m_others);
    layout->addLayout(ending);
    resize(600, 380);

    ReviewDocument* review = &workspace.review;
    connect(m_name, &QLineEdit::editingFinished, this, [this, review] { review->setAuthor(m_name->text()); });
    connect(m_impression, &QPlainTextEdit::textChanged, this,
            [this, review] { review->setImpression(m_impression->toPlainText()); });
    connect(m_complete, &QCheckBox::clicked, review, &ReviewDocument::setComplete);
    connect(print, &QPushButton::clicked, this, &ConclusionDialog::askToPrint);
    connect(save, &QPushButton::clicked, this, &ConclusionDialog::askForReport);
    connect(review, &ReviewDocument::conclusionChanged, this, &ConclusionDialog::refresh);
    connect(review, &ReviewDocument::decisionsChanged, this, &ConclusionDialog::refresh);
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change == RecordingChange::Closing)
            hide();
    });
    workspace.actions.on("file.report", this, [this] { askForReport(); });
    workspace.actions.on("file.printReport", this, [this] { askToPrint(); });
    workspace.actions.on("file.impression", this, [this] {
        show();
        activateWindow();
        m_impression->setFocus();
    });
    refresh();
}

void ConclusionDialog::refresh() {
    const ReviewDocument& review = m_workspace.review;
    const ReviewSummary summary = summaryOf(review.content());
    const auto unreviewed =
        std::ranges::count_if(m_workspace.document.findings().all(),
                              [&](const FindingRef& finding) { return !review.decisionOf(*finding); });
    m_tally->setText(Tr::tr("Findings accepted: %L1  ·  rejected: %L2  ·  unreviewed: %L3  ·  Marks: %L4")
                         .arg(summary.acceptedCount)
                         .arg(summary.rejectedCount)
                         .arg(unreviewed)
                         .arg(summary.markCount));
    if (!m_name->hasFocus())
        m_name->setText(review.author());
    if (m_impression->toPlainText() != review.impression()) {
        const QSignalBlocker blocker(m_impression);
        m_impression->setPlainText(review.impression());
    }
    QStringList others;
    for (const Impression& impression : review.content().impressions) {
        if (impression.author != review.author())
            others.append(impression.author + ": " + impression.text.left(400));
    }
    m_others->setText(others.join('\n'));
    m_others->setVisible(!others.isEmpty());
    m_complete->setChecked(summary.status == ReviewStatus::Complete);
}

void ConclusionDialog::askForReport() {
    const auto recording = m_workspace.document.recording();
    if (!recording)
        return;
    const QString path = askForOutputPath(isVisible() ? *this : *parentWidget(), *recording, "_report.pdf",
                                          Tr::tr("PDF (*.pdf)"));
    if (!path.isEmpty() && m_workspace.document.recording())
        saveReport(path);
}

void ConclusionDialog::askToPrint() {
    QPrinter printer;
    QPrintDialog dialog(&printer, isVisible() ? this : parentWidget());
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() == QDialog::Accepted && m_workspace.document.recording())
        makeReport([&](const ReportContent& content) { printReport(printer, content); },
                   printer.outputFileName().isEmpty() ? Tr::tr("The report was sent to the printer.")
                                                      : Tr::tr("Saved %1.").arg(printer.outputFileName()));
}

void ConclusionDialog::saveReport(const QString& path) {
    makeReport([&](const ReportContent& content) { writeReport(path, content); },
               Tr::tr("Saved %1.").arg(path));
}

void ConclusionDialog::makeReport(const std::function<void(const ReportContent&)>& output,
                                  const QString& outcome) {
    const Document& document = m_workspace.document;
    if (!document.recording()->indexed) {
        m_workspace.tell(Tr::tr("The recording's annotations are still being read. Try again in a moment."));
        return;
    }
    QApplication::setOverrideCursor(Qt::WaitCursor);
    const auto restore = qScopeGuard(&QApplication::restoreOverrideCursor);
    m_workspace.attempt([&] {
        output({*document.recording(), m_workspace.review.content(), document.findings().results(),
                document.viewport().settings(), document.findings().sensitivity(), defaultMostTracePages,
                preferences().hideIdentity});
        m_workspace.tell(outcome);
    });
}

} // namespace nasion
