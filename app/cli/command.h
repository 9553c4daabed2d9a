#pragma once

#include <QStringList>

#include <functional>
#include <optional>
#include <stdexcept>
#include <variant>
#include <vector>

namespace nasion::cli {

/// One argument of a command. A name with dashes is an option, any other is positional.
struct Argument {
    QString name;
    std::variant<bool*, int*, double*, QString*, QStringList*, std::optional<int>*, std::optional<double>*>
        target;
    QString help;
    bool required = false;
    /// The only values that are accepted, unless empty.
    QStringList choices = {};
};

/// A command as plain data, which keeps the slow-to-compile CLI11 in main.cpp alone.
struct Command {
    QString name;
    QString summary;
    /// Their targets live in state that `run` keeps alive.
    std::vector<Argument> arguments;
    /// Returns the exit status. An Error ends the program with 1, a UsageError with 2.
    std::function<int()> run;
    /// It makes a document for people: it gets fonts, and the language and numbers that the window has.
    bool draws = false;
};

class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

} // namespace nasion::cli
