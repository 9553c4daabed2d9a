#include "core/analysis/coma/quantifier_analysis.h"

#include "core/analysis/coma/patient_stretches.h"
#include "core/analysis/coma/quantifiers.h"
#include "core/analysis/coma/suppression.h"
#include "core/analysis/spectra/spectra_json.h"
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"

#include <QLocale>

namespace nasion {
namespace {

/// The average reference; else the double banana; else the EEG channels as they were recorded.
std::vector<Derivation> quantifiedDerivations(const Recording& recording) {
    const StandardSignals standard(recording);
    std::vector<Derivation> derivations = standard.referential;
    for (Derivation& derivation : derivations)
        derivation.name = derivation.inputs.first;
    if (presentCount(derivations) < 4)
        derivations = standard.bipolar;
    if (presentCount(derivations) < 4) {
        derivations.clear();
        for (int index = 0; index < std::ssize(recording.channels) && derivations.size() < 32; ++index) {
            const Channel& channel = recording.channels[index];
            if (channel.type == ChannelType::Eeg && channel.rateHz >= lowestAnalysedRateHz &&
                channel.rateHz <= highestAnalysedRateHz)
                derivations.push_back(deriveChannel(recording, index));
        }
    }
    std::erase_if(derivations, [](const Derivation& derivation) { return !derivation.usable(); });
    return derivations;
}

/// The means over the stretches of `count` columns, from the `group`-th such run on.
QJsonArray meansOverStretches(const Matrix& values, int group, int count) {
    QJsonArray means;
    for (int column = group * count; column < (group + 1) * count; ++column)
        means.append(values.col(column).mean());
    return means;
}

void summariseQuantifiers(const Quantifiers& quantifiers, const QStringList& names, QJsonObject& summary) {
    const int bandCount = int(quantifiers.bands.size());
    QJsonArray channels;
    for (int index = 0; index < names.size(); ++index)
        channels.append(
            QJsonObject{{"name", names[index]},
                        {"share", meansOverStretches(quantifiers.shares, index, bandCount)},
                        {"share_sd", meansOverStretches(quantifiers.shareDeviations, index, bandCount)},
                        {"median_hz", quantifiers.medianHz.col(index).mean()}});
    QJsonArray pairs;
    for (const auto& [one, other] : quantifiers.pairs)
        pairs.append(QJsonObject{
            {"name", names[one] + " / " + names[other]},
            {"coherence", meansOverStretches(quantifiers.coherences, int(pairs.size()), bandCount)}});
    summary["bands"] = bandsToJson(quantifiers.bands);
    summary["channels"] = channels;
    summary["pairs"] = pairs;
}

class QuantifierAnalysis : public Analysis {
public:
    AnalysisInfo info() const override { return {"quantifiers", Tr::tr("Quantifiers"), "3"}; }

    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        return quantifiedDerivations(recording).empty() ? whyTooFewPairs(recording, standard, 4) : QString();
    }

    ChunkOutput run(const Chunk& chunk) const override {
        if (presentCount(chunk.standard().bipolar) < fewestSuppressionPairs)
            return {};
        return {{}, {backgroundVoltageTrack(chunk)}};
    }

    void conclude(const Recording& recording, AnalysisResult& result,
                  const Progress& progress) const override {
        const Track* track = result.track(backgroundVoltageTrackName);
        const double ratio = track ? suppressionRatio(suppressionOf(*track).values) : NAN;
        const Continuity continuity = continuityOf(ratio, track && lacksBursts(track->values));
        result.tracks.clear();
        if (result.state != AnalysisState::Complete)
            return;
        result.summary["suppression_ratio"] = std::isnan(ratio) ? QJsonValue() : ratio;
        result.summary["continuity"] = std::isnan(ratio) ? QJsonValue() : continuity.key;
        if (!std::isnan(ratio))
            result.headline = Tr::tr("%1; suppression ratio %2 %")
                                  .arg(continuity.title)
                                  .arg(QLocale().toString(100 * ratio, 'f', 1));
        if (const QString cause =
                whyTooFewPairs(recording, StandardSignals(recording), fewestSuppressionPairs);
            !cause.isEmpty())
            result.summary["suppression_why_not"] =
                Tr::tr("Suppression was not measured, because %1.").arg(cause);

        const std::vector<Derivation> derivations = quantifiedDerivations(withoutDeadChannels(recording));
        const Stretches stretches = derivations.empty()
                                        ? Stretches()
                                        : pickStretches(recording, derivations, stretchMarksIn(recording),
                                                        stretchFullBandHz, progress);
        if (stretches.spans.empty())
            throw Error(Tr::tr("the recording has no stretch of 2 s with signal"));
        QStringList names;
        double highHz = stretchFullBandHz;
        for (const Derivation& derivation : derivations) {
            names.append(derivation.name);
            highHz = std::min(highHz, derivation.rateHz / 2);
        }
        summariseQuantifiers(measureQuantifiers(stretches.microvolts, names, highHz), names, result.summary);
        QJsonArray onsets;
        for (const TimeSpan& span : stretches.spans)
            onsets.append(span.onsetSeconds);
        result.summary["stretch_onsets_s"] = onsets;
        result.notes += stretches.notes;
    }
};

} // namespace

std::shared_ptr<const Analysis> makeQuantifierAnalysis() {
    return std::make_shared<QuantifierAnalysis>();
}

} // namespace nasion
