#include "traffic_results.h"

#include "ui/scene/routing_text.h"
#include "ui/text/place_names.h"

namespace wayfront {

TrafficResults::TrafficResults(QWidget* parent)
    : QWidget(parent), form_(new Form(this)), facts_(new FactsView),
      streets_(new ResultTable("busiestRoads", Tr::tr("Busiest roads"))),
      trips_(new ResultTable("tripList", Tr::tr("Trips")))
{
    hide();
    facts_->setObjectName("trafficFacts");
    facts_->setToolTip(plainTooltip(Tr::tr("Dijkstra's figures are per trip, from up to 200 of the same "
                                           "trips. A gap is how far a route's cost is above a lower bound")));
    form_->addRow(facts_);
    streetsHeading_ = form_->addSection({});
    streetsHeading_->setToolTip(plainTooltip(
        Tr::tr("Each street once, by its busiest piece and direction. Of two counts, the smaller decides")));
    form_->addRow(streets_);
    tripsHeading_ = form_->addSection({});
    tripsHeading_->setObjectName("tripsHeading");
    form_->addRow(trips_);
    showAll_ = form_->addButton({"showAllTraffic", Tr::tr("Show all trips again"), Tr::tr("Or press Esc")},
                                "primary");
    save_ = form_->addButton({"exportTrips", Tr::tr("Export every trip…"),
                              Tr::tr("A table with each trip's cost, or why it has no route")});

    connect(showAll_, &QPushButton::clicked, this, &TrafficResults::allTrafficRequested);
    connect(save_, &QPushButton::clicked, this, &TrafficResults::tripTableRequested);
    connect(streets_, &ResultTable::rowChosen, this, [this](std::size_t row) {
        Q_EMIT roadChosen(study_->runs.front().plan->graph().arc(study_->ranking.streets[row].arc).road);
    });
    connect(trips_, &ResultTable::rowChosen, this,
            [this](std::size_t row) { Q_EMIT tripChosen((*listed_)[row].run, (*listed_)[row].trip); });
}

void TrafficResults::showStudy(const std::shared_ptr<const Network>& network,
                               const std::shared_ptr<const TrafficStudy>& study)
{
    network_ = network;
    study_ = study;
    std::vector<FactsView::Column> columns;
    columns.reserve(study->runs.size());
    for (std::size_t run = 0; run < study->runs.size(); ++run)
        columns.push_back(
            {algorithmName(study->runs[run].plan->options().algorithm), trafficFacts(*network, *study, run)});
    facts_->setColumns(columns);
    streetsHeading_->setText(columns.size() > 1 ? Tr::tr("Busiest with both")
                                                : Tr::tr("Busiest roads, in one direction"));
    listStreets();
    showUnrouted();
}

void TrafficResults::listStreets()
{
    const auto title = [network = network_, study = study_](std::size_t row) {
        return directedTitle(*network, study->runs.front().plan->graph(), study->ranking.streets[row].arc);
    };
    std::vector<ResultColumn> columns{{Tr::tr("Road"), title, {}}};
    for (std::size_t run = 0; run < study_->runs.size(); ++run) {
        const auto count = [study = study_, run](std::size_t row) {
            return static_cast<double>(study->ranking.streets[row].counts[run]);
        };
        columns.push_back(ResultColumn::numbers(
            study_->runs.size() > 1 ? algorithmName(study_->runs[run].plan->options().algorithm)
                                    : Tr::tr("Trips"),
            count, formatNumber));
    }
    streets_->setRows(study_->ranking.streets.size(), std::move(columns));
}

void TrafficResults::showUsers(RoadId road, const std::vector<RoadUsers>& users)
{
    std::vector<std::vector<std::size_t>> trips;
    trips.reserve(users.size());
    for (const RoadUsers& each : users)
        trips.push_back(each.trips);
    streets_->showRow(study_->ranking.placeOf[road]);
    listTrips(Tr::tr("Trips on %1").arg(roadTitle(*network_, road)), trips);
    showAll_->show();
    save_->hide();
}

void TrafficResults::showUnrouted()
{
    std::vector<std::vector<std::size_t>> trips;
    for (const TrafficRun& run : study_->runs)
        trips.push_back(run.traffic.unrouted());
    streets_->showRow(std::nullopt);
    listTrips(Tr::tr("Trips with no route"), trips);
    showAll_->hide();
    save_->show();
}

void TrafficResults::listTrips(const QString& heading,
                               const std::vector<std::vector<std::size_t>>& tripsOfEachRun)
{
    auto listed = std::make_shared<std::vector<ListedTrip>>();
    for (std::size_t run = 0; run < tripsOfEachRun.size(); ++run) {
        for (const std::size_t trip : tripsOfEachRun[run])
            listed->push_back({run, trip});
    }
    listed_ = listed;
    tripsHeading_->setText(heading);
    form_->setRowVisible(tripsHeading_, !listed->empty());
    form_->setRowVisible(trips_, !listed->empty());

    const auto runAt = [study = study_, listed](std::size_t row) -> const TrafficRun& {
        return study->runs[(*listed)[row].run];
    };
    const auto tripAt = [runAt, listed](std::size_t row) { return (*runAt(row).trips)[(*listed)[row].trip]; };
    const auto outcomeAt = [runAt, listed](std::size_t row) {
        return runAt(row).traffic.outcomes[(*listed)[row].trip];
    };
    const bool fromFile = study_->request.demand.listed != nullptr;
    std::vector<ResultColumn> columns;
    if (fromFile)
        columns.push_back(ResultColumn::numbers(
            Tr::tr("Line"), [tripAt](std::size_t row) { return tripAt(row).line; }, formatNumber));
    if (study_->runs.size() > 1)
        columns.push_back(
            {Tr::tr("By"),
             [runAt](std::size_t row) { return algorithmName(runAt(row).plan->options().algorithm); },
             {}});
    columns.push_back({Tr::tr("Trip"),
                       [network = network_, runAt, tripAt](std::size_t row) {
                           return tripTitle(*network, runAt(row).plan->graph(), tripAt(row));
                       },
                       {}});
    const auto result = [network = network_, runAt, outcomeAt](std::size_t row) {
        const TripOutcome outcome = outcomeAt(row);
        return outcome.status == RouteStatus::found
                   ? formatCost(*network, runAt(row).plan->cost(), outcome.cost)
                   : whyNoRoute(*network, *runAt(row).plan, outcome);
    };
    columns.push_back({Tr::tr("Result"), result,
                       [outcomeAt](std::size_t row) { return static_cast<double>(outcomeAt(row).cost); }});
    trips_->setRows(listed->size(), std::move(columns));
}

} // namespace wayfront
