#include "core/microstates/map_kernels.h"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/microstates/map_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Two maps and four vectors at a time: eight independent sums keep the multipliers busy.
void projectTileVector(const float* tile, int electrodes, const float* maps, int mapCount,
                       float* projections) {
    const hn::CappedTag<float, 16> d;
    const int width = int(hn::Lanes(d));
    for (int first = 0; first < mapCount; first += 2) {
        const int second = std::min(first + 1, mapCount - 1);
        for (int sample = 0; sample < tileSamples; sample += 4 * width) {
            auto a0 = hn::Zero(d), a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
            for (int electrode = 0; electrode < electrodes; ++electrode) {
                const float* values = tile + electrode * tileSamples + sample;
                const auto a = hn::Set(d, maps[first * electrodes + electrode]);
                const auto b = hn::Set(d, maps[second * electrodes + electrode]);
                const auto x0 = hn::LoadU(d, values), x1 = hn::LoadU(d, values + width);
                const auto x2 = hn::LoadU(d, values + 2 * width), x3 = hn::LoadU(d, values + 3 * width);
                a0 = hn::MulAdd(a, x0, a0), a1 = hn::MulAdd(a, x1, a1);
                a2 = hn::MulAdd(a, x2, a2), a3 = hn::MulAdd(a, x3, a3);
                b0 = hn::MulAdd(b, x0, b0), b1 = hn::MulAdd(b, x1, b1);
                b2 = hn::MulAdd(b, x2, b2), b3 = hn::MulAdd(b, x3, b3);
            }
            float* out = projections + first * tileSamples + sample;
            hn::StoreU(a0, d, out), hn::StoreU(a1, d, out + width);
            hn::StoreU(a2, d, out + 2 * width), hn::StoreU(a3, d, out + 3 * width);
            out = projections + second * tileSamples + sample;
            hn::StoreU(b0, d, out), hn::StoreU(b1, d, out + width);
            hn::StoreU(b2, d, out + 2 * width), hn::StoreU(b3, d, out + 3 * width);
        }
    }
}

float accumulateTileVector(const float* tile, int electrodes, const float* projections, int mapCount,
                           bool weighted, float* sums) {
    const hn::CappedTag<float, 16> d;
    const int width = int(hn::Lanes(d));
    HWY_ALIGN float winners[tileSamples];
    HWY_ALIGN float weights[tileSamples];
    auto fit = hn::Zero(d);
    for (int sample = 0; sample < tileSamples; sample += width) {
        auto best = hn::LoadU(d, projections + sample);
        auto winner = hn::Zero(d);
        for (int map = 1; map < mapCount; ++map) {
            const auto projection = hn::LoadU(d, projections + map * tileSamples + sample);
            const auto better = hn::Gt(hn::Abs(projection), hn::Abs(best));
            best = hn::IfThenElse(better, projection, best);
            winner = hn::IfThenElse(better, hn::Set(d, float(map)), winner);
        }
        const auto weight = weighted ? best : hn::CopySign(hn::Set(d, 1), best);
        fit = hn::MulAdd(best, weight, fit);
        hn::Store(winner, d, winners + sample);
        hn::Store(weight, d, weights + sample);
    }
    for (int map = 0; map < mapCount; ++map) {
        HWY_ALIGN float own[tileSamples];
        for (int sample = 0; sample < tileSamples; sample += width) {
            const auto won = hn::Eq(hn::Load(d, winners + sample), hn::Set(d, float(map)));
            hn::Store(hn::IfThenElseZero(won, hn::Load(d, weights + sample)), d, own + sample);
        }
        for (int electrode = 0; electrode < electrodes; ++electrode) {
            const float* values = tile + electrode * tileSamples;
            auto even = hn::Zero(d), odd = even;
#pragma GCC unroll 8
            for (int sample = 0; sample < tileSamples; sample += 2 * width) {
                even = hn::MulAdd(hn::Load(d, own + sample), hn::LoadU(d, values + sample), even);
                odd =
                    hn::MulAdd(hn::Load(d, own + sample + width), hn::LoadU(d, values + sample + width), odd);
            }
            float* sum = sums + (map * electrodes + electrode) * sumLanes;
            hn::StoreU(hn::Add(hn::LoadU(d, sum), hn::Add(even, odd)), d, sum);
        }
    }
    return hn::GetLane(hn::SumOfLanes(d, fit));
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {

HWY_EXPORT(projectTileVector);
HWY_EXPORT(accumulateTileVector);

void projectTile(const float* tile, int electrodes, const float* maps, int mapCount, float* projections) {
    HWY_DYNAMIC_DISPATCH(projectTileVector)(tile, electrodes, maps, mapCount, projections);
}

float accumulateTile(const float* tile, int electrodes, const float* projections, int mapCount, bool weighted,
                     float* sums) {
    return HWY_DYNAMIC_DISPATCH(accumulateTileVector)(tile, electrodes, projections, mapCount, weighted,
                                                      sums);
}

void projectTilePlain(const float* tile, int electrodes, const float* maps, int mapCount,
                      float* projections) {
    for (int map = 0; map < mapCount; ++map) {
        for (int sample = 0; sample < tileSamples; ++sample) {
            float sum = 0;
            for (int electrode = 0; electrode < electrodes; ++electrode)
                sum += maps[map * electrodes + electrode] * tile[electrode * tileSamples + sample];
            projections[map * tileSamples + sample] = sum;
        }
    }
}

float accumulateTilePlain(const float* tile, int electrodes, const float* projections, int mapCount,
                          bool weighted, float* sums) {
    float fit = 0;
    for (int sample = 0; sample < tileSamples; ++sample) {
        const auto projection = [&](int map) { return projections[map * tileSamples + sample]; };
        int winner = 0;
        for (int map = 1; map < mapCount; ++map)
            winner = std::abs(projection(map)) > std::abs(projection(winner)) ? map : winner;
        const float weight = weighted ? projection(winner) : std::copysign(1.0F, projection(winner));
        fit += weight * projection(winner);
        for (int electrode = 0; electrode < electrodes; ++electrode)
            sums[(winner * electrodes + electrode) * sumLanes] +=
                weight * tile[electrode * tileSamples + sample];
    }
    return fit;
}

} // namespace nasion
#endif
