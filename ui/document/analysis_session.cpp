#include "ui/document/analysis_session.h"

#include "core/analysis/analysis_kinds.h"
#include "core/base/tr.h"
#include "core/engine/cached_analysis.h"
#include "core/engine/create_analyses.h"
#include "ui/common/preferences.h"

namespace nasion {
namespace {

std::shared_ptr<AnalysisResult> pendingResult(const AnalysisInfo& info) {
    auto result = std::make_shared<AnalysisResult>();
    result->info = info;
    return result;
}

} // namespace

AnalysisSession::AnalysisSession() {
    connect(&PreferenceStore::instance(), &PreferenceStore::changed, this, [this](const Preferences& before) {
        if (before.skippedAnalyses != preferences().skippedAnalyses)
            start();
    });
    m_job.onProgress = [this](double fraction, const QString&) {
        m_fractionDone = fraction;
        emit progressChanged();
    };
    m_job.onError = [this](const QString& message) {
        endUnfinished(AnalysisState::NotAnalysed, QString(message).remove(m_recording->path + ": "));
        emit failed(message);
    };
}

SharedResult AnalysisSession::result(const QString& id) const {
    const auto found =
        std::ranges::find_if(m_results, [&](const SharedResult& result) { return result->info.id == id; });
    return found == m_results.end() ? nullptr : *found;
}

bool AnalysisSession::running() const {
    return std::ranges::any_of(
        m_results, [](const SharedResult& result) { return result->state == AnalysisState::Running; });
}

void AnalysisSession::setRecording(std::shared_ptr<const Recording> recording) {
    if (!recording)
        m_requestedIds.clear();
    m_recording = std::move(recording);
    reloadModels();
}

void AnalysisSession::revise(std::shared_ptr<const Recording> recording) {
    m_recording = std::move(recording);
    const auto any = [this](AnalysisState state) {
        return std::ranges::any_of(m_results,
                                   [state](const SharedResult& one) { return one->state == state; });
    };
    // What the user stopped stays stopped, unless a finished result would then be wrong.
    if (any(AnalysisState::Stopped) && !any(AnalysisState::Complete))
        return;
    for (SharedResult& slot : m_results) {
        if (slot->state != AnalysisState::Complete)
            continue;
        auto outdated = std::make_shared<AnalysisResult>(*slot);
        outdated->state = AnalysisState::Running;
        slot = outdated;
        m_outdatedIds.append(slot->info.id);
    }
    start();
}

void AnalysisSession::setIndexed(std::shared_ptr<const Recording> recording) {
    // The cache was asked before the annotations were known.
    if (m_recording && recording->conditions != m_recording->conditions) {
        setRecording(std::move(recording));
        return;
    }
    m_recording = std::move(recording);
    if (!m_job.running())
        analyse();
    emit progressChanged();
}

void AnalysisSession::setFocusSeconds(double seconds) {
    if (m_focus->seconds.exchange(seconds) != seconds)
        m_focus->busyUntil = std::chrono::steady_clock::now() + std::chrono::milliseconds(500);
}

void AnalysisSession::reloadModels() {
    m_results.clear();
    m_outdatedIds.clear();
    start();
}

void AnalysisSession::request(const QString& id) {
    m_requestedIds.append(id);
    start();
}

void AnalysisSession::resetResults() {
    std::vector<SharedResult> results;
    const QStringList wanted = m_recording ? defaultAnalysisIds() + m_requestedIds : QStringList();
    for (const AnalysisKind& kind : analysisKinds()) {
        const SharedResult known = result(kind.id);
        if (!wanted.contains(kind.id))
            continue;
        if (known && (known->state == AnalysisState::Complete || m_outdatedIds.contains(kind.id))) {
            results.push_back(known);
            continue;
        }
        const auto pending = pendingResult({kind.id, kind.title, {}});
        if (preferences().skippedAnalyses.contains(kind.id) && !m_requestedIds.contains(kind.id)) {
            pending->state = AnalysisState::NotAnalysed;
            pending->whyNot = Tr::tr("it is switched off in the preferences");
        }
        results.push_back(pending);
    }
    m_results = std::move(results);
}

QStringList AnalysisSession::unfinishedIds() const {
    QStringList ids;
    for (const SharedResult& result : m_results) {
        if (result->state == AnalysisState::Running)
            ids.append(result->info.id);
    }
    return ids;
}

void AnalysisSession::start() {
    m_job.cancel();
    resetResults();
    m_fractionDone = 0;
    if (running())
        m_recording->indexed ? analyse() : lookInCache();
    emit resultsChanged();
    emit progressChanged();
}

void AnalysisSession::lookInCache() {
    m_job.start(
        [recording = m_recording, ids = unfinishedIds()](const Progress& progress) {
            return cachedResults(*recording, createAnalyses(ids), progress);
        },
        [this](std::vector<AnalysisResult> results) {
            receive(std::move(results));
            analyse();
        });
}

void AnalysisSession::analyse() {
    if (!running() || !m_recording->indexed)
        return;
    m_job.start(
        [this, recording = m_recording, ids = unfinishedIds(), focus = m_focus](const Progress& progress,
                                                                                const Job::Post& post) {
            RunOptions options;
            options.focusSeconds = [focus] { return focus->seconds.load(); };
            options.readerIsBusy = [focus] {
                return std::chrono::steady_clock::now() < focus->busyUntil.load();
            };
            options.onPartial = [this, &post](std::vector<AnalysisResult> partial) {
                post([this, held = std::make_shared<std::vector<AnalysisResult>>(std::move(partial))] {
                    receive(std::move(*held));
                });
            };
            return runAnalysesCached(*recording, createAnalyses(ids), progress, options);
        },
        [this](std::vector<AnalysisResult> results) { receive(std::move(results)); });
}

void AnalysisSession::receive(std::vector<AnalysisResult> results) {
    bool changed = false;
    for (AnalysisResult& arrived : results) {
        if (arrived.state == AnalysisState::Running && m_outdatedIds.contains(arrived.info.id))
            continue;
        m_outdatedIds.removeAll(arrived.info.id);
        for (SharedResult& slot : m_results) {
            if (slot->info.id == arrived.info.id && slot->state == AnalysisState::Running) {
                slot = std::make_shared<const AnalysisResult>(std::move(arrived));
                changed = true;
                break;
            }
        }
    }
    if (changed)
        emit resultsChanged();
    emit progressChanged();
}

void AnalysisSession::stop() {
    endUnfinished(AnalysisState::Stopped, {});
}

void AnalysisSession::endUnfinished(AnalysisState state, const QString& cause) {
    m_job.cancel();
    m_outdatedIds.clear();
    for (SharedResult& slot : m_results) {
        if (slot->state != AnalysisState::Running)
            continue;
        // What a stopped analysis had found stays in view; its state says that it is not all.
        auto ended = std::make_shared<AnalysisResult>(
            state == AnalysisState::Stopped ? *slot : *pendingResult(slot->info));
        ended->state = state;
        ended->whyNot = cause;
        ended->headline.clear();
        slot = ended;
    }
    emit resultsChanged();
    emit progressChanged();
}

} // namespace nasion
