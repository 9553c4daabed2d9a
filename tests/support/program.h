#pragma once

#include <QJsonObject>
#include <QStringList>

namespace nasion::test {

struct ProgramResult {
    /// -1 after a crash.
    int status = -1;
    QString output;
    QString errors;

    QJsonObject json() const;
};

/// The built `nasion` or `nasion-cli`.
QString builtProgram(const QString& name);

ProgramResult runProgram(const QString& program, const QStringList& arguments);
ProgramResult runCli(const QStringList& arguments);

} // namespace nasion::test
