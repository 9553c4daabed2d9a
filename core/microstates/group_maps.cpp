#include "core/microstates/group_maps.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/learn/rows.h"
#include "core/microstates/field_power.h"
#include "core/microstates/templates.h"
#include "core/recording/spherical_spline.h"

namespace nasion {
namespace {

QStringList electrodesOfMost(std::span<const PeakPool> pools) {
    QStringList all;
    int members = 0;
    for (const PeakPool& pool : pools) {
        all += pool.electrodes;
        members += pool.peaks.rows() > 0;
    }
    QStringList usual;
    for (const QString& electrode : all) {
        if (!usual.contains(electrode) && 2 * all.count(electrode) >= members)
            usual << electrode;
    }
    return usual;
}

Matrix evenedPeaks(const PeakPool& pool, const QStringList& electrodes) {
    SignalBlock known(int(pool.electrodes.size()), int(pool.peaks.rows()), 1);
    asMatrix(known) = pool.peaks.transpose();
    const SignalBlock moved = interpolateElectrodes(known, pool.electrodes, electrodes);
    const Matrix peaks = topographiesAt(asMatrix(moved), indicesBelow(moved.sampleCount));
    return peaks * (std::sqrt(float(peaks.size())) / peaks.norm());
}

} // namespace

PeakPool poolGroupPeaks(std::span<const Excerpt> members, const Screening& screening, std::uint64_t seed,
                        QStringList& warnings, const Progress& progress) {
    const int count = int(members.size());
    std::vector<PeakPool> pools(count);
    QStringList problems(count);
    QString* problemOf = problems.data();
    parallelFor(count, [&](int index) {
        const Excerpt& member = members[index];
        progress.report(double(index) / count, member.name);
        try {
            const Recording recording = member.open();
            ScalpSignals scalp(recording, member.span.value_or(recording.span()), screening);
            PeakPool pool =
                collectPeaks(scalp, std::max(100, mostPooledPeaks / count), seed + index, progress.silent());
            if (pool.peaks.rows() == 0)
                throw Error(Tr::tr("the global field power has no peaks: the signal is flat or too short"));
            pools[index] = std::move(pool);
        } catch (const Error& error) {
            problemOf[index] = Tr::tr("%1 was skipped: %2").arg(member.name, error.message());
        }
    });
    problems.removeAll(QString());
    if (problems.size() == count)
        throw Error(Tr::tr("no recording of the group can be used (%1)").arg(problems.value(0)));
    warnings += problems;

    PeakPool group{electrodesOfMost(pools), {}};
    std::vector<Matrix> parts;
    for (int index = 0; index < count; ++index) {
        if (pools[index].peaks.rows() == 0)
            continue;
        parts.push_back(evenedPeaks(pools[index], group.electrodes));
        group.foundCount += pools[index].foundCount;
        const QString& label = members[index].label;
        if (!label.isEmpty() && !group.classNames.contains(label))
            group.classNames << label;
        group.classes.insert(group.classes.end(), parts.back().rows(), int(group.classNames.indexOf(label)));
    }
    group.peaks = stackRows(parts);
    return group;
}

TunedMaps tuneMaps(const PeakPool& pool, const MapSet& initial, const LvqOptions& options,
                   const Progress& progress) {
    if (pool.classNames.size() < 2)
        throw Error(Tr::tr("LVQ needs recordings of at least two classes"));
    Matrix peaks(pool.peaks.rows(), pool.peaks.cols());
    std::vector<int> classes;
    for (int peak = 0; peak < pool.peaks.rows(); ++peak) {
        if (pool.classes[peak] < 0)
            continue;
        peaks.row(std::ssize(classes)) = pool.peaks.row(peak);
        classes.push_back(pool.classes[peak]);
    }
    const MapSet before = atElectrodes(initial, pool.electrodes);
    const LvqResult result =
        tuneWithLvq(peaks.topRows(std::ssize(classes)), classes, before.maps, options, progress);

    // A map that has moved may no longer deserve its name.
    const MapSet named = nameMaps(pool.electrodes, result.maps);
    const Matrix likeness = mapCorrelations(result.maps, named.maps).cwiseAbs();
    TunedMaps tuned{before,
                    {pool.electrodes, result.maps},
                    {},
                    result.validationErrors.front(),
                    result.validationErrors[result.bestEpoch],
                    result.bestEpoch};
    for (int map = 0; map < before.count(); ++map) {
        int same = 0;
        likeness.row(map).maxCoeff(&same);
        tuned.after.names << named.names[same];
        tuned.classes << pool.classNames[result.classes[map]];
    }
    return tuned;
}

} // namespace nasion
