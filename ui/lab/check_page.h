#pragma once

#include "core/study/check/model_check.h"

#include <QWidget>

namespace nasion {

class Chart;
class FigureFrame;
class ResultHeader;
class SortableTable;
class Workspace;

/// A finished model's figures on a data set, and the places where it was wrong.
class CheckPage : public QWidget {
public:
    explicit CheckPage(Workspace& workspace);

    void setCheck(std::shared_ptr<const ModelCheck> check);

private:
    struct Place {
        QString path;
        double seconds = 0;
        std::optional<double> ageYears = {};
    };

    void showFigures();
    void showMistakes();
    void save();

    Workspace& m_workspace;
    std::shared_ptr<const ModelCheck> m_check;
    ResultHeader* m_header;
    SortableTable* m_figures;
    SortableTable* m_mistakes;
    Chart* m_roc;
    FigureFrame* m_rocFrame;
    FigureFrame* m_mistakesFrame;
    /// For each row of the mistakes.
    std::vector<Place> m_places;
    /// Until the document has opened it.
    Place m_opening;
};

} // namespace nasion
