#include "core/analysis/abnormal/banana_input.h"

#include "core/base/tr.h"
#include "core/learn/decompositions.h"

namespace nasion {
namespace {

/// The prior covariance of the potentials: it falls with distance, and each electrode has a little of its
/// own.
Eigen::MatrixXd scalpCovariance() {
    // In radii of the head.
    constexpr double reach = 0.9;
    Eigen::MatrixXd covariance = 0.03 * Eigen::MatrixXd::Identity(tenTwentyCount, tenTwentyCount);
    for (int row = 0; row < tenTwentyCount; ++row) {
        const Electrode& one = requireElectrode(tenTwentyElectrodes()[row]);
        for (int column = 0; column < tenTwentyCount; ++column) {
            const Electrode& other = requireElectrode(tenTwentyElectrodes()[column]);
            const double distance = std::hypot(one.x - other.x, one.y - other.y, one.z - other.z) / reach;
            covariance(row, column) += std::exp(-distance * distance / 2);
        }
    }
    return covariance;
}

} // namespace

const std::array<std::pair<int, int>, bananaPairCount>& bananaElectrodeRows() {
    static const auto rows = [] {
        std::array<std::pair<int, int>, bananaPairCount> all;
        std::size_t pair = 0;
        for (const auto& chain : doubleBanana().chains) {
            for (const MontageRow& inputs : chain)
                all.at(pair++) = {int(tenTwentyElectrodes().indexOf(inputs.first)),
                                  int(tenTwentyElectrodes().indexOf(inputs.second))};
        }
        return all;
    }();
    return rows;
}

bool coversBothSides(std::span<const int> pairs) {
    return std::ssize(pairs) >= fewestBananaPairs &&
           std::ranges::count_if(pairs, [](int pair) { return pair < 8; }) >= 2 &&
           std::ranges::count_if(pairs, [](int pair) { return pair > 9; }) >= 2;
}

std::vector<int> presentEyeFreePairs(const StandardSignals& standard) {
    std::vector<int> present;
    std::ranges::copy_if(eyeFreePairs, std::back_inserter(present),
                         [&](int pair) { return !standard.bipolar[pair].missing(); });
    return present;
}

QString whyNoBananaEpochs(const Recording& recording, const StandardSignals& standard) {
    const std::vector<int> present = presentEyeFreePairs(standard);
    if (coversBothSides(present))
        return {};
    // Where the pairs are there, the fault lies with their unit or their rate.
    if (presentCount(standard.bipolar) == 0 && presentCount(standard.referential) == 0)
        return whyTooFewPairs(recording, standard, fewestBananaPairs);
    const QString cause =
        Tr::tr("the model needs %1 of the double banana's 14 pairs behind Fp1 and Fp2, with "
               "some on each side, and has %2")
            .arg(fewestBananaPairs)
            .arg(present.size());
    const int electrodes = presentCount(standard.referential);
    return electrodes == 0 ? cause : Tr::tr("%1, from %2 good electrodes").arg(cause).arg(electrodes);
}

QStringList electrodesOutsideBanana(const StandardSignals& standard) {
    QStringList absent = tenTwentyElectrodes().mid(2);
    for (const Derivation& pair : standard.bipolar) {
        if (!pair.missing()) {
            absent.removeAll(pair.inputs.first);
            absent.removeAll(pair.inputs.second);
        }
    }
    return absent;
}

Matrix potentialsFromPairs(std::span<const int> pairs) {
    static const Eigen::MatrixXd covariance = scalpCovariance();
    const auto count = std::ssize(pairs);
    // The covariance of each electrode with each pair, and of the pairs with each other.
    Eigen::MatrixXd crossed(tenTwentyCount, count);
    Eigen::MatrixXd among(count, count);
    for (int column = 0; column < count; ++column) {
        const auto [first, second] = bananaElectrodeRows()[pairs[column]];
        crossed.col(column) = covariance.col(first) - covariance.col(second);
    }
    for (int row = 0; row < count; ++row) {
        const auto [first, second] = bananaElectrodeRows()[pairs[row]];
        among.row(row) = crossed.row(first) - crossed.row(second);
    }
    const SymmetricEigen eigen = symmetricEigen(among);
    const Eigen::MatrixXd scaled =
        eigen.vectors * (eigen.values.array() + 1e-4).inverse().matrix().asDiagonal();
    const Eigen::MatrixXd inverse = scaled.lazyProduct(eigen.vectors.transpose());
    const Eigen::MatrixXd weights = crossed.lazyProduct(inverse);
    return (weights.rowwise() - weights.colwise().mean()).cast<float>();
}

} // namespace nasion
