#include "core/recording/montage.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/electrodes.h"

#include <functional>

namespace nasion {
namespace {

/// Each text names the electrodes along one chain.
Montage bipolarMontage(const QString& id, const QString& name, const QStringList& chains) {
    Montage montage{id, name, {}};
    for (const QString& chain : chains) {
        const QStringList electrodes = chain.split(' ');
        auto& rows = montage.chains.emplace_back();
        for (qsizetype index = 1; index < electrodes.size(); ++index)
            rows.push_back({electrodes[index - 1], electrodes[index]});
    }
    return montage;
}

Montage referentialMontage(const QString& id, const QString& name,
                           const std::function<QString(const QString&)>& referenceOf) {
    Montage montage{id, name, {}};
    for (const QString chain : {"F7 T7 P7", "Fp1 F3 C3 P3 O1", "Fz Cz Pz", "Fp2 F4 C4 P4 O2", "F8 T8 P8"}) {
        auto& rows = montage.chains.emplace_back();
        for (const QString& electrode : chain.split(' ')) {
            if (electrode != referenceOf(electrode))
                rows.push_back({electrode, referenceOf(electrode)});
        }
    }
    return montage;
}

QString earOnTheSameSide(const QString& electrode) {
    return findElectrode(electrode)->side() == Side::Right ? "A2" : "A1";
}

} // namespace

std::vector<Montage> standardMontages() {
    const QString leftTemporal = "Fp1 F7 T7 P7 O1";
    const QString leftParasagittal = "Fp1 F3 C3 P3 O1";
    const QString rightTemporal = "Fp2 F8 T8 P8 O2";
    const QString rightParasagittal = "Fp2 F4 C4 P4 O2";
    const QString midline = "Fz Cz Pz";
    return {
        bipolarMontage("LB-18.1", Tr::tr("Double banana"),
                       {leftTemporal, leftParasagittal, midline, rightParasagittal, rightTemporal}),
        bipolarMontage("LB-18.2", Tr::tr("Double banana, midline first"),
                       {midline, leftParasagittal, rightParasagittal, leftTemporal, rightTemporal}),
        bipolarMontage("LB-18.3", Tr::tr("Double banana, temporal first"),
                       {leftTemporal, rightTemporal, leftParasagittal, rightParasagittal, midline}),
        bipolarMontage(
            "TB-18.1", Tr::tr("Transverse"),
            {"F7 Fp1 Fp2 F8", "F7 F3 Fz F4 F8", "T7 C3 Cz C4 T8", "P7 P3 Pz P4 P8", "P7 O1 O2 P8"}),
        referentialMontage("average", Tr::tr("Average reference"),
                           [](const QString&) { return averageInput; }),
        referentialMontage("ears", Tr::tr("Ear reference"), earOnTheSameSide),
        referentialMontage("cz", Tr::tr("Cz reference"), [](const QString&) { return "Cz"; }),
        referentialMontage("laplacian", Tr::tr("Laplacian"), [](const QString&) { return laplacianInput; }),
        {"recorded", Tr::tr("As recorded"), {}},
    };
}

Montage standardMontage(const QString& id) {
    for (Montage& montage : standardMontages()) {
        if (montage.id == id)
            return std::move(montage);
    }
    throw Error(Tr::tr("there is no montage named \"%1\"").arg(id));
}

Montage doubleBanana() {
    return standardMontage("LB-18.1");
}

} // namespace nasion
