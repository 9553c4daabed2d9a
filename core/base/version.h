#pragma once

#include <QString>

namespace nasion {

QString programVersion();

} // namespace nasion
