#pragma once

#include "core/microstates/field_power.h"
#include "core/microstates/templates.h"
#include "core/recording/electrodes.h"
#include "core/recording/memory_recording.h"

namespace nasion::test {

/// A 10 Hz field that takes one of four known maps for 80 to 160 ms at a time, at 250 Hz, in white noise.
struct PlantedStates {
    explicit PlantedStates(double seconds, double noiseMicrovolts = 1,
                           const QStringList& electrodes = tenTwentyElectrodes(), std::uint64_t seed = 1)
        : truth(templateMaps(electrodes)), microvolts(int(electrodes.size()), int(seconds * 250), 250) {
        truth.maps = truth.maps.topRows(4).eval();
        truth.names = truth.names.first(4);
        Random random(seed);
        for (int state = 0; std::ssize(labels) < microvolts.sampleCount;
             state = (state + 1 + random.below(3)) % 4)
            labels.insert(labels.end(), 20 + random.below(21), state);
        labels.resize(microvolts.sampleCount);
        for (int sample = 0; sample < microvolts.sampleCount; ++sample) {
            const double strength = 60 * std::sin(2 * std::numbers::pi * 10.1 * sample / 250);
            for (int row = 0; row < microvolts.channelCount; ++row)
                microvolts.channel(row)[sample] =
                    float(strength * truth.maps(labels[sample], row) + random.normal(0, noiseMicrovolts));
        }
    }

    Recording recording() const { return recordingFromSamples(truth.electrodes, microvolts); }

    /// The correlation of the planted map that is recovered worst.
    double worstRecovery(const Matrix& maps) const {
        return mapCorrelations(truth.maps, maps).cwiseAbs().rowwise().maxCoeff().minCoeff();
    }

    MapSet truth;
    SignalBlock microvolts;
    std::vector<int> labels;
};

} // namespace nasion::test
