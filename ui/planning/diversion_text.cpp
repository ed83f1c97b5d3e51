#include "diversion_text.h"

#include "ui/scene/closure_text.h"
#include "ui/scene/demand_text.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

/// In radians.
constexpr double turningRound = 2.6;

/// Each has %1 for the street.
QString turnPattern(double angle, bool rejoins)
{
    constexpr double straight = 0.55;
    if (std::abs(angle) < straight)
        return rejoins ? Tr::tr("Ahead, back into %1") : Tr::tr("Ahead into %1");
    if (std::abs(angle) > turningRound)
        return rejoins ? Tr::tr("Turn round, back into %1") : Tr::tr("Turn round, into %1");
    if (angle > 0)
        return rejoins ? Tr::tr("Left, back into %1") : Tr::tr("Left into %1");
    return rejoins ? Tr::tr("Right, back into %1") : Tr::tr("Right into %1");
}

QString signedName(const Network& network, RoadId id)
{
    const Road& road = network.roads[id];
    return road.name != 0           ? toQString(network.nameOf(id))
           : isLink(road.roadClass) ? Tr::tr("the slip road")
                                    : Tr::tr("an unnamed road");
}

/// A roundabout or a short slip road is no street to be signed.
bool isPartOfTurn(const Network& network, const Graph& graph, std::span<const ArcId> course,
                  std::size_t index)
{
    const auto roadAt = [&](std::size_t place) -> const Road& {
        return network.roads[graph.arc(course[place]).road];
    };
    const auto isUnnamed = [&](std::size_t place) {
        return roadAt(place).name == 0 && !roadAt(place).roundabout;
    };
    if (!isUnnamed(index))
        return roadAt(index).roundabout;
    std::size_t first = index;
    std::size_t end = index;
    while (first > 0 && isUnnamed(first - 1))
        --first;
    while (end < course.size() && isUnnamed(end))
        ++end;
    constexpr double longestTurnMetres = 150;
    return metresOf(network, graph, course.subspan(first, end - first)) < longestTurnMetres;
}

/// Counted from 1, among these arcs. It is 0 if none is on a roundabout.
int exitTaken(const Network& network, const Graph& graph, std::span<const ArcId> arcs)
{
    const auto isOnIt = [&](ArcId arc) { return network.roads[graph.arc(arc).road].roundabout; };
    return static_cast<int>(std::ranges::count_if(arcs, [&](ArcId arc) {
        return isOnIt(arc) && std::ranges::any_of(graph.outgoing()[graph.arc(arc).head],
                                                  [&](Link link) { return !isOnIt(link.arc); });
    }));
}

} // namespace

std::vector<DiversionTurn> turnsOf(const Network& network, const Graph& graph, const Diversion& diversion)
{
    if (!diversion.found())
        return {};
    // With the street before it and after it, from which its first and last turns are made.
    const Blockage& blockage = diversion.blockage;
    const auto left = std::ranges::find(blockage.approach, diversion.replaced.front());
    const auto joined = std::ranges::find(blockage.onward, diversion.replaced.back());
    std::vector<ArcId> course(blockage.approach.begin(), left);
    const std::size_t first = course.size();
    course.insert(course.end(), diversion.arcs.begin(), diversion.arcs.end());
    const std::size_t end = course.size();
    course.insert(course.end(), joined == blockage.onward.end() ? blockage.onward.begin() : joined + 1,
                  blockage.onward.end());

    std::vector<DiversionTurn> turns;
    std::optional<std::size_t> last;
    for (std::size_t index = 0; index < course.size(); ++index) {
        const Arc& arc = graph.arc(course[index]);
        const bool street = !isPartOfTurn(network, graph, course, index);
        const bool rejoins = index >= end;
        const std::span between = std::span(course).first(index).subspan(last ? *last + 1 : 0);
        if (street && index >= first &&
            (turns.empty() || rejoins ||
             std::abs(angleBetween(network, graph.arc(course[*last]), arc)) > turningRound ||
             exitTaken(network, graph, between) > 0 ||
             network.roads[arc.road].name != network.roads[graph.arc(course[*last]).road].name)) {
            const VertexId junction =
                graph.arc(course[std::clamp(index - between.size(), first, std::min(index, end))]).tail;
            const QString name = signedName(network, arc.road);
            const int exit = exitTaken(network, graph, between);
            turns.push_back(
                {junction,
                 exit > 0 && last ? (rejoins ? Tr::tr("Roundabout, exit %1, back into %2")
                                             : Tr::tr("Roundabout, exit %1 into %2"))
                                        .arg(formatCount(exit), name)
                 : last ? turnPattern(angleBetween(network, graph.arc(course[*last]), arc), rejoins).arg(name)
                        : Tr::tr("Along %1").arg(name)});
            if (rejoins)
                return turns;
        }
        if (!turns.empty() && !rejoins)
            turns.back().metres += metresOf(network, graph, {&course[index], 1});
        last = street ? index : last;
    }
    const VertexId junction = graph.arc(diversion.arcs.back()).head;
    turns.push_back({junction, Tr::tr("Ends at %1").arg(placeTitle(network, graph, junction))});
    return turns;
}

QStringList streetsOf(const Network& network, const Graph& graph, const Diversion& diversion)
{
    QStringList streets;
    for (const ArcId arc : diversion.arcs) {
        if (const QString name = toQString(network.nameOf(graph.arc(arc).road));
            !name.isEmpty() && (streets.isEmpty() || streets.back() != name))
            streets << name;
    }
    return streets;
}

QString blockageTitle(const Network& network, const Graph& graph, const Blockage& blockage)
{
    const ArcId chief = std::ranges::max(blockage.closed, {}, [&](const ArcId& arc) {
        const Road& road = network.roads[graph.arc(arc).road];
        return std::tuple(road.name != 0, !road.roundabout, metresOf(network, graph, {&arc, 1}));
    });
    if (network.roads[graph.arc(chief).road].name == 0)
        return directedTitle(network, graph, chief);
    return arcTitle(network, graph.arc(chief)) + ", " +
           headingText(network, graph.arc(blockage.closed.front()).tail,
                       graph.arc(blockage.closed.back()).head);
}

QString blockagePlace(const Network& network, const Graph& graph, const Blockage& blockage)
{
    std::vector<Carriageway> ways;
    ways.reserve(blockage.closed.size());
    for (const ArcId arc : blockage.closed)
        ways.push_back({graph.arc(arc).road, graph.arc(arc).reversed});
    return whereText(network, graph, ways);
}

QString diversionHeadline(const Network& network, const Diversion& diversion)
{
    if (!diversion.found())
        return Tr::tr("No way round on this map");
    //: Two distances and a time, the last two with a sign.
    return Tr::tr("%1 long: %2 and %3 against the usual way")
        .arg(formatDistance(diversion.metres), formatExtra(network, lengthAttribute, diversion.extraMetres),
             formatExtra(network, timeAttribute, std::round(diversion.extraSeconds)));
}

QStringList diversionNotes(const RoadworksStudy& study)
{
    std::size_t none = 0;
    std::size_t lower = 0;
    std::size_t astray = 0;
    for (const Diversion& diversion : study.diversions) {
        none += !diversion.found();
        lower += diversion.lowerClassMetres > 0;
        astray += diversion.found() && diversion.missesVias;
    }
    QStringList notes;
    if (none > 0)
        notes << Tr::tr("%n closed (stretch has|stretches have) no way round on this map", nullptr, none);
    if (lower > 0)
        notes << Tr::tr("%n (diversion takes|diversions take) lesser roads than the closed one; check that "
                        "lorries and buses fit",
                        nullptr, lower);
    const Scenario& scenario = study.edited->after.scenario;
    if (scenario.works.first.isValid() && std::ranges::any_of(scenario.edits, [](const Edit& edit) {
            return edit.area || edit.kind == EditKind::filter;
        }))
        notes << Tr::tr("The dates and the delay take in the filters and areas of this scenario too; works "
                        "alone need a scenario of their own");
    if (astray > 0)
        notes << Tr::tr("%n (diversion|diversions) cannot pass the point that (it was|they were) dragged to",
                        nullptr, astray);
    return notes;
}

QString vehicleHoursText(double seconds)
{
    const double hours = std::abs(seconds) / 3600;
    // More figures than three would claim too much.
    const double unit = hours < 10 ? 0.1 : std::pow(10.0, std::max(0.0, std::floor(std::log10(hours)) - 2));
    return Tr::tr("%1 h").arg(formatNumber(std::copysign(std::round(hours / unit) * unit, seconds) + 0.0));
}

QString worksTotalTitle(const WorksDelay& delay)
{
    return delay.period.first.isValid() ? Tr::tr("Delay over the works") : Tr::tr("Delay in a working day");
}

Facts worksFacts(const WorksDelay& delay)
{
    const Impact& impact = delay.impact->impact;
    const bool dated = delay.period.first.isValid();
    Facts facts{{Tr::tr("Rerouted in a peak hour"), formatCount(impact.rerouted)}};
    if (impact.cutOff > 0)
        facts.emplace_back(Tr::tr("Cut off in a peak hour"), formatCount(impact.cutOff));
    if (dated)
        facts.emplace_back(Tr::tr("Days of works"), formatCount(delay.days));
    facts.emplace_back(worksTotalTitle(delay), vehicleHoursText(delay.seconds()));
    if (delay.closesLanes)
        facts.emplace_back(Tr::tr("Of that, in queues"), vehicleHoursText(delay.queuing));
    return facts;
}

QStringList worksAssumptions(const WorksDelay& delay)
{
    QStringList points{
        Tr::tr("The delay is summed over all vehicles. A peak hour is taken to have %1. By a typical day, "
               "not a counted one, the hours of the works add up to %2 such hours.")
            .arg(demandText(delay.impact->baseline->demand,
                            formatTrips(delay.impact->baseline->demand.travellers())),
                 formatNumber(std::round(delay.peakHours * 10) / 10)),
        Tr::tr("Each driver takes their own best way, not the signed one. Queues on those ways, and trips "
               "that are cut off, add nothing.")};
    if (delay.closesLanes)
        points << Tr::tr(
            "At a closed lane a queue grows while more come than can pass, until going round is as quick.");
    return points;
}

QString busRouteTitle(const BusRoute& route)
{
    const QString name = toQString(route.name);
    const QString ref = toQString(route.ref);
    if (name.isEmpty())
        return ref.isEmpty() ? Tr::tr("Unnamed route") : ref;
    return name.contains(ref) ? name : joined({ref, name});
}

QString busExtraText(const BlockedRoute& route)
{
    const std::optional<double> metres = route.extraMetres();
    return metres           ? withSign(*metres, formatDistance(std::abs(*metres)))
           : route.inPieces ? Tr::tr("not known")
                            : Tr::tr("no way round");
}

QStringList busDetourStreets(const BusStudy& study, const BlockedRoute& route)
{
    QStringList streets;
    for (const Diversion& detour : route.detours)
        streets << streetsOf(study.network(), study.graph(), detour);
    return streets;
}

QString busHeadline(const BusStudy& study)
{
    const std::size_t all = study.network().busRoutes.size();
    if (all == 0)
        return Tr::tr("This map has no bus routes");
    return Tr::tr("%1 of the map's %n bus route(s) blocked", nullptr, all)
        .arg(formatCount(study.blocked.size()));
}

QStringList busAssumptions(const BusStudy& study)
{
    QStringList points{
        Tr::tr("The routes are those that OpenStreetMap has, one for each direction, and may be incomplete. "
               "A detour is the quickest way back to the line; no one has checked that a bus fits.")};
    if (std::ranges::any_of(study.blocked, &BlockedRoute::inPieces))
        points << Tr::tr("A detour is not known where the route is mapped in pieces that do not join up.");
    if (profileNamed(study.network().traveller.profile) != Profile::bus)
        points << Tr::tr("Detours keep to this traveller's roads. Travel by bus to include busways.");
    return points;
}

} // namespace wayfront
