#pragma once

#include "app/cli/command.h"
#include "core/study/study_request.h"

namespace nasion::cli {

/// What train, evaluate and sweep have in common.
struct StudyArguments {
    StudyRequest request;
    QStringList assignments;
    QString recipe;
    bool noCache = false;

    /// These first, then a command's own.
    std::vector<Argument> with(const std::vector<Argument>& own);
    /// Completes the request and opens its data sets.
    Study prepare();
};

/// Skipped recordings and notes, on standard error.
void printStudyNotices(const Dataset& dataset, QStringList notes);

/// Runs `work` and prints the notices. An error gains the data set's name and what was skipped.
int runWithNotices(const Study& study, const std::function<void()>& work);

} // namespace nasion::cli
