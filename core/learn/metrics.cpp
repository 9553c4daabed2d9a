#include "core/learn/metrics.h"

#include "core/base/parallel.h"
#include "core/base/random.h"
#include "core/learn/statistics.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace nasion {
namespace {

double macroMean(const Confusion& confusion, double (Confusion::*figure)(int) const) {
    std::vector<double> values;
    for (int label = 0; label < confusion.classCount; ++label) {
        const double value = (confusion.*figure)(label);
        if (confusion.trueCount(label) + confusion.decidedCount(label) > 0)
            values.push_back(std::isnan(value) ? 0 : value);
    }
    return finiteMean(values);
}

/// An undecided example of another class is no true negative.
int trueNegatives(const Confusion& confusion, int label) {
    int count = 0;
    for (int truth = 0; truth < confusion.classCount; ++truth) {
        if (truth != label)
            count += confusion.trueCount(truth) - confusion.at(truth, label) - confusion.at(truth, undecided);
    }
    return count;
}

} // namespace

double shareOrNan(int part, int whole) {
    return whole > 0 ? double(part) / whole : NAN;
}

Confusion::Confusion(std::span<const int> truth, std::span<const int> decisions, int classes)
    : Confusion(classes) {
    for (std::size_t index = 0; index < truth.size(); ++index)
        ++at(truth[index], decisions[index]);
}

Confusion& Confusion::operator+=(const Confusion& other) {
    std::ranges::transform(counts, other.counts, counts.begin(), std::plus());
    return *this;
}

int Confusion::total() const {
    return std::reduce(counts.begin(), counts.end());
}

int Confusion::trueCount(int label) const {
    const auto row = counts.begin() + cell(label, 0);
    return std::reduce(row, row + classCount + 1);
}

int Confusion::decidedCount(int label) const {
    int count = 0;
    for (int truth = 0; truth < classCount; ++truth)
        count += at(truth, label);
    return count;
}

double Confusion::accuracy() const {
    int right = 0;
    for (int label = 0; label < classCount; ++label)
        right += at(label, label);
    return shareOrNan(right, total());
}

double Confusion::sensitivity(int label) const {
    return shareOrNan(at(label, label), trueCount(label));
}

double Confusion::specificity(int label) const {
    return shareOrNan(trueNegatives(*this, label), total() - trueCount(label));
}

double Confusion::positivePredictiveValue(int label) const {
    const int undecidedNegatives = decidedCount(undecided) - at(label, undecided);
    return shareOrNan(at(label, label), decidedCount(label) + undecidedNegatives);
}

double Confusion::negativePredictiveValue(int label) const {
    const int negatives = trueNegatives(*this, label);
    return shareOrNan(negatives, negatives + trueCount(label) - at(label, label));
}

double Confusion::f1(int label) const {
    return shareOrNan(2 * at(label, label), trueCount(label) + decidedCount(label));
}

double Confusion::macroF1() const {
    return macroMean(*this, &Confusion::f1);
}

double Confusion::macroPrecision() const {
    return macroMean(*this, &Confusion::positivePredictiveValue);
}

double Confusion::macroRecall() const {
    return macroMean(*this, &Confusion::sensitivity);
}

std::vector<RocPoint> rocCurve(std::span<const int> labels, std::span<const float> scores, int positive) {
    const auto positives = double(std::ranges::count(labels, positive));
    const double negatives = double(labels.size()) - positives;
    if (positives == 0 || negatives == 0)
        return {};
    std::vector<std::pair<float, bool>> ranked(labels.size());
    for (std::size_t index = 0; index < labels.size(); ++index)
        ranked[index] = {std::isnan(scores[index]) ? -INFINITY : scores[index], labels[index] == positive};
    const auto byScore = [](const auto& first, const auto& second) { return first.first > second.first; };
    if (!std::ranges::is_sorted(ranked, byScore))
        std::ranges::sort(ranked, byScore);

    std::vector<RocPoint> curve{{0, 0, INFINITY}};
    double hits = 0;
    for (std::size_t index = 0; index < ranked.size(); ++index) {
        hits += ranked[index].second ? 1 : 0;
        if (index + 1 == ranked.size() || ranked[index + 1].first != ranked[index].first)
            curve.push_back({(double(index + 1) - hits) / negatives, hits / positives, ranked[index].first});
    }
    return curve;
}

std::vector<float> sampleRoc(std::span<const RocPoint> curve, int count) {
    std::vector<float> rates;
    for (int index = 0; !curve.empty() && index < count; ++index) {
        const double at = double(index) / (count - 1);
        const auto after = std::ranges::upper_bound(curve, at + 1e-12, {}, &RocPoint::falsePositiveRate);
        const RocPoint& before = *(after - 1);
        rates.push_back(after == curve.end()
                            ? 1.0F
                            : float(std::lerp(before.truePositiveRate, after->truePositiveRate,
                                              (at - before.falsePositiveRate) /
                                                  (after->falsePositiveRate - before.falsePositiveRate))));
    }
    return rates;
}

double areaUnderRoc(std::span<const int> labels, std::span<const float> scores, int positive) {
    const std::vector<RocPoint> curve = rocCurve(labels, scores, positive);
    double area = curve.empty() ? NAN : 0;
    for (std::size_t index = 1; index < curve.size(); ++index)
        area += (curve[index].falsePositiveRate - curve[index - 1].falsePositiveRate) *
                (curve[index].truePositiveRate + curve[index - 1].truePositiveRate) / 2;
    return area;
}

std::vector<Interval>
bootstrapIntervals(std::span<const int> groups,
                   const std::function<std::vector<double>(std::span<const int> examples)>& measure,
                   int draws, std::uint64_t seed) {
    std::map<int, int> numbers;
    std::vector<int> groupOf;
    for (const int group : groups)
        groupOf.push_back(numbers.try_emplace(group, int(numbers.size())).first->second);
    const int groupCount = int(numbers.size());

    std::vector<std::vector<double>> measured(draws);
    parallelFor(draws, [&](int draw) {
        Random random(seed, draw);
        std::vector<int> timesDrawn(groupCount);
        for (int pick = 0; pick < groupCount; ++pick)
            ++timesDrawn[random.below(groupCount)];
        std::vector<int> examples;
        for (int example = 0; example < std::ssize(groupOf); ++example)
            examples.insert(examples.end(), timesDrawn[groupOf[example]], example);
        measured[draw] = measure(examples);
    });

    std::vector<Interval> intervals;
    for (std::size_t figure = 0; draws > 0 && figure < measured.front().size(); ++figure) {
        std::vector<double> values(draws);
        for (int draw = 0; draw < draws; ++draw)
            values[draw] = measured[draw][figure];
        intervals.push_back({finiteQuantile(values, 0.025), finiteQuantile(values, 0.975)});
    }
    return intervals;
}

} // namespace nasion
