#include "ui/microstates/microstate_session.h"

namespace nasion {
namespace {

struct MapRequest {
    std::shared_ptr<const Recording> recording;
    TimeSpan span;
    MicrostateOptions options;
    MapSource source;
    LvqStart lvqStart;
    std::shared_ptr<const PeakPool> pool;
    QStringList warnings;
};

std::shared_ptr<const MicrostateResult> fulfil(MapRequest request, const Progress& progress) {
    const ClusterOptions& clustering = request.options.clustering;
    std::optional<MapSet> maps = request.source.maps;
    std::optional<TunedMaps> tuned;
    if (request.source.members) {
        if (!request.pool)
            request.pool = std::make_shared<const PeakPool>(
                poolGroupPeaks(request.source.members(), request.options.screening, clustering.seed,
                               request.warnings, progress.part(0, 0.7)));
        const PeakPool& pool = *request.pool;
        maps = request.lvqStart == LvqStart::Random
                   ? MapSet{pool.electrodes,
                            randomMaps(clustering.k, int(pool.electrodes.size()), clustering.seed)}
                   : fitMaps(pool, clustering, progress.part(0.7, 0.9));
        if (request.lvqStart != LvqStart::Off) {
            tuned = tuneMaps(pool, *maps, {.seed = clustering.seed}, progress.silent());
            maps = tuned->after;
        }
    }
    const Progress rest = progress.part(request.source.members ? 0.9 : 0, 1);
    return std::make_shared<const MicrostateResult>(
        MicrostateResult{findMicrostates(*request.recording, request.span, request.options, maps, rest),
                         request.pool, request.warnings, tuned});
}

} // namespace

MicrostateSession::MicrostateSession(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_scope(document) {
    connect(&m_scope, &MeasureScope::changed, this, [this] { invalidate(!m_groupPool); });
    connect(&document.viewport(), &Viewport::pageChanged, this, &MicrostateSession::advance);
    m_job.onProgress =
        m_criteriaJob.onProgress = [this](double fraction, const QString&) { emit progressed(fraction); };
    m_job.onError = [this](const QString& message) {
        m_result = nullptr;
        m_problem = message;
        emit resultChanged();
    };
    m_criteriaJob.onError = [this](const QString&) {
        m_criteria.emplace();
        emit criteriaChanged();
    };
    // A page may lie wholly in a gap.
    m_traceJob.onError = [this](const QString&) {
        m_traces.clear();
        emit tracesChanged();
    };
}

void MicrostateSession::setWanted(Want part, bool wanted) {
    m_wanted = wanted ? m_wanted | part : m_wanted & ~part;
    advance();
}

void MicrostateSession::setOptions(const MicrostateOptions& options) {
    if (options == m_options)
        return;
    MicrostateOptions before = std::exchange(m_options, options);
    if (before.screening != options.screening || before.clustering.seed != options.clustering.seed)
        m_groupPool = nullptr;
    before.clustering.k = options.clustering.k;
    before.backfit = options.backfit;
    invalidate(before != options);
}

void MicrostateSession::setSource(std::optional<MapSource> source, LvqStart lvqStart) {
    m_source = std::move(source);
    m_lvqStart = lvqStart;
    m_groupPool = nullptr;
    invalidate(true);
}

void MicrostateSession::invalidate(bool criteriaToo) {
    m_job.cancel();
    m_traceJob.cancel();
    m_result = nullptr;
    m_problem.clear();
    m_traces.clear();
    m_tracedPage.reset();
    if (criteriaToo) {
        m_criteriaJob.cancel();
        m_criteria.reset();
    }
    advance();
    emit resultChanged();
    emit tracesChanged();
}

void MicrostateSession::advance() {
    if (!(m_wanted & (Ribbon | View)) || m_scope.span().empty() || !m_scope.recording() ||
        !m_problem.isEmpty())
        return;
    if (!m_result) {
        if (!m_job.running())
            findMaps();
        return;
    }
    tracePage();
    if (!(m_wanted & View))
        return;
    if (!m_result->hasStatistics() && !m_job.running()) {
        m_job.start(
            [result = *m_result](const Progress& progress) mutable {
                result.microstates = withStatistics(result.microstates, progress);
                return std::make_shared<const MicrostateResult>(result);
            },
            [this](const auto& result) {
                m_result = result;
                emit resultChanged();
            });
    }
    if ((m_wanted & Criteria) && !m_criteria && !m_criteriaJob.running())
        findCriteria();
}

void MicrostateSession::findMaps() {
    const MapRequest request{m_scope.recording(),
                             m_scope.span(),
                             m_options,
                             m_source.value_or(MapSource()),
                             m_lvqStart,
                             m_groupPool,
                             m_groupPool ? m_groupWarnings : QStringList()};
    m_job.start([request](const Progress& progress) { return fulfil(request, progress); },
                [this](const std::shared_ptr<const MicrostateResult>& result) {
                    m_result = result;
                    m_groupPool = result->groupPool;
                    m_groupWarnings = result->groupWarnings;
                    advance();
                    emit resultChanged();
                });
}

void MicrostateSession::findCriteria() {
    m_criteriaJob.start(
        [result = m_result, options = m_options.clustering](const Progress& progress) mutable {
            const Matrix& peaks = (result->groupPool ? *result->groupPool : result->microstates.pool).peaks;
            // Eighteen clusterings are waited for, and more starts hardly move their criteria.
            options.starts = std::min(options.starts, 10);
            const int most = std::min(mostMaps, int(peaks.rows()) / 2);
            const auto mapSets =
                clusterPeaksOverRange(peaks, options, fewestMaps, most, progress.part(0, 0.8));
            return mapCriteria(peaks, mapSets, options.seed, progress.part(0.8, 1));
        },
        [this](std::vector<MapCriteria> criteria) {
            m_criteria = std::move(criteria);
            emit criteriaChanged();
        });
}

void MicrostateSession::tracePage() {
    const TimeSpan page = m_document.viewport().page();
    if (std::exchange(m_tracedPage, page) == page)
        return;
    // The margin keeps smoothing at the page's edges the same from one page to the next.
    m_traceJob.start(
        [result = m_result, page](const Progress& progress) {
            return traceStates(result->microstates, page.widened(1), progress);
        },
        [this](std::vector<StateTrace> traces) {
            m_traces = std::move(traces);
            emit tracesChanged();
        });
}

std::pair<const StateTrace*, int> stateSampleAt(std::span<const StateTrace> traces, double seconds) {
    for (const StateTrace& trace : traces) {
        const double sample = std::round((seconds - trace.microvolts.onsetSeconds) * trace.microvolts.rateHz);
        if (sample >= 0 && sample < trace.microvolts.sampleCount)
            return {&trace, int(sample)};
    }
    return {nullptr, 0};
}

} // namespace nasion
