#pragma once

#include "core/engine/job.h"
#include "core/recording/recording.h"
#include "ui/document/finding_list.h"

#include <atomic>

namespace nasion {

/// The background analysis of the open recording, and its results so far.
class AnalysisSession : public QObject {
    Q_OBJECT

public:
    AnalysisSession();

    /// One for each analysis that was asked for, whatever its state.
    const std::vector<SharedResult>& results() const { return m_results; }
    SharedResult result(const QString& id) const;
    bool running() const;
    double fractionDone() const { return m_fractionDone; }

    /// Forgets all results. Work starts once the recording is indexed.
    void setRecording(std::shared_ptr<const Recording> recording);
    /// Goes on with whatever is not complete.
    void start();
    void stop();
    /// Also runs an analysis that does not run on opening.
    void request(const QString& id);
    /// Call after the model library has changed.
    void reloadModels();
    /// Marks all that is unfinished as not analysed.
    void fail(const QString& cause);

    void setFocusSeconds(double seconds) { *m_focusSeconds = seconds; }

signals:
    void resultsChanged();
    void progressChanged();
    void failed(const QString& message);

private:
    void resetResults();
    void receive(std::vector<AnalysisResult> results);
    void endUnfinished(AnalysisState state, const QString& cause);

    std::shared_ptr<const Recording> m_recording;
    QStringList m_requestedIds;
    std::vector<SharedResult> m_results;
    double m_fractionDone = 0;
    std::shared_ptr<std::atomic<double>> m_focusSeconds = std::make_shared<std::atomic<double>>(0);
    Job m_job;
};

} // namespace nasion
