#pragma once

#include "core/analysis/model.h"
#include "core/analysis/spike/spike_model.h"
#include "core/learn/som/som_training.h"
#include "ui/document/workspace.h"

namespace nasion {

struct SomRequest {
    SomSettings settings = {};
    PatternFormat format = {};
    double purity = 1;
    bool mergeNoise = true;
    /// Adds the open recording's accepted and rejected spikes to the training patterns.
    bool withDecisions = false;
};

/// A spike of the open recording, on the map.
struct PlacedSpike {
    FindingRef finding;
    int neuron = 0;
};

/// The map that the SOM view shows: the spike detector's own, or one that the user has made from it.
class SomSession : public QObject {
    Q_OBJECT

public:
    explicit SomSession(Workspace& workspace);

    /// Null until a model has been read.
    const SpikeModel* model() const { return m_model.get(); }
    /// While training, the map so far.
    const LabelledSom* map() const { return m_growing ? m_growing.get() : m_model ? &m_model->map : nullptr; }
    const ModelCard& card() const { return m_card; }
    /// It is not the map that the detector uses.
    bool differsFromDetector() const { return m_differs; }
    /// Why there is no model.
    const QString& problem() const { return m_problem; }

    const std::vector<PlacedSpike>& spikes() const { return m_spikes; }
    const std::vector<SomErrors>& errors() const { return m_errors; }
    const std::optional<Contingency>& test() const { return m_test; }
    bool training() const { return m_training.running(); }
    bool busy() const { return training() || m_loading.running(); }

    /// While nobody looks, the recording's spikes are not placed.
    void setWatched(bool watched);
    void loadDetectorModel();
    void loadModelFile(const QString& path);
    /// Draws training and test patterns, of different people, from a data set.
    void loadPatterns(const QString& datasetPath);
    void train(const SomRequest& request);
    /// The map from before comes back.
    void cancel();
    /// With no label, the neuron goes back to what its patterns say.
    void relabel(int neuron, std::optional<int> label);

    /// With a card that says how it was made.
    Model toModel() const;
    /// Makes it the user's spike model, and analyses the recording again.
    void install();

signals:
    /// The model, or what is known about it: not the growing map.
    void modelChanged();
    void mapChanged();
    void spikesChanged();
    void statusChanged(const QString& text);

private:
    void load(std::function<std::optional<Model>()> read, bool differs);
    void adopt(SpikeModel model);
    void noteChange(const QString& change);
    void placeSpikes();
    PatternSet decidedPatterns() const;

    Workspace& m_workspace;
    std::shared_ptr<const SpikeModel> m_model;
    std::shared_ptr<const LabelledSom> m_growing;
    ModelCard m_card;
    QString m_version;
    QString m_problem;
    bool m_differs = false;
    bool m_watched = false;
    std::vector<PlacedSpike> m_spikes;
    std::vector<SomErrors> m_errors;
    std::optional<Contingency> m_test;
    Job m_loading, m_training, m_placing;
};

} // namespace nasion
