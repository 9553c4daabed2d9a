#pragma once

#include "core/base/random.h"
#include "core/recording/simulator/noise.h"
#include "core/recording/simulator/simulator.h"

namespace nasion::simulator {

/// How much of a source each channel sees. Channels beyond its end see none.
using Field = std::vector<float>;

Field timesGain(Field field, double gain);

/// One generator in or on the head, silent outside its span.
struct Source {
    TimeSpan span;
    Field field;
    Signal signal;
};

/// The simulation while it is being put together.
struct Stage {
    /// Its scenes are set, and lie inside the recording.
    SimulationOptions options;
    std::vector<Source> sources = {};
    std::vector<TrueEvent> events = {};

    void addWave(const TimeSpan& span, Field field, double microvolts, Shape shape);
    /// `signal` times `envelope`, in microvolts.
    void addModulated(const TimeSpan& span, Field field, Signal signal, Shape envelope);
    /// Fades in and out over `fadeSeconds` inside the span.
    void addSteady(const TimeSpan& span, Field field, double microvolts, Signal signal, double fadeSeconds);

    Field fieldBelow(const QString& electrode, double radius, double tiltDegrees = 0,
                     double headingDegrees = 0) const;
};

/// The sum of the sources.
std::shared_ptr<const SampleSource> mixSources(std::vector<Source> sources, int rateHz);

} // namespace nasion::simulator
