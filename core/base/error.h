#pragma once

#include <QString>

#include <stdexcept>

namespace nasion {

/// A problem that the user can act on. The message is one line and names the cause.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    /// A problem with one file, as "path: cause".
    Error(const QString& path, const QString& cause) : Error(path + ": " + cause) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// Unwinds work whose result nobody wants any more.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

} // namespace nasion
