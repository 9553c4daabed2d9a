#include "ui/traces/montage_editor.h"

#include "core/base/tr.h"
#include "core/recording/saved_montages.h"
#include "ui/common/choice_delegate.h"
#include "ui/common/labels.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace nasion {
namespace {

enum MontageColumn { FirstInput, SecondInput, StartsChain, Availability };

QStringList inputChoices(const Recording& recording, MontageColumn column) {
    QStringList choices =
        column == SecondInput ? QStringList{averageInput, laplacianInput, ""} : QStringList();
    choices += tenTwentyElectrodes() + QStringList{"A1", "A2"};
    for (const Channel& channel : recording.channels) {
        if (!channel.electrode.isEmpty())
            choices.append(channel.electrode);
        else if (column == FirstInput && channel.type != ChannelType::Placeholder)
            choices.append(channel.label);
    }
    return choices;
}

QString tidyInput(const QString& typed) {
    for (const QString& computed : {averageInput, laplacianInput}) {
        if (typed.trimmed().compare(computed, Qt::CaseInsensitive) == 0)
            return computed;
    }
    const Electrode* electrode = findElectrode(typed.trimmed());
    return electrode ? electrode->name : typed.trimmed();
}

} // namespace

MontageEditor::MontageEditor(const Montage& start, std::shared_ptr<const Recording> recording,
                             QWidget* parent)
    : QDialog(parent), m_id(isSavedMontage(start) ? start.id : newMontageId()),
      m_recording(std::move(recording)),
      m_name(new QLineEdit(isSavedMontage(start) ? start.name : Tr::tr("%1 (mine)").arg(start.name))),
      m_table(new QTableWidget(0, 4)), m_problem(paragraphLabel({}, "muted")),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel)) {
    setWindowTitle(Tr::tr("Edit the montage"));
    resize(640, 620);
    m_table->setHorizontalHeaderLabels(
        {Tr::tr("Input 1"), Tr::tr("Input 2"), Tr::tr("New chain"), Tr::tr("In this recording")});
    m_table->setAccessibleName(Tr::tr("Montage"));
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->verticalHeader()->setDefaultSectionSize(24);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    for (const MontageColumn column : {FirstInput, SecondInput})
        m_table->setItemDelegateForColumn(column,
                                          new ChoiceDelegate(inputChoices(*m_recording, column), this));
    if (isSavedMontage(start))
        connect(m_buttons->addButton(Tr::tr("Delete"), QDialogButtonBox::ResetRole), &QPushButton::clicked,
                this, [this] { done(Deleted); });
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_table, &QTableWidget::cellChanged, this, &MontageEditor::check);
    connect(m_name, &QLineEdit::textChanged, this, &MontageEditor::check);

    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Name"), m_name);
    auto* middle = new QHBoxLayout;
    middle->addWidget(m_table, 1);
    middle->addWidget(createRowButtons());
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addLayout(middle);
    layout->addWidget(m_problem);
    layout->addWidget(m_buttons);

    std::vector<Line> lines;
    for (const auto& chain : start.chains) {
        for (const MontageRow& row : chain)
            lines.push_back({row, &row == &chain.front()});
    }
    if (start.chains.empty()) {
        for (const Derivation& recorded : deriveMontage(*m_recording, start))
            lines.push_back({{recorded.name, {}}});
    }
    showLines(lines, 0);
}

QWidget* MontageEditor::createRowButtons() {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        layout->addWidget(button);
    };
    add("addRow", Tr::tr("Add a row"), [this] { insertLine(); });
    add("removeRow", Tr::tr("Remove"), [this] {
        m_table->removeRow(m_table->currentRow());
        check();
    });
    add("moveUp", Tr::tr("Move up"), [this] { moveLine(-1); });
    add("moveDown", Tr::tr("Move down"), [this] { moveLine(1); });
    add("clearRows", Tr::tr("Remove all"), [this] { showLines({}, -1); });
    layout->addStretch();
    return column;
}

std::vector<MontageEditor::Line> MontageEditor::lines() const {
    std::vector<Line> lines;
    lines.reserve(m_table->rowCount());
    for (int row = 0; row < m_table->rowCount(); ++row)
        lines.push_back({{tidyInput(m_table->item(row, FirstInput)->text()),
                          tidyInput(m_table->item(row, SecondInput)->text())},
                         m_table->item(row, StartsChain)->checkState() == Qt::Checked});
    return lines;
}

void MontageEditor::showLines(const std::vector<Line>& lines, int current) {
    {
        const QSignalBlocker blocker(m_table);
        m_table->setRowCount(int(lines.size()));
        for (int row = 0; row < m_table->rowCount(); ++row) {
            m_table->setItem(row, FirstInput, new QTableWidgetItem(lines[row].row.first));
            m_table->setItem(row, SecondInput, new QTableWidgetItem(lines[row].row.second));
            m_table->setItem(row, StartsChain, new QTableWidgetItem);
            m_table->item(row, StartsChain)
                ->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsUserCheckable);
            m_table->item(row, StartsChain)
                ->setCheckState(lines[row].startsChain ? Qt::Checked : Qt::Unchecked);
            m_table->setItem(row, Availability, new QTableWidgetItem);
            m_table->item(row, Availability)->setFlags(Qt::ItemIsEnabled);
        }
    }
    m_table->setCurrentCell(current, FirstInput);
    check();
}

void MontageEditor::insertLine() {
    std::vector<Line> edited = lines();
    const int at = m_table->currentRow() + 1;
    // The usual next row goes on along the chain.
    const bool continues = at > 0 && findElectrode(edited[at - 1].row.second);
    edited.insert(edited.begin() + at, Line{{continues ? edited[at - 1].row.second : QString(), {}}});
    showLines(edited, at);
    m_table->setCurrentCell(at, continues ? SecondInput : FirstInput);
    m_table->editItem(m_table->currentItem());
}

void MontageEditor::moveLine(int step) {
    std::vector<Line> edited = lines();
    const int from = m_table->currentRow();
    if (from < 0 || from + step < 0 || from + step >= std::ssize(edited))
        return;
    std::swap(edited[from].row, edited[from + step].row);
    showLines(edited, from + step);
}

Montage MontageEditor::montage() const {
    Montage montage{m_id, m_name->text().trimmed(), {}};
    for (const Line& line : lines()) {
        if (line.startsChain || montage.chains.empty())
            montage.chains.emplace_back();
        montage.chains.back().push_back(line.row);
    }
    return montage;
}

void MontageEditor::check() {
    const Montage edited = montage();
    const QSignalBlocker blocker(m_table);
    if (!edited.chains.empty()) {
        int row = 0;
        for (const Derivation& derivation : deriveMontage(*m_recording, edited))
            m_table->item(row++, Availability)
                ->setText(derivation.inputs.first.isEmpty() && derivation.missing() ? QString()
                          : derivation.missing()                                    ? derivation.whyMissing
                                                                                    : "✓");
    }
    const QString problem = whyMontageIsInvalid(edited);
    m_problem->setText(problem.isEmpty()
                           ? Tr::tr("Input 2 is an electrode, Avg (average) or Lap (Laplacian). Leave it "
                                    "empty to show a channel as it was recorded.")
                           : problem);
    m_buttons->button(QDialogButtonBox::Save)->setEnabled(problem.isEmpty());
}

} // namespace nasion
