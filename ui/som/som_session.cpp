#include "ui/som/som_session.h"

#include "core/analysis/spike/discharge.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/engine/model_library.h"
#include "core/study/spike/marks.h"
#include "core/study/spike/spike_task.h"
#include "ui/som/listed_spikes.h"

#include <QElapsedTimer>
#include <QFileInfo>

namespace nasion {
namespace {

struct LoadedSpikeModel {
    SpikeModel model;
    ModelCard card;
    QString version;
};

struct PlacedOnMap {
    std::vector<PlacedSpike> spikes;
    std::optional<Contingency> test;
};

PlacedOnMap placeOnMap(const SpikeModel& model, std::span<const FindingRef> findings) {
    PlacedOnMap placed;
    std::vector<Waveform> waveforms;
    for (const FindingRef& finding : findings) {
        if (const auto discharge = dischargeOf(*finding)) {
            waveforms.push_back(discharge->waveform);
            placed.spikes.push_back({finding});
        }
    }
    const Matrix patterns = makePatterns(waveforms, model.format);
    for (int row = 0; row < patterns.rows(); ++row)
        placed.spikes[row].neuron = model.map.decidingNeuron(rowSpan(patterns, row));
    const PatternSet& test = model.testExamples;
    if (test.count() > 0)
        placed.test =
            testSom(model.map, makePatterns(test.waveforms, model.format), test.classes, EpileptiformPattern);
    return placed;
}

} // namespace

SomSession::SomSession(Workspace& workspace) : m_workspace(workspace) {
    m_loading.onProgress = [this](double, const QString& step) { emit statusChanged(step); };
    m_loading.onError = m_training.onError = [this](const QString& message) {
        m_problem = message;
        m_workspace.tell(message, NoticeKind::Problem);
        cancel();
    };
    connect(&workspace.document.findings(), &FindingList::changed, this, &SomSession::placeSpikes);
}

void SomSession::setWatched(bool watched) {
    m_watched = watched;
    if (watched && !m_differs && !busy())
        loadDetectorModel();
    placeSpikes();
}

void SomSession::loadDetectorModel() {
    load([] { return activeModel(spikeId); }, false);
}

void SomSession::loadModelFile(const QString& path) {
    load(
        [path] {
            Model model = loadModel(path);
            if (model.task != spikeId)
                throw Error(path, Tr::tr("it is a model for \"%1\", not for spikes").arg(model.task));
            return model;
        },
        true);
}

void SomSession::load(std::function<std::optional<Model>()> read, bool differs) {
    m_loading.start(
        [read = std::move(read)](const Progress&) {
            const std::optional<Model> model = read();
            if (!model)
                throw Error(Tr::tr("there is no spike model; train one in the Lab"));
            return LoadedSpikeModel{spikeModelFromJson(model->content), model->card, model->version()};
        },
        [this, differs](LoadedSpikeModel loaded) {
            if (!m_differs && loaded.version == m_version)
                return;
            m_card = std::move(loaded.card);
            m_version = loaded.version;
            m_differs = differs;
            m_errors.clear();
            m_training.cancel();
            emit statusChanged({});
            adopt(std::move(loaded.model));
        });
}

void SomSession::loadPatterns(const QString& datasetPath) {
    m_loading.start(
        [datasetPath](const Progress& progress) { return drawExamplePatterns(datasetPath, progress); },
        [this, datasetPath](std::pair<PatternSet, PatternSet> sets) {
            SpikeModel model = *m_model;
            model.trainingExamples = std::move(sets.first);
            model.testExamples = std::move(sets.second);
            model.simulated = true;
            noteChange(Tr::tr("Its example patterns come from %1.").arg(QFileInfo(datasetPath).fileName()));
            emit statusChanged({});
            adopt(std::move(model));
        });
    emit modelChanged();
}

PatternSet SomSession::decidedPatterns() const {
    PatternSet set;
    const SharedResult result = m_workspace.document.analysis().result(spikeId);
    for (const Finding& finding : result ? std::span(result->findings) : std::span<const Finding>()) {
        const Decision* decision = m_workspace.review.decisionOf(finding);
        const auto discharge = decision ? dischargeOf(finding) : std::nullopt;
        if (discharge)
            set.add(discharge->waveform,
                    decision->verdict == Verdict::Rejected
                        ? BackgroundPattern
                        : classOfMark(decision->finalLabel()).value_or(BackgroundPattern));
    }
    return set;
}

void SomSession::train(const SomRequest& request) {
    PatternSet set = request.withDecisions ? decidedPatterns() : PatternSet();
    const int decided = set.count();
    for (int index = 0; index < m_model->trainingExamples.count(); ++index)
        set.add(m_model->trainingExamples.waveforms[index], m_model->trainingExamples.classes[index]);
    const auto work = [this, request, set](const Progress& progress, const Job::Post& post) {
        const std::vector<int> classes = request.mergeNoise ? set.mergedClasses() : set.classes;
        const auto labelled = [&](const SomTraining& state) {
            return labelSom(state.som, state.matches, classes, PatternClassCount, request.purity);
        };
        QElapsedTimer sinceShown;
        const auto show = [&](const SomTraining& state) {
            // Epochs come faster than a screen can show them.
            if (sinceShown.isValid() && sinceShown.elapsed() < 60)
                return;
            sinceShown.start();
            post([this, map = std::make_shared<const LabelledSom>(labelled(state)), errors = state.errors] {
                m_growing = map;
                m_errors = errors;
                emit statusChanged(Tr::tr("Epoch %1").arg(errors.size()));
                emit mapChanged();
            });
        };
        SomTraining trained =
            trainSom(makePatterns(set.waveforms, request.format), request.settings, progress, show);
        LabelledSom map = labelled(trained);
        return std::pair(std::move(map), std::move(trained));
    };
    m_training.start(
        work, [this, request, decided, count = set.count()](std::pair<LabelledSom, SomTraining> done) {
            SpikeModel model = *m_model;
            model.format = request.format;
            model.map = std::move(done.first);
            m_errors = std::move(done.second.errors);
            noteChange(Tr::tr("A %1 × %1 map was trained on %2 patterns, %3 of them reviewed findings.")
                           .arg(request.settings.grid.side)
                           .arg(count)
                           .arg(decided));
            const QString ending = done.second.reachedError ? Tr::tr("Reached the wanted error at epoch %1.")
                                                            : Tr::tr("Ended at epoch %1.");
            emit statusChanged(ending.arg(m_errors.size()));
            adopt(std::move(model));
        });
    emit modelChanged();
}

void SomSession::cancel() {
    m_training.cancel();
    m_loading.cancel();
    m_growing.reset();
    m_errors.clear();
    emit statusChanged({});
    emit modelChanged();
    emit mapChanged();
}

void SomSession::relabel(int neuron, std::optional<int> label) {
    SpikeModel model = *m_model;
    if (label)
        model.map.relabelled[neuron] = *label;
    else
        model.map.relabelled.erase(neuron);
    noteChange(Tr::tr("Neurons were relabelled by its user."));
    adopt(std::move(model));
}

void SomSession::noteChange(const QString& change) {
    m_differs = true;
    // What was measured on the model that it came from no longer holds.
    m_card.title = Tr::tr("Own spike map");
    m_card.figures.clear();
    m_card.validation = Tr::tr("Changed in the SOM view, and not validated on recordings since.");
    if (!m_card.trainingData.endsWith(change))
        m_card.trainingData += ' ' + change;
}

void SomSession::adopt(SpikeModel model) {
    m_model = std::make_shared<const SpikeModel>(std::move(model));
    m_growing.reset();
    m_spikes.clear();
    m_test.reset();
    emit modelChanged();
    emit mapChanged();
    emit spikesChanged();
    placeSpikes();
}

void SomSession::placeSpikes() {
    if (!m_model || !m_watched)
        return;
    m_placing.start([model = m_model, findings = listedSpikes(m_workspace.document)](
                        const Progress&) { return placeOnMap(*model, findings); },
                    [this](PlacedOnMap placed) {
                        m_spikes = std::move(placed.spikes);
                        m_test = placed.test;
                        emit spikesChanged();
                    });
}

Model SomSession::toModel() const {
    return {spikeId, m_card, spikeModelToJson(*m_model)};
}

void SomSession::install() {
    const Model model = toModel();
    installModel(model);
    m_version = model.version();
    m_differs = false;
    m_workspace.document.analysis().reloadModels();
    emit modelChanged();
}

} // namespace nasion
