#include "core/learn/clustering/assignment.h"

namespace nasion {

// Adds one row at a time along a shortest augmenting path. The matrix is padded with zeros to a square,
// and one more column is where each path starts.
std::vector<int> optimalAssignment(const MatrixView& costs) {
    const int size = int(std::max(costs.rows(), costs.cols()));
    const auto isReal = [&](int row, int column) { return row < costs.rows() && column < costs.cols(); };
    std::vector<double> rowPrice(size), columnPrice(size + 1);
    std::vector<int> rowOf(size + 1, -1), cameFrom(size + 1);

    for (int newRow = 0; newRow < size; ++newRow) {
        std::vector<double> slack(size + 1, std::numeric_limits<double>::infinity());
        std::vector<bool> visited(size + 1);
        int column = size;
        rowOf[column] = newRow;
        while (rowOf[column] >= 0) {
            visited[column] = true;
            const int row = rowOf[column];
            int next = -1;
            for (int other = 0; other < size; ++other) {
                if (visited[other])
                    continue;
                const double cost = isReal(row, other) ? costs(row, other) : 0;
                if (const double reduced = cost - rowPrice[row] - columnPrice[other];
                    reduced < slack[other]) {
                    slack[other] = reduced;
                    cameFrom[other] = column;
                }
                if (next < 0 || slack[other] < slack[next])
                    next = other;
            }
            const double step = slack[next];
            for (int other = 0; other <= size; ++other) {
                if (visited[other]) {
                    rowPrice[rowOf[other]] += step;
                    columnPrice[other] -= step;
                } else {
                    slack[other] -= step;
                }
            }
            column = next;
        }
        for (; column != size; column = cameFrom[column])
            rowOf[column] = rowOf[cameFrom[column]];
    }

    std::vector<int> columns(costs.rows(), -1);
    for (int column = 0; column < size; ++column) {
        if (isReal(rowOf[column], column))
            columns[rowOf[column]] = column;
    }
    return columns;
}

} // namespace nasion
