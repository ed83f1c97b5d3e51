#pragma once

#include "core/routing/plan.h"
#include "ui/steps/traces.h"

namespace wayfront {

struct RevTreeEvent {
    enum class Kind : std::uint8_t { begin, settle, improve, noBetter, pruned, finish };

    Kind kind;
    /// Of the first phase, which runs against the arcs and whose cost is the resource.
    bool backward;
    VertexId vertex;
    ArcId arc = noArc;
    /// The label that the vertex has, or was offered.
    Cost cost = 0;
    Cost used = 0;
    /// Its cost before the offer, or `unreachable`.
    Cost before = unreachable;
};

/// One run of RevTree, by the solver that batches use.
struct RevTreeRecording {
    /// Both phases as they stood after an event.
    struct Labels {
        struct Label {
            Cost cost = unreachable;
            Cost used = 0;
            ArcId by = noArc;
            bool settled = false;
        };

        IdVector<VertexId, Label> forward;
        IdVector<VertexId, Label> backward;
        std::vector<ArcId> pruned;
    };

    RevTreeRecording(OpenPointer network, const StepSettings& asked, const Task& task);

    const Graph& graph() const { return plan->graph(); }
    const Metric& resource() const { return plan->resources().front().metric; }
    /// The end of an event's arc that the search came from.
    VertexId originOf(const RevTreeEvent& event) const
    {
        return event.backward ? graph().arc(event.arc).head : graph().arc(event.arc).tail;
    }
    Labels labelsAfter(std::size_t step) const;

    OpenPointer open;
    StepSettings settings;
    std::unique_ptr<const RoutingPlan> plan;
    std::vector<RevTreeEvent> events;
    /// Its arcs are those that the events chose.
    Route route;
    /// The least resource from each vertex to the target, where that is within the limit.
    IdVector<VertexId, Cost> needs;
    Route optimum;
};

} // namespace wayfront
