#pragma once

#include "app/cli/command.h"

namespace nasion::cli {

Command datasetCommand();
Command tasksCommand();
Command trainCommand();
Command evaluateCommand();
Command sweepCommand();
Command simulateCommand();

inline std::vector<Command> allCommands() {
    std::vector<Command> commands;
    commands.push_back(datasetCommand());
    commands.push_back(tasksCommand());
    commands.push_back(trainCommand());
    commands.push_back(evaluateCommand());
    commands.push_back(sweepCommand());
    commands.push_back(simulateCommand());
    return commands;
}

} // namespace nasion::cli
