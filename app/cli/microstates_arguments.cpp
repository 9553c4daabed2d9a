#include "app/cli/microstates_arguments.h"

#include "core/base/tr.h"

namespace nasion::cli {
namespace {

/// NaN for what is no number.
std::pair<double, double> numberPair(const QString& text) {
    const auto number = [](const QString& part) {
        bool valid = false;
        const double value = part.toDouble(&valid);
        return valid && std::isfinite(value) ? value : NAN;
    };
    return {number(text.section(',', 0, 0)), number(text.section(',', 1))};
}

void requireBetween(const QString& option, double value, double least, double most) {
    if (!(value >= least && value <= most))
        throw UsageError(Tr::tr("%1 must be from %2 to %3").arg(option).arg(least).arg(most));
}

} // namespace

std::vector<Argument> MicrostatesArguments::allArguments() {
    std::vector<Argument> all = arguments();
    all.insert(
        all.end(),
        {{"--k", &clustering.k, Tr::tr("How many maps, 2 to 19 (default: 4)")},
         {"--method", &method, Tr::tr("How peaks are clustered (default: modified-kmeans)"), false,
          clusterMethodIds()},
         {"--band", &band,
          Tr::tr("LO,HI in Hz (default: 1,30); off takes the signal as it is, artefact included")},
         {"--starts", &clustering.starts, Tr::tr("Random starts, of which the best counts (default: 100)")},
         {"--seed", &seed, Tr::tr("The seed of all that is random (default: 1)")},
         {"--min-segment", &backfit.minimumSegmentMs,
          Tr::tr("Dissolve shorter runs, in ms (default: 30; 0 keeps all)")},
         {"--smooth", &backfit.smoothingHalfWindowMs,
          Tr::tr("Windowed smoothing, this many ms to each side (default: none)")},
         {"--smooth-strength", &backfit.smoothingStrength,
          Tr::tr("What each agreeing neighbour counts (default: 5)")},
         {"--min-correlation", &backfit.correlationFloor,
          Tr::tr("Leave samples that fit worse unassigned (default: 0)")},
         {"--criteria", &criteria, Tr::tr("LO,HI: also rate each k of this range, and suggest one")},
         {"--lvq",
          &lvq,
          Tr::tr("Tune the maps to a data set's classes, from the clustered maps or random ones"),
          false,
          {"clustered", "random"}},
         {"--maps", &mapsPath, Tr::tr("Backfit the maps of this file instead of clustering")},
         {"--save-maps", &savePath, Tr::tr("Save the maps to this file")}});
    return all;
}

MicrostateOptions MicrostatesArguments::options() const {
    requireBetween("--k", clustering.k, fewestMaps, mostMaps);
    requireBetween("--starts", clustering.starts, 1, 10000);
    requireBetween("--min-segment", backfit.minimumSegmentMs, 0, 500);
    requireBetween("--smooth", backfit.smoothingHalfWindowMs, 0, 500);
    requireBetween("--smooth-strength", backfit.smoothingStrength, 0, 1000);
    requireBetween("--min-correlation", backfit.correlationFloor, 0, 1);
    if (!lvq.isEmpty() && !isGroup())
        throw UsageError(Tr::tr("--lvq needs a data set whose recordings have classes"));
    const bool filtered = band != "off";
    const auto [lowHz, highHz] = filtered ? numberPair(band) : std::pair(0.0, 0.0);
    if (filtered && !(lowHz >= 0 && highHz > lowHz))
        throw UsageError(Tr::tr("--band must be off, or two rising frequencies such as 1,30"));
    return {{lowHz, highHz, rejectsArtefact(filtered)},
            {clusterMethodFromId(method), clustering.k, clustering.starts, std::uint64_t(seed)},
            backfit};
}

std::optional<std::pair<int, int>> MicrostatesArguments::criteriaRange() const {
    if (criteria.isEmpty())
        return std::nullopt;
    const auto [fewest, most] = numberPair(criteria);
    if (!(fewest >= fewestMaps && fewest <= most && most <= mostMaps))
        throw UsageError(Tr::tr("--criteria must be a range within 2,19"));
    return std::pair(int(fewest), int(most));
}

} // namespace nasion::cli
