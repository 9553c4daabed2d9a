#pragma once

#include "tests/ui/window_driver.h"

#include <QAbstractButton>

#include <stdexcept>

namespace nasion::test {

/// Does only what a user can: it presses keys, clicks what is in sight, and answers dialogs.
class Walker : public WindowDriver {
public:
    /// The review's last save must end before the folder goes.
    ~Walker() { document().close(); }

    /// The widget of that name that is in sight.
    template <typename Widget>
    Widget& find(const QString& name = {}) {
        for (Widget* widget : window.findChildren<Widget*>(name)) {
            if (widget->isVisible())
                return *widget;
        }
        throw std::logic_error("out of sight: " + name.toStdString());
    }

    /// By its text or its name, in `within` or else anywhere.
    void clickButton(const QString& text, const QWidget* within = nullptr);
    /// In the menu that is open.
    void clickMenuItem(const QString& text);
    /// Replaces what the field holds.
    void type(QWidget& field, const QString& text);
    /// Pastes the path into the next file dialog.
    void willChooseFile(const QString& path);

    /// Opens a copy, so that the review file lands in `folder`, and returns its path.
    QString openFromCorpus(const QString& name);
};

} // namespace nasion::test
