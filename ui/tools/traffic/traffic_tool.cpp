#include "traffic_tool.h"

#include "maps/writers/tables.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/routing_text.h"
#include "ui/scene/traffic_scene.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

QString placingText(std::span<const LandmarkPlacing> placings, std::size_t move)
{
    return move == 0 ? Tr::tr("Landmarks at the start")
                     : Tr::tr("Landmark move %1, after %n trip(s)", nullptr, placings[move].tripsDone)
                           .arg(formatCount(move));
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
      controls_(new TrafficControls(context, *this, fields().edit(settings_.list()), settings_)),
      results_(new TrafficResults(this))
{
    day_.setSteps(secondsPerDay / dayStepSeconds - 1,
                  [](int step) { return Tr::tr("Time of day %1").arg(formatClock(step * dayStepSeconds)); });

    connect(controls_, &TrafficControls::changed, this, [this] {
        studiesByStep_.clear();
        ceiling_ = 0;
        if (!timed())
            day_.pause();
        rerun();
        Q_EMIT changed();
    });
    connect(controls_, &TrafficControls::styleChanged, this, &TrafficTool::redraw);
    connect(&day_, &Playback::stepChanged, this, [this] {
        settings_.routing.depart = day_.step() * dayStepSeconds;
        rerun();
    });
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
    settings_.suit(document().suggestions());
    controls_->reset();
}

void TrafficTool::settingsShown()
{
    // The timeline has only half hours, and a time between them stays until it is moved.
    const int depart = settings_.routing.depart;
    day_.seek(depart / dayStepSeconds);
    settings_.routing.depart = depart;
    controls_->update();
}

int TrafficTool::takeStep(QJsonObject& settings) const
{
    TrafficSettings stored;
    const SettingList list = stored.list();
    list.read(settings, namesIn(document().network()));
    if (!stored.inUse(document().network()).routing.timed)
        return Tool::takeStep(settings);
    settings.remove(list.of(stored.routing.depart).key);
    return stored.routing.depart / dayStepSeconds;
}

void TrafficTool::run()
{
    const auto known = studiesByStep_.find(day_.step());
    if (settings_.show != TrafficView::slowdown && known == studiesByStep_.end()) {
        routeTrips();
        return;
    }
    jobs().abandon();
    showStudy(known == studiesByStep_.end() ? nullptr : known->second);
}

void TrafficTool::routeTrips()
{
    TrafficRequest request = trafficRequest(settings_, document().inputs());
    request.againstDijkstra = !day_.playing();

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
    if (timed())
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
        ceiling_ = std::max(ceiling_, study->peakFlow());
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
    const bool slowdown = settings_.show == TrafficView::slowdown;
    const Canvas& canvas = slowdown ? *document().canvas() : *document().scenarios().canvas();
    const OpenNetwork& open = *document().current();
    if (slowdown) {
        figure_ = {slowdownScene(canvas, open.graph, *document().speeds(), timeOfDay(), settings_.style)};
        return;
    }
    if (study_ && road_ == noRoad) {
        figure_ = painter()(*study_, ceiling_);
        return;
    }
    if (study_) {
        figure_ = roadUsersFigure(canvas, *study_, road_, users_, settings_.style);
    } else {
        figure_ = {canvas.plainScene(open.title)};
        addDemandAreas(figure_.front(), document().demand());
    }
    markAndNameEdits(figure_, canvas, edited().after);
}

TrafficPainter TrafficTool::painter() const
{
    return trafficPainter(document().scenarios().canvas(), document().scenarios().edited(), settings_);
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
    if (settings_.show == TrafficView::slowdown)
        return Tr::tr("%1 of its free-flow speed")
            .arg(formatPercent(document().speeds()->of(pick.road, false).factorAt(timeOfDay())));
    if (!study_)
        return {};
    const auto textOf = [this](std::span<const ArcId> arcs) {
        QStringList parts;
        for (const TrafficRun& run : study_->runs) {
            std::uint64_t total = 0;
            for (const ArcId arc : arcs)
                total += run.traffic.flow[arc];
            parts << (study_->runs.size() > 1 ? algorithmName(run.plan->options().algorithm) + ' '
                                              : QString()) +
                         formatTrips(total);
        }
        return joined(parts);
    };
    return eachDirectionText(edited().network(), study_->runs.front().plan->graph(), pick.road, textOf);
}

Animation TrafficTool::animation() const
{
    if (settings_.show == TrafficView::slowdown)
        return slowdownAnimation(document().canvas(), document().current(), document().speeds(),
                                 settings_.style);
    if (!timed())
        return placings().size() > 1 ? landmarkAnimation(figure_, {placings().begin(), placings().end()})
                                     : Animation();
    return dayAnimation(edited().plans, trafficRequest(settings_, document().inputs()), painter());
}

TableWriter TrafficTool::table() const
{
    if (settings_.show == TrafficView::slowdown)
        return slowdownTable(document().current(), document().speeds(), timeOfDay());
    return study_ ? flowTable(edited().open->network, study_) : TableWriter();
}

} // namespace wayfront
