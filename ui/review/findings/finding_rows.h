#pragma once

#include "ui/review/findings/findings_model.h"

class QPainter;

namespace nasion {

struct FindingRowState {
    bool current = false;
    bool open = false;
};

/// A finding that has others folded under it has a second line, which names them and opens the row.
constexpr int findingLineHeight = 22;

int findingRowHeight(const FindingsModel& model, const QModelIndex& index, int width);
void paintFindingRow(QPainter& painter, QRect row, const FindingsModel& model, const QModelIndex& index,
                     FindingRowState state);

} // namespace nasion
