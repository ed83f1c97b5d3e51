#include "prepared_network.h"

#include "core/demand/homes.h"
#include "core/graph/components.h"
#include "core/traversal/recording.h"
#include "maps/readers/read_network.h"
#include "maps/readers/speeds.h"
#include "saved_view.h"

#include <QFileInfo>

namespace wayfront {

namespace {

/// The first vertex that leads to another, so that the suggested route does not end where it starts.
VertexId firstWithWayOut(const Graph& graph)
{
    // Arcs are numbered by tail.
    const auto found =
        std::ranges::find_if(graph.arcs(), [](const Arc& arc) { return arc.tail != arc.head; });
    return found == graph.arcs().end() ? VertexId{} : found->tail;
}

Suggestions suggestionsFor(const PreparedNetwork& prepared)
{
    const Drawing& drawing = *prepared.drawing;
    Suggestions suggestions{prepared.open->network, drawing.textbookSized};
    if (drawing.textbookSized) {
        const Graph& graph = prepared.open->graph;
        suggestions.central = VertexId{};
        suggestions.source = firstWithWayOut(graph);
        suggestions.target = TraversalRecording(graph, {}, suggestions.source).visits().back().vertex;
        return suggestions;
    }
    const Box& bounds = drawing.bounds;
    suggestions.central = nearestAmong(prepared.largestComponent, drawing, bounds.centre());
    suggestions.source = nearestAmong(prepared.largestComponent, drawing,
                                      bounds.low + Point{bounds.width() * 0.2, bounds.height() * 0.3});
    suggestions.target = nearestAmong(prepared.largestComponent, drawing,
                                      bounds.low + Point{bounds.width() * 0.7, bounds.height() * 0.72});
    return suggestions;
}

/// The network is of use without its speeds and trips, so a fault in them is only a warning.
void readSpeedsAndTrips(PreparedNetwork& prepared, const Task& task)
{
    const OpenNetwork& open = *prepared.open;
    const auto readIfThere = [&](const QString& path, const auto& read) {
        try {
            if (!path.isEmpty())
                read(path, ReadContext{open.options, prepared.warnings, task});
        } catch (const FileError& error) {
            //: %1 is an error that names a file.
            prepared.warnings.leftOut(error);
        }
    };
    // Speeds by the hour are those of motor traffic.
    readIfThere(open.network->traveller.motorised ? prepared.project.speedsPath : QString(),
                [&](const QString& path, const ReadContext& context) {
                    prepared.speeds = std::make_shared<Speeds>(readSpeeds(path, *open.network, context));
                });
    if (!prepared.speeds)
        prepared.speeds = std::make_shared<Speeds>(illustrativeSpeeds(*open.network));
    readIfThere(open.project ? QString() : demandBeside(open.source),
                [&](const QString& path, const ReadContext& context) {
                    prepared.project.demand = readDemand({path}, {}, *open.network, context);
                });
}

} // namespace

void AppliedScenarios::restyle(const std::shared_ptr<const Canvas>& base)
{
    if (edited->added.empty())
        canvas = base;
    else if (&canvas->theme() != &base->theme() || canvas->overlays() != base->overlays())
        canvas = std::make_shared<Canvas>(canvas->quietScene().drawing, *base);
}

void PreparedNetwork::setOverlays(std::vector<MapOverlay> overlays)
{
    canvas = std::make_shared<Canvas>(canvas->withOverlays(std::move(overlays)));
    applied.restyle(canvas);
}

AppliedScenarios applyAndDraw(const std::shared_ptr<const OpenNetwork>& base,
                              const std::shared_ptr<const Canvas>& canvas, const Scenarios& scenarios,
                              const AppliedScenarios& last, const Task& task)
{
    AppliedScenarios applied{applyScenarios(base, scenarios.before(), scenarios.current(), last.edited.get()),
                             canvas};
    if (last.edited && last.edited->open == applied.edited->open)
        applied.canvas = last.canvas;
    else if (!applied.edited->added.empty())
        applied.canvas = std::make_shared<Canvas>(
            std::make_shared<Drawing>(canvas->drawing(), applied.edited->open->network, task), *canvas);
    return applied;
}

PreparedNetwork prepareNetwork(const std::shared_ptr<const OpenNetwork>& open, const Theme& theme,
                               const Task& task, std::shared_ptr<const Drawing> drawing)
{
    if (!drawing)
        drawing = std::make_shared<const Drawing>(open->network, task);
    PreparedNetwork prepared{
        .open = open,
        .drawing = drawing,
        .canvas = std::make_shared<Canvas>(drawing, theme),
        .largestComponent = open->network->geographic
                                ? SearchGraph(*open->network, open->graph, Rules::all).largestComponent()
                                : strongComponents(open->graph).largest(),
        .project = open->project ? *open->project : Project{.origin = originOf(open->source, open->options)}};
    prepared.applied = applyAndDraw(open, prepared.canvas, prepared.project.scenarios, {}, task.silent());
    for (const Scenario& scenario : prepared.project.scenarios.all)
        prepared.mismatches << applyScenarios(open, {}, scenario)->after.mismatches();
    if (!open->project)
        prepared.project.demand.estimated =
            hasStreets(*open->network) && prepared.largestComponent.size() > 1;
    readSpeedsAndTrips(prepared, task.silent());
    if (!prepared.project.overlays.empty())
        prepared.setOverlays(
            readOverlays(prepared.project.overlays, *open->network, prepared.warnings, task.silent()));
    warnOfUnknownTools(prepared.project, prepared.warnings);
    prepared.suggestions = suggestionsFor(prepared);
    return prepared;
}

VertexId nearestAmong(const std::vector<VertexId>& vertices, const Drawing& drawing, Point place)
{
    return std::ranges::min(vertices, {},
                            [&](VertexId vertex) { return norm(drawing.vertices[vertex] - place); });
}

} // namespace wayfront
