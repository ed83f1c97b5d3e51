#include "revtree_recording.h"

#include "core/routing/rev_tree.h"
#include "core/textbook/parents.h"

namespace wayfront {
namespace {

class EventRecorder : public SearchObserver {
public:
    using Kind = RevTreeEvent::Kind;

    EventRecorder(RevTreeRecording& recording, bool backward)
        : recording_(recording), backward_(backward),
          labels_(recording.graph().vertexCount(), {unreachable, 0}), parents_(labels_.size(), noArc),
          settled_(labels_.size())
    {
    }

    // The solver quietly prefers the lower of two arcs that tie. What was shown is the first, so that stays.
    void settled(VertexId vertex, ArcId /*by*/)
    {
        if (parents_[vertex] == noArc) {
            labels_[vertex] = {};
            add({Kind::begin, backward_, vertex});
        }
        settled_[vertex] = true;
        add({Kind::settle, backward_, vertex, parents_[vertex], labels_[vertex].cost,
             labels_[vertex].resource});
        if (backward_)
            recording_.needs[vertex] = labels_[vertex].cost;
        // What follows the target only settles ties.
        done_ = done_ || (!backward_ && vertex == recording_.settings.to);
    }

    void labelled(VertexId vertex, ArcId by)
    {
        const RevTreeEvent event = offer(Kind::improve, vertex, by);
        labels_[vertex] = {event.cost, event.used};
        parents_[vertex] = by;
        add(event);
    }

    void refused(VertexId vertex, ArcId by, Refusal why)
    {
        if (!settled_[vertex] || !recording_.settings.skipSettled)
            add(offer(why == Refusal::noBetter ? Kind::noBetter : Kind::pruned, vertex, by));
    }

    const textbook::Parents& parents() const { return parents_; }

private:
    RevTreeEvent offer(Kind kind, VertexId vertex, ArcId by) const
    {
        RevTreeEvent event{kind, backward_, vertex, by};
        const CostAndResource from = labels_[recording_.originOf(event)];
        const Cost use = recording_.resource().costs[by];
        event.cost = from.cost + (backward_ ? use : recording_.plan->cost().costs[by]);
        event.used = backward_ ? 0 : from.resource + use;
        event.before = labels_[vertex].cost;
        return event;
    }

    void add(const RevTreeEvent& event)
    {
        if (!done_)
            recording_.events.push_back(event);
        checkEventCount(recording_.events.size());
    }

    RevTreeRecording& recording_;
    bool backward_;
    IdVector<VertexId, CostAndResource> labels_;
    textbook::Parents parents_;
    IdVector<VertexId, bool> settled_;
    bool done_ = false;
};

} // namespace

RevTreeRecording::RevTreeRecording(OpenPointer network, const StepSettings& asked, const Task& task)
    : open(std::move(network)), settings(asked), needs(open->graph.vertexCount(), unreachable)
{
    RoutingOptions options{.algorithm = Algorithm::revTree, .rules = Rules::none, .asPublished = true};
    plan = std::make_unique<RoutingPlan>(*open->network, open->graph, options, task);

    const Trip trip{
        .source = settings.from, .target = settings.to, .limit = settings.limit.value_or(Trip::unset)};
    const Limits limits{.slack = 1.2};
    EventRecorder forward(*this, false);
    EventRecorder backward(*this, true);
    RevTreeSolver(*plan, limits).solve(trip, route, forward, backward);
    if (route.found())
        route.arcs = textbook::pathByParents(graph(), forward.parents(), settings.to);
    events.push_back({RevTreeEvent::Kind::finish, !events.empty() && events.back().backward, settings.to});

    options.algorithm = Algorithm::exact;
    options.asPublished = false;
    RoutingPlan(*open->network, open->graph, options, task.silent())
        .makeRouter(limits, task.silent())
        ->route(trip, optimum);
}

RevTreeRecording::Labels RevTreeRecording::labelsAfter(std::size_t step) const
{
    using Kind = RevTreeEvent::Kind;
    Labels labels;
    labels.forward.resize(graph().vertexCount());
    labels.backward.resize(graph().vertexCount());
    for (const RevTreeEvent& event : std::span(events).first(step + 1)) {
        if (event.kind == Kind::pruned)
            labels.pruned.push_back(event.arc);
        else if (event.kind <= Kind::improve)
            (event.backward ? labels.backward : labels.forward)[event.vertex] = {
                event.cost, event.used, event.arc, event.kind == Kind::settle};
    }
    return labels;
}

} // namespace wayfront
