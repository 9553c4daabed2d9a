#include "core/review/anonymize.h"

#include "core/recording/electrodes.h"
#include "core/recording/labels/meaning.h"
#include "core/recording/labels/user_meanings.h"

#include <QRegularExpression>
#include <QSet>

namespace nasion {
namespace {

QStringList wordsOf(const QString& text) {
    static const QRegularExpression between(R"([^\p{L}\p{N}\p{M}\p{So}]+)");
    return text.toLower().split(between, Qt::SkipEmptyParts);
}

bool isClinicalWord(const QString& word) {
    static const QStringList listed = wordsOf(
        "abnormal acq activity alpha and annotation apnea apnoea arousal artefact artifact asleep "
        "asymmetry attenuation avg awake background bad beta bilateral blink blinks burst calibration "
        "central chewing clinical clonic close closed complex delta diffuse discharge discharges "
        "drowsy ecg eeg ekg electrode emg end ends eog epileptiform event eye eyes focal frontal "
        "generalised generalized hv hyperventilation hypopnea hz ictal impedance interictal k lap left "
        "lights marker medication movement muscle n nrem normal note occipital off offset on onset "
        "open opened parietal periodic photic polyspike pop post r recording rem rhythm rhythmic "
        "right seizure seizures sharp skip sleep slow slowing spike spikes spindle spindles stage "
        "start starts stim stimulation stimulus stop suppression swallow sz talking temporal theta "
        "tonic trigger variant vertex w wake wave waves");
    static const QSet<QString> words(listed.begin(), listed.end());
    static const QRegularExpression shortCode(R"(^[nt]\d$|^\d{1,2}hz$)");
    return words.contains(word) || findElectrode(word) || shortCode.match(word).hasMatch();
}

/// A number may be an age, a date or a bed, so only a flash rate or a sleep stage is let through.
bool isClinicalText(const QString& text) {
    static const QRegularExpression seizureCode("^(sz(_(foc|gen|uo|a|ia|ua|m|nm|um|f2b))*|[a-z]{2}sz|seiz)$");
    if (isSeizureLabel(text) && seizureCode.match(text).hasMatch())
        return true;
    const QStringList words = wordsOf(text);
    for (qsizetype index = 0; index < words.size(); ++index) {
        const bool isSmallNumber = words[index].size() <= 2 && words[index].toInt() > 0;
        if (!isClinicalWord(words[index]) &&
            !(isSmallNumber && (words.value(index + 1) == "hz" || words.value(index - 1) == "stage")))
            return false;
    }
    return true;
}

/// What the label means to a reader of EEG, in none of its own words.
QString anonymousLabel(const QString& label) {
    const Meaning meaning = meaningOf(label);
    const QStringList phases{"%1", "%1 start", "%1 end", "post %1"};
    QStringList parts;
    for (const Mention& mention : meaning.mentions) {
        const ConceptKind kind = conceptKind(mention.what);
        if (mention.what == Concept::Seizure && mention.isPresent())
            return phases[mention.phase].arg("sz");
        if (mention.stance == Mention::Affirmed && kind != ConceptKind::Episode && kind != ConceptKind::Other)
            parts.append(phases[mention.phase].arg(conceptId(mention.what)));
    }
    parts.removeDuplicates();
    return parts.isEmpty() || meaning.isProse() ? "note" : parts.join(", ");
}

} // namespace

Recording anonymized(Recording recording) {
    QStringList identity = wordsOf(recording.patient + ' ' + recording.description);
    identity.removeIf([](const QString& word) { return word.size() < 3 || isClinicalWord(word); });
    const auto identifies = [&](const QString& text) {
        return std::ranges::any_of(wordsOf(text),
                                   [&](const QString& word) { return identity.contains(word); });
    };
    static const QRegularExpression filterSettings(
        R"(^(\W*(HP|LP|N|Notch)\W*(\d{1,4}(\.\d+)? ?(k?Hz|s)?|DC))*\W*$)",
        QRegularExpression::CaseInsensitiveOption);
    for (std::size_t index = 0; index < recording.channels.size(); ++index) {
        Channel& channel = recording.channels[index];
        channel.transducer.clear();
        if (!filterSettings.match(channel.prefiltering).hasMatch())
            channel.prefiltering.clear();
        if (identifies(channel.label))
            channel.label =
                channel.electrode.isEmpty() ? QString("Signal %1").arg(index + 1) : channel.electrode;
        if (identifies(channel.unit))
            channel.unit.clear();
    }
    recording.description = recording.isSynthetic() ? "Startdate X X X " + syntheticMark : QString();
    recording.patient.clear();
    recording.ageYears.reset();
    recording.start = {};
    recording.annotations.clear();
    return recording;
}

int anonymizeEvents(std::vector<Event>& events, const Recording& anonymousRecording) {
    const auto mayIdentify = [&](const QString& name) {
        return !isClinicalText(name) &&
               std::ranges::count(anonymousRecording.channels, name, &Channel::label) == 0;
    };
    int replacedCount = 0;
    for (Event& event : events) {
        event.comment.clear();
        event.author.clear();
        event.channels.removeIf(mayIdentify);
        // Whoever gets the copy does not know what the user means by a label.
        if (!isClinicalText(event.label) || userMeaningOf(event.label)) {
            event.label = anonymousLabel(event.label);
            ++replacedCount;
        }
    }
    return replacedCount;
}

} // namespace nasion
