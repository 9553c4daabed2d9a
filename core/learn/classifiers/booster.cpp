#include "core/learn/classifiers/booster.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QJsonDocument>
#include <QVariant>
#include <xgboost/c_api.h>

namespace nasion {
namespace {

void checkXgboost(int status) {
    if (status != 0)
        throw Error(
            Tr::tr("XGBoost failed: %1").arg(QString::fromUtf8(XGBGetLastError()).section('\n', 0, 0)));
}

void appendXgboostTree(TreeEnsemble& ensemble, const QJsonObject& tree, int label) {
    const QJsonArray left = tree["left_children"].toArray();
    const QJsonArray right = tree["right_children"].toArray();
    const QJsonArray features = tree["split_indices"].toArray();
    const QJsonArray values = tree["split_conditions"].toArray();
    const QJsonArray missingGoesLeft = tree["default_left"].toArray();

    const int root = int(ensemble.nodes.size());
    ensemble.roots.push_back(root);
    // Breadth first, which makes siblings neighbours and drops pruned nodes.
    std::vector<int> queue{0};
    for (std::size_t place = 0; place < queue.size(); ++place) {
        const int source = queue[place];
        const auto value = float(values[source].toDouble());
        if (left[source].toInt() < 0) {
            ensemble.nodes.push_back({-1, value, label, 0});
            continue;
        }
        ensemble.nodes.push_back(
            {features[source].toInt(), value, root + int(queue.size()), 1 - missingGoesLeft[source].toInt()});
        queue.push_back(left[source].toInt());
        queue.push_back(right[source].toInt());
    }
}

} // namespace

Booster::Booster(const Examples& examples, const QJsonObject& parameters, std::uint64_t seed)
    : m_data(nullptr, XGDMatrixFree), m_booster(nullptr, XGBoosterFree), m_classCount(examples.classCount) {
    checkXgboost(XGBSetGlobalConfig(R"({"verbosity": 0})"));
    DMatrixHandle data = nullptr;
    checkXgboost(XGDMatrixCreateFromMat_omp(examples.features.data(), examples.count(),
                                            examples.featureCount(), NAN, &data, 1));
    m_data.reset(data);
    const std::vector<float> labels(examples.labels.begin(), examples.labels.end());
    checkXgboost(XGDMatrixSetFloatInfo(data, "label", labels.data(), labels.size()));
    checkXgboost(XGDMatrixSetFloatInfo(data, "weight", examples.weights.data(), examples.weights.size()));

    BoosterHandle booster = nullptr;
    checkXgboost(XGBoosterCreate(&data, 1, &booster));
    m_booster.reset(booster);
    QJsonObject all = parameters;
    all["nthread"] = 1;
    all["base_score"] = 0.5;
    all["seed"] = int(seed % 0x7fffffff);
    for (auto entry = all.constBegin(); entry != all.constEnd(); ++entry)
        checkXgboost(XGBoosterSetParam(booster, entry.key().toUtf8().constData(),
                                       entry.value().toVariant().toString().toUtf8().constData()));
}

void Booster::boost() {
    checkXgboost(XGBoosterUpdateOneIter(m_booster.get(), m_round++, m_data.get()));
}

void Booster::grow(std::span<float> gradients, std::span<float> hessians) {
    checkXgboost(XGBoosterBoostOneIter(m_booster.get(), m_data.get(), gradients.data(), hessians.data(),
                                       gradients.size()));
}

TreeEnsemble Booster::trees(std::span<const int> classes) const {
    bst_ulong size = 0;
    const char* text = nullptr;
    checkXgboost(XGBoosterSaveModelToBuffer(m_booster.get(), R"({"format": "json"})", &size, &text));
    QByteArray json(text, qsizetype(size));
    // XGBoost may write these, which are no JSON, among statistics that are of no use here.
    json.replace("NaN", "0").replace("Infinity", "3e38");
    const QJsonDocument model = QJsonDocument::fromJson(json);

    TreeEnsemble ensemble;
    ensemble.classCount = m_classCount;
    for (const auto& tree : model["learner"]["gradient_booster"]["model"]["trees"].toArray())
        appendXgboostTree(ensemble, tree.toObject(), classes[ensemble.roots.size() % classes.size()]);
    if (ensemble.roots.empty())
        throw Error(Tr::tr("XGBoost failed: %1").arg(Tr::tr("its trees cannot be read")));
    return ensemble;
}

std::vector<int> classesWithTrees(int classCount) {
    return classCount == 2 ? std::vector{1} : indicesBelow(classCount);
}

} // namespace nasion
