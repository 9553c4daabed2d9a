#pragma once

#include <QStringList>

#include <span>

namespace nasion {

/// A dissimilarity of two feature vectors. Not all are symmetric, or least for equal vectors.
struct Distance {
    QString name;
    /// Made for histograms: every value must be at least `smallestPositiveFeature`.
    bool needsPositive = false;
    float (*between)(std::span<const float> x, std::span<const float> y) = nullptr;
};

constexpr float smallestPositiveFeature = 1e-10F;

/// The 47 of Nascimento 2024, tables 8 and 9, in alphabetical order.
QStringList distanceNames();
/// Null for an unknown name.
const Distance* findDistance(const QString& name);

} // namespace nasion
