#include "core/analysis/finding_types.h"

#include "core/base/tr.h"

#include <cmath>

namespace nasion {

std::vector<FindingType> findingTypes() {
    return {
        {"sz", Tr::tr("Seizure"), Tr::tr("Seizures"), 0xE0562B},
        {"spike", Tr::tr("Spike"), Tr::tr("Spikes"), 0x8E4EC6},
        {"abnormal", Tr::tr("Abnormal background"), Tr::tr("Abnormal background"), 0xD99A00},
        {"suppression", Tr::tr("Suppression"), Tr::tr("Suppression"), 0x4A5F8A},
        {"burst_suppression", Tr::tr("Burst-suppression"), Tr::tr("Burst-suppression"), 0x3E63DD},
        {"focal_slowing", Tr::tr("Focal slowing"), Tr::tr("Focal slowing"), 0x12A594},
        {"diffuse_slowing", Tr::tr("Diffuse slowing"), Tr::tr("Diffuse slowing"), 0x7A9A2E},
        {"asymmetry", Tr::tr("Asymmetry"), Tr::tr("Asymmetry"), 0xC2548A},
        {"slow_posterior_rhythm", Tr::tr("Slow posterior rhythm"), Tr::tr("Slow posterior rhythm"), 0xA1785A},
        {"spindle", Tr::tr("Spindle"), Tr::tr("Spindles"), 0x46A758, true},
        {"blink", Tr::tr("Blink"), Tr::tr("Blinks"), 0x5B9BB0, true},
        {"artefact", Tr::tr("Artefact"), Tr::tr("Artefacts"), 0x8B8D98, true},
    };
}

FindingType findingType(const QString& type) {
    for (FindingType& known : findingTypes()) {
        if (known.type == type)
            return std::move(known);
    }
    return {type, type, type};
}

double thresholdAt(double sensitivity, const AnalysisInfo& info) {
    if (sensitivity < defaultSensitivity)
        return std::lerp(1.0, info.threshold, sensitivity / defaultSensitivity);
    return std::lerp(info.threshold, 0.0, (sensitivity - defaultSensitivity) / (1 - defaultSensitivity));
}

std::vector<Finding> reportedFindings(const AnalysisResult& result) {
    QStringList onRequest;
    for (const FindingType& type : findingTypes()) {
        if (type.onRequest)
            onRequest.append(type.type);
    }
    std::vector<Finding> reported;
    for (const Finding& finding : result.findings) {
        if (finding.confidence >= result.info.threshold && !onRequest.contains(finding.type))
            reported.push_back(finding);
    }
    return reported;
}

} // namespace nasion
