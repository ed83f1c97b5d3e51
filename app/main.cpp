#include "app/arguments/command_line.h"
#include "app/arguments/invocation.h"
#include "app/arguments/read_arguments.h"
#include "app/arguments/terminal.h"
#include "app/commands/command.h"
#include "ui/widgets/look.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QLoggingCategory>
#include <QTranslator>

#include <langinfo.h>

#include <clocale>
#include <csignal>

namespace wayfront {
namespace {

constexpr int exitFailure = 1;
constexpr int exitUsage = 2;

/// Under cron or in a container the locale is often plain C, about which Qt complains on every run.
void preferUtf8()
{
    if (!std::setlocale(LC_ALL, "") || std::string_view(nl_langinfo(CODESET)) != "UTF-8")
        qputenv("LC_ALL", "C.UTF-8");
}

struct WindowRequest {
    QString source;
    ReadOptions read;
    bool openGl = false;
    bool noOpenGl = false;
};

int runWindow(char** argv, const WindowRequest& request, bool translated)
{
#ifdef Q_OS_LINUX
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty))
        throw Failure(
            Tr::tr("there is no display to open the window on; --help lists the commands that need none"));
#endif
    int argc = 1;
    const QApplication application(argc, argv);
    QApplication::setApplicationDisplayName("Wayfront");
    QApplication::setDesktopFileName("org.wayfront.Wayfront");
    // Qt's own buttons and dialogs follow ours, so that the window is never in two languages.
    QTranslator qtTexts;
    if (translated &&
        qtTexts.load(QLocale(), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QApplication::installTranslator(&qtTexts);
    prepareLook();
    MainWindow window(request.noOpenGl ? RendererChoice::painter
                      : request.openGl ? RendererChoice::openGl
                                       : RendererChoice::automatic);
    window.show();
    if (request.source.isEmpty())
        window.openStartPage();
    else
        window.open(request.source, request.read);
    window.offerRecovery();
    return QApplication::exec();
}

void runCommand(char** argv, Command& command, Invocation& invocation)
{
    // Only images need an application, for its fonts, and downloads, for its events.
    int argc = 1;
    std::unique_ptr<QCoreApplication> application;
    if (invocation.wantsImage() || command.needs().fonts) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        qunsetenv("DISPLAY");
        // Qt warns of the desktop that it misses, which no command needs.
        QLoggingCategory::setFilterRules("*.warning=false");
        application = std::make_unique<QGuiApplication>(argc, argv);
    } else if (command.needs().network) {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    command.run(invocation);
    invocation.printReport();
}

int dispatch(int argc, char** argv)
{
    const bool translated = loadTranslation(QLocale());
    WindowRequest request;
    Options windowOptions;
    windowOptions.text("FILE", "FILE", request.source, Tr::tr("A map or graph to open in the window"));
    declareReadOptions(windowOptions, request.read);
    windowOptions.flag("--opengl", request.openGl,
                       Tr::tr("Draw the window's map with OpenGL, even without a graphics card"));
    windowOptions.flag("--no-opengl", request.noOpenGl, Tr::tr("Draw the window's map without OpenGL"));

    Invocation invocation;
    const auto commands = allCommands();
    std::vector<Subcommand> subcommands;
    for (const auto& command : commands) {
        Subcommand& subcommand =
            subcommands.emplace_back(Subcommand{command->name(), command->summary(), {}});
        command->declare(subcommand.options);
        invocation.declare(subcommand.options, command->needs());
    }

    const ParsedLine line = parseCommandLine(argc, argv, windowOptions, subcommands);
    if (line.subcommand)
        runCommand(argv, *commands[*line.subcommand], invocation);
    return line.finished || line.subcommand ? 0 : runWindow(argv, request, translated);
}

} // namespace
} // namespace wayfront

int main(int argc, char** argv)
{
    using namespace wayfront;
    preferUtf8();
    // Past a limit on the size of files, a write must fail with a message, and not end the program.
    std::signal(SIGXFSZ, SIG_IGN);
    QCoreApplication::setOrganizationName("Wayfront");
    QCoreApplication::setApplicationName("Wayfront");
    QCoreApplication::setApplicationVersion(WAYFRONT_VERSION);
    try {
        return dispatch(argc, argv);
    } catch (const UsageError& error) {
        printProblem(Tr::tr("%1\nRun with --help for the commands and their options.").arg(error.what()));
        return exitUsage;
    } catch (const std::exception&) {
        printProblem(currentErrorText(Audience::commandLine));
        return exitFailure;
    }
}
