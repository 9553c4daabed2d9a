#include "core/analysis/spike/patterns.h"

#include "core/base/tr.h"
#include "core/learn/som/labelled_som.h"

#include <QtEndian>

#include <numbers>

namespace nasion {
namespace {

constexpr qsizetype packedWaveformBytes = sizeof(float) + std::tuple_size_v<Waveform>;

/// Lanczos interpolation, as weights from a waveform's samples (rows) to a pattern's (columns).
Matrix interpolationTo(int rateHz) {
    constexpr int lobes = 4;
    Matrix weights = Matrix::Zero(standardRateHz, rateHz);
    for (int column = 0; column < rateHz; ++column) {
        const double position = double(column) * standardRateHz / rateHz;
        for (int sample = int(position) - lobes + 1; sample <= int(position) + lobes; ++sample) {
            const double angle = std::numbers::pi * (position - sample);
            weights(std::clamp(sample, 0, standardRateHz - 1), column) +=
                angle == 0 ? 1 : float(lobes * std::sin(angle) * std::sin(angle / lobes) / (angle * angle));
        }
    }
    return weights;
}

/// Slower after the peak than before it, to leave room for the slow wave.
float focusAt(double seconds) {
    const double widths = seconds / (seconds < 0 ? 0.12 : 0.22);
    return float(0.1 + 0.9 * std::exp(-widths * widths));
}

} // namespace

QString patternClassName(int label) {
    switch (label) {
    case BackgroundPattern:
        return Tr::tr("Background");
    case EpileptiformPattern:
        return Tr::tr("Epileptiform");
    case BlinkPattern:
        return Tr::tr("Blink");
    case NoisePattern:
        return Tr::tr("Noise");
    case heterogeneousNeuron:
        return Tr::tr("Uncertain");
    default:
        return Tr::tr("Inactive");
    }
}

Matrix makePatterns(std::span<const Waveform> waveforms, const PatternFormat& format) {
    const bool resampled = format.rateHz != standardRateHz;
    const Matrix interpolation = resampled ? interpolationTo(format.rateHz) : Matrix();
    Eigen::RowVectorXf focus(format.rateHz);
    for (int column = 0; column < format.rateHz; ++column)
        focus[column] = format.focused ? focusAt(double(column) / format.rateHz - 0.5) : 1;

    Matrix patterns = Matrix::Zero(std::ssize(waveforms), format.rateHz);
    for (int row = 0; row < patterns.rows(); ++row) {
        const Eigen::Map<const Eigen::RowVectorXf> samples(waveforms[row].data(), standardRateHz);
        if (resampled) {
            for (int sample = 0; sample < standardRateHz; ++sample)
                patterns.row(row) += samples[sample] * interpolation.row(sample);
        } else {
            patterns.row(row) = samples;
        }
        // Files are stored in either polarity, and a dipole shows both.
        const bool peaksUp =
            samples.segment(peakSample - 1, 3).mean() > samples.segment(peakSample - 12, 25).mean();
        patterns.row(row).array() *= focus.array() * (peaksUp ? -1.0F : 1.0F);
    }
    scaleRowsToUnitLength(patterns);
    return patterns;
}

void PatternSet::add(const Waveform& waveform, int patternClass) {
    waveforms.push_back(waveform);
    classes.push_back(patternClass);
}

std::vector<int> PatternSet::mergedClasses() const {
    std::vector<int> merged = classes;
    std::ranges::replace(merged, int(NoisePattern), int(BackgroundPattern));
    return merged;
}

QString packWaveforms(std::span<const Waveform> waveforms) {
    QByteArray bytes(std::ssize(waveforms) * packedWaveformBytes, 0);
    char* next = bytes.data();
    for (const Waveform& waveform : waveforms) {
        const auto [lowest, highest] = std::ranges::minmax(waveform);
        const float step = std::max({-lowest, highest, 1e-6F}) / 127;
        qToLittleEndian(step, next);
        next += sizeof(float);
        for (const float value : waveform)
            *next++ = char(std::lround(value / step));
    }
    return QString::fromLatin1(bytes.toBase64());
}

std::vector<Waveform> unpackWaveforms(const QString& packed) {
    const QByteArray bytes = QByteArray::fromBase64(packed.toLatin1());
    std::vector<Waveform> waveforms(bytes.size() / packedWaveformBytes);
    const char* next = bytes.constData();
    for (Waveform& waveform : waveforms) {
        const auto step = qFromLittleEndian<float>(next);
        if (!(step > 0 && step < 1e12F))
            return {};
        next += sizeof(float);
        for (float& value : waveform)
            value = step * float(qint8(*next++));
    }
    return waveforms;
}

} // namespace nasion
