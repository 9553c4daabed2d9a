#pragma once

#include <QLabel>

namespace nasion {

/// A label that never reads its text as markup. For `role`, see applyTheme.
QLabel* plainLabel(const QString& text = {}, const char* role = "", QWidget* parent = nullptr);
/// The same, wrapping over as many lines as it needs.
QLabel* paragraphLabel(const QString& text = {}, const char* role = "", QWidget* parent = nullptr);

/// One line, which ends in "…" when it lacks room and then has the whole text as its tooltip.
QLabel* elidingLabel(const QString& text = {}, const char* role = "");

/// With its first letter in upper case, as an Error's message needs to stand alone.
QString capitalised(const QString& text);

/// For figures that were written for a file.
QString withLocalDecimals(QString text);

/// Text for a tooltip, which would otherwise read tags in it.
QString plainToolTip(const QString& text);

} // namespace nasion
