#include "core/base/version.h"

namespace nasion {

QString programVersion() {
    return NASION_VERSION;
}

} // namespace nasion
