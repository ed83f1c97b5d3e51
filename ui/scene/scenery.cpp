#include "scenery.h"

#include "maps/geo/earth.h"
#include "maps/messages.h"

namespace wayfront {
namespace {

/// The metres per pixel from which each is drawn.
constexpr double landUseFrom = 16;
constexpr double streamsFrom = 8;
constexpr double lanesFrom = 5;
constexpr double quietLanesFrom = 2;
constexpr double buildingsFrom = 5;
constexpr double quietBuildingsFrom = 3.5;
constexpr double buildingEdgesFrom = 2;

/// Neighbours come together, which lets runs of their strokes be culled.
std::shared_ptr<const LineSet> projectedByPlace(const Polylines& lines)
{
    std::vector<Box> boxes;
    boxes.reserve(lines.size());
    for (std::size_t line = 0; line < lines.size(); ++line)
        boxes.push_back(Box::around(lines[line]));
    Polylines sorted;
    sorted.reserve(lines.size(), lines.points().size());
    for (const std::uint32_t line : orderByPlace(boxes))
        sorted.add(lines[line]);
    return projectedLines(std::move(sorted));
}

class SceneryStylist {
public:
    SceneryStylist(const Drawing& drawing, const Theme& theme)
        : drawing_(drawing), theme_(theme), backdrop_(*drawing.network->backdrop)
    {
        std::ranges::transform(backdrop_.areas, areas_.begin(), projectedByPlace);
        std::ranges::transform(backdrop_.lines, lines_.begin(), projectedByPlace);
    }

    Scenery::Layers full() const
    {
        Scenery::Layers layers;
        const double close = drawing_.scaleAt(landUseFrom);
        addGround(layers, Ground::farmland, theme_.farmland, Tr::tr("Farmland"), close);
        addGround(layers, Ground::housing, theme_.housing, Tr::tr("Housing"), close);
        addGround(layers, Ground::business, theme_.business, Tr::tr("Shops, industry"), close);
        addGround(layers, Ground::green, theme_.park, Tr::tr("Park, grass"));
        addGround(layers, Ground::wood, theme_.wood, Tr::tr("Wood"));
        addWater(layers, theme_.water);
        addBuildings(layers, theme_.building, buildingsFrom);
        addLanes(layers, mix(theme_.faintInk, theme_.paper, 0.68), lanesFrom, true);
        addRailways(layers, theme_.railway);
        std::ranges::reverse(layers.legend);
        return layers;
    }

    Scenery::Layers quiet() const
    {
        Scenery::Layers layers;
        for (const Ground ground : {Ground::green, Ground::wood})
            addGround(layers, ground, mix(theme_.park, theme_.paper, 0.35), Tr::tr("Park, wood"));
        addWater(layers, mix(theme_.water, theme_.paper, 0.2));
        addBuildings(layers, mix(theme_.building, theme_.paper, 0.55), quietBuildingsFrom);
        addLanes(layers, mix(theme_.quiet, theme_.paper, 0.25), quietLanesFrom, false);
        addRailways(layers, mix(theme_.railway, theme_.paper, 0.4));
        std::ranges::reverse(layers.legend);
        return layers;
    }

private:
    const std::shared_ptr<const LineSet>& of(Ground ground) const
    {
        return areas_[static_cast<std::size_t>(ground)];
    }
    const std::shared_ptr<const LineSet>& of(LineKind kind) const
    {
        return lines_[static_cast<std::size_t>(kind)];
    }

    static void list(Scenery::Layers& layers, const LegendEntry& entry)
    {
        if (std::ranges::count(layers.legend, entry.text, &LegendEntry::text) == 0)
            layers.legend.push_back(entry);
    }

    void addGround(Scenery::Layers& layers, Ground ground, QRgb colour, const QString& title,
                   double fromPixelsPerUnit = 0) const
    {
        if (of(ground)->size() == 0)
            return;
        layers.areas.push_back({of(ground), colour, fromPixelsPerUnit});
        list(layers, {LegendEntry::Swatch::area,
                      title,
                      colour,
                      0.6F,
                      mix(colour, theme_.ink, theme_.dark ? 0.35 : 0.2),
                      {},
                      fromPixelsPerUnit});
    }

    void addWater(Scenery::Layers& layers, QRgb colour) const
    {
        const QString title = backdrop_.schematic ? Tr::tr("River (schematic)") : Tr::tr("Water");
        for (const Ground ground : {Ground::sea, Ground::water}) {
            addGround(layers, ground, colour, title);
            // The outline smooths the edge, which OpenGL fills without antialiasing.
            layers.beneathRoads.push_back(everyLine(of(ground), colour, 1));
        }
        const ZoomRule zoom = drawing_.resultZoom();
        layers.beneathRoads.push_back(everyLine(of(LineKind::stream), colour, 0.9F, zoom));
        layers.beneathRoads.back().fromPixelsPerUnit = drawing_.scaleAt(streamsFrom);
        layers.beneathRoads.push_back(everyLine(of(LineKind::river), colour, 2.5F, zoom));
        layers.beneathRoads.push_back(
            everyLine(of(LineKind::shore), colour, of(Ground::sea)->size() > 0 ? 1 : 2.5F));
        if (of(LineKind::river)->size() + of(LineKind::shore)->size() + of(LineKind::stream)->size() > 0)
            list(layers, {LegendEntry::Swatch::line, title, colour});
    }

    void addBuildings(Scenery::Layers& layers, QRgb colour, double metresPerPixel) const
    {
        addGround(layers, Ground::building, colour, Tr::tr("Building"), drawing_.scaleAt(metresPerPixel));
        layers.beneathRoads.push_back(
            everyLine(of(Ground::building), mix(colour, theme_.ink, theme_.dark ? 0.05 : 0.09), 0.7F));
        layers.beneathRoads.back().fromPixelsPerUnit = drawing_.scaleAt(buildingEdgesFrom);
    }

    void addLanes(Scenery::Layers& layers, QRgb colour, double metresPerPixel, bool cased) const
    {
        const double close = drawing_.scaleAt(metresPerPixel);
        for (const auto& [kind, width] :
             {std::pair(LineKind::path, 0.35F), std::pair(LineKind::lane, cased ? 1.0F : 0.8F)}) {
            layers.beneathRoads.push_back(everyLine(of(kind), colour, width, drawing_.resultZoom()));
            layers.beneathRoads.back().fromPixelsPerUnit = close;
            if (of(kind)->size() > 0)
                list(layers, {LegendEntry::Swatch::line, Tr::tr("Lane, path"), colour, 1, {}, {}, close});
        }
        if (!cased)
            return;
        // A pedestrian street is as much a landmark as any that cars use.
        StrokeLayer& lanes = layers.beneathRoads.back();
        lanes.zoom = drawing_.roadZoom();
        layers.beneathRoads.push_back(lanes.casing(theme_.dark ? theme_.quiet : theme_.card, -0.5F));
    }

    void addRailways(Scenery::Layers& layers, QRgb colour) const
    {
        layers.beneathRoads.push_back(everyLine(of(LineKind::railway), colour, 0.7F, drawing_.resultZoom()));
        const StrokeLayer bridges =
            everyLine(of(LineKind::railwayBridge), colour, 0.7F, drawing_.resultZoom());
        layers.aboveRoads = {bridges.casing(theme_.paper, 1.2F), bridges};
        layers.aboveRoads.front().fromPixelsPerUnit = drawing_.streetScale();
        if (of(LineKind::railway)->size() + of(LineKind::railwayBridge)->size() > 0)
            list(layers, {LegendEntry::Swatch::line, Tr::tr("Railway"), colour, 1.5F});
        if (std::ranges::count(backdrop_.names, NameKind::station, &PlaceName::kind) > 0) {
            LegendEntry station = stationSymbol(theme_);
            station.fromPixelsPerUnit = drawing_.scaleAt(stationsFrom);
            list(layers, station);
        }
    }

    const Drawing& drawing_;
    const Theme& theme_;
    const Backdrop& backdrop_;
    std::array<std::shared_ptr<const LineSet>, groundCount> areas_;
    std::array<std::shared_ptr<const LineSet>, lineKindCount> lines_;
};

const Scenery::Layers& layersOf(const Scene& scene)
{
    return scene.quiet ? scene.scenery->parts().quiet : scene.scenery->parts().full;
}

} // namespace

Scenery::Scenery(std::shared_ptr<const Drawing> drawing, const Theme& theme)
    : drawing_(std::move(drawing)), theme_(&theme)
{
}

const Scenery::Parts& Scenery::parts() const
{
    std::call_once(once_, [this] {
        const Network& network = *drawing_->network;
        const SceneryStylist stylist(*drawing_, *theme_);
        parts_ = {stylist.full(), stylist.quiet(), network.backdrop->names,
                  joinStreets(network, *drawing_->roads, &Road::number)};
        for (PlaceName& name : parts_.names)
            std::ranges::transform(name.place, name.place.begin(), toMercator);
        std::ranges::stable_sort(parts_.names, {}, [](const PlaceName& name) {
            return std::tuple(name.kind, -std::ssize(name.place), -name.metresAcross);
        });
        ready_ = true;
    });
    return parts_;
}

LegendEntry stationSymbol(const Theme& theme)
{
    return {LegendEntry::Swatch::square, Tr::tr("Station"), theme.card, 2.2F,
            mix(theme.railway, theme.ink, 0.45)};
}

void forEachLayer(const Scene& scene, const std::function<void(const AreaLayer&)>& area,
                  const std::function<void(const StrokeLayer&)>& strokes)
{
    const std::size_t ownAreas = scene.showsScenery ? layersOf(scene).areas.size() : 0;
    const std::size_t ownStrokes = scene.showsScenery ? layersOf(scene).beneathRoads.size() : 0;
    std::ranges::for_each(std::span(scene.areas).first(ownAreas), area);
    std::ranges::for_each(std::span(scene.strokes).first(ownStrokes), strokes);
    std::ranges::for_each(std::span(scene.areas).subspan(ownAreas), area);
    std::ranges::for_each(std::span(scene.strokes).subspan(ownStrokes), strokes);
}

Figure withScenery(Figure figure)
{
    for (Scene& scene : figure) {
        if (!scene.scenery || scene.underlay || std::exchange(scene.showsScenery, true))
            continue;
        const Scenery::Layers& layers = layersOf(scene);
        scene.areas.insert(scene.areas.begin(), layers.areas.begin(), layers.areas.end());
        const auto lastRoads = std::find_if(scene.strokes.rbegin(), scene.strokes.rend(),
                                            [](const StrokeLayer& layer) { return layer.plainRoads; });
        scene.strokes.insert(lastRoads.base(), layers.aboveRoads.begin(), layers.aboveRoads.end());
        scene.strokes.insert(scene.strokes.begin(), layers.beneathRoads.begin(), layers.beneathRoads.end());
        scene.legend.insert(scene.legend.end(), layers.legend.begin(), layers.legend.end());
    }
    return figure;
}

} // namespace wayfront
