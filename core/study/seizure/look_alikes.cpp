#include "core/study/seizure/look_alikes.h"

#include "core/base/matrix.h"
#include "core/recording/electrodes.h"
#include "core/recording/montage.h"
#include "core/recording/simulator/sources.h"
#include "core/study/random_draws.h"

#include <numbers>

namespace nasion::seizure {
namespace {

using Wave = Eigen::ArrayXf;
/// How strong a pattern is at a place on the head.
using Region = std::function<double(const Electrode&)>;
using simulator::bell;

constexpr double fullTurn = 2 * std::numbers::pi;

class PatternMaker {
public:
    PatternMaker(SignalBlock& pairs, Random& random) : m_pairs(pairs), m_random(random) {}

    void addSlowWaves() {
        const double hertz = m_random.uniform(0.5, m_random.chance(0.6) ? 1.3 : 2);
        const double frontal = m_random.uniform(0, 0.45);
        const Wave swell = waxing(m_random.uniform(0, 0.5));
        const auto rhythm =
            m_random.chance(0.5) ? rhythmAt(hertz, 0.7) : bandOf(0.4, m_random.uniform(1.5, 3.5));
        spread([&] { return Wave(rhythm() * swell); }, logUniform(25, 130),
               [=](const Electrode& place) { return 1 - frontal + frontal * place.y; });
    }

    void addSpindles() {
        const double interval = logUniform(1.5, 10);
        const Wave bursts = burstsOf([&] { return m_random.uniform(0.5, 2.5); },
                                     [&] { return interval * m_random.uniform(0.3, 1.5); });
        const auto rhythm = rhythmAt(m_random.uniform(11, 15.5), 0.4);
        const double lateral = m_random.uniform(0.15, 1);
        spread([&] { return Wave(rhythm() * bursts); }, logUniform(12, 70),
               [=](const Electrode& place) { return std::lerp(lateral, 1, std::max(0.0, place.z)); });
    }

    void addAlpha() {
        const double hertz = m_random.uniform(8, 12.5);
        const auto rhythm = rhythmAt(hertz, 1.2);
        const Wave swell = waxing(m_random.uniform(0, 0.7));
        const double frontal = m_random.uniform(0, 0.35);
        const double reach = m_random.uniform(0.4, 1);
        spread([&] { return Wave(rhythm() * swell); }, logUniform(12, 85),
               [=](const Electrode& place) { return std::lerp(frontal, 1, bell(place.y, -1, reach)); });
    }

    void addChewing() {
        const double period = 1 / m_random.uniform(0.8, 2.3);
        const double duty = m_random.uniform(0.2, 0.75);
        const double jitter = m_random.uniform(0, 0.2);
        const auto varied = [&](double seconds) {
            return seconds * m_random.uniform(1 - jitter, 1 + jitter);
        };
        const Wave bursts =
            burstsOf([&] { return varied(duty * period); }, [&] { return varied((1 - duty) * period); })
                .pow(float(logUniform(0.1, 1.5)));
        const double microvolts = logUniform(20, 220);
        const Region region = temples();
        const auto muscle = muscleNoise();
        spreadIndependently([&] { return Wave(muscle() * bursts); }, microvolts, region);
        if (m_random.chance(0.6))
            spread([&] { return Wave(3 * (bursts - bursts.mean())); }, logUniform(8, 70), region);
    }

    void addMuscle() {
        const Wave effort =
            m_random.chance(0.5)
                ? waxing(m_random.uniform(0, 0.8))
                : burstsOf([&] { return logUniform(1, 25); }, [&] { return logUniform(1, 10); }).pow(0.2F);
        const auto muscle = muscleNoise();
        spreadIndependently([&] { return Wave(muscle() * effort); }, logUniform(6, 70), temples());
    }

    void addBlinks() {
        const double interval = logUniform(0.1, 3);
        const Wave blinks = burstsOf([&] { return m_random.uniform(0.25, 0.5); },
                                     [&] { return interval * m_random.uniform(0.3, 1.7); });
        addField(blinks, logUniform(70, 350), [](const Electrode& place) { return bell(place.y, 1, 0.25); });
    }

    void addLooseElectrode() {
        const QString name = tenTwentyElectrodes()[m_random.below(int(tenTwentyElectrodes().size()))];
        const Wave wave = colouredNoise(m_random.uniform(0.3, 1.5))() * waxing(0.9).square();
        addField(wave, logUniform(30, 250),
                 [&](const Electrode& place) { return place.name == name ? 1 : 0; });
    }

    /// Steady and featureless, as a noisy amplifier gives.
    void addNoise() {
        const double exponent = m_random.uniform(0.1, 1.1);
        asMatrix(m_pairs) *= float(logUniform(0.02, 1));
        spreadIndependently(colouredNoise(exponent), logUniform(6, 45), [](const Electrode&) { return 1; });
    }

private:
    /// Gives a new wave of unit power at each call.
    using WaveSource = std::function<Wave()>;

    double logUniform(double low, double high) { return drawLogarithmic(m_random, low, high); }

    Wave waveOf(const std::function<double(double seconds)>& shape) const {
        Wave wave(m_pairs.sampleCount);
        for (int sample = 0; sample < wave.size(); ++sample)
            wave[sample] = float(shape(sample / m_pairs.rateHz));
        return wave;
    }

    WaveSource noiseOf(const std::function<double(double hertz)>& amplitude) {
        return [this, noise = simulator::Noise(int(m_pairs.rateHz), amplitude)] {
            Wave wave(m_pairs.sampleCount);
            noise.signal(m_random.next())(0, {wave.data(), std::size_t(wave.size())});
            return Wave(wave / std::sqrt(wave.square().mean() + 1e-12F));
        };
    }

    WaveSource bandOf(double lowHz, double highHz) {
        return noiseOf([=](double hertz) {
            return 1 / ((1 + std::pow(lowHz / hertz, 6)) * (1 + std::pow(hertz / highHz, 6)));
        });
    }

    WaveSource colouredNoise(double exponent) {
        return noiseOf([=](double hertz) { return std::pow(std::max(hertz, 0.6), -exponent); });
    }

    WaveSource muscleNoise() { return bandOf(m_random.chance(0.25) ? 1 : m_random.uniform(10, 30), 70); }

    /// From a pure tone to noise as wide as `widestHz`.
    WaveSource rhythmAt(double hertz, double widestHz) {
        if (m_random.chance(0.55)) {
            const double widthHz = logUniform(0.1, widestHz);
            return noiseOf([=](double at) { return bell(at, hertz, widthHz); });
        }
        return [this, hertz, drift = m_random.uniform(0, 0.4), detuning = m_random.uniform(0, 0.06)] {
            const double ownHz = hertz + detuning * m_random.normal();
            const double phase = m_random.uniform();
            return waveOf([&, seed = m_random.next()](double seconds) {
                return std::numbers::sqrt2 *
                       std::sin(fullTurn *
                                (ownHz * seconds + phase + drift * simulator::wander(seed, seconds / 2)));
            });
        };
    }

    Wave waxing(double depth) {
        return waveOf([depth, seed = m_random.next(), pace = logUniform(0.2, 1.5)](double seconds) {
            return 1 + depth * simulator::wander(seed, pace * seconds);
        });
    }

    Wave burstsOf(const std::function<double()>& lengthSeconds, const std::function<double()>& pauseSeconds) {
        Wave wave = Wave::Zero(m_pairs.sampleCount);
        for (int first = 0; first < wave.size(); first += int(pauseSeconds() * m_pairs.rateHz)) {
            const int count = std::max(2, int(lengthSeconds() * m_pairs.rateHz));
            for (int sample = 0; sample < count && first < wave.size(); ++sample)
                wave[first++] = float(0.5 - 0.5 * std::cos(fullTurn * sample / count));
        }
        return wave;
    }

    Region temples() {
        const double floor = m_random.chance(0.25) ? m_random.uniform(0.4, 1) : m_random.uniform(0, 0.3);
        const double frontal = m_random.uniform(0, 1);
        const double right = logUniform(0.6, 1.6);
        return [=](const Electrode& place) {
            const double nearness =
                std::max(bell(std::abs(place.x), 1, 0.22), frontal * bell(place.y, 1, 0.3));
            return std::lerp(floor, 1, nearness) * (place.x > 0 ? right : 1);
        };
    }

    void addToPairs(const std::function<Wave(const Electrode&, const Electrode&)>& waveOfPair) {
        int row = 0;
        for (const auto& chain : doubleBanana().chains) {
            for (const MontageRow& inputs : chain) {
                auto pair = asMatrix(m_pairs).row(row++).array();
                if ((pair != 0).any())
                    pair +=
                        waveOfPair(*findElectrode(inputs.first), *findElectrode(inputs.second)).transpose();
            }
        }
    }

    void addField(const Wave& wave, double microvolts, const Region& field) {
        addToPairs([&](const Electrode& first, const Electrode& second) {
            return Wave(wave * float(microvolts * (field(first) - field(second))));
        });
    }

    /// Each electrode has its own wave, so neighbouring pairs share one.
    void spreadIndependently(const WaveSource& source, double microvolts, const Region& region) {
        QMap<QString, Wave> waves;
        for (const QString& name : tenTwentyElectrodes())
            waves[name] = source() * float(microvolts * region(*findElectrode(name)) * logUniform(0.55, 0.9));
        addToPairs([&](const Electrode& first, const Electrode& second) {
            return Wave(waves[first.name] - waves[second.name]);
        });
    }

    /// Anything from one wave on the whole head to a wave for each electrode.
    void spread(const WaveSource& source, double microvolts, const Region& region) {
        const double own = m_random.chance(0.3) ? 0 : m_random.uniform(0, 1);
        if (own > 0)
            spreadIndependently(source, microvolts * own, region);
        const Wave shared = source() * float(microvolts * std::sqrt(1 - own * own));
        const double unevenness = m_random.uniform(0.1, 1);
        const double turned = m_random.chance(0.5) ? 0 : 0.5;
        addToPairs([&](const Electrode& first, const Electrode& second) {
            const double gain =
                (region(first) + region(second)) / 2 * (1 + unevenness * m_random.uniform(-1, 0.5));
            return Wave(shared * float(m_random.chance(turned) ? -gain : gain));
        });
    }

    SignalBlock& m_pairs;
    Random& m_random;
};

} // namespace

void addLookAlike(SignalBlock& pairs, LookAlike kind, Random& random) {
    PatternMaker maker(pairs, random);
    switch (kind) {
    case LookAlike::SlowWaves:
        return maker.addSlowWaves();
    case LookAlike::Spindles:
        return maker.addSpindles();
    case LookAlike::Alpha:
        return maker.addAlpha();
    case LookAlike::Chewing:
        return maker.addChewing();
    case LookAlike::Muscle:
        return maker.addMuscle();
    case LookAlike::Blinks:
        return maker.addBlinks();
    case LookAlike::LooseElectrode:
        return maker.addLooseElectrode();
    case LookAlike::Noise:
        return maker.addNoise();
    }
}

} // namespace nasion::seizure
