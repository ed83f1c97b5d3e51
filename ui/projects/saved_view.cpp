#include "saved_view.h"

#include "core/matrices/memory_limit.h"
#include "maps/writers/matrix_tables.h"
#include "ui/planning/access_scene.h"
#include "ui/planning/diversion_scene.h"
#include "ui/planning/neighbourhood_scene.h"
#include "ui/scene/biclique_map.h"
#include "ui/scene/closure_scene.h"
#include "ui/scene/demand_scene.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/editor_scene.h"
#include "ui/scene/hypergraph_scene.h"
#include "ui/scene/island_scene.h"
#include "ui/scene/matrix_scene.h"
#include "ui/scene/pair_scenes.h"
#include "ui/scene/result_rows.h"
#include "ui/scene/route_figure.h"
#include "ui/scene/traffic_frames.h"
#include "ui/settings/demand_settings.h"
#include "ui/settings/map_settings.h"
#include "ui/steps/step_study.h"
#include "ui/studies/demand_tables.h"
#include "ui/studies/scenarios_study.h"

namespace wayfront {

namespace {

struct SavedRun {
    const PreparedNetwork& prepared;
    /// Where the timeline stood, if there was one.
    std::optional<std::size_t> step;
    const Task& task;

    const OpenNetwork& open() const { return *prepared.open; }
    const Canvas& canvas() const { return *prepared.canvas; }
    const Canvas& editedCanvas() const { return *prepared.applied.canvas; }
    const EditedNetwork& edited() const { return *prepared.applied.edited; }
};

template <class Study>
std::shared_ptr<const Study> shared(Study study)
{
    return std::make_shared<const Study>(std::move(study));
}

ToolResult resultOf(const MapSettings& settings, const SavedRun& run)
{
    return {{settings.islands ? islandScene(run.canvas(), islandsOf(*run.open().network, run.open().graph))
                              : run.canvas().plainScene(run.open().title)}};
}

ToolResult resultOf(const TraversalSettings& settings, const SavedRun& run)
{
    const auto study =
        shared(studyTraversals(run.prepared.open, settings, run.canvas().drawing().vertices, run.task));
    const bool byVertex = settings.stepsByVertex();
    const std::size_t step = std::min(run.step.value_or(0), study->lastStep(byVertex));
    Figure figure;
    for (std::size_t pane = 0; pane < study->recordings.size(); ++pane) {
        const TraversalScenes scenes(run.prepared.canvas, study, pane);
        figure.push_back(settings.predict ? scenes.quizAt(step) : scenes.at(step, byVertex));
    }
    return {figure, traversalTable(study),
            traversalAnimation(run.prepared.canvas, study, byVertex, settings.predict)};
}

ToolResult resultOf(const StepSettings& settings, const SavedRun& run)
{
    const StepStudy study = studySteps(run.prepared.open, settings, run.task);
    return {study.figureAt(run.step.value_or(0), run.canvas()), stepTable(study),
            stepAnimation(run.prepared.canvas, study)};
}

ToolResult resultOf(const RouteSettings& settings, const SavedRun& run)
{
    const auto study =
        shared(studyRoute(settings.inUse(*run.open().network), run.prepared.inputs(), run.task));
    Figure figure = routeFigure(run.editedCanvas(), *study, settings.showSearch);
    markAndNameEdits(figure, run.editedCanvas(), run.edited().after);
    return {figure, routeTable(run.edited().open->network, study)};
}

ToolResult resultOf(const DemandSettings& settings, const SavedRun& run)
{
    const StudyInputs inputs = run.prepared.inputs();
    const DemandStudy study = studyDemand(inputs.plans(), inputs.demand, rulesWith(inputs.turnRestrictions),
                                          run.task, CheckCounts::always);
    if (settings.show == DemandView::counts && study.check)
        return {{countScene(run.canvas(), run.open().title, study)}, countTable(run.open().network, study)};
    return {{demandScene(run.canvas(), run.open().title, study)}, demandTable(run.open().network, study)};
}

ToolResult resultOf(const TrafficSettings& settings, const SavedRun& run)
{
    const PreparedNetwork& prepared = run.prepared;
    if (settings.show == TrafficView::slowdown)
        return {{slowdownScene(run.canvas(), run.open().graph, *prepared.speeds, settings.routing.depart,
                               settings.style)},
                slowdownTable(prepared.open, prepared.speeds, settings.routing.depart),
                slowdownAnimation(prepared.canvas, prepared.open, prepared.speeds, settings.style)};

    const TrafficRequest request = trafficRequest(settings, prepared.inputs());
    const auto study = shared(studyTraffic(*run.edited().plans, request, run.task));
    const TrafficPainter paint = trafficPainter(prepared.applied.canvas, prepared.applied.edited, settings);
    ToolResult result{paint(*study, study->peakFlow()), flowTable(run.edited().open->network, study)};
    const std::vector<LandmarkPlacing>& placings = study->runs.front().traffic.placings;
    if (request.departure)
        result.animation = dayAnimation(run.edited().plans, request, paint);
    else if (placings.size() > 1)
        result.animation = landmarkAnimation(result.figure, placings);
    if (!placings.empty())
        addPlacing(result.figure.front(), std::span(placings).first(std::min(
                                              placings.size(), run.step.value_or(placings.size()) + 1)));
    return result;
}

ToolResult resultOf(const ClosureSettings& settings, const SavedRun& run)
{
    const StudyInputs inputs = run.prepared.inputs();
    const TrafficRequest request = trafficRequest(settings.routing.inUse(inputs.network()), inputs);
    ToolResult result;
    if (settings.study == ClosureStudyKind::impact) {
        const auto study = shared(studyImpact(inputs.edited, request, nullptr, run.task));
        result = {impactFigure(run.editedCanvas(), *study, settings.impact.map), impactTable(study)};
    } else if (settings.study == ClosureStudyKind::critical) {
        const auto study =
            shared(studyCritical(inputs.edited, request, settings.critical, nullptr, run.task));
        result = {{criticalScene(run.editedCanvas(), *study)}, criticalTable(study)};
    } else if (settings.study == ClosureStudyKind::diversions) {
        const auto study = shared(studyRoadworks(inputs, run.task));
        result = {{diversionScene(run.editedCanvas(), *study,
                                  settings.diversion < study->diversions.size() ? settings.diversion
                                                                                : std::nullopt)},
                  diversionTable(study)};
    } else if (settings.study == ClosureStudyKind::neighbourhood) {
        const auto study = shared(studyNeighbourhood(settings.neighbourhood, inputs, run.task));
        result = {{neighbourhoodScene(run.editedCanvas(), *study)}, neighbourhoodTable(study)};
    } else if (settings.study == ClosureStudyKind::access) {
        const auto study = shared(studyAccess(settings.access, inputs, run.task));
        result = {{accessScene(run.editedCanvas(), *study)}, accessTable(study)};
    } else if (settings.study == ClosureStudyKind::buses) {
        const auto study = shared(studyBuses(inputs, run.task));
        result = {{busScene(run.editedCanvas(), *study)}, busTable(study)};
    } else if (settings.study == ClosureStudyKind::scenarios) {
        const auto study = shared(
            studyScenarios(inputs.edited, run.open().project->scenarios.all, request, nullptr, run.task));
        result = {impactFigure(run.editedCanvas(), study->rowOf(*inputs.edited), ImpactView::change),
                  scenariosTable(study)};
    } else {
        const auto study = shared(studyCongestion(settings.congestion, inputs, nullptr, run.task));
        result = {congestionFigure(run.editedCanvas(), *study, settings.congestion.map),
                  congestionTable(study)};
    }
    markEdits(result.figure.back(), run.editedCanvas(), run.edited().after);
    return result;
}

ToolResult resultOf(const StructureSettings& settings, const SavedRun& run)
{
    if (settings.study == StructureStudyKind::bicliques) {
        const BicliqueMap map =
            mapBicliques(run.prepared.open, run.canvas(), settings.bicliques, {}, {}, run.task);
        return {{map.scene}, bicliqueTable(run.prepared.open, map.study, map.choice)};
    }
    const auto study = shared(studySubmatrices(run.open(), settings.submatrices, true, run.task));
    return {{hypergraphScene(run.canvas(), *study, std::nullopt, settings.submatrices.vertexGraph)},
            submatrixTable(run.open().network, study)};
}

ToolResult resultOf(const DistanceSettings& settings, const SavedRun& run)
{
    const StudyInputs inputs = run.prepared.inputs();
    const OpenNetwork& open = *run.edited().open;
    const Canvas& canvas = run.editedCanvas();
    if (settings.map == DistanceView::between) {
        const auto study = shared(studyBetween(inputs, settings, run.task));
        return {{betweenScene(canvas, *study)}, betweenTable(open.network, study)};
    }
    const std::size_t bytes = settings.map == DistanceView::matrix ? defaultMatrixBytes() : 0;
    const auto study =
        shared(studyDistances(inputs, distanceRequest(settings, *open.network, bytes), run.task));
    if (study->pairs.matrices)
        return {{distanceCellScene(canvas, open.graph, *study, settings)},
                distanceTable(open.network, study)};
    return {{centralityScene(canvas, open.graph, *study, settings.map)},
            centralityTable(open.network, study)};
}

ToolResult resultOf(const ReachabilitySettings& settings, const SavedRun& run)
{
    const auto streets = streetsOf(run.prepared.inputs());
    const auto network = run.edited().open->network;
    const Canvas& canvas = run.editedCanvas();
    if (settings.map == ReachView::matrix) {
        const auto found =
            shared(studyReachability(*streets, settings.algorithm, defaultMatrixBytes(), true, run.task));
        return {{reachCellScene(canvas, *streets, settings)}, reachabilityTable(network, found)};
    }
    if (settings.map == ReachView::components) {
        const auto strong = shared(strongComponents(*streets));
        return {{componentsScene(canvas, *streets, *strong)},
                [=](RowWriter& out) { writeComponentTable(out, *network, *strong); }};
    }
    if (settings.map == ReachView::weakPoints) {
        const auto points = shared(findWeakPoints(*network, streets->junctionGraph()));
        return {{weakPointsScene(canvas, *points)},
                [=](RowWriter& out) { writeWeakPointTable(out, *network, *points); }};
    }
    const auto reached = shared(studyReach(*streets, settings));
    return {{reachedScene(canvas, settings.here, *reached, settings.map == ReachView::fromHere)},
            [=](RowWriter& out) { writeReachedTable(out, *network, *reached); }};
}

ToolResult resultOf(const MatrixSettings& settings, const SavedRun& run)
{
    ToolResult result = settings.study == MatrixStudyKind::distances ? resultOf(settings.distances, run)
                                                                     : resultOf(settings.reachability, run);
    result.figure = {namingTraveller(result.figure.front())};
    markAndNameEdits(result.figure, run.editedCanvas(), run.edited().after);
    return result;
}

template <class Settings>
ToolResult runStored(const QJsonObject& stored, const SavedRun& run, QStringList& refused)
{
    Settings settings;
    settings.suit(run.prepared.suggestions);
    refused = settings.list().read(stored, namesIn(*run.open().network));
    ToolResult result = resultOf(settings, run);
    bool ignoresScenario = false;
    if constexpr (requires { settings.ignoresScenario(); })
        ignoresScenario = settings.ignoresScenario();
    if (ignoresScenario)
        noteEditsIgnored(result.figure, run.edited().after);
    if (result.table)
        result.table = withRoadFacts(result.table, run.open().network->geographic,
                                     ignoresScenario ? nullptr : run.prepared.applied.edited);
    return result;
}

const auto& studiesByTool()
{
    static const std::map<QString, ToolResult (*)(const QJsonObject&, const SavedRun&, QStringList&)> byTool{
        {"map", runStored<MapSettings>},          {"traverse", runStored<TraversalSettings>},
        {"steps", runStored<StepSettings>},       {"route", runStored<RouteSettings>},
        {"demand", runStored<DemandSettings>},    {"traffic", runStored<TrafficSettings>},
        {"closures", runStored<ClosureSettings>}, {"structures", runStored<StructureSettings>},
        {"matrices", runStored<MatrixSettings>}};
    return byTool;
}

} // namespace

void warnOfUnknownTools(const Project& project, Warnings& warnings)
{
    QStringList names = project.settings.keys() << project.view.tool;
    for (const Slide& slide : project.slides)
        names << slide.view.tool;
    names.removeDuplicates();
    for (const QString& name : std::as_const(names)) {
        if (!name.isEmpty() && name != "start" && name != "draw" && !studiesByTool().contains(name))
            warnings.add(Tr::tr("The project names the tool %1, which does not exist")
                             .arg(excerpt(name.toStdString())));
    }
}

ToolResult runSavedView(const PreparedNetwork& prepared, const QString& tool, const QJsonObject& settings,
                        Warnings& warnings, const Task& task)
{
    if (tool == "draw")
        return {{editorScene(*prepared.canvas, prepared.open->title)}};

    SavedRun run{prepared, std::nullopt, task};
    if (settings.contains(stepKey))
        run.step = static_cast<std::size_t>(std::max(0, settings[stepKey].toInt()));
    const auto found = studiesByTool().find(tool);
    if (found == studiesByTool().end())
        return resultOf(MapSettings(), run);
    QStringList refused;
    ToolResult result = found->second(settings, run, refused);
    if (!refused.isEmpty())
        warnings.add(refusedSettingsText(tool, refused));
    return result;
}

} // namespace wayfront
