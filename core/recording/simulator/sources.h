#pragma once

#include "core/base/random.h"
#include "core/recording/simulator/simulator.h"

#include <functional>

namespace nasion::simulator {

/// Writes a signal's values from sample `first` on. Each value depends on its sample's number alone.
using Signal = std::function<void(qint64 first, std::span<float> values)>;
/// A value for each time in seconds since a source's onset.
using Shape = std::function<double(double seconds)>;
/// How much of a source each channel sees. Channels beyond its end see none.
using Field = std::vector<float>;

/// One generator in or on the head, silent outside its span.
struct Source {
    TimeSpan span;
    Field field;
    Signal signal;
};

/// Endless Gaussian noise of unit power and a given spectrum.
class Noise {
public:
    /// `amplitude` gives the relative amplitude at each frequency in Hz.
    Noise(int rateHz, const std::function<double(double hertz)>& amplitude);
    /// A bell around one frequency.
    static Noise around(int rateHz, double centreHz, double deviationHz);

    Signal signal(std::uint64_t seed) const;

private:
    struct Tables;
    std::shared_ptr<const Tables> m_tables;
};

/// The simulation while it is being put together.
struct Stage {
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

/// From 0 at `from` to 1 at `to`, with no corner.
double smoothRise(double value, double from, double to);
/// 1 at the centre of a Gaussian.
double bell(double value, double centre, double deviation);
/// A smooth, repeatable wander between -1 and 1 that takes a new course at each whole `position`.
double wander(std::uint64_t seed, double position);

/// The sum of the sources.
std::shared_ptr<const SampleSource> mixSources(std::vector<Source> sources, int rateHz);

} // namespace nasion::simulator
