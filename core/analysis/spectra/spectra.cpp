#include "core/analysis/spectra/spectra.h"

#include "core/analysis/spectra/posterior_rhythm.h"
#include "core/analysis/spectra/welch_windows.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/recording/screened_signals.h"
#include "core/signal/periodogram.h"

#include <Eigen/Core>

namespace nasion {
namespace {

using RowPair = std::pair<int, int>;

/// Sums over windows, with a column for each bin.
struct WelchSums {
    using Real = Eigen::Array<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

    WelchSums(int rows, int pairs, int bins)
        : power(Real::Zero(rows, bins)), crossReal(Real::Zero(pairs, bins)), crossImaginary(crossReal) {}

    void add(const WelchSums& other) {
        power += other.power;
        crossReal += other.crossReal;
        crossImaginary += other.crossImaginary;
        windows += other.windows;
        cleanSamples += other.cleanSamples;
        leftOutFor |= other.leftOutFor;
    }

    Real power, crossReal, crossImaginary;
    int windows = 0;
    qint64 cleanSamples = 0;
    Faults leftOutFor;
};

WelchSums sumWindows(const ScreenedPiece& piece, int windowSamples, std::span<const RowPair> pairs) {
    const SignalBlock& block = piece.microvolts;
    Periodogram periodogram(windowSamples, block.rateHz);
    const int bins = periodogram.binCount();
    const int hop = windowSamples - windowSamples / 2;
    WelchSums sums(block.channelCount, int(pairs.size()), bins);
    sums.leftOutFor = piece.leftOutFor;
    WelchSums::Real real = sums.power, imaginary = sums.power;
    for (const SampleSpan& clean : piece.clean) {
        const SampleSpan own = clean.intersection(piece.own);
        sums.cleanSamples += own.count();
        int start = firstWelchWindow(piece, own.first, hop);
        for (; start < own.end && start + windowSamples <= clean.end; start += hop, ++sums.windows) {
            for (int row = 0; row < block.channelCount; ++row) {
                const auto coefficients =
                    periodogram.transform(block.channel(row).subspan(start, windowSamples));
                for (int bin = 0; bin < bins; ++bin) {
                    real(row, bin) = coefficients[bin].real();
                    imaginary(row, bin) = coefficients[bin].imag();
                }
            }
            sums.power += real.square() + imaginary.square();
            for (int pair = 0; pair < std::ssize(pairs); ++pair) {
                const auto [a, b] = pairs[pair];
                sums.crossReal.row(pair) += real.row(a) * real.row(b) + imaginary.row(a) * imaginary.row(b);
                sums.crossImaginary.row(pair) +=
                    imaginary.row(a) * real.row(b) - real.row(a) * imaginary.row(b);
            }
        }
    }
    return sums;
}

WelchSums sumPieces(const ScreenedSignals& pieces, int rows, int windowSamples,
                    std::span<const RowPair> pairs, const Progress& progress) {
    WelchSums total(rows, int(pairs.size()), windowSamples / 2 + 1);
    const int batch = 4 * threadCount();
    for (int first = 0; first < pieces.pieceCount(); first += batch) {
        std::vector<WelchSums> parts(std::min(batch, pieces.pieceCount() - first), {0, 0, 0});
        parallelFor(int(parts.size()), [&](int index) {
            progress.report(double(first + index) / pieces.pieceCount());
            parts[index] = sumWindows(pieces.read(first + index), windowSamples, pairs);
        });
        for (const WelchSums& part : parts)
            total.add(part);
    }
    return total;
}

/// -1 when there is none.
int rowWithInputs(std::span<const Derivation> rows, const MontageRow& inputs) {
    const auto found = std::ranges::find(rows, inputs, &Derivation::inputs);
    return found == rows.end() ? -1 : int(found - rows.begin());
}

std::vector<RowPair> homologousRows(std::span<const Derivation> rows) {
    const auto mirrored = [](const QString& input) {
        return findElectrode(input) ? homologousElectrode(input) : input;
    };
    std::vector<RowPair> pairs;
    for (const Derivation& row : rows) {
        const int left = int(&row - rows.data());
        int right = rowWithInputs(rows, {mirrored(row.inputs.first), mirrored(row.inputs.second)});
        if (right < 0)
            right = rowWithInputs(rows, {mirrored(row.inputs.first), row.inputs.second});
        const Electrode* electrode = findElectrode(row.inputs.first);
        if (electrode && electrode->side() == Side::Left && right >= 0 &&
            rowWithInputs(rows, row.inputs) == left)
            pairs.emplace_back(left, right);
    }
    return pairs;
}

/// A pair of the double banana is a row itself (then the second is -1), or the difference of two.
std::optional<RowPair> rowsOfBananaPair(std::span<const Derivation> rows, const MontageRow& inputs) {
    if (const int own = rowWithInputs(rows, inputs); own >= 0)
        return RowPair{own, -1};
    for (const Derivation& row : rows) {
        const int second = rowWithInputs(rows, {inputs.second, row.inputs.second});
        if (row.inputs.first == inputs.first && second >= 0)
            return RowPair{int(&row - rows.data()), second};
    }
    return std::nullopt;
}

Spectra spectraFromSums(const SpectralChannels& source, const WelchSums& sums, std::span<const RowPair> pairs,
                        const Periodogram& periodogram) {
    const auto densityOf = [&](const Eigen::ArrayXd& power) {
        std::vector<float> density(power.size());
        for (int bin = 0; bin < power.size(); ++bin)
            density[bin] = float(std::max(0.0, power[bin]) * periodogram.densityScale(bin) / sums.windows);
        return density;
    };
    const auto indexOf = [&](const RowPair& pair) { return std::ranges::find(pairs, pair) - pairs.begin(); };
    const std::vector<Derivation>& rows = source.derivations;
    Spectra spectra;
    spectra.montage = source.montage;
    spectra.binWidthHz = periodogram.binWidthHz();
    spectra.windowCount = sums.windows;
    spectra.warnings = source.warnings;
    for (int row = 0; row < std::ssize(rows); ++row)
        spectra.channels.push_back(
            {rows[row].name, rows[row].inputs, rows[row].side, densityOf(sums.power.row(row))});

    for (const Derivation& pair : deriveMontage(source.recording, doubleBanana())) {
        const auto found = rowsOfBananaPair(rows, pair.inputs);
        if (!found)
            continue;
        Eigen::ArrayXd power = sums.power.row(found->first);
        if (found->second >= 0)
            power += (sums.power.row(found->second) - 2 * sums.crossReal.row(indexOf(*found))).transpose();
        spectra.bananaPairs.push_back({pair.name, pair.inputs, pair.side, densityOf(power)});
    }
    for (const RowPair& pair : homologousRows(rows)) {
        const Eigen::ArrayXd coherence =
            (sums.crossReal.row(indexOf(pair)).square() + sums.crossImaginary.row(indexOf(pair)).square()) /
            (sums.power.row(pair.first) * sums.power.row(pair.second)) * (sums.windows > 1 ? 1 : NAN);
        spectra.homologues.push_back(
            {rows[pair.first].name, rows[pair.second].name, {coherence.begin(), coherence.end()}});
    }
    return spectra;
}

} // namespace

const ChannelSpectrum* Spectra::channel(const QString& name) const {
    const auto found = std::ranges::find(channels, name, &ChannelSpectrum::name);
    return found == channels.end() ? nullptr : &*found;
}

Spectra measureSpectra(const Recording& recording, const TimeSpan& span, const SpectraOptions& options,
                       const Progress& progress) {
    if (!(options.windowSeconds >= 0.5 && options.windowSeconds <= 30))
        throw Error(Tr::tr("the window must be 0.5 to 30 s long"));
    SpectralChannels source(recording, span, options);
    std::vector<RowPair> pairs = homologousRows(source.derivations);
    for (const auto& chain : doubleBanana().chains) {
        for (const MontageRow& inputs : chain) {
            if (const auto rows = rowsOfBananaPair(source.derivations, inputs); rows && rows->second >= 0)
                pairs.push_back(*rows);
        }
    }

    const Screening wanted{0, 0, options.rejectArtefact};
    for (Screening screening = wanted;; screening = screening.relaxed()) {
        const ScreenedSignals pieces(source.recording, source.derivations, span, screening,
                                     highestSpectralRateHz, int(std::ceil(options.windowSeconds)) + 1);
        const int windowSamples = welchWindowSamples(pieces, options.windowSeconds);
        const WelchSums sums =
            sumPieces(pieces, int(source.derivations.size()), windowSamples, pairs, progress.part(0, 0.5));
        const double cleanSeconds = double(sums.cleanSamples) / pieces.rateHz();
        if (screening.rejectArtefact &&
            (sums.windows == 0 || cleanSeconds < screening.neededShare() * pieces.seconds()))
            continue;
        if (screening != wanted)
            source.warnings << artefactKeptWarning(sums.leftOutFor);
        if (sums.windows == 0)
            throw Error(Tr::tr("the signal holds values that are not numbers"));
        Spectra spectra = spectraFromSums(source, sums, pairs, Periodogram(windowSamples, pieces.rateHz()));
        spectra.seconds = pieces.seconds();
        spectra.leftOutSeconds = pieces.seconds() - cleanSeconds;
        spectra.leftOutFor = sums.leftOutFor;
        if (const auto rhythm = measurePosteriorRhythm(recording, span, progress.part(0.5, 1)))
            spectra.posteriorRhythm = {rhythm->hz, rhythm->leftHz, rhythm->rightHz};
        return spectra;
    }
}

} // namespace nasion
