#include "tests/support/program.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcess>

namespace nasion::test {

QJsonObject ProgramResult::json() const {
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

QString builtProgram(const QString& name) {
    return QCoreApplication::applicationDirPath() + "/../bin/" + name;
}

ProgramResult runProgram(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    const bool exited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

ProgramResult runCli(const QStringList& arguments) {
    return runProgram(builtProgram("nasion-cli"), arguments);
}

} // namespace nasion::test
