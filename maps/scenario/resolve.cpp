#include "resolve.h"

#include "core/congestion/link_times.h"
#include "maps/geo/earth.h"
#include "maps/geo/road_shapes.h"

namespace wayfront {

namespace {

std::optional<AddedRoad> newRoadOf(RoadMatcher& matcher, const RoadKey& key, double cost)
{
    const AddedRoad road{matcher.endOf(key, false), matcher.endOf(key, true), cost};
    return road.from == noVertex || road.to == noVertex ? std::nullopt : std::optional(road);
}

AddedRoad turnedRound(const Network& network, RoadId road)
{
    return {network.roads[road].to, network.roads[road].from, 0, road};
}

/// Of the roads that a filter's key stands for, the point of the one that it lies on.
Spot spotOfFilter(const Network& network, const std::vector<Carriageway>& ways, Point lonLat)
{
    const auto footOf = [&](Carriageway way) { return footOn(network.shapes[toIndex(way.road)], lonLat); };
    const Carriageway way =
        std::ranges::min(ways, {}, [&](Carriageway each) { return footOf(each).metresAway; });
    // On a junction it would belong to no road.
    return {way.road, std::clamp(static_cast<float>(footOf(way).share), 0.001F, 0.999F)};
}

/// A filter makes two dead ends of a one-way street, which must then be two-way up to the next junctions.
std::vector<RoadId> madeTwoWayByFilter(const Network& network, const Graph& graph, RoadId filtered)
{
    if (!network.roads[filtered].oneWay)
        return {};
    std::vector<RoadId> roads{filtered};
    for (const bool forwards : {false, true}) {
        for (RoadId road = filtered;;) {
            const VertexId end = forwards ? network.roads[road].to : network.roads[road].from;
            std::vector<RoadId> others;
            for (const Adjacency* links : {&graph.outgoing(), &graph.incoming()}) {
                for (const Link link : (*links)[end]) {
                    if (const RoadId other = graph.arc(link.arc).road;
                        other != road && !network.isAdded(other))
                        others.push_back(other);
                }
            }
            if (others.size() != 1 || std::ranges::count(roads, others[0]) > 0)
                break;
            roads.push_back(road = others[0]);
        }
    }
    return roads;
}

/// A new road congests as the median one does, and uses none of any other resource.
double valueOnNewRoad(const Network& network, const Attribute& attribute, const AddedRoad& road)
{
    if (attribute.name == network.timeAttributeName())
        return network.traveller.motorised ? road.cost
                                           : std::max(road.cost, metresBetween(network.positions[road.from],
                                                                               network.positions[road.to]) *
                                                                     3.6 / network.traveller.kmh);
    if (network.geographic && attribute.name == lengthAttribute)
        return metresBetween(network.positions[road.from], network.positions[road.to]);
    if (attribute.name == hopsAttribute)
        return 1;
    if (attribute.name == network.costAttribute)
        return road.cost;
    const auto is = [&](std::string_view name) { return network.findAttribute(name) == &attribute; };
    if (attribute.forward.empty() ||
        !(is(capacityAttribute) || is(bprFactorAttribute) || is(bprPowerAttribute)))
        return 0;
    std::vector<double> values = attribute.forward;
    std::ranges::nth_element(values, values.begin() + std::ssize(values) / 2);
    return values[values.size() / 2];
}

class Resolver {
public:
    Resolver(const Network& network, const Graph& graph, const std::vector<AddedRoad>& added, Profile profile)
        : network_(network), graph_(graph), matcher_(network, graph), added_(added), profile_(profile)
    {
    }

    ResolvedScenario resolve(const Scenario& scenario)
    {
        for (const AddedRoad& road : added_) {
            for (const Carriageway way : bothWays(idOf(road)))
                edits_[way].closed = true;
        }
        // The layout comes first, so that a closure holds for a road that was added or turned round after it.
        std::vector<ResolvedScenario::Match> matches(scenario.edits.size());
        for (const EditKind kind : {EditKind::add, EditKind::oneWay, EditKind::filter, EditKind::speed,
                                    EditKind::lane, EditKind::close}) {
            for (std::size_t index = 0; index < matches.size(); ++index) {
                if (scenario.edits[index].kind != kind)
                    continue;
                if (!network_.geographic && (kind == EditKind::filter || kind == EditKind::lane))
                    matches[index].missing = scenario.edits[index].roads.size();
                else
                    matches[index] = apply(widened(scenario.edits[index], network_));
            }
        }
        std::erase_if(edits_, [](const auto& entry) { return entry.second == CarriagewayEdit(); });
        return {scenario, std::move(edits_), std::move(matches)};
    }

private:
    /// `noRoad` if it was not added.
    RoadId idOf(const AddedRoad& road) const
    {
        const auto fromEnd = static_cast<std::size_t>(added_.end() - std::ranges::find(added_, road));
        return fromEnd == 0 ? noRoad : toId<RoadId>(network_.roads.size() - fromEnd);
    }

    /// Against a one-way road, that is its twin, if it has one.
    Carriageway drivable(Carriageway way) const
    {
        return way.reversed && network_.roads[way.road].oneWay
                   ? Carriageway{idOf(turnedRound(network_, way.road)), false}
                   : way;
    }

    std::vector<Carriageway> bothWays(RoadId road) const
    {
        std::vector<Carriageway> ways{{road, false}, drivable({road, true})};
        std::erase_if(ways, [](Carriageway way) { return way.road == noRoad; });
        return ways;
    }

    std::vector<Carriageway> find(const Edit& edit, const RoadKey& key)
    {
        if (edit.kind != EditKind::add)
            return matcher_.find(key);
        const std::optional<AddedRoad> road = newRoadOf(matcher_, key, edit.value);
        return road ? std::vector<Carriageway>{{idOf(*road), false}} : std::vector<Carriageway>();
    }

    ResolvedScenario::Match apply(const Edit& edit)
    {
        ResolvedScenario::Match match{.exempt = edit.letsThrough(profile_)};
        for (const RoadKey& key : edit.roads) {
            std::vector<Carriageway> found = find(edit, key);
            if (edit.kind == EditKind::filter && !found.empty())
                found = {{spotOfFilter(network_, found, edit.at).road, false}};
            match.missing += found.empty() && !matcher_.isClosedAnyway(key);
            for (const Carriageway way : found) {
                for (const Carriageway each : bothWays(way.road)) {
                    const bool meant = each == drivable(way);
                    if (edit.kind == EditKind::oneWay && network_.traveller.keepsToOneWays)
                        edits_[each].closed = !meant;
                    if (meant || (!edit.oneDirection && edit.kind != EditKind::oneWay))
                        match.ways.push_back(each);
                }
            }
        }
        if (match.exempt || match.ways.empty())
            return match;
        if (edit.kind == EditKind::filter) {
            placeFilter(spotOfFilter(network_, {match.ways.front()}, edit.at));
        } else if (edit.kind == EditKind::lane) {
            closeLane(match.ways);
        } else {
            for (const Carriageway way : match.ways)
                change(edit, way, edits_[way]);
        }
        return match;
    }

    void placeFilter(const Spot& spot)
    {
        for (const RoadId road : madeTwoWayByFilter(network_, graph_, spot.road)) {
            for (const Carriageway way : bothWays(road))
                edits_[way].closed = false;
        }
        for (const Carriageway way : bothWays(spot.road)) {
            std::vector<float>& filters = edits_[way].filters;
            const float share = spot.shareGoing(way != Carriageway{spot.road, false});
            if (!std::ranges::binary_search(filters, share))
                filters.insert(std::ranges::upper_bound(filters, share), share);
        }
    }

    void closeLane(const std::vector<Carriageway>& ways)
    {
        std::set<Carriageway> shared;
        for (const Carriageway way : ways) {
            const Road& road = network_.roads[way.road];
            // A direction with one lane borrows one of the other's, if that has two.
            const Carriageway giving{
                way.road, lanesOf(road, way.reversed) > 1 || road.oneWay ? way.reversed : !way.reversed};
            const double lanes = lanesOf(road, giving.reversed);
            if (way.reversed && road.oneWay)
                continue;
            if (lanes > 1)
                edits_[giving].capacityLeft = (lanes - 1) / lanes;
            else if (road.oneWay)
                edits_[way].closed = true;
            else
                shared.insert({way, giving});
        }
        const Attribute& times = *network_.findAttribute(timeAttribute);
        for (const Carriageway way : shared) {
            CarriagewayEdit& state = edits_[way];
            if (std::exchange(state.capacityLeft, shuttleCapacity) != shuttleCapacity)
                state.time = state.time.value_or(times.of(way.road, way.reversed)) +
                             shuttleWaitSeconds * 2 / static_cast<double>(shared.size());
        }
    }

    /// A limit can slow a cyclist, but makes no one pedal faster.
    double secondsAtLimit(Carriageway way, double kmh) const
    {
        const double seconds = network_.findAttribute(lengthAttribute)->forward[way.road] * 3.6 / kmh;
        return network_.traveller.motorised
                   ? seconds / network_.traveller.shareOfLimit
                   : std::max(seconds, network_.findAttribute(timeAttribute)->of(way.road, way.reversed));
    }

    void change(const Edit& edit, Carriageway way, CarriagewayEdit& state) const
    {
        if (edit.kind == EditKind::speed)
            state.time = network_.geographic ? secondsAtLimit(way, edit.value) : edit.value;
        else if (edit.kind == EditKind::close && edit.hours)
            state.closedHours.push_back(*edit.hours);
        else
            state.closed = edit.kind == EditKind::close;
    }

    const Network& network_;
    const Graph& graph_;
    RoadMatcher matcher_;
    const std::vector<AddedRoad>& added_;
    Profile profile_;
    Edits edits_;
};

} // namespace

void collectAddedRoads(const Network& network, const Graph& graph, const Scenario& scenario,
                       std::vector<AddedRoad>& added)
{
    RoadMatcher matcher(network, graph);
    const auto add = [&](const std::optional<AddedRoad>& road) {
        if (road && std::ranges::count(added, *road) == 0)
            added.push_back(*road);
    };
    for (const Edit& edit : scenario.edits) {
        for (const RoadKey& key : edit.roads) {
            if (edit.kind == EditKind::add)
                add(newRoadOf(matcher, key, edit.value));
            if (edit.kind == EditKind::filter && network.geographic &&
                !edit.letsThrough(profileNamed(network.traveller.profile))) {
                const std::vector<Carriageway> ways = matcher.find(key);
                for (const RoadId road :
                     ways.empty()
                         ? std::vector<RoadId>()
                         : madeTwoWayByFilter(network, graph, spotOfFilter(network, ways, edit.at).road))
                    add(turnedRound(network, road));
            }
            for (const Carriageway way :
                 edit.kind == EditKind::oneWay ? matcher.find(key) : std::vector<Carriageway>()) {
                // An arc with a twin of its own need only be closed.
                const Road& road = network.roads[way.road];
                if (way.reversed && road.oneWay &&
                    std::ranges::count(graph.outgoing()[road.to], road.from, &Link::neighbour) == 0)
                    add(turnedRound(network, way.road));
            }
        }
    }
}

Network withRoads(const Network& network, const std::vector<AddedRoad>& added)
{
    Network result = network;
    result.names.push_back(Tr::tr("New road").toStdString());
    for (const AddedRoad& road : added) {
        const bool twin = road.against != noRoad;
        Road made = twin ? network.roads[road.against]
                         : Road{.roadClass = network.geographic ? RoadClass::secondary : RoadClass::none,
                                .name = static_cast<std::uint32_t>(network.names.size())};
        made.from = road.from;
        made.to = road.to;
        result.roads.push_back(made);
        result.addedRoads.push_back(road.against);
        result.roadLabels.push_back(twin ? network.roadLabels[road.against] + '~'
                                         : newRoadId(network.labels[road.from], network.labels[road.to]));
        if (!network.shapes.empty()) {
            const auto line = twin ? network.shapes[toIndex(road.against)] : std::span<const Point>();
            result.shapes.add(twin ? std::vector(line.rbegin(), line.rend())
                                   : std::vector{network.positions[road.from], network.positions[road.to]});
        }
        for (std::size_t index = 0; index < network.attributes.size(); ++index) {
            const Attribute& own = network.attributes[index];
            Attribute& attribute = result.attributes[index];
            if (!own.defect.empty())
                continue;
            attribute.forward.push_back(twin ? own.of(road.against, true)
                                             : valueOnNewRoad(network, own, road));
            if (!own.backward.empty())
                attribute.backward.push_back(attribute.forward.back());
        }
    }
    return result;
}

QStringList ResolvedScenario::mismatches() const
{
    QStringList lines;
    for (std::size_t index = 0; index < matches.size(); ++index) {
        if (matches[index].missing == 0)
            continue;
        const std::vector<RoadKey>& roads = scenario.edits[index].roads;
        lines << Tr::tr("Edit %1 of \"%2\", on %3, no longer matches the network: roads not found, %4 of %5")
                     .arg(
                         QString::number(index + 1), scenario.name,
                         excerpt(roads[0].name.empty() ? roads[0].from + " – " + roads[0].to : roads[0].name),
                         QString::number(matches[index].missing), QString::number(roads.size()));
    }
    return lines;
}

ResolvedScenario resolveScenario(const Network& network, const Graph& graph,
                                 const std::vector<AddedRoad>& added, const Scenario& scenario,
                                 std::optional<Profile> exempting)
{
    return Resolver(network, graph, added, exempting.value_or(profileNamed(network.traveller.profile)))
        .resolve(scenario);
}

} // namespace wayfront
