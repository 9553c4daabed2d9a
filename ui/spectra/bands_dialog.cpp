#include "ui/spectra/bands_dialog.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/common/settings.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

namespace nasion {

BandsDialog::BandsDialog(const FrequencyBands& bands, QWidget* parent)
    : QDialog(parent), m_table(new QTableWidget(0, 3)), m_problem(paragraphLabel()) {
    setWindowTitle(Tr::tr("Frequency bands"));
    m_table->setHorizontalHeaderLabels({Tr::tr("Name"), Tr::tr("From (Hz)"), Tr::tr("Below (Hz)")});
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->verticalHeader()->hide();
    m_table->setAccessibleName(windowTitle());
    setBands(bands);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    const auto addButton = [&](const QString& text, const std::function<void()>& action) {
        connect(buttons->addButton(text, QDialogButtonBox::ResetRole), &QPushButton::clicked, this, action);
    };
    addButton(Tr::tr("Add"), [this] {
        FrequencyBands more = this->bands();
        const double lowHz = more.empty() ? 0.5 : more.back().highHz;
        more.push_back({Tr::tr("Band %1").arg(more.size() + 1), lowHz, lowHz + 10});
        setBands(more);
    });
    addButton(Tr::tr("Remove"), [this] { m_table->removeRow(m_table->currentRow()); });
    addButton(Tr::tr("Standard"), [this] { setBands(standardBands()); });
    connect(buttons, &QDialogButtonBox::accepted, this, &BandsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_table);
    layout->addWidget(m_problem);
    layout->addWidget(buttons);
}

void BandsDialog::setBands(const FrequencyBands& bands) {
    m_table->setRowCount(int(bands.size()));
    for (int row = 0; row < std::ssize(bands); ++row) {
        const QVariantList cells{bands[row].name, bands[row].lowHz, bands[row].highHz};
        for (int column = 0; column < cells.size(); ++column) {
            m_table->setItem(row, column, new QTableWidgetItem);
            m_table->item(row, column)->setData(Qt::EditRole, cells[column]);
        }
    }
}

FrequencyBands BandsDialog::bands() const {
    FrequencyBands bands(m_table->rowCount());
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const auto cell = [&](int column) { return m_table->item(row, column)->data(Qt::EditRole); };
        bands[row] = {cell(0).toString().simplified(), cell(1).toDouble(), cell(2).toDouble()};
    }
    return bands;
}

void BandsDialog::accept() {
    try {
        checkBands(bands());
        QDialog::accept();
    } catch (const Error& error) {
        m_problem->setText(Tr::tr("Not possible: %1.").arg(error.message()));
    }
}

FrequencyBands savedBands() {
    try {
        return parseBands(setting("spectra_bands").toString());
    } catch (const Error&) {
        return standardBands();
    }
}

void saveBands(const FrequencyBands& bands) {
    setSetting("spectra_bands", formatBands(bands));
}

} // namespace nasion
