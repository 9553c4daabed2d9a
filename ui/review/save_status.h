#pragma once

#include "ui/document/workspace.h"

#include <QLabel>

namespace nasion {

/// Says "Saved" only while every edit is on disk.
class SaveStatus : public QLabel {
public:
    explicit SaveStatus(ReviewDocument& review);

private:
    void refresh();

    ReviewDocument& m_review;
};

/// Waits for the disk. If some work cannot be saved, asks whether to quit all the same.
bool mayQuit(ReviewDocument& review, QWidget& window);

} // namespace nasion
