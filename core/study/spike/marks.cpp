#include "core/study/spike/marks.h"

#include <QRegularExpression>

namespace nasion {
namespace {

bool mentions(const QString& text, const char* words) {
    const QString pattern = QString("(^|[^a-z])(%1)($|[^a-z])").arg(QString::fromUtf8(words));
    return QRegularExpression(pattern).match(text.toLower()).hasMatch();
}

bool isDenied(const QString& text) {
    return mentions(text, "no|non|not|without|n[aã]o|sem|nonepilep\\w*");
}

bool isEpileptiformLabel(const QString& label) {
    return !isDenied(label) && mentions(label, "epilep\\w*|spikes?|ieds?|yes|true|1|positive|sim");
}

} // namespace

std::optional<PatternClass> classOfMark(const QString& text) {
    if (mentions(text, "blinks?|eye ?blinks?|eye movements?|eyem|piscadas?"))
        return BlinkPattern;
    if (mentions(text, "art[ei]fa[ct]\\w*|artf|muscle|emg|pop|noise|chewing|ru[ií]dos?"))
        return NoisePattern;
    if (mentions(text, "wickets?|vertex|spindles?|posts|lambda"))
        return BackgroundPattern;
    if (mentions(
            text,
            "(poly)?spikes?|sharps?|sharp ?waves?|epileptiforme?|discharges?|ieds?|spsw|[gp]l?eds?|gpeds?|"
            "[lg]pds?|(poli)?esp[ií]culas?|ondas? agudas?|paroxismos?"))
        return isDenied(text) ? BackgroundPattern : EpileptiformPattern;
    return std::nullopt;
}

RecordingMarks readPatternMarks(const DatasetItem& item, const Recording& recording) {
    std::vector<MarkedEvent> events = item.events;
    for (const FileAnnotation& annotation : recording.annotations) {
        if (!annotation.outsideRecording)
            events.push_back({annotation.span, annotation.text});
    }
    RecordingMarks found;
    found.freeOfDischarges = !isEpileptiformLabel(item.label);
    QHash<QString, std::optional<PatternClass>> classes;
    for (const MarkedEvent& event : events) {
        if (!classes.contains(event.text))
            classes[event.text] = classOfMark(event.text);
        std::optional<PatternClass> patternClass = classes[event.text];
        // Kural 2020 marks one transient in each file, and gives its class in a table.
        if (event.text.startsWith("Marker: Annotation") && !item.label.isEmpty())
            patternClass = isEpileptiformLabel(item.label) ? EpileptiformPattern : BackgroundPattern;
        if (patternClass == EpileptiformPattern) {
            found.freeOfDischarges = false;
            found.marks.push_back({event.span, event.rejected ? BackgroundPattern : EpileptiformPattern});
        } else if (patternClass && !event.rejected) {
            found.marks.push_back({event.span, *patternClass});
        } else if (!event.rejected &&
                   (event.text.startsWith("sz") || event.text.contains("seizure", Qt::CaseInsensitive))) {
            found.freeOfDischarges = false;
            found.seizures.push_back(event.span);
        }
    }
    return found;
}

} // namespace nasion
