#include "ui/coma/outcome_section.h"

#include "core/analysis/coma/stretch_analysis.h"
#include "core/analysis/coma/stretches.h"
#include "core/analysis/run_analyses.h"
#include "core/base/tr.h"
#include "core/engine/model_library.h"
#include "ui/common/labels.h"
#include "ui/common/preferences.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QJsonArray>
#include <QPainter>
#include <QPushButton>
#include <QTreeWidget>

namespace nasion {
namespace {

TimeSpan spanOfVote(const QJsonValue& stretch) {
    return {stretch["onset_s"].toDouble(), stretch["duration_s"].toDouble()};
}

QString figureLines(const ModelCard& card) {
    QStringList lines;
    for (const ModelCard::Figure& figure : card.figures)
        lines.append(figure.name + ": " + figure.value);
    return lines.join('\n');
}

} // namespace

OutcomeSection::OutcomeSection(Workspace& workspace)
    : m_workspace(workspace), m_warning(paragraphLabel()), m_verdict(paragraphLabel({}, "title")),
      m_status(paragraphLabel({}, "muted")), m_run(new QPushButton(Tr::tr("Run the model"))),
      m_lab(new QPushButton(Tr::tr("Open the Lab"))), m_votes(new QTreeWidget), m_figures(paragraphLabel()),
      m_card(paragraphLabel({}, "muted")) {
    m_run->setObjectName("runComaModel");
    m_votes->setHeaderLabels({Tr::tr("Stretch"), Tr::tr("Vote"), Tr::tr("Score")});
    m_votes->setAccessibleName(Tr::tr("Outcome model"));
    m_votes->setRootIsDecorated(false);
    m_votes->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_votes->header()->setStretchLastSection(false);
    m_votes->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_votes->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(plainLabel(Tr::tr("Outcome model"), "heading"));
    for (QWidget* part : std::initializer_list<QWidget*>{m_warning, m_verdict, m_status, m_votes, m_run,
                                                         m_lab, m_figures, m_card})
        layout->addWidget(part);

    connect(m_run, &QPushButton::clicked, this, &OutcomeSection::run);
    connect(m_lab, &QPushButton::clicked, this, [this] { m_workspace.showView("lab"); });
    const auto reveal = [this](QTreeWidgetItem* item) {
        m_workspace.showInTraces(spanOfVote(stretches().at(m_votes->indexOfTopLevelItem(item))));
    };
    connect(m_votes, &QTreeWidget::itemClicked, this, reveal);
    connect(m_votes, &QTreeWidget::itemActivated, this, reveal);
    connect(&workspace.document, &Document::recordingChanged, this, &OutcomeSection::forgetResult);
    connect(&workspace.document.viewport(), &Viewport::settingsChanged, this, &OutcomeSection::listVotes);
    connect(&workspace.review, &ReviewDocument::marksChanged, this, [this] {
        if ((m_result || m_running.running()) && m_workspace.document.recording() &&
            stretchMarksIn(markedRecording()) != m_marksUsed)
            forgetResult();
    });
    m_loading.onError = [this](const QString& message) {
        m_analysis.reset();
        m_modelProblem = message;
        forgetResult();
    };
    m_running.onError = [this](const QString& message) {
        m_result.emplace().state = AnalysisState::NotAnalysed;
        m_result->whyNot = message;
        refresh();
    };
    refresh();
}

void OutcomeSection::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    lookForModel();
}

void OutcomeSection::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    emit stretchesChanged();
}

void OutcomeSection::lookForModel() {
    m_loading.start(
        [](const Progress&) {
            const std::optional<Model> model = activeModel("coma");
            return model ? makeStretchAnalysis(*model) : nullptr;
        },
        [this](std::shared_ptr<const Analysis> analysis) {
            const bool same =
                analysis && m_analysis && analysis->info().version == m_analysis->info().version;
            m_analysis = std::move(analysis);
            m_modelProblem.clear();
            if (!same)
                forgetResult();
        });
    refresh();
}

Recording OutcomeSection::markedRecording() const {
    return withStretchMarks(*m_workspace.document.recording(), m_workspace.review.content());
}

void OutcomeSection::run() {
    m_result.reset();
    m_marksUsed = stretchMarksIn(markedRecording());
    m_running.start(
        [recording = markedRecording(), analysis = m_analysis](const Progress& progress) {
            return runAnalyses(recording, {analysis}, progress).front();
        },
        [this](AnalysisResult result) {
            m_result = std::move(result);
            refresh();
        });
    refresh();
}

void OutcomeSection::forgetResult() {
    m_running.cancel();
    m_result.reset();
    refresh();
}

QJsonArray OutcomeSection::stretches() const {
    return m_result ? m_result->summary["stretches"].toArray() : QJsonArray();
}

QString OutcomeSection::statusText() const {
    if (!m_modelProblem.isEmpty())
        return Tr::tr("The installed model cannot be used: %1").arg(m_modelProblem);
    if (!m_analysis && m_loading.running())
        return Tr::tr("Looking for a model…");
    if (!m_analysis)
        return Tr::tr(
            "Nasion comes with no coma model. To train one for research, choose the task \"Coma "
            "outcome\" in the Lab, give it your own patients with their outcomes, and install the result.");
    if (m_running.running())
        return Tr::tr("Running…");
    if (!m_result)
        return Tr::tr(
            "Not run. It reads nine stretches of 2 s: those that you annotate \"stretch\", and clean "
            "ones for the rest.");
    if (m_result->state != AnalysisState::Complete)
        return Tr::tr("Not analysed, because %1.").arg(m_result->whyNot);
    const QString count = Tr::tr("%1 of 9 stretches vote for it. Stretches that you marked: %2.")
                              .arg(m_result->summary["verdict_votes"].toInt())
                              .arg(m_result->summary["marked"].toInt());
    QStringList lines = QStringList{count} + m_result->notes;
    // The warning above says this already.
    lines.removeAll(noBetterThanChance());
    return withPreferredNames(lines.join(' '));
}

void OutcomeSection::refresh() {
    const auto& recording = m_workspace.document.recording();
    const ModelCard card = m_analysis ? m_analysis->info().card : ModelCard();
    const auto showText = [](QLabel* label, const QString& text) {
        label->setText(text);
        label->setVisible(!text.isEmpty());
    };
    QString warning = "⚠ " + Tr::tr("For research use only. Never base a decision about care on it.");
    if (card.limits.contains(noBetterThanChance()))
        warning += ' ' + noBetterThanChance();
    showText(m_warning, m_analysis ? warning : QString());
    showText(m_verdict, m_result && !stretches().isEmpty()
                            ? Tr::tr("Verdict: %1").arg(m_result->summary.value("verdict").toString())
                            : QString());
    showText(m_status, statusText());
    m_run->setVisible(m_analysis && stretches().isEmpty());
    m_run->setEnabled(recording && recording->indexed && !m_running.running());
    m_lab->setVisible(!m_analysis);
    showText(m_figures, figureLines(card));
    const QStringList paragraphs{card.validation, card.trainingData + ' ' + card.summary,
                                 card.limits.join(' ')};
    showText(m_card, paragraphs.join("\n\n").trimmed());
    listVotes();
    emit stretchesChanged();
}

void OutcomeSection::listVotes() {
    m_votes->clear();
    const QJsonArray all = stretches();
    for (const QJsonValue stretch : all)
        new QTreeWidgetItem(m_votes, {m_workspace.document.timeText(spanOfVote(stretch).onsetSeconds),
                                      stretch["vote"].toString(),
                                      QLocale().toString(stretch["score"].toDouble(), 'f', 2)});
    m_votes->setVisible(!all.isEmpty());
    m_votes->setFixedHeight(m_votes->header()->sizeHint().height() +
                            int(all.size()) * m_votes->sizeHintForRow(0) + 2 * m_votes->frameWidth());
}

void OutcomeSection::paintBelow(OverlayCanvas& canvas) const {
    if (!m_result || !isVisible())
        return;
    const QStringList classes = m_result->summary["classes"].toVariant().toStringList();
    const QJsonArray all = stretches();
    for (const QJsonValue stretch : all) {
        const TimeSpan span = spanOfVote(stretch);
        if (span.intersection(canvas.geometry.span).empty())
            continue;
        const QString vote = stretch["vote"].toString();
        const QColor colour = canvas.colours.series(int(classes.indexOf(vote)));
        for (const QRectF& band : canvas.geometry.bandsOf(span, {}))
            canvas.painter.fillRect(band.adjusted(1, 0, -1, 0), withAlpha(colour, 0.1));
        canvas.drawCaption(canvas.geometry.xOf(span.onsetSeconds), Tr::tr("Research vote: %1").arg(vote),
                           colour);
    }
}

} // namespace nasion
