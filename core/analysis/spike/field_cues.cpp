#include "core/analysis/spike/peak.h"

namespace nasion {
namespace {

using FieldRow = Eigen::RowVectorXf;

/// The samples around the peak at which waves on different electrodes are compared.
FieldRow sharpnessAround(const Peak& peak, int row) {
    const int reach = peak.lag();
    return asMatrix(peak.signal->sharpness(peak.scale)).row(row).segment(peak.sample - reach, 2 * reach + 1);
}

/// How much of the field a uniform gradient explains, as that of the distant heart would.
float gradientFit(const ScalpLayout& layout, const FieldRow& field) {
    const FieldRow centred = field.array() - field.mean();
    float explained = 0;
    // The three axes are nearly orthogonal over the electrodes, so their shares add up.
    for (const auto axis : {&Electrode::x, &Electrode::y, &Electrode::z}) {
        FieldRow along(layout.count());
        for (int row = 0; row < layout.count(); ++row)
            along[row] = float(layout.electrode(row).*axis);
        along.array() -= along.mean();
        explained += std::pow(along.dot(centred), 2.0F) / (along.squaredNorm() + 1e-3F);
    }
    return explained / (centred.squaredNorm() + 1e-6F);
}

void measureNeighbours(const Peak& peak, const FieldRow& shares, Candidate& candidate) {
    const ScalpLayout& layout = *peak.layout;
    const FieldRow own = sharpnessAround(peak, peak.row).normalized();
    std::vector<float> around;
    candidate[Cue::NeighbourCorrelation] = -1;
    for (const int other : layout.neighbours[peak.row]) {
        around.push_back(shares[other]);
        candidate[Cue::MeanNeighbour] += shares[other] / float(layout.neighbours[peak.row].size());
        candidate[Cue::NeighbourCorrelation] = std::max(candidate[Cue::NeighbourCorrelation],
                                                        own.dot(sharpnessAround(peak, other).normalized()));
    }
    std::ranges::sort(around, std::greater());
    candidate[Cue::FirstNeighbour] = around[0];
    candidate[Cue::SecondNeighbour] = around[1];

    float steps = 0;
    int stepCount = 0;
    for (int row = 0; row < layout.count(); ++row) {
        for (const int other : layout.neighbours[row]) {
            steps += std::pow(shares[row] - shares[other], 2.0F);
            ++stepCount;
        }
    }
    const float variance = (shares.array() - shares.mean()).square().mean();
    candidate[Cue::Roughness] = steps / float(stepCount) / (variance + 1e-6F);
    candidate[Cue::Spread] = std::sqrt(variance);
    candidate[Cue::OppositePole] = -shares.minCoeff();
    candidate[Cue::GradientFit] = gradientFit(layout, shares);
}

void measurePlace(const Peak& peak, const FieldRow& shares, Candidate& candidate) {
    const ScalpLayout& layout = *peak.layout;
    const auto share = [&](const QString& name, float absent) {
        const int row = layout.rowOf(name);
        return row < 0 ? absent : shares[row];
    };
    const Electrode& electrode = layout.electrode(peak.row);
    const float left = share(QStringLiteral("Fp1"), share(QStringLiteral("Fp2"), 0));
    const float right = share(QStringLiteral("Fp2"), left);
    candidate[Cue::FrontalPoles] = std::min(left, right);
    candidate[Cue::BehindThePoles] = (share(QStringLiteral("F3"), 0) + share(QStringLiteral("F4"), 0)) / 2;
    candidate[Cue::EyesSideways] = -share(QStringLiteral("F7"), 0) * share(QStringLiteral("F8"), 0);
    candidate[Cue::OtherSide] = share(homologousElectrode(electrode.name), 0);
    candidate[Cue::Frontness] = float(electrode.y);
    candidate[Cue::Laterality] = float(std::abs(electrode.x));
    candidate[Cue::FromBipolar] = layout.fromBipolar ? 1 : 0;
}

} // namespace

void measureField(const Peak& peak, Candidate& candidate) {
    const ScalpLayout& layout = *peak.layout;
    // Each electrode's share of the whole wave is steadier than the ratio of two samples.
    const FieldRow own = sharpnessAround(peak, peak.row);
    FieldRow shares(layout.count());
    candidate.field.fill(NAN);
    for (int row = 0; row < layout.count(); ++row) {
        shares[row] = own.dot(sharpnessAround(peak, row)) / (own.squaredNorm() + 1e-6F);
        candidate.field[layout.electrodes[row]] = shares[row] * candidate.microvolts;
    }
    measureNeighbours(peak, shares, candidate);
    measurePlace(peak, shares, candidate);
}

} // namespace nasion
