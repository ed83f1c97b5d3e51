#pragma once

#include "ui/tools/common/tool.h"
#include "ui/tools/route/route_controls.h"
#include "ui/tools/route/route_results.h"

namespace wayfront {

/// One trip: its best route by one or two algorithms, its routes within a limit, or its source's isochrones.
class RouteTool : public Tool {
public:
    explicit RouteTool(const ToolContext& context);

    Figure figure() const override { return figure_.empty() ? Tool::figure() : figure_; }
    void mapClicked(const Pick& pick) override;
    void markerDragged(int handle, const Pick& pick) override;
    QString hoverDetail(const Pick& pick) const override;
    QWidget* results() override { return draw_ ? results_ : nullptr; }
    TableWriter table() const override { return table_; }

protected:
    void reset() override;
    void run() override;
    void restyle() override;
    void scenarioApplied() override;

private:
    void forgetResults();
    void findBest(const RouteRequest& request);
    void findLimited(const RouteRequest& request);
    void findIsochrones(const RouteRequest& request);
    void chartDay(RouteRequest request);
    /// Takes up a result: how to draw it on any canvas, and how to write it.
    void present(std::function<Figure(const Canvas&)> draw, TableWriter table);
    /// Returns whether the end moved.
    bool moveEnd(int which, const Pick& pick);
    int endToPlace() const { return controls_->mode() == RouteMode::isochrones ? 0 : nextEnd_; }

    RouteControls* controls_;
    RouteResults* results_;
    std::function<Figure(const Canvas&)> draw_;
    Figure figure_;
    TableWriter table_;
    /// What the chart shows, which a new departure does not change.
    std::optional<std::tuple<VertexId, VertexId, RoutingOptions>> charted_;
    int nextEnd_ = 0;
};

} // namespace wayfront
