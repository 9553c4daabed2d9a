#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/microstates_arguments.h"
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/microstates/microstates_json.h"
#include "core/study/dataset.h"

namespace nasion::cli {
namespace {

QString alignedColumns(const QStringList& cells) {
    QString line;
    for (const QString& cell : cells)
        line += cell.rightJustified(15);
    return line;
}

/// Gathers the JSON, and prints the same as tables when that was not asked for.
class MicrostatesRun {
public:
    explicit MicrostatesRun(const MicrostatesArguments& arguments)
        : m_arguments(arguments), m_options(arguments.options()), m_range(arguments.criteriaRange()),
          m_progress(consoleProgress(arguments.paths.front())) {}

    int run() {
        const QString& savePath = m_arguments.savePath;
        if (!savePath.isEmpty()) {
            for (const QString& path : m_arguments.paths)
                requireSafeOutput(savePath, path);
            if (isRecordingName(savePath))
                throw Error(savePath, Tr::tr("maps are not saved under the name of a recording"));
        }
        if (!m_arguments.mapsPath.isEmpty())
            m_maps = loadMapSet(m_arguments.mapsPath);
        if (m_arguments.isGroup())
            describeGroup();
        else
            m_arguments.withRecording(
                [this](const Recording& recording, const TimeSpan& span) { describeOne(recording, span); });
        if (m_maps && !savePath.isEmpty())
            saveMapSet(savePath, *m_maps);
        if (m_arguments.json)
            printJson(m_json);
        return 0;
    }

private:
    void say(const QString& line) const {
        if (!m_arguments.json)
            printLine(line);
    }

    void sayStatistics(const Microstates& result) const {
        const StateStatistics& statistics = result.statistics;
        say(Tr::tr(
                "%1 peaks on %2 electrodes; GEV %3 % at the peaks; %4 s analysed, %5 s left out as artefact")
                .arg(result.pool.peaks.rows())
                .arg(result.maps.electrodes.size())
                .arg(100 * result.gevAtPeaks, 0, 'f', 1)
                .arg(statistics.seconds, 0, 'f', 0)
                .arg(result.leftOutSeconds, 0, 'f', 0));
        if (result.leftOutFor)
            say(Tr::tr("Left out: %1").arg(faultNames(result.leftOutFor)));
        say(alignedColumns({Tr::tr("State"), Tr::tr("GEV (%)"), Tr::tr("Coverage (%)"), Tr::tr("Per second"),
                            Tr::tr("Duration (ms)")}));
        for (int state = 0; state < result.maps.count(); ++state)
            say(alignedColumns({result.maps.label(state),
                                QString::number(100 * statistics.gev[state], 'f', 1),
                                QString::number(100 * statistics.coverage[state], 'f', 1),
                                QString::number(statistics.occurrencePerSecond[state], 'f', 2),
                                QString::number(1000 * statistics.durationSeconds[state], 'f', 1)}));
    }

    void addCriteria(const PeakPool& pool) {
        if (!m_range)
            return;
        const auto mapSets = clusterPeaksOverRange(pool.peaks, m_options.clustering, m_range->first,
                                                   m_range->second, m_progress);
        const auto criteria = mapCriteria(pool.peaks, mapSets, m_options.clustering.seed);
        m_json["criteria"] = mapCriteriaToJson(criteria);
        m_json["suggested_k"] = criteria.empty() ? QJsonValue() : suggestedK(criteria);
        say("\n" +
            alignedColumns({"k", "GEV", "CV", Tr::tr("Silhouette"), "Calinski-H.", "Davies-B.", "Dunn"}));
        for (const auto& [k, gev, crossValidation, quality] : criteria) {
            QStringList cells;
            for (const double value : {double(k), gev, crossValidation, quality.silhouette,
                                       quality.calinskiHarabasz, quality.daviesBouldin, quality.dunn})
                cells << (std::isnan(value) ? "n/a" : QString::number(value, 'g', 4));
            say(alignedColumns(cells) + (k == suggestedK(criteria) ? "  " + Tr::tr("suggested") : ""));
        }
    }

    void describeOne(const Recording& recording, const TimeSpan& span) {
        const Microstates result = analyseMicrostates(recording, span, m_options, m_maps, m_progress);
        for (const QString& warning : result.scalp.warnings)
            printNotice(warning);
        m_maps = result.maps;
        m_json = microstatesToJson(result);
        sayStatistics(result);
        addCriteria(result.pool);
    }

    void describeGroup() {
        const std::vector<Excerpt> members = m_arguments.excerpts();
        const ClusterOptions& clustering = m_options.clustering;
        QStringList warnings;
        const PeakPool pool =
            poolGroupPeaks(members, m_options.screening, clustering.seed, warnings, m_progress.part(0, 0.4));
        for (const QString& warning : warnings)
            printNotice(warning);
        MapSet maps = m_maps ? atElectrodes(*m_maps, pool.electrodes)
                      : m_arguments.lvq == "random"
                          ? MapSet{pool.electrodes,
                                   randomMaps(clustering.k, int(pool.electrodes.size()), clustering.seed)}
                          : fitMaps(pool, clustering, m_progress.part(0.4, 0.5));
        std::optional<TunedMaps> tuned;
        if (!m_arguments.lvq.isEmpty()) {
            tuned = tuneMaps(pool, maps, {.seed = clustering.seed});
            maps = tuned->after;
            say(Tr::tr("LVQ: the error on held-out peaks went from %1 % to %2 %")
                    .arg(100 * tuned->errorBefore, 0, 'f', 1)
                    .arg(100 * tuned->errorAfter, 0, 'f', 1));
        }
        m_maps = maps;
        m_json = mapSetToJson(maps);
        m_json["gev_at_peaks"] = fitOfMaps(pool.peaks, maps.maps).totalGev();
        m_json["warnings"] = toJsonArray(warnings);
        if (tuned)
            m_json["lvq"] = tunedMapsToJson(*tuned);
        addCriteria(pool);
        m_json["recordings"] = backfitMembers(members);
    }

    QJsonArray backfitMembers(std::span<const Excerpt> members) const {
        QJsonArray recordings;
        for (const Excerpt& member : members) {
            m_progress.report(0.5 + 0.5 * double(recordings.size()) / double(members.size()));
            say("\n" + (member.name + "  " + member.label).trimmed());
            QJsonObject object;
            try {
                const Recording recording = member.open();
                const Microstates result =
                    analyseMicrostates(recording, member.span.value_or(recording.span()), m_options, m_maps);
                sayStatistics(result);
                object = microstatesToJson(result);
                object.remove("maps");
            } catch (const Error& error) {
                say(Tr::tr("Not analysed: %1").arg(error.message()));
                object["error"] = error.message();
            }
            object["file"] = member.name;
            object["label"] = member.label;
            recordings.append(object);
        }
        return recordings;
    }

    const MicrostatesArguments& m_arguments;
    MicrostateOptions m_options;
    std::optional<std::pair<int, int>> m_range;
    Progress m_progress;
    std::optional<MapSet> m_maps;
    QJsonObject m_json;
};

} // namespace

Command microstatesCommand() {
    auto state = std::make_shared<MicrostatesArguments>();
    return {"microstates", Tr::tr("Microstate maps and their statistics"), state->allArguments(),
            [state] { return MicrostatesRun(*state).run(); }};
}

} // namespace nasion::cli
