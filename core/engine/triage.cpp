#include "core/engine/triage.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/table_writer.h"
#include "core/base/tr.h"
#include "core/engine/result_files.h"

#include <QDir>
#include <QJsonArray>

namespace nasion {
namespace {

QStringList resultStemsIn(const QString& folder) {
    QStringList stems = QDir(folder).entryList({"*" + ResultFiles::summarySuffix}, QDir::Files, QDir::Name);
    for (QString& stem : stems)
        stem.chop(ResultFiles::summarySuffix.size());
    return stems;
}

/// What lies within a seizure is not counted beside it. NaN where the analysis did not run, which the table
/// shows as n/a and never as 0.
struct FindingTally {
    double count = NAN, seconds = NAN, topConfidence = NAN;

    explicit FindingTally(const QJsonValue& analysis) {
        if (!analysis["findings"].isArray())
            return;
        count = seconds = 0;
        for (const auto& finding : analysis["findings"].toArray()) {
            if (finding.toObject().value("folded_under")["type"] == "sz")
                continue;
            ++count;
            seconds += finding.toObject().value("duration_s").toDouble();
            topConfidence = std::fmax(topConfidence, finding.toObject().value("confidence").toDouble());
        }
    }
};

struct TriageRow {
    /// Lower comes first.
    std::array<double, 4> urgency{};
    std::vector<TableCell> cells;
};

TriageRow triageRowOf(const QString& stem, const QJsonObject& summary) {
    const FindingTally seizures(summary["seizure"]);
    const FindingTally spikes(summary["spike"]);
    const double probability = summary["abnormal"]["probability"].toDouble(NAN);
    QStringList remarks{summary["error"].toString()};
    const QJsonObject notAnalysed = summary["not_analysed"].toObject();
    for (auto cause = notAnalysed.begin(); cause != notAnalysed.end(); ++cause)
        remarks.append(cause.key() + ": " + cause.value().toString());
    remarks.removeAll(QString());
    const QString status = summary.contains("error") ? "failed"
                           : notAnalysed.isEmpty()   ? "analysed"
                                                     : "incomplete";

    // What was not searched for seizures still needs a reader, so it comes before what was and had none.
    const auto descending = [](double value) { return -std::fmax(value, 0); };
    return {{descending(seizures.topConfidence), std::isnan(seizures.count) ? 0.0 : 1.0,
             descending(spikes.count), descending(probability)},
            {summary["file"].toString(), stem, status, summary["duration_s"].toDouble(NAN), seizures.count,
             seizures.seconds, seizures.topConfidence, spikes.count, probability,
             FindingTally(summary["background"]).count, remarks.isEmpty() ? "n/a" : remarks.join("; "),
             summary["spike"]["in_seizures"].toDouble(NAN)}};
}

} // namespace

QString writeTriageTable(const QString& folder) {
    std::vector<TriageRow> rows;
    for (const QString& stem : resultStemsIn(folder)) {
        if (const QJsonObject summary = ResultFiles(folder + "/" + stem).readSummary(); !summary.isEmpty())
            rows.push_back(triageRowOf(stem, summary));
    }
    std::ranges::stable_sort(rows, {}, &TriageRow::urgency);
    TableWriter table('\t',
                      {"file", "stem", "status", "duration_s", "seizures", "seizure_s", "seizure_confidence",
                       "spikes", "abnormal_probability", "background_findings", "remarks",
                       "spikes_in_seizures"},
                      7);
    for (const TriageRow& row : rows)
        table.addRow(row.cells);
    QString path = QDir(folder).filePath("triage.tsv");
    table.save(path);
    return path;
}

void mergeResultFolder(const QString& from, const QString& to) {
    if (!QFileInfo(from).isDir())
        throw Error(from, Tr::tr("no such folder"));
    if (QDir(from) == QDir(to))
        return;
    const auto copy = [](const QString& source, const QString& target) {
        writeFileAtomically(target, readFile(source, qint64(1) << 30));
    };
    for (const QString& stem : resultStemsIn(from)) {
        const ResultFiles source(from + "/" + stem);
        const ResultFiles target(to + "/" + stem);
        const QJsonObject summary = source.readSummary();
        if (summary.isEmpty() || (summary.contains("error") && target.readSummary().contains("run_key")))
            continue;
        target.writeFailure(summary["file"].toString(), Tr::tr("the merge was interrupted"));
        for (qsizetype table = 0; !summary.contains("error") && table < source.tablePaths().size(); ++table)
            copy(source.tablePaths()[table], target.tablePaths()[table]);
        copy(source.summaryPath(), target.summaryPath());
    }
}

} // namespace nasion
