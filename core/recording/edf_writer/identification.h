#pragma once

#include "core/recording/recording.h"

namespace nasion {

/// The header's patient and recording fields, 80 bytes each, in the subfields and the ASCII that EDF+
/// demands. An invalid `start` is written as unknown. What had to change is added to `notes`.
QByteArray identificationFields(const Recording& recording, const QDateTime& start, QStringList& notes);

/// Accents are dropped, and other characters outside printable ASCII become "_".
QByteArray headerAscii(const QString& text);

} // namespace nasion
