#include "core/analysis/finding_types.h"

#include "core/base/tr.h"

#include <cmath>

namespace nasion {

std::vector<FindingType> findingTypes() {
    return {
        {"sz", Tr::tr("Seizure"), Tr::tr("Seizures"), 0xE0562B},
        {"spike", Tr::tr("Spike"), Tr::tr("Spikes"), 0x8E4EC6},
        {"abnormal", Tr::tr("Abnormal background"), Tr::tr("Abnormal background"), 0xD99A00},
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
