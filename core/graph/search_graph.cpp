#include "search_graph.h"

#include "core/graph/components.h"

namespace wayfront {
namespace {

void addOnce(std::vector<VertexId>& places, VertexId place)
{
    if (std::ranges::find(places, place) == places.end())
        places.push_back(place);
}

} // namespace

Cost Piece::partOf(const Metric& metric) const
{
    const Cost perMillisecond = metric.name == timeAttribute ? std::llround(metric.ticksPerUnit / 1000) : 0;
    const auto running = static_cast<double>(metric.costs[arc] - wholeDelay * perMillisecond);
    return static_cast<Cost>(std::ceil(running * share())) + delay * perMillisecond;
}

SearchGraph::SearchGraph(std::shared_ptr<const TurnGraph> turns, const Edits& edits, bool timed)
    : turns_(std::move(turns))
{
    if (edits.empty() && turns_->shut().empty() && !turns_->edgeBased())
        return;
    const Graph& plain = turns_->plain();
    const Graph& all = turns_->graph();
    IdVector<ArcId, bool> impassable(plain.arcCount());
    std::vector<ArcId> impassables;
    for (const ArcId arc : IdRange<ArcId>(edits.empty() ? 0 : plain.arcCount())) {
        const CarriagewayEdit* edit = editOf(edits, plain.arc(arc));
        if (!edit || !edit->impassable())
            continue;
        impassable[arc] = true;
        impassables.push_back(arc);
        if (!edit->closed)
            filters_[arc] = edit->filters;
    }
    if (!edits.empty())
        openJunctions_.emplace(plain, impassable);

    // The copies of an arc, and the turns that it may make necessary, all leave the junction that it does.
    std::vector<ArcId> nearby = impassables;
    for (const ArcId arc : impassables) {
        turns_->forEachAt(plain.arc(arc).tail, [&](VertexId vertex) {
            for (const Link link : all.outgoing()[vertex])
                nearby.push_back(link.arc);
        });
    }
    closed_ = turns_->needlessTurns();
    closed_.resize(all.arcCount());
    for (const ArcId arc : nearby) {
        const ArcId original = turns_->original(arc);
        closed_[arc] = (impassable[original] && !filters_.contains(original)) ||
                       (turns_->isLastResort(arc) &&
                        !turns_->isCornered(arc, [&](ArcId other) { return impassable[other]; }));
    }
    for (const auto& [arc, schedule] : turns_->shut())
        closed_[arc] = closed_[arc] || (schedule.atFreeFlow && !timed);
    IdVector<ArcId, bool> unlisted = closed_;
    for (const ArcId arc : nearby)
        unlisted[arc] = unlisted[arc] || impassable[turns_->original(arc)];
    open_.emplace(all, unlisted);
}

SearchGraph::SearchGraph(const Network& network, const Graph& graph, Rules rules, const Edits& edits)
    : SearchGraph(std::make_shared<TurnGraph>(network, graph, rules), edits)
{
}

Metric SearchGraph::metric(const Network& network, std::string_view attribute, const Edits& edits) const
{
    if (!network.geographic)
        return metricOf(network, graph(), attribute, edits);
    Metric result = metricOf(network, turns_->plain(), attribute, edits);
    // The ticks of other columns are chosen to fit the sum of all arcs, copies included.
    if (result.name != timeAttribute && result.name != lengthAttribute)
        return metricOf(network, graph(), attribute, edits);
    result.costs.reserve(graph().arcCount());
    while (result.costs.size() < graph().arcCount())
        result.costs.push_back(result.costs[turns_->original(toId<ArcId>(result.costs.size()))]);
    for (const ArcId arc : IdRange<ArcId>(result.name == timeAttribute ? graph().arcCount() : 0))
        result.costs[arc] += turns_->delayOf(arc);
    return result;
}

bool SearchGraph::hasFilter(ArcId arc, float from, float to) const
{
    const auto found = filters_.find(turns_->original(arc));
    // A spot that lies exactly on a filter may leave, and be reached, by either side.
    return found != filters_.end() &&
           std::ranges::any_of(found->second, [&](float share) { return share > from && share < to; });
}

Piece SearchGraph::pieceOf(ArcId arc, float from, float to, bool entered) const
{
    const std::uint32_t whole = turns_->delayOf(arc);
    if (whole == 0 || (from == 0 && to == 1))
        return {arc, from, to, whole, whole};
    const std::uint32_t turn = entered ? whole - turns_->delayOf(turns_->original(arc)) : 0;
    return {arc, from, to, whole, turn + turns_->delayBetween(arc, from, to)};
}

void SearchGraph::findEnds(const Stop& source, const Stop& target, TripEnds& ends) const
{
    ends.starts.clear();
    ends.goals.clear();
    ends.direct.clear();
    ends.firstPlaces.clear();
    ends.lastPlaces.clear();
    findStarts(source, ends);
    if (target.junction != noVertex)
        findGoals(source, target, ends);
}

void SearchGraph::findStarts(const Stop& source, TripEnds& ends) const
{
    if (source.alongRoad()) {
        for (const bool reversed : {false, true}) {
            const ArcId arc = turns_->arcOf({source.spot.road, reversed});
            // Whichever way one came to a road with a filter, one can turn round there.
            if (arc == noArc || !mayCover(arc, source.spot.shareGoing(reversed), 1) ||
                !(source.spot.allows(reversed) || filters_.contains(arc)))
                continue;
            ends.starts.push_back(
                {turns_->afterBeginningWith(arc), pieceOf(arc, source.spot.shareGoing(reversed), 1, false)});
            addOnce(ends.firstPlaces, placeOf(ends.starts.back().vertex));
        }
    } else if (turns_->edgeBased()) {
        for (const Link link : turns_->plain().outgoing()[source.junction]) {
            if (isOpen(link.arc))
                ends.starts.push_back({turns_->afterBeginningWith(link.arc), pieceOf(link.arc, 0, 1, false)});
        }
        ends.firstPlaces.push_back(source.junction);
    } else {
        ends.starts.push_back({turns_->departureFrom(source.junction)});
        ends.firstPlaces.push_back(ends.starts.back().vertex);
    }
}

void SearchGraph::findGoals(const Stop& source, const Stop& target, TripEnds& ends) const
{
    const auto addGoal = [&](VertexId vertex, const Piece& piece) {
        ends.goals.push_back({vertex, piece});
        addOnce(ends.lastPlaces, placeOf(vertex));
    };
    if (!target.alongRoad()) {
        turns_->forEachAt(target.junction, [&](VertexId vertex) { addGoal(vertex, {}); });
        if (turns_->edgeBased() && !source.alongRoad() && source.junction == target.junction)
            ends.direct.emplace_back();
        return;
    }
    for (const bool reversed : {false, true}) {
        const ArcId arc = turns_->arcOf({target.spot.road, reversed});
        if (arc == noArc || !target.spot.allows(reversed))
            continue;
        const float share = target.spot.shareGoing(reversed);
        turns_->forEachAt(turns_->plain().arc(arc).tail, [&](VertexId vertex) {
            for (const Link link : turns_->graph().outgoing()[vertex]) {
                if (turns_->original(link.arc) == arc && mayCover(link.arc, 0, share))
                    addGoal(vertex, pieceOf(link.arc, 0, share, true));
            }
        });
        if (const float from = source.spot.shareGoing(reversed);
            source.spot.road == target.spot.road && from <= share && mayCover(arc, from, share) &&
            (source.spot.allows(reversed) || filters_.contains(arc)))
            ends.direct.push_back(pieceOf(arc, from, share, false));
        else if (!source.alongRoad() && turns_->edgeBased() &&
                 turns_->plain().arc(arc).tail == source.junction && mayCover(arc, 0, share))
            ends.direct.push_back(pieceOf(arc, 0, share, false));
    }
}

std::optional<std::vector<Piece>> SearchGraph::piecesOf(const Stop& source, const Stop& target,
                                                        std::span<const ArcId> arcs) const
{
    std::vector<Piece> pieces;
    pieces.reserve(arcs.size());
    VertexId here =
        source.alongRoad() || turns_->edgeBased() ? noVertex : turns_->departureFrom(source.junction);
    for (const ArcId& arc : arcs) {
        const float to = &arc == &arcs.back() && target.alongRoad() ? shareOn(arc, target.spot) : 1;
        if (here == noVertex) {
            const float from = source.alongRoad() ? shareOn(arc, source.spot) : 0;
            if (!mayCover(arc, from, to))
                return std::nullopt;
            pieces.push_back(pieceOf(arc, from, to, false));
            here = turns_->afterBeginningWith(arc);
            continue;
        }
        const auto links = turns_->graph().outgoing()[here];
        const auto link =
            std::ranges::find(links, arc, [this](Link each) { return turns_->original(each.arc); });
        if (link == links.end() || !mayCover(link->arc, 0, to))
            return std::nullopt;
        pieces.push_back(pieceOf(link->arc, 0, to, true));
        here = link->neighbour;
    }
    return pieces;
}

std::vector<VertexId> SearchGraph::largestComponent() const
{
    // A vertex that is joined both ways to most others is in the largest component, which then need not be
    // looked for. On a map nearly any vertex will do.
    IdVector<VertexId, bool> reached;
    IdVector<VertexId, bool> reaching;
    std::vector<VertexId> junctions;
    const auto spreadFrom = [&](VertexId hub) {
        reached = reachedFrom(graph().outgoing(), hub);
        reaching = reachedFrom(graph().incoming(), hub);
        junctions.clear();
        for (const VertexId vertex : graph().vertexIds()) {
            if (reached[vertex] && reaching[vertex])
                junctions.push_back(vertex);
        }
    };
    if (graph().vertexCount() == 0)
        return {};
    spreadFrom(toId<VertexId>(graph().vertexCount() / 2));
    if (2 * junctions.size() <= graph().vertexCount())
        spreadFrom(strongComponents(graph()).largest().front());
    if (&turns_->graph() == &turns_->plain())
        return junctions;
    const VertexId hub = turns_->junctionOf(junctions.front());
    junctions.clear();
    TripEnds ends;
    for (const VertexId junction : turns_->plain().vertexIds()) {
        findEnds({junction}, {junction}, ends);
        if (std::ranges::any_of(ends.starts, [&](const Terminal& start) { return reaching[start.vertex]; }) &&
            std::ranges::any_of(ends.goals, [&](const Terminal& goal) { return reached[goal.vertex]; }))
            junctions.push_back(junction);
    }
    return junctions.empty() ? std::vector{hub} : junctions;
}

} // namespace wayfront
