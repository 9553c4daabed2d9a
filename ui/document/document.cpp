#include "ui/document/document.h"

#include "core/recording/derivation.h"
#include "core/recording/open_recording.h"
#include "core/review/reviewed_recording.h"

namespace nasion {

Document::Document() {
    m_opening.onError = [this](const QString& message) { emit failed(message); };
    // Without its index a recording's times may be wrong, so it cannot stay on show.
    m_indexing.onError = [this](const QString& message) {
        close();
        emit failed(message);
    };
    connect(&m_analysis, &AnalysisSession::failed, this, &Document::failed);
    connect(&m_analysis, &AnalysisSession::resultsChanged, this,
            [this] { m_findings.setResults(m_analysis.results()); });
    connect(&m_viewport, &Viewport::pageChanged, this,
            [this] { m_analysis.setFocusSeconds(m_viewport.page().onsetSeconds); });
    connect(&m_findings, &FindingList::chosen, this, [this](const FindingRef& finding) {
        const TimeSpan& span = finding.shown().span;
        m_viewport.reveal(span);
        m_viewport.setCursor(span.durationSeconds < 1 ? span.centreSeconds() : span.onsetSeconds);
    });
}

void Document::open(const QString& path, double atSeconds) {
    m_opening.start([path](const Progress&) { return openRecordingHeader(path); },
                    [this, atSeconds](Recording recording) { open(std::move(recording), atSeconds); });
}

void Document::open(Recording recording, double atSeconds) {
    close();
    // Views learn of the two steps in the same order, whether or not there is anything to index.
    const bool wasIndexed = std::exchange(recording.indexed, false);
    m_asRead = std::make_shared<const Recording>(recording);
    recording.indexed = wasIndexed;
    applyOverrides();
    m_analysis.setRecording(m_recording);
    m_viewport.goTo(atSeconds);
    emit recordingChanged(RecordingChange::Opened);

    TraceSettings settings = m_viewport.settings();
    settings.montage = firstMontageFor(*m_recording);
    m_viewport.setSettings(settings);
    if (wasIndexed)
        adoptIndexed(std::move(recording));
    else
        m_indexing.start(
            [recording](const Progress& progress) { return indexRecording(recording, progress); },
            [this](Recording indexed) { adoptIndexed(std::move(indexed)); });
}

void Document::adoptIndexed(Recording recording) {
    m_asRead = std::make_shared<const Recording>(std::move(recording));
    applyOverrides();
    m_analysis.setIndexed(m_recording);
    emit recordingChanged(RecordingChange::Indexed);
}

void Document::close() {
    m_opening.cancel();
    m_indexing.cancel();
    if (!m_recording)
        return;
    emit recordingChanged(RecordingChange::Closing);
    m_analysis.setRecording(nullptr);
    m_viewport.setCursor(std::nullopt);
    m_viewport.setSelection(std::nullopt);
    m_asRead = m_recording = nullptr;
    m_overrides.clear();
    m_statements.clear();
    m_statedAge = m_sessionAge = std::nullopt;
    emit recordingChanged(RecordingChange::Closed);
}

void Document::setChannelOverrides(std::vector<ChannelOverride> overrides) {
    if (!m_recording || overrides == m_overrides)
        return;
    m_overrides = std::move(overrides);
    applyOverrides();
    m_analysis.setRecording(m_recording);
    emit recordingChanged(RecordingChange::Channels);
}

void Document::setStated(std::vector<Statement> statements, std::optional<double> ageYears) {
    if (!m_recording || (statements == m_statements && ageYears == m_statedAge))
        return;
    m_statements = std::move(statements);
    m_statedAge = ageYears;
    applyContext();
}

void Document::setSessionAge(std::optional<double> ageYears) {
    if (m_recording && std::exchange(m_sessionAge, ageYears) != ageYears)
        applyContext();
}

void Document::rereadAnnotations() {
    if (!m_recording)
        return;
    Recording recording = *m_asRead;
    recording.conditions = statedConditions(recording);
    m_asRead = std::make_shared<const Recording>(std::move(recording));
    applyContext();
}

void Document::applyContext() {
    const std::shared_ptr<const Recording> before = m_recording;
    applyOverrides();
    if (m_recording->conditions == before->conditions && m_recording->ageYears == before->ageYears) {
        m_recording = before;
        return;
    }
    m_analysis.revise(m_recording);
    emit recordingChanged(RecordingChange::Context);
}

void Document::applyOverrides() {
    const std::optional<double> ageYears = m_sessionAge ? m_sessionAge : m_statedAge;
    m_recording = m_overrides.empty() && m_statements.empty() && !ageYears
                      ? m_asRead
                      : std::make_shared<const Recording>(
                            withStatements(withOverrides(*m_asRead, m_overrides), m_statements, ageYears));
    m_viewport.setRecordingSeconds(m_recording->durationSeconds());
}

QString Document::timeText(double seconds, int decimals) const {
    return formatMoment(seconds, m_recording ? m_recording->start : QDateTime(),
                        m_viewport.settings().clockTime, decimals);
}

} // namespace nasion
