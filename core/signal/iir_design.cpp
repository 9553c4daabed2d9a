#include "core/signal/iir_design.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace nasion {
namespace {

constexpr double notchWidthHz = 2;

enum class Pass { Low, High };

double prewarp(double hz, double rateHz) {
    return std::tan(std::numbers::pi * hz / rateHz);
}

bool belowNyquist(double hz, double rateHz) {
    return hz > 0 && hz < 0.495 * rateHz;
}

FilterSection makeSection(double warped, double damping, double input, double band, double low) {
    const double a1 = 1 / (1 + warped * (warped + damping));
    return {float(a1),    float(warped * a1), float(warped * warped * a1),
            float(input), float(band),        float(low)};
}

FilterCascade butterworth(Pass pass, int order, double warped) {
    FilterCascade cascade;
    for (int pair = 0; pair < order / 2; ++pair) {
        const double damping = 2 * std::sin(std::numbers::pi * (2 * pair + 1) / (2 * order));
        cascade.push_back(pass == Pass::Low ? makeSection(warped, damping, 0, 0, 1)
                                            : makeSection(warped, damping, 1, -damping, -1));
    }
    // A single pole is a critically damped pair with one pole cancelled by a zero.
    if (order % 2 == 1)
        cascade.push_back(pass == Pass::Low ? makeSection(warped, 2, 0, 1, 1)
                                            : makeSection(warped, 2, 1, -1, -1));
    return cascade;
}

/// The factor on a cut-off that makes two passes lose 3 dB there, not 6 (Winter 2009).
double twoPassCorrection(int order) {
    return std::pow(std::numbers::sqrt2 - 1, 0.5 / order);
}

void appendSections(FilterCascade& cascade, const FilterCascade& more) {
    cascade.insert(cascade.end(), more.begin(), more.end());
}

} // namespace

FilterCascade butterworthLowPass(int order, double cutoffHz, double rateHz) {
    return butterworth(Pass::Low, order, prewarp(cutoffHz, rateHz));
}

FilterCascade butterworthHighPass(int order, double cutoffHz, double rateHz) {
    return butterworth(Pass::High, order, prewarp(cutoffHz, rateHz));
}

FilterCascade butterworthBandPass(int order, double lowHz, double highHz, double rateHz) {
    FilterCascade cascade;
    if (belowNyquist(lowHz, rateHz))
        cascade = butterworthHighPass(order, lowHz, rateHz);
    if (belowNyquist(highHz, rateHz))
        appendSections(cascade, butterworthLowPass(order, highHz, rateHz));
    return cascade;
}

FilterCascade notchFilter(double centreHz, double widthHz, double rateHz) {
    const double warped = prewarp(centreHz, rateHz);
    const double damping = prewarp(widthHz, rateHz) * (1 + warped * warped) / warped;
    return {makeSection(warped, damping, 1, -damping, 0)};
}

double ClinicalFilters::settlingSeconds() const {
    return std::max(
        {lowHz > 0 ? 2 / lowHz : 0, highHz > 0 ? 3 / highHz : 0, notchHz > 0 ? 3 / notchWidthHz : 0});
}

FilterCascade designClinicalFilters(const ClinicalFilters& filters, double rateHz) {
    FilterCascade cascade;
    if (belowNyquist(filters.lowHz, rateHz))
        cascade = butterworth(Pass::High, 1, prewarp(filters.lowHz, rateHz) * twoPassCorrection(1));
    if (belowNyquist(filters.highHz, rateHz))
        appendSections(cascade,
                       butterworth(Pass::Low, 2, prewarp(filters.highHz, rateHz) / twoPassCorrection(2)));
    if (belowNyquist(filters.notchHz, rateHz))
        appendSections(cascade, notchFilter(filters.notchHz, notchWidthHz, rateHz));
    return cascade;
}

} // namespace nasion
