#include "model.h"

#include "core/congestion/link_times.h"
#include "maps/geo/earth.h"
#include "maps/gis/crs.h"
#include "maps/roads/map_builder.h"
#include "maps/roads/speed_limits.h"
#include "maps/text/column_names.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

#include <set>

namespace wayfront {

namespace {

const ColumnNames& carModes()
{
    static const ColumnNames words{"car", "auto", "c",    "p",     "passenger", "sov",
                                   "hov", "hov2", "hov3", "drive", "truck"};
    return words;
}

/// The words by which models let a traveller in, besides "all".
ColumnNames modesOf(Profile profile)
{
    if (profile == Profile::bicycle)
        return {"bike", "bicycle", "b"};
    if (profile == Profile::walk)
        return {"walk", "foot", "ped", "pedestrian", "w"};
    ColumnNames words = carModes();
    if (profile == Profile::bus || profile == Profile::emergency)
        words.insert(words.end(), {"bus", "pt", "transit"});
    return words;
}

bool namesAny(std::string_view modes, const ColumnNames& words)
{
    return std::ranges::any_of(splitWords(modes, ",;| "), [&](std::string_view mode) {
        return folded(mode) == "all" || isAmong(words, mode);
    });
}

} // namespace

VertexId Model::node(const std::string& id)
{
    const auto [entry, added] = byId_.try_emplace(labelKey(id), toId<VertexId>(ids.size()));
    if (!added && ids[entry->second] != id)
        noteSpellings(context_.warnings, id);
    if (added && ids.size() == maxVertices)
        throw FileError(fileName, tooManyVerticesText());
    if (added) {
        ids.push_back(id);
        places.emplace_back();
    }
    return entry->second;
}

void Model::place(VertexId node, Point point, std::size_t line, const QString& otherFile)
{
    const QString& file = otherFile.isEmpty() ? fileName : otherFile;
    if (places[node] && *places[node] != point)
        throw FileError(file, line, Tr::tr("%1 has two places").arg(excerpt(ids[node])));
    if (!(norm(point) < 1e15))
        throw FileError(file, line, Tr::tr("a coordinate is not a finite number"));
    places[node] = point;
}

bool Model::placeRest()
{
    for (const ModelLink& link : links) {
        if (!link.shape.empty()) {
            places[link.from] = places[link.from].value_or(link.shape.front());
            places[link.to] = places[link.to].value_or(link.shape.back());
        }
    }
    const auto lacking = std::ranges::find(places, std::optional<Point>());
    if (lacking != places.end() && std::ranges::any_of(places, &std::optional<Point>::has_value))
        context_.warnings.add(
            Tr::tr("Node %1 has no place, so the network was laid out anew")
                .arg(excerpt(ids[toId<VertexId>(static_cast<std::size_t>(lacking - places.begin()))])));
    if (lacking != places.end())
        std::ranges::fill(places, std::nullopt);
    return !places.empty() && places.front();
}

void Model::putOnEarth(const QString& crs)
{
    std::vector<Point> all;
    for (const std::optional<Point>& place : places)
        all.push_back(*place);
    for (const ModelLink& link : links)
        all.insert(all.end(), link.shape.begin(), link.shape.end());
    convertToLonLat(all, crs, fileName);
    auto next = all.begin();
    for (std::optional<Point>& place : places)
        place = *next++;
    for (ModelLink& link : links) {
        for (Point& point : link.shape)
            point = *next++;
    }
    onEarth = true;
}

std::vector<Point> Model::shapeOf(const ModelLink& link) const
{
    const Point from = places[link.from].value_or(Point());
    const Point to = places[link.to].value_or(Point());
    std::vector<Point> shape = link.shape;
    if (!shape.empty() && norm(shape.front() - from) + norm(shape.back() - to) >
                              norm(shape.front() - to) + norm(shape.back() - from))
        std::ranges::reverse(shape);
    if (shape.empty() || shape.front() != from)
        shape.insert(shape.begin(), from);
    if (shape.size() < 2 || shape.back() != to)
        shape.push_back(to);
    return shape;
}

double Model::drawnLength(const ModelLink& link) const
{
    const std::vector<Point> shape = shapeOf(link);
    if (onEarth)
        return metresAlong(shape);
    double length = 0;
    for (std::size_t point = 1; point < shape.size(); ++point)
        length += norm(shape[point] - shape[point - 1]);
    return length;
}

void Model::closeByModes(std::string_view field)
{
    const Profile profile = context_.options.profile.value_or(Profile::basic);
    ColumnNames words = modesOf(profile);
    const auto anyFor = [this](const ColumnNames& wanted) {
        return std::ranges::any_of(links,
                                   [&](const ModelLink& link) { return namesAny(link.modes, wanted); });
    };
    const bool motorised = context_.options.profileRules().motorised;
    if (!motorised && !anyFor(words) && anyFor(carModes())) {
        words = carModes();
        context_.warnings.add(
            Tr::tr("The model has no links for this traveller, who was given those for cars"));
    }
    const auto isOpen = [&](const ModelLink& link) {
        return link.modes.empty() || namesAny(link.modes, words);
    };
    // A network for walkers alone should open without a profile.
    if (motorised && !links.empty() && std::ranges::none_of(links, isOpen)) {
        context_.warnings.add(Tr::tr("No link is for cars, so all were kept"));
        return;
    }
    for (ModelLink& link : links) {
        if (!isOpen(link))
            link.closedBy = std::string(field) + '=' + link.modes;
    }
}

/// Centroids come first, as the network needs them. Then the ids ascend, if all are whole numbers.
void Model::orderNodes()
{
    IdVector<VertexId, bool> through(ids.size(), true);
    for (const VertexId centroid : centroids)
        through[centroid] = false;
    const bool numbered =
        std::ranges::all_of(ids, [](const std::string& id) { return parseInteger(id).has_value(); });
    std::vector<std::tuple<bool, std::int64_t, VertexId>> order;
    for (const VertexId vertex : ids.ids())
        order.emplace_back(through[vertex], numbered ? *parseInteger(ids[vertex]) : 0, vertex);
    std::ranges::sort(order);

    IdVector<VertexId, VertexId> renumbered(ids.size());
    auto oldIds = std::exchange(ids, {});
    const auto oldPlaces = std::exchange(places, {});
    for (const auto& [passable, number, vertex] : order) {
        renumbered[vertex] = ids.add(std::move(oldIds[vertex]));
        places.push_back(oldPlaces[vertex]);
    }
    for (ModelLink& link : links) {
        link.from = renumbered[link.from];
        link.to = renumbered[link.to];
    }
    for (auto& [zone, nodes] : zones) {
        for (VertexId& each : nodes)
            each = renumbered[each];
    }
}

void Model::checkLinks()
{
    std::set<std::pair<VertexId, VertexId>> open;
    for (const ModelLink& link : links) {
        if (link.closedBy.empty())
            open.emplace(link.from, link.to);
        else
            context_.warnings.count(Tr::tr("Links left out, as they are not for this traveller"),
                                    excerpt(link.closedBy));
    }
    if (open.empty())
        throw FileError(fileName, links.empty()
                                      ? Tr::tr("the network has no links")
                                      : noRoadsText(context_.options.profile.value_or(Profile::basic)));
    // Walkers go against one-way streets.
    const bool walking = !context_.options.profileRules().vehicle;
    for (ModelLink& link : links)
        link.twoWay = link.twoWay || (walking && onEarth && !open.contains({link.to, link.from}));
}

void Model::addRoads(MapBuilder& builder, std::vector<RoadId>& roadOf) const
{
    const ProfileRules profile = context_.options.profileRules();
    for (const ModelLink& link : links) {
        context_.task.throwIfStopped();
        std::vector<Point> shape = shapeOf(link);
        WayRules rules{.roadClass = link.roadClass, .name = link.name, .closedBy = link.closedBy};
        if (!link.closedBy.empty()) {
            builder.addClosedRoad(shape, link.id, rules);
            if (const std::optional<std::int64_t> number = parseInteger(link.id))
                builder.network().closedRoads.ways.push_back(*number);
            roadOf.push_back(noRoad);
            continue;
        }
        double kmh = link.kmh.value_or(defaultKmh(link.roadClass));
        if (!profile.motorised)
            kmh = profile.timing(profile.vehicle ? Timing::kmh : Timing::walkingKmh);
        else if (!link.kmh && !link.seconds)
            context_.warnings.count(Tr::tr("Links with no speed, given that of their class"),
                                    excerpt(link.id));
        rules.sides[0] = rules.sides[1] = {
            .kmh = kmh, .lanes = static_cast<std::uint8_t>(std::clamp(std::round(link.lanes), 0.0, 20.0))};
        rules.sides[1].open = link.twoWay;
        const RoadId road = builder.addRoad(link.from, link.to, shape, link.id, rules);
        double& metres = builder.lengths().forward[road];
        metres = link.metres.value_or(metres);
        builder.times().forward[road] = builder.times().backward[road] =
            profile.motorised && link.seconds ? *link.seconds : metres * 3.6 / kmh;
        roadOf.push_back(road);
    }
}

Network Model::finishMap()
{
    MapBuilder builder(context_.options);
    for (const VertexId vertex : ids.ids())
        builder.addVertex(ids[vertex], *places[vertex]);
    std::vector<RoadId> roadOf;
    addRoads(builder, roadOf);
    builder.noteJunctionsWithNoRoad();
    std::ranges::sort(builder.network().closedRoads.ways);
    Network network = builder.finish();
    if (network.traveller.motorised) {
        network.rules.turnTimes = {.keepLeft = network.rules.turnTimes.keepLeft};
        network.traveller.shareOfLimit = 1;
        network.traveller.modelsTimes = true;
    }
    for (const auto& [first, second] : bannedTurns) {
        if (network.traveller.keepsToOneWays && roadOf[first] != noRoad && roadOf[second] != noRoad)
            network.rules.bannedTurns.push_back({{roadOf[first], false}, {roadOf[second], false}});
    }
    network.fileHasMinutes = inMinutes;
    return network;
}

Network Model::finishGraph()
{
    Network network{.labels = ids,
                    .attributes = {{std::string(timeAttribute)}, {std::string(lengthAttribute)}}};
    for (const std::optional<Point>& place : places) {
        if (place)
            network.positions.push_back(*place);
    }
    for (const ModelLink& link : links) {
        if (!link.closedBy.empty())
            continue;
        network.roads.push_back(
            {.from = link.from,
             .to = link.to,
             .oneWay = !link.twoWay,
             .name = link.name.empty() ? 0 : static_cast<std::uint32_t>(network.names.size())});
        if (!link.name.empty())
            network.names.push_back(link.name);
        network.roadLabels.push_back(link.id);
        if (link.seconds)
            network.attributes[0].forward.push_back(*link.seconds / (inMinutes ? 60 : 1));
        if (link.metres)
            network.attributes[1].forward.push_back(*link.metres);
    }
    std::erase_if(network.attributes,
                  [&](const Attribute& each) { return each.forward.size() < network.roads.size(); });
    if (network.attributes.empty())
        network.attributes.push_back(
            {std::string(weightAttribute), IdVector<RoadId, double>(network.roads.size(), 1.0)});
    network.costAttribute = network.attributes.front().name;
    if (network.costAttribute != timeAttribute)
        context_.warnings.add(Tr::tr("Not every link has a time or a speed, so routes minimise %1")
                                  .arg(excerpt(network.costAttribute)));
    return network;
}

void Model::addCongestionColumns(Network& network) const
{
    const auto add = [&](std::string_view name, std::optional<double> ModelLink::* field,
                         const std::function<double(const Road&)>& usual) {
        if (std::ranges::none_of(links, [field](const ModelLink& link) { return (link.*field).has_value(); }))
            return;
        Attribute attribute{std::string(name)};
        for (const ModelLink& link : links) {
            if (!link.closedBy.empty())
                continue;
            if (!(link.*field) && name == capacityAttribute)
                context_.warnings.count(Tr::tr("Links with no capacity, given that of their class and lanes"),
                                        excerpt(link.id));
            attribute.forward.push_back(
                (link.*field).value_or(usual(network.roads[toId<RoadId>(attribute.forward.size())])));
        }
        network.attributes.push_back(std::move(attribute));
    };
    add(capacityAttribute, &ModelLink::capacity, [](const Road& road) { return capacityOf(road, false); });
    add(bprFactorAttribute, &ModelLink::bprFactor, [](const Road&) { return LinkTime().factor; });
    add(bprPowerAttribute, &ModelLink::bprPower, [](const Road&) { return LinkTime().power; });
    add(tollAttribute, &ModelLink::toll, [](const Road&) { return 0.0; });
}

void Model::addOtherColumns(Network& network) const
{
    for (const Attribute& column : columns) {
        Attribute attribute{network.findAttribute(column.name) ? column.name + "_in_file" : column.name};
        for (std::size_t link = 0; link < links.size(); ++link) {
            if (links[link].closedBy.empty())
                attribute.forward.push_back(column.forward[toId<RoadId>(link)]);
        }
        const auto isAmount = [](double value) { return std::isfinite(value) && value >= 0; };
        if (const Attribute* own = network.findAttribute(column.name);
            std::ranges::all_of(attribute.forward, isAmount) && (!own || own->forward != attribute.forward))
            network.attributes.push_back(std::move(attribute));
    }
}

Network Model::finish()
{
    checkLinks();
    orderNodes();
    Network network = onEarth ? finishMap() : finishGraph();
    addCongestionColumns(network);
    addOtherColumns(network);
    network.zoneCount = std::set(centroids.begin(), centroids.end()).size();
    network.zones = std::move(zones);
    network.isModel = true;
    if (fromOpenStreetMap)
        network.attribution = osmAttribution;
    return network;
}

} // namespace wayfront
