#include "search_recording.h"

#include "core/routing/rev_tree.h"
#include "core/routing/shortest.h"

namespace wayfront {
namespace {

class EventRecorder : public SearchObserver {
public:
    using Kind = SearchEvent::Kind;

    EventRecorder(SearchRecording& recording, bool backward)
        : recording_(recording), backward_(backward),
          labels_(recording.graph().vertexCount(), {unreachable, 0}), settled_(labels_.size())
    {
    }

    void settled(VertexId vertex, ArcId by)
    {
        if (by == noArc) {
            labels_[vertex] = {};
            add({Kind::begin, backward_, vertex});
        }
        settled_[vertex] = true;
        add({Kind::settle, backward_, vertex, by, labels_[vertex].cost, labels_[vertex].resource});
        if (backward_)
            recording_.needs[vertex] = labels_[vertex].cost;
        // What follows the target only settles ties.
        done_ = done_ || (!backward_ && vertex == recording_.settings.to);
    }

    void labelled(VertexId vertex, ArcId by)
    {
        const SearchEvent event = offer(Kind::improve, vertex, by);
        labels_[vertex] = {event.cost, event.used};
        add(event);
    }

    void refused(VertexId vertex, ArcId by, Refusal why)
    {
        if (!settled_[vertex])
            add(offer(why == Refusal::forbidden  ? Kind::pruned
                      : why == Refusal::noBetter ? Kind::noBetter
                                                 : Kind::leadsNowhere,
                      vertex, by));
    }

private:
    SearchEvent offer(Kind kind, VertexId vertex, ArcId by) const
    {
        SearchEvent event{kind, backward_, vertex, by};
        const CostAndResource from = labels_[recording_.originOf(event)];
        const Cost use = recording_.algorithm == Algorithm::revTree ? recording_.resource().costs[by] : 0;
        event.cost = from.cost + (backward_ ? use : recording_.plan->cost().costs[by]);
        event.used = backward_ ? 0 : from.resource + use;
        event.before = labels_[vertex].cost;
        return event;
    }

    void add(const SearchEvent& event)
    {
        if (!done_)
            recording_.events.push_back(event);
        checkEventCount(recording_.events.size());
    }

    SearchRecording& recording_;
    bool backward_;
    IdVector<VertexId, CostAndResource> labels_;
    IdVector<VertexId, bool> settled_;
    bool done_ = false;
};

} // namespace

SearchRecording::SearchRecording(OpenPointer network, Algorithm solver, const StepSettings& asked,
                                 const Task& task)
    : open(std::move(network)), algorithm(solver), settings(asked),
      needs(open->graph.vertexCount(), unreachable)
{
    RoutingOptions options{.algorithm = algorithm,
                           .landmarks = settings.landmarks.value_or(open->graph.vertexCount() <= 200 ? 2 : 8),
                           .rules = Rules::none,
                           .asPublished = true};
    plan = std::make_unique<RoutingPlan>(*open->network, open->graph, options, task);

    const Trip trip{
        .source = settings.from, .target = settings.to, .limit = settings.limit.value_or(Trip::unset)};
    EventRecorder forward(*this, false);
    if (algorithm == Algorithm::revTree) {
        const Limits limits{.slack = 1.2};
        EventRecorder backward(*this, true);
        RevTreeSolver(*plan, limits).solve(trip, route, forward, backward);
        options.algorithm = Algorithm::exact;
        options.asPublished = false;
        RoutingPlan(*open->network, open->graph, options, task.silent())
            .makeRouter(limits, task.silent())
            ->route(trip, optimum);
    } else {
        ShortestSolver(*plan, plan->landmarks()).solve(trip, route, forward);
    }
    events.push_back({SearchEvent::Kind::finish, !events.empty() && events.back().backward, settings.to});
}

} // namespace wayfront
