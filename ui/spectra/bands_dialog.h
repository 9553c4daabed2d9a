#pragma once

#include "core/analysis/spectra/bands.h"

#include <QDialog>

class QLabel;
class QTableWidget;

namespace nasion {

/// Edits the names and edges of the frequency bands. It cannot be accepted while they make no sense.
class BandsDialog : public QDialog {
public:
    BandsDialog(const FrequencyBands& bands, QWidget* parent);

    FrequencyBands bands() const;
    void accept() override;

private:
    void setBands(const FrequencyBands& bands);

    QTableWidget* m_table;
    QLabel* m_problem;
};

/// The user's bands, as they were left.
FrequencyBands savedBands();
void saveBands(const FrequencyBands& bands);

} // namespace nasion
