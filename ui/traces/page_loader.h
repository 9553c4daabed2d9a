#pragma once

#include "core/recording/page.h"
#include "ui/document/document.h"

namespace nasion {

/// Keeps the page in view read, in the background, so that a slow disk never freezes the window.
class PageLoader : public QObject {
    Q_OBJECT

public:
    explicit PageLoader(Document& document);

    /// The newest that has arrived, which may be a moment behind the viewport.
    const Page& page() const { return m_page; }
    /// Why the page could not be read; empty when it could.
    const QString& problem() const { return m_problem; }
    bool upToDate() const { return !m_stale && !m_job.running(); }

    void setColumnCount(int count);

signals:
    void loaded();

private:
    void markStale();
    void load();

    Document& m_document;
    Page m_page;
    QString m_problem;
    int m_columnCount = 1000;
    bool m_stale = false;
    Job m_job;
};

} // namespace nasion
