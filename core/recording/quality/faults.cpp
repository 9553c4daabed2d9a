#include "core/recording/quality/faults.h"

#include "core/base/tr.h"

#include <algorithm>
#include <array>

namespace nasion {
namespace {

struct FaultText {
    const char* id;
    QString name;
};

FaultText textOfFault(Fault fault) {
    switch (fault) {
    case Fault::Flat:
        return {"flat", Tr::tr("flat signal")};
    case Fault::Saturated:
        return {"saturated", Tr::tr("saturation")};
    case Fault::Mains:
        return {"mains", Tr::tr("mains hum")};
    case Fault::Muscle:
        return {"muscle", Tr::tr("muscle")};
    case Fault::HeavyMuscle:
        return {"heavy_muscle", Tr::tr("heavy muscle")};
    case Fault::Blink:
        return {"blink", Tr::tr("blinks")};
    case Fault::EyeMovement:
        return {"eye_movement", Tr::tr("eye movement")};
    case Fault::Pop:
        return {"pop", Tr::tr("electrode artefact")};
    case Fault::Movement:
        return {"movement", Tr::tr("movement or very high voltage")};
    case Fault::Ecg:
        return {"ecg", Tr::tr("ECG artefact")};
    case Fault::Calibration:
        return {"calibration", Tr::tr("calibration signal")};
    case Fault::ImpedanceCheck:
        return {"impedance_check", Tr::tr("impedance check")};
    case Fault::Unplugged:
        return {"unplugged", Tr::tr("unplugged electrodes")};
    case Fault::ImpossibleAmplitude:
        return {"impossible_amplitude", Tr::tr("impossible amplitude")};
    case Fault::Marked:
        return {"marked", Tr::tr("marked artefact")};
    case Fault::Hyperventilation:
        return {"hyperventilation", Tr::tr("hyperventilation")};
    case Fault::Photic:
        return {"photic", Tr::tr("photic stimulation")};
    }
    return {"", {}};
}

} // namespace

std::span<const Fault> allFaults() {
    using enum Fault;
    static constexpr std::array all{Calibration, ImpedanceCheck, Unplugged,        ImpossibleAmplitude,
                                    Flat,        Marked,         Saturated,        Movement,
                                    Pop,         HeavyMuscle,    Hyperventilation, Photic,
                                    Blink,       EyeMovement,    Muscle,           Ecg,
                                    Mains};
    return all;
}

int leadingFaultIndex(Faults faults) {
    if (!faults)
        return -1;
    const auto leading =
        std::ranges::find_if(allFaults(), [&](Fault fault) { return faults.testFlag(fault); });
    return int(leading - allFaults().begin());
}

QString faultId(Fault fault) {
    return textOfFault(fault).id;
}

QStringList faultIds(Faults faults) {
    QStringList ids;
    for (const Fault fault : allFaults()) {
        if (faults.testFlag(fault))
            ids.append(faultId(fault));
    }
    return ids;
}

QString faultName(Fault fault) {
    return textOfFault(fault).name;
}

QString faultNames(Faults faults) {
    if (faults.testFlag(Fault::HeavyMuscle))
        faults.setFlag(Fault::Muscle, false);
    QStringList names;
    for (const Fault fault : allFaults()) {
        if (faults.testFlag(fault))
            names.append(faultName(fault));
    }
    return names.join(", ");
}

} // namespace nasion
