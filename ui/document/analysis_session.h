#pragma once

#include "core/engine/job.h"
#include "core/recording/recording.h"
#include "ui/document/finding_list.h"

#include <atomic>
#include <chrono>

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

    /// Forgets all results. Those in the cache come at once; work starts when the recording is indexed.
    void setRecording(std::shared_ptr<const Recording> recording);
    /// The same recording, now indexed.
    void setIndexed(std::shared_ptr<const Recording> recording);
    /// The same recording with other conditions or another age. What was found stays in view until the new
    /// results are complete.
    void revise(std::shared_ptr<const Recording> recording);
    /// Goes on with whatever is not complete.
    void start();
    void stop();
    /// Also runs an analysis that does not run on opening.
    void request(const QString& id);
    /// Call after the model library has changed.
    void reloadModels();

    /// Work goes on from there, and gives way while it keeps changing.
    void setFocusSeconds(double seconds);

signals:
    void resultsChanged();
    void progressChanged();
    void failed(const QString& message);

private:
    /// Shared with the work.
    struct Focus {
        std::atomic<double> seconds = 0;
        std::atomic<std::chrono::steady_clock::time_point> busyUntil = {};
    };

    void resetResults();
    QStringList unfinishedIds() const;
    void lookInCache();
    void analyse();
    void receive(std::vector<AnalysisResult> results);
    void endUnfinished(AnalysisState state, const QString& cause);

    std::shared_ptr<const Recording> m_recording;
    QStringList m_requestedIds;
    std::vector<SharedResult> m_results;
    /// The analyses whose results are still those from before a revision.
    QStringList m_outdatedIds;
    double m_fractionDone = 0;
    std::shared_ptr<Focus> m_focus = std::make_shared<Focus>();
    Job m_job;
};

} // namespace nasion
