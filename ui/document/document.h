#pragma once

#include "core/recording/labels/stated_conditions.h"
#include "ui/document/analysis_session.h"
#include "ui/document/viewport.h"

namespace nasion {

enum class RecordingChange {
    /// The old recording is still there.
    Closing,
    Closed,
    /// Only the header may be known yet. Overrides that are set now apply before any analysis.
    Opened,
    /// Gaps, annotations and the true duration are known. It always follows Opened, unless reading fails.
    Indexed,
    /// Units, electrodes or bad channels have changed.
    Channels,
    /// The stated conditions or the patient's age have changed.
    Context,
};

/// The open recording, with what is known about it. A window has one, which outlives its recordings.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    /// With the user's overrides, statements and age; null when none is open. A job keeps it alive by
    /// capturing the pointer.
    const std::shared_ptr<const Recording>& recording() const { return m_recording; }
    /// As the file has it.
    const std::shared_ptr<const Recording>& recordingAsRead() const { return m_asRead; }

    Viewport& viewport() { return m_viewport; }
    const Viewport& viewport() const { return m_viewport; }
    AnalysisSession& analysis() { return m_analysis; }
    const AnalysisSession& analysis() const { return m_analysis; }
    FindingList& findings() { return m_findings; }
    const FindingList& findings() const { return m_findings; }

    /// Returns at once. If the file cannot be opened, failed() says why and the open recording stays.
    void open(const QString& path, double atSeconds = 0);
    void open(Recording recording, double atSeconds = 0);
    void close();

    const std::vector<ChannelOverride>& channelOverrides() const { return m_overrides; }
    void setChannelOverrides(std::vector<ChannelOverride> overrides);

    /// What the review states. The analyses run again only if that changes the conditions or the age.
    void setStated(std::vector<Statement> statements, std::optional<double> ageYears);
    /// Comes before the review's and the header's, for as long as this recording is open. It is not saved.
    void setSessionAge(std::optional<double> ageYears);
    /// Call after the user has changed what a label means.
    void rereadAnnotations();

    /// A time as the user wants times shown.
    QString timeText(double seconds, int decimals = 0) const;

signals:
    void recordingChanged(nasion::RecordingChange change);
    void failed(const QString& message);

private:
    void adoptIndexed(Recording recording);
    void applyOverrides();
    void applyContext();

    std::shared_ptr<const Recording> m_asRead;
    std::shared_ptr<const Recording> m_recording;
    std::vector<ChannelOverride> m_overrides;
    std::vector<Statement> m_statements;
    std::optional<double> m_statedAge, m_sessionAge;
    Viewport m_viewport;
    AnalysisSession m_analysis;
    FindingList m_findings;
    Job m_opening;
    Job m_indexing;
};

} // namespace nasion
