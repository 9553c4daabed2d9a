#pragma once

#include "app/cli/command.h"

namespace nasion::cli {

inline std::vector<Command> allCommands() {
    return {};
}

} // namespace nasion::cli
