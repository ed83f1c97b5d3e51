#pragma once

#include "app/arguments/invocation.h"

#include <memory>

namespace wayfront {

/// One subcommand. To add one, derive from this in a file of its own, and list it in `allCommands`.
class Command {
public:
    virtual ~Command() = default;

    virtual std::string name() const = 0;
    virtual QString summary() const = 0;
    /// Its own options. Those common to all come from Invocation.
    virtual void declare(Options& /*options*/) {}
    virtual Needs needs() const { return {}; }
    virtual void run(Invocation& invocation) = 0;
};

std::unique_ptr<Command> infoCommand();
std::unique_ptr<Command> convertCommand();
std::unique_ptr<Command> downloadCommand();
std::unique_ptr<Command> traverseCommand();
std::unique_ptr<Command> stepsCommand();
std::unique_ptr<Command> worksheetsCommand();
std::unique_ptr<Command> experimentCommand();
std::unique_ptr<Command> generateCommand();
std::unique_ptr<Command> routeCommand();
std::unique_ptr<Command> isochronesCommand();
std::unique_ptr<Command> heatmapCommand();
std::unique_ptr<Command> slowdownCommand();

std::unique_ptr<Command> demandCommand();
std::unique_ptr<Command> calibrateCommand();
std::unique_ptr<Command> compareCommand();
std::unique_ptr<Command> scenariosCommand();
std::unique_ptr<Command> diversionCommand();
std::unique_ptr<Command> neighbourhoodCommand();
std::unique_ptr<Command> accessCommand();
std::unique_ptr<Command> busesCommand();
std::unique_ptr<Command> criticalCommand();
std::unique_ptr<Command> assignCommand();
std::unique_ptr<Command> renderCommand();
std::unique_ptr<Command> bicliquesCommand();
std::unique_ptr<Command> submatricesCommand();
std::unique_ptr<Command> distancesCommand();
std::unique_ptr<Command> reachabilityCommand();

inline auto allCommands()
{
    return std::array{infoCommand(),      convertCommand(),       downloadCommand(),  generateCommand(),
                      traverseCommand(),  experimentCommand(),    stepsCommand(),     worksheetsCommand(),
                      routeCommand(),     isochronesCommand(),    heatmapCommand(),   slowdownCommand(),
                      demandCommand(),    calibrateCommand(),     compareCommand(),   scenariosCommand(),
                      diversionCommand(), neighbourhoodCommand(), accessCommand(),    busesCommand(),
                      criticalCommand(),  assignCommand(),        bicliquesCommand(), submatricesCommand(),
                      distancesCommand(), reachabilityCommand(),  renderCommand()};
}

} // namespace wayfront
