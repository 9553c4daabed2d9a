#include "core/analysis/run_analyses.h"

#include "core/analysis/context/ages.h"
#include "core/analysis/sleep/sleep_analysis.h"
#include "core/base/allocator.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"

#include <QElapsedTimer>
#include <thread>

#include <mutex>
#include <set>

namespace nasion {
namespace {

QString generalObstacle(const Recording& recording) {
    if (recording.durationSeconds() > longestAnalysedDays * 86400.0)
        return Tr::tr("the recording is longer than %1 days").arg(longestAnalysedDays);
    if (recording.segments.empty())
        return Tr::tr("the file holds no data");
    if (planChunks(recording).empty())
        return Tr::tr("the recording has no whole second of signal");
    return {};
}

void mergeTrack(std::vector<Track>& tracks, const Track& part, double durationSeconds) {
    auto whole = std::ranges::find(tracks, part.name, &Track::name);
    if (whole == tracks.end()) {
        whole = tracks.insert(whole, {part.name, part.stepSeconds, part.width, part.isScore});
        whole->values.assign(std::size_t(std::ceil(durationSeconds / part.stepSeconds - 1e-9)) * part.width,
                             NAN);
    }
    const std::size_t offset = std::size_t(part.firstRow) * part.width;
    for (std::size_t index = 0; index < part.values.size() && offset + index < whole->values.size();
         ++index) {
        // Chunks on both sides of a gap may share a long row. The larger value wins, in whichever order.
        float& value = whole->values[offset + index];
        value = std::fmax(value, part.values[index]);
    }
}

constexpr int longRunChunks = 30;

class AnalysisRun {
public:
    AnalysisRun(const Recording& recording, const Analyses& analyses, const Progress& progress,
                const RunOptions& options)
        : m_recording(recording), m_askedCount(analyses.size()), m_progress(progress), m_options(options),
          m_standard(recording) {
        const QString general = generalObstacle(recording);
        bool needsContext = false;
        for (const auto& analysis : analyses) {
            add(analysis, general);
            needsContext = needsContext ||
                           (analysis->readsContext() && m_gathered.back().state == AnalysisState::Running);
        }
        if (needsContext && std::ranges::none_of(m_gathered, isOfSleep))
            add(makeSleepAnalysis(), general);
        if (std::ranges::count(m_gathered, AnalysisState::Running, &AnalysisResult::state) > 0)
            m_places = planChunks(recording, options.chunkSeconds);
        for (int index = 0; index < std::ssize(m_places); ++index)
            m_waiting.insert(m_waiting.end(), index);
        m_findings.assign(m_analyses.size(), std::vector<std::vector<Finding>>(m_places.size()));
        m_clock.start();
    }

    std::vector<AnalysisResult> run() {
        parallelFor(int(m_places.size()), [this](int turn) {
            awaitFreeCore();
            runChunk(takeNextChunk());
            // Findings stay behind among a chunk's freed buffers, and over hours the holes between them add
            // up.
            if (turn > longRunChunks && turn % 6 == 0)
                releaseFreedMemory();
            deliverPartialIfDue();
        });
        if (std::ssize(m_places) > longRunChunks)
            releaseFreedMemory();
        return concluded(withFindings(std::move(m_gathered)), AnalysisState::Complete);
    }

private:
    static bool isOfSleep(const AnalysisResult& result) { return result.info.id == sleepId; }

    void add(const std::shared_ptr<const Analysis>& analysis, const QString& general) {
        m_analyses.push_back(analysis);
        AnalysisResult& result = m_gathered.emplace_back();
        result.info = analysis->info();
        result.whyNot = general.isEmpty() ? whyNotAtAge(m_recording, result.info) : general;
        result.withheld = general.isEmpty() && !result.whyNot.isEmpty();
        if (result.whyNot.isEmpty())
            result.whyNot = analysis->obstacle(m_recording, m_standard);
        if (!result.whyNot.isEmpty())
            result.state = AnalysisState::NotAnalysed;
    }

    bool readerIsBusy() const { return m_options.readerIsBusy && m_options.readerIsBusy(); }

    /// One thread rests, unless it is the only one. Qt has no priority between normal and starving on Linux.
    void awaitFreeCore() {
        const std::unique_lock resting(m_restMutex, std::try_to_lock);
        while (resting && readerIsBusy() && othersAreWorking()) {
            m_progress.throwIfCancelled();
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
    }

    bool othersAreWorking() {
        const std::scoped_lock lock(m_mutex);
        return m_doneCount + std::ssize(m_waiting) < std::ssize(m_places);
    }

    int takeNextChunk() {
        const double focusSeconds = m_options.focusSeconds ? m_options.focusSeconds() : 0;
        const auto inView = std::ranges::partition_point(m_places, [&](const ChunkPlace& place) {
            return place.firstSecond + place.secondCount <= focusSeconds;
        });
        const std::scoped_lock lock(m_mutex);
        const auto next = m_waiting.lower_bound(int(inView - m_places.begin()));
        return m_waiting.extract(next == m_waiting.end() ? m_waiting.begin() : next).value();
    }

    bool isRunning(std::size_t analysis) {
        const std::scoped_lock lock(m_mutex);
        return m_gathered[analysis].state == AnalysisState::Running;
    }

    void runChunk(int place) {
        const Chunk chunk(m_recording, m_standard, m_places[place], m_progress.silent());
        // Read first, so that a file's fault is told from an analysis's own.
        chunk.recorded();
        for (std::size_t index = 0; index < m_analyses.size(); ++index) {
            m_progress.throwIfCancelled();
            if (!isRunning(index))
                continue;
            try {
                ChunkOutput output = m_analyses[index]->run(chunk);
                const std::scoped_lock lock(m_mutex);
                m_findings[index][place] = std::move(output.findings);
                for (const Track& part : output.tracks)
                    mergeTrack(m_gathered[index].tracks, part, m_recording.durationSeconds());
            } catch (const Error& problem) {
                const std::scoped_lock lock(m_mutex);
                m_gathered[index].state = AnalysisState::NotAnalysed;
                m_gathered[index].whyNot = problem.message();
            }
        }
        const std::scoped_lock lock(m_mutex);
        m_progress.report(double(++m_doneCount) / double(m_places.size()));
    }

    /// In the chunks' order, so that the threads' order leaves no trace.
    std::vector<AnalysisResult> withFindings(std::vector<AnalysisResult> results) const {
        for (std::size_t index = 0; index < results.size(); ++index) {
            for (const std::vector<Finding>& found : m_findings[index])
                results[index].findings.insert(results[index].findings.end(), found.begin(), found.end());
        }
        return results;
    }

    void conclude(int index, AnalysisResult& result, AnalysisState state) const {
        const auto sortFindings = [&] {
            std::ranges::stable_sort(result.findings, {},
                                     [](const Finding& found) { return found.span.onsetSeconds; });
        };
        if (result.state == AnalysisState::Running) {
            result.state = state;
            sortFindings();
            try {
                m_analyses[index]->conclude(m_recording, result, m_progress.silent());
            } catch (const Error& problem) {
                result.state = AnalysisState::NotAnalysed;
                result.whyNot = problem.message();
            }
            sortFindings();
        }
        if (result.state == AnalysisState::NotAnalysed) {
            result.findings.clear();
            result.tracks.clear();
        }
    }

    /// Sleep comes first, since it is the context of the others. Only what was asked for is given back.
    std::vector<AnalysisResult> concluded(std::vector<AnalysisResult> results, AnalysisState state) const {
        const auto sleep = int(std::ranges::find_if(results, isOfSleep) - results.begin());
        std::shared_ptr<const RecordingContext> context;
        if (sleep < std::ssize(results)) {
            conclude(sleep, results[sleep], state);
            context = contextOfSleep(results[sleep]);
        }
        results.resize(m_askedCount);
        for (int index = 0; index < std::ssize(results); ++index) {
            if (index == sleep)
                continue;
            results[index].context = m_analyses[index]->readsContext() ? context : nullptr;
            conclude(index, results[index], state);
            results[index].context.reset();
        }
        return results;
    }

    void deliverPartialIfDue() {
        const std::unique_lock delivering(m_deliveryMutex, std::try_to_lock);
        if (!m_options.onPartial || !delivering || m_clock.elapsed() < m_nextDeliveryMilliseconds)
            return;
        const qint64 begun = m_clock.elapsed();
        std::vector<AnalysisResult> results;
        {
            const std::scoped_lock lock(m_mutex);
            if (m_doneCount == std::ssize(m_places))
                return;
            results = withFindings(m_gathered);
        }
        m_options.onPartial(concluded(std::move(results), AnalysisState::Running));
        // Concluding covers the whole recording, so it may take only a small share of the time.
        m_nextDeliveryMilliseconds = m_clock.elapsed() + std::max<qint64>(readerIsBusy() ? 3000 : 300,
                                                                          10 * (m_clock.elapsed() - begun));
    }

    const Recording& m_recording;
    /// Those that were asked for, and then the sleep analysis if only they need it.
    Analyses m_analyses;
    const std::size_t m_askedCount;
    const Progress& m_progress;
    const RunOptions& m_options;
    const StandardSignals m_standard;
    std::vector<ChunkPlace> m_places;

    std::mutex m_mutex;
    std::set<int> m_waiting;
    int m_doneCount = 0;
    std::vector<AnalysisResult> m_gathered;
    /// By analysis, then by chunk.
    std::vector<std::vector<std::vector<Finding>>> m_findings;

    std::mutex m_restMutex;
    std::mutex m_deliveryMutex;
    QElapsedTimer m_clock;
    qint64 m_nextDeliveryMilliseconds = 0;
};

} // namespace

std::vector<AnalysisResult> runAnalyses(const Recording& recording, const Analyses& analyses,
                                        const Progress& progress, const RunOptions& options) {
    return AnalysisRun(recording, analyses, progress, options).run();
}

} // namespace nasion
