#include "core/analysis/spectra/class_spectra.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"

namespace nasion {
namespace {

/// Moves a mean, which becomes that of `count` curves, over the bins that all of them have.
void blendCurve(std::vector<float>& mean, std::span<const float> curve, int count, bool geometric) {
    mean.resize(std::min(mean.size(), curve.size()));
    for (std::size_t bin = 0; bin < mean.size(); ++bin) {
        const double old = mean[bin];
        mean[bin] = float(geometric ? std::pow(old, 1 - 1.0 / count) * std::pow(curve[bin], 1.0 / count)
                                    : old + (curve[bin] - old) / count);
    }
}

class RunningSpectra {
public:
    void add(const Spectra& spectra) {
        addChannels(m_mean.channels, spectra.channels, "channel");
        addChannels(m_mean.bananaPairs, spectra.bananaPairs, "banana");
        for (const HomologousPair& pair : spectra.homologues) {
            if (const int count = ++m_counts["pair" + pair.left]; count == 1)
                m_mean.homologues.push_back(pair);
            else
                blendCurve(std::ranges::find(m_mean.homologues, pair.left, &HomologousPair::left)->coherence,
                           pair.coherence, count, false);
        }
        m_binCount = std::min(m_binCount, spectra.binCount());
        m_mean.montage = spectra.montage;
        m_mean.binWidthHz = spectra.binWidthHz;
        m_mean.windowCount += spectra.windowCount;
        m_mean.seconds += spectra.seconds;
        m_mean.leftOutSeconds += spectra.leftOutSeconds;
        m_mean.leftOutFor |= spectra.leftOutFor;
        m_mean.recordingCount = ++m_counts["recordings"];
    }

    Spectra mean() const {
        Spectra mean = m_mean;
        for (auto* channels : {&mean.channels, &mean.bananaPairs}) {
            for (ChannelSpectrum& channel : *channels)
                channel.density.resize(m_binCount);
        }
        for (HomologousPair& pair : mean.homologues)
            pair.coherence.resize(m_binCount);
        return mean;
    }

private:
    void addChannels(std::vector<ChannelSpectrum>& means, std::span<const ChannelSpectrum> channels,
                     const QString& kind) {
        for (const ChannelSpectrum& channel : channels) {
            if (const int count = ++m_counts[kind + channel.name]; count == 1)
                means.push_back(channel);
            else
                blendCurve(std::ranges::find(means, channel.name, &ChannelSpectrum::name)->density,
                           channel.density, count, true);
        }
    }

    Spectra m_mean;
    QHash<QString, int> m_counts;
    int m_binCount = std::numeric_limits<int>::max();
};

} // namespace

std::vector<NamedSpectra> classMeanSpectra(std::span<const Excerpt> members, SpectraOptions options,
                                           const Progress& progress) {
    QStringList labels, warnings;
    std::vector<RunningSpectra> classes;
    for (int first = 0, batch = 0; first < std::ssize(members); first += batch) {
        // One at a time, until one has settled the montage.
        batch = std::min(classes.empty() ? 1 : 4 * threadCount(), int(members.size()) - first);
        std::vector<Spectra> parts(batch);
        parallelFor(batch, [&](int index) {
            const Excerpt& member = members[first + index];
            progress.report(double(first + index) / double(members.size()), member.name);
            try {
                const Recording recording = member.open();
                Spectra spectra = measureSpectra(recording, member.span.value_or(recording.span()), options,
                                                 progress.silent());
                if (std::abs(spectra.binWidthHz * options.windowSeconds - 1) > 0.01)
                    throw Error(Tr::tr("it is shorter than one window"));
                parts[index] = std::move(spectra);
            } catch (const Error& error) {
                parts[index].warnings << Tr::tr("%1 was skipped: %2").arg(member.name, error.message());
            }
        });
        for (int index = 0; index < batch; ++index) {
            if (parts[index].channels.empty()) {
                warnings += parts[index].warnings;
                continue;
            }
            const QString& label = members[first + index].label;
            if (!labels.contains(label)) {
                labels << label;
                classes.emplace_back();
            }
            classes[labels.indexOf(label)].add(parts[index]);
            options.montage = parts[index].montage;
        }
    }
    if (classes.empty())
        throw Error(Tr::tr("no recording of the group can be used (%1)").arg(warnings.value(0)));

    std::vector<NamedSpectra> means;
    for (const QString& label : labels)
        means.push_back({label, classes[means.size()].mean()});
    means.front().spectra.warnings = warnings;
    return means;
}

} // namespace nasion
