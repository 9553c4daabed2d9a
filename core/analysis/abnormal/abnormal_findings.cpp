#include "core/analysis/abnormal/abnormal_findings.h"

#include "core/analysis/coma/suppression.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

/// What a reader would write of a stretch.
struct BackgroundTerms {
    QStringList wrong;
    /// Open eyes do this too, so alone it is no abnormality.
    QString absentRhythm;
};

QString slowingTerm(const HeadMeasures& head, const AgeNorms& norms) {
    // About one healthy adult in ten has more, with open eyes.
    const bool theta = head.thetaOverFast >= 0.6 * norms.slowTolerance;
    const bool delta = head.deltaOverFast >= 1.2 * norms.slowTolerance;
    if (delta && (!theta || head.delta > 4 * head.theta))
        return Tr::tr("diffuse delta");
    if (delta)
        return Tr::tr("diffuse theta and delta");
    return theta ? Tr::tr("diffuse theta") : QString();
}

QStringList diffuseTerms(const Track& voltage, const TimeSpan& span, const QString& slowing) {
    Track part;
    for (auto row = int(span.onsetSeconds / voltage.stepSeconds);
         row < voltage.rowCount() && row * voltage.stepSeconds < span.endSeconds(); ++row)
        part.values.push_back(voltage.values[row]);
    const double ratio = suppressionRatio(suppressionOf(part).values);
    // The spectrum of a suppressed EEG is that of its noise.
    if (ratio >= wholeSuppressionRatio)
        return {Tr::tr("suppression")};
    if (ratio >= 0.1 && !lacksBursts(part.values))
        return {Tr::tr("periods of suppression"), slowing};
    return {slowing};
}

BackgroundTerms termsOf(const EpochRun& run, const HeadMeasures& head, const Background& background,
                        const Track& voltage) {
    BackgroundTerms terms{diffuseTerms(voltage, run.span, slowingTerm(head, background.norms)), {}};
    // The model has already raised the stretch, so a sign may be named that would not raise it alone.
    constexpr float namedFromStrength = 0.8F;
    const SideStrengths left = sideStrengthsOver(background, run.rows, true);
    const SideStrengths right = sideStrengthsOver(background, run.rows, false);
    if (std::max(left.focalSlowing, right.focalSlowing) >= namedFromStrength)
        terms.wrong.append(left.focalSlowing > right.focalSlowing ? Tr::tr("focal slowing on the left")
                                                                  : Tr::tr("focal slowing on the right"));
    else if (std::max(left.lowerAmplitude, right.lowerAmplitude) >= namedFromStrength)
        terms.wrong.append(left.lowerAmplitude > right.lowerAmplitude
                               ? Tr::tr("lower amplitude on the left")
                               : Tr::tr("lower amplitude on the right"));

    const PosteriorRhythm& rhythm = background.rhythm;
    const auto showing = std::ranges::count_if(
        run.rows, [&](int row) { return std::ranges::binary_search(rhythm.rows, row); });
    if (hasSlowPosteriorRhythm(background) && showing > 0)
        terms.wrong.append(Tr::tr("slow posterior rhythm"));
    else if (std::isnan(rhythm.hz) || (showing == 0 && !rhythm.rows.empty()))
        terms.absentRhythm = Tr::tr("no posterior rhythm");
    else if (4 * showing < std::ssize(run.rows))
        terms.absentRhythm = Tr::tr("poorly formed posterior rhythm");
    terms.wrong.removeAll(QString());
    return terms;
}

/// The pooled score of a run, which when it is short takes in the nearest scored epochs up to a minute: one
/// epoch is noisier than the recordings that the model learned from.
double scoreOverMinute(const EpochRun& run, std::span<const float> scores, ScorePooling pooling) {
    constexpr int minuteEpochs = 60 / epochSeconds;
    std::vector<float> pooled;
    pooled.reserve(run.rows.size() + minuteEpochs);
    for (const int row : run.rows)
        pooled.push_back(scores[row]);
    for (int step = 1; step < minuteEpochs && std::ssize(pooled) < minuteEpochs; ++step) {
        for (const int row : {run.rows.front() - step, run.rows.back() + step}) {
            if (row >= 0 && row < std::ssize(scores) && !std::isnan(scores[row]))
                pooled.push_back(scores[row]);
        }
    }
    return poolScores(pooled, pooling);
}

} // namespace

double abnormalThreshold(const AbnormalModel& model) {
    // The other inputs' stretches are judged by their own epochs alone, which needs more than 0.5.
    return model.input.banana ? 0.5 : 0.7;
}

std::vector<Finding> abnormalFindings(const AbnormalModel& model, std::span<const float> scores,
                                      const Background& background, const Track& voltage) {
    // Without a measured sign, only a sure score is shown at the default sensitivity.
    constexpr double sureScore = 0.9;
    const double threshold = abnormalThreshold(model);
    std::vector<float> confidences(scores.begin(), scores.end());
    for (std::size_t row = 0; row < confidences.size(); ++row) {
        if (background.sleeping[row])
            confidences[row] = 0;
    }
    std::vector<Finding> findings;
    for (const EpochRun& run : epochRuns(background.recording, confidences, threshold)) {
        const HeadMeasures head = headMeasuresOver(background, run.rows);
        const BackgroundTerms terms = termsOf(run, head, background, voltage);
        double confidence = run.confidence;
        if (model.input.banana) {
            confidence = scoreOverMinute(run, scores, model.pooling);
            if (run.confidence < threshold || (terms.wrong.isEmpty() && confidence < sureScore))
                confidence = std::min(confidence, 0.99 * threshold);
        }
        QStringList words = terms.wrong;
        if (words.isEmpty())
            words.append(Tr::tr("disorganised background, without clear slowing"));
        if (!terms.absentRhythm.isEmpty())
            words.append(terms.absentRhythm);
        QString reason = words.join(", ");
        reason[0] = reason[0].toUpper();
        const auto share = [](double value) { return std::isnan(value) ? QJsonValue() : value; };
        findings.push_back({"abnormal",
                            run.span,
                            confidence,
                            {},
                            reason,
                            {{"epochs", int(run.rows.size())},
                             {"delta_share", share(head.delta)},
                             {"theta_share", share(head.theta)},
                             {"alpha_share", share(head.alpha)}}});
    }
    return findings;
}

} // namespace nasion
