#include "core/analysis/spike/peak.h"
#include "core/analysis/spike/small_algebra.h"

namespace nasion {
namespace {

/// What a filter matched to each of `fields` (rows) gives, on a common scale.
std::vector<float> matchesOf(const Matrix& fields, const Matrix& precision, const Matrix& weighedField) {
    const Matrix filters = productOf(fields, precision);
    std::vector<float> matches(fields.rows());
    for (int row = 0; row < fields.rows(); ++row)
        matches[row] = fields.row(row).dot(weighedField.row(0)) /
                       std::sqrt(std::max(1e-20F, filters.row(row).dot(fields.row(row))));
    return matches;
}

/// Compares a smooth source, and one electrode alone, with the best that any field at all could do.
void measureSourceFit(const Peak& peak, Candidate& candidate) {
    const ScalpLayout& layout = *peak.layout;
    const Matrix& precision = peak.signal->precisionAt(peak.sample, peak.scale);
    const Matrix outputs = peak.sign * asMatrix(peak.signal->matched(peak.scale)).col(peak.sample);
    const Matrix weighed = productOf(layout.fromOwnSources, outputs).transpose();
    const float any = std::max(
        1e-12F, matchesOf(productOf(weighed, inversePositiveDefinite(precision)), precision, weighed)[0]);
    const float best = std::ranges::max(matchesOf(layout.sourceFields[peak.row], precision, weighed));
    const Matrix lone = layout.fromTruth.col(layout.electrodes[peak.row]).transpose();
    const Matrix own = layout.ownSources.row(peak.row);
    const float ownGain = std::sqrt(productOf(own, precision).row(0).dot(own.row(0)));
    candidate[Cue::BestSource] = best * ownGain / peak.background().matched[peak.scale][peak.row];
    candidate[Cue::SourceFit] = best / any;
    candidate[Cue::LoneElectrodeFit] = matchesOf(lone, precision, weighed)[0] / any;
}

} // namespace

void measureSource(const Peak& peak, Candidate& candidate) {
    using enum Cue;
    const auto course = [&](int row, int scale, int from, int to) {
        const float* first = &peak.signal->matched(scale).channel(row)[peak.sample + from];
        return Eigen::Map<const Eigen::ArrayXf>(first, to - from) *
               (peak.sign / peak.background().matched[scale][row]);
    };
    const auto own = [&](int scale, int from, int to) { return course(peak.row, scale, from, to); };
    for (int scale = 0; scale < scaleCount; ++scale)
        candidate[Cue(int(MatchFine) + scale)] = own(scale, -1, 2).maxCoeff();
    const float match = std::max(0.5F, candidate[Cue(int(MatchFine) + peak.scale)]);
    const int gap = peak.lag() + 8;
    const auto levelAround = [&](int row, int reach) {
        return (course(row, peak.scale, -reach, -gap).abs().mean() +
                course(row, peak.scale, gap, reach).abs().mean()) /
               2;
    };
    candidate[SourceIsolation] = match / (levelAround(peak.row, standardRateHz) + 1e-3F);
    candidate[SourceBefore] = own(peak.scale, -gap - 40, -gap).abs().maxCoeff() / match;
    candidate[SourceAfter] = own(peak.scale, gap, gap + 40).abs().maxCoeff() / match;
    candidate[SourceDip] = own(peak.scale, -gap, 0).minCoeff() / match;
    candidate[SourceTrough] = own(peak.scale, 0, gap).minCoeff() / match;
    candidate[SourceSlowWave] = own(2, 14, 44).maxCoeff();
    candidate[SourceSlowTrough] = own(2, 14, 56).minCoeff();
    for (int row = 0; row < peak.layout->count(); ++row)
        candidate[SourceUnrest] += levelAround(row, 56) / float(peak.layout->count());
    measureSourceFit(peak, candidate);
}

} // namespace nasion
