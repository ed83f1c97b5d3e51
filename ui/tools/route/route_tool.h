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
    void dismiss() override { controls_->vias().stopAdding(); }
    QString hoverDetail(const Pick& pick) const override;
    QWidget* results() override { return study_ ? results_ : nullptr; }
    TableWriter table() const override;

protected:
    void reset() override;
    void settingsShown() override { controls_->update(); }
    void run() override;
    void restyle() override;
    void scenarioApplied() override;

private:
    void forgetResults();
    void showStudy(const std::shared_ptr<const RouteStudy>& study);
    void chartDay();
    /// `index` is its place among the stops. Returns whether it moved.
    bool moveStop(std::size_t index, const Pick& pick);
    int endToPlace() const { return settings_.find == RouteMode::isochrones ? 0 : nextEnd_; }

    RouteSettings settings_;
    RouteControls* controls_;
    RouteResults* results_;
    std::shared_ptr<const RouteStudy> study_;
    Figure figure_;
    /// What the chart shows, which a new departure does not change.
    std::optional<std::pair<std::vector<Place>, RoutingOptions>> charted_;
    int nextEnd_ = 0;
};

} // namespace wayfront
