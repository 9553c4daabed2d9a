#include "core/learn/classifiers/booster.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QVariant>
#include <QtEndian>
#include <xgboost/c_api.h>

namespace nasion {
namespace {

void checkXgboost(int status) {
    if (status != 0)
        throw Error(
            Tr::tr("XGBoost failed: %1").arg(QString::fromUtf8(XGBGetLastError()).section('\n', 0, 0)));
}

/// The next typed array of this name in XGBoost's UBJSON, which is read ten times faster than its JSON.
template <typename Value>
std::vector<Value> takeArray(QByteArrayView& model, const QByteArray& name, char type) {
    const QByteArray mark = name + "[$" + type + "#L";
    const qsizetype start = model.indexOf(mark);
    if (start < 0)
        return {};
    model = model.sliced(start + mark.size());
    std::vector<Value> values(qFromBigEndian<qint64>(model.data()));
    qFromBigEndian<Value>(model.data() + sizeof(qint64), std::ssize(values), values.data());
    model = model.sliced(qsizetype(sizeof(qint64)) + std::ssize(values) * qsizetype(sizeof(Value)));
    return values;
}

/// False when no tree is left.
bool takeXgboostTree(QByteArrayView& model, TreeEnsemble& ensemble, int label) {
    // In the order of their names, as they are written.
    const auto missingGoesLeft = takeArray<quint8>(model, "default_left", 'U');
    const auto left = takeArray<qint32>(model, "left_children", 'l');
    const auto right = takeArray<qint32>(model, "right_children", 'l');
    const auto values = takeArray<float>(model, "split_conditions", 'd');
    const auto features = takeArray<qint32>(model, "split_indices", 'l');
    if (missingGoesLeft.empty() || left.empty() || right.empty() || values.empty() || features.empty())
        return false;

    const int root = int(ensemble.nodes.size());
    ensemble.roots.push_back(root);
    // Breadth first, which makes siblings neighbours and drops pruned nodes.
    std::vector<int> queue{0};
    for (std::size_t place = 0; place < queue.size(); ++place) {
        const int source = queue[place];
        const float value = values[source];
        if (left[source] < 0) {
            ensemble.nodes.push_back({-1, value, label, 0});
            continue;
        }
        ensemble.nodes.push_back(
            {features[source], value, root + int(queue.size()), 1 - missingGoesLeft[source]});
        queue.push_back(left[source]);
        queue.push_back(right[source]);
    }
    return true;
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
    checkXgboost(XGBoosterSaveModelToBuffer(m_booster.get(), R"({"format": "ubj"})", &size, &text));
    QByteArrayView model(text, qsizetype(size));

    TreeEnsemble ensemble;
    ensemble.classCount = m_classCount;
    for (bool more = true; more;)
        more = takeXgboostTree(model, ensemble, classes[ensemble.roots.size() % classes.size()]);
    if (ensemble.roots.empty())
        throw Error(Tr::tr("XGBoost failed: %1").arg(Tr::tr("its trees cannot be read")));
    return ensemble;
}

std::vector<int> classesWithTrees(int classCount) {
    return classCount == 2 ? std::vector{1} : indicesBelow(classCount);
}

ClassifierPointer boostTrees(const Examples& examples, const QJsonObject& parameters, int rounds,
                             std::uint64_t seed, const Progress& progress) {
    Booster booster(examples, parameters, seed);
    for (int round = 0; round < rounds; ++round) {
        progress.report(double(round) / rounds);
        booster.boost();
    }
    auto ensemble = std::make_shared<TreeEnsemble>(booster.trees(classesWithTrees(examples.classCount)));
    ensemble->logOdds = true;
    return ensemble;
}

} // namespace nasion
