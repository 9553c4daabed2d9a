#include "core/study/abnormal/abnormal_cohort.h"

#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/tr.h"
#include "core/recording/memory_recording.h"
#include "core/recording/read_signals.h"
#include "core/review/reviewed_recording.h"
#include "core/study/item_features.h"

#include <QSet>

namespace nasion {
namespace {

/// Every fold fits its own maps back to the signal, so the epochs stay in memory: about 1.2 GB for these.
constexpr int cohortEpochBudget = 12000;
constexpr int mostEpochsOfRecording = 30;
constexpr double slowedSpeed = 2.0 / 3;

/// What to take from each recording.
struct CohortSampling {
    EpochInput input;
    /// Of a published input.
    TimeSpan stretch = {};
    int epochLimit = mostEpochsOfRecording;
};

/// "1-30" as its two numbers, which lie at least `least` apart.
std::pair<double, double> rangeOption(const Study& study, const QString& name, double minimum, double maximum,
                                      double least) {
    const QStringList parts = study.option(name).replace(',', '.').split('-');
    bool hasFrom = false;
    bool hasTo = false;
    const double from = parts.value(0).toDouble(&hasFrom);
    const double to = parts.value(1).toDouble(&hasTo);
    if (parts.size() != 2 || !hasFrom || !hasTo || !(from >= minimum && to <= maximum && to - from >= least))
        throw Error(Tr::tr("the option %1 must be FROM-TO, from %2 to %3 and at least %4 apart, not \"%5\"")
                        .arg(name)
                        .arg(minimum)
                        .arg(maximum)
                        .arg(least)
                        .arg(study.option(name)));
    return {from, to};
}

CohortSampling cohortSamplingOf(const Study& study) {
    const auto [lowHz, highHz] = rangeOption(study, "band", 0.1, standardHighHz, 1);
    CohortSampling sampling{{study.option("stretch") != "all", lowHz, highHz}};
    if (sampling.input.published) {
        const auto [from, to] = rangeOption(study, "stretch", 0, 86400, shortestEpochSeconds);
        sampling.stretch = TimeSpan::between(from, to);
        if (sampling.stretch.durationSeconds > 600)
            throw Error(Tr::tr("the option stretch must be at most 600 s long"));
    }
    return sampling;
}

const Segment& longestSegmentOf(const Recording& recording) {
    return *std::ranges::max_element(recording.segments, {},
                                     [](const Segment& segment) { return segment.span.durationSeconds; });
}

/// The wanted stretch, or else as much from the middle of the longest segment.
std::pair<Segment, TimeSpan> placeStretch(const Recording& recording, const TimeSpan& wanted) {
    for (const Segment& segment : recording.segments) {
        if (segment.span.intersection(wanted).durationSeconds > wanted.durationSeconds - 1e-3)
            return {segment, wanted};
    }
    const Segment& longest = longestSegmentOf(recording);
    const double seconds = std::min(wanted.durationSeconds, longest.span.durationSeconds);
    return {longest, {longest.span.centreSeconds() - seconds / 2, seconds}};
}

/// At most the sampling's limit, spread evenly over the recording.
std::vector<PreparedEpoch> spreadEpochs(const Recording& recording, const CohortSampling& sampling,
                                        const Progress& progress) {
    const StandardSignals standard(recording);
    const std::vector<ChunkPlace> chunks = planChunks(recording);
    const auto wholeEpochs = [](const ChunkPlace& chunk) {
        std::vector<EpochPlace> places = epochPlaces(chunk);
        std::erase_if(places,
                      [](const EpochPlace& place) { return place.secondCount < shortestEpochSeconds; });
        return places;
    };
    qint64 total = 0;
    for (const ChunkPlace& chunk : chunks)
        total += std::ssize(wholeEpochs(chunk));

    std::vector<PreparedEpoch> epochs;
    qint64 passed = 0;
    const auto due = [&] { return (passed * sampling.epochLimit + total / 2) / total; };
    for (const ChunkPlace& chunk : chunks) {
        std::vector<TimeSpan> windows;
        for (const EpochPlace& place : wholeEpochs(chunk)) {
            const qint64 before = due();
            ++passed;
            if (due() > before)
                windows.push_back(place.window);
        }
        if (windows.empty())
            continue;
        const int first = int(windows.front().onsetSeconds);
        const Chunk part(recording, standard,
                         {chunk.segment, first, int(windows.back().endSeconds()) - first}, progress);
        std::ranges::move(prepareEpochs(part, sampling.input, windows), std::back_inserter(epochs));
    }
    return epochs;
}

/// Its first minutes: read at a higher rate than is then declared.
Recording slowedCopyOf(const Recording& recording) {
    constexpr double rateHz = 256;
    std::vector<Derivation> present;
    QStringList labels;
    const StandardSignals standard(recording);
    for (int row = 0; row < tenTwentyCount; ++row) {
        if (!standard.referential[row].missing()) {
            present.push_back(standard.referential[row]);
            labels.append(tenTwentyElectrodes()[row]);
        }
    }
    const Segment& segment = longestSegmentOf(recording);
    const TimeSpan span{segment.span.onsetSeconds, std::min(segment.span.durationSeconds, 300.0)};
    SignalBlock block = readDerivations(recording, present, segment, span, rateHz / slowedSpeed);
    block.rateHz = rateHz;
    block.onsetSeconds = 0;
    return recordingFromSamples(labels, std::move(block));
}

/// Two matrices for each usable epoch; gives their number.
int storeEpochs(std::vector<PreparedEpoch> epochs, ItemFeatures& features) {
    std::erase_if(epochs, [](const PreparedEpoch& epoch) { return !epoch.usable(); });
    for (PreparedEpoch& epoch : epochs) {
        features.matrices.push_back(std::move(epoch.microvolts));
        features.matrices.emplace_back(
            Eigen::Map<const Matrix>(epoch.rhythms.data(), 1, std::ssize(epoch.rhythms)));
    }
    return int(epochs.size());
}

ItemFeatures extractEpochs(const QString& path, const CohortSampling& sampling, bool slowed,
                           const Progress& progress) {
    const Recording recording = openReviewed(path, progress.silent()).recording;
    const StandardSignals standard(recording);
    if (const QString why = whyNoEpochs(recording, standard); !why.isEmpty())
        throw Error(why);
    if (recording.segments.empty() || longestSegmentOf(recording).span.durationSeconds < shortestEpochSeconds)
        throw Error(Tr::tr("the model needs %1 s of unbroken signal").arg(shortestEpochSeconds));

    ItemFeatures features;
    int count = 0;
    if (sampling.input.published) {
        const auto [segment, span] = placeStretch(recording, sampling.stretch);
        count = storeEpochs(
            preparePublishedEpochs(recording, standard, segment, sampling.input, std::array{span}), features);
        features.info = {{"onset_s", span.onsetSeconds}, {"moved", span != sampling.stretch}};
    } else {
        count = storeEpochs(spreadEpochs(recording, sampling, progress), features);
        if (slowed)
            storeEpochs(spreadEpochs(slowedCopyOf(recording), sampling, progress), features);
    }
    if (count == 0)
        throw Error(Tr::tr("artefact or a flat signal spoils every epoch"));
    features.info["epochs"] = count;
    return features;
}

void labelUnlabelledAsNormal(Dataset& dataset) {
    const QStringList classes = dataset.classNames();
    const QString normal = classes.size() > 1 ? classes.first() : "normal";
    for (DatasetItem& item : dataset.items) {
        if (item.label.isEmpty())
            item.label = normal;
    }
}

/// A data set's own evaluation recordings all stay.
void keepAtMostPerClass(Study& study, int limit) {
    std::vector<DatasetItem>& items = study.dataset.items;
    QMap<QString, int> kept;
    QSet<QString> dropped;
    const int count = int(items.size());
    for (const int index : Random(study.seed).sample(count, count)) {
        if (items[index].split != DatasetSplit::eval && ++kept[items[index].label] > limit)
            dropped.insert(items[index].path);
    }
    std::erase_if(items, [&](const DatasetItem& item) { return dropped.contains(item.path); });
}

QStringList datasetsOfNormalsOnly(const Dataset& dataset, const QString& normal) {
    QMap<QString, QSet<QString>> labels;
    for (const DatasetItem& item : dataset.items)
        labels[item.dataset].insert(item.label);
    // Where each class is a data set of its own, none is merely further normals.
    if (std::ranges::none_of(
            labels, [&](const QSet<QString>& own) { return own.size() > 1 && own.contains(normal); }))
        return {};
    return labels.keys({normal});
}

CohortRecording cohortRecordingOf(ItemFeatures& features, bool furtherNormal) {
    CohortRecording recording{{}, furtherNormal};
    const int ownCount = features.info["epochs"].toInt();
    for (int index = 0; 2 * index + 1 < std::ssize(features.matrices); ++index) {
        const auto rhythms = rowSpan(features.matrices[2 * index + 1], 0);
        (index < ownCount ? recording.epochs : recording.slowedEpochs)
            .push_back({std::move(features.matrices[2 * index]), {rhythms.begin(), rhythms.end()}});
    }
    return recording;
}

/// Maps have the ears only if every recording does.
void dropEarsUnlessAllHaveThem(AbnormalCohort& cohort, Study& study) {
    const auto hasEars = [](const CohortRecording& recording) {
        return recording.epochs.front().microvolts.rows() > tenTwentyCount;
    };
    if (std::ranges::all_of(cohort.recordings, hasEars))
        return;
    study.addNote(Tr::tr("Not every recording has A1 and A2, so the maps have 19 electrodes, not 21."));
    for (CohortRecording& recording : cohort.recordings)
        recording.epochs.front().microvolts.conservativeResize(tenTwentyCount, Eigen::NoChange);
}

} // namespace

std::shared_ptr<const AbnormalCohort> loadAbnormalCohort(Study& study, const Progress& progress) {
    CohortSampling sampling = cohortSamplingOf(study);
    if (study.option("unlabelled") == "normal")
        labelUnlabelledAsNormal(study.dataset);
    const QStringList classes = keepLabelledItems(study);
    if (const int limit = study.integerOption("per_class", 0, INT_MAX); limit > 0)
        keepAtMostPerClass(study, limit);
    sampling.epochLimit =
        std::clamp(cohortEpochBudget / int(study.dataset.items.size()), 3, mostEpochsOfRecording);
    const QStringList normalsOnly = datasetsOfNormalsOnly(study.dataset, classes.first());
    const QStringList slowed =
        study.flagOption("slowed_copies") && classes.size() == 2 ? normalsOnly : QStringList();

    const QString recipe =
        QString("abnormal-epochs/1 stretch=%1 band=%2 limit=%3 slowed=%4")
            .arg(study.option("stretch"), study.option("band"),
                 QString::number(sampling.input.published ? 1 : sampling.epochLimit), slowed.join('|'));
    const auto extract = [&](const DatasetItem& item, const Progress& part) {
        return extractEpochs(item.path, sampling, slowed.contains(item.dataset), part);
    };
    auto cohort = std::make_shared<AbnormalCohort>();
    cohort->input = sampling.input;
    cohort->cases = {classes, {}, Tr::tr("recordings")};
    int moved = 0;
    for (ItemFeatures& features : extractFeatures(study, recipe, extract, progress)) {
        const DatasetItem& item = study.dataset.items[features.item];
        cohort->cases.list.push_back(
            {features.item, int(classes.indexOf(item.label)), features.info["onset_s"].toDouble()});
        cohort->recordings.push_back(cohortRecordingOf(features, normalsOnly.contains(item.dataset)));
        moved += features.info["moved"].toBool();
    }
    requireTwoClasses(cohort->cases);
    cohort->people = cohort->cases.people(study.dataset);
    if (sampling.input.published)
        dropEarsUnlessAllHaveThem(*cohort, study);
    if (moved > 0)
        study.addNote(
            Tr::tr("In %1 of %2 recordings, %3 to %4 s is not unbroken signal, so the middle was used.")
                .arg(moved)
                .arg(cohort->cases.count())
                .arg(sampling.stretch.onsetSeconds)
                .arg(sampling.stretch.endSeconds()));
    return cohort;
}

} // namespace nasion
