#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/allocator.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/engine/language.h"
#include "ui/common/preferences.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <QApplication>
#include <QLocale>

#include <cmath>

namespace nasion::cli {
namespace {

constexpr int badInputStatus = 1;
constexpr int wrongUsageStatus = 2;

bool parseValue(const QString& text, QString& value) {
    value = text;
    return true;
}

bool parseValue(const QString& text, QStringList& values) {
    values.append(text);
    return true;
}

bool parseValue(const QString& text, bool& value) {
    value = text != "false";
    return true;
}

bool parseValue(const QString& text, int& value) {
    bool valid = false;
    value = text.toInt(&valid);
    return valid;
}

bool parseValue(const QString& text, double& value) {
    bool valid = false;
    value = text.toDouble(&valid);
    return valid && std::isfinite(value);
}

template <typename Number>
bool parseValue(const QString& text, std::optional<Number>& value) {
    return parseValue(text, value.emplace());
}

void addArgument(CLI::App& parser, const Argument& argument) {
    const auto store = [target = argument.target](const CLI::results_t& texts) {
        return std::ranges::all_of(texts, [&](const std::string& text) {
            return std::visit([&](auto* value) { return parseValue(QString::fromStdString(text), *value); },
                              target);
        });
    };
    CLI::Option* option = parser.add_option(argument.name.toStdString(), store, argument.help.toStdString());
    option->required(argument.required);
    if (std::holds_alternative<bool*>(argument.target)) {
        option->expected(0)->take_last();
    } else if (std::holds_alternative<QStringList*>(argument.target)) {
        // A repeatable option takes one value at a time, or it would swallow the file names after it.
        option->take_all();
        if (!argument.name.startsWith('-'))
            option->expected(1, -1)->allow_extra_args();
    }
    if (!argument.choices.isEmpty()) {
        const std::string listed = argument.choices.join('|').toStdString();
        option->check(
            [choices = argument.choices, listed](const std::string& text) {
                return choices.contains(QString::fromStdString(text)) ? ""
                                                                      : text + " is not one of " + listed;
            },
            listed);
    }
}

int fail(int status, const std::exception& problem) {
    printNotice("nasion-cli: " + QString::fromUtf8(problem.what()).replace('\n', ' '));
    return status;
}

/// The help is translated too, so the language is needed before the arguments are parsed.
QString languageAskedFor(const QStringList& arguments) {
    for (qsizetype index = 0; index < arguments.size(); ++index) {
        if (arguments[index] == "--lang")
            return arguments.value(index + 1);
        if (arguments[index].startsWith("--lang="))
            return arguments[index].section('=', 1);
    }
    return {};
}

void chooseLanguage(bool draws) {
    const QString asked = languageAskedFor(QCoreApplication::arguments());
    if (draws) {
        installLanguage(asked.isEmpty() ? preferences().language : asked);
        return;
    }
    // Scripts read this output, so it is the same on every system unless a language is asked for.
    installLanguage(asked.isEmpty() ? "en" : asked);
    QLocale::setDefault(QLocale::c());
}

int runCommandLine(int argc, char** argv) {
    CLI::App parser(Tr::tr("Nasion: EEG review from the command line.").toStdString(), "nasion-cli");
    parser.set_version_flag("--version", "nasion-cli " + programVersion().toStdString());
    parser.require_subcommand(1);

    const std::vector<Command> commands = allCommands();
    int threads = 0;
    QString language;
    for (const Command& command : commands) {
        CLI::App* subcommand =
            parser.add_subcommand(command.name.toStdString(), command.summary.toStdString());
        for (const Argument& argument : command.arguments)
            addArgument(*subcommand, argument);
        addArgument(*subcommand,
                    {"--threads", &threads, Tr::tr("How many threads to use (default: all cores)")});
        addArgument(*subcommand, {"--lang", &language, Tr::tr("The language of messages: en, pt_BR or es")});
    }

    try {
        parser.parse(argc, argv);
        setThreadCount(threads);
        for (const Command& command : commands) {
            if (parser.got_subcommand(command.name.toStdString()))
                return command.run();
        }
        return wrongUsageStatus;
    } catch (const CLI::ParseError& problem) {
        return parser.exit(problem) == 0 ? 0 : wrongUsageStatus;
    } catch (const UsageError& problem) {
        return fail(wrongUsageStatus, problem);
    } catch (const std::exception& problem) {
        return fail(badInputStatus, problem);
    }
}

} // namespace
} // namespace nasion::cli

int main(int argc, char** argv) {
    using namespace nasion::cli;
    nasion::keepFreedMemory();
    const QString name = argc > 1 ? argv[1] : "";
    const bool draws = std::ranges::any_of(
        allCommands(), [&](const Command& command) { return command.name == name && command.draws; });
    // Drawing needs fonts, but no display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QCoreApplication::setApplicationName("nasion");
    const std::unique_ptr<QCoreApplication> application =
        draws ? std::make_unique<QApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    chooseLanguage(draws);
    return runCommandLine(argc, argv);
}
