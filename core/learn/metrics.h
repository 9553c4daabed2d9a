#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace nasion {

/// The decision of a classifier that names no class. It counts as wrong.
constexpr int undecided = -1;

/// `part` over `whole`; NaN when there is nothing to measure it on.
double shareOrNan(int part, int whole);

/// Counts of true class against decided class. A figure with nothing to measure it on is NaN.
struct Confusion {
    int classCount = 0;
    /// A row for each true class, with a column for each class and a last one for undecided.
    std::vector<int> counts;

    explicit Confusion(int classes = 0) : classCount(classes), counts(classes * (classes + 1)) {}
    Confusion(std::span<const int> truth, std::span<const int> decisions, int classes);
    Confusion& operator+=(const Confusion& other);

    int& at(int truth, int decision) { return counts[cell(truth, decision)]; }
    int at(int truth, int decision) const { return counts[cell(truth, decision)]; }
    int total() const;
    int trueCount(int label) const;
    int decidedCount(int label) const;

    double accuracy() const;
    /// Each of these sets one class against the rest.
    double sensitivity(int label = 1) const;
    double specificity(int label = 1) const;
    double positivePredictiveValue(int label = 1) const;
    double negativePredictiveValue(int label = 1) const;
    double f1(int label = 1) const;
    /// Means over the classes that occur or are decided; as in scikit-learn, an undefined term is 0.
    double macroF1() const;
    double macroPrecision() const;
    double macroRecall() const;

private:
    int cell(int truth, int decision) const {
        return truth * (classCount + 1) + (decision == undecided ? classCount : decision);
    }
};

struct RocPoint {
    double falsePositiveRate = 0;
    double truePositiveRate = 0;
    /// Scores from this value up are called positive.
    double threshold = 0;
};

/// From (0, 0) to (1, 1), a point for each distinct score. Empty unless both sides occur.
std::vector<RocPoint> rocCurve(std::span<const int> labels, std::span<const float> scores, int positive = 1);
/// The true positive rate at `count` evenly spaced false positive rates from 0 to 1.
std::vector<float> sampleRoc(std::span<const RocPoint> curve, int count);
/// NaN unless both sides occur.
double areaUnderRoc(std::span<const int> labels, std::span<const float> scores, int positive = 1);

struct Interval {
    double low = 0;
    double high = 0;
};

/// 95 % percentile intervals of several figures, from drawing whole groups (people) with replacement.
/// `measure` gets the drawn examples, in rising order, and is called from several threads.
std::vector<Interval>
bootstrapIntervals(std::span<const int> groups,
                   const std::function<std::vector<double>(std::span<const int> examples)>& measure,
                   int draws = 1000, std::uint64_t seed = 1);

} // namespace nasion
