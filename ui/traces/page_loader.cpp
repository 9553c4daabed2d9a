#include "ui/traces/page_loader.h"

#include <QTimer>

namespace nasion {

PageLoader::PageLoader(Document& document) : m_document(document) {
    connect(&document.viewport(), &Viewport::pageChanged, this, &PageLoader::markStale);
    connect(&document.viewport(), &Viewport::settingsChanged, this, &PageLoader::markStale);
    connect(&document, &Document::recordingChanged, this, [this](RecordingChange change) {
        if (change != RecordingChange::Closed) {
            markStale();
            return;
        }
        m_job.cancel();
        m_stale = false;
        m_page = {};
        m_problem.clear();
        emit loaded();
    });
    m_job.onError = [this](const QString& message) {
        m_page = {};
        if (std::exchange(m_problem, message) != message)
            emit m_document.failed(message);
        emit loaded();
        load();
    };
}

void PageLoader::setColumnCount(int count) {
    if (std::exchange(m_columnCount, count) != count)
        markStale();
}

void PageLoader::markStale() {
    // Several changes in a row make one read.
    if (!std::exchange(m_stale, true))
        QTimer::singleShot(0, this, &PageLoader::load);
}

void PageLoader::load() {
    // A read under way is left to finish: cancelling each for the next would show nothing while a key is
    // held.
    if (m_job.running() || !std::exchange(m_stale, false) || !m_document.recording())
        return;
    m_job.start(
        [recording = m_document.recording(), span = m_document.viewport().page(),
         settings = m_document.viewport().settings(), columns = m_columnCount](const Progress& progress) {
            return readPage(*recording, pageDerivations(*recording, settings.montage), span, settings.filters,
                            columns, progress);
        },
        [this](Page page) {
            m_page = std::move(page);
            m_problem.clear();
            load();
            emit loaded();
        });
}

} // namespace nasion
