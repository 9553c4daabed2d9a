#include "core/microstates/lvq.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/microstates/clustering.h"
#include "core/microstates/field_power.h"

#include <map>

namespace nasion {
namespace {

std::vector<int> classesOfMaps(std::span<const int> labels, std::span<const int> classes, int k) {
    std::map<int, std::vector<double>> votes;
    std::vector<double> sizes(k, 1e-9);
    for (std::size_t peak = 0; peak < labels.size(); ++peak) {
        ++votes.try_emplace(classes[peak], k).first->second[labels[peak]];
        ++sizes[labels[peak]];
    }
    if (votes.size() < 2)
        throw Error(Tr::tr("LVQ needs peaks of at least two classes"));
    if (std::ssize(votes) > k)
        throw Error(
            Tr::tr("LVQ needs a map for each of the %1 classes, and k is %2").arg(votes.size()).arg(k));

    std::vector<int> owners(k);
    for (int map = 0; map < k; ++map)
        owners[map] =
            std::ranges::max_element(votes, {}, [&](const auto& entry) { return entry.second[map]; })->first;
    for (const auto& [owner, counts] : votes) {
        if (std::ranges::count(owners, owner) > 0)
            continue;
        // It takes the map where it is strongest, from a class that has another.
        int taken = -1;
        for (int map = 0; map < k; ++map) {
            if (std::ranges::count(owners, owners[map]) > 1 &&
                (taken < 0 || counts[map] / sizes[map] > counts[taken] / sizes[taken]))
                taken = map;
        }
        owners[taken] = owner;
    }
    return owners;
}

/// The Euclidean winner for a peak of either polarity, and the sign that turns the peak towards it.
std::pair<int, float> lvqWinner(const Matrix& maps, const Matrix& peaks, int peak) {
    std::pair<int, float> winner{0, 1};
    float least = std::numeric_limits<float>::infinity();
    for (int map = 0; map < maps.rows(); ++map) {
        const float product = maps.row(map).dot(peaks.row(peak));
        if (const float distance = maps.row(map).squaredNorm() - 2 * std::abs(product); distance < least) {
            least = distance;
            winner = {map, std::copysign(1.0F, product)};
        }
    }
    return winner;
}

} // namespace

LvqResult tuneWithLvq(const MatrixView& peaks, std::span<const int> classes, const MatrixView& initialMaps,
                      const LvqOptions& options, const Progress& progress) {
    const int count = int(peaks.rows());
    if (std::ssize(classes) != count || initialMaps.cols() != peaks.cols())
        throw Error(Tr::tr("LVQ needs a class for each peak, and maps of the same electrodes"));
    if (!std::isfinite(peaks.squaredNorm()))
        throw Error(Tr::tr("the signal holds values that are not numbers"));
    const Matrix shapes = normalizedMaps(peaks);
    Matrix maps = normalizedMaps(initialMaps);
    LvqResult result{maps, classesOfMaps(fitOfMaps(shapes, maps).labels, classes, int(maps.rows())), {}, 0};

    Random random(options.seed);
    std::vector<int> training = random.sample(count, count);
    const int heldOut = std::clamp(int(options.validationShare * count), 1, count - 1);
    const std::vector<int> validation(training.end() - heldOut, training.end());
    training.resize(count - heldOut);
    const auto validate = [&] {
        const auto wrong = std::ranges::count_if(validation, [&](int peak) {
            return result.classes[lvqWinner(maps, shapes, peak).first] != classes[peak];
        });
        result.validationErrors.push_back(double(wrong) / heldOut);
    };

    validate();
    for (int epoch = 1; epoch <= options.mostEpochs && epoch - result.bestEpoch <= options.patience;
         ++epoch) {
        progress.report(double(epoch) / options.mostEpochs);
        random.shuffle(training);
        for (const int peak : training) {
            const auto [map, sign] = lvqWinner(maps, shapes, peak);
            const auto rate = float(result.classes[map] == classes[peak] ? options.rate : -options.rate);
            maps.row(map) += rate * (sign * shapes.row(peak) - maps.row(map));
        }
        validate();
        if (epoch == 1 || result.validationErrors.back() < result.validationErrors[result.bestEpoch]) {
            result.bestEpoch = epoch;
            result.maps = normalizedMaps(maps);
        }
    }
    return result;
}

Matrix randomMaps(int k, int electrodeCount, std::uint64_t seed) {
    Random random(seed);
    Matrix maps(k, electrodeCount);
    std::generate_n(maps.data(), maps.size(), [&] { return float(random.normal()); });
    return normalizedMaps(maps);
}

} // namespace nasion
