#pragma once

#include <span>
#include <vector>

namespace nasion {

/// Of the finite values alone; NaN when there is none. The deviation is the sample's (n - 1).
double finiteMean(std::span<const double> values);
double finiteDeviation(std::span<const double> values);
/// With linear interpolation, as NumPy does it.
double finiteQuantile(std::span<const double> values, double share);

struct TestResult {
    double statistic = 0;
    /// Two-sided.
    double p = 1;
};

/// Paired. Zero differences are dropped. Exact up to 50 pairs, with ties too; normal beyond.
TestResult wilcoxonSignedRank(std::span<const double> first, std::span<const double> second);
/// The statistic is the first sample's U. Exact when a sample has at most 8 values and there is no tie.
TestResult mannWhitneyU(std::span<const double> first, std::span<const double> second);

struct FriedmanResult {
    TestResult test;
    /// 1 is the method with the highest scores.
    std::vector<double> meanRanks;
    /// Mean ranks further apart than this differ, by Nemenyi's test at 0.05 (Demšar 2006).
    double criticalDifference = 0;
    int blockCount = 0;
};

/// `scores[method][block]`, where a block is a fold or a data set. Needs two methods and a block.
FriedmanResult friedmanTest(const std::vector<std::vector<double>>& scores);
double nemenyiP(const FriedmanResult& friedman, int first, int second);

/// Holm's correction of p-values for their number.
std::vector<double> holmAdjusted(std::span<const double> pValues);

} // namespace nasion
