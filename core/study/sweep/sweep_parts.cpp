#include "core/study/sweep/sweep_parts.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/version.h"
#include "core/learn/stored_values.h"
#include "core/study/feature_cache.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDateTime>
#include <QFileInfo>

namespace nasion {
namespace {

const JsonFormat sweepPartFormat{"nasion-sweep-part", 1};

QJsonObject outcomeToJson(const SweepOutcome& outcome) {
    if (!outcome.problem.isEmpty())
        return {{"problem", outcome.problem}};
    QStringList keys;
    QJsonObject titles;
    for (const Figure& figure : outcome.figures) {
        keys.append(figure.key);
        if (figure.title != figureTitle(figure.key))
            titles[figure.key] = figure.title;
    }
    return {{"order", keys.join(' ')},
            {"titles", titles},
            {"figures", figuresToJson(outcome.figures)},
            {"confusion", packIndices(outcome.confusion.counts)},
            {"roc", packFloats(outcome.roc)}};
}

SweepOutcome outcomeFromJson(const QJsonObject& json, int classCount) {
    if (json.contains("problem"))
        return {.problem = requireString(json, "problem")};
    SweepOutcome outcome{{}, Confusion(classCount), unpackFloats(json["roc"])};
    if (!outcome.roc.empty() && outcome.roc.size() != sweepRocPoints)
        throwDamagedField("roc");
    outcome.confusion.counts =
        requireIndices(json, "confusion", int(outcome.confusion.counts.size()), INT_MAX);
    const QJsonObject figures = requireObject(json, "figures");
    for (const QString& key : requireString(json, "order").split(' '))
        outcome.figures.push_back(
            {key, json["titles"][key].toString(figureTitle(key)), figures[key].toDouble(NAN)});
    return outcome;
}

} // namespace

SweepParts::SweepParts(const QString& folder, const Study& study, const SweepPlan& plan)
    : m_folder(folder), m_plan(plan) {
    if (folder.isEmpty())
        return;
    makeFolder(folder);
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream << programVersion() << study.task << study.preset << study.options << quint64(study.seed)
           << plan.axes << plan.cases.classes;
    for (const DatasetItem& item : study.dataset.items) {
        const QFileInfo file(item.path);
        stream << describeItem(item) << file.fileName() << file.size()
               << file.lastModified().toMSecsSinceEpoch();
    }
    for (const Case& one : plan.cases.list)
        stream << one.item << one.label << one.seconds;
    m_identity = QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

std::vector<SweepOutcome> SweepParts::load(int stage, const Fold& fold, std::uint64_t seed) const {
    if (m_folder.isEmpty())
        return {};
    std::vector<SweepOutcome> outcomes;
    try {
        for (const auto& outcome :
             requireArray(readJsonFile(pathOf(stage, fold, seed), sweepPartFormat), "outcomes"))
            outcomes.push_back(outcomeFromJson(outcome.toObject(), int(m_plan.cases.classes.size())));
    } catch (const Error&) {
        return {};
    }
    if (outcomes.size() != m_plan.stages[stage].variants.size())
        outcomes.clear();
    return outcomes;
}

void SweepParts::save(int stage, const Fold& fold, std::uint64_t seed,
                      const std::vector<SweepOutcome>& outcomes) const {
    if (m_folder.isEmpty())
        return;
    QJsonArray saved;
    for (const SweepOutcome& outcome : outcomes)
        saved.append(outcomeToJson(outcome));
    writeJsonFile(pathOf(stage, fold, seed), sweepPartFormat, {{"outcomes", saved}});
}

QString SweepParts::pathOf(int stage, const Fold& fold, std::uint64_t seed) const {
    QCryptographicHash hash(QCryptographicHash::Md5);
    hash.addData(m_identity + QString("%1 %2 %3 ").arg(stage).arg(seed).arg(fold.train.size()).toUtf8());
    hash.addData(m_plan.stages[stage].settings.join('\n').toUtf8());
    for (const QStringList& variant : m_plan.stages[stage].variants)
        hash.addData(variant.join('\n').toUtf8());
    for (const std::vector<int>* side : {&fold.train, &fold.test})
        hash.addData(QByteArrayView(reinterpret_cast<const char*>(side->data()),
                                    qsizetype(side->size() * sizeof(int))));
    return m_folder + '/' + hash.result().toHex() + ".json";
}

} // namespace nasion
