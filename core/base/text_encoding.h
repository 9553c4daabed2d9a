#pragma once

#include <QByteArrayView>
#include <QString>

namespace nasion {

/// UTF-8 when the bytes are valid as that, else Windows-1252.
QString decodeUtf8OrWindows1252(QByteArrayView bytes);

} // namespace nasion
