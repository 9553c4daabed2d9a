#include "core/analysis/abnormal/abnormal_analysis.h"

#include "core/analysis/abnormal/abnormal_model.h"
#include "core/analysis/abnormal/rhythm_features.h"
#include "core/analysis/coma/stretch_analysis.h"
#include "core/analysis/coma/stretch_model.h"
#include "core/base/order_statistics.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

constexpr auto abnormalTrackName = "abnormal";
/// For each epoch: its score, the theta and alpha shares, and how many electrodes were interpolated.
constexpr auto epochTrackName = "abnormal_epochs";
enum EpochColumn { scoreColumn, thetaColumn, alphaColumn, interpolatedColumn, epochColumnCount };

/// One epoch's score is noisier than a recording's, so a stretch needs more than 0.5.
constexpr double stretchThreshold = 0.7;

std::vector<Finding> abnormalStretches(const Recording& recording, const Track& epochs) {
    std::vector<float> scores(epochs.rowCount());
    for (int row = 0; row < epochs.rowCount(); ++row)
        scores[row] = epochs.row(row)[scoreColumn];
    std::vector<Finding> findings;
    for (const EpochRun& run : epochRuns(recording, scores, stretchThreshold)) {
        const double theta = medianOver(run.rows, [&](int row) { return epochs.row(row)[thetaColumn]; });
        const double alpha = medianOver(run.rows, [&](int row) { return epochs.row(row)[alphaColumn]; });
        findings.push_back(
            {"abnormal",
             run.span,
             run.confidence,
             {},
             Tr::tr("%1 epochs resemble the model's abnormal examples; theta %2 %, alpha %3 % of the power")
                 .arg(run.rows.size())
                 .arg(std::lround(100 * theta))
                 .arg(std::lround(100 * alpha)),
             {{"epochs", int(run.rows.size())}, {"theta_share", theta}, {"alpha_share", alpha}}});
    }
    return findings;
}

class AbnormalAnalysis : public Analysis {
public:
    explicit AbnormalAnalysis(const Model& model)
        : m_info{"abnormal", Tr::tr("Abnormal background"), "abnormal-1/" + model.version(), stretchThreshold,
                 model.card},
          m_model(abnormalModelFromJson(model.content)) {}

    AnalysisInfo info() const override { return m_info; }

    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        return whyNoEpochs(recording, standard);
    }

    ChunkOutput run(const Chunk& chunk) const override {
        const std::vector<EpochPlace> places = epochPlaces(chunk);
        std::vector<TimeSpan> windows(places.size());
        std::ranges::transform(places, windows.begin(), &EpochPlace::window);
        const std::vector<PreparedEpoch> prepared = prepareEpochs(chunk, m_model.input, windows);

        Track scores{.name = abnormalTrackName, .isScore = true, .firstRow = chunk.firstSecond()};
        Track epochs{.name = epochTrackName,
                     .stepSeconds = epochSeconds,
                     .width = epochColumnCount,
                     .firstRow = chunk.firstSecond() / epochSeconds};
        for (std::size_t index = 0; index < places.size(); ++index) {
            const PreparedEpoch& epoch = prepared[index];
            const float score = m_model.score(epoch);
            scores.values.insert(scores.values.end(), places[index].secondCount, score);
            const ThetaAndAlpha shares =
                epoch.usable() ? thetaAndAlphaShares(epoch.rhythms) : ThetaAndAlpha();
            epochs.values.insert(epochs.values.end(),
                                 {score, shares.theta, shares.alpha, float(epoch.interpolated)});
        }
        return {{}, {std::move(scores), std::move(epochs)}};
    }

    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        const Track* scores = result.track(abnormalTrackName);
        const Track* epochs = result.track(epochTrackName);
        if (scores == nullptr || epochs == nullptr)
            return;
        result.findings = abnormalStretches(recording, *epochs);
        if (result.state == AnalysisState::Complete)
            summarise(recording, *scores, *epochs, result);
        std::erase_if(result.tracks, [](const Track& track) { return !track.isScore; });
    }

private:
    void summarise(const Recording& recording, const Track& scores, const Track& epochs,
                   AnalysisResult& result) const {
        const QStringList absent = absentElectrodes(StandardSignals(recording));
        int total = 0;
        int scored = 0;
        int repaired = 0;
        for (int row = 0; row < epochs.rowCount(); ++row) {
            total += !std::isnan(epochs.row(row)[interpolatedColumn]);
            scored += !std::isnan(epochs.row(row)[scoreColumn]);
            repaired += epochs.row(row)[interpolatedColumn] > float(absent.size());
        }
        if (scored == 0) {
            result.state = AnalysisState::NotAnalysed;
            result.whyNot = total == 0
                                ? Tr::tr("the model needs %1 s of unbroken signal").arg(shortestEpochSeconds)
                                : Tr::tr("artefact or a flat signal spoils every epoch");
            return;
        }
        const double probability = poolScores(scores.values, m_model.pooling);
        result.summary = {{"probability", probability}, {"epochs", total}, {"epochs_scored", scored}};
        result.headline = Tr::tr("Probability of an abnormal background: %1")
                              .arg(QLocale().toString(std::clamp(probability, 0.01, 0.99), 'f', 2));
        if (!m_info.card.summary.isEmpty())
            result.notes.append(m_info.card.summary);
        result.notes.append(Tr::tr("A low probability does not show that the recording is normal."));
        if (scored < total)
            result.notes.append(
                Tr::tr("%1 of %2 epochs of 10 s were not scored, because of artefact or a flat signal.")
                    .arg(total - scored)
                    .arg(total));
        if (!absent.isEmpty())
            result.notes.append(
                Tr::tr(
                    "Interpolated from the other electrodes, which makes the probability less reliable: %1.")
                    .arg(absent.join(", ")));
        if (repaired > 0)
            result.notes.append(Tr::tr("In %1 of %2 epochs, a flat or noisy electrode was interpolated.")
                                    .arg(repaired)
                                    .arg(total));
    }

    AnalysisInfo m_info;
    AbnormalModel m_model;
};

} // namespace

std::shared_ptr<const Analysis> makeAbnormalAnalysis(const Model& model) {
    if (isStretchModel(model.content))
        return makeStretchAnalysis(model);
    return std::make_shared<AbnormalAnalysis>(model);
}

} // namespace nasion
