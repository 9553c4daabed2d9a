#include "ui/common/figures/figure_frame.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/common/settings.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QToolButton>

namespace nasion {

FigureFrame::FigureFrame(const QString& title, QWidget* content, QWidget* parent)
    : QFrame(parent), m_content(content), m_title(elidingLabel(title, "heading")),
      m_note(paragraphLabel({}, "muted")), m_header(new QHBoxLayout) {
    setProperty("role", "card");
    setTitle(title);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_note->hide();

    auto* menu = new QMenu(this);
    if (const auto* figure = dynamic_cast<FigureWidget*>(content)) {
        for (const QString suffix : {"png", "svg", "pdf"})
            menu->addAction(Tr::tr("Save as %1…").arg(suffix.toUpper()), this,
                            [this, suffix] { askAndExport(suffix); });
        menu->addAction(Tr::tr("Copy the picture"), this,
                        [figure] { QApplication::clipboard()->setImage(figureImage(*figure)); });
    }
    QAction* csv = menu->addAction(Tr::tr("Save the numbers as CSV…"), this, [this] { askAndExport("csv"); });
    connect(menu, &QMenu::aboutToShow, this, [this, csv] { csv->setEnabled(!table().headings.isEmpty()); });
    auto* button = new QToolButton;
    button->setText(Tr::tr("Export"));
    button->setAutoRaise(true);
    connect(button, &QToolButton::clicked, this,
            [menu, button] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });

    m_header->setSpacing(6);
    m_header->addWidget(m_title, 1);
    m_header->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 4, 6, 6);
    layout->setSpacing(2);
    layout->addLayout(m_header);
    layout->addWidget(content, 1);
    layout->addWidget(m_note);
}

void FigureFrame::setTitle(const QString& title) {
    m_title->setText(title);
    m_content->setAccessibleName(title);
    setAccessibleName(title);
}

void FigureFrame::setNote(const QString& note) {
    m_note->setText(note);
    m_note->setVisible(!note.isEmpty());
}

void FigureFrame::addControl(QWidget* control) {
    m_header->insertWidget(m_header->count() - 1, control);
}

DataTable FigureFrame::table() const {
    if (const auto* figure = dynamic_cast<const FigureWidget*>(m_content))
        return figure->table();
    const auto* view = qobject_cast<const QAbstractItemView*>(m_content);
    return view && view->model() ? tableOfModel(*view->model()) : DataTable();
}

void FigureFrame::exportTo(const QString& path) const {
    if (path.endsWith(".csv", Qt::CaseInsensitive))
        saveCsv(path, table());
    else if (const auto* figure = dynamic_cast<const FigureWidget*>(m_content))
        saveFigure(path, *figure);
    else
        throw Error(path, Tr::tr("a table is saved as .csv"));
}

void FigureFrame::askAndExport(const QString& suffix) {
    try {
        if (const QString path = askExportPath(this, m_title->text(), suffix); !path.isEmpty())
            exportTo(path);
    } catch (const Error& error) {
        QMessageBox box(QMessageBox::Warning, Tr::tr("Export"), error.message(), QMessageBox::Close, this);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
}

QString askExportPath(QWidget* parent, const QString& name, const QString& suffix) {
    QString stem = name.toLower();
    std::ranges::replace_if(
        stem, [](QChar character) { return !character.isLetterOrNumber(); }, QChar(' '));
    QFileDialog dialog(parent, Tr::tr("Export"), setting("figure_folder").toString(), "*." + suffix);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(stem.simplified().replace(' ', '-') + "." + suffix);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    setSetting("figure_folder", QFileInfo(path).absolutePath());
    // Another suffix could name a recording.
    return path.endsWith("." + suffix, Qt::CaseInsensitive) ? path : path + "." + suffix;
}

} // namespace nasion
