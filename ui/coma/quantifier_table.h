#pragma once

#include "core/analysis/result.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableWidget;

namespace nasion {

/// The quantifiers by channel and band, one measure at a time.
class QuantifierTable : public QWidget {
public:
    QuantifierTable();

    void setResult(const AnalysisResult& result);

protected:
    void changeEvent(QEvent* event) override;

private:
    void fill();

    QJsonObject m_summary;
    QComboBox* m_measure;
    QTableWidget* m_table;
    QLabel* m_notes;
};

} // namespace nasion
