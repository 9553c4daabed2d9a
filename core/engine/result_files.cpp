#include "core/engine/result_files.h"

#include "core/analysis/analysis_kinds.h"
#include "core/analysis/finding_types.h"
#include "core/analysis/run_analyses.h"
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/table_writer.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/recording/patient.h"
#include "core/review/write_events.h"

#include <QFileInfo>

namespace nasion {
namespace {

const JsonFormat summaryFormat{"nasion-summary", 1};

std::vector<Event> eventsOfResults(const Recording& recording, std::span<const AnalysisResult> results) {
    std::vector<Event> events;
    bool searched = false;
    bool seizuresUnknown = false;
    for (const AnalysisResult& result : results) {
        const bool complete = result.state == AnalysisState::Complete;
        searched = searched || (complete && raisesFindings(result.info));
        seizuresUnknown = seizuresUnknown || (!complete && result.info.id == "seizure");
        for (const Finding& finding : reportedFindings(result))
            events.push_back({finding.span.intersection(recording.span()), finding.type, finding.channels,
                              finding.confidence});
    }
    // An empty table would get SzCORE's "bckg" row, which says that there is no seizure.
    if (!searched || seizuresUnknown)
        events.push_back({recording.span(), "not_analysed"});
    std::ranges::stable_sort(events, {}, [](const Event& event) { return event.span.onsetSeconds; });
    return events;
}

void writeScores(const QString& path, std::span<const AnalysisResult> results, int secondCount) {
    QStringList headings{"time_s"};
    std::vector<const Track*> columns;
    const Track unknown;
    const QHash<QString, QString> promised{{"seizure", "seizure"},
                                           {"spike", "spike"},
                                           {"abnormal", "abnormal"},
                                           {"sleep", "asleep"},
                                           {"quality", "usable"}};
    for (const AnalysisResult& result : results) {
        // A detector that did not run keeps its column, so that readers of the table find n/a and not an
        // error.
        if (result.state != AnalysisState::Complete && promised.contains(result.info.id)) {
            headings.append(promised[result.info.id]);
            columns.push_back(&unknown);
        }
        for (const Track& track : result.tracks) {
            if (track.isScore) {
                headings.append(track.name);
                columns.push_back(&track);
            }
        }
    }
    TableWriter table('\t', headings, 7);
    std::vector<TableCell> row(headings.size());
    for (int second = 0; second < secondCount; ++second) {
        row[0] = double(second);
        for (std::size_t column = 0; column < columns.size(); ++column)
            row[column + 1] = std::round(double(columns[column]->valueAt(second + 0.5)) * 1e6) / 1e6;
        table.addRow(row);
    }
    table.save(path);
}

QJsonObject summaryOfResult(const AnalysisResult& result) {
    const bool analysed = result.state == AnalysisState::Complete;
    QJsonObject summary = result.summary;
    summary["analysed"] = analysed;
    summary["why_not"] = analysed ? QJsonValue() : QJsonValue(result.whyNot);
    summary["version"] = result.info.version;
    summary["notes"] = toJsonArray(result.notes);
    if (result.info.id == "abnormal" && !summary.contains("probability"))
        summary["probability"] = QJsonValue();
    if (!raisesFindings(result.info))
        return summary;
    QJsonArray findings;
    for (const Finding& finding : reportedFindings(result))
        findings.append(QJsonObject{{"type", finding.type},
                                    {"onset_s", finding.span.onsetSeconds},
                                    {"duration_s", finding.span.durationSeconds},
                                    {"confidence", finding.confidence},
                                    {"channels", toJsonArray(finding.channels)},
                                    {"reason", finding.reason}});
    summary["findings"] = analysed ? QJsonValue(findings) : QJsonValue();
    summary["threshold"] = analysed ? QJsonValue(result.info.threshold) : QJsonValue();
    return summary;
}

} // namespace

QJsonObject ResultFiles::readSummary() const {
    try {
        return readJsonFile(summaryPath(), summaryFormat);
    } catch (const Error&) {
        return {};
    }
}

bool ResultFiles::isComplete(const QString& runKey) const {
    return readSummary().value("run_key").toString() == runKey &&
           std::ranges::all_of(tablePaths(), [](const QString& path) { return QFileInfo::exists(path); });
}

void ResultFiles::requireReplaceable() const {
    if (!readSummary().isEmpty())
        return;
    for (const QString& path : tablePaths() + QStringList{summaryPath()}) {
        if (QFileInfo::exists(path))
            throw Error(
                path,
                Tr::tr("this file is not from an earlier analysis, so it is kept; choose another --out"));
    }
}

void ResultFiles::write(const Recording& recording, std::span<const AnalysisResult> results,
                        const QString& runKey) const {
    // Claims the names first, so that a run that is killed between the files can go on.
    writeFailure(recording.path, Tr::tr("the analysis was interrupted"));

    QJsonObject summary{
        {"file", recording.path},
        {"run_key", runKey},
        {"nasion_version", programVersion()},
        {"duration_s", recording.durationSeconds()},
        {"synthetic", recording.isSynthetic()},
        {"age_years", recording.ageYears ? QJsonValue(*recording.ageYears) : QJsonValue()},
        {"age_note", recording.ageYears ? QJsonValue() : QJsonValue(assumedAgeNote(recording))},
        {"warnings", toJsonArray(recording.warnings)}};
    QJsonObject notAnalysed;
    for (const AnalysisResult& result : results) {
        summary[result.info.id] = summaryOfResult(result);
        if (result.state != AnalysisState::Complete)
            notAnalysed[result.info.id] = result.whyNot;
    }
    summary["not_analysed"] = notAnalysed;

    const bool scorable = recording.durationSeconds() <= longestAnalysedDays * 86400.0;
    writeSzcoreEvents(tablePaths()[0], eventsOfResults(recording, results), recording);
    writeScores(tablePaths()[1], results, scorable ? int(std::ceil(recording.durationSeconds() - 0.5)) : 0);
    writeJsonFile(summaryPath(), summaryFormat, summary);
}

void ResultFiles::writeFailure(const QString& recordingPath, const QString& message) const {
    requireReplaceable();
    writeJsonFile(summaryPath(), summaryFormat, {{"file", recordingPath}, {"error", message}});
    for (const QString& path : tablePaths())
        QFile::remove(path);
}

} // namespace nasion
