#include "ui/window/file_opener.h"

#include "core/base/tr.h"
#include "core/recording/simulator/simulator.h"
#include "ui/common/preferences.h"
#include "ui/window/recent_files.h"
#include "ui/worklist/worklist.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMenu>
#include <QMimeData>

namespace nasion {

FileOpener::FileOpener(Workspace& workspace, Worklist& worklist, QWidget& window)
    : QObject(&window), m_workspace(workspace), m_worklist(worklist), m_window(window),
      m_recentMenu(new QMenu(&window)) {
    Document* document = &workspace.document;
    workspace.actions.on("file.open", this, [this] { askForFile(); });
    workspace.actions.on("file.demo", this, [document] { document->open(demoRecording()); });
    workspace.actions.on("file.close", this, [document] { document->close(); });
    workspace.actions["file.recent"]->setMenu(m_recentMenu);
    connect(document, &Document::recordingChanged, this, [this, document](RecordingChange change) {
        if (change == RecordingChange::Opened && !document->recording()->path.isEmpty()) {
            rememberFile(QFileInfo(document->recording()->path).absoluteFilePath());
            listRecentFiles();
        }
    });
    workspace.actions.on("file.openFolder", this, [this] { askForFolder(); });
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &FileOpener::listRecentFiles);
    listRecentFiles();
    window.setAcceptDrops(true);
    window.installEventFilter(this);
}

void FileOpener::askForFile() {
    const QString last = recentFiles().value(0);
    const QString path = QFileDialog::getOpenFileName(
        &m_window, Tr::tr("Open a recording"), last.isEmpty() ? QString() : QFileInfo(last).path(),
        Tr::tr("EEG recordings (*.edf *.EDF *.bdf *.BDF *.rec *.REC);;All files (*)"));
    if (path.isEmpty())
        return;
    m_workspace.document.open(path);
}

void FileOpener::askForFolder() {
    const QString folder = QFileDialog::getExistingDirectory(&m_window, Tr::tr("Open a folder of recordings"),
                                                             m_worklist.folder());
    if (!folder.isEmpty())
        open(folder);
}

void FileOpener::open(const QString& path, double atSeconds) {
    if (QFileInfo(path).isDir())
        m_worklist.openFolder(path);
    else
        m_workspace.document.open(path, atSeconds);
}

void FileOpener::listRecentFiles() {
    const QStringList recent = preferences().hideIdentity ? QStringList() : recentFiles();
    m_recentMenu->clear();
    for (const QString& path : recent)
        m_recentMenu->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                                [this, path] { m_workspace.document.open(path); });
    m_recentMenu->addSeparator();
    const QAction* forget = m_recentMenu->addAction(Tr::tr("Clear the list"));
    const auto clear = [this] {
        forgetRecentFiles();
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
        open(path);
    return true;
}

} // namespace nasion
