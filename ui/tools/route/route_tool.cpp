#include "route_tool.h"

#include "ui/scene/edit_marks.h"
#include "ui/scene/route_figure.h"

namespace wayfront {

RouteTool::RouteTool(const ToolContext& context)
    : Tool(context, "route", Tr::tr("Route"),
           Tr::tr("One route, by any algorithm, at any hour or within a limit")),
      controls_(new RouteControls(document(), *this, fields().edit(settings_.list()), settings_)),
      results_(new RouteResults(this))
{
    connect(controls_, &RouteControls::changed, this, &RouteTool::rerun);
    connect(results_, &RouteResults::departurePicked, controls_, &RouteControls::setDeparture);
    connect(results_, &RouteResults::streetChosen, &view(), &MapView::reveal);
}

void RouteTool::forgetResults()
{
    study_.reset();
    figure_.clear();
    charted_.reset();
    results_->showDay({});
}

void RouteTool::reset()
{
    forgetResults();
    nextEnd_ = 0;
    settings_.suit(document().suggestions());
}

void RouteTool::run()
{
    if (!controls_->chartsDay()) {
        detailJobs().abandon();
        charted_.reset();
        results_->showDay({});
    }
    const auto work = [settings = settings_.inUse(document().network()),
                       inputs = document().inputs()](const Task& task) {
        return std::make_shared<const RouteStudy>(studyRoute(settings, inputs, task));
    };
    QString title = Tr::tr("Finding the route");
    if (settings_.find == RouteMode::limited)
        title = Tr::tr("Finding routes within the limit");
    else if (settings_.find == RouteMode::isochrones)
        title = Tr::tr("Finding isochrones");
    jobs().start(title, work, [this](const std::shared_ptr<const RouteStudy>& study) { showStudy(study); });
}

void RouteTool::showStudy(const std::shared_ptr<const RouteStudy>& study)
{
    study_ = study;
    const std::shared_ptr<const Network>& network = edited().open->network;
    if (study->reach) {
        results_->showIsochrones(network, *study->reach->plan, study->reach->isochrones);
    } else if (study->limited) {
        controls_->limits().showLimit(*study->limited);
        results_->showLimit(network, *study->limited);
    } else {
        results_->showRoutes(network, study->best);
    }
    const RouteStops& stops = study->stops();
    results_->showStops(*network, stops);
    for (std::size_t index = 0; index < stops.names.size(); ++index) {
        if (index == 0 || index + 1 == stops.names.size())
            controls_->end(index > 0).showName(stops.names[index]);
        else
            controls_->vias().showName(index - 1, stops.names[index]);
    }
    restyle();
    if (isVisible())
        view().select({});
    Q_EMIT changed();
    if (controls_->chartsDay() && !study->best.empty())
        chartDay();
}

TableWriter RouteTool::table() const
{
    return study_ ? routeTable(edited().open->network, study_) : TableWriter();
}

void RouteTool::chartDay()
{
    const RouteAnswer& answer = study_->best.front();
    // Every algorithm gives the same times, so take the quickest.
    const RoutingOptions options{.algorithm = Algorithm::alt,
                                 .cost = answer.plan->options().cost,
                                 .speeds = document().speeds(),
                                 .rules = answer.plan->options().rules,
                                 .edits = answer.plan->options().edits};
    const std::pair subject(answer.stops.places, options);
    if (charted_ == subject && !detailJobs().busy())
        return;
    const auto chart = [plans = edited().plans, options, trip = answer.trip,
                        vias = answer.stops.vias()](const Task& task) {
        return costByDeparture(*plans->plan(options, task.stage(0, 0.8)), trip, {}, task.stage(0.8, 1), vias);
    };
    detailJobs().start(Tr::tr("Charting the day"), chart,
                       [this, subject](const std::vector<std::pair<double, double>>& costs) {
                           charted_ = subject;
                           results_->showDay(costs, subject.second.speeds->illustrative);
                       });
}

void RouteTool::restyle()
{
    if (!study_)
        return;
    figure_ = routeFigure(*document().scenarios().canvas(), *study_, settings_.showSearch);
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

bool RouteTool::moveStop(std::size_t index, const Pick& pick)
{
    const Place place = document().placeAt(pick);
    const std::size_t vias = settings_.find == RouteMode::best ? settings_.via.size() : 0;
    const bool end = index == 0 || index > vias;
    if (place == (end ? controls_->end(index > 0).place() : settings_.via[index - 1]))
        return false;
    if (end)
        controls_->end(index > 0).setPlace(place);
    else
        controls_->vias().setPlace(index - 1, place);
    return true;
}

void RouteTool::mapClicked(const Pick& pick)
{
    if (document().canvas()->drawing().textbookSized && pick.vertex == noVertex) {
        view().select(results_->showStreetOf(pick.road) ? Selection::of(pick) : Selection());
        return;
    }
    if (controls_->vias().adding()) {
        controls_->vias().setPlace(settings_.via.size(), document().placeAt(pick));
    } else {
        controls_->end(endToPlace()).setPlace(document().placeAt(pick));
        nextEnd_ = 1 - endToPlace();
    }
    rerun();
}

void RouteTool::markerDragged(int handle, const Pick& pick)
{
    if (moveStop(static_cast<std::size_t>(handle), pick))
        rerunWhenIdle();
}

QString RouteTool::hoverDetail(const Pick& pick) const
{
    if (document().canvas()->drawing().textbookSized && pick.vertex == noVertex)
        return {};
    if (controls_->vias().adding())
        return Tr::tr("Click to make the route pass here");
    return endToPlace() == 0 ? Tr::tr("Click to put A here") : Tr::tr("Click to put B here");
}

} // namespace wayfront
