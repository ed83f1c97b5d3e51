#include "bus_detours.h"

#include <set>

namespace wayfront {
namespace {

std::optional<double> sumOver(const std::vector<Diversion>& detours, double Diversion::* figure)
{
    double sum = 0;
    for (const Diversion& detour : detours) {
        if (!detour.found())
            return std::nullopt;
        sum += detour.*figure;
    }
    return sum;
}

/// Each side stops short of a junction that has been passed already, as where a route makes a loop.
Blockage blockageIn(const Graph& graph, std::span<const ArcId> run, std::size_t first, std::size_t end)
{
    Blockage blockage{.closed = {run.begin() + static_cast<std::ptrdiff_t>(first),
                                 run.begin() + static_cast<std::ptrdiff_t>(end)}};
    std::set<VertexId> seen{graph.arc(run[first]).tail, graph.arc(run[end - 1]).head};
    bool back = true;
    bool on = true;
    for (std::size_t step = 0; back || on; ++step) {
        on = on && end + step < run.size() && seen.insert(graph.arc(run[end + step]).head).second;
        if (on)
            blockage.onward.push_back(run[end + step]);
        back = back && step < first && seen.insert(graph.arc(run[first - 1 - step]).tail).second;
        if (back)
            blockage.approach.push_back(run[first - 1 - step]);
    }
    std::ranges::reverse(blockage.approach);
    return blockage;
}

/// A route that is mapped in pieces has some that end within a closure, though the line goes on. Where it has
/// a way round elsewhere, that such a piece has none means nothing.
void dropScraps(const Network& network, const Graph& graph, BlockedRoute& route)
{
    const auto goesOnAt = [&](VertexId junction, ArcId besides) {
        return std::ranges::any_of(
            network.busRoutes[route.route].runs, [&](const std::vector<Carriageway>& run) {
                return std::ranges::any_of(run, [&](Carriageway way) {
                    return way.road != graph.arc(besides).road &&
                           (network.tailOf(way) == junction || network.headOf(way) == junction);
                });
            });
    };
    const auto isScrap = [&](const Diversion& detour) {
        const Blockage& at = detour.blockage;
        return !detour.found() &&
               ((at.approach.empty() && goesOnAt(graph.arc(at.closed.front()).tail, at.closed.front())) ||
                (at.onward.empty() && goesOnAt(graph.arc(at.closed.back()).head, at.closed.back())));
    };
    if (std::ranges::any_of(route.detours, &Diversion::found))
        std::erase_if(route.detours, isScrap);
    route.inPieces = std::ranges::any_of(route.detours, isScrap);
}

} // namespace

std::optional<double> BlockedRoute::extraMetres() const
{
    return sumOver(detours, &Diversion::extraMetres);
}

std::optional<double> BlockedRoute::extraSeconds() const
{
    return sumOver(detours, &Diversion::extraSeconds);
}

double BlockedRoute::missedMetres(const Network& network, const Graph& graph) const
{
    double metres = 0;
    for (const Diversion& detour : detours)
        metres += metresOf(network, graph, detour.found() ? detour.replaced : detour.blockage.closed);
    return metres;
}

std::vector<BlockedRoute> findBlockedRoutes(const Network& network, const RoutingPlan& plan, const Task& task)
{
    const Graph& graph = plan.graph();
    const auto isBlocked = [&](ArcId arc) { return isImpassable(plan.options().edits, graph.arc(arc)); };
    DiversionFinder finder(network, plan);
    std::vector<BlockedRoute> blocked;
    for (std::size_t index = 0; index < network.busRoutes.size(); ++index) {
        task.report(static_cast<double>(index) / static_cast<double>(network.busRoutes.size()));
        BlockedRoute route{index};
        for (const std::vector<Carriageway>& ways : network.busRoutes[index].runs) {
            std::vector<ArcId> arcs;
            arcs.reserve(ways.size());
            for (const Carriageway way : ways)
                arcs.push_back(graph.arcOf(network, way));
            for (std::span<const ArcId> rest = arcs; std::ranges::any_of(rest, isBlocked);) {
                const auto first = std::ranges::find_if(rest, isBlocked);
                const auto end = std::find_if_not(first, rest.end(), isBlocked);
                const Diversion& detour = route.detours.emplace_back(
                    finder.find(blockageIn(graph, rest, static_cast<std::size_t>(first - rest.begin()),
                                           static_cast<std::size_t>(end - rest.begin())),
                                {.keepsClass = false}));
                rest = {detour.found() ? std::find(first, rest.end(), detour.replaced.back()) + 1 : end,
                        rest.end()};
            }
        }
        dropScraps(network, graph, route);
        if (!route.detours.empty())
            blocked.push_back(std::move(route));
    }
    return blocked;
}

} // namespace wayfront
