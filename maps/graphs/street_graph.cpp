#include "street_graph.h"

#include "maps/gis/crs.h"
#include "maps/gis/road_fields.h"
#include "maps/roads/map_builder.h"
#include "maps/roads/speed_limits.h"
#include "maps/text/column_names.h"
#include "maps/text/wkt.h"
#include "maps/text/words.h"

namespace wayfront {
namespace {

/// Each from its edge's source to its target.
Polylines shapesOf(const DeclaredGraph& graph, const IdVector<VertexId, Point>& places, Warnings& warnings)
{
    const std::optional<std::size_t> column = graph.edgeFields.find({"geometry"});
    Polylines shapes;
    for (const RoadId edge : graph.edges.ids()) {
        const std::string_view wkt = graph.edgeFields.cell(toIndex(edge), column);
        const Point from = places[graph.edges[edge].from];
        const Point to = places[graph.edges[edge].to];
        std::vector<Point> shape = parseLineString(wkt);
        if (shape.empty() && !wkt.empty())
            warnings.count(Tr::tr("Shapes not understood, drawn straight"), excerpt(wkt));
        if (shape.empty())
            shape = {from, to};
        if (norm(shape.front() - from) > norm(shape.front() - to))
            std::ranges::reverse(shape);
        shapes.add(shape);
    }
    return shapes;
}

class StreetMap {
public:
    StreetMap(const DeclaredGraph& graph, const ReadContext& context)
        : graph_(graph), records_(graph.edgeFields), context_(context),
          fields_(records_, false, graph.fileName, context), ownIds_(records_.find({"road"})),
          origin_(records_.find({"from"})), profile_(context.options.profileRules()),
          builder_(context.options)
    {
    }

    Network build(Coordinates coordinates)
    {
        shapes_ = shapesOf(graph_, coordinates.places, context_.warnings);
        convertToLonLat(coordinates.places, coordinates.crs, graph_.fileName);
        convertToLonLat(shapes_.points(), coordinates.crs, graph_.fileName);
        const RowTags tags(graph_.vertexFields);
        for (const VertexId vertex : graph_.ids.ids()) {
            builder_.addVertex(graph_.ids[vertex], coordinates.places[vertex]);
            const TagLookup tag = [&](std::string_view key) { return tags.valueOf(toIndex(vertex), key); };
            nodeRules_.push_back(nodeRulesFrom(tag, profile_, context_.warnings));
        }
        for (const RoadId edge : graph_.edges.ids())
            add(edge);
        if (builder_.network().roads.empty() && profile_.profile != Profile::basic)
            throw FileError(graph_.fileName, noRoadsText(profile_.profile));
        takeMeasures();
        if (records_.find({"osmid"}))
            builder_.network().attribution = osmAttribution;
        return builder_.finish();
    }

private:
    /// The ends, and the points next to them, to the centimetre.
    using Course = std::tuple<VertexId, VertexId, std::array<std::int64_t, 4>>;

    Course courseOf(RoadId edge, bool reversed) const
    {
        const auto shape = shapes_[toIndex(edge)];
        const Point first = shape[reversed ? shape.size() - 2 : 1] * 1e7;
        const Point last = shape[reversed ? 1 : shape.size() - 2] * 1e7;
        const Road& road = graph_.edges[edge];
        // A loop's twin may be drawn either way round.
        if (road.from == road.to)
            return {
                road.from,
                road.to,
                {std::llround(first.x) + std::llround(last.x), std::llround(first.y) + std::llround(last.y)}};
        return {reversed ? road.to : road.from,
                reversed ? road.from : road.to,
                {std::llround(first.x), std::llround(first.y), std::llround(last.x), std::llround(last.y)}};
    }

    void add(RoadId edge)
    {
        context_.task.throwIfStopped();
        const Road& arc = graph_.edges[edge];
        RoadFields::Way way = fields_.wayAt(toIndex(edge));
        if (!way.rules || (!way.isOpen() && !way.released))
            return;
        WayRules& rules = *way.rules;
        const bool awaitsTwin = arc.oneWay && !way.oneWay && (rules.twoWay() || !way.isOpen());
        if (const auto twin = awaitsTwin ? unpaired_.find(courseOf(edge, true)) : unpaired_.end();
            twin != unpaired_.end()) {
            if (twin->second != noRoad && way.isOpen())
                addWayBack(twin->second, edge, rules.sides[0]);
            unpaired_.erase(twin);
            return;
        }

        std::string label(records_.cell(toIndex(edge), ownIds_));
        if (label.empty()) {
            const std::string id = fields_.wayOf(toIndex(edge));
            label = id.empty() ? std::to_string(toIndex(edge) + 1) : id + '#' + std::to_string(pieces_[id]++);
        }
        if (!way.isOpen()) {
            if (awaitsTwin)
                unpaired_.emplace(courseOf(edge, false), noRoad);
            return;
        }
        // Made undirected, a graph keeps the true start of a one-way street in a field.
        if (!rules.twoWay() || (awaitsTwin && profile_.vehicle)) {
            const bool backward = !arc.oneWay && arc.from != arc.to &&
                                  records_.cell(toIndex(edge), origin_) == graph_.ids[arc.to];
            rules.sides[0].open = !backward;
            rules.sides[1].open = backward;
        }
        std::vector<Point> shape(shapes_[toIndex(edge)].begin(), shapes_[toIndex(edge)].end());
        std::vector<const NodeRules*> nodes(shape.size());
        nodes.front() = nodeRules_[arc.from].matters() ? &nodeRules_[arc.from] : nullptr;
        nodes.back() = nodeRules_[arc.to].matters() ? &nodeRules_[arc.to] : nullptr;
        const RoadId road = builder_.addRoad(arc.from, arc.to, shape, label, rules, nodes);
        rows_.push_back({edge, edge});
        if (awaitsTwin)
            unpaired_.emplace(courseOf(edge, false), road);
    }

    void addWayBack(RoadId road, RoadId edge, const WayRules::Side& side)
    {
        Network& network = builder_.network();
        network.roads[road].oneWay = false;
        builder_.times().backward[road] = builder_.lengths().forward[road] * 3.6 / side.kmh;
        if (side.localOnly)
            network.rules.localOnly.push_back({road, true});
        if (!side.shut.isNever())
            network.rules.shut[{road, true}] = side.shut;
        rows_[road][1] = edge;
    }

    /// With a defect, unless every road has a usable value.
    Attribute attributeOf(std::size_t column) const
    {
        Attribute attribute{records_.nameOf(column)};
        for (const auto& both : rows_) {
            for (const bool reversed : {false, true}) {
                const std::size_t row = toIndex(both[reversed]);
                const std::optional<double> value = records_.amount(row, column);
                if (!value)
                    return {.name = attribute.name,
                            .defect =
                                graph_.errorAt(both[reversed], records_.whyNoAmount(row, column)).what()};
                (reversed ? attribute.backward : attribute.forward).push_back(*value);
            }
        }
        return attribute;
    }

    /// The file's own lengths and times hold, as other programs that read it use them.
    void takeMeasures()
    {
        const auto usable = [this](std::size_t column) {
            Attribute attribute = attributeOf(column);
            if (!attribute.defect.empty())
                throw Failure(toQString(attribute.defect));
            return attribute;
        };
        const std::optional<std::size_t> length = records_.find({"length"});
        const std::optional<std::size_t> time = records_.find({"time", "traveltime"});
        if (length) {
            const Attribute stated = usable(*length);
            for (const RoadId road : rows_.ids()) {
                const double drawn = std::exchange(builder_.lengths().forward[road], stated.forward[road]);
                for (auto* seconds : {&builder_.times().forward, &builder_.times().backward})
                    (*seconds)[road] = drawn > 0 ? (*seconds)[road] * stated.forward[road] / drawn
                                                 : stated.forward[road] * 3.6 / defaultKmh(RoadClass::road);
            }
        }
        if (time && profile_.motorised) {
            builder_.times() = usable(*time);
            // OSMnx works its times out at the speed limit.
            for (auto* seconds : {&builder_.times().forward, &builder_.times().backward}) {
                for (double& each : *seconds)
                    each /= time == records_.find({"time"}) ? 1 : profile_.shareOfLimit();
            }
            builder_.times().name = timeAttribute;
        }
        Network& network = builder_.network();
        for (std::size_t column = 0; column < records_.columnCount(); ++column) {
            const std::string& name = records_.nameOf(column);
            if (!network.findAttribute(name) && !fields_.hasRole(column) && !namesAnId(name) &&
                records_.hasNumbers(column))
                network.attributes.push_back(attributeOf(column));
        }
        if (const Attribute* cost =
                network.findAttribute(graph_.graphFields.cell(0, graph_.graphFields.find({"cost"}))))
            network.costAttribute = cost->name;
    }

    const DeclaredGraph& graph_;
    const Records& records_;
    const ReadContext& context_;
    RoadFields fields_;
    std::optional<std::size_t> ownIds_;
    std::optional<std::size_t> origin_;
    Polylines shapes_;
    ProfileRules profile_;
    IdVector<VertexId, NodeRules> nodeRules_;
    MapBuilder builder_;
    /// The edge that each direction of a road came from.
    IdVector<RoadId, std::array<RoadId, 2>> rows_;
    std::multimap<Course, RoadId> unpaired_;
    std::unordered_map<std::string, std::size_t> pieces_;
};

} // namespace

Network streetMapOf(const DeclaredGraph& graph, Coordinates coordinates, const ReadContext& context)
{
    return StreetMap(graph, context).build(std::move(coordinates));
}

} // namespace wayfront
