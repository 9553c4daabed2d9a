#pragma once

#include "app/cli/command.h"
#include "core/recording/excerpt.h"

namespace nasion::cli {

/// What `spectra` and `microstates` work on: one recording, several, or a data set.
struct MeasureArguments {
    QStringList paths;
    std::optional<double> fromSeconds, toSeconds;
    QString artefact;
    bool json = false;

    std::vector<Argument> arguments();

    bool isGroup() const;
    /// Each with the span that was asked for. Throws when a data set cannot be read.
    std::vector<Excerpt> excerpts() const;
    bool rejectsArtefact(bool byDefault) const {
        return artefact.isEmpty() ? byDefault : artefact == "reject";
    }

    /// Opens the one recording and runs `work` on its span. An Error from it gets the file's name.
    void withRecording(const std::function<void(const Recording&, const TimeSpan&)>& work) const;

private:
    TimeSpan span() const;
};

} // namespace nasion::cli
