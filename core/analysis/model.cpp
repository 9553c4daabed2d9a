#include "core/analysis/model.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/recording/patient.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace nasion {
namespace {

const JsonFormat modelFormat{"nasion-model", 1, qint64(1) << 30};

} // namespace

QString Model::version() const {
    const QByteArray bytes = task.toUtf8() + QJsonDocument(content).toJson(QJsonDocument::Compact);
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5).first(6).toHex();
}

Model loadModel(const QString& path) {
    const QJsonObject json = readJsonFile(path, modelFormat);
    try {
        Model model{requireString(json, "task"), cardFromJson(requireObject(json, "card")),
                    requireObject(json, "content")};
        if (requireString(json, "checksum") != model.version())
            throw Error(Tr::tr("the model is damaged: its content does not match its checksum"));
        return model;
    } catch (const Error& problem) {
        throw Error(path, problem.message());
    }
}

void saveModel(const QString& path, const Model& model) {
    writeJsonFile(path, modelFormat,
                  {{"task", model.task},
                   {"card", cardToJson(model.card)},
                   {"checksum", model.version()},
                   {"content", model.content}});
}

QJsonObject cardToJson(const ModelCard& card) {
    QJsonArray figures;
    for (const ModelCard::Figure& figure : card.figures)
        figures.append(QJsonObject{{"name", figure.name}, {"value", figure.value}});
    QJsonObject json{{"title", card.title},
                     {"summary", card.summary},
                     {"training_data", card.trainingData},
                     {"validation", card.validation},
                     {"figures", figures},
                     {"limits", toJsonArray(card.limits)},
                     {"credits", toJsonArray(card.credits)}};
    QJsonObject ages;
    if (card.ages.youngestYears > 0)
        ages["youngest_years"] = card.ages.youngestYears;
    if (std::isfinite(card.ages.oldestYears))
        ages["oldest_years"] = card.ages.oldestYears;
    if (!ages.isEmpty())
        json["ages"] = ages;
    return json;
}

ModelCard cardFromJson(const QJsonObject& json) {
    ModelCard card;
    card.title = requireString(json, "title");
    card.summary = requireString(json, "summary");
    card.trainingData = requireString(json, "training_data");
    card.validation = requireString(json, "validation");
    for (const auto& figure : requireArray(json, "figures"))
        card.figures.push_back(
            {requireString(figure.toObject(), "name"), requireString(figure.toObject(), "value")});
    card.limits = requireStrings(json, "limits");
    card.credits = requireStrings(json, "credits");
    if (json.contains("ages"))
        card.ages = agesFromJson(json["ages"]);
    return card;
}

AgeRange agesFromJson(const QJsonValue& json) {
    QJsonObject rest = json.toObject();
    const auto take = [&rest](const QString& key, double usual) {
        return rest.contains(key) ? rest.take(key).toDouble(NAN) : usual;
    };
    const AgeRange ages{take("youngest_years", 0), take("oldest_years", INFINITY)};
    const bool ordered = ages.youngestYears >= 0 && ages.youngestYears <= ages.oldestYears;
    if (!json.isObject() || !rest.isEmpty() || !ordered || ages.youngestYears > oldestAgeYears)
        throw Error(
            Tr::tr("\"ages\" must be an object with youngest_years, oldest_years or both, in that order "
                   "of size"));
    return {ages.youngestYears, ages.oldestYears < oldestAgeYears ? ages.oldestYears : INFINITY};
}

} // namespace nasion
