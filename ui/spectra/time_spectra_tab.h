#pragma once

#include "core/analysis/spectra/channel_detail.h"
#include "ui/common/figures/chart.h"
#include "ui/common/figures/figure_frame.h"
#include "ui/document/workspace.h"

class QComboBox;

namespace nasion {

/// One channel's spectrogram, and its spectrum and waveform with and without the traces' filters.
class TimeSpectraTab : public QWidget {
public:
    explicit TimeSpectraTab(Workspace& workspace);

    void present(const Spectra& spectra, const std::shared_ptr<const Recording>& recording,
                 const TimeSpan& span, const SpectraOptions& options, double highestHz);
    void cancel() { m_job.cancel(); }

private:
    void measure();
    void showDetail(const ChannelDetail& detail, const ClinicalFilters& filters);
    void showMessage(const QString& message);

    Workspace& m_workspace;
    QComboBox* m_channel;
    Chart* m_spectrogram = new Chart;
    Chart* m_spectrum = new Chart;
    Chart* m_waveform = new Chart;
    FigureFrame* m_spectrumFrame;
    std::shared_ptr<const Recording> m_recording;
    TimeSpan m_span;
    SpectraOptions m_options;
    double m_highestHz = 0;
    Job m_job;
};

} // namespace nasion
