#include "core/review/review_file.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/recording/patient.h"
#include "core/review/review_edit.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace nasion {
namespace {

const JsonFormat reviewFormat{"nasion-review", 1, reviewFileLimitBytes};

void putUnlessEmpty(QJsonObject& json, QLatin1StringView key, const QString& text) {
    if (!text.isEmpty())
        json[key] = text;
}

QString optionalString(const QJsonObject& json, const QString& key) {
    return json.contains(key) ? requireString(json, key) : QString();
}

TimeSpan storedSpan(const QJsonObject& json) {
    const TimeSpan span{requireNumber(json, "onset_s"), requireNumber(json, "duration_s")};
    if (span.durationSeconds < 0 || std::abs(span.onsetSeconds) + span.durationSeconds > 1e12)
        throw Error(Tr::tr("a time is out of range"));
    return span;
}

QJsonObject itemJson(const Mark& mark) {
    QJsonObject json{{"author", mark.author}, {"duration_s", mark.span.durationSeconds}, {"id", mark.id},
                     {"label", mark.label},   {"onset_s", mark.span.onsetSeconds},       {"time", mark.time}};
    if (!mark.channels.isEmpty())
        json["channels"] = toJsonArray(mark.channels);
    if (mark.confidence)
        json["confidence"] = *mark.confidence;
    putUnlessEmpty(json, QLatin1StringView("comment"), mark.comment);
    putUnlessEmpty(json, QLatin1StringView("editor"), mark.editor);
    putUnlessEmpty(json, QLatin1StringView("edit_time"), mark.editTime);
    return json;
}

void readItem(const QJsonObject& json, Mark& mark) {
    mark = {{storedSpan(json), requireString(json, "label")},
            requireString(json, "id"),
            requireString(json, "time"),
            optionalString(json, "editor"),
            optionalString(json, "edit_time")};
    mark.author = requireString(json, "author");
    mark.comment = optionalString(json, "comment");
    if (json.contains(u"channels"))
        mark.channels = requireStrings(json, "channels");
    if (json.contains(u"confidence"))
        mark.confidence = requireNumber(json, "confidence");
}

QJsonObject itemJson(const Decision& decision) {
    return {{"id", decision.id},
            {"verdict", decision.verdict == Verdict::Accepted ? "accepted" : "rejected"},
            {"label", decision.label},
            {"author", decision.author},
            {"time", decision.time},
            {"type", decision.type},
            {"onset_s", decision.span.onsetSeconds},
            {"duration_s", decision.span.durationSeconds},
            {"channels", toJsonArray(decision.channels)},
            {"confidence", decision.confidence},
            {"reason", decision.reason},
            {"analysis", decision.analysis},
            {"analysis_version", decision.analysisVersion}};
}

void readItem(const QJsonObject& json, Decision& decision) {
    const QString verdict = requireString(json, "verdict");
    if (verdict != "accepted" && verdict != "rejected")
        throw Error(Tr::tr("a decision is neither accepted nor rejected"));
    decision = {.id = requireString(json, "id"),
                .verdict = verdict == "accepted" ? Verdict::Accepted : Verdict::Rejected,
                .label = requireString(json, "label"),
                .author = requireString(json, "author"),
                .time = requireString(json, "time"),
                .type = requireString(json, "type"),
                .span = storedSpan(json),
                .channels = requireStrings(json, "channels"),
                .confidence = requireNumber(json, "confidence"),
                .reason = requireString(json, "reason"),
                .analysis = requireString(json, "analysis"),
                .analysisVersion = requireString(json, "analysis_version")};
}

QJsonObject itemJson(const ChannelOverride& change) {
    QJsonObject json{{"index", change.channel}, {"bad", change.bad}};
    if (change.unit)
        json["unit"] = *change.unit;
    if (change.electrode)
        json["electrode"] = *change.electrode;
    return json;
}

void readItem(const QJsonObject& json, ChannelOverride& change) {
    change.channel = requireInteger(json, "index", 0, 1'000'000);
    change.bad = json["bad"].toBool();
    if (json.contains("unit"))
        change.unit = requireString(json, "unit");
    if (json.contains("electrode"))
        change.electrode = requireString(json, "electrode");
}

QJsonObject itemJson(const Impression& impression) {
    return {{"author", impression.author}, {"time", impression.time}, {"text", impression.text}};
}

void readItem(const QJsonObject& json, Impression& impression) {
    impression = {requireString(json, "author"), requireString(json, "time"), requireString(json, "text")};
}

QJsonObject itemJson(const Completion& completion) {
    return {{"author", completion.author}, {"time", completion.time}};
}

void readItem(const QJsonObject& json, Completion& completion) {
    completion = {requireString(json, "author"), requireString(json, "time")};
}

QJsonObject itemJson(const StatedAge& age) {
    return {{"years", age.years}, {"author", age.author}, {"time", age.time}};
}

void readItem(const QJsonObject& json, StatedAge& age) {
    age = {requireNumber(json, "years"), requireString(json, "author"), requireString(json, "time")};
    if (age.years < 0 || age.years > oldestAgeYears)
        throw Error(Tr::tr("the age is out of range"));
}

QByteArray compactJson(const QJsonObject& json) {
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

/// One item on each line, so that a person can read the file, compare two, and mend a damaged one.
template <typename Item>
QByteArray listBytes(const char* key, const std::vector<Item>& items) {
    QByteArray bytes = '"' + QByteArray(key) + "\":[";
    for (const Item& item : items)
        bytes += (&item == items.data() ? "\n" : ",\n") + compactJson(itemJson(item));
    return bytes + "\n]";
}

QByteArray reviewBytes(const Review& review) {
    return (review.ages.empty() ? QByteArray() : listBytes("ages", review.ages) + ",\n") +
           QByteArrayList{listBytes("impressions", review.impressions),
                          listBytes("completions", review.completions),
                          listBytes("channels", review.overrides), listBytes("decisions", review.decisions),
                          listBytes("marks", review.marks)}
               .join(",\n");
}

template <typename Item>
std::vector<ItemChange<Item>> additionsIn(const QJsonObject& json, const QString& key) {
    std::vector<ItemChange<Item>> additions;
    const QJsonArray items = requireArray(json, key);
    for (const auto& value : items)
        readItem(value.toObject(), additions.emplace_back().after.emplace());
    return additions;
}

Review storedReview(const QJsonObject& json) {
    ReviewEdit all{additionsIn<Mark>(json, "marks"), additionsIn<Decision>(json, "decisions"),
                   additionsIn<ChannelOverride>(json, "channels"),
                   additionsIn<Impression>(json, "impressions"),
                   additionsIn<Completion>(json, "completions")};
    if (json.contains("ages"))
        all.ages = additionsIn<StatedAge>(json, "ages");
    Review review;
    applyEdit(review, all);
    if (review.marks.size() != all.marks.size() || review.decisions.size() != all.decisions.size())
        throw Error(Tr::tr("two items have one id"));
    return review;
}

const QStringList statusCodes{"not_started", "in_progress", "complete"};

} // namespace

ReviewSummary summaryOf(const Review& review) {
    const auto accepted = int(std::ranges::count(review.decisions, Verdict::Accepted, &Decision::verdict));
    return {review.status(), int(review.marks.size()), accepted, int(review.decisions.size()) - accepted};
}

ReviewFile readReviewFile(const QString& path) {
    const QJsonObject json = readJsonFile(path, reviewFormat);
    try {
        ReviewFile file{requireString(json, "fingerprint"), requireString(json, "recording"),
                        storedReview(json)};
        if (json.contains("base"))
            file.base = storedReview(requireObject(json, "base"));
        return file;
    } catch (const Error& problem) {
        throw Error(path, Tr::tr("damaged (%1)").arg(problem.message()));
    }
}

QByteArray reviewFileBytes(const ReviewFile& file) {
    const ReviewSummary summary = summaryOf(file.review);
    const QJsonObject head{{"format", reviewFormat.name},
                           {"version", reviewFormat.version},
                           {"fingerprint", file.fingerprint},
                           {"recording", file.recording},
                           {"summary", QJsonObject{{"status", statusCodes[int(summary.status)]},
                                                   {"marks", summary.markCount},
                                                   {"accepted", summary.acceptedCount},
                                                   {"rejected", summary.rejectedCount}}}};
    QByteArray bytes = compactJson(head).chopped(1) + ",\n" + reviewBytes(file.review);
    if (file.base)
        bytes += ",\n\"base\":{\n" + reviewBytes(*file.base) + '}';
    return bytes + "}\n";
}

std::optional<ReviewSummary> peekReviewSummary(const QString& path, const QString& fingerprint) {
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return std::nullopt;
    QByteArray line = file.readLine(1 << 14).trimmed();
    line.chop(1);
    const QJsonObject head = QJsonDocument::fromJson(line + '}').object();
    const QJsonObject summary = head["summary"].toObject();
    const qsizetype status = statusCodes.indexOf(summary["status"].toString());
    const bool whole = file.seek(std::max<qint64>(0, file.size() - 3)) && file.readAll() == "]}\n";
    if (head["version"] != reviewFormat.version || head["fingerprint"] != fingerprint || status < 0 || !whole)
        return std::nullopt;
    return ReviewSummary{ReviewStatus(status), summary["marks"].toInt(), summary["accepted"].toInt(),
                         summary["rejected"].toInt()};
}

} // namespace nasion
