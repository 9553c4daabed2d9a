#include "ui/review/marks/mark_list.h"

#include "core/base/tr.h"
#include "core/review/reviewed_recording.h"
#include "core/review/vocabulary.h"

namespace nasion {

MarkList::MarkList(Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace) {
    connect(&workspace.review, &ReviewDocument::marksChanged, this, &MarkList::rebuild);
    connect(&workspace.document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change == RecordingChange::Indexed || change == RecordingChange::Closed)
            takeFileAnnotations();
    });
}

void MarkList::takeFileAnnotations() {
    m_fromFile.clear();
    if (const auto& recording = m_workspace.document.recording()) {
        for (Event& event : fileEvents(*recording))
            m_fromFile.push_back({std::move(event), "file:" + QString::number(m_fromFile.size())});
    }
    rebuild();
}

void MarkList::rebuild() {
    m_marks.clear();
    for (const Mark& mark : m_fromFile)
        m_marks.push_back(&mark);
    for (const Mark& mark : m_workspace.review.content().marks)
        m_marks.push_back(&mark);
    std::ranges::inplace_merge(m_marks, m_marks.begin() + std::ssize(m_fromFile), {},
                               [](const Mark* mark) { return mark->span.onsetSeconds; });
    m_spans.clear();
    for (const Mark* mark : m_marks)
        m_spans.add(mark->span);
    resolveSelection();
    emit changed();
    emit selectionChanged();
}

std::vector<const Mark*> MarkList::marksIn(const TimeSpan& span) const {
    std::vector<const Mark*> found;
    for (const int index : m_spans.touching(span))
        found.push_back(m_marks[index]);
    return found;
}

QStringList MarkList::editableIds() const {
    QStringList ids(m_selectedIds.begin(), m_selectedIds.end());
    ids.removeIf([](const QString& id) { return id.startsWith(u"file:"); });
    return ids;
}

void MarkList::select(const QStringList& ids) {
    const QSet<QString> wanted(ids.begin(), ids.end());
    if (std::exchange(m_selectedIds, wanted) == wanted)
        return;
    resolveSelection();
    emit selectionChanged();
}

void MarkList::resolveSelection() {
    m_current = nullptr;
    if (m_selectedIds.isEmpty())
        return;
    QSet<QString> present;
    for (const Mark* mark : m_marks) {
        if (m_selectedIds.contains(mark->id)) {
            present.insert(mark->id);
            m_current = present.size() == 1 ? mark : nullptr;
        }
    }
    m_selectedIds = present;
}

QString describeMark(const Mark& mark) {
    QStringList lines{termFor(mark.label).name, mark.comment, mark.channels.join(", ")};
    lines.append(MarkList::isFromFile(mark) ? Tr::tr("From the recording's own file")
                                            : mark.author + ", " + formatReviewTime(mark.time));
    if (!mark.editor.isEmpty())
        lines.append(Tr::tr("Changed by %1, %2").arg(mark.editor, formatReviewTime(mark.editTime)));
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace nasion
