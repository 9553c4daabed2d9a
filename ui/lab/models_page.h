#pragma once

#include "core/engine/job.h"
#include "core/engine/model_library.h"

#include <QWidget>

class QPushButton;
class QTextBrowser;
class QTreeWidget;

namespace nasion {

class Workspace;

/// The model library: each model's card, and which one each detector uses.
class ModelsPage : public QWidget {
    Q_OBJECT

public:
    explicit ModelsPage(Workspace& workspace);

    void install(const Model& model);
    void importFile(const QString& path);

signals:
    void libraryChanged();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Runs `edit` in the background, tells what it returns, and lists the library again.
    void change(const std::function<QString()>& edit);
    void showEntries(std::vector<LibraryEntry> entries);
    void showCurrent();
    const LibraryEntry* currentEntry() const;
    void connectButtons();

    Workspace& m_workspace;
    std::vector<LibraryEntry> m_entries;
    QTreeWidget* m_list;
    QTextBrowser* m_card;
    QPushButton* m_use;
    QPushButton* m_restore;
    QPushButton* m_import;
    QPushButton* m_export;
    QPushButton* m_remove;
    Job m_job;
};

} // namespace nasion
