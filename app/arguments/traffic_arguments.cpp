#include "traffic_arguments.h"

#include "core/traffic/demand.h"
#include "maps/geo/earth.h"
#include "maps/readers/read_network.h"
#include "maps/readers/trips.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace wayfront {
namespace {

/// Two corners make a rectangle, and more a polygon.
std::vector<Point> parseArea(const std::string& option, const QString& given)
{
    const QStringList numbers = given.split(QRegularExpression("[,; ]+"), Qt::SkipEmptyParts);
    if (numbers.size() < 4 || numbers.size() % 2 != 0)
        throw UsageError(Tr::tr("%1 takes two or more corners, as LAT,LON,LAT,LON").arg(toQString(option)));
    std::vector<Point> ring;
    for (qsizetype index = 0; index < numbers.size(); index += 2)
        ring.push_back(toMercator({Options::numberIn(option, numbers[index + 1], -180, 180),
                                   Options::numberIn(option, numbers[index], -90, 90)}));
    return ring.size() == 2
               ? std::vector<Point>{ring[0], {ring[1].x, ring[0].y}, ring[1], {ring[0].x, ring[1].y}}
               : ring;
}

} // namespace

void DemandArguments::declare(Options& options, bool congestion)
{
    congestion_ = congestion;
    options.integer("--trips", count_, 1, maxTrips,
                    Tr::tr("Random trips, in the largest strong component (default: 10000)"));
    options.text(
        congestion ? "--demand" : "--queries", "FILE", path_,
        Tr::tr("Trips from a TNTP file, or a table: source,target or from_lat,from_lon,to_lat,to_lon"));
    options.add({"--from-area", "LAT,LON,LAT,LON…", Tr::tr("Random trips start in this rectangle or polygon"),
                 [this](const QString& given) { origins_ = parseArea("--from-area", given); }});
    options.add({"--to-area", "LAT,LON,LAT,LON…", Tr::tr("Random trips end in this one"),
                 [this](const QString& given) { destinations_ = parseArea("--to-area", given); }});
}

Demand DemandArguments::resolve(Invocation& invocation) const
{
    const bool areas = !origins_.empty() || !destinations_.empty();
    if (!path_.isEmpty() && (count_ || areas))
        throw UsageError(Tr::tr("%1 cannot be given with --trips, --from-area or --to-area")
                             .arg(congestion_ ? "--demand" : "--queries"));
    const bool unsaid = path_.isEmpty() && !count_ && !areas;
    const auto project = invocation.open()->project;
    if (const QString path = unsaid && congestion_ ? demandBeside(invocation.open()->source) : path_;
        !path.isEmpty())
        return {.listed = std::make_shared<const std::vector<Trip>>(
                    invocation.readBeside(path, congestion_ ? readDemand : readTrips)),
                .fileName = QFileInfo(path).fileName()};

    Demand demand = unsaid && project ? project->demand
                                      : Demand{.count = count_.value_or(Demand().count),
                                               .origins = origins_,
                                               .destinations = destinations_};
    demand.seed = invocation.seed();
    if (areas) {
        if (!invocation.network().geographic)
            throw Failure(Tr::tr("areas are in latitude and longitude, but this graph is not a map"));
        auto places = std::make_shared<IdVector<VertexId, Point>>();
        std::ranges::transform(invocation.network().positions, std::back_inserter(*places), toMercator);
        demand.places = places;
    }
    return demand;
}

void BatchArguments::declare(Options& options, bool withBeside)
{
    demand_.declare(options);
    routing_.declare(options, withBeside);
}

TrafficRequest BatchArguments::resolve(Invocation& invocation, bool orProjectsEdits)
{
    routing_.check();
    const Demand demand = demand_.resolve(invocation);
    const auto anyListed = [&](const auto& test) {
        return demand.listed && std::ranges::any_of(*demand.listed, test);
    };
    routing_.edits().apply(invocation, orProjectsEdits);
    StudyInputs inputs = routing_.resolve(
        invocation, {anyListed(&Trip::timed),
                     anyListed([](const Trip& trip) { return trip.limit != Trip::unset; }), true});
    inputs.demand = demand;
    return trafficRequest(routing_.settings(), inputs);
}

void declareHeatStyle(Options& options, SettingArguments& arguments, const HeatStyle& style)
{
    arguments.declare(options, style.scale, {Tr::tr("How values become colours in an image")});
    arguments.declare(options, style.palette, {Tr::tr("The colours (default: heat)")});
}

} // namespace wayfront
