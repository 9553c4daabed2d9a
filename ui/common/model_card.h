#pragma once

#include "core/analysis/result.h"

class QWidget;

namespace nasion {

/// For a QTextBrowser; the card's own text is escaped.
QString modelCardHtml(const ModelCard& card, const QString& version);

/// In a window of its own, which does not block the traces.
void showModelCard(const AnalysisInfo& info, QWidget* parent);

} // namespace nasion
