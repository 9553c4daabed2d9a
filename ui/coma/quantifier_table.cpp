#include "ui/coma/quantifier_table.h"

#include "core/base/tr.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QHeaderView>
#include <QJsonArray>
#include <QTableWidget>

namespace nasion {
namespace {

constexpr int quantifierRowHeight = 20;

QTableWidgetItem* quantifierCell(double value, int decimals, double tint) {
    auto* item = new QTableWidgetItem(QLocale().toString(value, 'f', decimals));
    item->setTextAlignment(Qt::AlignCenter);
    item->setBackground(withAlpha(theme().accent, 0.45 * std::clamp(tint, 0.0, 1.0)));
    return item;
}

QTableWidgetItem* quantifierHeading(const QString& text, const QString& toolTip) {
    auto* item = new QTableWidgetItem(text);
    item->setToolTip(plainToolTip(toolTip));
    return item;
}

} // namespace

QuantifierTable::QuantifierTable()
    : m_measure(new QComboBox), m_table(new QTableWidget), m_notes(paragraphLabel({}, "muted")) {
    m_measure->addItem(Tr::tr("Share of the power (%)"), "share");
    m_measure->addItem(Tr::tr("Standard deviation of that share (%)"), "share_sd");
    m_measure->addItem(Tr::tr("Coherence of left and right (0 to 1)"), "coherence");
    m_measure->setAccessibleName(Tr::tr("Quantifier"));
    m_measure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setAccessibleName(Tr::tr("Quantifiers"));
    m_table->setTabKeyNavigation(false);
    m_table->setShowGrid(false);
    m_table->setFont(labelFont());
    m_table->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_table->horizontalHeader()->setMinimumSectionSize(20);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->verticalHeader()->setMinimumSectionSize(quantifierRowHeight);
    m_table->verticalHeader()->setDefaultSectionSize(quantifierRowHeight);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plainLabel(Tr::tr("Quantifiers"), "heading"));
    layout->addWidget(m_measure);
    layout->addWidget(m_table);
    layout->addWidget(m_notes);
    connect(m_measure, &QComboBox::currentIndexChanged, this, &QuantifierTable::fill);
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, &QuantifierTable::fill);
}

void QuantifierTable::setResult(const AnalysisResult& result) {
    m_summary = result.summary;
    const QString basis = Tr::tr("Stretches of 2 s that were averaged: %1. Hz is the median frequency.")
                              .arg(result.summary["stretch_onsets_s"].toArray().size());
    m_notes->setText((QStringList{basis} + result.notes).join(' '));
    fill();
}

void QuantifierTable::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        fill();
    QWidget::changeEvent(event);
}

void QuantifierTable::fill() {
    const QString measure = m_measure->currentData().toString();
    const bool ofPairs = measure == "coherence";
    const QJsonArray bands = m_summary.value("bands").toArray();
    const QJsonArray rows = m_summary.value(ofPairs ? "pairs" : "channels").toArray();
    const int bandCount = int(bands.size());
    m_table->setRowCount(int(rows.size()));
    m_table->setColumnCount(ofPairs ? bandCount : bandCount + 1);
    const QStringList letters{"δ", "θ", "α", "β", "γ", "γ+"};
    for (int band = 0; band < bandCount; ++band)
        m_table->setHorizontalHeaderItem(
            band, quantifierHeading(letters.value(band), Tr::tr("%L1 to %L2 Hz")
                                                             .arg(bands[band]["low_hz"].toDouble())
                                                             .arg(bands[band]["high_hz"].toDouble())));
    if (!ofPairs)
        m_table->setHorizontalHeaderItem(bandCount,
                                         quantifierHeading(Tr::tr("Hz"), Tr::tr("Median frequency")));
    for (int row = 0; row < rows.size(); ++row) {
        m_table->setVerticalHeaderItem(
            row, new QTableWidgetItem(withPreferredNames(rows[row]["name"].toString())));
        for (int band = 0; band < bandCount; ++band) {
            const double value = rows[row][measure][band].toDouble();
            m_table->setItem(
                row, band, ofPairs ? quantifierCell(value, 2, value) : quantifierCell(100 * value, 0, value));
        }
        if (!ofPairs)
            m_table->setItem(row, bandCount, quantifierCell(rows[row]["median_hz"].toDouble(), 1, 0));
    }
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() +
                            int(rows.size()) * quantifierRowHeight + 2 * m_table->frameWidth());
}

} // namespace nasion
