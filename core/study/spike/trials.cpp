#include "core/study/spike/trials.h"

#include "core/analysis/spike/spike_analysis.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/read_signals.h"
#include "core/study/open_item.h"
#include "core/study/spike/stored_trials.h"
#include "core/study/spike/trial_labels.h"

namespace nasion {
namespace {

/// Of a long recording: the chunks that hold marks, and a few spread over the rest.
std::vector<ChunkPlace> chunksToLearnFrom(const Recording& recording, const RecordingMarks& marks) {
    constexpr std::size_t mostUnmarked = 5;
    constexpr std::size_t mostMarked = 120;
    std::vector<ChunkPlace> marked, unmarked;
    for (const ChunkPlace& place : planChunks(recording)) {
        const TimeSpan span{double(place.firstSecond), double(place.secondCount)};
        const auto isInside = [&](const PatternMark& mark) { return span.touches(mark.span); };
        (std::ranges::any_of(marks.marks, isInside) ? marked : unmarked).push_back(place);
    }
    std::vector<ChunkPlace> chosen;
    for (const auto& [places, most] : {std::pair(&unmarked, mostUnmarked), std::pair(&marked, mostMarked)}) {
        const std::size_t count = std::min(places->size(), most);
        for (std::size_t index = 0; index < count; ++index)
            chosen.push_back((*places)[index * places->size() / count]);
    }
    return chosen;
}

/// Other people's set-ups: the double banana alone, or fewer electrodes.
ScalpLayout variedLayout(const StandardSignals& standard, Random& random, double reducedShare) {
    ScalpLayout own = scalpLayout(standard);
    QStringList leftOut;
    if (random.chance(reducedShare)) {
        for (const int index : random.sample(tenTwentyCount, random.chance(0.3) ? 8 : 2))
            leftOut.append(tenTwentyElectrodes()[index]);
    }
    ScalpLayout varied = scalpLayout(standard, random.chance(0.35) || own.fromBipolar, leftOut);
    return varied.count() > 0 ? std::move(varied) : std::move(own);
}

/// The layout's electrodes against the recording's own reference; nothing for a bipolar recording.
SignalBlock recordedPotentials(const Chunk& chunk) {
    const ScalpLayout layout = scalpLayout(chunk.standard());
    if (layout.fromBipolar)
        return {};
    std::vector<Derivation> channels;
    for (const int electrode : layout.electrodes) {
        const Derivation& averaged = chunk.standard().referential[electrode];
        channels.push_back(deriveChannel(
            chunk.recording(), std::ranges::max(averaged.terms, {}, &Derivation::Term::weight).channel));
    }
    SignalBlock block = readDerivations(chunk.recording(), channels, chunk.segment(),
                                        chunk.span().widened(Chunk::marginSeconds), standardRateHz);
    filterToStandardBand(block);
    return block;
}

class TrialRunner {
public:
    TrialRunner(const Chunk& chunk, const RecordingMarks& marks, std::vector<Trial>& trials)
        : m_chunk(chunk), m_marks(marks), m_trials(trials),
          m_span(searchedSpan(chunk).intersection(chunk.span())) {}

    void runRecorded(Random& random) {
        const ScalpLayout own = scalpLayout(m_chunk.standard());
        runRecorded(Trial::Recorded, own);
        if (const ScalpLayout pairs = scalpLayout(m_chunk.standard(), true, {});
            !own.fromBipolar && pairs.count() > 0)
            runRecorded(Trial::RecordedAsBipolar, pairs);
        runRecorded(Trial::RecordedReduced, variedLayout(m_chunk.standard(), random, 1));
    }

    /// `share` is this chunk's part of what a recording gets.
    void runPlanted(Random& random, double share) {
        const SignalBlock recorded = recordedPotentials(m_chunk);
        const auto repeat = [&](double wantedSeconds, Trial::Kind kind, const auto& plant) {
            const double passes = std::min(4.0, share * wantedSeconds / m_span.durationSeconds);
            for (int left = int(passes + random.uniform()); left > 0; --left) {
                m_chunk.throwIfCancelled();
                const ScalpLayout layout = kind == Trial::Planted
                                               ? variedLayout(m_chunk.standard(), random, 0.25)
                                               : scalpLayout(m_chunk.standard());
                const SignalBlock potentials = scalpPotentials(m_chunk, layout);
                const bool asRecorded =
                    kind != Trial::Planted && kind != Trial::CheckAtFourOfAverage && !layout.fromBipolar;
                Planter planter(potentials, asRecorded ? recorded : potentials, layout, m_span);
                plant(planter, random);
                Trial& trial = m_trials.emplace_back(
                    Trial{kind, 0, findCandidates(planter.mixture(), layout, {}, m_span)});
                labelFromPlanting(trial, planter, layout);
            }
        };
        repeat(360, Trial::Planted, plantSingleDischarges);
        repeat(120, Trial::Planted, plantDischargeRuns);
        repeat(200, Trial::Planted, plantMimics);
        for (const Trial::Kind kind : {Trial::CheckAtFour, Trial::CheckAtFourOfAverage})
            repeat(75, kind, [](Planter& planter, Random& own) { plantCheckDischarges(planter, own, 4, 4); });
        repeat(75, Trial::CheckAboveFour,
               [](Planter& planter, Random& own) { plantCheckDischarges(planter, own, 4, 10); });
        repeat(50, Trial::CheckRun, plantCheckRun);
    }

private:
    void runRecorded(Trial::Kind kind, const ScalpLayout& layout) {
        const SignalBlock none;
        const SignalBlock& ecg = m_chunk.standard().ecg.empty() ? none : m_chunk.ecg();
        Trial& trial = m_trials.emplace_back(
            Trial{kind, 0, findCandidates(scalpPotentials(m_chunk, layout), layout, ecg, m_span)});
        labelFromMarks(trial, m_marks, m_span);
    }

    const Chunk& m_chunk;
    const RecordingMarks& m_marks;
    std::vector<Trial>& m_trials;
    TimeSpan m_span;
};

std::vector<Trial> runTrials(const DatasetItem& item, bool simulate, std::uint64_t seed,
                             const Progress& progress) {
    const Recording recording = openItem(item, progress.silent());
    const StandardSignals standard(recording);
    if (const QString obstacle = spikeObstacle(recording, standard); !obstacle.isEmpty())
        throw Error(obstacle);
    const RecordingMarks marks = readPatternMarks(item, recording);
    const std::vector<ChunkPlace> places = chunksToLearnFrom(recording, marks);
    double totalSeconds = 0;
    for (const ChunkPlace& place : places)
        totalSeconds += place.secondCount;
    // From the content, so that neither a file's name nor its place in a list changes what is planted.
    for (const QChar letter : recording.fingerprint)
        seed = Random(seed, letter.unicode()).next();

    std::vector<Trial> trials;
    for (std::size_t index = 0; index < places.size(); ++index) {
        progress.report(double(index) / double(places.size()));
        const Chunk chunk(recording, standard, places[index], progress.silent());
        TrialRunner runner(chunk, marks, trials);
        Random random(seed, index);
        runner.runRecorded(random);
        const auto inSeizure = [&](const TimeSpan& seizure) { return seizure.touches(chunk.span()); };
        if (simulate && chunk.secondCount() >= 5 && std::ranges::none_of(marks.seizures, inSeizure))
            runner.runPlanted(random, chunk.secondCount() / totalSeconds);
    }
    if (trials.empty())
        throw Error(Tr::tr("the recording has no whole second of signal"));
    return trials;
}

} // namespace

std::vector<ItemTrials> extractTrials(Study& study, bool simulate, const Progress& progress) {
    const std::uint64_t seed = study.seed;
    const auto extract = [&](const DatasetItem& item, const Progress& part) {
        return storedTrials(runTrials(item, simulate, seed, part));
    };
    const QString recipe = QString("spike-trials/1 simulate=%1 seed=%2").arg(simulate).arg(seed);
    std::vector<ItemTrials> items;
    for (ItemFeatures& stored : extractFeatures(study, recipe, extract, progress)) {
        items.push_back(restoredTrials(stored));
        stored = {};
    }
    return items;
}

} // namespace nasion
