#include "core/base/random.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace nasion {

Random::Random(std::uint64_t seed, std::uint64_t stream)
    : m_state(Random(Random(seed).next() ^ stream).next()) {}

std::uint64_t Random::next() {
    std::uint64_t bits = m_state += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
}

double Random::uniform(double low, double high) {
    return low + (high - low) * double(next() >> 11) * 0x1p-53;
}

double Random::normal(double mean, double deviation) {
    const double radius = std::sqrt(-2 * std::log(1 - uniform()));
    return mean + deviation * radius * std::cos(2 * std::numbers::pi * uniform());
}

int Random::below(int count) {
    return int(((next() >> 32) * std::uint64_t(count)) >> 32);
}

std::vector<int> Random::sample(int population, int count) {
    std::vector<int> values(population);
    std::iota(values.begin(), values.end(), 0);
    count = std::clamp(count, 0, population);
    for (int taken = 0; taken < count; ++taken)
        std::swap(values[taken], values[taken + below(population - taken)]);
    values.resize(count);
    return values;
}

} // namespace nasion
