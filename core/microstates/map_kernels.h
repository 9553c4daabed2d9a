#pragma once

// The inner loops of clustering and backfitting. A tile holds `tileSamples` topographies, electrode after
// electrode, and fits the processor's first cache. Maps are rows of `electrodes` values.
namespace nasion {

constexpr int tileSamples = 128;
/// Each sum is kept as this many parts, since adding across a vector for every tile would be slow.
constexpr int sumLanes = 16;

/// Writes the product of each map with each sample, map after map.
void projectTile(const float* tile, int electrodes, const float* maps, int mapCount, float* projections);
void projectTilePlain(const float* tile, int electrodes, const float* maps, int mapCount, float* projections);

/// Gives each sample to the map of its largest absolute projection, and adds it to that map's row of `sums`:
/// times the projection if `weighted`, else times its sign. Returns the sum of projection times weight.
float accumulateTile(const float* tile, int electrodes, const float* projections, int mapCount, bool weighted,
                     float* sums);
float accumulateTilePlain(const float* tile, int electrodes, const float* projections, int mapCount,
                          bool weighted, float* sums);

} // namespace nasion
