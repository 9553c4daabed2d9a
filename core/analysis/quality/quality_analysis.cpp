#include "core/analysis/quality/quality_analysis.h"

#include "core/analysis/quality/left_out.h"
#include "core/analysis/quality/quality_tracks.h"
#include "core/analysis/trends/trend_rows.h"
#include "core/base/json.h"
#include "core/base/time_text.h"
#include "core/base/tr.h"

namespace nasion {
namespace quality {
namespace {

/// For each second, the faults that all channels have.
const QString wholeHeadTrack = QStringLiteral("whole_head");
/// For each chunk's minute: each fault's seconds in any channel, and then in each channel.
const QString countsTrack = QStringLiteral("fault_counts");
constexpr int countedSeconds = 60;

int countColumn(int faultIndex, int row) {
    return (row + 1) * int(allFaults().size()) + faultIndex;
}
constexpr int anyRow = -1;

/// Chunks on both sides of a gap may share a minute, which then counts the larger of the two.
Track countFaults(const Chunk& chunk) {
    const QualityMap& map = chunk.quality();
    const int rowCount = int(map.channels().size());
    return trackOfChunk(chunk, countsTrack, countedSeconds, countColumn(0, rowCount),
                        [&](int first, int end, std::span<float> counts) {
                            std::ranges::fill(counts, 0.0F);
                            for (int second = first; second < end; ++second) {
                                for (int row = anyRow; row < rowCount; ++row) {
                                    const Faults found =
                                        row == anyRow ? map.anywhere(second) : map.at(row, second);
                                    for (int index = 0; found && index < std::ssize(allFaults()); ++index)
                                        counts[countColumn(index, row)] +=
                                            float(found.testFlag(allFaults()[index]));
                                }
                            }
                        });
}

struct FaultyStretch {
    Fault fault;
    TimeSpan span;
};

std::vector<FaultyStretch> wholeHeadStretches(const Track& wholeHead) {
    std::vector<FaultyStretch> stretches;
    for (int second = 0; second < wholeHead.rowCount(); ++second) {
        const Faults found = faultsOfValue(wholeHead.values[second]);
        if (!found)
            continue;
        const Fault fault = allFaults()[leadingFaultIndex(found)];
        if (stretches.empty() || stretches.back().fault != fault ||
            stretches.back().span.endSeconds() < second)
            stretches.push_back({fault, {double(second), 0}});
        ++stretches.back().span.durationSeconds;
    }
    return stretches;
}

/// One sentence for each cause.
QStringList stretchNotes(std::span<const FaultyStretch> stretches) {
    constexpr int mostPlaces = 3;
    QStringList notes;
    for (const Fault fault : allFaults()) {
        QStringList places;
        double seconds = 0;
        for (const FaultyStretch& stretch : stretches) {
            if (stretch.fault != fault)
                continue;
            seconds += stretch.span.durationSeconds;
            if (places.size() <= mostPlaces)
                places.append(places.size() < mostPlaces ? formatElapsed(stretch.span.onsetSeconds) : "…");
        }
        if (places.isEmpty())
            continue;
        const QString note = faults::noSignal.testFlag(fault)
                                 ? Tr::tr("Not judged: %1, for %2 from %3.")
                                 : Tr::tr("Not judged as background: %1, for %2 from %3.");
        notes.append(note.arg(faultName(fault), formatDuration(seconds), places.join(", ")));
        if (fault == Fault::ImpossibleAmplitude)
            notes.append(Tr::tr("The unit may be wrong. Set it in the recording's details."));
    }
    return notes;
}

void summariseChannels(const Recording& recording, std::span<const int> channels, const Track& counts,
                       double judgedSeconds, AnalysisResult& result) {
    const auto secondsOf = [&](int faultIndex, int row) {
        double seconds = 0;
        for (int minute = 0; minute < counts.rowCount(); ++minute)
            seconds += std::fmax(0.0F, counts.row(minute)[countColumn(faultIndex, row)]);
        return seconds;
    };
    QJsonObject faultSeconds, lasting;
    for (int index = 0; index < std::ssize(allFaults()); ++index) {
        const Fault fault = allFaults()[index];
        faultSeconds[faultId(fault)] = secondsOf(index, anyRow);
        QStringList labels;
        for (int row = 0; row < std::ssize(channels); ++row) {
            if (secondsOf(index, row) > judgedSeconds / 2)
                labels.append(recording.channels[channels[row]].label);
        }
        if (labels.isEmpty())
            continue;
        lasting[faultId(fault)] = toJsonArray(labels);
        // Ordinary muscle and the eyes are part of any waking EEG.
        const bool everywhere = labels.size() == std::ssize(channels);
        if (!((faults::eyes | Fault::Muscle).testFlag(fault) ||
              (everywhere && faults::foreign.testFlag(fault))))
            result.notes.append(
                Tr::tr("For most of the recording: %1 in %2.")
                    .arg(faultName(fault), everywhere ? Tr::tr("all channels") : labels.join(", ")));
    }
    result.summary["fault_s"] = faultSeconds;
    result.summary["lasting_faults"] = lasting;
    if (const double seconds = faultSeconds[faultId(Fault::Ecg)].toDouble();
        seconds >= std::min(60.0, judgedSeconds / 4) && !lasting.contains(faultId(Fault::Ecg)))
        result.notes.append(Tr::tr("ECG artefact shows in the EEG for %1.").arg(formatDuration(seconds)));
}

void summariseQuality(const Recording& recording, std::span<const int> channels, AnalysisResult& result) {
    double usableSeconds = 0;
    double judgedSeconds = 0;
    for (const float share : result.track(usableTrack)->values) {
        usableSeconds += std::fmax(0.0F, share);
        judgedSeconds += !std::isnan(share);
    }
    const double share = usableSeconds / judgedSeconds;
    result.headline = Tr::tr("%1 % of the signal is usable").arg(std::floor(100 * share + 1e-3));
    result.summary["usable_share"] = std::round(share * 1e4) / 1e4;

    const std::vector<FaultyStretch> stretches = wholeHeadStretches(*result.track(wholeHeadTrack));
    QJsonArray listed;
    for (const FaultyStretch& stretch : stretches)
        listed.append(QJsonObject{{"fault", faultId(stretch.fault)},
                                  {"onset_s", stretch.span.onsetSeconds},
                                  {"duration_s", stretch.span.durationSeconds}});
    result.summary["stretches"] = listed;
    result.notes = stretchNotes(stretches);
    summariseChannels(recording, channels, *result.track(countsTrack), judgedSeconds, result);
}

class QualityAnalysis : public Analysis {
public:
    AnalysisInfo info() const override {
        AnalysisInfo info{analysisId, Tr::tr("Signal quality"), "1"};
        info.card.title = info.title;
        info.card.summary = Tr::tr("Fixed rules judge each channel in each second, and the other analyses "
                                   "leave out what they find. Nothing is trained.");
        info.card.limits = {
            Tr::tr("Brain waves above 500 µV, as in some seizures, are taken for movement. That "
                   "keeps them out of the background, and never hides a seizure.")};
        return info;
    }

    QString obstacle(const Recording& recording, const StandardSignals& standard) const override {
        return standard.channels.empty() ? whyTooFewPairs(recording, standard, 1) : QString();
    }

    ChunkOutput run(const Chunk& chunk) const override {
        const QualityMap& map = chunk.quality();
        const int rowCount = int(map.channels().size());
        const auto usableShare = [&](int second) {
            int usable = 0;
            for (int row = 0; row < rowCount; ++row)
                usable += !(map.at(row, second) & faults::gross);
            return float(usable) / float(rowCount);
        };
        return {{},
                {scoreOfChunk(chunk, usableTrack, usableShare),
                 faultTrack(chunk, leftOutTrack,
                            [&](int second) { return map.anywhere(second) & faults::leftOut; }),
                 packLeadingFaults(map, chunk.firstSecond(), chunk.secondCount()),
                 faultTrack(chunk, wholeHeadTrack,
                            [&](int second) { return map.everywhere(second) & faults::foreign; }),
                 countFaults(chunk)}};
    }

    void conclude(const Recording& recording, AnalysisResult& result, const Progress&) const override {
        const std::vector<int> channels = StandardSignals(recording).channels;
        noteChannels(channels, result);
        if (result.state == AnalysisState::Complete)
            summariseQuality(recording, channels, result);
        std::erase_if(result.tracks, [](const Track& track) {
            return track.name == wholeHeadTrack || track.name == countsTrack;
        });
    }
};

} // namespace
} // namespace quality

std::shared_ptr<const Analysis> makeQualityAnalysis() {
    return std::make_shared<quality::QualityAnalysis>();
}

} // namespace nasion
