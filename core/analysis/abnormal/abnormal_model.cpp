#include "core/analysis/abnormal/abnormal_model.h"

#include "core/analysis/abnormal/field_features.h"
#include "core/analysis/abnormal/rhythm_features.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/learn/stored_values.h"
#include "core/microstates/clustering.h"
#include "core/microstates/state_statistics.h"

namespace nasion {
namespace {

constexpr int abnormalLayoutVersion = 2;

constexpr std::array featureGroupNames{std::pair("microstates", &FeatureGroups::microstates),
                                       std::pair("transitions", &FeatureGroups::transitions),
                                       std::pair("spectra", &FeatureGroups::spectra),
                                       std::pair("connectivity", &FeatureGroups::connectivity),
                                       std::pair("fields", &FeatureGroups::fields),
                                       std::pair("profile", &FeatureGroups::profile)};

template <typename List, typename Values>
List joinGroups(const FeatureGroups& groups, const Values& states, int stateCount, const Values& rhythms,
                const Values& fields) {
    List joined;
    const auto add = [&](bool wanted, const Values& values, int first, int count) {
        if (wanted)
            std::copy_n(values.begin() + first, count, std::back_inserter(joined));
    };
    add(groups.microstates, states, 0, 4 * stateCount);
    add(groups.transitions, states, 4 * stateCount, stateCount * stateCount);
    add(groups.spectra, rhythms, 0, spectralFeatureCount);
    add(groups.connectivity, rhythms, spectralFeatureCount, connectivityFeatureCount);
    add(groups.fields, fields, 0, fieldFeatureCount);
    add(groups.profile, fields, fieldFeatureCount, profileFeatureCount);
    return joined;
}

double requireNumberIn(const QJsonObject& content, const QString& key, double minimum, double maximum) {
    const double value = requireNumber(content, key);
    if (value < minimum || value > maximum)
        throwDamagedField(key);
    return value;
}

/// Whether the field has the second of its two values.
bool requireEither(const QJsonObject& content, const QString& key, const QString& first,
                   const QString& second) {
    const QString value = requireString(content, key);
    if (value != first && value != second)
        throwDamagedField(key);
    return value == second;
}

} // namespace

FeatureGroups FeatureGroups::parse(const QString& text) {
    FeatureGroups groups;
    for (const QString& name : text.split('+')) {
        const auto* known = std::ranges::find_if(
            featureGroupNames, [&](const auto& group) { return name.trimmed() == group.first; });
        if (known == featureGroupNames.end())
            throw Error(
                Tr::tr("\"%1\" is no group of features; join some of these with +: %2")
                    .arg(name, FeatureGroups{true, true, true, true, true, true}.text().replace('+', ", ")));
        groups.*known->second = true;
    }
    return groups;
}

QString FeatureGroups::text() const {
    QStringList names;
    for (const auto& [name, wanted] : featureGroupNames) {
        if (this->*wanted)
            names.append(name);
    }
    return names.join('+');
}

std::vector<float> FeatureGroups::join(std::span<const float> states, int stateCount,
                                       std::span<const float> rhythms,
                                       std::span<const float> fieldValues) const {
    return joinGroups<std::vector<float>>(*this, states, stateCount, rhythms, fieldValues);
}

QStringList FeatureGroups::names(int stateCount) const {
    return joinGroups<QStringList>(*this, microstateFeatureNames(stateCount), stateCount,
                                   rhythmFeatureNames(), fieldFeatureNames());
}

std::vector<float> StateMaps::featuresOf(const PreparedEpoch& epoch) const {
    if (count() == 0)
        return {};
    const Eigen::Index electrodes = std::min(maps.cols(), epoch.microvolts.rows());
    const Segmentation segmentation =
        backfit(epoch.microvolts.topRows(electrodes), rateHz, maps.leftCols(electrodes),
                {.minimumSegmentMs = minimumSegmentMs});
    return microstateFeatures(stateStatistics(segmentation, count(), rateHz));
}

float poolScores(std::span<const float> scores, ScorePooling pooling) {
    // So that no single epoch outvotes all the others.
    constexpr double surest = 0.9995;
    double sum = 0;
    int count = 0;
    for (const float score : scores) {
        if (std::isnan(score))
            continue;
        const double limited = std::clamp(double(score), 1 - surest, surest);
        sum += pooling == ScorePooling::Mean ? score : std::log(limited / (1 - limited));
        ++count;
    }
    if (count == 0)
        return NAN;
    return float(pooling == ScorePooling::Mean ? sum / count : 1 / (1 + std::exp(-sum / count)));
}

Matrix AbnormalModel::classScores(const MatrixView& features) const {
    Matrix scores = classifier->scores(features);
    if (abnormalPrior == 0.5)
        return scores;
    scores.col(0) *= float((1 - abnormalPrior) / abnormalPrior);
    const Eigen::ArrayXf sums = scores.rowwise().sum();
    return scores.array().colwise() / sums;
}

float AbnormalModel::score(const PreparedEpoch& epoch) const {
    if (!epoch.usable())
        return NAN;
    const std::vector<float> features =
        groups.join(states.featuresOf(epoch), states.count(), epoch.rhythms, epoch.fields);
    return 1 - classScores(Eigen::Map<const Matrix>(features.data(), 1, std::ssize(features)))(0, 0);
}

QJsonObject abnormalModelToJson(const AbnormalModel& model) {
    // What the first layout can hold is written in it, so that every release reads it.
    const bool needsSecond =
        model.input.banana || model.groups.ofEpochs().fields || model.abnormalPrior != 0.5;
    QJsonObject content{{"kind", "epochs"},
                        {"layout", needsSecond ? abnormalLayoutVersion : 1},
                        {"classes", toJsonArray(model.classes)},
                        {"input", model.input.published ? "published"
                                  : model.input.banana  ? "banana"
                                                        : "clean"},
                        {"low_hz", model.input.lowHz},
                        {"high_hz", model.input.highHz},
                        {"features", model.groups.text()},
                        {"classifier", model.classifier->save()},
                        {"pooling", model.pooling == ScorePooling::Mean ? "mean" : "log-odds"}};
    if (needsSecond)
        content["abnormal_prior"] = model.abnormalPrior;
    if (model.groups.needMaps()) {
        content["electrode_count"] = int(model.states.maps.cols());
        content["maps"] = packMatrix(model.states.maps);
        content["min_segment_ms"] = model.states.minimumSegmentMs;
    }
    return content;
}

AbnormalModel abnormalModelFromJson(const QJsonObject& content) {
    if (content["kind"] != "epochs")
        throw Error(Tr::tr("this is no abnormality model"));
    const int layout = requireInteger(content, "layout", 1, INT_MAX);
    if (layout > abnormalLayoutVersion)
        throw Error(Tr::tr("this abnormality model was made by a newer version of Nasion"));
    AbnormalModel model;
    model.classes = requireStrings(content, "classes");
    if (model.classes.size() < 2)
        throwDamagedField("classes");
    if (layout > 1)
        model.abnormalPrior = requireNumberIn(content, "abnormal_prior", 0.01, 0.99);
    model.input.banana = layout > 1 && content["input"] == "banana";
    model.input.published = !model.input.banana && requireEither(content, "input", "clean", "published");
    model.input.lowHz = requireNumberIn(content, "low_hz", 0.1, standardHighHz - 1);
    model.input.highHz = requireNumberIn(content, "high_hz", model.input.lowHz + 1, standardHighHz);
    model.groups = FeatureGroups::parse(requireString(content, "features"));
    if (model.groups.needMaps()) {
        const int electrodes = requireInteger(content, "electrode_count", tenTwentyCount, tenTwentyCount + 2);
        model.states = {requireMatrix(content, "maps", -1, electrodes), model.input.rateHz(),
                        requireNumberIn(content, "min_segment_ms", 0, 1000)};
        if (model.states.count() > mostMaps)
            throwDamagedField("maps");
    }
    model.classifier =
        loadClassifier(requireObject(content, "classifier"),
                       int(model.groups.names(model.states.count()).size()), int(model.classes.size()));
    model.pooling =
        requireEither(content, "pooling", "mean", "log-odds") ? ScorePooling::LogOdds : ScorePooling::Mean;
    return model;
}

} // namespace nasion
