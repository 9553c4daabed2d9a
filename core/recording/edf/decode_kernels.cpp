#include "core/recording/edf/decode_kernels.h"

#include <bit>
#include <cstdint>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/recording/edf/decode_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nasion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void decode16BitVector(const char* bytes, float gain, float offset, std::span<float> values) {
    const hn::ScalableTag<float> floats;
    const hn::Rebind<std::int32_t, decltype(floats)> wide;
    const hn::Rebind<std::int16_t, decltype(floats)> narrow;
    const std::size_t width = hn::Lanes(floats);
    HWY_ALIGN std::int16_t integers[hn::MaxLanes(floats)] = {};
    HWY_ALIGN float tail[hn::MaxLanes(floats)];
    const auto convert = [&](float* target) HWY_ATTR {
        const auto digital = hn::ConvertTo(floats, hn::PromoteTo(wide, hn::Load(narrow, integers)));
        hn::StoreU(hn::MulAdd(digital, hn::Set(floats, gain), hn::Set(floats, offset)), floats, target);
    };
    std::size_t done = 0;
    for (; done + width <= values.size(); done += width) {
        std::memcpy(integers, bytes + 2 * done, 2 * width);
        convert(values.data() + done);
    }
    // The tail takes the same path, so that a sample's value never depends on where a read began.
    if (const std::size_t rest = values.size() - done; rest > 0) {
        std::memcpy(integers, bytes + 2 * done, 2 * rest);
        convert(tail);
        std::memcpy(values.data() + done, tail, rest * sizeof(float));
    }
}

} // namespace nasion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nasion {
namespace {

int lowWord(const char* bytes) {
    return std::uint8_t(bytes[0]) | std::uint8_t(bytes[1]) << 8;
}

} // namespace

HWY_EXPORT(decode16BitVector);

void decode16Bit(const char* bytes, float gain, float offset, std::span<float> values) {
    if (std::endian::native != std::endian::little) {
        decode16BitPlain(bytes, gain, offset, values);
        return;
    }
    HWY_DYNAMIC_DISPATCH(decode16BitVector)(bytes, gain, offset, values);
}

void decode16BitPlain(const char* bytes, float gain, float offset, std::span<float> values) {
    for (std::size_t index = 0; index < values.size(); ++index)
        values[index] = float(std::int16_t(lowWord(bytes + 2 * index))) * gain + offset;
}

void decode24Bit(const char* bytes, double gain, double offset, std::span<float> values) {
    for (std::size_t index = 0; index < values.size(); ++index, bytes += 3)
        values[index] = float((lowWord(bytes) + std::int8_t(bytes[2]) * 65536) * gain + offset);
}

void decodeTriggers(const char* bytes, std::span<float> values) {
    for (std::size_t index = 0; index < values.size(); ++index)
        values[index] = float(lowWord(bytes + 3 * index));
}

} // namespace nasion
#endif
