#pragma once

#include "core/base/signal_block.h"
#include "ui/traces/trace_view.h"
#include "ui/window/main_window.h"
#include "ui/window/review_page.h"

#include <QTemporaryDir>

namespace nasion::test {

/// The real window, driven with keys and clicks.
class WindowDriver {
public:
    WindowDriver();

    MainWindow window;
    QTemporaryDir folder;

    Document& document() { return window.workspace().document; }
    Viewport& viewport() { return document().viewport(); }
    TraceView& traces() const { return window.reviewPage().traces(); }

    /// Writes the recording into `folder`, and returns its path.
    QString save(const Recording& recording, const QString& name = "recording.edf") const;
    /// These wait until the window has nothing left to do.
    void open(const QString& path);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void drag(const QPointF& from, const QPointF& to, Qt::KeyboardModifiers modifiers = {});
    void settle();

    /// Runs `action` on the next dialog, even from inside its event loop.
    void onNextDialog(const std::function<void(QWidget& dialog)>& action);
    /// Saves the window as NAME.png in the folder that NASION_SCREENSHOTS names, if it is set.
    void photograph(const QString& name);
};

} // namespace nasion::test
