#include "ui/document/measure_scope.h"

#include "core/base/tr.h"
#include "ui/common/preferences.h"

#include <QFileInfo>

namespace nasion {

MeasureScope::MeasureScope(const Document& document) : m_document(document) {
    connect(&document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change != RecordingChange::Closing)
            follow(true);
    });
    for (const auto signal : {&Viewport::pageChanged, &Viewport::selectionChanged})
        connect(&document.viewport(), signal, this, [this] { follow(false); });
    follow(false);
}

void MeasureScope::setKind(Kind kind) {
    if (std::exchange(m_kind, kind) != kind)
        follow(true);
}

std::shared_ptr<const Recording> MeasureScope::recording() const {
    return m_document.recording() && m_document.recording()->indexed ? m_document.recording() : nullptr;
}

QString MeasureScope::describe() const {
    if (!recording())
        return {};
    const QString name = recording()->path.isEmpty()  ? Tr::tr("Synthetic demo")
                         : preferences().hideIdentity ? Tr::tr("This recording")
                                                      : QFileInfo(recording()->path).fileName();
    return m_kind == Whole ? name
                           : QString("%1, %2–%3")
                                 .arg(name, m_document.timeText(m_span.onsetSeconds),
                                      m_document.timeText(m_span.endSeconds()));
}

void MeasureScope::follow(bool recordingChanged) {
    const Viewport& viewport = m_document.viewport();
    TimeSpan span = recording() ? recording()->span() : TimeSpan();
    if (m_kind != Whole)
        span = span.intersection(m_kind == Page ? viewport.page()
                                                : viewport.selection().value_or(Selection()).span);
    if (std::exchange(m_span, span) != span || recordingChanged)
        emit changed();
}

} // namespace nasion
