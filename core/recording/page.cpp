#include "core/recording/page.h"

#include "core/recording/read_signals.h"
#include "core/signal/iir_filter.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace nasion {
namespace {

/// Keeps each read near 64 MB, however fast the sampling and however slow the paper.
constexpr double valuesPerRead = 16e6;

void appendExtremes(std::span<const float> samples, int perColumn, std::vector<float>& values) {
    for (std::size_t first = 0; first < samples.size(); first += perColumn) {
        const auto column = samples.subspan(first, std::min<std::size_t>(perColumn, samples.size() - first));
        const auto [least, greatest] = std::ranges::minmax_element(column);
        values.push_back(*std::min(least, greatest));
        values.push_back(*std::max(least, greatest));
    }
}

/// Rows that share a rate and a filter, and so are read together.
struct RowGroup {
    std::vector<Derivation> derivations;
    std::vector<PageRow*> rows;
};

/// The samples on each side in which the filters settle. Beyond a short segment they only repeat its mirror
/// image, so there they are rationed, lest a few samples at a very high rate take gigabytes.
int marginSamples(const Recording& recording, const Segment& segment, const Page& page, double rateHz) {
    const double pieceCount = double(page.rows.size() * recording.segmentsIn(page.span).size());
    const double most = std::max(segment.span.durationSeconds * rateHz, valuesPerRead / 8 / pieceCount);
    return int(std::ceil(std::min(page.filters.settlingSeconds() * rateHz, most)));
}

void readPieces(const Recording& recording, const RowGroup& group, const Segment& segment, const Page& page,
                const ClinicalFilters& filters, int columnCount, const Progress& progress) {
    const double rateHz = group.derivations.front().rateHz;
    const double samplesPerColumn = page.span.durationSeconds * rateHz / columnCount;
    const int perColumn = samplesPerColumn >= 3 ? int(samplesPerColumn) : 1;

    // Columns start at fixed samples of the segment, so that a trace does not shimmer as it scrolls.
    const auto sampleAt = [&](double seconds) { return (seconds - segment.span.onsetSeconds) * rateHz; };
    const qint64 first =
        std::max<qint64>(0, qint64(sampleAt(page.span.onsetSeconds))) / perColumn * perColumn;
    const qint64 end = std::min(std::llround(segment.span.durationSeconds * rateHz),
                                qint64(sampleAt(page.span.endSeconds())) + 2);
    const double onsetSeconds = segment.span.onsetSeconds + double(first) / rateHz;
    for (PageRow* row : group.rows)
        row->pieces.push_back({onsetSeconds, (perColumn > 1 ? perColumn / 2.0 : 1.0) / rateHz, {}});

    const FilterCascade cascade = designClinicalFilters(filters, rateHz);
    const int margin = cascade.empty() ? 0 : marginSamples(recording, segment, page, rateHz);
    const qint64 perRead =
        perColumn * std::max<qint64>(1, qint64(valuesPerRead / double(group.rows.size()) / perColumn));
    for (qint64 from = first; from < end; from += perRead) {
        progress.throwIfCancelled();
        const auto count = int(std::min(perRead, end - from));
        const TimeSpan wanted{segment.span.onsetSeconds + double(from - margin) / rateHz,
                              (count + 2 * margin) / rateHz};
        SignalBlock block = readDerivations(recording, group.derivations, segment, wanted, rateHz);
        filterZeroPhase(block, cascade);
        for (int index = 0; index < block.channelCount; ++index) {
            const auto samples = block.channel(index).subspan(margin, count);
            std::vector<float>& values = group.rows[index]->pieces.back().values;
            if (perColumn > 1)
                appendExtremes(samples, perColumn, values);
            else
                values.insert(values.end(), samples.begin(), samples.end());
        }
    }
}

void measureRow(PageRow& row) {
    double sum = 0;
    std::size_t count = 0;
    for (const TracePiece& piece : row.pieces) {
        if (piece.values.empty())
            continue;
        const auto [least, greatest] = std::ranges::minmax(piece.values);
        row.minimum = count == 0 ? least : std::min(row.minimum, least);
        row.maximum = count == 0 ? greatest : std::max(row.maximum, greatest);
        sum = std::accumulate(piece.values.begin(), piece.values.end(), sum);
        count += piece.values.size();
    }
    row.mean = count > 0 ? float(sum / double(count)) : 0;
}

} // namespace

std::optional<float> PageRow::valueAt(double seconds) const {
    for (const TracePiece& piece : pieces) {
        const double index = std::round((seconds - piece.onsetSeconds) / piece.stepSeconds);
        if (index >= 0 && index < double(piece.values.size()))
            return piece.values[std::size_t(index)];
    }
    return std::nullopt;
}

std::vector<Derivation> pageDerivations(const Recording& recording, const Montage& montage) {
    std::vector<Derivation> derivations = deriveMontage(recording, montage);
    const bool hasEcg = std::ranges::count(derivations, ChannelType::Ecg, &Derivation::type) > 0;
    if (auto ecg = deriveEcg(recording); ecg && !hasEcg) {
        ecg->chain = int(montage.chains.size());
        derivations.push_back(std::move(*ecg));
    }
    return derivations;
}

Page readPage(const Recording& recording, std::span<const Derivation> derivations, const TimeSpan& span,
              const ClinicalFilters& filters, int columnCount, const Progress& progress) {
    Page page{span, filters, std::vector<PageRow>(derivations.size()), {}};
    std::map<std::pair<double, bool>, RowGroup> groups;
    for (std::size_t index = 0; index < derivations.size(); ++index) {
        const Derivation& derivation = page.rows[index].derivation = derivations[index];
        if (derivation.missing())
            continue;
        const bool filtered = derivation.type == ChannelType::Eeg ||
                              (derivation.unit == microvoltUnit && derivation.type != ChannelType::Trigger);
        RowGroup& group = groups[{derivation.rateHz, filtered}];
        group.derivations.push_back(derivation);
        group.rows.push_back(&page.rows[index]);
    }
    for (const Segment& segment : recording.segmentsIn(span)) {
        page.recorded.push_back(segment.span.intersection(span));
        for (const auto& [kind, group] : groups)
            readPieces(recording, group, segment, page, kind.second ? filters : ClinicalFilters{0, 0, 0},
                       std::max(1, columnCount), progress);
    }
    std::ranges::for_each(page.rows, measureRow);
    return page;
}

} // namespace nasion
