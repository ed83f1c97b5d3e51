#include "command_line.h"

#include <QFile>

#include <CLI/CLI.hpp>

namespace wayfront {
namespace {

void declareGroupTo(CLI::App& app, const Options::Option& option)
{
    const auto size = static_cast<int>(std::ranges::count(option.valueName, ' ') + 1);
    const auto takeAll = [&option, size](const CLI::results_t& values) {
        QStringList group;
        for (const std::string& value : values) {
            group << QFile::decodeName(value.c_str());
            if (group.size() == size)
                option.takeGroup(std::exchange(group, {}));
        }
        return group.isEmpty();
    };
    app.add_option(option.name, CLI::callback_t(takeAll), option.help.toStdString())
        ->type_name(option.valueName)
        ->type_size(size)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

void declareTo(CLI::App& app, const Options& options)
{
    for (const Options::Option& option : options.all()) {
        const std::string help = option.help.toStdString();
        if (option.valueName.empty()) {
            app.add_flag_callback(option.name, [&option] { option.take({}); }, help);
            continue;
        }
        if (option.takeGroup) {
            declareGroupTo(app, option);
            continue;
        }
        const auto takeAll = [&option](const CLI::results_t& values) {
            if (values.size() > 1 && !option.repeatable)
                throw UsageError(Tr::tr("%1 can be given only once").arg(toQString(option.name)));
            for (const std::string& value : values)
                option.take(QFile::decodeName(value.c_str()));
            return true;
        };
        const bool positional = !option.name.starts_with('-');
        app.add_option(option.name, CLI::callback_t(takeAll), help)
            ->type_name(positional ? "" : option.valueName)
            ->required(option.required)
            ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    }
}

} // namespace

ParsedLine parseCommandLine(int argc, char** argv, const Options& windowOptions,
                            const std::vector<Subcommand>& subcommands)
{
    CLI::App app(
        Tr::tr("Graph algorithms on real maps. Without a subcommand, it opens the window.").toStdString(),
        "wayfront");
    app.set_version_flag("--version", "wayfront " WAYFRONT_VERSION);
    app.require_subcommand(0, 1);
    declareTo(app, windowOptions);
    for (const Subcommand& subcommand : subcommands)
        declareTo(*app.add_subcommand(subcommand.name, subcommand.summary.toStdString()), subcommand.options);

    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& helpOrVersion) {
        app.exit(helpOrVersion);
        return {.finished = true};
    } catch (const CLI::ExtrasError& error) {
        const bool mistyped = app.get_subcommands().empty() && app.count("FILE") > 0 && argv[1][0] != '-' &&
                              !QFile::exists(argv[1]) && !QByteArray(argv[1]).contains(':');
        throw UsageError(mistyped ? Tr::tr("there is no command \"%1\"").arg(argv[1])
                                  : QString(error.what()));
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what());
    }

    for (std::size_t index = 0; index < subcommands.size(); ++index) {
        if (!app.got_subcommand(subcommands[index].name))
            continue;
        if (argv[1] != subcommands[index].name)
            throw UsageError(Tr::tr("the command comes first, then its file and options"));
        return {.subcommand = index};
    }
    return {};
}

} // namespace wayfront
