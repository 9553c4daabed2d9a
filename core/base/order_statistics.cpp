#include "core/base/order_statistics.h"

#include <cmath>

namespace nasion {

float quantileOfKnown(std::vector<float> values, double share) {
    std::erase_if(values, [](float value) { return std::isnan(value); });
    if (values.empty())
        return NAN;
    const double position = share * double(values.size() - 1);
    const float below = valueOfRank(values, int(position));
    const auto rest = float(position - std::floor(position));
    return rest > 0 ? std::lerp(below, valueOfRank(values, int(position) + 1), rest) : below;
}

} // namespace nasion
