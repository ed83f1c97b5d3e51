#include "road_layers.h"

#include "maps/messages.h"

namespace wayfront {
namespace {

constexpr std::array<float, roadRankCount> rankWidths{2.5F, 2.2F, 1.95F, 1.5F, 1.1F};
/// The metres per pixel from which roads are wide enough to have a casing.
constexpr double casedFrom = 6;
constexpr float casingWidth = 0.75F;
constexpr int highestLevel = 3;

QString rankTitle(RoadRank rank)
{
    const std::array titles{Tr::tr("Motorway, trunk"), Tr::tr("Primary"), Tr::tr("Secondary"),
                            Tr::tr("Tertiary"), Tr::tr("Local")};
    return titles[static_cast<std::size_t>(rank)];
}

class RoadStylist {
public:
    RoadStylist(const Drawing& drawing, const Theme& theme)
        : drawing_(drawing), network_(*drawing.network), theme_(theme), colours_(theme.roads),
          allLocal_(std::ranges::all_of(
              network_.roads, [](const Road& road) { return rankOf(road.roadClass) == RoadRank::local; }))
    {
        // With no greater roads to stand back from, local ones must carry the map.
        if (allLocal_ || !network_.geographic)
            colours_.back() = isDense(drawing) ? mix(theme.edge, theme.paper, 0.55) : theme.edge;
        if (!network_.geographic)
            colours_.fill(colours_.back());
    }

    /// Paths first, and then from the least rank up. A scenario draws its own roads.
    std::vector<RoadId> roadsAt(int level) const
    {
        std::array<std::vector<RoadId>, roadRankCount + 1> ranks;
        for (const RoadId id : drawing_.roadsByPlace) {
            const Road& road = network_.roads[id];
            if (road.level == level && !network_.isAdded(id) && road.roadClass != RoadClass::ferry)
                ranks[isPath(road.roadClass) ? 0 : roadRankCount - rankAt(id)].push_back(id);
        }
        std::vector<RoadId> roads;
        for (const std::vector<RoadId>& rank : ranks)
            roads.insert(roads.end(), rank.begin(), rank.end());
        return roads;
    }

    /// The whole width of each road, which from close by is its casing.
    StrokeLayer outer(std::span<const RoadId> roads, double fading = 0) const
    {
        std::vector<Stroke> strokes;
        strokes.reserve(roads.size());
        for (const RoadId road : roads)
            strokes.push_back({toIndex(road), mix(colourOf(road), theme_.paper, fading), widthOf(road)});
        return layerOf(drawing_.roads, std::move(strokes));
    }

    StrokeLayer inner(std::span<const RoadId> roads, double fading = 0) const
    {
        std::vector<Stroke> strokes;
        for (const RoadId road : roads)
            strokes.push_back({toIndex(road), mix(fillOf(road), theme_.paper, fading), widthOf(road)});
        return narrowed(layerOf(drawing_.roads, std::move(strokes)));
    }

    /// The first metres of the roads that meet bridges. Drawn over these, they hide the round ends of the
    /// bridges' casings.
    StrokeLayer abutments(std::span<const RoadId> bridges) const
    {
        const double length = 8 / drawing_.scaleAt(1);
        Polylines lines;
        std::vector<Stroke> strokes;
        for (const RoadId bridge : bridges) {
            for (const VertexId end : {network_.roads[bridge].from, network_.roads[bridge].to}) {
                for (const RoadId road : roadsMeeting(end)) {
                    if (network_.roads[road].level >= network_.roads[bridge].level || network_.isAdded(road))
                        continue;
                    const auto line = (*drawing_.roads)[toIndex(road)];
                    const Point from = drawing_.vertices[end];
                    const Point step = line[network_.roads[road].from == end ? 1 : line.size() - 2] - from;
                    strokes.push_back(
                        {static_cast<std::uint32_t>(lines.size()), fillOf(road), widthOf(road)});
                    lines.add(std::array{from, from + step * (length / std::max(norm(step), length))});
                }
            }
        }
        return narrowed(layerOf(std::make_shared<LineSet>(std::move(lines)), std::move(strokes)));
    }

    std::vector<LegendEntry> legend() const
    {
        std::array<bool, roadRankCount + 1> seen{};
        bool tunnels = false;
        for (const RoadId id : network_.roads.ids()) {
            const Road& road = network_.roads[id];
            if (!network_.isAdded(id) && road.roadClass != RoadClass::ferry)
                seen[isPath(road.roadClass) ? roadRankCount : rankAt(id)] = true;
            tunnels = tunnels || road.level < 0;
        }
        std::vector<LegendEntry> entries;
        for (std::size_t rank = 0; rank < roadRankCount; ++rank) {
            if (seen[rank])
                entries.push_back(
                    {.text = allLocal_ ? Tr::tr("Road") : rankTitle(static_cast<RoadRank>(rank)),
                     .colour = colours_[rank],
                     .width = rankWidths[rank] * 1.5F,
                     .core = std::pair(drawing_.scaleAt(casedFrom), fillOfRank(rank))});
        }
        if (seen.back())
            entries.push_back({.text = Tr::tr("Path"), .colour = pathColour(), .width = 1.2F});
        if (tunnels)
            entries.push_back(
                {.text = Tr::tr("Tunnel (fainter)"),
                 .colour = mix(colours_[allLocal_ ? roadRankCount - 1 : 1], theme_.paper, tunnelFading)});
        return entries;
    }

    static constexpr double tunnelFading = 0.6;

private:
    std::size_t rankAt(RoadId road) const
    {
        return static_cast<std::size_t>(rankOf(network_.roads[road].roadClass));
    }
    QRgb pathColour() const { return mix(theme_.green, theme_.paper, 0.55); }
    QRgb colourOf(RoadId road) const
    {
        return isPath(network_.roads[road].roadClass) ? pathColour() : colours_[rankAt(road)];
    }

    QRgb fillOf(RoadId road) const
    {
        return isPath(network_.roads[road].roadClass) ? pathColour() : fillOfRank(rankAt(road));
    }

    QRgb fillOfRank(std::size_t rank) const
    {
        const double minor = theme_.dark ? 0.12 : 1;
        return mix(colours_[rank], theme_.card,
                   static_cast<RoadRank>(rank) < RoadRank::tertiary ? 0.42 : minor);
    }

    float widthOf(RoadId road) const
    {
        const RoadClass roadClass = network_.roads[road].roadClass;
        if (isPath(roadClass))
            return 0.4F;
        return rankWidths[rankAt(road)] * (isLink(roadClass) || roadClass == RoadClass::service ? 0.6F : 1);
    }

    std::vector<RoadId> roadsMeeting(VertexId junction) const
    {
        std::vector<RoadId> roads;
        for (const Adjacency* links : {&drawing_.graph->outgoing(), &drawing_.graph->incoming()}) {
            for (const Link link : (*links)[junction])
                roads.push_back(drawing_.graph->arc(link.arc).road);
        }
        return roads;
    }

    StrokeLayer layerOf(const std::shared_ptr<const LineSet>& lines, std::vector<Stroke> strokes) const
    {
        return {.list = std::make_shared<StrokeList>(lines, std::move(strokes)),
                .zoom = drawing_.roadZoom(),
                .plainRoads = true};
    }

    StrokeLayer narrowed(StrokeLayer layer) const
    {
        layer.extraWidth = -2 * casingWidth;
        layer.fromPixelsPerUnit = drawing_.scaleAt(casedFrom);
        return layer;
    }

    const Drawing& drawing_;
    const Network& network_;
    const Theme& theme_;
    std::array<QRgb, roadRankCount> colours_;
    bool allLocal_;
};

} // namespace

bool isDense(const Drawing& drawing)
{
    return !drawing.textbookSized && !drawing.network->geographic &&
           drawing.network->roads.size() > 4 * drawing.network->vertexCount();
}

RoadLayers::RoadLayers(const Drawing& drawing, const Theme& theme)
{
    const RoadStylist stylist(drawing, theme);
    const bool map = drawing.network->geographic;
    for (int level = -1; level <= highestLevel; ++level) {
        const std::vector<RoadId> roads = stylist.roadsAt(level);
        if (roads.empty() && level != 0)
            continue;
        const double fading = level < 0 ? RoadStylist::tunnelFading : 0;
        const StrokeLayer outer = stylist.outer(roads, fading);
        StrokeLayer grey = outer;
        grey.colour = drawing.textbookSized ? mix(theme.quiet, theme.edge, 0.25)
                                            : mix(theme.quiet, theme.paper, fading * 0.75);
        if (map)
            grey.zoom = {drawing.scaleAt(6), 0.5, 0.42 * drawing.sparseness(), 3.5};
        if (map && level > 0) {
            plain.push_back(outer.casing(mix(theme.faintInk, theme.paper, 0.15), 0.7F));
            quiet.push_back(grey.casing(mix(theme.quiet, theme.faintInk, 0.4), 0.7F));
            plain.back().fromPixelsPerUnit = quiet.back().fromPixelsPerUnit = drawing.streetScale();
        }
        plain.push_back(outer);
        quiet.push_back(grey);
        if (map)
            plain.push_back(stylist.inner(roads, fading));
        if (map && level > 0)
            plain.push_back(stylist.abutments(roads));
    }
    if (map)
        legend = stylist.legend();
}

} // namespace wayfront
