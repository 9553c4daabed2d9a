#pragma once

#include "ui/document/actions.h"
#include "ui/document/document.h"
#include "ui/document/review_document.h"

namespace nasion {

enum class NoticeKind { Information, Problem };

/// All that a view may know of the window that it sits in.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Document document;
    ReviewDocument review{document};
    Actions actions;

    /// "review", "spectra", "microstates", "som" or "lab".
    void showView(const QString& id) { emit viewRequested(id); }
    /// Goes to the traces, with the cursor there.
    void showInTraces(const TimeSpan& span);
    /// A line above the view, never a dialog. A problem stays until it is dismissed.
    void tell(const QString& text, NoticeKind kind = NoticeKind::Information) {
        emit noticeRaised(text, kind);
    }

    /// Tells the user when `action` throws an Error, and then returns false.
    bool attempt(const std::function<void()>& action);

signals:
    void viewRequested(const QString& id);
    void noticeRaised(const QString& text, nasion::NoticeKind kind);
};

} // namespace nasion
