#pragma once

#include "core/base/span_index.h"
#include "ui/document/workspace.h"

#include <QSet>

namespace nasion {

/// The marks and the file's own annotations in time order, and those that are selected.
/// The file's own have ids that start with "file:", and cannot be edited.
class MarkList : public QObject {
    Q_OBJECT

public:
    MarkList(Workspace& workspace, QObject* parent);

    /// Void after changed().
    const std::vector<const Mark*>& all() const { return m_marks; }
    std::vector<const Mark*> marksIn(const TimeSpan& span) const;
    static bool isFromFile(const Mark& mark) { return mark.id.startsWith(u"file:"); }

    /// The selected one; null when there are none or several.
    const Mark* current() const { return m_current; }
    const QSet<QString>& selectedIds() const { return m_selectedIds; }
    /// Those of them that can be changed.
    QStringList editableIds() const;
    void select(const QStringList& ids);

signals:
    void changed();
    void selectionChanged();

private:
    void takeFileAnnotations();
    void rebuild();
    void resolveSelection();

    Workspace& m_workspace;
    std::vector<Mark> m_fromFile;
    std::vector<const Mark*> m_marks;
    SpanIndex m_spans;
    QSet<QString> m_selectedIds;
    const Mark* m_current = nullptr;
};

/// Its name, comment, channels, author and time, on several lines.
QString describeMark(const Mark& mark);

} // namespace nasion
