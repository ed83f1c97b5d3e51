#pragma once

#include "core/routing/reach.h"
#include "ui/studies/route_study.h"
#include "ui/view/overlay.h"
#include "ui/widgets/form.h"
#include "ui/widgets/result_table.h"

namespace wayfront {

class LineChart;

/// What the Route tool shows beside the map: the facts, the day's chart and the list of streets.
class RouteResults : public QWidget {
    Q_OBJECT

public:
    explicit RouteResults(QWidget* parent);

    void showRoutes(const std::shared_ptr<const Network>& network, const std::vector<RouteAnswer>& answers);
    void showLimit(const std::shared_ptr<const Network>& network, const LimitStudy& study);
    void showIsochrones(const std::shared_ptr<const Network>& network, const RoutingPlan& plan,
                        const Isochrones& isochrones);

    /// What there is to say of where the pins were put, and of what the times count.
    void showStops(const Network& network, const RouteStops& stops);
    /// Pairs of departure and cost in seconds. With none, the chart is hidden.
    void showDay(const std::vector<std::pair<double, double>>& costs, bool illustrative = false);
    /// Selects the street that a road of the route belongs to. Returns whether there is one.
    bool showStreetOf(RoadId road);

Q_SIGNALS:
    void departurePicked(double seconds);
    void streetChosen(const wayfront::Selection& street);

private:
    void listStreets(const std::shared_ptr<const Network>& network, const RouteAnswer& answer,
                     const QString& heading);
    void markDeparture();

    Form* form_;
    QLabel* problem_;
    QLabel* stopNotes_;
    QLabel* routeNotes_;
    QLabel* assumptions_;
    FactsView* facts_;
    QLabel* chartHeading_;
    LineChart* chart_;
    QLabel* tableHeading_;
    ResultTable* table_;
    std::vector<Selection> streets_;
    /// In seconds, as a point of the chart.
    std::optional<QPointF> departure_;
    double secondsPerUnit_ = 1;
};

} // namespace wayfront
