#include "backdrop.h"

#include <map>

namespace wayfront {
namespace {

using NodeList = std::vector<OsmId>;

/// The stretches of a way whose nodes the file has.
std::vector<std::vector<Point>> knownStretches(const OsmExtract& extract, std::span<const OsmId> nodes)
{
    std::vector<std::vector<Point>> stretches(1);
    for (const OsmId id : nodes) {
        if (const OsmExtract::Node* node = extract.findNode(id))
            stretches.back().push_back(node->position());
        else
            stretches.emplace_back();
    }
    std::erase_if(stretches, [](const std::vector<Point>& stretch) { return stretch.size() < 2; });
    return stretches;
}

void addLines(const OsmExtract& extract, std::span<const OsmId> nodes, Polylines& lines)
{
    for (const std::vector<Point>& stretch : knownStretches(extract, nodes))
        lines.add(stretch);
}

/// Returns whether the ring was whole.
bool addRing(const OsmExtract& extract, std::span<const OsmId> nodes, Scenery scenery, bool hole,
             Backdrop& backdrop)
{
    std::vector<std::vector<Point>> stretches = knownStretches(extract, nodes);
    if (nodes.size() < 4 || nodes.front() != nodes.back() || stretches.empty() ||
        stretches[0].size() != nodes.size()) {
        if (scenery == Scenery::water)
            addLines(extract, nodes, backdrop.waterways);
        return false;
    }
    std::vector<Point>& ring = stretches[0];
    if ((twiceSignedArea(ring) < 0) != hole)
        std::ranges::reverse(ring);
    (scenery == Scenery::water ? backdrop.waterRings : backdrop.parkRings).add(ring);
    return true;
}

/// Joins ways end to end. A chain stays open where the file lacks a member.
std::vector<NodeList> joinWays(const OsmExtract& extract, const std::vector<OsmId>& wayIds)
{
    std::vector<std::span<const OsmId>> pieces;
    std::multimap<OsmId, std::size_t> piecesByEnd;
    for (const OsmId id : wayIds) {
        const auto way = std::ranges::lower_bound(extract.otherWays, id, {},
                                                  [](const auto& entry) { return entry.first.id; });
        if (way == extract.otherWays.end() || way->first.id != id || way->first.nodeCount < 2)
            continue;
        pieces.push_back(extract.nodesOf(way->first));
        piecesByEnd.emplace(pieces.back().front(), pieces.size() - 1);
        piecesByEnd.emplace(pieces.back().back(), pieces.size() - 1);
    }

    std::vector<NodeList> chains;
    for (std::span<const OsmId>& first : pieces) {
        if (first.empty())
            continue;
        NodeList& chain = chains.emplace_back(first.begin(), first.end());
        first = {};
        for (auto next = piecesByEnd.find(chain.back());
             chain.front() != chain.back() && next != piecesByEnd.end();
             next = piecesByEnd.find(chain.back())) {
            const std::span<const OsmId> piece = std::exchange(pieces[next->second], {});
            piecesByEnd.erase(next);
            if (!piece.empty() && piece.front() == chain.back())
                chain.insert(chain.end(), piece.begin() + 1, piece.end());
            else if (!piece.empty())
                chain.insert(chain.end(), piece.rbegin() + 1, piece.rend());
        }
    }
    return chains;
}

} // namespace

Backdrop backdropOf(const OsmExtract& extract)
{
    Backdrop backdrop;
    for (const auto& [way, scenery] : extract.otherWays) {
        if (scenery == Scenery::water || scenery == Scenery::park)
            addRing(extract, extract.nodesOf(way), *scenery, false, backdrop);
        else if (scenery)
            addLines(extract, extract.nodesOf(way),
                     scenery == Scenery::railway ? backdrop.railways : backdrop.waterways);
    }
    for (const OsmExtract::Multipolygon& area : extract.multipolygons) {
        const std::vector<NodeList> outer = joinWays(extract, area.outerWays);
        bool whole = !outer.empty();
        for (const NodeList& ring : outer)
            whole = addRing(extract, ring, area.scenery, false, backdrop) && whole;
        // A hole with nothing around it would be filled.
        for (const NodeList& ring : whole ? joinWays(extract, area.innerWays) : std::vector<NodeList>())
            addRing(extract, ring, area.scenery, true, backdrop);
    }
    return backdrop;
}

std::vector<Building> buildingsOf(const OsmExtract& extract)
{
    std::vector<Building> buildings;
    for (const OsmExtract::Way& way : extract.buildings) {
        std::vector<std::vector<Point>> stretches = knownStretches(extract, extract.nodesOf(way));
        if (stretches.size() != 1)
            continue;
        std::vector<Point>& ring = stretches.front();
        const Point centre = Box::around(ring).centre();
        std::ranges::transform(ring, ring.begin(), LocalPlane(centre));
        buildings.push_back({centre, std::abs(twiceSignedArea(ring)) / 2});
    }
    return buildings;
}

} // namespace wayfront
