#include "batch.h"

#include <wayfront/support/parallel.h>

namespace wayfront {
namespace {

struct alignas(64) Worker {
    std::unique_ptr<Router> router;
    Route route;
    IdVector<ArcId, std::uint64_t> flow;
    std::uint64_t settled = 0;
};

} // namespace

Traffic routeAll(const RoutingPlan& plan, std::span<const Trip> trips, const Task& task)
{
    Traffic traffic;
    traffic.flow.resize(plan.graph().arcCount());
    traffic.costs.resize(trips.size());

    std::vector<Worker> workers(task.threadCount());
    parallelFor(trips.size(), task, [&](std::size_t index, unsigned thread) {
        Worker& worker = workers[thread];
        if (!worker.router) {
            worker.router = plan.makeRouter();
            worker.flow.resize(traffic.flow.size());
        }
        worker.router->route(trips[index], worker.route);
        traffic.costs[index] = worker.route.found ? worker.route.cost : unreachable;
        worker.settled += worker.route.settled;
        for (const ArcId arc : worker.route.arcs)
            worker.flow[arc] += trips[index].count;
    });

    for (const Worker& worker : workers) {
        traffic.settled += worker.settled;
        for (const ArcId arc : worker.flow.ids())
            traffic.flow[arc] += worker.flow[arc];
    }
    long double ticks = 0;
    for (std::size_t index = 0; index < trips.size(); ++index) {
        traffic.trips += trips[index].count;
        if (traffic.costs[index] != unreachable) {
            traffic.routed += trips[index].count;
            ticks += static_cast<long double>(traffic.costs[index]) * trips[index].count;
        }
    }
    traffic.totalCost = static_cast<double>(ticks) / plan.cost().ticksPerUnit;
    return traffic;
}

} // namespace wayfront
