#pragma once

namespace nasion {

/// Reservoirs run this many series side by side: each input and each neuron is a row of this many floats.
constexpr int reservoirLanes = 32;

/// A Reservoir's arrays, which keeps Qt out of the file that is compiled for each instruction set.
struct ReservoirArrays {
    int neurons;
    int inputs;
    float leakRate;
    const float* inputWeights;
    const int* firstLink;
    const int* linkSources;
    const float* linkWeights;
};

/// One time step, from `state` to `next`, which must not overlap.
void advanceReservoir(const ReservoirArrays& reservoir, const float* input, const float* state, float* next);
void advanceReservoirPlain(const ReservoirArrays& reservoir, const float* input, const float* state,
                           float* next);

} // namespace nasion
