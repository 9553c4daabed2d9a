#pragma once

#include "app/cli/command.h"

namespace nasion::cli {

Command infoCommand();
Command samplesCommand();
Command analyzeCommand();
Command mergeCommand();
Command spectraCommand();
Command microstatesCommand();
Command datasetCommand();
Command tasksCommand();
Command trainCommand();
Command evaluateCommand();
Command sweepCommand();
Command modelsCommand();
Command simulateCommand();
Command annotationsCommand();
Command labelsCommand();
Command exportCommand();
Command reportCommand();

inline std::vector<Command> allCommands() {
    std::vector<Command> commands;
    commands.push_back(infoCommand());
    commands.push_back(samplesCommand());
    commands.push_back(analyzeCommand());
    commands.push_back(mergeCommand());
    commands.push_back(spectraCommand());
    commands.push_back(microstatesCommand());
    commands.push_back(datasetCommand());
    commands.push_back(tasksCommand());
    commands.push_back(trainCommand());
    commands.push_back(evaluateCommand());
    commands.push_back(sweepCommand());
    commands.push_back(modelsCommand());
    commands.push_back(simulateCommand());
    commands.push_back(annotationsCommand());
    commands.push_back(labelsCommand());
    commands.push_back(exportCommand());
    commands.push_back(reportCommand());
    return commands;
}

} // namespace nasion::cli
