#pragma once

#include <QStringList>

#include <optional>

namespace nasion {

struct WindowOptions {
    QString file;
    bool demo = false;
    double atSeconds = 0;
    QString view;
    QString language;
    QString screenshot;
    /// Set when the arguments were answered (help, version) or wrong, and the program should end.
    std::optional<int> exitStatus;
    std::optional<double> ageYears = {};
};

/// It needs no application object, so that help works with no display.
WindowOptions parseWindowOptions(const QStringList& arguments);

} // namespace nasion
