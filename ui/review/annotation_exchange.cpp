#include "ui/review/annotation_exchange.h"

#include "core/base/tr.h"
#include "core/review/event_meanings.h"
#include "ui/common/preferences.h"
#include "ui/review/export_dialogs.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>

namespace nasion {

QString askForOutputPath(QWidget& parent, const Recording& recording, const QString& ending,
                         const QString& filter, bool anonymous) {
    const QFileInfo source(recording.path);
    // A recording's name is often the patient's.
    const QString stem = anonymous || preferences().hideIdentity || recording.path.isEmpty()
                             ? "eeg"
                             : source.completeBaseName();
    QFileDialog dialog(&parent, Tr::tr("Save as"), source.dir().filePath(stem + ending), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending.section('.', -1));
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

AnnotationExchange::AnnotationExchange(Workspace& workspace, QWidget& parent)
    : QObject(&parent), m_workspace(workspace), m_parent(parent) {
    workspace.actions.on("file.importMarks", this, [this] { askToImport(); });
    workspace.actions.on("file.exportMarks", this, [this] { askToExportEvents(); });
    workspace.actions.on("file.exportRecording", this, [this] { askToExportRecording(); });
    m_importing.onError = [this](const QString& message) { m_workspace.tell(message, NoticeKind::Problem); };
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change == RecordingChange::Closing)
            m_importing.cancel();
    });
}

const Recording* AnnotationExchange::readyRecording() const {
    const Recording* recording = m_workspace.document.recording().get();
    if (recording && recording->indexed)
        return recording;
    m_workspace.tell(Tr::tr("The recording's annotations are still being read. Try again in a moment."));
    return nullptr;
}

void AnnotationExchange::report(const QString& outcome, const QStringList& notes) {
    // Notes say what was assumed or changed, so they stay until they are read.
    m_workspace.tell((QStringList{outcome} + notes).join(' '),
                     notes.isEmpty() ? NoticeKind::Information : NoticeKind::Problem);
}

void AnnotationExchange::askToImport() {
    const Recording* recording = readyRecording();
    if (!recording)
        return;
    const QString path = QFileDialog::getOpenFileName(
        &m_parent, Tr::tr("Import annotations"), QFileInfo(recording->path).path(),
        Tr::tr("Annotations (*.tsv *.csv *.txt *.csv_bi *.tse *.tse_bi *.seizures *.edf "
               "*.nasion-review*);;All files (*)"));
    if (!path.isEmpty() && readyRecording())
        importFile(path);
}

void AnnotationExchange::importFile(const QString& path, TimeOrigin origin) {
    using Outcome = std::pair<EventFile, QString>;
    m_importing.start(
        [path, origin, recording = m_workspace.document.recording()](const Progress&) {
            try {
                return Outcome(readEvents(path, *recording, origin), {});
            } catch (const AmbiguousTimes& question) {
                return Outcome({}, question.message());
            }
        },
        [this, path](const Outcome& outcome) {
            const auto& [file, question] = outcome;
            if (!question.isEmpty()) {
                askForTimeOrigin(path, question);
                return;
            }
            const int added = m_workspace.review.importEvents(file.events);
            report(Tr::tr("Marks added: %L1. Already there: %L2.")
                       .arg(added)
                       .arg(std::ssize(file.events) - added),
                   file.notes + unplacedNotes(file.events));
        });
}

void AnnotationExchange::askForTimeOrigin(const QString& path, const QString& question) {
    auto* box = new QMessageBox(QMessageBox::Question, Tr::tr("Import annotations"), question + '.',
                                QMessageBox::Cancel, &m_parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(box->addButton(Tr::tr("Elapsed time"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
            [this, path] { importFile(path, TimeOrigin::Elapsed); });
    connect(box->addButton(Tr::tr("Clock time"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
            [this, path] { importFile(path, TimeOrigin::Clock); });
    box->open();
}

void AnnotationExchange::askToExportEvents() {
    if (!readyRecording())
        return;
    const auto recording = m_workspace.document.recording();
    const auto choice = askForEventExport(m_parent, *recording);
    if (!choice)
        return;
    const QString path = askForOutputPath(m_parent, *recording, "_events" + choice->suffix,
                                          '*' + choice->suffix, choice->options.anonymize);
    if (path.isEmpty())
        return;
    m_workspace.attempt([&] {
        report(Tr::tr("Saved %1.").arg(path),
               exportEvents(path, {*recording, m_workspace.review.content()}, choice->options));
    });
}

void AnnotationExchange::askToExportRecording() {
    if (!readyRecording())
        return;
    const auto recording = m_workspace.document.recording();
    const auto options = askForRecordingExport(m_parent, m_workspace.document);
    if (!options)
        return;
    const QString ending =
        (options->clip ? "_clip" : "_copy") + QString(recording->format.startsWith("BDF") ? ".bdf" : ".edf");
    const QString path = askForOutputPath(m_parent, *recording, ending, Tr::tr("EDF+ or BDF+ (*.edf *.bdf)"),
                                          options->anonymize);
    if (!path.isEmpty() && readyRecording())
        exportRecordingTo(path, *options);
}

void AnnotationExchange::exportRecordingTo(const QString& path, const ExportOptions& options) {
    auto* dialog = new QProgressDialog(Tr::tr("Exporting…"), Tr::tr("Cancel"), 0, 101, &m_parent);
    dialog->setMinimumDuration(500);
    dialog->setValue(0);
    QAction* action = m_workspace.actions["file.exportRecording"];
    action->setEnabled(false);
    const auto finish = [dialog, action] {
        dialog->deleteLater();
        action->setEnabled(true);
    };
    connect(dialog, &QProgressDialog::canceled, this, [this, finish] {
        m_exporting.cancel();
        finish();
    });
    m_exporting.onProgress = [dialog](double fraction, const QString&) {
        dialog->setValue(int(100 * fraction));
    };
    m_exporting.onError = [this, finish](const QString& message) {
        finish();
        m_workspace.tell(message, NoticeKind::Problem);
    };
    m_exporting.start(
        [path, options,
         reviewed = ReviewedRecording{*m_workspace.document.recording(), m_workspace.review.content()}](
            const Progress& progress) { return exportRecording(path, reviewed, options, progress); },
        [this, path, finish](const QStringList& notes) {
            finish();
            report(Tr::tr("Saved %1.").arg(path), notes);
        });
}

} // namespace nasion
