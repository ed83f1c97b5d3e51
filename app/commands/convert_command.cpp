#include "command.h"

namespace wayfront {
namespace {

class ConvertCommand : public Command {
public:
    std::string name() const override { return "convert"; }
    QString summary() const override { return Tr::tr("Write a network in another format"); }
    Needs needs() const override { return {.writesNetwork = true}; }

    void run(Invocation& invocation) override
    {
        invocation.requireOutput();
        const Network& network = invocation.network();
        invocation.json() = {{"vertices", static_cast<qint64>(network.verticesInUse())},
                             {"roads", static_cast<qint64>(network.roads.size())},
                             {"arcs", static_cast<qint64>(invocation.graph().arcCount())}};
        invocation.say(invocation.open()->title, formatSize(network));
        invocation.writeNetworkOutputs();
    }
};

} // namespace

std::unique_ptr<Command> convertCommand()
{
    return std::make_unique<ConvertCommand>();
}

} // namespace wayfront
