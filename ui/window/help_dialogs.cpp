#include "ui/window/help_dialogs.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "ui/common/labels.h"
#include "ui/document/action_table.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QTextBrowser>
#include <QTreeWidget>

namespace nasion {
namespace {

void listShortcuts(QTreeWidget& tree) {
    for (const MenuEntry& menu : actionTable()) {
        auto* group = new QTreeWidgetItem(&tree, {QString(menu.title).remove('&')});
        for (const ActionEntry& action : menu.actions) {
            QStringList keys;
            for (const QString& key : action.keys)
                keys.append(QKeySequence(key).toString(QKeySequence::NativeText));
            if (!keys.isEmpty())
                new QTreeWidgetItem(group, {action.text, keys.join("   ")});
        }
    }
    auto* mouse = new QTreeWidgetItem(&tree, {Tr::tr("Mouse")});
    for (const QStringList& gesture : {QStringList{Tr::tr("Set the cursor"), Tr::tr("Click")},
                                       {Tr::tr("Select a span"), Tr::tr("Drag")},
                                       {Tr::tr("Select on some channels"), Tr::tr("Shift+drag")},
                                       {Tr::tr("Measure"), Tr::tr("Ctrl+drag")},
                                       {Tr::tr("Move in time"), Tr::tr("Wheel")},
                                       {Tr::tr("Paper speed"), Tr::tr("Ctrl+wheel")},
                                       {Tr::tr("Sensitivity"), Tr::tr("Shift+wheel")},
                                       {Tr::tr("Scroll through many channels"), Tr::tr("Alt+wheel")}})
        new QTreeWidgetItem(mouse, gesture);
}

void filterShortcuts(QTreeWidget& tree, const QString& wanted) {
    for (int index = 0; index < tree.topLevelItemCount(); ++index) {
        QTreeWidgetItem* group = tree.topLevelItem(index);
        bool anyShown = false;
        for (int row = 0; row < group->childCount(); ++row) {
            QTreeWidgetItem* item = group->child(row);
            const bool shown = (item->text(0) + " " + item->text(1)).contains(wanted, Qt::CaseInsensitive);
            item->setHidden(!shown);
            anyShown = anyShown || shown;
        }
        group->setHidden(!anyShown);
        group->setExpanded(true);
    }
}

/// The lists come from the credits that are installed with the program; the words around them are translated.
QString creditsMarkdown() {
    const QString credits = QString::fromUtf8(readFile(":/credits.md", 1 << 20));
    const auto listUnder = [&](const QString& heading) {
        const QString section = credits.section("## " + heading, 1).section("## ", 0, 0);
        return section.mid(section.indexOf("\n- "));
    };
    return QStringList{
        "## " + Tr::tr("Licence"),
        Tr::tr("Nasion is free software under the GNU General Public License, version 3 or later, and comes "
               "with no warranty."),
        "## " + Tr::tr("Data"),
        Tr::tr("The shipped models were trained on parts of these public data sets. Their seizure marks and "
               "diagnoses are the work of their authors. No recording is distributed with Nasion."),
        listUnder("Data"),
        "## " + Tr::tr("Methods"),
        listUnder("Methods"),
        "## " + Tr::tr("Libraries"),
        listUnder("Libraries")}
        .join("\n\n");
}

} // namespace

void showShortcuts(QWidget& parent) {
    auto* dialog = new QDialog(&parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Keyboard shortcuts"));
    dialog->resize(540, 620);
    auto* search = new QLineEdit;
    search->setPlaceholderText(Tr::tr("Search"));
    search->setAccessibleName(Tr::tr("Search"));
    auto* tree = new QTreeWidget;
    tree->setHeaderLabels({Tr::tr("Command"), Tr::tr("Keys")});
    tree->setAccessibleName(dialog->windowTitle());
    tree->setColumnWidth(0, 320);
    listShortcuts(*tree);
    filterShortcuts(*tree, {});
    QObject::connect(search, &QLineEdit::textChanged, tree,
                     [tree](const QString& text) { filterShortcuts(*tree, text); });
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(search);
    layout->addWidget(tree);
    dialog->show();
}

void showAbout(QWidget& parent) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(Tr::tr("About Nasion"));
    dialog.resize(620, 600);
    auto* credits = new QTextBrowser;
    credits->setAccessibleName(Tr::tr("Licences and credits"));
    credits->setMarkdown(creditsMarkdown());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel("Nasion " + programVersion(), "title"));
    layout->addWidget(paragraphLabel(Tr::tr(
        "Nasion is for reviewing EEG, for teaching and for research. Its findings are suggestions for a "
        "clinician, and it is not a medical device. Each model's card says what it learned from. It makes "
        "no network connection.")));
    layout->addWidget(credits);
    layout->addWidget(buttons);
    dialog.exec();
}

} // namespace nasion
