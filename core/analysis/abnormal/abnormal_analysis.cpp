#include "core/analysis/abnormal/abnormal_analysis.h"

#include "core/analysis/abnormal/abnormal_findings.h"
#include "core/analysis/abnormal/abnormal_model.h"
#include "core/analysis/abnormal/epoch_context.h"
#include "core/analysis/coma/stretch_analysis.h"
#include "core/analysis/coma/stretch_model.h"
#include "core/analysis/coma/suppression.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

constexpr auto abnormalTrackName = "abnormal";
/// For each epoch: its score, and how many electrodes were interpolated.
constexpr auto epochTrackName = "abnormal_epochs";
enum EpochColumn { scoreColumn, interpolatedColumn, epochColumnCount };

/// A few epochs between stretches of sleep are arousals, and no waking background.
constexpr int fewestWakingEpochs = 3;

struct ScoreTally {
    int total = 0;
    int scored = 0;
    int asleep = 0;
    int repaired = 0;
    std::vector<int> spoiled;

    ScoreTally(const Track& epochs, const std::vector<bool>& sleeping, int absentCount) {
        for (int row = 0; row < epochs.rowCount(); ++row) {
            const auto values = epochs.row(row);
            if (std::isnan(values[interpolatedColumn]))
                continue;
            ++total;
            if (sleeping[row]) {
                ++asleep;
            } else if (std::isnan(values[scoreColumn])) {
                spoiled.push_back(row);
            } else {
                ++scored;
                repaired += int(values[interpolatedColumn] > float(absentCount));
            }
        }
    }

    bool mostlyAsleep() const { return asleep > scored && scored < fewestWakingEpochs; }
};

/// Completes "Not analysed, because ..."; empty when there are scores enough.
QString whyNoProbability(const ScoreTally& tally, const AnalysisResult& result) {
    if (tally.total == 0)
        return Tr::tr("the model needs %1 s of unbroken signal").arg(shortestEpochSeconds);
    if (tally.mostlyAsleep())
        return Tr::tr("the patient is asleep, and the model judges only the waking background");
    if (tally.scored == 0)
        return Tr::tr("no epoch can be judged (%1)").arg(describeEpochFaults(result, tally.spoiled));
    return {};
}

class AbnormalAnalysis : public Analysis {
public:
    explicit AbnormalAnalysis(const Model& model)
        : m_model(abnormalModelFromJson(model.content)), m_info{"abnormal", Tr::tr("Abnormal background"),
                                                                "abnormal-2/" + model.version(),
                                                                abnormalThreshold(m_model), model.card} {}

    AnalysisInfo info() const override { return m_info; }

    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        return whyNoEpochs(recording, standard, m_model.input);
    }

    bool readsContext() const override { return true; }

    ChunkOutput run(const Chunk& chunk) const override {
        const std::vector<EpochPlace> places = epochPlaces(chunk);
        std::vector<TimeSpan> windows(places.size());
        std::ranges::transform(places, windows.begin(), &EpochPlace::window);
        const std::vector<PreparedEpoch> prepared =
            prepareEpochs(chunk, m_model.input, windows, m_model.groups.ofEpochs());

        Track scores{.name = abnormalTrackName, .isScore = true, .firstRow = chunk.firstSecond()};
        Track epochs{.name = epochTrackName,
                     .stepSeconds = epochSeconds,
                     .width = epochColumnCount,
                     .firstRow = chunk.firstSecond() / epochSeconds};
        for (std::size_t index = 0; index < places.size(); ++index) {
            // The published input has no regard for artefact, but it too must be the patient at rest.
            const bool leftOut = m_model.input.published && isNoRestingEeg(chunk, windows[index]);
            const float score = leftOut ? NAN : m_model.score(prepared[index]);
            scores.values.insert(scores.values.end(), places[index].secondCount, score);
            epochs.values.insert(epochs.values.end(), {score, float(prepared[index].interpolated)});
        }
        ChunkOutput output{{}, Background::tracksOf(chunk)};
        output.tracks.insert(output.tracks.begin(),
                             {std::move(scores), std::move(epochs), backgroundVoltageTrack(chunk)});
        return output;
    }

    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        const auto scores = std::ranges::find(result.tracks, abnormalTrackName, &Track::name);
        const Track* epochs = result.track(epochTrackName);
        if (scores == result.tracks.end() || epochs == nullptr)
            return;
        const Background background(recording, result);
        for (int second = 0; second < scores->rowCount(); ++second) {
            if (background.sleeping[second / epochSeconds])
                scores->values[second] = NAN;
        }
        std::vector<float> waking(epochs->rowCount());
        for (int row = 0; row < epochs->rowCount(); ++row)
            waking[row] = background.sleeping[row] ? NAN : epochs->row(row)[scoreColumn];
        result.findings =
            abnormalFindings(m_model, waking, background, *result.track(backgroundVoltageTrackName));
        if (result.state == AnalysisState::Complete)
            summarise(background, *scores, *epochs, result);
        std::erase_if(result.tracks, [](const Track& track) { return !track.isScore; });
    }

private:
    void summarise(const Background& background, const Track& scores, const Track& epochs,
                   AnalysisResult& result) const {
        const QStringList absent = absentElectrodes(background.standard, m_model.input);
        const ScoreTally tally(epochs, background.sleeping, int(absent.size()));
        result.whyNot = whyNoProbability(tally, result);
        if (!result.whyNot.isEmpty()) {
            result.state = AnalysisState::NotAnalysed;
            result.withheld = tally.mostlyAsleep();
            return;
        }
        const double probability = poolScores(scores.values, m_model.pooling);
        result.summary = {{"probability", probability},
                          {"epochs", tally.total},
                          {"epochs_scored", tally.scored},
                          {"epochs_asleep", tally.asleep}};
        result.headline = Tr::tr("Probability of an abnormal background: %1")
                              .arg(QLocale().toString(std::clamp(probability, 0.01, 0.99), 'f', 2));
        if (!m_info.card.summary.isEmpty())
            result.notes.append(m_info.card.summary);
        result.notes.append(Tr::tr("A low probability does not show that the recording is normal."));
        if (tally.asleep > 0)
            result.notes.append(Tr::tr("%1 of %2 epochs of 10 s were left out of the probability, because "
                                       "the patient is asleep or drowsy.")
                                    .arg(tally.asleep)
                                    .arg(tally.total));
        if (!tally.spoiled.empty())
            result.notes.append(Tr::tr("%1 of %2 epochs of 10 s were not scored, because of: %3.")
                                    .arg(tally.spoiled.size())
                                    .arg(tally.total)
                                    .arg(describeEpochFaults(result, tally.spoiled)));
        if (!absent.isEmpty())
            result.notes.append(
                Tr::tr(
                    "Interpolated from the other electrodes, which makes the probability less reliable: %1.")
                    .arg(absent.join(", ")));
        if (tally.repaired > 0)
            result.notes.append(Tr::tr("In %1 of %2 epochs, a flat or noisy electrode was interpolated.")
                                    .arg(tally.repaired)
                                    .arg(tally.total));
    }

    AbnormalModel m_model;
    AnalysisInfo m_info;
};

} // namespace

std::shared_ptr<const Analysis> makeAbnormalAnalysis(const Model& model) {
    if (isStretchModel(model.content))
        return makeStretchAnalysis(model);
    return std::make_shared<AbnormalAnalysis>(model);
}

} // namespace nasion
