#pragma once

#include "core/analysis/run_analyses.h"
#include "core/base/matrix.h"
#include "core/recording/memory_recording.h"
#include "core/recording/read_signals.h"
#include "core/recording/simulator/simulator.h"

#include <numbers>

namespace nasion::test {

/// A simulated recording whose samples a test can alter.
struct PlantedEeg {
    QStringList labels = tenTwentyElectrodes();
    SignalBlock block;

    explicit PlantedEeg(SimulationOptions options = {.seconds = 90}) {
        options.rateHz = standardRateHz;
        options.electrodes = labels;
        options.ecg = false;
        options.scenes = options.scenes.value_or(std::vector<Scene>());
        const Recording simulated = simulate(options).recording;
        std::vector<int> channels(labels.size());
        std::iota(channels.begin(), channels.end(), 0);
        block = readChannels(simulated, channels, simulated.segments.front(), simulated.span());
    }

    /// `change` gets each value and its time.
    void alter(const QStringList& electrodes, const TimeSpan& span,
               const std::function<double(double, double)>& change) {
        for (const QString& electrode : electrodes) {
            const auto samples = block.channel(int(labels.indexOf(electrode)));
            for (int sample = block.sampleAt(span.onsetSeconds); sample < block.sampleAt(span.endSeconds());
                 ++sample)
                samples[sample] = float(change(samples[sample], block.secondsAt(sample)));
        }
    }

    void addWave(const QStringList& electrodes, const TimeSpan& span, double hz, double microvolts) {
        alter(electrodes, span, [&](double value, double seconds) {
            return value + microvolts * std::sin(2 * std::numbers::pi * hz * seconds);
        });
    }

    Recording recording() const { return recordingFromSamples(labels, block); }

    Recording bipolarOnly() const {
        const Recording referential = recording();
        const std::vector<Derivation> pairs = deriveMontage(referential, doubleBanana());
        QStringList names;
        for (const Derivation& pair : pairs)
            names.append(pair.name);
        return recordingFromSamples(
            names, readDerivations(referential, pairs, referential.segments.front(), referential.span()));
    }
};

} // namespace nasion::test
