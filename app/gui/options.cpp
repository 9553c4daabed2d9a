#include "app/gui/options.h"

#include "core/base/time_text.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/recording/patient.h"

#include <QCommandLineParser>

#include <QFileInfo>
#include <cstdio>

namespace nasion {
namespace {

QString windowUsage() {
    return Tr::tr("Usage: nasion [FILE] [options]\n\n"
                  "  FILE              an EDF or BDF recording, or a folder of them\n"
                  "  --demo            open the synthetic demo recording\n"
                  "  --at SECONDS      start the page there\n"
                  "  --age YEARS       the patient's age, in place of the header's\n"
                  "  --view NAME       review, spectra, microstates, som or lab\n"
                  "  --lang LOCALE     en, pt_BR or es\n"
                  "  --screenshot PNG  wait for the analyses, save the window and exit\n"
                  "  --version, --help");
}

QString problemWith(const QCommandLineParser& parser) {
    if (parser.positionalArguments().size() + int(parser.isSet("demo")) > 1)
        return Tr::tr("give one recording, or --demo");
    if (!parseElapsed(parser.value("at")))
        return Tr::tr("--at needs a time in seconds");
    if (parser.isSet("age") && !parseAge(parser.value("age")))
        return Tr::tr("--age needs an age in years, from 0 to %1").arg(oldestAgeYears);
    const QString file = parser.positionalArguments().value(0);
    if (parser.isSet("age") && !parser.isSet("demo") && (file.isEmpty() || QFileInfo(file).isDir()))
        return Tr::tr("--age needs one recording");
    if (!QStringList{"review", "spectra", "microstates", "som", "lab"}.contains(parser.value("view")))
        return Tr::tr("there is no view named \"%1\"").arg(parser.value("view"));
    return {};
}

} // namespace

WindowOptions parseWindowOptions(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    parser.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version"),
                       QCommandLineOption("demo"), QCommandLineOption("at", {}, "seconds", "0"),
                       QCommandLineOption("view", {}, "name", "review"),
                       QCommandLineOption("lang", {}, "locale"), QCommandLineOption("screenshot", {}, "png"),
                       QCommandLineOption("age", {}, "years"), QCommandLineOption("platform", {}, "plugin")});
    WindowOptions options;
    const QString problem = parser.parse(arguments) ? problemWith(parser) : parser.errorText();
    if (!problem.isEmpty()) {
        std::fprintf(stderr, "nasion: %s\n%s\n", qUtf8Printable(problem), qUtf8Printable(windowUsage()));
        options.exitStatus = 2;
    } else if (parser.isSet("help") || parser.isSet("version")) {
        std::puts(qUtf8Printable(parser.isSet("help") ? windowUsage() : "nasion " + programVersion()));
        options.exitStatus = 0;
    } else {
        options.file = parser.positionalArguments().value(0);
        options.demo = parser.isSet("demo");
        options.atSeconds = parseElapsed(parser.value("at")).value_or(0);
        options.ageYears = parseAge(parser.value("age"));
        options.view = parser.value("view");
        options.language = parser.value("lang");
        options.screenshot = parser.value("screenshot");
    }
    return options;
}

} // namespace nasion
