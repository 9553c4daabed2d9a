#include "ui/review/marks/mark_editor.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/review/vocabulary.h"
#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QLocale>
#include <QToolButton>

namespace nasion {
namespace {

QLineEdit* markField(const char* name, const QString& title) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(title);
    field->setPlaceholderText(title);
    field->setToolTip(title);
    return field;
}

/// What was typed into a field since it was filled, once.
std::optional<QString> takeTyped(QLineEdit& field) {
    if (!field.isModified())
        return std::nullopt;
    field.setModified(false);
    return field.text().trimmed();
}

} // namespace

MarkEditor::MarkEditor(Workspace& workspace, MarkList& marks, LabelVocabulary& vocabulary)
    : m_workspace(workspace), m_marks(marks), m_vocabulary(vocabulary), m_form(new QWidget),
      m_label(new QComboBox), m_onset(markField("markOnset", Tr::tr("Elapsed time"))),
      m_length(markField("markLength", Tr::tr("Seconds"))),
      m_channels(markField("markChannels", Tr::tr("All channels"))),
      m_comment(markField("markComment", Tr::tr("Comment"))), m_about(paragraphLabel({}, "muted")) {
    m_label->setEditable(true);
    m_label->setCompleter(nullptr);
    m_label->setInsertPolicy(QComboBox::NoInsert);
    m_label->setAccessibleName(Tr::tr("Label"));
    m_label->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_onset->setFixedWidth(96);
    m_length->setFixedWidth(56);
    auto* remove = new QToolButton;
    remove->setText(Tr::tr("Delete"));
    connect(remove, &QToolButton::clicked, workspace.actions["mark.delete"], &QAction::trigger);

    auto* grid = new QGridLayout(m_form);
    grid->setContentsMargins({});
    grid->setSpacing(5);
    grid->addWidget(m_label, 0, 0, 1, 4);
    grid->addWidget(remove, 0, 4);
    grid->addWidget(m_onset, 1, 0);
    grid->addWidget(m_length, 1, 1);
    grid->addWidget(plainLabel(Tr::tr("s"), "muted"), 1, 2);
    grid->addWidget(m_channels, 1, 3, 1, 2);
    grid->addWidget(m_comment, 2, 0, 1, 5);
    grid->setColumnStretch(3, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 9, 12, 9);
    layout->addWidget(m_form);
    layout->addWidget(m_about);

    for (const QLineEdit* field : {m_label->lineEdit(), m_onset, m_length, m_channels, m_comment}) {
        connect(field, &QLineEdit::editingFinished, this, &MarkEditor::commit);
    }
    connect(m_comment, &QLineEdit::returnPressed, this, [this] {
        commit();
        m_workspace.actions["mark.deselect"]->trigger();
    });
    connect(m_label, &QComboBox::activated, this, [this] {
        m_label->lineEdit()->setModified(true);
        commit();
    });
    connect(&marks, &MarkList::selectionChanged, this, &MarkEditor::showMark);
    connect(&vocabulary, &LabelVocabulary::changed, this, &MarkEditor::listLabels);
    connect(&workspace.review, &ReviewDocument::aboutToFlush, this, &MarkEditor::commit);
    listLabels();
}

void MarkEditor::listLabels() {
    m_label->clear();
    for (const QString& label : m_vocabulary.labels())
        m_label->addItem(termFor(label).name);
    showMark();
}

void MarkEditor::focusComment() {
    m_comment->setFocus();
}

void MarkEditor::showMark() {
    const Mark* mark = m_marks.current();
    const bool editable = mark && !MarkList::isFromFile(*mark);
    m_id = editable ? mark->id : QString();
    m_form->setVisible(editable);
    if (!editable) {
        const qsizetype count = m_marks.selectedIds().size();
        m_about->setText(
            mark        ? describeMark(*mark).left(600)
            : count > 1 ? Tr::tr("%L1 selected. A number key relabels them, and Del deletes them.").arg(count)
                        : Tr::tr("Drag on the traces and press a number key, or K, to add a mark."));
        return;
    }
    // Another person's edit may arrive in the middle of a word.
    const auto fill = [](QLineEdit* field, const QString& text) {
        if (!field->isModified() || !field->hasFocus())
            field->setText(text);
    };
    fill(m_label->lineEdit(), termFor(mark->label).name);
    fill(m_onset, formatElapsed(mark->span.onsetSeconds, 3));
    fill(m_length,
         QString::number(mark->span.durationSeconds, 'g', 9).replace('.', QLocale().decimalPoint()));
    fill(m_channels, mark->channels.join(", "));
    fill(m_comment, mark->comment);
    m_about->setText(describeMark(*mark).section('\n', mark->editor.isEmpty() ? -1 : -2));
}

void MarkEditor::commit() {
    const auto label = takeTyped(*m_label->lineEdit());
    const auto onset = takeTyped(*m_onset);
    const auto length = takeTyped(*m_length);
    const auto channels = takeTyped(*m_channels);
    const auto comment = takeTyped(*m_comment);
    if (!label && !onset && !length && !channels && !comment)
        return;
    const auto readTime = [this](const std::optional<QString>& text, double& seconds) {
        if (const auto parsed = text ? parseElapsed(*text) : std::nullopt; parsed && *parsed < 1e9)
            seconds = *parsed;
        else if (text)
            m_workspace.tell(Tr::tr("\"%1\" is not a time. Give seconds, or hh:mm:ss.").arg(*text));
    };
    m_workspace.review.changeMarks({m_id}, Tr::tr("edit the mark"), [&](Mark& mark) {
        if (label && !label->isEmpty())
            mark.label = labelFromName(*label);
        readTime(onset, mark.span.onsetSeconds);
        readTime(length, mark.span.durationSeconds);
        if (channels) {
            mark.channels = channels->split(',', Qt::SkipEmptyParts);
            std::ranges::for_each(mark.channels, [](QString& name) { name = name.trimmed(); });
        }
        mark.comment = comment.value_or(mark.comment);
    });
    showMark();
}

} // namespace nasion
