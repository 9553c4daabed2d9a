#pragma once

#include "core/microstates/criteria.h"
#include "core/microstates/group_maps.h"
#include "core/microstates/microstates.h"
#include "ui/document/measure_scope.h"

namespace nasion {

/// Where maps come from when they are not the open span's own.
struct MapSource {
    /// For people.
    QString name;
    /// Maps from a file; or the members of a group, listed in the background.
    std::optional<MapSet> maps = {};
    std::function<std::vector<Excerpt>()> members = {};
};

enum class LvqStart { Off, Clustered, Random };

struct MicrostateResult {
    Microstates microstates;
    /// The peaks that the maps came from, for a group.
    std::shared_ptr<const PeakPool> groupPool = {};
    QStringList groupWarnings = {};
    std::optional<TunedMaps> tuned = {};

    bool hasStatistics() const { return !microstates.statistics.gev.empty(); }
};

/// The microstates of the open recording, for the view and the ribbon. Each part is computed in the
/// background, and only while something wants it.
class MicrostateSession : public QObject {
    Q_OBJECT

public:
    enum Want { Ribbon = 1, View = 2, Criteria = 4 };

    MicrostateSession(Document& document, QObject* parent);

    MeasureScope& scope() { return m_scope; }
    void setWanted(Want part, bool wanted);

    const MicrostateOptions& options() const { return m_options; }
    void setOptions(const MicrostateOptions& options);
    const std::optional<MapSource>& source() const { return m_source; }
    LvqStart lvqStart() const { return m_lvqStart; }
    void setSource(std::optional<MapSource> source, LvqStart lvqStart = LvqStart::Off);

    /// Null while it is being computed, and when problem() says why there is none.
    const std::shared_ptr<const MicrostateResult>& result() const { return m_result; }
    const QString& problem() const { return m_problem; }
    /// Of the current page and a little around it.
    const std::vector<StateTrace>& traces() const { return m_traces; }
    /// Unset until they are known; empty when they cannot be.
    const std::optional<std::vector<MapCriteria>>& criteria() const { return m_criteria; }
    bool busy() const { return m_job.running() || m_criteriaJob.running(); }

signals:
    void resultChanged();
    void tracesChanged();
    void criteriaChanged();
    void progressed(double fraction);

private:
    void invalidate(bool criteriaToo);
    void advance();
    void findMaps();
    void findCriteria();
    void tracePage();

    Document& m_document;
    MeasureScope m_scope;
    int m_wanted = 0;
    MicrostateOptions m_options;
    std::optional<MapSource> m_source;
    LvqStart m_lvqStart = LvqStart::Off;

    std::shared_ptr<const MicrostateResult> m_result;
    QString m_problem;
    /// Kept while only k, the method or the recording changes, since reading a group is slow.
    std::shared_ptr<const PeakPool> m_groupPool;
    QStringList m_groupWarnings;
    std::vector<StateTrace> m_traces;
    std::optional<TimeSpan> m_tracedPage;
    std::optional<std::vector<MapCriteria>> m_criteria;
    Job m_job, m_traceJob, m_criteriaJob;
};

/// The trace that holds a time, and the sample there; null when there is none.
std::pair<const StateTrace*, int> stateSampleAt(std::span<const StateTrace> traces, double seconds);

} // namespace nasion
