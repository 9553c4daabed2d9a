#pragma once

#include <QString>

namespace nasion {

/// The text, or a stand-in while the preferences hide the patient's identity.
QString unlessIdentityHidden(const QString& text);

/// A message with the stand-in for the folders and names of files, while identity is hidden.
QString withoutHiddenPaths(QString message);

} // namespace nasion
