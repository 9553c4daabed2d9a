#pragma once

#include "ui/document/document.h"

namespace nasion {

/// The part of the open recording that a view measures.
class MeasureScope : public QObject {
    Q_OBJECT

public:
    enum Kind { Whole, Page, Selected };

    explicit MeasureScope(const Document& document);

    Kind kind() const { return m_kind; }
    void setKind(Kind kind);

    /// Null until a recording is open and its gaps are known.
    std::shared_ptr<const Recording> recording() const;
    /// Empty when there is nothing to measure.
    TimeSpan span() const { return m_span; }
    /// For a legend: the file's name, with the times unless all of it is meant.
    QString describe() const;

signals:
    /// The recording, its channels or the span.
    void changed();

private:
    void follow(bool recordingChanged);

    const Document& m_document;
    Kind m_kind = Whole;
    TimeSpan m_span;
};

} // namespace nasion
