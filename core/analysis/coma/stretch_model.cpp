#include "core/analysis/coma/stretch_model.h"

#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"

namespace nasion {

constexpr int stretchModelVersion = 1;

PatientVerdict countVotes(const MatrixView& stretchScores, const VoteRule& rule) {
    PatientVerdict verdict{bestClasses(stretchScores), {}, 0};
    const auto standing = [&](int label) {
        return std::pair(std::ranges::count(verdict.votes, label), verdict.scores[label]);
    };
    for (int label = 0; label < stretchScores.cols(); ++label) {
        verdict.scores.push_back(stretchScores.col(label).mean());
        if (standing(label) > standing(verdict.decision))
            verdict.decision = label;
    }
    if (rule.attentionVotes > 0 && standing(rule.minorityClass).first >= rule.attentionVotes)
        verdict.decision = rule.minorityClass;
    return verdict;
}

Matrix StretchModel::scores(const Matrix& microvolts, const Progress& progress) const {
    Matrix encoded = encoder.encode(microvolts, progress);
    if (readout)
        return readout->scores(encoded);
    return encoded;
}

bool isStretchModel(const QJsonObject& content) {
    return content.contains("stretch_model_version");
}

QJsonObject stretchModelToJson(const StretchModel& model) {
    QJsonObject content{{"stretch_model_version", stretchModelVersion},
                        {"classes", toJsonArray(model.classes)},
                        {"encoder", encoderToJson(model.encoder)},
                        {"attention_votes", model.rule.attentionVotes},
                        {"minority_class", model.rule.minorityClass}};
    if (model.readout)
        content["readout"] = model.readout->save();
    return content;
}

StretchModel stretchModelFromJson(const QJsonObject& content) {
    if (requireInteger(content, "stretch_model_version", 1, 1'000'000) > stretchModelVersion)
        throw Error(Tr::tr("the model was written by a newer Nasion"));
    StretchModel model{
        requireStrings(content, "classes"), encoderFromJson(requireObject(content, "encoder")), {}, {}};
    const int classCount = int(model.classes.size());
    if (classCount < 2 || (!model.encoder.needsReadout() && model.encoder.outputCount() != classCount))
        throw Error(Tr::tr("the model's classes do not match its weights"));
    model.rule = {requireInteger(content, "attention_votes", 0, classCount == 2 ? 4 : 0),
                  requireInteger(content, "minority_class", 0, classCount - 1)};
    if (model.encoder.needsReadout())
        model.readout =
            loadClassifier(requireObject(content, "readout"), model.encoder.outputCount(), classCount);
    return model;
}

} // namespace nasion
