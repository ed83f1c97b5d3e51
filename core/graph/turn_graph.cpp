#include "turn_graph.h"

#include "core/graph/turn_bans.h"
#include "core/graph/turn_times.h"

#include <numeric>

namespace wayfront {
namespace {

std::uint32_t milliseconds(double seconds)
{
    return static_cast<std::uint32_t>(std::lround(seconds * 1000));
}

} // namespace

class TurnGraph::Builder {
public:
    Builder(TurnGraph& result, const Network& network, Rules rules)
        : result_(result), network_(network), plain_(*result.plain_), timer_(network, plain_),
          bans_(rules == Rules::all ? TurnBans(network, plain_) : TurnBans())
    {
    }

    void build()
    {
        readRoadRules();
        const StreetRules& rules = network_.rules;
        result_.edgeBased_ = !bans_.empty() || rules.turnTimes.any();
        if (!result_.edgeBased_ && network_.zoneCount == 0 && rules.barriers.empty() &&
            rules.localOnly.empty())
            return;

        addOriginals();
        // Following the arcs of a vertex may add vertices.
        for (std::size_t index = 0; index < states_.size(); ++index)
            addArcsFrom(toId<VertexId>(index));
        indexByJunction();
        IdVector<ArcId, bool> unlisted(result_.edgeBased_ ? plain_.arcCount() : 0, true);
        unlisted.resize(arcs_.size());
        result_.split_.emplace(states_.size(), std::move(arcs_), unlisted);
    }

private:
    /// A trip may use roads for local traffic until it first leaves them, and again once it has last done so.
    enum class Stage : std::uint8_t { through, settingOut, arriving, ended };

    struct State {
        VertexId junction = noVertex;
        /// The arc just driven, if it matters.
        ArcId by = noArc;
        /// An index into `histories_` if the arcs before that one matter too, and otherwise 0.
        std::uint32_t history = 0;
        Stage stage = Stage::through;

        auto operator<=>(const State&) const = default;
    };

    void readRoadRules()
    {
        const StreetRules& rules = network_.rules;
        const auto forArcOf = [&](Carriageway way, const auto& use) {
            if (const ArcId arc = plain_.arcOf(network_, way); arc != noArc)
                use(arc);
        };
        result_.local_.resize(rules.localOnly.empty() ? 0 : plain_.arcCount());
        for (const Carriageway way : rules.localOnly)
            forArcOf(way, [&](ArcId arc) { result_.local_[arc] = true; });
        for (const auto& entry : rules.shut)
            forArcOf(entry.first, [&](ArcId arc) { result_.shut_[arc] = entry.second; });
        result_.roadDelays_ = rules.delays;
        result_.delays_.resize(rules.delays.empty() && !rules.turnTimes.any() ? 0 : plain_.arcCount());
        for (const Delay& delay : rules.delays)
            forArcOf(delay.way, [&](ArcId arc) { result_.delays_[arc] += milliseconds(delay.seconds); });
        barriers_.resize(plain_.vertexCount());
        for (const auto& [junction, kind] : rules.barriers)
            barriers_[junction] = true;
    }

    Stage firstStageOn(ArcId arc) const { return result_.isLocal(arc) ? Stage::settingOut : Stage::through; }

    /// These take the ids of the arcs in an edge-based graph, and otherwise those of the junctions.
    void addOriginals()
    {
        std::size_t turns = 0;
        if (result_.edgeBased_) {
            states_.reserve(plain_.arcCount() + plain_.arcCount() / 16);
            for (const ArcId arc : plain_.arcIds()) {
                states_.push_back({plain_.arc(arc).head, arc, 0, firstStageOn(arc)});
                turns += plain_.outgoing()[plain_.arc(arc).head].size();
            }
            turns += turns / 16;
        } else {
            for (const VertexId junction : plain_.vertexIds())
                states_.push_back({junction});
            for (const VertexId junction : plain_.vertexIds()) {
                const bool local = std::ranges::any_of(
                    plain_.outgoing()[junction], [this](Link link) { return result_.isLocal(link.arc); });
                result_.departures_.push_back(
                    local ? vertexFor({.junction = junction, .stage = Stage::settingOut}) : junction);
            }
        }
        arcs_.reserve(plain_.arcCount() + turns);
        result_.copiedArcs_.reserve(turns);
        for (const ArcId arc : plain_.arcIds()) {
            const VertexId head = vertexAfter(arc, 0, firstStageOn(arc));
            result_.beginnings_.push_back(head);
            arcs_.push_back(plain_.arc(arc));
            if (result_.edgeBased_)
                arcs_.back().tail = arcs_.back().head = head;
        }
        result_.lastResorts_.resize(result_.edgeBased_ ? plain_.arcCount() : 0);
    }

    VertexId vertexFor(const State& state)
    {
        const VertexId usual = result_.edgeBased_ ? toId<VertexId>(toIndex(state.by)) : state.junction;
        if (usual != noVertex && states_[usual] == state)
            return usual;
        const auto [entry, added] = copies_.try_emplace(state, toId<VertexId>(states_.size()));
        if (added)
            states_.push_back(state);
        return entry->second;
    }

    VertexId vertexAfter(ArcId arc, std::uint32_t history, Stage stage)
    {
        const VertexId junction = plain_.arc(arc).head;
        if (toIndex(junction) < network_.zoneCount && !result_.edgeBased_)
            return vertexFor({.junction = junction, .stage = Stage::ended});
        return vertexFor({junction, result_.edgeBased_ || barriers_[junction] ? arc : noArc, history, stage});
    }

    void addArcsFrom(VertexId vertex)
    {
        const State state = states_[vertex];
        if (state.stage == Stage::ended ||
            (state.by != noArc && toIndex(state.junction) < network_.zoneCount))
            return;
        for (const Link link : plain_.outgoing()[state.junction]) {
            const bool local = result_.isLocal(link.arc);
            const bool turnsRound = state.by != noArc &&
                                    plain_.arc(state.by).road == plain_.arc(link.arc).road &&
                                    plain_.arc(state.by).reversed != plain_.arc(link.arc).reversed;
            if ((state.stage == Stage::arriving && !local) ||
                (state.by != noArc && barriers_[state.junction] && !turnsRound))
                continue;
            std::uint32_t history = 0;
            const Schedule banned = bannedAfter(state, link.arc, history);
            if (banned.isAlways())
                continue;

            const Stage stage = !local                          ? Stage::through
                                : state.stage == Stage::through ? Stage::arriving
                                                                : state.stage;
            const VertexId head = vertexAfter(link.arc, history, stage);
            if (!result_.edgeBased_ && toIndex(vertex) < plain_.vertexCount())
                arcs_[link.arc].head = head;
            else
                addCopy(link.arc, vertex, head, banned, turnsRound);
        }
    }

    Schedule bannedAfter(const State& state, ArcId next, std::uint32_t& historyAfter)
    {
        if (state.by == noArc || (state.history == 0 && !bans_.anyBeginsWith(state.by)))
            return {};
        TurnBans::History history =
            state.history > 0 ? histories_[state.history] : TurnBans::History{state.by};
        Schedule banned = bans_.advance(history, next);
        if (history.size() > 1) {
            const auto [entry, added] =
                historyIds_.try_emplace(history, static_cast<std::uint32_t>(histories_.size()));
            if (added)
                histories_.push_back(history);
            historyAfter = entry->second;
        }
        return banned;
    }

    void addCopy(ArcId arc, VertexId tail, VertexId head, Schedule shut, bool turnsRound)
    {
        const State& state = states_[tail];
        const ArcId copy = arcs_.add({tail, head, plain_.arc(arc).road, plain_.arc(arc).reversed});
        result_.copiedArcs_.push_back(arc);
        if (!result_.delays_.empty())
            result_.delays_.push_back(result_.delays_[arc] +
                                      (state.by == noArc ? 0 : milliseconds(timer_.seconds(state.by, arc))));
        if (result_.edgeBased_)
            result_.lastResorts_.push_back(
                turnsRound && !barriers_[state.junction] &&
                !std::ranges::binary_search(network_.rules.turningPlaces, state.junction));
        if (const auto own = result_.shut_.find(arc); own != result_.shut_.end())
            shut.include(own->second);
        if (!shut.isNever())
            result_.shut_.emplace(copy, std::move(shut));
    }

    void indexByJunction()
    {
        result_.firstAt_.resize(plain_.vertexCount() + 1);
        result_.junctions_.reserve(states_.size());
        for (const State& state : states_) {
            result_.junctions_.push_back(state.junction);
            if (result_.edgeBased_)
                result_.arcsInto_.push_back(state.by);
            ++result_.firstAt_[toIndex(state.junction) + 1];
        }
        std::partial_sum(result_.firstAt_.begin(), result_.firstAt_.end(), result_.firstAt_.begin());
        std::vector<std::uint32_t> next = result_.firstAt_;
        result_.verticesAt_.resize(states_.size());
        for (const VertexId vertex : states_.ids())
            result_.verticesAt_[next[toIndex(states_[vertex].junction)]++] = vertex;
    }

    TurnGraph& result_;
    const Network& network_;
    const Graph& plain_;
    TurnTimer timer_;
    TurnBans bans_;
    IdVector<VertexId, bool> barriers_;
    IdVector<VertexId, State> states_;
    std::map<State, VertexId> copies_;
    std::vector<TurnBans::History> histories_{{}};
    std::map<TurnBans::History, std::uint32_t> historyIds_;
    IdVector<ArcId, Arc> arcs_;
};

TurnGraph::TurnGraph(const Network& network, const Graph& graph, Rules rules) : plain_(&graph)
{
    if (network.geographic) {
        arcsOfRoads_.assign(network.roads.size(), {noArc, noArc});
        for (const ArcId arc : graph.arcIds())
            arcsOfRoads_[graph.arc(arc).road][graph.arc(arc).reversed] = arc;
        std::size_t twin = network.roads.size() - network.addedRoads.size();
        for (const RoadId against : network.addedRoads) {
            if (against != noRoad)
                arcsOfRoads_[against][1] = arcsOfRoads_[toId<RoadId>(twin)][0];
            ++twin;
        }
    }
    if (rules != Rules::none)
        Builder(*this, network, rules).build();
    for (const ArcId arc : lastResorts_.ids())
        needlessTurns_.push_back(lastResorts_[arc] && !isCornered(arc, [](ArcId) { return false; }));
    if (edgeBased_ && network.geographic)
        positions_ = network.positions;
}

std::uint32_t TurnGraph::delayBetween(ArcId arc, float from, float to) const
{
    const Carriageway way{graph().arc(arc).road, graph().arc(arc).reversed};
    std::uint32_t sum = 0;
    for (const Delay& delay : std::ranges::equal_range(roadDelays_, way, {}, &Delay::way))
        sum += delay.share > from && delay.share <= to ? milliseconds(delay.seconds) : 0;
    return sum;
}

} // namespace wayfront
