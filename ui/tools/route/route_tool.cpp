#include "route_tool.h"

#include "maps/writers/tables.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/route_scene.h"

namespace wayfront {
namespace {

TableWriter routeTableOf(const std::shared_ptr<const Network>& network, const RouteAnswer& answer)
{
    return [network, plan = answer.plan, trip = answer.trip, route = answer.route](RowWriter& out) {
        writeRouteTable(out, *network, *plan, trip, route);
    };
}

} // namespace

RouteTool::RouteTool(const ToolContext& context)
    : Tool(context, "route", Tr::tr("Route"),
           Tr::tr("One route, by any algorithm, at any hour or within a limit")),
      controls_(new RouteControls(document(), *this)), results_(new RouteResults(this))
{
    connect(controls_, &RouteControls::changed, this, &RouteTool::rerun);
    connect(results_, &RouteResults::departurePicked, controls_, &RouteControls::setDeparture);
    connect(results_, &RouteResults::streetChosen, &view(), &MapView::reveal);
}

void RouteTool::forgetResults()
{
    draw_ = nullptr;
    table_ = nullptr;
    figure_.clear();
    charted_.reset();
    results_->showDay({});
}

void RouteTool::reset()
{
    forgetResults();
    nextEnd_ = 0;
    controls_->reset();
}

void RouteTool::run()
{
    const RouteRequest request = controls_->request();
    if (!controls_->chartsDay()) {
        detailJobs().abandon();
        charted_.reset();
        results_->showDay({});
    }
    if (controls_->mode() == RouteMode::best)
        findBest(request);
    else if (controls_->mode() == RouteMode::limited)
        findLimited(request);
    else
        findIsochrones(request);
}

void RouteTool::findBest(const RouteRequest& request)
{
    const auto find = [plans = edited().plans, request, beside = controls_->beside()](const Task& task) {
        std::vector answers{answerRoute(*plans, request, task.stage(0, beside ? 0.5 : 1))};
        if (beside) {
            RouteRequest second = request;
            second.options.algorithm = *beside;
            answers.push_back(answerRoute(*plans, second, task.stage(0.5, 1)));
        }
        return answers;
    };
    jobs().start(Tr::tr("Finding the route"), find,
                 [this, request, search = controls_->showsSearch()](const std::vector<RouteAnswer>& answers) {
                     results_->showRoutes(edited().open->network, answers);
                     present(
                         [answers, search](const Canvas& canvas) {
                             Figure panes;
                             for (const RouteAnswer& answer : answers)
                                 panes.push_back(routeScene(canvas, answer, search));
                             return panes;
                         },
                         routeTableOf(edited().open->network, answers.front()));
                     if (controls_->chartsDay())
                         chartDay(request);
                 });
}

void RouteTool::findLimited(const RouteRequest& request)
{
    const auto find = [plans = edited().plans, request, choose = controls_->limits().chooser()](
                          const Task& task) { return studyLimit(*plans, request, choose, task); };
    jobs().start(Tr::tr("Finding routes within the limit"), find,
                 [this, search = controls_->showsSearch()](const LimitStudy& study) {
                     controls_->limits().showLimit(study);
                     results_->showLimit(edited().open->network, study);
                     present(
                         [study, search](const Canvas& canvas) {
                             return search ? Figure{routeScene(canvas, study.revTree, true),
                                                    routeScene(canvas, study.optimum, true)}
                                           : Figure{limitScene(canvas, study)};
                         },
                         routeTableOf(edited().open->network, study.optimum));
                 });
}

void RouteTool::findIsochrones(const RouteRequest& request)
{
    const auto find = [plans = edited().plans, request, step = controls_->bandStep()](const Task& task) {
        const auto plan = plans->plan(request.options, task);
        return std::pair(plan, std::make_shared<const Isochrones>(
                                   wayfront::findIsochrones(plans->network(), *plan, request.trip, step)));
    };
    jobs().start(Tr::tr("Finding isochrones"), find, [this, trip = request.trip](const auto& found) {
        const auto network = edited().open->network;
        results_->showIsochrones(network, *found.first, *found.second);
        present(
            [found, trip](const Canvas& canvas) {
                return Figure{isochroneScene(canvas, *found.first, trip, *found.second)};
            },
            [network, isochrones = found.second](RowWriter& out) {
                writeIsochroneTable(out, *network, *isochrones);
            });
    });
}

void RouteTool::chartDay(RouteRequest request)
{
    // Every algorithm gives the same times, so take the quickest.
    request.options = {.algorithm = Algorithm::alt,
                       .cost = request.options.cost,
                       .speeds = document().speeds(),
                       .turnRestrictions = request.options.turnRestrictions,
                       .edits = request.options.edits};
    const std::tuple subject(request.trip.source, request.trip.target, request.options);
    if (charted_ == subject && !detailJobs().busy())
        return;
    const auto chart = [plans = edited().plans, request](const Task& task) {
        return costByDeparture(*plans->plan(request.options, task.stage(0, 0.8)), request.trip, {},
                               task.stage(0.8, 1));
    };
    detailJobs().start(Tr::tr("Charting the day"), chart,
                       [this, subject](const std::vector<std::pair<double, double>>& costs) {
                           charted_ = subject;
                           results_->showDay(costs, std::get<RoutingOptions>(subject).speeds->illustrative);
                       });
}

void RouteTool::present(std::function<Figure(const Canvas&)> draw, TableWriter table)
{
    draw_ = std::move(draw);
    table_ = std::move(table);
    restyle();
    if (isVisible())
        view().select({});
    Q_EMIT changed();
}

void RouteTool::restyle()
{
    if (!draw_)
        return;
    figure_ = draw_(*document().scenarios().canvas());
    markAndNameEdits(figure_, *document().scenarios().canvas(), edited().after);
}

void RouteTool::scenarioApplied()
{
    jobs().abandon();
    detailJobs().abandon();
    forgetResults();
    rerun();
    Q_EMIT changed();
}

bool RouteTool::moveEnd(int which, const Pick& pick)
{
    // Unless a vertex is hit exactly, pass over the islands and one-way traps of a map.
    VertexId vertex = pick.vertex;
    if (vertex == noVertex)
        vertex =
            document().network().geographic ? document().coreVertexNearest(pick.place) : pick.nearestVertex;
    if (vertex == controls_->end(which).vertex())
        return false;
    controls_->end(which).setVertex(vertex);
    return true;
}

void RouteTool::mapClicked(const Pick& pick)
{
    if (document().canvas()->drawing().textbookSized && pick.vertex == noVertex) {
        view().select(results_->showStreetOf(pick.road) ? Selection::of(pick) : Selection());
        return;
    }
    moveEnd(endToPlace(), pick);
    nextEnd_ = 1 - endToPlace();
    rerun();
}

void RouteTool::markerDragged(int handle, const Pick& pick)
{
    if (moveEnd(handle, pick))
        rerunWhenIdle();
}

QString RouteTool::hoverDetail(const Pick& pick) const
{
    if (document().canvas()->drawing().textbookSized && pick.vertex == noVertex)
        return {};
    return Tr::tr("Click to put %1 here").arg(endToPlace() == 0 ? 'A' : 'B');
}

} // namespace wayfront
