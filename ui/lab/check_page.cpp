#include "ui/lab/check_page.h"

#include "core/base/files.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/study/check/check_output.h"
#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/common/identity.h"
#include "ui/common/labels.h"
#include "ui/common/model_card.h"
#include "ui/document/workspace.h"
#include "ui/lab/result_charts.h"
#include "ui/lab/result_header.h"
#include "ui/lab/sortable_table.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QJsonDocument>
#include <QPushButton>

namespace nasion {

CheckPage::CheckPage(Workspace& workspace)
    : m_workspace(workspace), m_header(new ResultHeader), m_figures(new SortableTable),
      m_mistakes(new SortableTable), m_roc(new Chart),
      m_rocFrame(new FigureFrame(Tr::tr("ROC curve"), m_roc)),
      m_mistakesFrame(new FigureFrame(Tr::tr("Mistakes, and what was not analysed"), m_mistakes)) {
    m_figures->setWidestColumn(480);
    m_mistakes->setWidestColumn(900);
    m_figures->setObjectName("checkFigures");
    m_mistakes->setObjectName("checkMistakes");
    connect(m_header->addButton(Tr::tr("Model card"), "checkedCard"), &QPushButton::clicked, this, [this] {
        showModelCard({{}, m_check->card.title, m_check->modelVersion, 0, m_check->card}, window());
    });
    connect(m_header->addButton(Tr::tr("Save figures…"), "saveCheck"), &QPushButton::clicked, this,
            [this] { save(); });
    connect(m_mistakes, &SortableTable::rowActivated, this, [this](int row) {
        m_opening = m_places[row];
        m_workspace.document.open(m_opening.path, m_opening.seconds);
        m_workspace.showView("review");
    });
    // At another age, the window would raise other findings than the check did.
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change != RecordingChange::Opened)
            return;
        const Place opened = std::exchange(m_opening, {});
        const Recording& recording = *m_workspace.document.recording();
        if (opened.ageYears && opened.path == recording.path && opened.ageYears != recording.ageYears)
            m_workspace.document.setSessionAge(opened.ageYears);
    });

    auto* top = new QHBoxLayout;
    top->addWidget(new FigureFrame(Tr::tr("Figures, with 95 % intervals over people"), m_figures), 2);
    top->addWidget(m_rocFrame, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 10, 10, 10);
    layout->setSpacing(8);
    layout->addWidget(m_header);
    layout->addLayout(top, 5);
    layout->addWidget(m_mistakesFrame, 4);
}

void CheckPage::setCheck(std::shared_ptr<const ModelCheck> check) {
    m_check = std::move(check);
    const Study& study = m_check->study;
    const QStringList method{m_check->card.title, study.dataset.name + ", " + study.dataset.sizeText(),
                             m_check->evaluation.validation};
    // What was assumed decides what the figures mean, so more of it is in view than for a validation.
    m_header->setTexts(checkHeadline(*m_check), method.join(" · "), study, 4);
    showFigures();
    showMistakes();
}

void CheckPage::showFigures() {
    DataTable table{{Tr::tr("Figure"), Tr::tr("Value"), Tr::tr("From"), Tr::tr("To")}};
    for (const Figure& figure : mainCheckFigures(*m_check)) {
        const Interval interval = figure.interval.value_or(Interval{NAN, NAN});
        table.rows.push_back({figure.title, figure.value, interval.low, interval.high});
    }
    m_figures->setTable(table);

    const Evaluation& evaluation = m_check->evaluation;
    const QStringList& classes = evaluation.cases.classes;
    ChartSpec roc = emptyRocChart();
    for (int curve = 0; curve < std::ssize(evaluation.rocCurves); ++curve) {
        if (!evaluation.rocCurves[curve].empty())
            roc.series.push_back(
                rocSeries(classes[classes.size() == 2 ? 1 : curve], evaluation.rocCurves[curve], curve));
    }
    m_roc->setChart(roc);
    m_rocFrame->setVisible(roc.series.size() > 1);
}

void CheckPage::showMistakes() {
    const Dataset& dataset = m_check->study.dataset;
    DataTable table{
        {Tr::tr("Recording"), Tr::tr("Person"), Tr::tr("Outcome"), Tr::tr("Time"), Tr::tr("Details")}};
    m_places.clear();
    const auto nameOf = [](const QString& path) { return unlessIdentityHidden(QFileInfo(path).fileName()); };
    QHash<QString, const CheckedRecording*> byPath;
    for (const CheckedRecording& one : m_check->recordings) {
        const DatasetItem& item = dataset.items[one.item];
        byPath[item.path] = &one;
        for (const CheckMistake& mistake : one.mistakes) {
            table.rows.push_back({nameOf(item.path), unlessIdentityHidden(item.subject),
                                  mistakeName(mistake.kind), formatElapsed(mistake.span.onsetSeconds),
                                  mistake.text.section('\n', 0, 0)});
            m_places.push_back(
                {item.path, std::max(0.0, std::floor(mistake.span.onsetSeconds) - 2), one.ageYears});
        }
    }
    for (const SkippedFile& file : dataset.skipped) {
        const CheckedRecording* one = byPath.value(file.path);
        table.rows.push_back({nameOf(file.path),
                              one ? unlessIdentityHidden(dataset.items[one->item].subject) : "–",
                              Tr::tr("Not analysed"), "–", capitalised(file.reason)});
        m_places.push_back({file.path, 0, one ? one->ageYears : std::nullopt});
    }
    m_mistakes->setTable(table);
    m_mistakesFrame->setNote(m_places.empty()
                                 ? Tr::tr("None: every recording was analysed, and none was wrong.")
                                 : Tr::tr("Double-click a row to open it there. The window shows the "
                                          "findings of the model in use."));
}

void CheckPage::save() {
    const QString path = askExportPath(this, m_check->study.task + "-check", "json");
    if (!path.isEmpty())
        m_workspace.attempt(
            [&] { writeFileAtomically(path, QJsonDocument(checkToJson(*m_check)).toJson()); });
}

} // namespace nasion
