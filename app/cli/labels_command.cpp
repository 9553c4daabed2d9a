#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/recording/labels/meaning.h"
#include "core/recording/labels/user_meanings.h"
#include "core/review/reviewed_recording.h"

#include <QJsonArray>

namespace nasion::cli {
namespace {

struct LabelsOptions {
    QStringList labels;
    QStringList recordings;
    QString means;
    bool forget = false;
    bool listConcepts = false;
    bool json = false;
};

QStringList idsWhere(const Meaning& meaning, const std::function<bool(const Mention&)>& wanted) {
    QStringList ids;
    for (const Mention& mention : meaning.mentions) {
        if (wanted(mention))
            ids.append(conceptId(mention.what));
    }
    ids.removeDuplicates();
    return ids;
}

void printMeanings(const QStringList& labels, bool asJson) {
    QJsonArray list;
    for (const QString& label : labels) {
        const Meaning meaning = meaningOf(label);
        const QStringList said = idsWhere(meaning, &Mention::isPresent);
        const QStringList denied =
            idsWhere(meaning, [](const Mention& one) { return one.stance == Mention::Denied; });
        const bool own = userMeaningOf(label).has_value();
        if (asJson)
            list.append(QJsonObject{{"label", label},
                                    {"placed", meaning.isPlaced()},
                                    {"means", QJsonArray::fromStringList(said)},
                                    {"denies", QJsonArray::fromStringList(denied)},
                                    {"own", own}});
        else
            printLine(label.simplified() + '\t' + meaningText(meaning) +
                      (own ? '\t' + Tr::tr("as you said") : ""));
    }
    if (asJson)
        printJson(QJsonDocument(list));
}

void printConcepts(bool asJson) {
    QJsonArray list;
    for (const ConceptInfo& info : allConcepts()) {
        list.append(QJsonObject{{"id", info.id}, {"name", conceptName(info.what)}});
        if (!asJson)
            printLine(conceptId(info.what) + '\t' + conceptName(info.what));
    }
    if (asJson)
        printJson(QJsonDocument(list));
}

/// An id, or any label that means one thing.
Concept conceptNamed(const QString& text) {
    const Meaning meaning = meaningOf(text);
    if (const auto what = conceptWithId(text))
        return *what;
    if (meaning.mentions.size() != 1 || !meaning.mentions.front().isPresent())
        throw UsageError(Tr::tr("\"%1\" names no one meaning; --concepts lists them").arg(text));
    return meaning.mentions.front().what;
}

int runLabels(const LabelsOptions& options) {
    const bool changes = !options.means.isEmpty() || options.forget;
    if (changes && (options.labels.isEmpty() || (options.forget && !options.means.isEmpty())))
        throw UsageError(Tr::tr("give labels, and either --means or --forget"));
    if (options.listConcepts && !changes) {
        printConcepts(options.json);
        return 0;
    }
    const UserMeanings own = loadUserMeanings();
    if (changes) {
        const auto what = options.forget ? std::nullopt : std::optional(conceptNamed(options.means));
        for (const QString& label : options.labels)
            saveUserMeaning(label, what);
    }
    QStringList labels =
        options.labels.isEmpty() && options.recordings.isEmpty() ? own.keys() : options.labels;
    for (const QString& path : options.recordings) {
        const ReviewedRecording reviewed = openWithSoundReview(path, consoleProgress(path));
        for (const Event& event : allEvents(reviewed.recording, reviewed.review))
            labels.append(event.label);
    }
    labels.removeDuplicates();
    printMeanings(labels, options.json);
    return 0;
}

} // namespace

Command labelsCommand() {
    const auto options = std::make_shared<LabelsOptions>();
    return {
        "labels",
        Tr::tr("Show what labels mean, or say what your own labels mean"),
        {{"LABEL", &options->labels, Tr::tr("Labels (default: those whose meaning you have given)")},
         {"--in", &options->recordings, Tr::tr("Also the labels of this recording and its review")},
         {"--means", &options->means, Tr::tr("From now on they mean this: an id, or a word such as seizure")},
         {"--forget", &options->forget, Tr::tr("Take back what you said they mean")},
         {"--concepts", &options->listConcepts, Tr::tr("List the meanings, with their ids")},
         {"--json", &options->json, Tr::tr("List as JSON")}},
        [options] { return runLabels(*options); }};
}

} // namespace nasion::cli
