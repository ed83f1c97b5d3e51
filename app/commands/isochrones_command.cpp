#include "app/arguments/routing_arguments.h"
#include "command.h"
#include "maps/writers/tables.h"
#include "ui/scene/route_scene.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

class IsochronesCommand : public Command {
public:
    std::string name() const override { return "isochrones"; }
    QString summary() const override
    {
        return Tr::tr("Find all that is within reach of a vertex, in bands of cost");
    }

    void declare(Options& options) override
    {
        options.text("--from", "VERTEX", from_, Tr::tr("The source: a label, or LAT,LON on a map")).required =
            true;
        options.add({"--step", "COST",
                     Tr::tr("The width of a band, in seconds on a map (default: a round one)"),
                     [this](const QString& given) { step_ = Options::numberIn("--step", given, 1e-9); }});
        options.integer("--bands", bands_, 1, maxBands, Tr::tr("The number of bands (default: 6)"));
        routing_.declareTime(options);
        routing_.edits().declare(options);
    }

    void run(Invocation& invocation) override
    {
        routing_.edits().apply(invocation);
        const Network& network = invocation.network();
        RoutingOptions options = routing_.resolve(invocation, {});
        options.algorithm = Algorithm::dijkstra;
        const RoutingPlan plan(network, invocation.graph(), options);
        const Trip trip{.source = invocation.vertex(from_),
                        .departure = routing_.departure().value_or(Trip::unset)};
        const Isochrones isochrones = findIsochrones(network, plan, trip, step_, bands_);

        QJsonArray bands;
        const std::vector<std::size_t> reached = isochrones.reached();
        for (std::size_t band = 0; band < reached.size(); ++band) {
            bands.append(QJsonObject{{"within", isochrones.limits[band]},
                                     {"reached", static_cast<qint64>(reached[band])}});
            invocation.say(
                Tr::tr("Within %1").arg(formatAmount(network, plan.cost().name, isochrones.limits[band])),
                Tr::tr("%1 of %2").arg(formatCount(reached[band]), formatCount(network.vertexCount())));
        }
        invocation.json()["bands"] = bands;
        invocation.writeOutputs(
            [&](RowWriter& out) { writeIsochroneTable(out, network, isochrones); },
            [&](const auto& canvas) { return Figure{isochroneScene(*canvas, plan, trip, isochrones)}; });
    }

private:
    QString from_;
    double step_ = 0;
    std::size_t bands_ = defaultBands;
    RoutingArguments routing_;
};

} // namespace

std::unique_ptr<Command> isochronesCommand()
{
    return std::make_unique<IsochronesCommand>();
}

} // namespace wayfront
