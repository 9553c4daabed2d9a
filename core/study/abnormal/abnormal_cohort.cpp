#include "core/study/abnormal/abnormal_cohort.h"

#include "core/analysis/abnormal/epoch_context.h"
#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/tr.h"
#include "core/recording/segments.h"
#include "core/study/abnormal/recording_copies.h"
#include "core/study/item_features.h"
#include "core/study/open_item.h"

#include <QJsonArray>
#include <QSet>

namespace nasion {
namespace {

/// Every fold fits its own maps back to the signal, so the epochs stay in memory: about 1.2 GB for these.
constexpr int cohortEpochBudget = 12000;
constexpr int mostEpochsOfRecording = 30;
/// An epoch's signal, its rhythm features and its field features.
constexpr int matricesOfEpoch = 3;

/// What to take from each recording.
struct CohortSampling {
    EpochInput input;
    /// Of a published input.
    TimeSpan stretch = {};
    int epochLimit = mostEpochsOfRecording;
    int variedCopies = 0;
    std::uint64_t seed = 1;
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
    sampling.input.banana = !sampling.input.published && study.option("input") == "banana";
    sampling.variedCopies = sampling.input.banana ? study.integerOption("varied_copies", 0, 20) : 0;
    sampling.seed = study.seed;
    if (sampling.input.published) {
        const auto [from, to] = rangeOption(study, "stretch", 0, 86400, shortestEpochSeconds);
        sampling.stretch = TimeSpan::between(from, to);
        if (sampling.stretch.durationSeconds > 600)
            throw Error(Tr::tr("the option stretch must be at most 600 s long"));
    }
    return sampling;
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

/// At most the sampling's limit, spread evenly over the epochs that are not `sleeping`.
std::vector<PreparedEpoch> spreadEpochs(const Recording& recording, const CohortSampling& sampling,
                                        const Progress& progress, const std::vector<bool>& sleeping = {}) {
    const StandardSignals standard(recording);
    const std::vector<ChunkPlace> chunks = planChunks(recording);
    const auto wholeEpochs = [&](const ChunkPlace& chunk) {
        std::vector<EpochPlace> places = epochPlaces(chunk);
        std::erase_if(places, [&](const EpochPlace& place) {
            return place.secondCount < shortestEpochSeconds || (!sleeping.empty() && sleeping[place.row()]);
        });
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

/// Gives the number of usable epochs, which are all that it stores.
int storeEpochs(std::vector<PreparedEpoch> epochs, ItemFeatures& features) {
    std::erase_if(epochs, [](const PreparedEpoch& epoch) { return !epoch.usable(); });
    for (PreparedEpoch& epoch : epochs) {
        features.matrices.push_back(std::move(epoch.microvolts));
        for (const std::vector<float>* values : {&epoch.rhythms, &epoch.fields})
            features.matrices.emplace_back(Eigen::Map<const Matrix>(values->data(), 1, std::ssize(*values)));
    }
    return int(epochs.size());
}

/// After the recording's own epochs: those of its slowed copy, then of each varied copy.
void storeCopies(const Recording& recording, const CohortSampling& sampling, bool slowed,
                 ItemFeatures& features, const Progress& progress) {
    if (recording.segments.empty() || longestSegmentOf(recording).span.durationSeconds < shortestEpochSeconds)
        return;
    const Recording slowedCopy = slowed ? slowedCopyOf(recording, sampling.input.banana) : Recording();
    if (slowed)
        features.info["slowed_epochs"] = storeEpochs(spreadEpochs(slowedCopy, sampling, progress), features);
    // From the recording itself, so that its copies do not depend on its place in a data set.
    std::uint64_t stream = 0;
    for (const QChar letter : recording.fingerprint)
        stream = 31 * stream + letter.unicode();
    Random random(sampling.seed, stream);
    const double seconds = epochSeconds * std::clamp(sampling.epochLimit / 6, 1, 4);
    QJsonArray copies;
    for (int copy = 0; copy < sampling.variedCopies * (slowed ? 2 : 1); ++copy) {
        const bool ofSlowed = copy >= sampling.variedCopies;
        const Recording varied = variedCopyOf(ofSlowed ? slowedCopy : recording, seconds, random);
        if (const int count = storeEpochs(spreadEpochs(varied, sampling, progress), features); count > 0)
            copies.append(QJsonObject{{"epochs", count}, {"slowed", ofSlowed}});
    }
    features.info["varied"] = copies;
}

/// Cut to its longest run of waking epochs.
Recording withoutSleep(const Recording& recording, const std::vector<bool>& sleeping) {
    TimeSpan longest;
    for (int row = 0, first = 0; row < std::ssize(sleeping); ++row) {
        first = sleeping[row] ? row + 1 : first;
        const TimeSpan awake = TimeSpan::between(first * epochSeconds, (row + 1) * epochSeconds);
        if (!awake.empty() && !recording.segmentsIn(awake).empty() &&
            awake.durationSeconds > longest.durationSeconds)
            longest = awake;
    }
    return withSegmentsWithin(recording, longest);
}

ItemFeatures extractEpochs(const DatasetItem& item, const CohortSampling& sampling, bool slowed,
                           const Progress& progress) {
    const Recording recording = openItem(item, progress.silent());
    const StandardSignals standard(recording);
    if (const QString why = whyNoEpochs(recording, standard, sampling.input); !why.isEmpty())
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
        // The analysis does not score sleep, so the model does not learn it.
        const std::vector<bool> sleeping = findSleepingEpochs(recording, progress.silent());
        const std::vector<int> rows = epochRowsOf(recording);
        if (!rows.empty() && std::ranges::all_of(rows, [&](int row) { return sleeping[row]; }))
            throw Error(Tr::tr("the patient is asleep throughout"));
        count = storeEpochs(spreadEpochs(recording, sampling, progress, sleeping), features);
        storeCopies(withoutSleep(recording, sleeping), sampling, slowed, features, progress);
    }
    if (count == 0)
        throw Error(Tr::tr("artefact or a flat signal spoils every epoch"));
    features.info["epochs"] = count;
    return features;
}

/// With `onlyWholeSets`, a data set that labels some of its recordings keeps the others unlabelled.
void labelUnlabelledAsNormal(Dataset& dataset, bool onlyWholeSets) {
    const QStringList classes = dataset.classNames();
    const QString normal = classes.size() > 1 ? classes.first() : "normal";
    QSet<QString> labelled;
    for (const DatasetItem& item : dataset.items) {
        if (onlyWholeSets && !item.label.isEmpty())
            labelled.insert(item.dataset);
    }
    for (DatasetItem& item : dataset.items) {
        if (item.label.isEmpty() && !labelled.contains(item.dataset))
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
    auto next = features.matrices.begin();
    const auto take = [&](const QJsonValue& count) {
        std::vector<PreparedEpoch> epochs;
        for (; std::ssize(epochs) < count.toInt() && features.matrices.end() - next >= matricesOfEpoch;
             next += matricesOfEpoch) {
            const auto rhythms = rowSpan(next[1], 0);
            const auto fields = rowSpan(next[2], 0);
            epochs.push_back(
                {std::move(next[0]), {rhythms.begin(), rhythms.end()}, 0, {fields.begin(), fields.end()}});
        }
        return epochs;
    };
    const QJsonObject& info = features.info;
    CohortRecording recording{take(info["epochs"]), furtherNormal, take(info["slowed_epochs"])};
    for (const auto& copy : info["varied"].toArray())
        recording.variedCopies.push_back(
            {take(copy.toObject().value("epochs")), copy.toObject().value("slowed").toBool()});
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
    const double abnormalPrior = study.numberOption("abnormal_prior", 0.01, 0.99);
    if (study.option("unlabelled") != "skip")
        labelUnlabelledAsNormal(study.dataset, study.option("unlabelled") == "normal-sets");
    const QStringList classes = keepLabelledItems(study);
    if (const int limit = study.integerOption("per_class", 0, INT_MAX); limit > 0)
        keepAtMostPerClass(study, limit);
    sampling.epochLimit =
        std::clamp(cohortEpochBudget / int(study.dataset.items.size()), 3, mostEpochsOfRecording);
    const QStringList normalsOnly = datasetsOfNormalsOnly(study.dataset, classes.first());
    const QStringList slowed =
        study.flagOption("slowed_copies") && classes.size() == 2 ? normalsOnly : QStringList();

    const QString recipe =
        QString("abnormal-epochs/2 stretch=%1 band=%2 limit=%3 slowed=%4 input=%5 varied=%6 seed=%7")
            .arg(study.option("stretch"), study.option("band"),
                 QString::number(sampling.input.published ? 1 : sampling.epochLimit), slowed.join('|'),
                 study.option("input"), QString::number(sampling.variedCopies),
                 QString::number(sampling.variedCopies > 0 ? study.seed : 0));
    const auto extract = [&](const DatasetItem& item, const Progress& part) {
        return extractEpochs(item, sampling, slowed.contains(item.dataset), part);
    };
    auto cohort = std::make_shared<AbnormalCohort>();
    cohort->input = sampling.input;
    cohort->abnormalPrior = abnormalPrior;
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
