#include "core/study/seizure/training_rows.h"

#include "core/analysis/seizure/seizure_features.h"
#include "core/analysis/seizure/seizure_model.h"
#include "core/base/error.h"
#include "core/study/feature_cache.h"
#include "core/study/seizure/clips.h"
#include "core/study/seizure/look_alikes.h"
#include "core/study/seizure/seizure_marks.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace nasion::seizure {
namespace {

/// At 0 every ictal second weighs the same, at 1 every seizure does.
constexpr double seizureEvenness = 0.7;
constexpr int lookAlikeSeconds = 24;
constexpr int companionSeconds = 14;

/// The longest run of the clip's seconds that holds no seizure, as its first second and its length.
std::pair<int, int> longestFreeRun(const Clip& clip) {
    std::pair longest(0, 0);
    for (int second = 0, length = 0; second < clip.secondCount(); ++second) {
        length = clip.origins[second].seizureSeconds > 0 ? 0 : length + 1;
        if (length > longest.second)
            longest = {second + 1 - length, length};
    }
    return longest;
}

std::optional<Clip> freeSlice(const Clip& clip, int mostSeconds, Random& random) {
    const auto [first, length] = longestFreeRun(clip);
    const int count = std::min(length, mostSeconds);
    if (count < 6)
        return {};
    return clip.slice(first + random.below(length - count + 1), count);
}

class RowCollector {
public:
    RowCollector(const Study& study, int item, const Augmentation& augmentation, Progress progress)
        : m_study(study), m_item(item), m_augmentation(augmentation), m_progress(std::move(progress)),
          m_random(study.seed, item) {}

    ItemFeatures collect() {
        const DatasetItem& item = m_study.dataset.items[m_item];
        const Recording recording = openForSeizures(item, m_progress);
        const std::vector<TimeSpan> seizures = markedSeizures(item, recording);
        for (const TimeSpan& span : trainingStretches(item, recording, seizures, m_random)) {
            m_progress.report(span.onsetSeconds / recording.durationSeconds());
            const Clip clip = readClip(recording, m_item, seizures, span);
            addRows(recording, int(span.onsetSeconds), clip.origins, RowKind::Recorded);
            for (int copy = 0; copy < m_augmentation.copies; ++copy)
                addCopy(clip);
            const double lookAlikes = m_augmentation.lookAlikes * longestFreeRun(clip).second / 60.0;
            for (auto left = int(lookAlikes + m_random.uniform()); left > 0; --left)
                addLookAlikeOn(clip);
        }
        return {{asRows(m_features, detectorFeatureNames().size()), asRows(m_origins, OriginColumnCount),
                 secondRows(recording, seizures)}};
    }

private:
    Matrix secondRows(const Recording& recording, std::span<const TimeSpan> seizures) const {
        std::vector<float> values;
        for (const ChunkPlace& place : planChunks(recording)) {
            for (int second = place.firstSecond; second < place.firstSecond + place.secondCount; ++second) {
                values.insert(values.end(), {float(second), seizureAt(seizures, second) ? 1.0F : 0.0F});
                if (const auto shown = m_shown.find(second); shown != m_shown.end())
                    values.insert(values.end(), shown->second.begin(), shown->second.end());
                else
                    values.insert(values.end(), m_shownColumns.size(), NAN);
            }
        }
        return asRows(values, 2 + std::ssize(m_shownColumns));
    }

    static Matrix asRows(const std::vector<float>& values, qsizetype columns) {
        return Eigen::Map<const Matrix>(values.data(), std::ssize(values) / columns, columns);
    }

    /// Neighbouring seconds are much alike, so one in `stride` is kept; but every one of a short seizure,
    /// which would otherwise count for little beside the long ones.
    void addRows(const Recording& recording, int firstSecond, const std::vector<Origin>& origins,
                 RowKind kind) {
        const int stride = kind == RowKind::Recorded ? 2 : kind == RowKind::Copy ? 6 : 4;
        const StandardSignals standard(recording);
        const ChunkPlace place{recording.segmentsIn({firstSecond + 0.5, 0}).front(), firstSecond,
                               int(origins.size())};
        const Matrix features =
            detectorFeatures(measureChunk({recording, standard, place, m_progress.silent()}));
        double due = m_random.uniform();
        for (int row = 0; row < features.rows(); ++row) {
            const Origin& origin = origins[row];
            if (kind == RowKind::Recorded)
                m_shown[origin.second] = features.row(row)(m_shownColumns);
            const double importance =
                origin.seizureSeconds > 0
                    ? std::pow(60 / std::max(10.0, origin.seizureSeconds), seizureEvenness)
                    : 1;
            const double rate = std::min(1.0, importance / stride);
            due += rate;
            if (due < 1)
                continue;
            due -= 1;
            if (std::isnan(features(row, 0)))
                continue;
            std::ranges::copy(rowSpan(features, row), std::back_inserter(m_features));
            m_origins.insert(m_origins.end(), {float(origin.item), float(origin.second),
                                               float(importance / stride / rate), float(kind)});
        }
    }

    /// Seizure-free seconds from any recording of the same person.
    std::optional<Clip> companion() {
        if (!m_companions) {
            m_companions.emplace();
            const std::vector<DatasetItem>& items = m_study.dataset.items;
            for (const int other : m_random.sample(int(items.size()), int(items.size()))) {
                if (items[other].subject == items[m_item].subject && m_companions->size() < 3)
                    readCompanion(other);
            }
        }
        if (m_companions->empty())
            return {};
        return freeSlice((*m_companions)[m_random.below(int(m_companions->size()))], companionSeconds,
                         m_random);
    }

    void readCompanion(int index) {
        try {
            const DatasetItem& item = m_study.dataset.items[index];
            const Recording recording = openForSeizures(item, m_progress);
            const std::vector<TimeSpan> seizures = markedSeizures(item, recording);
            const std::vector<TimeSpan> stretches = trainingStretches(item, recording, seizures, m_random);
            if (stretches.empty())
                return;
            const Clip clip =
                readClip(recording, index, seizures, stretches[m_random.below(int(stretches.size()))]);
            if (auto slice = freeSlice(clip, 60, m_random))
                m_companions->push_back(std::move(*slice));
        } catch (const Error&) {
            // It is reported when its own rows are made.
            return;
        }
    }

    /// Where files start at a seizure's onset, only joins can show a model what an onset looks like.
    /// Seizure-free clips are joined too, or the join itself would be the clue.
    void addCopy(Clip clip) {
        if (m_random.chance(0.7)) {
            if (const auto before = companion())
                clip = joinClips(*before, clip);
            if (const auto after = clip.origins.back().seizureSeconds > 0 ? companion() : std::nullopt)
                clip = joinClips(clip, *after);
        }
        for (const LookAlike artefact : {LookAlike::Muscle, LookAlike::Blinks, LookAlike::LooseElectrode}) {
            if (m_random.chance(0.08))
                addLookAlike(clip.pairs, artefact, m_random);
        }
        distortClip(clip, m_random);
        addRows(clip.recording(), 0, clip.origins, RowKind::Copy);
    }

    void addLookAlikeOn(const Clip& whole) {
        auto clip = freeSlice(whole, lookAlikeSeconds, m_random);
        if (!clip)
            return;
        distortClip(*clip, m_random);
        using enum LookAlike;
        constexpr std::array kinds{SlowWaves, SlowWaves, SlowWaves, Spindles, Spindles,       Alpha, Alpha,
                                   Chewing,   Chewing,   Muscle,    Blinks,   LooseElectrode, Noise};
        const LookAlike kind = kinds[m_random.below(int(kinds.size()))];
        if (kind != Noise && m_random.chance(0.2))
            addLookAlike(clip->pairs, Noise, m_random);
        addLookAlike(clip->pairs, kind, m_random);
        if (kind == SlowWaves && m_random.chance(0.5))
            addLookAlike(clip->pairs, Spindles, m_random);
        addRows(clip->recording(), 0, clip->origins, RowKind::LookAlike);
    }

    const Study& m_study;
    int m_item;
    Augmentation m_augmentation;
    Progress m_progress;
    Random m_random;
    std::optional<std::vector<Clip>> m_companions;
    std::vector<float> m_features;
    std::vector<float> m_origins;
    std::vector<int> m_shownColumns = columnsNamed(shownFeatureNames(), detectorFeatureNames());
    std::map<int, Eigen::RowVectorXf> m_shown;
};

/// A recording's rows draw on the other recordings of its person, and name them by their place.
QString datasetDigest(const Dataset& dataset) {
    QCryptographicHash hash(QCryptographicHash::Md5);
    for (const DatasetItem& item : dataset.items) {
        const QFileInfo file(item.path);
        hash.addData(QString("%1 %2 %3")
                         .arg(file.size())
                         .arg(file.lastModified().toMSecsSinceEpoch())
                         .arg(file.fileName())
                         .toUtf8());
        hash.addData(describeItem(item));
    }
    return hash.result().toHex();
}

} // namespace

const QStringList& shownFeatureNames() {
    static const QStringList names{
        "theta_power.high", "amplitude_floor.high", "periodicity.high", "slow_share.median",
        "kurtosis.median",  "theta_lag.high",       "shared_roughness", "mean_frequency.variation.median"};
    return names;
}

std::vector<ItemFeatures> extractTrainingRows(Study& study, const Augmentation& augmentation,
                                              const Progress& progress) {
    const QString recipe = QString("seizure/1 copies=%1 look-alikes=%2 seed=%3 in=%4")
                               .arg(augmentation.copies)
                               .arg(augmentation.lookAlikes)
                               .arg(study.seed)
                               .arg(datasetDigest(study.dataset));
    return extractFeatures(
        study, recipe,
        [&](const DatasetItem& item, const Progress& part) {
            return RowCollector(study, int(&item - study.dataset.items.data()), augmentation, part).collect();
        },
        progress);
}

} // namespace nasion::seizure
