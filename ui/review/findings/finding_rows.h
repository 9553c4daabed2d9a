#pragma once

#include "ui/review/findings/findings_model.h"

class QPainter;

namespace nasion {

struct FindingRowState {
    bool current = false;
    bool open = false;
};

int findingRowHeight(const FindingsModel& model, const QModelIndex& index, int width);
void paintFindingRow(QPainter& painter, QRect row, const FindingsModel& model, const QModelIndex& index,
                     FindingRowState state);

} // namespace nasion
