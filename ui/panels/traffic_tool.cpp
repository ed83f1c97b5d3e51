#include "traffic_tool.h"

#include "maps/writers/tables.h"
#include "ui/scene/format.h"
#include "ui/scene/heat_scene.h"

#include <wayfront/traffic/demand.h>

namespace wayfront {

TrafficTool::TrafficTool(const ToolContext& context)
    : Tool(context, "traffic", Tr::tr("Traffic"), Tr::tr("A heatmap of the roads that many trips use")),
      facts_(new FactsView)
{
    auto* form = new Form(this);
    form->addHeading(Tr::tr("Traffic"),
                     Tr::tr("The demand is synthetic: trips run between random junctions."));
    trips_ = form->addSpinBox({"tripCount", Tr::tr("Trips"), Tr::tr("How many random trips to route")}, 1,
                              static_cast<int>(maxTrips), 10'000);
    seed_ = form->addSpinBox({"seed", Tr::tr("Seed"), Tr::tr("The same seed gives the same trips")}, 0,
                             999'999, static_cast<int>(defaultSeed));
    facts_->setObjectName("trafficFacts");
    form->addRow(facts_);
    connect(trips_, &QSpinBox::valueChanged, this, &TrafficTool::rerun);
    connect(seed_, &QSpinBox::valueChanged, this, &TrafficTool::rerun);
}

void TrafficTool::reset()
{
    traffic_.reset();
    figure_.clear();
    facts_->setFacts({});
}

void TrafficTool::run()
{
    const auto route = [open = document().current(), count = static_cast<std::size_t>(trips_->value()),
                        seed = static_cast<std::uint64_t>(seed_->value())](const Task& task) {
        const RoutingPlan plan(*open->network, open->graph, {.seed = seed}, task.stage(0, 0.1));
        return routeAll(plan, randomTrips(open->graph, count, seed), task.stage(0.1, 1));
    };
    jobs().start(Tr::tr("Routing trips"), route, [this](Traffic traffic) {
        traffic_ = std::make_shared<Traffic>(std::move(traffic));
        facts_->setFacts({{Tr::tr("Trips routed"), formatCount(traffic_->routed)}});
        restyle();
        Q_EMIT changed();
    });
}

void TrafficTool::restyle()
{
    if (!traffic_)
        return;
    const ArcValues flow = flowValues(*traffic_);
    figure_ = {flowScene(*document().canvas(), document().current()->graph, flow,
                         {ScaleKind::logarithmic, flow}, Palette::heat)};
    figure_[0].title = document().current()->title;
    figure_[0].subtitle = Tr::tr("%1 at random (synthetic demand)").arg(formatTrips(traffic_->trips));
}

Tool::TableWriter TrafficTool::table() const
{
    if (!traffic_)
        return {};
    return [open = document().current(), traffic = traffic_](CsvWriter& csv) {
        writeFlowTable(csv, *open->network, open->graph, *traffic);
    };
}

} // namespace wayfront
