#include "core/analysis/coma/patient_stretches.h"

#include "core/analysis/standard_signals.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/recording/quality/judge_signal.h"
#include "core/recording/spherical_spline.h"

namespace nasion {
namespace {

constexpr int fewestStretchElectrodes = 14;

/// Those of stretchElectrodes() that are fit for use, against the average of the 10-20 ones among them.
std::vector<Derivation> recordedStretchElectrodes(const Recording& recording) {
    std::vector<Derivation> derivations = StandardSignals(recording).referential;
    std::erase_if(derivations, [](const Derivation& derivation) { return derivation.missing(); });
    QStringList names;
    for (const Derivation& derivation : derivations)
        names.append(derivation.inputs.first);
    if (names.isEmpty())
        return {};
    std::vector<Derivation> withOz = deriveAverageReference(recording, names << "Oz");
    const bool fit =
        std::ranges::all_of(withOz, &Derivation::usable) && withOz.back().rateHz <= highestAnalysedRateHz;
    return fit ? withOz : derivations;
}

/// Turns the recorded electrodes into the thesis's 20, against their own average.
Matrix stretchElectrodeWeights(const QStringList& recorded) {
    const QStringList& wanted = stretchElectrodes();
    SignalBlock identity(int(recorded.size()), int(recorded.size()), 1);
    asMatrix(identity).setIdentity();
    const SignalBlock interpolated = interpolateElectrodes(identity, recorded, wanted);
    Matrix weights = asMatrix(interpolated);
    if (!recorded.contains("Oz"))
        weights.row(wanted.indexOf("Oz")) =
            (weights.row(wanted.indexOf("O1")) + weights.row(wanted.indexOf("O2"))) / 2;
    const Matrix average = weights.colwise().mean();
    return weights.rowwise() - average.row(0);
}

} // namespace

const QStringList& stretchElectrodes() {
    static const QStringList names =
        QString("F7 T7 P7 Fp1 F3 C3 P3 O1 F8 T8 P8 Fp2 F4 C4 P4 O2 Fz Cz Pz Oz").split(' ');
    return names;
}

Recording withoutDeadChannels(Recording recording) {
    constexpr int probes = 9;
    if (recording.segments.empty())
        return recording;
    for (int index = 0; index < std::ssize(recording.channels); ++index) {
        Channel& channel = recording.channels[index];
        if (channel.type != ChannelType::Eeg || channel.bad || channel.isStoredReference ||
            channel.rateHz > highestAnalysedRateHz)
            continue;
        channel.bad = true;
        for (int probe = 0; probe < probes && channel.bad; ++probe) {
            const Segment& segment = recording.segments[probe * recording.segments.size() / probes];
            const qint64 first = segment.recordCount * channel.samplesPerRecord * probe / probes;
            const SignalBlock block =
                recording.read(std::array{index}, segment, first, int(channel.rateHz) + 2);
            channel.bad = isFlat(block.values);
        }
    }
    return recording;
}

QString whyNoPatientStretches(const Recording& recording) {
    const StandardSignals standard(recording);
    const int present = presentCount(standard.referential);
    if (present >= fewestStretchElectrodes)
        return {};
    if (QString cause = whyTooFewPairs(recording, standard, 1); !cause.isEmpty())
        return cause;
    return Tr::tr("too few good 10-20 electrodes share a reference (%1, and %2 are needed)")
        .arg(present)
        .arg(fewestStretchElectrodes);
}

PatientStretches patientStretches(const Recording& recording, std::span<const TimeSpan> marks, double highHz,
                                  const Progress& progress) {
    const Recording live = withoutDeadChannels(recording);
    if (const QString cause = whyNoPatientStretches(live); !cause.isEmpty())
        throw Error(cause);
    const std::vector<Derivation> derivations = recordedStretchElectrodes(live);
    PatientStretches patient{pickStretches(live, derivations, marks, highHz, progress), {}};
    if (patient.spans.size() < stretchesPerPatient)
        throw Error(Tr::tr("nine stretches of 2 s with signal are needed, and the recording has %1")
                        .arg(patient.spans.size()));

    QStringList recorded;
    for (const Derivation& derivation : derivations)
        recorded.append(derivation.inputs.first);
    const Matrix weights = stretchElectrodeWeights(recorded);
    Matrix microvolts(stretchesPerPatient, stretchElectrodeCount * stretchSamples);
    for (int stretch = 0; stretch < stretchesPerPatient; ++stretch)
        Matrix::Map(&microvolts(stretch, 0), stretchElectrodeCount, stretchSamples) = weights.lazyProduct(
            Matrix::Map(&patient.microvolts(stretch, 0), recorded.size(), stretchSamples));
    patient.microvolts = std::move(microvolts);

    for (const QString& name : tenTwentyElectrodes())
        if (!recorded.contains(name))
            patient.interpolated.append(name);
    if (!patient.interpolated.isEmpty())
        patient.notes.append(
            Tr::tr("Interpolated by spherical splines: %1.").arg(patient.interpolated.join(", ")));
    if (const double rateHz = derivations.front().rateHz; rateHz < 2 * highHz)
        patient.notes.append(
            Tr::tr("At %1 Hz the recording holds nothing above %2 Hz, and the model reads up to %3 Hz.")
                .arg(rateHz)
                .arg(rateHz / 2)
                .arg(highHz));
    return patient;
}

} // namespace nasion
