#include "tests/support/test.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include <map>

namespace nasion::test {
namespace {

auto& registeredTests() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, std::function<std::unique_ptr<QObject>()> create) {
    return registeredTests().emplace(QFileInfo(file).baseName(), std::move(create)).second;
}

QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

} // namespace nasion::test

/// Usage: PROGRAM [NAME_test [Qt Test's arguments]]
int main(int argc, char** argv) {
    // Tests must never see or change the user's own settings, reviews, models or cache.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"})
        qputenv(variable, home.filePath(variable).toLocal8Bit());
    qputenv("XDG_RUNTIME_DIR", home.path().toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");

    const QApplication application(argc, argv);
    QStringList arguments = QApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int failures = 0;
    bool found = false;
    for (const auto& [name, create] : nasion::test::registeredTests()) {
        if (wanted.isEmpty() || name == wanted) {
            found = true;
            failures += QTest::qExec(create().get(), arguments);
        }
    }
    if (!found)
        qCritical("no test is named %s", qPrintable(wanted));
    return found && failures == 0 ? 0 : 1;
}
