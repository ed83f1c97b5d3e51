#include "route_results.h"

#include "ui/scene/routing_text.h"
#include "ui/text/format.h"
#include "ui/text/route_notes.h"
#include "ui/text/street_text.h"
#include "ui/widgets/line_chart.h"

namespace wayfront {

RouteResults::RouteResults(QWidget* parent)
    : QWidget(parent), form_(new Form(this)), facts_(new FactsView),
      table_(new ResultTable("routeTable", Tr::tr("Streets of the route")))
{
    hide();
    problem_ = form_->addNote("routeProblem", "problem");
    stopNotes_ = form_->addNote("stopNotes", "problem");
    facts_->setObjectName("routeFacts");
    facts_->setToolTip(
        plainTooltip(Tr::tr("Settled: the vertices that the search had to finish with. No route within the "
                            "limit beats the lower bound, and the gap is how far RevTree is above it. Nor "
                            "does RevTree ever cost more than 1 + ε times the optimum")));
    form_->addRow(facts_);
    routeNotes_ = form_->addNote("routeNotes", "problem");
    assumptions_ = form_->addNote("routeAssumptions", "hint");
    chartHeading_ = form_->addSection({});
    chart_ = new LineChart("dayChart", Tr::tr("Travel time by departure"),
                           {{0, "0"}, {6, "6"}, {12, "12"}, {18, "18"}, {24, "24"}});
    chart_->setToolTip(Tr::tr("Click to leave at that time"));
    form_->addRow(chart_);
    tableHeading_ = form_->addSection({});
    form_->addRow(table_);
    showDay({});

    connect(chart_, &LineChart::picked, this, [this](double hour) { Q_EMIT departurePicked(hour * 3600); });
    connect(table_, &ResultTable::rowChosen, this, [this](std::size_t row) {
        if (row < streets_.size())
            Q_EMIT streetChosen(streets_[row]);
    });
}

void RouteResults::showRoutes(const std::shared_ptr<const Network>& network,
                              const std::vector<RouteAnswer>& answers)
{
    std::vector<FactsView::Column> columns;
    columns.reserve(answers.size());
    for (const RouteAnswer& answer : answers)
        columns.push_back({algorithmName(answer.algorithm()), routeFacts(*network, answer)});
    facts_->setColumns(columns);
    listStreets(network, answers.front(), network->geographic ? Tr::tr("Streets") : Tr::tr("Edges"));
}

void RouteResults::showLimit(const std::shared_ptr<const Network>& network, const LimitStudy& study)
{
    const RoutingPlan& plan = *study.optimum.plan;
    std::vector<FactsView::Column> columns;
    for (const RouteAnswer* answer : {&study.revTree, &study.optimum}) {
        Facts facts;
        if (answer->route.found()) {
            facts.emplace_back(attributeTitle(*network, plan.cost().name),
                               formatCost(*network, plan.cost(), answer->route.cost));
            for (const RoutingPlan::Resource& resource : plan.resources())
                facts.emplace_back(attributeTitle(*network, resource.metric.name),
                                   formatCost(*network, resource.metric,
                                              plan.total(resource.metric, answer->trip, answer->route.arcs)));
        }
        std::ranges::copy(searchFacts(*network, *answer), std::back_inserter(facts));
        columns.push_back(
            {answer == &study.revTree ? algorithmName(Algorithm::revTree) : Tr::tr("Optimum"), facts});
    }
    facts_->setColumns(columns);
    listStreets(network, study.optimum,
                network->geographic ? Tr::tr("Streets of the optimum") : Tr::tr("Edges of the optimum"));
}

void RouteResults::showIsochrones(const std::shared_ptr<const Network>& network, const RoutingPlan& plan,
                                  const Isochrones& isochrones)
{
    setNote(problem_, {});
    setNote(routeNotes_, {});
    facts_->setFacts({});
    streets_.clear();
    tableHeading_->setText(network->geographic ? Tr::tr("Junctions within reach")
                                               : Tr::tr("Vertices within reach"));
    const auto limit = [limits = isochrones.limits](std::size_t row) { return limits[row]; };
    const auto reached = [counts = isochrones.reached()](std::size_t row) {
        return static_cast<double>(counts[row]);
    };
    table_->setRows(isochrones.limits.size(),
                    {ResultColumn::numbers(Tr::tr("Within"), limit,
                                           [network, name = plan.cost().name](double value) {
                                               return formatAmount(*network, name, value);
                                           }),
                     ResultColumn::numbers(Tr::tr("Reached"), reached, formatNumber),
                     ResultColumn::numbers(Tr::tr("Share"), reached,
                                           [all = static_cast<double>(network->verticesInUse())](
                                               double count) { return formatPercent(count / all); })});
}

void RouteResults::listStreets(const std::shared_ptr<const Network>& network, const RouteAnswer& answer,
                               const QString& heading)
{
    setNote(problem_, answer.route.found() ? QString() : asSentences({whyNoRoute(*network, answer)}));
    setNote(routeNotes_, routeNotes(*network, answer.plan->graph(), answer.directions).join('\n'));
    tableHeading_->setText(heading);
    const auto legs = std::make_shared<std::vector<Leg>>(answer.directions.legs);
    const auto plan = answer.plan;
    streets_.clear();
    for (const Leg& leg : *legs) {
        Selection& street = streets_.emplace_back();
        for (const ArcId arc : leg.arcs)
            street.roads.push_back(plan->graph().arc(arc).road);
    }

    std::vector<ResultColumn> columns{{network->geographic ? Tr::tr("Street") : Tr::tr("Edge"),
                                       [network, legs, plan](std::size_t row) {
                                           return arcTitle(*network,
                                                           plan->graph().arc((*legs)[row].arcs.front()));
                                       },
                                       {}}};
    if (network->geographic) {
        columns.push_back(ResultColumn::numbers(
            Tr::tr("Length"), [legs](std::size_t row) { return (*legs)[row].metres; }, formatDistance));
    } else {
        columns.push_back(ResultColumn::numbers(
            attributeTitle(*network, plan->cost().name),
            [legs](std::size_t row) { return (*legs)[row].cost; }, formatNumber));
    }
    table_->setRows(legs->size(), std::move(columns));

    departure_ = answer.trip.timed() && answer.route.found()
                     ? std::optional(QPointF(answer.trip.departure, answer.cost()))
                     : std::nullopt;
    markDeparture();
}

void RouteResults::showStops(const Network& network, const RouteStops& stops)
{
    QStringList sentences;
    for (const QString& note : stops.notes)
        sentences << asSentence(note);
    setNote(stopNotes_, sentences.join('\n'));
    setNote(assumptions_, network.traveller.chosen ? profileAssumptions(network) : QString());
}

bool RouteResults::showStreetOf(RoadId road)
{
    const auto street = std::ranges::find_if(
        streets_, [road](const Selection& each) { return std::ranges::count(each.roads, road) > 0; });
    if (street == streets_.end())
        return false;
    table_->showRow(static_cast<std::size_t>(street - streets_.begin()));
    return true;
}

void RouteResults::showDay(const std::vector<std::pair<double, double>>& costs, bool illustrative)
{
    form_->setRowVisible(chartHeading_, !costs.empty());
    form_->setRowVisible(chart_, !costs.empty());
    if (costs.empty())
        return;
    const bool minutes = std::ranges::max(costs, {}, &std::pair<double, double>::second).second >= 120;
    secondsPerUnit_ = minutes ? 60 : 1;
    if (illustrative)
        chartHeading_->setText(minutes ? Tr::tr("Minutes, by hour of departure (illustrative speeds)")
                                       : Tr::tr("Seconds, by hour of departure (illustrative speeds)"));
    else
        chartHeading_->setText(minutes ? Tr::tr("Minutes, by hour of departure")
                                       : Tr::tr("Seconds, by hour of departure"));
    QList<QPointF> points;
    for (const auto& [departure, cost] : costs)
        points << QPointF(departure / 3600, cost / secondsPerUnit_);
    chart_->setPoints(points);
    markDeparture();
}

void RouteResults::markDeparture()
{
    chart_->setMark(departure_
                        ? std::optional(QPointF(departure_->x() / 3600, departure_->y() / secondsPerUnit_))
                        : std::nullopt);
}

} // namespace wayfront
