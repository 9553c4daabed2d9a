#include "core/analysis/spectra/posterior_rhythm.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "ui/common/figures/chart_painter.h"
#include "ui/document/measure_view.h"
#include "ui/microstates/microstate_figures.h"
#include "ui/report/report_sections.h"
#include "ui/spectra/bands_dialog.h"
#include "ui/spectra/spectra_figures.h"

namespace nasion {
namespace {

/// The length of a routine EEG. A mean over a day of sleep and waking would say little, and keep the user
/// waiting.
constexpr double longestReportedSeconds = 30 * 60;

TimeSpan reportedSpan(const Recording& recording) {
    return recording.span().intersection({0, longestReportedSeconds});
}

/// The posterior rhythm is that of the whole recording, however little of it the spectra cover.
void takeWholeRecordingsRhythm(Spectra& spectra, const ReportContent& content) {
    if (content.recording.durationSeconds() <= longestReportedSeconds)
        return;
    const AnalysisResult* background = content.result("background");
    if (background != nullptr && background->state == AnalysisState::Complete) {
        const auto hz = [&](const char* key) { return background->summary[key].toDouble(NAN); };
        spectra.posteriorRhythm = {hz("posterior_rhythm_hz"), hz("posterior_rhythm_left_hz"),
                                   hz("posterior_rhythm_right_hz")};
    } else if (const auto rhythm = measurePosteriorRhythm(content.recording, content.recording.span())) {
        spectra.posteriorRhythm = {rhythm->hz, rhythm->leftHz, rhythm->rightHz};
    }
}

void writeMeasureFacts(ReportWriter& writer, const ReportContent& content, QStringList facts,
                       const QStringList& warnings) {
    if (content.recording.durationSeconds() > longestReportedSeconds)
        facts.prepend(Tr::tr("The first 30 minutes only"));
    writer.paragraph((facts + warnings).join("  ·  "), ReportWriter::Style::Muted);
}

void writeDataTable(ReportWriter& writer, const DataTable& table) {
    std::vector<ReportWriter::Column> columns;
    for (const QString& heading : table.headings)
        columns.push_back({heading.simplified(),
                           columns.empty() ? 0 : std::min(112.0, 570 / double(table.headings.size() - 1))});
    std::vector<QStringList> rows(table.rows.size());
    for (int row = 0; row < std::ssize(rows); ++row) {
        for (int column = 0; column < table.headings.size(); ++column)
            rows[row] << table.text(row, column);
    }
    writer.table(columns, rows);
}

void writeScalpMaps(ReportWriter& writer, const std::vector<ScalpMap>& maps) {
    writer.figure(maps.size() > 6 ? 300 : 165, [&](QPainter& painter, const QRectF& frame) {
        paintScalpMaps(painter, frame, maps, 0, lightTheme());
    });
}

void writeMeasureFailure(ReportWriter& writer, const QString& heading, const Error& error) {
    writer.heading(heading);
    writer.paragraph(Tr::tr("Not analysed: %1.").arg(error.message()), ReportWriter::Style::Warning);
}

} // namespace

void writeSpectraSection(ReportWriter& writer, const ReportContent& content) {
    Spectra spectra;
    try {
        spectra = measureSpectra(content.recording, reportedSpan(content.recording));
        takeWholeRecordingsRhythm(spectra, content);
    } catch (const Error& error) {
        writeMeasureFailure(writer, Tr::tr("Spectra"), error);
        return;
    }
    writer.keepTogether(330);
    writer.heading(Tr::tr("Spectra"));
    writeMeasureFacts(writer, content,
                      QStringList{spectraMontageName(spectra.montage)} +
                          describeCoverage(spectra.seconds - spectra.leftOutSeconds, spectra.leftOutSeconds,
                                           spectra.leftOutFor),
                      spectra.warnings);
    writer.paragraph(describePosteriorRhythm(spectra));

    const SpectraStyle style{savedBands()};
    const std::vector<SpectrumGroup> regions = regionsOrAll(spectra);
    writer.figure(200, [&](QPainter& painter, const QRectF& frame) {
        const double split = spectra.homologues.empty() ? frame.width() : 0.62 * frame.width();
        paintChart(painter, {frame.topLeft(), QSizeF(split, frame.height())},
                   spectrumChart(spectra, regions, style), lightTheme());
        if (!spectra.homologues.empty())
            paintChart(painter, frame.adjusted(split + 6, 0, 0, 0),
                       spectrumChart(spectra, sideSpectra(spectra), style), lightTheme());
    });
    if (const std::vector<ScalpMap> maps = bandMaps(spectra, style); !maps.empty())
        writeScalpMaps(writer, maps);
    DataTable table = bandTable(spectra, regions, style);
    table.headings[0] = Tr::tr("Relative power");
    writeDataTable(writer, table);
}

void writeMicrostatesSection(ReportWriter& writer, const ReportContent& content) {
    std::optional<Microstates> microstates;
    try {
        microstates = analyseMicrostates(content.recording, reportedSpan(content.recording), {});
    } catch (const Error& error) {
        writeMeasureFailure(writer, Tr::tr("Microstates"), error);
        return;
    }
    writer.keepTogether(380);
    writer.heading(Tr::tr("Microstates"));
    writeMeasureFacts(writer, content,
                      QStringList{clusterMethodName(ClusterOptions().method)} +
                          describeMicrostateMethod(*microstates) +
                          describeCoverage(microstates->statistics.seconds, microstates->leftOutSeconds,
                                           microstates->leftOutFor),
                      microstates->scalp.warnings);
    writeScalpMaps(writer, stateMaps(*microstates));
    writeDataTable(writer, stateTable(*microstates));
    writer.paragraph(Tr::tr("Microstates are a research measure, with no established normal range."),
                     ReportWriter::Style::Muted);
}

} // namespace nasion
