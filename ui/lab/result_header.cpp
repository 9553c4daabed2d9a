#include "ui/lab/result_header.h"

#include "core/base/tr.h"
#include "core/study/task.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QPushButton>

namespace nasion {

ResultHeader::ResultHeader(QWidget* parent)
    : QWidget(parent), m_headline(paragraphLabel({}, "title")), m_method(paragraphLabel({}, "muted")),
      m_caveat(paragraphLabel()), m_more(new QPushButton), m_top(new QHBoxLayout) {
    m_headline->setObjectName("headline");
    m_method->setObjectName("method");
    m_caveat->setObjectName("caveat");
    m_more->setObjectName("notes");
    m_top->setSpacing(6);
    m_top->addWidget(m_headline, 1);
    m_top->addWidget(m_more);
    connect(m_more, &QPushButton::clicked, this, [this] { showDetails(); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 0, 0, 2);
    layout->setSpacing(2);
    layout->addLayout(m_top);
    layout->addWidget(m_method);
    layout->addWidget(m_caveat);
}

void ResultHeader::setResult(const QString& headline, const Study& study, const QString& validation) {
    const TaskInfo task = findTask(study.task).info();
    const auto preset = std::ranges::find(task.presets, study.preset, &TaskPreset::name);
    const Dataset usable = study.dataset.usable();
    setTexts(headline,
             Tr::tr("%1 · %2 · %3, %4 · %5")
                 .arg(task.title, preset->title, usable.name, usable.sizeText(), validation),
             study, 2);
}

void ResultHeader::setTexts(const QString& headline, const QString& method, const Study& study,
                            int shownNoteLimit) {
    m_headline->setText(headline);
    m_method->setText(method);
    QStringList lines = study.notes;
    lines.removeDuplicates();
    const qsizetype noteCount = lines.size();
    m_caveat->setText(lines.mid(0, shownNoteLimit).join(' '));
    m_caveat->setVisible(noteCount > 0);
    for (const SkippedFile& file : study.dataset.skipped)
        lines.append(Tr::tr("Skipped %1: %2").arg(unlessIdentityHidden(file.path), file.reason));
    m_details = lines.join("\n\n");
    m_more->setText(study.dataset.skipped.empty()
                        ? Tr::tr("Notes (%1)…").arg(noteCount)
                        : Tr::tr("Skipped files (%1)…").arg(study.dataset.skipped.size()));
    m_more->setVisible(noteCount > shownNoteLimit || !study.dataset.skipped.empty());
}

QPushButton* ResultHeader::addButton(const QString& text, const char* name, bool primary) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    if (primary)
        button->setProperty("role", "primary");
    m_top->addWidget(button);
    return button;
}

void ResultHeader::showDetails() {
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Notes and skipped files"));
    auto* text = new QPlainTextEdit(m_details);
    text->setReadOnly(true);
    text->setAccessibleName(dialog->windowTitle());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(text);
    layout->addWidget(buttons);
    dialog->resize(640, 360);
    dialog->show();
}

} // namespace nasion
