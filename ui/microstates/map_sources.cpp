#include "ui/microstates/map_sources.h"

#include "core/base/tr.h"
#include "core/study/dataset_excerpts.h"
#include "ui/common/identity.h"

#include <QFileInfo>

namespace nasion {
namespace {

MapSource sourceOfMembers(const QString& name, const std::vector<Excerpt>& members) {
    return {name, {}, [members] { return members; }};
}

Excerpt labelledSpan(const std::shared_ptr<const Recording>& recording, const TimeSpan& span,
                     const QString& label) {
    return {label, [recording] { return *recording; }, span, label};
}

} // namespace

MapSource mapsOfFile(const QString& path) {
    return {QFileInfo(path).fileName(), loadMapSet(path)};
}

MapSource groupOfRecordings(const QStringList& paths) {
    std::vector<Excerpt> members;
    for (const QString& path : paths)
        members.push_back(excerptOfFile(path));
    return sourceOfMembers(paths.size() == 1 ? unlessIdentityHidden(members[0].name)
                                             : Tr::tr("%1 recordings").arg(paths.size()),
                           members);
}

MapSource groupOfDataset(const QString& path) {
    return {QFileInfo(path).fileName(), {}, [path] { return excerptsOf(openDataset(path)); }};
}

MapSource spanAgainstRecording(const MeasureScope& scope, const QString& path) {
    const QString name = unlessIdentityHidden(QFileInfo(path).fileName());
    return sourceOfMembers(Tr::tr("%1 and %2").arg(scope.describe(), name),
                           {labelledSpan(scope.recording(), scope.span(), scope.describe()),
                            excerptOfFile(path, name == scope.describe() ? path : name)});
}

MapSource selectionAgainstRest(const std::shared_ptr<const Recording>& recording, const TimeSpan& selection) {
    const TimeSpan before = TimeSpan::between(0, selection.onsetSeconds);
    const TimeSpan after = TimeSpan::between(selection.endSeconds(), recording->durationSeconds());
    const bool useBefore = before.durationSeconds > after.durationSeconds;
    return sourceOfMembers(Tr::tr("a selection and its surroundings"),
                           {labelledSpan(recording, selection, Tr::tr("selection")),
                            labelledSpan(recording, useBefore ? before : after,
                                         useBefore ? Tr::tr("earlier") : Tr::tr("later"))});
}

} // namespace nasion
