#pragma once

#include "ui/studies/traffic_study.h"
#include "ui/widgets/form.h"
#include "ui/widgets/result_table.h"

namespace wayfront {

/// What the Traffic tool shows beside the map: the facts, the busiest roads, and a list of trips, which is
/// of those on the chosen road or else of those with no route.
class TrafficResults : public QWidget {
    Q_OBJECT

public:
    explicit TrafficResults(QWidget* parent);

    void showStudy(const std::shared_ptr<const Network>& network,
                   const std::shared_ptr<const TrafficStudy>& study);
    void showUsers(RoadId road, const std::vector<RoadUsers>& users);
    void showUnrouted();

Q_SIGNALS:
    void roadChosen(wayfront::RoadId road);
    void tripChosen(std::size_t run, std::size_t trip);
    void allTrafficRequested();
    void tripTableRequested();

private:
    struct ListedTrip {
        std::size_t run;
        std::size_t trip;
    };

    void listStreets();
    void listTrips(const QString& heading, const std::vector<std::vector<std::size_t>>& tripsOfEachRun);

    Form* form_;
    FactsView* facts_;
    QLabel* streetsHeading_;
    ResultTable* streets_;
    QLabel* tripsHeading_;
    ResultTable* trips_;
    QPushButton* showAll_;
    QPushButton* save_;
    std::shared_ptr<const Network> network_;
    std::shared_ptr<const TrafficStudy> study_;
    std::shared_ptr<const std::vector<ListedTrip>> listed_;
};

} // namespace wayfront
