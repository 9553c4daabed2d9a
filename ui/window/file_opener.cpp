#include "ui/window/file_opener.h"

#include "core/base/tr.h"
#include "core/recording/simulator/simulator.h"
#include "ui/common/settings.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMenu>
#include <QMimeData>

namespace nasion {
namespace {

const QString recentFilesKey = QStringLiteral("recent_files");
constexpr int mostRecentFiles = 10;

} // namespace

FileOpener::FileOpener(Workspace& workspace, QWidget& window)
    : QObject(&window), m_workspace(workspace), m_window(window), m_recentMenu(new QMenu(&window)) {
    Document* document = &workspace.document;
    workspace.actions.on("file.open", this, [this] { askForFile(); });
    workspace.actions.on("file.demo", this, [document] { document->open(demoRecording()); });
    workspace.actions.on("file.close", this, [document] { document->close(); });
    workspace.actions["file.recent"]->setMenu(m_recentMenu);
    connect(document, &Document::recordingChanged, this, [this, document](RecordingChange change) {
        if (change == RecordingChange::Opened && !document->recording()->path.isEmpty())
            remember(QFileInfo(document->recording()->path).absoluteFilePath());
    });
    listRecentFiles();
    window.setAcceptDrops(true);
    window.installEventFilter(this);
}

void FileOpener::askForFile() {
    const QString last = setting(recentFilesKey).toStringList().value(0);
    const QString path = QFileDialog::getOpenFileName(
        &m_window, Tr::tr("Open a recording"), last.isEmpty() ? QString() : QFileInfo(last).path(),
        Tr::tr("EEG recordings (*.edf *.EDF *.bdf *.BDF *.rec *.REC);;All files (*)"));
    if (path.isEmpty())
        return;
    m_workspace.document.open(path);
}

void FileOpener::remember(const QString& path) {
    QStringList recent = setting(recentFilesKey).toStringList();
    recent.removeAll(path);
    recent.prepend(path);
    setSetting(recentFilesKey, recent.mid(0, mostRecentFiles));
    listRecentFiles();
}

void FileOpener::listRecentFiles() {
    const QStringList recent = setting(recentFilesKey).toStringList();
    m_recentMenu->clear();
    for (const QString& path : recent)
        m_recentMenu->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                                [this, path] { m_workspace.document.open(path); });
    m_recentMenu->addSeparator();
    const QAction* forget = m_recentMenu->addAction(Tr::tr("Clear the list"));
    const auto clear = [this] {
        setSetting(recentFilesKey, QStringList());
        listRecentFiles();
    };
    connect(forget, &QAction::triggered, this, clear, Qt::QueuedConnection);
    m_workspace.actions["file.recent"]->setEnabled(!recent.isEmpty());
}

bool FileOpener::eventFilter(QObject*, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    const QString path = drop->mimeData()->urls().value(0).toLocalFile();
    if (path.isEmpty())
        return false;
    // Never a move, after which a file manager would delete the recording.
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (event->type() == QEvent::Drop)
        m_workspace.document.open(path);
    return true;
}

} // namespace nasion
