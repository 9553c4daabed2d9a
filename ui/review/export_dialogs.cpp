#include "ui/review/export_dialogs.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "ui/common/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace nasion {
namespace {

/// A form that ends with the choice to anonymise, and its buttons.
class ExportForm : public QDialog {
public:
    ExportForm(QWidget& parent, const QString& title, const QString& explanation)
        : QDialog(&parent), form(new QFormLayout(this)), anonymize(new QCheckBox(Tr::tr("Anonymise"))) {
        setWindowTitle(title);
        setMinimumWidth(440);
        form->setVerticalSpacing(9);
        form->addRow(paragraphLabel(explanation, "muted"));
        anonymize->setObjectName("anonymize");
        m_buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
        exportButton = m_buttons->addButton(Tr::tr("Export…"), QDialogButtonBox::AcceptRole);
        connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    bool ask() {
        form->addRow(anonymize);
        form->addRow(
            paragraphLabel(Tr::tr("Anonymising removes names, codes, dates and comments. An annotation "
                                  "that is not made of common clinical terms becomes \"note\"."),
                           "muted"));
        form->addRow(m_buttons);
        return exec() == QDialog::Accepted;
    }

    QFormLayout* form;
    QCheckBox* anonymize;
    QPushButton* exportButton;

private:
    QDialogButtonBox* m_buttons;
};

} // namespace

std::optional<EventExportChoice> askForEventExport(QWidget& parent, const Recording& recording) {
    ExportForm dialog(parent, Tr::tr("Export annotations"), Tr::tr("The marks and the accepted findings."));
    auto* format = new QComboBox;
    // In the order of EventFormat.
    format->addItem(Tr::tr("BIDS events (TSV)"), ".tsv");
    format->addItem(Tr::tr("SzCORE, seizures only (TSV)"), ".tsv");
    format->addItem(Tr::tr("Spreadsheet (CSV)"), ".csv");
    format->addItem(Tr::tr("MNE annotations (text)"), ".txt");
    dialog.form->addRow(Tr::tr("Format"), format);
    auto* own =
        new QCheckBox(Tr::tr("Include the file's own annotations (%L1)").arg(recording.annotations.size()));
    own->setEnabled(!recording.annotations.empty());
    dialog.form->addRow(own);
    if (!dialog.ask())
        return std::nullopt;
    return EventExportChoice{
        {EventFormat(format->currentIndex()), own->isChecked(), dialog.anonymize->isChecked()},
        format->currentData().toString()};
}

std::optional<ExportOptions> askForRecordingExport(QWidget& parent, const Document& document) {
    ExportForm dialog(
        parent, Tr::tr("Export the recording"),
        Tr::tr("An unfiltered copy with the file's annotations, the marks and the accepted findings."));
    const TimeSpan whole = document.recording()->span();
    const auto& selection = document.viewport().selection();
    std::vector<TimeSpan> spans{whole, document.viewport().page().intersection(whole)};
    auto* range = new QComboBox;
    range->addItems({Tr::tr("The whole recording"), Tr::tr("This page")});
    if (const FindingRef* finding = document.findings().current()) {
        spans.push_back(finding->shown().span.widened(30).intersection(whole));
        range->addItem(Tr::tr("The current finding, with 30 s on each side"));
    }
    const bool selected = selection && !selection->span.empty();
    if (selected) {
        spans.push_back(selection->span.intersection(whole));
        range->addItem(Tr::tr("The selection"));
    }
    auto* from = new QLineEdit;
    auto* to = new QLineEdit;
    dialog.form->addRow(Tr::tr("Part"), range);
    dialog.form->addRow(Tr::tr("From (elapsed)"), from);
    dialog.form->addRow(Tr::tr("To (elapsed)"), to);

    const auto typedSpan = [=] {
        return TimeSpan::between(parseElapsed(from->text()).value_or(whole.endSeconds()),
                                 parseElapsed(to->text()).value_or(0));
    };
    for (const QLineEdit* field : {from, to})
        QObject::connect(field, &QLineEdit::textChanged, &dialog,
                         [&] { dialog.exportButton->setEnabled(!typedSpan().intersection(whole).empty()); });
    const auto fill = [&](int index) {
        from->setText(formatElapsed(spans[index].onsetSeconds, 3));
        to->setText(formatElapsed(spans[index].endSeconds(), 3));
    };
    QObject::connect(range, &QComboBox::activated, &dialog, fill);
    range->setCurrentIndex(selected ? range->count() - 1 : 0);
    fill(range->currentIndex());
    if (!dialog.ask())
        return std::nullopt;
    const TimeSpan span = typedSpan();
    const bool all = span.onsetSeconds == 0 && span.endSeconds() > whole.endSeconds() - 1e-3;
    return ExportOptions{all ? std::nullopt : std::optional(span), dialog.anonymize->isChecked()};
}

} // namespace nasion
