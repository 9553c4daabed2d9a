#pragma once

#include "core/analysis/spike/candidate.h"
#include "core/analysis/spike/sharp_signals.h"

namespace nasion {

/// A sample of one electrode at which a transient peaks, with all that measuring it needs.
struct Peak {
    const SharpSignals* signal = nullptr;
    const ScalpLayout* layout = nullptr;
    int sample = 0;
    int row = 0;
    /// The one at which it stands out most, and by how many deviations.
    int scale = 0;
    float salience = 0;
    /// 1 or -1.
    float sign = 1;

    const LocalBackground& background() const { return signal->backgroundAt(sample); }
    int lag() const { return sharpnessLags[scale]; }
    /// Each of these is `offset` samples from the peak, and turned so that the peak is positive.
    float potential(int offset) const { return sign * signal->potentials().channel(row)[sample + offset]; }
    float sharpness(int atScale, int offset = 0) const { return sharpnessOn(row, atScale, offset); }
    float sharpnessOn(int atRow, int atScale, int offset = 0) const {
        return sign * signal->sharpness(atScale).channel(atRow)[sample + offset];
    }
    /// In deviations of the background.
    float matchOn(int atRow, int atScale, int offset = 0) const {
        return sign * signal->matched(atScale).channel(atRow)[sample + offset] /
               background().matched[atScale][atRow];
    }
};

/// Each fills in its own cues, in this order.
void measureWave(const Peak& peak, Candidate& candidate);
void measureField(const Peak& peak, Candidate& candidate);
void measureSource(const Peak& peak, Candidate& candidate);
void measureSurroundings(const Peak& peak, Candidate& candidate);

/// Whether the peak falls on a beat of the ECG, and the other beats leave a like wave on its electrode.
bool followsHeartbeat(const Peak& peak, std::span<const float> ecg);

} // namespace nasion
