#pragma once

#include <span>

namespace nasion {

/// Little-endian signed integers to `gain * integer + offset`, never clamped.
void decode16Bit(const char* bytes, float gain, float offset, std::span<float> values);
void decode16BitPlain(const char* bytes, float gain, float offset, std::span<float> values);
void decode24Bit(const char* bytes, double gain, double offset, std::span<float> values);

/// Bits 0 to 15 of BioSemi's 24-bit status words.
void decodeTriggers(const char* bytes, std::span<float> values);

} // namespace nasion
