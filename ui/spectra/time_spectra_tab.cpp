#include "ui/spectra/time_spectra_tab.h"

#include "core/base/tr.h"
#include "core/recording/page.h"
#include "ui/common/preferences.h"
#include "ui/document/measure_view.h"
#include "ui/spectra/spectra_figures.h"

#include <QComboBox>

namespace nasion {
namespace {

ChartSpec spectrogramChart(const ChannelDetail& detail, double highestHz) {
    const int rows =
        std::max(1, std::min(int(highestHz / detail.binWidthHz), int(detail.unfiltered.size()) - 1));
    ChartHeatMap map{.columns = int(detail.columns.size()), .rows = rows, .title = Tr::tr("dB re 1 µV²/Hz")};
    std::vector<double> levels;
    for (int bin = 1; bin <= rows; ++bin) {
        for (const std::vector<float>& column : detail.columns) {
            map.values.push_back(bin < std::ssize(column) ? 10 * std::log10(std::max(column[bin], 1e-12F))
                                                          : NAN);
            if (!std::isnan(map.values.back()))
                levels.push_back(map.values.back());
        }
    }
    // One artefact must not use up the colours.
    std::ranges::sort(levels);
    if (!levels.empty()) {
        map.minimum = std::floor(levels[levels.size() / 20]);
        map.maximum = std::ceil(levels[levels.size() * 995 / 1000]);
    }
    return {.x = {.title = Tr::tr("Time"),
                  .scale = AxisScale::ElapsedTime,
                  .minimum = detail.span.onsetSeconds,
                  .maximum = detail.span.endSeconds()},
            .y = {.title = Tr::tr("Frequency (Hz)"),
                  .minimum = 0.5 * detail.binWidthHz,
                  .maximum = (rows + 0.5) * detail.binWidthHz},
            .heatMap = map};
}

/// Around its mean, and with negative up, as on the traces.
ChartSpec waveformChart(const Recording& recording, const Derivation& derivation, const TimeSpan& span,
                        const std::optional<ClinicalFilters>& filters) {
    const Page page =
        readPage(recording, {&derivation, 1}, span, filters.value_or(ClinicalFilters{0, 0, 0}), 1200);
    ChartSeries curve{.name = filters ? Tr::tr("Filtered") : Tr::tr("Unfiltered"),
                      .tint = filters ? &Theme::accent : &Theme::mutedText,
                      .width = 0.9};
    for (const TracePiece& piece : page.rows[0].pieces) {
        for (std::size_t index = 0; index <= piece.values.size(); ++index) {
            curve.x.push_back(piece.onsetSeconds + double(index) * piece.stepSeconds);
            curve.y.push_back(index < piece.values.size() ? piece.values[index] - page.rows[0].mean : NAN);
        }
    }
    return {.title = curve.name,
            .x = {.title = filters ? Tr::tr("Time (s)") : QString(),
                  .minimum = span.onsetSeconds,
                  .maximum = span.endSeconds()},
            .y = {.title = "µV", .reversed = true},
            .series = {curve}};
}

QString describeFilters(const ClinicalFilters& filters) {
    const auto named = [](const QString& pattern, double hz) {
        return hz > 0 ? QStringList{pattern.arg(hz)} : QStringList();
    };
    const QStringList parts = named(Tr::tr("LF %L1 Hz"), filters.lowHz) +
                              named(Tr::tr("HF %L1 Hz"), filters.highHz) +
                              named(Tr::tr("Notch %L1 Hz"), filters.notchHz);
    return parts.isEmpty() ? Tr::tr("The filters of the traces are off.")
                           : Tr::tr("With the filters of the traces: %1.").arg(parts.join(", "));
}

} // namespace

TimeSpectraTab::TimeSpectraTab(Workspace& workspace)
    : m_workspace(workspace), m_channel(new QComboBox),
      m_spectrumFrame(new FigureFrame(Tr::tr("Filtered and unfiltered spectrum"), m_spectrum)) {
    m_channel->setAccessibleName(Tr::tr("Channel"));
    m_channel->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* spectrogramFrame = new FigureFrame(Tr::tr("Spectrogram"), m_spectrogram);
    spectrogramFrame->addControl(m_channel);
    spectrogramFrame->setNote(Tr::tr("Artefact is not left out here. A click goes to the traces."));
    fillTab(*this,
            figureColumn(
                {{spectrogramFrame, 1},
                 {figureRow({{m_spectrumFrame, 40},
                             {new FigureFrame(Tr::tr("Filtered and unfiltered signal"), m_waveform), 60}}),
                  1}}));
    connect(m_channel, &QComboBox::activated, this, &TimeSpectraTab::measure);
    m_spectrogram->onClick = [this](const ChartHit& hit) { m_workspace.showInTraces({hit.x, 0}); };
    m_job.onError = [this](const QString& message) { showMessage(message); };
}

void TimeSpectraTab::present(const Spectra& spectra, const std::shared_ptr<const Recording>& recording,
                             const TimeSpan& span, const SpectraOptions& options, double highestHz) {
    const QString chosen = m_channel->currentData().toString();
    m_channel->clear();
    for (const ChannelSpectrum& channel : spectra.channels)
        m_channel->addItem(withPreferredNames(channel.name), channel.name);
    m_channel->setCurrentIndex(std::max(0, m_channel->findData(spectra.channel(chosen) ? chosen
                                                               : spectra.channel("O1") ? "O1"
                                                                                       : "P3-O1")));
    m_recording = recording;
    m_span = span;
    m_options = options;
    m_highestHz = highestHz;
    measure();
}

void TimeSpectraTab::measure() {
    const Viewport& viewport = m_workspace.document.viewport();
    const ClinicalFilters filters = viewport.settings().filters;
    // The waveform starts on the current page, if that lies in the span.
    const TimeSpan shown =
        TimeSpan{m_span.contains(viewport.page().onsetSeconds) ? viewport.page().onsetSeconds
                                                               : m_span.onsetSeconds,
                 10}
            .intersection(m_span);
    showMessage(Tr::tr("Measuring…"));
    m_job.start(
        [recording = m_recording, span = m_span, options = m_options,
         name = m_channel->currentData().toString(), filters, shown](const Progress& progress) {
            const ChannelDetail detail =
                measureChannel(*recording, span, options, name, filters, 600, progress);
            std::vector waves{waveformChart(*recording, detail.derivation, shown, {}),
                              waveformChart(*recording, detail.derivation, shown, filters)};
            const AxisRange range = ChartLayout(waves[0]).y;
            waves[1].y.minimum = range.minimum;
            waves[1].y.maximum = range.maximum;
            return std::pair(detail, waves);
        },
        [this, filters](const auto& result) {
            showDetail(result.first, filters);
            m_waveform->setCharts(result.second, 1);
        });
}

void TimeSpectraTab::showDetail(const ChannelDetail& detail, const ClinicalFilters& filters) {
    ChartSpec spectrogram = spectrogramChart(detail, m_highestHz);
    spectrogram.title = withPreferredNames(detail.derivation.name);
    m_spectrogram->setChart(spectrogram);
    const double highestHz = std::min(120.0, double(detail.unfiltered.size() - 1) * detail.binWidthHz);
    ChartSpec spec = densityAxes(highestHz);
    spec.series = {frequencyCurve(Tr::tr("Unfiltered"), detail.unfiltered, detail.binWidthHz, highestHz),
                   frequencyCurve(Tr::tr("Filtered"), detail.filtered, detail.binWidthHz, highestHz)};
    spec.series[0].kind = SeriesKind::DashedLine;
    spec.series[0].tint = &Theme::mutedText;
    spec.series[1].tint = &Theme::accent;
    if (!spec.series[0].y.empty())
        spec.y.minimum =
            std::max(0.03 * std::ranges::min(spec.series[0].y), 1e-8 * std::ranges::max(spec.series[0].y));
    m_spectrum->setChart(spec);
    m_spectrumFrame->setNote(describeFilters(filters));
}

void TimeSpectraTab::showMessage(const QString& message) {
    for (Chart* chart : {m_spectrogram, m_spectrum, m_waveform})
        chart->setMessage(message);
}

} // namespace nasion
