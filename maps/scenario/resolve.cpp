#include "resolve.h"

#include "core/congestion/link_times.h"
#include "maps/geo/earth.h"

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
    Resolver(const Network& network, const Graph& graph, const std::vector<AddedRoad>& added)
        : network_(network), matcher_(network, graph), added_(added)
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
        for (const EditKind kind : {EditKind::add, EditKind::oneWay, EditKind::speed, EditKind::close}) {
            for (std::size_t index = 0; index < matches.size(); ++index) {
                if (scenario.edits[index].kind == kind)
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
        ResolvedScenario::Match match;
        for (const RoadKey& key : edit.roads) {
            const std::vector<Carriageway> found = find(edit, key);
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
        for (const Carriageway way : match.ways)
            change(edit, way, edits_[way]);
        return match;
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
    RoadMatcher matcher_;
    const std::vector<AddedRoad>& added_;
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
                                 const std::vector<AddedRoad>& added, const Scenario& scenario)
{
    return Resolver(network, graph, added).resolve(scenario);
}

} // namespace wayfront
