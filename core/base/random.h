#pragma once

#include <cstdint>
#include <iterator>
#include <utility>
#include <vector>

namespace nasion {

/// Seeded random numbers (SplitMix64). Unlike <random>'s distributions, they are the same with every
/// standard library, which keeps trained models reproducible.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(seed) {}
    /// One of many independent streams of a seed, so that parallel work does not depend on its order.
    Random(std::uint64_t seed, std::uint64_t stream);

    std::uint64_t next();
    /// In [low, high).
    double uniform(double low = 0, double high = 1);
    double normal(double mean = 0, double deviation = 1);
    /// In [0, count).
    int below(int count);
    bool chance(double probability) { return uniform() < probability; }
    /// At most `count` distinct values of [0, population), in random order.
    std::vector<int> sample(int population, int count);

    template <typename Range>
    void shuffle(Range& values) {
        for (int last = int(std::ssize(values)) - 1; last > 0; --last)
            std::swap(values[last], values[below(last + 1)]);
    }

private:
    std::uint64_t m_state;
};

} // namespace nasion
