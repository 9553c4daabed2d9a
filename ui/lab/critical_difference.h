#pragma once

#include "ui/common/figures/figure.h"

namespace nasion {

/// Methods on a line by their mean rank, with a bar over each run of them that Nemenyi's test cannot tell
/// apart (Demšar 2006).
class CriticalDifferenceDiagram : public FigureWidget {
public:
    struct Method {
        QString name;
        double meanRank = 1;
    };

    /// `methods` are by rising rank, and may be only the best of `methodCount`.
    void setRanks(std::vector<Method> methods, int methodCount, double criticalDifference);
    /// The first and the last method under each bar.
    std::vector<std::pair<int, int>> groups() const;

    void paintFigure(QPainter& painter, const QRectF& frame, const Theme& colours) const override;
    DataTable table() const override;

private:
    std::vector<Method> m_methods;
    int m_methodCount = 0;
    double m_criticalDifference = 0;
};

} // namespace nasion
