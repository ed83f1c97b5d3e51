#include "command.h"
#include "maps/layout/arrange.h"
#include "maps/making/graph_editing.h"

namespace wayfront {
namespace {

class ConvertCommand : public Command {
public:
    std::string name() const override { return "convert"; }
    QString summary() const override { return Tr::tr("Write a network in another format"); }
    Needs needs() const override { return {.writesNetwork = true}; }

    void declare(Options& options) override
    {
        options.choice("--arrange", arrangement_,
                       {{"tidy", Arrangement::automatic},
                        {"circle", Arrangement::circle},
                        {"layers", Arrangement::layers}},
                       Tr::tr("Give the vertices of a plain graph new places"));
    }

    void run(Invocation& invocation) override
    {
        invocation.requireOutput();
        if (arrangement_)
            rearrange(invocation);
        const Network& network = invocation.network();
        invocation.json() = {{"vertices", static_cast<qint64>(network.verticesInUse())},
                             {"roads", static_cast<qint64>(network.roads.size())},
                             {"arcs", static_cast<qint64>(invocation.graph().arcCount())}};
        invocation.say(invocation.open()->title, formatSize(network));
        invocation.writeNetworkOutputs();
    }

private:
    void rearrange(Invocation& invocation) const
    {
        const std::shared_ptr<const OpenNetwork> open = invocation.open();
        if (open->network->geographic)
            throw Failure(Tr::tr("a map keeps its own places; --arrange is for plain graphs"));
        Network arranged = drawableCopy(
            *open->network, arrange(*open->network, *arrangement_, invocation.task(Tr::tr("Laying out"))));
        arranged.vertexSize = 0;
        invocation.useNetwork(std::move(arranged), open->title);
    }

    std::optional<Arrangement> arrangement_;
};

} // namespace

std::unique_ptr<Command> convertCommand()
{
    return std::make_unique<ConvertCommand>();
}

} // namespace wayfront
