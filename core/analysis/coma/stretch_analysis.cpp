#include "core/analysis/coma/stretch_analysis.h"

#include "core/analysis/coma/patient_stretches.h"
#include "core/analysis/coma/stretch_model.h"
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

class StretchAnalysis : public Analysis {
public:
    explicit StretchAnalysis(const Model& model)
        : m_info{model.task, model.task == "coma" ? Tr::tr("Coma outcome") : Tr::tr("Abnormal EEG"),
                 "stretches-1/" + model.version(), 0.5, model.card},
          m_model(stretchModelFromJson(model.content)) {}

    AnalysisInfo info() const override { return m_info; }

    QString obstacle(const Recording& recording, const StandardSignals&) const override {
        return whyNoPatientStretches(recording);
    }

    ChunkOutput run(const Chunk&) const override { return {}; }

    void conclude(const Recording& recording, AnalysisResult& result,
                  const Progress& progress) const override {
        if (result.state != AnalysisState::Complete)
            return;
        const PatientStretches patient =
            patientStretches(recording, stretchMarksIn(recording), m_model.encoder.highHz, progress);
        const Matrix scores = m_model.scores(patient.microvolts, progress);
        if (!scores.allFinite())
            throw Error(Tr::tr("the model's weights are damaged: its scores are not numbers"));
        const PatientVerdict verdict = countVotes(scores, m_model.rule);
        QJsonArray stretches;
        for (int index = 0; index < stretchesPerPatient; ++index)
            stretches.append(QJsonObject{{"onset_s", patient.spans[index].onsetSeconds},
                                         {"duration_s", stretchSeconds},
                                         {"vote", m_model.classes[verdict.votes[index]]},
                                         {"score", scores(index, verdict.votes[index])},
                                         {"scores", toJsonArray(rowSpan(scores, index))}});
        const QString decided = m_model.classes[verdict.decision];
        const int votes = int(std::ranges::count(verdict.votes, verdict.decision));
        result.summary = {{"classes", toJsonArray(m_model.classes)},
                          {"verdict", decided},
                          {"verdict_votes", votes},
                          {"scores", toJsonArray(verdict.scores)},
                          {"stretches", stretches},
                          {"marked", patient.markedCount},
                          {"interpolated", toJsonArray(patient.interpolated)}};
        result.notes = patient.notes;
        if (m_info.card.limits.contains(noBetterThanChance()))
            result.notes.prepend(noBetterThanChance());
        if (m_model.rule.attentionVotes > 0)
            result.notes.append(Tr::tr("By the attention rule, %1 votes are enough for \"%2\".")
                                    .arg(m_model.rule.attentionVotes)
                                    .arg(m_model.classes[m_model.rule.minorityClass]));
        if (m_info.id == "coma") {
            result.summary["research_use_only"] = true;
            result.headline =
                Tr::tr("For research use only: %1 of 9 stretches vote \"%2\"").arg(votes).arg(decided);
        } else {
            // The normal class comes first in a data set.
            result.summary["probability"] = 1 - verdict.scores.front();
            result.headline = Tr::tr("%1 of 9 stretches vote \"%2\"").arg(votes).arg(decided);
            result.notes.append(Tr::tr("This model reads nine stretches of 2 s; the rest was not examined."));
            for (int index = 0; index < stretchesPerPatient; ++index)
                if (verdict.votes[index] > 0)
                    result.findings.push_back({"abnormal",
                                               patient.spans[index],
                                               1.0 - scores(index, 0),
                                               {},
                                               Tr::tr("One of nine stretches; it votes \"%1\"")
                                                   .arg(m_model.classes[verdict.votes[index]])});
        }
    }

private:
    AnalysisInfo m_info;
    StretchModel m_model;
};

} // namespace

std::shared_ptr<const Analysis> makeStretchAnalysis(const Model& model) {
    return std::make_shared<StretchAnalysis>(model);
}

QString noBetterThanChance() {
    return Tr::tr("In its validation, this model did no better than chance.");
}

} // namespace nasion
