#include "traffic_tool.h"

#include "maps/writers/tables.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/routing_text.h"
#include "ui/scene/traffic_scene.h"

namespace wayfront {
namespace {

QString placingText(std::span<const LandmarkPlacing> placings, std::size_t move)
{
    return move == 0 ? Tr::tr("Landmarks at the start")
                     : Tr::tr("Landmark move %1, after %2")
                           .arg(formatCount(move), formatTrips(placings[move].tripsDone));
}

std::size_t bytesHeldBy(const TrafficStudy& study)
{
    const TrafficRun& run = study.runs.front();
    // The plan's landmarks are most of it.
    return study.runs.size() *
           (run.trips->size() * (sizeof(Trip) + sizeof(TripOutcome)) + run.plan->graph().vertexCount() * 300);
}

} // namespace

TrafficTool::TrafficTool(const ToolContext& context)
    : Tool(context, "traffic", Tr::tr("Traffic"), Tr::tr("A heatmap of the roads that many trips use")),
      controls_(new TrafficControls(context, *this)), results_(new TrafficResults(this))
{
    day_.setSteps(secondsPerDay / dayStepSeconds - 1,
                  [](int step) { return Tr::tr("Time of day %1").arg(formatClock(step * dayStepSeconds)); });
    day_.seek(8 * 3600 / dayStepSeconds);

    connect(controls_, &TrafficControls::changed, this, [this] {
        studiesByStep_.clear();
        ceiling_ = 0;
        if (!controls_->timed())
            day_.pause();
        rerun();
        Q_EMIT changed();
    });
    connect(controls_, &TrafficControls::styleChanged, this, &TrafficTool::redraw);
    connect(&day_, &Playback::stepChanged, this, &TrafficTool::rerun);
    // The day waits for each batch, and ends with one that is not finished.
    connect(&jobs(), &JobRunner::busyChanged, this, [this] { day_.setHeld(jobs().busy()); });
    connect(&moves_, &Playback::stepChanged, this, &Tool::changed);
    const auto stop = [this] {
        livePlacings_.clear();
        day_.pause();
        redraw();
    };
    connect(&jobs(), &JobRunner::cancelled, this, stop);
    connect(&jobs(), &JobRunner::failed, this, [this, stop] {
        study_.reset();
        stop();
    });

    connect(results_, &TrafficResults::roadChosen, this, &TrafficTool::chooseRoad);
    connect(results_, &TrafficResults::tripChosen, this, &TrafficTool::chooseTrip);
    connect(results_, &TrafficResults::allTrafficRequested, this, &TrafficTool::dismiss);
    connect(results_, &TrafficResults::tripTableRequested, this, [this] {
        Q_EMIT exportRequested([network = edited().open->network, study = study_](
                                   RowWriter& out) { writeTripTable(out, *network, study->runs); },
                               "trips");
    });
}

void TrafficTool::reset()
{
    study_.reset();
    road_ = noRoad;
    livePlacings_.clear();
    figure_.clear();
    day_.pause();
    controls_->reset();
}

double TrafficTool::timeOfDay() const
{
    return day_.step() * dayStepSeconds;
}

void TrafficTool::run()
{
    const auto known = studiesByStep_.find(day_.step());
    if (controls_->mode() != TrafficMode::slowdown && known == studiesByStep_.end()) {
        routeTrips();
        return;
    }
    jobs().abandon();
    showStudy(known == studiesByStep_.end() ? nullptr : known->second);
}

void TrafficTool::routeTrips()
{
    TrafficRequest request = controls_->request();
    request.againstDijkstra = !day_.playing();
    if (controls_->timed())
        request.departure = timeOfDay();
    livePlacings_.clear();

    const auto route = [this, plans = edited().plans, request, live = !day_.playing()](const Task& task) {
        const auto onLandmarks = [&](const LandmarkPlacing& placing) {
            jobs().post(task.stop, [this, placing] {
                livePlacings_.push_back(placing);
                Q_EMIT changed();
            });
        };
        return std::make_shared<const TrafficStudy>(
            studyTraffic(*plans, request, task, live ? onLandmarks : LandmarkListener()));
    };
    jobs().start(Tr::tr("Routing trips"), route,
                 [this, step = day_.step()](const std::shared_ptr<const TrafficStudy>& study) {
                     constexpr std::size_t mostBytesKept = std::size_t{400} << 20U;
                     if ((studiesByStep_.size() + 1) * bytesHeldBy(*study) <= mostBytesKept)
                         studiesByStep_[step] = study;
                     showStudy(study);
                 });
}

std::span<const LandmarkPlacing> TrafficTool::placings() const
{
    return study_ && road_ == noRoad ? study_->runs.front().traffic.placings
                                     : std::span<const LandmarkPlacing>();
}

Playback* TrafficTool::playback()
{
    if (controls_->timed())
        return &day_;
    return placings().size() > 1 ? &moves_ : nullptr;
}

Figure TrafficTool::figure() const
{
    if (!livePlacings_.empty()) {
        Scene scene = document().canvas()->quietScene();
        document().canvas()->addVertices(scene);
        addPlacing(scene, livePlacings_);
        scene.title = Tr::tr("AdaHeuris is routing");
        scene.subtitle = placingText(livePlacings_, livePlacings_.size() - 1);
        return {scene};
    }
    Figure panes = figure_.empty() ? Tool::figure() : figure_;
    if (!placings().empty())
        addPlacing(panes.front(), placings().first(std::min(placings().size(),
                                                            static_cast<std::size_t>(moves_.step()) + 1)));
    return panes;
}

void TrafficTool::showStudy(const std::shared_ptr<const TrafficStudy>& study)
{
    detailJobs().abandon();
    livePlacings_.clear();
    study_ = study;
    if (std::exchange(road_, noRoad) != noRoad && isVisible())
        view().select({});
    if (study) {
        for (const TrafficRun& run : study->runs)
            ceiling_ = std::max(ceiling_, run.traffic.flow.empty()
                                              ? 0
                                              : static_cast<double>(std::ranges::max(run.traffic.flow)));
        // Other tools draw the network without its edits.
        document().setLastTraffic(edited().after.edits.empty() && edited().added.empty() ? study : nullptr);
        results_->showStudy(edited().open->network, study);
        const Traffic& traffic = study->runs.front().traffic;
        moves_.setSteps(static_cast<int>(traffic.landmarkMoves()), [study, &traffic](int move) {
            return placingText(traffic.placings, static_cast<std::size_t>(move));
        });
        moves_.seek(moves_.last());
    }
    redraw();
}

void TrafficTool::redraw()
{
    restyle();
    Q_EMIT changed();
}

void TrafficTool::restyle()
{
    if (document().empty())
        return;
    const bool slowdown = controls_->mode() == TrafficMode::slowdown;
    const Canvas& canvas = slowdown ? *document().canvas() : *document().scenarios().canvas();
    const OpenNetwork& open = *document().current();
    if (slowdown) {
        figure_ = {slowdownScene(canvas, open.graph, *document().speeds(), timeOfDay(), controls_->style())};
        return;
    }
    if (!study_) {
        figure_ = {canvas.plainScene(open.title)};
        addDemandAreas(figure_.front(), document().demand());
    } else if (road_ != noRoad) {
        figure_ = roadUsersFigure(canvas, *study_, road_, users_, controls_->style());
    } else if (controls_->mode() == TrafficMode::trunkRoads && study_->runs.size() > 1) {
        figure_ = {trunkScene(canvas, *study_)};
    } else {
        figure_ = trafficFigure(canvas, open.title, *study_, controls_->style(), ceiling_, false);
    }
    markAndNameEdits(figure_, canvas, edited().after);
}

void TrafficTool::scenarioApplied()
{
    jobs().abandon();
    studiesByStep_.clear();
    ceiling_ = 0;
    showStudy(nullptr);
    rerun();
}

void TrafficTool::mapClicked(const Pick& pick)
{
    if (pick.vertex == noVertex)
        chooseRoad(pick.road);
}

void TrafficTool::chooseRoad(RoadId road)
{
    if (!study_)
        return;
    if (road == noRoad) {
        detailJobs().abandon();
        road_ = noRoad;
        view().select({});
        results_->showUnrouted();
        redraw();
        return;
    }
    day_.pause();
    view().keepInView({.roads = {road}});
    const auto find = [study = study_, road](const Task& task) { return usersOf(*study, road, task); };
    detailJobs().start(Tr::tr("Finding the road's trips"), find, [this, road](std::vector<RoadUsers> users) {
        road_ = road;
        users_ = std::move(users);
        results_->showUsers(road, users_);
        redraw();
    });
}

void TrafficTool::chooseTrip(std::size_t run, std::size_t trip)
{
    const auto find = [study = study_, run, trip](const Task& task) {
        const TrafficRun& batch = study->runs[run];
        const Trip& chosenTrip = (*batch.trips)[trip];
        Route route;
        batch.plan->makeRouter(batch.limits, task)->route(chosenTrip, route);
        Selection selection{.vertices = {chosenTrip.source, chosenTrip.target}};
        for (const ArcId arc : route.arcs)
            selection.roads.push_back(batch.plan->graph().arc(arc).road);
        return selection;
    };
    detailJobs().start(Tr::tr("Finding the route"), find, [this](Selection selection) {
        if (isVisible())
            view().keepInView(std::move(selection));
    });
}

QString TrafficTool::hoverDetail(const Pick& pick) const
{
    if (pick.road == noRoad)
        return {};
    if (controls_->mode() == TrafficMode::slowdown)
        return Tr::tr("%1 of its free-flow speed")
            .arg(formatPercent(document().speeds()->of(pick.road, false).factorAt(timeOfDay())));
    QStringList lines;
    for (std::size_t index = 0; study_ && index < study_->runs.size(); ++index) {
        const TrafficRun& run = study_->runs[index];
        QStringList counts;
        std::uint64_t total = 0;
        for (const ArcId arc : run.plan->graph().arcsOf(edited().network(), pick.road)) {
            counts << formatCount(run.traffic.flow[arc]);
            total += run.traffic.flow[arc];
        }
        const QString text =
            counts.size() > 1 && total > 0
                ? Tr::tr("%1 (%2 one way, %3 the other)").arg(formatTrips(total), counts[0], counts[1])
                : formatTrips(total);
        lines << (study_->runs.size() > 1 ? algorithmName(run.plan->options().algorithm) + ": " + text
                                          : text);
    }
    return lines.join('\n');
}

Animation TrafficTool::animation() const
{
    if (controls_->mode() == TrafficMode::slowdown)
        return slowdownAnimation(document().canvas(), document().current(), document().speeds(),
                                 controls_->style());
    if (!controls_->timed())
        return placings().size() > 1 ? landmarkAnimation(figure_, {placings().begin(), placings().end()})
                                     : Animation();
    return dayAnimation(edited().plans, controls_->request(),
                        [canvas = document().scenarios().canvas(), edited = document().scenarios().edited(),
                         style = controls_->style(), trunks = controls_->mode() == TrafficMode::trunkRoads](
                            const TrafficStudy& study, double ceiling) {
                            Figure figure = trunks ? Figure{trunkScene(*canvas, study)}
                                                   : trafficFigure(*canvas, edited->open->title, study, style,
                                                                   ceiling, false);
                            markAndNameEdits(figure, *canvas, edited->after);
                            return figure;
                        });
}

TableWriter TrafficTool::table() const
{
    const auto open = document().current();
    if (controls_->mode() == TrafficMode::slowdown)
        return [open, speeds = document().speeds(), time = timeOfDay()](RowWriter& out) {
            writeSlowdownTable(out, *open->network, open->graph, *speeds, time);
        };
    if (!study_)
        return {};
    return [open = edited().open, study = study_](RowWriter& out) {
        writeFlowTable(out, *open->network, study->runs, study->trunkRoads);
    };
}

} // namespace wayfront
