#pragma once

#include "core/graph/graph.h"
#include "core/routing/directions.h"
#include "ui/scene/overlays.h"
#include "ui/scene/road_layers.h"

namespace wayfront {

/// Takes away the barriers and the roads that are closed for good.
void hideBarriers(Scene& scene);

/// A drawing in a theme: the layers that every scene of a network starts from, built once and shared.
class Canvas {
public:
    Canvas(std::shared_ptr<const Drawing> drawing, const Theme& theme, std::vector<MapOverlay> overlays = {});
    /// For another drawing of the same place, such as one with a scenario's roads.
    Canvas(std::shared_ptr<const Drawing> drawing, const Canvas& base);
    Canvas withOverlays(std::vector<MapOverlay> overlays) const;

    const Drawing& drawing() const { return *drawing_; }
    const Network& network() const { return *drawing_->network; }
    const Theme& theme() const { return *theme_; }
    const std::vector<MapOverlay>& overlays() const { return overlays_->overlays; }

    /// The network alone, with roads styled by class.
    Scene plainScene(const QString& title) const;
    /// Grey roads, for a result to be drawn over. Finish it with `addVertices`.
    Scene quietScene() const;
    /// Adds the vertices of a plain graph as empty circles. Of a map's junctions, only barriers are drawn.
    void addVertices(Scene& scene) const;

    /// Roads, at a width that suits a result.
    StrokeLayer roadLayer(std::vector<Stroke> strokes) const;
    StrokeLayer roadLayer(const Graph& graph, std::span<const ArcId> arcs, QRgb colour, float width) const;
    StrokeLayer roadLayer(std::span<const RoadId> roads, QRgb colour, float width) const;
    /// A route, which may begin or end along a road.
    StrokeLayer routeLayer(const Graph& graph, std::span<const RouteStep> steps, QRgb colour,
                           float width) const;
    /// Circles of the size that vertices have at each zoom.
    StrokeLayer vertexLayer(std::span<const VertexId> vertices, QRgb colour) const;

    /// The same, but seen from any distance.
    StrokeLayer dotLayer(std::span<const VertexId> vertices, QRgb colour, double leastDiameter) const;
    /// Draws vertices as a dot of the legend looks, and adds that entry if there are any.
    void markVertices(Scene& scene, std::vector<VertexId> vertices, const LegendEntry& style,
                      double leastDiameter = 6) const;

    /// Draws the roads of some arcs, and their arrowheads, in a colour.
    void markArcs(Scene& scene, const Graph& graph, std::span<const ArcId> arcs, QRgb colour,
                  float width) const;
    /// Writes these attributes on each edge, with strokes between.
    void writeOnEdges(Scene& scene, const std::vector<std::string>& attributes) const;

private:
    Scene sceneWith(const std::vector<StrokeLayer>& roads) const;
    void addStreetMarks();

    std::shared_ptr<const Drawing> drawing_;
    const Theme* theme_;
    std::shared_ptr<const Scenery> scenery_;
    std::shared_ptr<const OverlayLayers> overlays_;
    std::vector<StrokeLayer> streetMarks_;
    RoadLayers roads_;
    StrokeLayer vertices_;
    std::vector<StrokeLayer> barriers_;
    std::vector<LegendEntry> markLegend_;
    bool weighted_ = false;
};

} // namespace wayfront
