#include "ui/review/meanings_dialog.h"

#include "core/base/tr.h"
#include "core/recording/labels/meaning.h"
#include "core/recording/labels/user_meanings.h"
#include "core/review/reviewed_recording.h"
#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTreeWidget>

namespace nasion {
namespace {

void showMeaningIn(QTreeWidgetItem& row) {
    const QString label = row.data(0, Qt::UserRole).toString();
    const Meaning meaning = meaningOf(label);
    row.setText(1, (meaning.isPlaced() ? "" : "⚠ ") + meaningText(meaning) +
                       (userMeaningOf(label) ? " (" + Tr::tr("as you said") + ')' : ""));
}

QTreeWidgetItem* addLabelRow(QTreeWidget& list, const QString& label) {
    auto* row = new QTreeWidgetItem(&list, {label.simplified()});
    row->setData(0, Qt::UserRole, label);
    showMeaningIn(*row);
    return row;
}

} // namespace

MeaningsDialog::MeaningsDialog(Workspace& workspace, const QStringList& labels, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_list(new QTreeWidget), m_label(new QLineEdit),
      m_meaning(new QComboBox) {
    setWindowTitle(Tr::tr("What labels mean"));
    m_list->setAccessibleName(Tr::tr("Labels"));
    m_list->setHeaderLabels({Tr::tr("Label"), Tr::tr("Meaning")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_label->setObjectName("meaningLabel");
    m_label->setAccessibleName(Tr::tr("Label"));
    m_meaning->setObjectName("meaningChoice");
    m_meaning->setAccessibleName(Tr::tr("Meaning"));
    m_meaning->addItem(Tr::tr("What its words say"));
    for (const ConceptInfo& info : allConcepts())
        m_meaning->addItem(conceptName(info.what));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);

    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Label:"), m_label);
    form->addRow(Tr::tr("Meaning:"), m_meaning);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        paragraphLabel(Tr::tr("The analyses, exports, training and the report go by what a label "
                              "means. Choose or type a label to say what it means in all recordings."),
                       "muted"));
    layout->addWidget(m_list, 1);
    layout->addLayout(form);
    layout->addWidget(buttons);
    resize(560, 560);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* row) {
        if (row)
            m_label->setText(row->data(0, Qt::UserRole).toString());
    });
    connect(m_label, &QLineEdit::textChanged, this, &MeaningsDialog::showChoice);
    connect(m_meaning, &QComboBox::activated, this, &MeaningsDialog::takeChoice);
    listLabels(labels);
    showChoice();
}

void MeaningsDialog::listLabels(QStringList labels) {
    constexpr int mostRows = 2000;
    QStringList inUse;
    m_workspace.attempt([&] { inUse = loadUserMeanings().keys(); });
    // Another program may have changed them.
    m_workspace.review.rereadLabels();
    if (const auto& recording = m_workspace.document.recording()) {
        for (const Event& event : allEvents(*recording, m_workspace.review.content()))
            inUse.append(event.label);
    }
    labels = inUse + labels;
    labels.removeDuplicates();
    labels.removeAll(QString());
    std::stable_partition(labels.begin(), labels.end(),
                          [](const QString& label) { return !meaningOf(label).isPlaced(); });
    for (const QString& label : labels.mid(0, mostRows))
        addLabelRow(*m_list, label);
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

void MeaningsDialog::showChoice() {
    const auto own = userMeaningOf(m_label->text());
    m_meaning->setCurrentIndex(own ? int(*own) + 1 : 0);
    m_meaning->setEnabled(!m_label->text().trimmed().isEmpty());
}

void MeaningsDialog::takeChoice() {
    const QString label = m_label->text();
    const int index = m_meaning->currentIndex();
    m_workspace.attempt(
        [&] { saveUserMeaning(label, index > 0 ? std::optional(Concept(index - 1)) : std::nullopt); });
    m_workspace.review.rereadLabels();
    for (int row = 0; row < m_list->topLevelItemCount(); ++row)
        showMeaningIn(*m_list->topLevelItem(row));
    if (m_list->findItems(label.simplified(), Qt::MatchFixedString).isEmpty())
        m_list->setCurrentItem(addLabelRow(*m_list, label));
    showChoice();
}

} // namespace nasion
