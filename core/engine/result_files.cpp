#include "core/engine/result_files.h"

#include "core/analysis/analysis_kinds.h"
#include "core/analysis/decisions.h"
#include "core/analysis/reconcile/interictal_spikes.h"
#include "core/analysis/reconcile/reconcile.h"
#include "core/analysis/run_analyses.h"
#include "core/analysis/spike/discharge.h"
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

/// A finding that has a row in the events table, and a place among its own analysis's.
struct FiledFinding {
    const ListedFinding* listed = nullptr;
    /// Its own row, or the one that it is folded under.
    const FindingRow* row = nullptr;
};

/// By result, then in the result's own order.
std::vector<FiledFinding> filedFindings(const Reconciled& reconciled, std::span<const AnalysisResult> results,
                                        std::span<const Decision> decisions) {
    const DecisionIndex decided(decisions, resultAddresses(results));
    std::vector<FiledFinding> filed;
    for (const FindingRow& row : reconciled.rows) {
        filed.push_back({&row, &row});
        for (const ListedFinding& folded : row.folded) {
            const Decision* decision = decided.of(*folded.finding);
            if (folded.rule->staysInFiles || (decision && decision->verdict == Verdict::Accepted))
                filed.push_back({&folded, &row});
        }
    }
    std::ranges::sort(filed, {}, [](const FiledFinding& one) {
        return std::pair(one.listed->result, one.listed->finding);
    });
    return filed;
}

std::vector<Event> eventsOfResults(const Recording& recording, std::span<const AnalysisResult> results,
                                   std::span<const FiledFinding> filed) {
    std::vector<Event> events;
    for (const FiledFinding& one : filed) {
        const Finding& finding = *one.listed->finding;
        events.push_back({finding.span.intersection(recording.span()), finding.type, finding.channels,
                          finding.confidence});
    }
    bool searched = false;
    bool seizuresUnknown = false;
    for (const AnalysisResult& result : results) {
        const bool complete = result.state == AnalysisState::Complete;
        searched = searched || (complete && raisesFindings(result.info));
        seizuresUnknown = seizuresUnknown || (!complete && result.info.id == "seizure");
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

QJsonObject findingToJson(const Finding& finding) {
    return {{"type", finding.type},
            {"onset_s", finding.span.onsetSeconds},
            {"duration_s", finding.span.durationSeconds},
            {"confidence", finding.confidence},
            {"channels", toJsonArray(finding.channels)},
            {"reason", finding.reason}};
}

QJsonObject filedFindingToJson(const FiledFinding& filed) {
    QJsonObject json = findingToJson(*filed.listed->finding);
    const Finding& host = *filed.row->finding;
    if (filed.listed->rule != nullptr) {
        json["folded_under"] = QJsonObject{{"type", host.type}, {"onset_s", host.span.onsetSeconds}};
        return json;
    }
    QJsonArray folded;
    for (const ListedFinding& one : filed.row->folded)
        folded.append(findingToJson(*one.finding));
    json["folded"] = folded;
    if (host.type == "sz")
        json["spike_count"] = int(std::ranges::count_if(
            filed.row->folded, [](const ListedFinding& one) { return one.finding->type == spikeId; }));
    return json;
}

void countInterictalSpikes(QJsonObject& summary, const Reconciled& reconciled) {
    const int all = summary["count"].toInt();
    const QJsonObject interictal = reconciled.interictal
                                       ? interictalSummary(*reconciled.interictal)
                                       : QJsonObject{{"interictal_s", summary.value("analysed_s")}};
    for (auto field = interictal.begin(); field != interictal.end(); ++field)
        summary[field.key()] = field.value();
    summary["in_seizures"] = all - summary["count"].toInt();
}

QJsonObject summaryOfResult(const AnalysisResult& result, int place, const Reconciled& reconciled,
                            std::span<const FiledFinding> filed) {
    const bool analysed = result.state == AnalysisState::Complete;
    QJsonObject summary = result.summary;
    summary["analysed"] = analysed;
    summary["why_not"] = analysed ? QJsonValue() : QJsonValue(result.whyNot);
    summary["withheld"] = result.withheld;
    summary["version"] = result.info.version;
    summary["notes"] = toJsonArray(result.notes);
    if (result.info.id == "abnormal" && !summary.contains("probability"))
        summary["probability"] = QJsonValue();
    if (!raisesFindings(result.info))
        return summary;
    QJsonArray findings;
    for (const FiledFinding& one : filed) {
        if (one.listed->result == place)
            findings.append(filedFindingToJson(one));
    }
    if (analysed && result.info.id == spikeId)
        countInterictalSpikes(summary, reconciled);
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
    write(recording, results, runKey, {});
}

void ResultFiles::write(const Recording& recording, std::span<const AnalysisResult> results,
                        const QString& runKey, std::span<const Decision> decisions) const {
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
    const Reconciled reconciled = reconcile(results, {.decisions = decisions});
    const std::vector<FiledFinding> filed = filedFindings(reconciled, results, decisions);
    QJsonObject notAnalysed;
    for (int place = 0; place < std::ssize(results); ++place) {
        const AnalysisResult& result = results[place];
        summary[result.info.id] = summaryOfResult(result, place, reconciled, filed);
        if (result.state != AnalysisState::Complete)
            notAnalysed[result.info.id] = result.whyNot;
    }
    summary["not_analysed"] = notAnalysed;

    const bool scorable = recording.durationSeconds() <= longestAnalysedDays * 86400.0;
    writeSzcoreEvents(tablePaths()[0], eventsOfResults(recording, results, filed), recording);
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
