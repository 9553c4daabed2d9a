#include "ui/document/workspace.h"

#include "core/base/error.h"

namespace nasion {

Workspace::Workspace() {
    connect(&document, &Document::failed, this,
            [this](const QString& message) { tell(message, NoticeKind::Problem); });
    connect(&review, &ReviewDocument::noticeRaised, this, [this](const QString& text, bool isProblem) {
        tell(text, isProblem ? NoticeKind::Problem : NoticeKind::Information);
    });
}

bool Workspace::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Error& problem) {
        tell(problem.message(), NoticeKind::Problem);
        return false;
    }
}

void Workspace::showInTraces(const TimeSpan& span) {
    showView("review");
    document.viewport().reveal(span);
    document.viewport().setCursor(span.durationSeconds < 1 ? span.centreSeconds() : span.onsetSeconds);
}

} // namespace nasion
