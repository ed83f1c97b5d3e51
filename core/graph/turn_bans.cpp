#include "turn_bans.h"

namespace wayfront {

TurnBans::TurnBans(const Network& network, const Graph& graph) : begins_(graph.arcCount())
{
    for (const Turn& turn : network.rules.bannedTurns) {
        History arcs{graph.arcOf(network, turn.from)};
        for (const Carriageway way : turn.via)
            arcs.push_back(graph.arcOf(network, way));
        arcs.push_back(graph.arcOf(network, turn.to));
        if (std::ranges::count(arcs, noArc) > 0)
            continue;
        begins_[arcs.front()] = true;
        bans_[arcs].include(turn.banned);
        for (arcs.pop_back(); arcs.size() > 1; arcs.pop_back())
            beginnings_.insert(arcs);
    }
}

Schedule TurnBans::advance(History& history, ArcId next) const
{
    Schedule banned;
    history.push_back(next);
    History longest{next};
    for (; history.size() > 1; history.erase(history.begin())) {
        if (const auto ban = bans_.find(history); ban != bans_.end())
            banned.include(ban->second);
        if (longest.size() == 1 && beginnings_.contains(history))
            longest = history;
    }
    history = std::move(longest);
    return banned;
}

} // namespace wayfront
