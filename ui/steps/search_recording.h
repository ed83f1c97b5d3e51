#pragma once

#include "core/routing/plan.h"
#include "ui/steps/traces.h"

namespace wayfront {

struct SearchEvent {
    enum class Kind : std::uint8_t { begin, settle, improve, noBetter, pruned, leadsNowhere, finish };

    Kind kind;
    /// Of RevTree's first phase, which runs against the arcs and whose cost is the resource.
    bool backward;
    VertexId vertex;
    ArcId arc = noArc;
    /// The label that the vertex has, or was offered.
    Cost cost = 0;
    Cost used = 0;
    /// Its cost before the offer, or `unreachable`.
    Cost before = unreachable;
};

/// One run of Dijkstra's algorithm, ALT or RevTree, by the solvers that batches use.
struct SearchRecording {
    SearchRecording(OpenPointer network, Algorithm solver, const StepSettings& asked, const Task& task);

    const Graph& graph() const { return plan->graph(); }
    const Metric& resource() const { return plan->resources().front().metric; }
    /// The end of an event's arc that the search came from.
    VertexId originOf(const SearchEvent& event) const
    {
        return event.backward ? graph().arc(event.arc).head : graph().arc(event.arc).tail;
    }

    OpenPointer open;
    Algorithm algorithm;
    StepSettings settings;
    std::unique_ptr<const RoutingPlan> plan;
    std::vector<SearchEvent> events;
    Route route;
    /// For RevTree: the least resource from each vertex to the target, where that is within the limit, and
    /// the best route.
    IdVector<VertexId, Cost> needs;
    Route optimum;
};

} // namespace wayfront
