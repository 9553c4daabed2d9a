#pragma once

#include <vector>

namespace nasion {

/// A second-order section as a trapezoidal state-variable filter (Simper 2013). It has the response of a
/// bilinear biquad, but stays accurate in single precision at cut-offs far below the sampling rate.
struct FilterSection {
    float a1 = 0, a2 = 0, a3 = 0;
    float inputGain = 0, bandGain = 0, lowGain = 0;
};

using FilterCascade = std::vector<FilterSection>;

/// Each is -3 dB at the cut-off in one pass, so -6 dB when run forwards and backwards.
FilterCascade butterworthLowPass(int order, double cutoffHz, double rateHz);
FilterCascade butterworthHighPass(int order, double cutoffHz, double rateHz);
/// A side is left open when its cut-off is 0, or not below half the rate.
FilterCascade butterworthBandPass(int order, double lowHz, double highHz, double rateHz);
FilterCascade notchFilter(double centreHz, double widthHz, double rateHz);

/// The filters of an EEG machine. 0 switches one off.
struct ClinicalFilters {
    double lowHz = 1;
    double highHz = 70;
    double notchHz = 0;

    /// How much signal is needed on each side of a stretch for the filters to settle.
    double settlingSeconds() const;
    bool operator==(const ClinicalFilters&) const = default;
};

/// Gentle slopes that do not ring, and are -3 dB at the named frequencies after both passes.
FilterCascade designClinicalFilters(const ClinicalFilters& filters, double rateHz);

} // namespace nasion
