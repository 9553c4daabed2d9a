#include "ui/lab/models_page.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/study/task.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/model_card.h"
#include "ui/document/workspace.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QMessageBox>
#include <QPushButton>
#include <QTextBrowser>
#include <QTreeWidget>

#include <map>

namespace nasion {
namespace {

QString taskTitle(const QString& name) {
    for (const auto& task : allTasks()) {
        if (task->info().name == name)
            return task->info().title;
    }
    return name;
}

QString libraryCardHtml(const LibraryEntry& entry) {
    ModelCard card = entry.card;
    if (!entry.problem.isEmpty())
        card.summary = Tr::tr("This model cannot be used: %1").arg(entry.problem);
    return modelCardHtml(card, entry.version);
}

QPushButton* libraryButton(const QString& text, const char* name) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    return button;
}

QString installAndDescribe(const Model& model) {
    installModel(model);
    return Tr::tr("%1 now uses the model \"%2\".").arg(taskTitle(model.task), model.card.title);
}

} // namespace

ModelsPage::ModelsPage(Workspace& workspace)
    : m_workspace(workspace), m_list(new QTreeWidget), m_card(new QTextBrowser),
      m_use(libraryButton(Tr::tr("Use this model"), "activateModel")),
      m_restore(libraryButton(Tr::tr("Back to the shipped model"), "restoreModel")),
      m_import(libraryButton(Tr::tr("Import…"), "importModel")),
      m_export(libraryButton(Tr::tr("Save a copy…"), "exportModel")),
      m_remove(libraryButton(Tr::tr("Remove"), "removeModel")) {
    m_list->setObjectName("models");
    m_list->setAccessibleName(Tr::tr("Models"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setItemsExpandable(false);
    m_list->setIndentation(12);
    m_list->setStyleSheet("QTreeView::item { padding: 4px 2px; }");
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_card->setObjectName("card");
    m_card->setAccessibleName(Tr::tr("Model card"));
    m_card->document()->setDocumentMargin(12);
    m_use->setProperty("role", "primary");
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this] { showCurrent(); });
    connectButtons();
    m_job.onError = [this](const QString& message) {
        setEnabled(true);
        m_workspace.tell(message, NoticeKind::Problem);
    };

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {m_import, m_export, m_remove, m_restore, m_use})
        buttons->addWidget(button);
    buttons->insertStretch(3);
    auto* cards = new QHBoxLayout;
    for (QFrame* content : std::array<QFrame*, 2>{m_list, m_card}) {
        content->setFrameShape(QFrame::NoFrame);
        auto* frame = new QFrame;
        frame->setProperty("role", "card");
        (new QVBoxLayout(frame))->addWidget(content);
        cards->addWidget(frame, content == m_list ? 2 : 3);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 10, 10, 10);
    layout->setSpacing(8);
    layout->addLayout(buttons);
    layout->addLayout(cards, 1);
    showCurrent();
}

void ModelsPage::connectButtons() {
    connect(m_use, &QPushButton::clicked, this, [this] {
        change([entry = *currentEntry()] {
            requireUsableModel(loadModel(entry.path));
            activateModel(entry.task, entry.path);
            return Tr::tr("%1 now uses the model \"%2\".").arg(taskTitle(entry.task), entry.card.title);
        });
    });
    connect(m_restore, &QPushButton::clicked, this, [this] {
        change([task = currentEntry()->task] {
            activateModel(task, {});
            return (activeModel(task) ? Tr::tr("%1 uses the shipped model again.")
                                      : Tr::tr("%1 now has no model."))
                .arg(taskTitle(task));
        });
    });
    connect(m_import, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, Tr::tr("Import a model"), {}, Tr::tr("Models (*%1);;All files (*)").arg(modelFileSuffix));
        if (!path.isEmpty())
            importFile(path);
    });
    connect(m_export, &QPushButton::clicked, this, [this] {
        const LibraryEntry entry = *currentEntry();
        if (const QString path = askExportPath(this, entry.task, modelFileSuffix.mid(1)); !path.isEmpty())
            change([entry, path] {
                saveModel(path, loadModel(entry.path));
                return QString();
            });
    });
    connect(m_remove, &QPushButton::clicked, this, [this] {
        const LibraryEntry entry = *currentEntry();
        QMessageBox question(
            QMessageBox::Question, Tr::tr("Remove the model"),
            Tr::tr("Delete \"%1\" from the library? This cannot be undone.").arg(entry.card.title),
            QMessageBox::Yes | QMessageBox::Cancel, this);
        question.setTextFormat(Qt::PlainText);
        question.setDefaultButton(QMessageBox::Cancel);
        if (question.exec() == QMessageBox::Yes)
            change([entry] {
                removeModel(entry.path);
                return Tr::tr("The model \"%1\" was removed.").arg(entry.card.title);
            });
    });
}

void ModelsPage::install(const Model& model) {
    change([model] { return installAndDescribe(model); });
}

void ModelsPage::importFile(const QString& path) {
    change([path] {
        const Model model = loadModel(path);
        try {
            return installAndDescribe(model);
        } catch (const Error& problem) {
            throw Error(path, problem.message());
        }
    });
}

void ModelsPage::showEvent(QShowEvent* /*event*/) {
    if (!m_job.running())
        change([] { return QString(); });
}

void ModelsPage::change(const std::function<QString()>& edit) {
    setEnabled(false);
    m_job.start(
        [edit](const Progress&) {
            const QString outcome = edit();
            return std::pair(outcome, libraryEntries());
        },
        [this](std::pair<QString, std::vector<LibraryEntry>> result) {
            setEnabled(true);
            showEntries(std::move(result.second));
            if (result.first.isEmpty())
                return;
            m_workspace.document.analysis().reloadModels();
            m_workspace.tell(result.first);
            emit libraryChanged();
        });
}

void ModelsPage::showEntries(std::vector<LibraryEntry> entries) {
    // The model that has just come into use is shown; else the one that was shown before.
    QString shown = currentEntry() ? currentEntry()->path : QString();
    for (const LibraryEntry& entry : entries) {
        const auto before = std::ranges::find(m_entries, entry.path, &LibraryEntry::path);
        const bool isNew = before == m_entries.end() ? !entry.shipped : !before->active;
        if (entry.active && (isNew || shown.isEmpty()))
            shown = entry.path;
    }
    m_list->clear();
    m_entries = std::move(entries);
    std::map<QString, QTreeWidgetItem*> headings;
    const auto headingOf = [&](const QString& task) {
        QTreeWidgetItem*& heading = headings[task];
        if (heading == nullptr) {
            heading = new QTreeWidgetItem(m_list, {taskTitle(task), Tr::tr("no model")});
            heading->setFlags(Qt::ItemIsEnabled);
            heading->setFont(0, labelFont(12, QFont::DemiBold));
        }
        return heading;
    };
    for (const auto& task : allTasks())
        headingOf(task->info().name);
    for (int index = 0; index < std::ssize(m_entries); ++index) {
        const LibraryEntry& entry = m_entries[index];
        QStringList state{entry.shipped ? Tr::tr("shipped") : Tr::tr("yours")};
        if (!entry.problem.isEmpty() || entry.active)
            state.prepend(entry.problem.isEmpty() ? Tr::tr("✓ in use") : Tr::tr("damaged"));
        auto* item = new QTreeWidgetItem(headingOf(entry.task), {entry.card.title, state.join(" · ")});
        item->setData(0, Qt::UserRole, index);
        item->parent()->setText(1, {});
        if (entry.path == shown)
            m_list->setCurrentItem(item);
    }
    m_list->expandAll();
    showCurrent();
}

const LibraryEntry* ModelsPage::currentEntry() const {
    const QVariant index = m_list->currentIndex().siblingAtColumn(0).data(Qt::UserRole);
    return index.isValid() ? &m_entries[index.toInt()] : nullptr;
}

void ModelsPage::showCurrent() {
    const LibraryEntry* entry = currentEntry();
    const auto anyOfItsTask = [&](const std::function<bool(const LibraryEntry&)>& test) {
        return entry && std::ranges::any_of(m_entries, [&](const LibraryEntry& other) {
                   return other.task == entry->task && test(other);
               });
    };
    m_card->setHtml(entry ? libraryCardHtml(*entry) : Tr::tr("Choose a model to read its card."));
    m_use->setEnabled(entry && !entry->active && entry->problem.isEmpty());
    m_restore->setText(!entry || anyOfItsTask(&LibraryEntry::shipped) ? Tr::tr("Back to the shipped model")
                                                                      : Tr::tr("Use no model"));
    m_restore->setEnabled(
        entry && !anyOfItsTask([](const LibraryEntry& other) { return other.shipped && other.active; }));
    m_export->setEnabled(entry && entry->problem.isEmpty());
    m_remove->setEnabled(entry && !entry->shipped);
}

} // namespace nasion
