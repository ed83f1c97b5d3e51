#include "command.h"
#include "maps/writers/tables.h"
#include "ui/scene/island_scene.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

QString kindText(const Network& network)
{
    if (network.geographic)
        return network.directed() ? Tr::tr("a map, directed") : Tr::tr("a map, undirected");
    return network.directed() ? Tr::tr("a graph, directed") : Tr::tr("a graph, undirected");
}

class InfoCommand : public Command {
public:
    std::string name() const override { return "info"; }
    QString summary() const override { return Tr::tr("Count a network's vertices, roads and components"); }

    void declare(Options& options) override
    {
        options.flag("--islands", islands_, Tr::tr("Draw the parts that nothing joins to the largest"));
    }

    void run(Invocation& invocation) override
    {
        const Network& network = invocation.network();
        const NetworkSummary facts = summarise(network, invocation.graph());
        const auto count = [&](const char* key, const QString& name, std::size_t value) {
            invocation.json()[key] = static_cast<qint64>(value);
            invocation.say(name, formatCount(value));
        };
        invocation.say(invocation.open()->title, kindText(network));
        invocation.json()["directed"] = network.directed();
        invocation.json()["geographic"] = network.geographic;
        count("vertices", Tr::tr("Vertices"), facts.vertices);
        count("roads", network.geographic ? Tr::tr("Roads") : Tr::tr("Edges"), facts.roads);
        count("arcs", Tr::tr("Arcs"), facts.arcs);
        count("components", Tr::tr("Components"), facts.components);
        count("strong_components", Tr::tr("Strong components"), facts.strongComponents);
        count("largest_strong_component", Tr::tr("Largest of those"), facts.largestStrongComponent);
        if (network.geographic) {
            count("banned_turns", Tr::tr("Banned turns"), network.rules.bannedTurns.size());
            count("barriers", Tr::tr("Barriers"), network.rules.barriers.size());
        }
        if (facts.lengthMetres) {
            invocation.json()["length_m"] = toThousandths(*facts.lengthMetres);
            invocation.say(Tr::tr("Length"), formatDistance(*facts.lengthMetres));
        }
        QStringList attributes;
        for (const std::string& attribute : network.usableAttributeNames())
            attributes << toQString(attribute);
        invocation.json()["attributes"] = QJsonArray::fromStringList(attributes);
        invocation.say(Tr::tr("Numeric columns"), attributes.join(", "));

        invocation.writeOutputs(
            [&](RowWriter& out) { writeRoadTable(out, network); },
            [&](const auto& canvas) {
                return Figure{islands_ ? islandScene(*canvas, islandsOf(network, invocation.graph()))
                                       : canvas->plainScene(invocation.open()->title)};
            });
    }

private:
    bool islands_ = false;
};

} // namespace

std::unique_ptr<Command> infoCommand()
{
    return std::make_unique<InfoCommand>();
}

} // namespace wayfront
