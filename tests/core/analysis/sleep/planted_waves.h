#pragma once

#include "core/learn/rows.h"
#include "core/recording/memory_recording.h"
#include "core/recording/read_signals.h"
#include "core/recording/simulator/simulator.h"

#include <numbers>

namespace nasion::test {

/// The 19 electrodes of a simulated recording, to which a test adds waves by formulas of its own.
struct PlantedWaves {
    using Wave = std::function<double(double seconds)>;

    explicit PlantedWaves(SimulationOptions options) {
        options.electrodes = tenTwentyElectrodes();
        options.rateHz = 200;
        if (!options.scenes)
            options.scenes.emplace();
        const Recording source = simulate(options).recording;
        block = readChannels(source, indicesBelow(19), source.segments.front(), source.span());
    }

    static double bell(double at, double centre, double deviation) {
        return std::exp(-0.5 * std::pow((at - centre) / deviation, 2));
    }

    /// Waxes and wanes within 1.5 s.
    static Wave burst(double hertz, double microvolts) {
        return [=](double seconds) {
            return microvolts * bell(seconds, 0.75, 0.28) * std::sin(2 * std::numbers::pi * hertz * seconds);
        };
    }

    /// Repeats the wave through `span`, or the whole recording, with a field that falls off around `centre`.
    PlantedWaves& add(const QString& centre, double width, double periodSeconds, const Wave& wave,
                      const TimeSpan& span = {0, 1e9}) {
        const Electrode& focus = requireElectrode(centre);
        std::vector<double> course(block.sampleCount);
        for (int sample = 0; sample < block.sampleCount; ++sample) {
            if (span.contains(block.secondsAt(sample)))
                course[sample] = wave(std::fmod(block.secondsAt(sample) - span.onsetSeconds, periodSeconds));
        }
        for (int row = 0; row < block.channelCount; ++row) {
            const Electrode& at = requireElectrode(tenTwentyElectrodes()[row]);
            const double gain = bell(std::hypot(at.x - focus.x, at.y - focus.y, at.z - focus.z), 0, width);
            for (int sample = 0; sample < block.sampleCount; ++sample)
                block.channel(row)[sample] += float(gain * course[sample]);
        }
        return *this;
    }

    Recording recording() const { return recordingFromSamples(tenTwentyElectrodes(), block); }

    SignalBlock block;
};

/// The pairs, such as "C3-A2", as the channels of a recording of their own. `alter` may change their samples.
inline Recording storedAsPairs(const Recording& recording, const QStringList& pairs,
                               const std::function<void(SignalBlock&)>& alter = {}) {
    Montage montage;
    auto& chain = montage.chains.emplace_back();
    for (const QString& pair : pairs)
        chain.push_back({pair.section('-', 0, 0), pair.section('-', 1, 1)});
    SignalBlock block = readDerivations(recording, deriveMontage(recording, montage),
                                        recording.segments.front(), recording.span());
    if (alter)
        alter(block);
    return recordingFromSamples(pairs, std::move(block));
}

} // namespace nasion::test
