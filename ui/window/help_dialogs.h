#pragma once

class QWidget;

namespace nasion {

/// Every key and mouse gesture, searchable.
void showShortcuts(QWidget& parent);
void showAbout(QWidget& parent);

} // namespace nasion
