#pragma once

#include "ui/document/workspace.h"

namespace nasion {

class ReviewPage;

struct ViewEntry {
    /// Its action is "view." and this.
    QString id;
    /// Called when the view is first shown, so that the program starts fast.
    std::function<QWidget*()> create;
};

/// Puts every part of the program into the window: it fills the Review page, and returns the other views.
std::vector<ViewEntry> assembleViews(Workspace& workspace, ReviewPage& review);

} // namespace nasion
