#include "core/learn/distances.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <vector>

namespace nasion {
namespace {

using Values = std::span<const float>;

/// Eight running sums, which the compiler may keep in vector registers; with one it may not reorder them.
template <float (*term)(float, float)>
float sumOf(Values x, Values y) {
    std::array<float, 8> sums{};
    std::size_t index = 0;
    for (; index + sums.size() <= x.size(); index += sums.size()) {
        for (std::size_t lane = 0; lane < sums.size(); ++lane)
            sums[lane] += term(x[index + lane], y[index + lane]);
    }
    float sum = index == 0 ? 0 : std::reduce(sums.begin(), sums.end());
    for (; index < x.size(); ++index)
        sum += term(x[index], y[index]);
    return sum;
}

float quotient(float top, float bottom) {
    return bottom == 0 ? 0 : top / bottom;
}

// clang-format off
namespace term {
float square(float value) { return value * value; }
float gap(float x, float y) { return std::abs(x - y); }
float squared(float x, float y) { return square(x - y); }
float product(float x, float y) { return x * y; }
float total(float x, float y) { return x + y; }
float lower(float x, float y) { return std::min(x, y); }
float higher(float x, float y) { return std::max(x, y); }
float differs(float x, float y) { return x != y ? 1 : 0; }
float present(float x, float y) { return x != 0 || y != 0 ? 1 : 0; }
float additive(float x, float y) { return square(x - y) / x + square(x - y) / y; }
float rootProduct(float x, float y) { return std::sqrt(x * y); }
float canberra(float x, float y) { return quotient(gap(x, y), std::abs(x) + std::abs(y)); }
float chi(float x, float y) { return square(x - y) / (x + y); }
float clark(float x, float y) { return square((x - y) / (x + y)); }
float chord(float x, float y) { return square(std::sqrt(x) - std::sqrt(y)); }
float hassanat(float x, float y) { return gap(x, y) / (1 + higher(x, y) - std::min(0.0F, lower(x, y))); }
float jeffreys(float x, float y) { return (x - y) * std::log(x / y); }
float towardsMean(float x, float y) { return x * std::log(2 * x / (x + y)); }
float topsoe(float x, float y) { return towardsMean(x, y) + towardsMean(y, x); }
float entropy(float x, float y) { return x * std::log(x / y); }
float lorentzian(float x, float y) { return std::log1p(gap(x, y)); }
float neyman(float x, float y) { return square(x - y) / x; }
float statistic(float x, float y) { return (x - y) / (x + y); }
float vicis1(float x, float y) { return square((x - y) / lower(x, y)); }
float vicis2(float x, float y) { return square(x - y) / lower(x, y); }
float vicis3(float x, float y) { return square(x - y) / higher(x, y); }
float waveHedges(float x, float y) { return gap(x, y) / lower(x, y); }
} // namespace term
// clang-format on

constexpr auto manhattanOf = sumOf<term::gap>;
constexpr auto squaredOf = sumOf<term::squared>;
constexpr auto dotOf = sumOf<term::product>;
constexpr auto chiOf = sumOf<term::chi>;
constexpr auto neymanOf = sumOf<term::neyman>;

float cosineOf(Values x, Values y) {
    return std::max(0.0F, 1 - quotient(dotOf(x, y), std::sqrt(dotOf(x, x)) * std::sqrt(dotOf(y, y))));
}

float chebyshevOf(Values x, Values y) {
    float largest = 0;
    for (std::size_t index = 0; index < x.size(); ++index)
        largest = std::max(largest, term::gap(x[index], y[index]));
    return largest;
}

// clang-format off
const std::vector<Distance>& allDistances() {
    using V = Values;
    using std::sqrt;
    constexpr bool positive = true;
    constexpr bool any = false;
    static const std::vector<Distance> distances{
        {"additive_symmetric", positive, [](V x, V y) { return 2 * sumOf<term::additive>(x, y); }},
        {"average_euclidean", any, [](V x, V y) { return sqrt(squaredOf(x, y) / float(x.size())); }},
        {"bhattacharyya", positive, [](V x, V y) { return -std::log(sumOf<term::rootProduct>(x, y)); }},
        {"bray_curtis", positive, [](V x, V y) { return manhattanOf(x, y) / sumOf<term::total>(x, y); }},
        {"canberra", any, sumOf<term::canberra>},
        {"chebyshev", any, chebyshevOf},
        {"chi_squared", positive, [](V x, V y) { return chiOf(x, y) / 2; }},
        {"chord", any, [](V x, V y) { return sqrt(2 * cosineOf(x, y)); }},
        {"clark", positive, [](V x, V y) { return sqrt(sumOf<term::clark>(x, y)); }},
        {"cosine", any, cosineOf},
        {"dice", any, [](V x, V y) { return quotient(squaredOf(x, y), dotOf(x, x) + dotOf(y, y)); }},
        {"divergence", positive, [](V x, V y) { return 2 * sumOf<term::clark>(x, y); }},
        {"euclidean", any, [](V x, V y) { return sqrt(squaredOf(x, y)); }},
        {"gaussian", any, [](V x, V y) { return std::exp(-sqrt(squaredOf(x, y))); }},
        {"gower", any, [](V x, V y) { return manhattanOf(x, y) / float(x.size()); }},
        {"hamming", any, sumOf<term::differs>},
        {"hassanat", any, sumOf<term::hassanat>},
        {"hellinger", positive, [](V x, V y) { return sqrt(2 * sumOf<term::chord>(x, y)); }},
        {"jaccard", any, [](V x, V y) { return quotient(squaredOf(x, y), squaredOf(x, y) + dotOf(x, y)); }},
        {"jeffreys", positive, sumOf<term::jeffreys>},
        {"jensen", positive, [](V x, V y) { return sumOf<term::topsoe>(x, y) / 4; }},
        {"jensen_shannon", positive, [](V x, V y) { return sumOf<term::topsoe>(x, y) / 2; }},
        {"k_divergence", positive, sumOf<term::towardsMean>},
        {"kulczynski", positive, [](V x, V y) { return manhattanOf(x, y) / sumOf<term::lower>(x, y); }},
        {"kullback_leibler", positive, sumOf<term::entropy>},
        {"log_euclidean", any, [](V x, V y) { return 1e5F * std::log1p(sqrt(squaredOf(x, y))); }},
        {"log_squared_euclidean", any, [](V x, V y) { return 1e5F * std::log(1 + squaredOf(x, y)); }},
        {"lorentzian", any, sumOf<term::lorentzian>},
        {"manhattan", any, manhattanOf},
        {"matusita", positive, [](V x, V y) { return sqrt(sumOf<term::chord>(x, y)); }},
        {"max_symmetric", positive, [](V x, V y) { return std::max(neymanOf(x, y), neymanOf(y, x)); }},
        {"mean_censored_euclidean", any,
         [](V x, V y) { return sqrt(quotient(squaredOf(x, y), sumOf<term::present>(x, y))); }},
        {"min_symmetric", positive, [](V x, V y) { return std::min(neymanOf(x, y), neymanOf(y, x)); }},
        {"neyman", positive, neymanOf},
        {"non_intersection", any, [](V x, V y) { return manhattanOf(x, y) / 2; }},
        {"pearson", positive, [](V x, V y) { return neymanOf(y, x); }},
        {"sangvi", positive, [](V x, V y) { return 2 * chiOf(x, y); }},
        {"soergel", positive, [](V x, V y) { return manhattanOf(x, y) / sumOf<term::higher>(x, y); }},
        {"squared", positive, chiOf},
        {"squared_chord", positive, sumOf<term::chord>},
        {"squared_euclidean", any, squaredOf},
        {"statistic", positive, sumOf<term::statistic>},
        {"topsoe", positive, sumOf<term::topsoe>},
        {"vicis_symmetric1", positive, sumOf<term::vicis1>},
        {"vicis_symmetric2", positive, sumOf<term::vicis2>},
        {"vicis_symmetric3", positive, sumOf<term::vicis3>},
        {"vicis_wave_hedges", positive, sumOf<term::waveHedges>},
    };
    return distances;
}
// clang-format on

} // namespace

QStringList distanceNames() {
    QStringList names;
    for (const Distance& distance : allDistances())
        names.append(distance.name);
    return names;
}

const Distance* findDistance(const QString& name) {
    const auto found = std::ranges::find(allDistances(), name, &Distance::name);
    return found == allDistances().end() ? nullptr : &*found;
}

} // namespace nasion
