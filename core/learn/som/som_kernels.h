#pragma once

#include <span>

namespace nasion {

/// The dot product of `pattern` with each row of `weights`. Between vectors of unit length, the largest
/// product is the least Euclidean distance.
void neuronProducts(const float* weights, std::span<const float> pattern, std::span<float> products);
void neuronProductsPlain(const float* weights, std::span<const float> pattern, std::span<float> products);

/// weights = keep * weights + take * pattern. Returns the squared length of the result.
float blendNeuron(float* weights, std::span<const float> pattern, float keep, float take);
float blendNeuronPlain(float* weights, std::span<const float> pattern, float keep, float take);

} // namespace nasion
