#include "backdrop.h"

#include "core/graph/outlines.h"
#include "maps/osm/sea.h"

#include <map>
#include <set>

namespace wayfront {
namespace {

using NodeList = std::vector<OsmId>;
using Outlines = std::vector<std::vector<Point>>;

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

/// Empty unless the way is closed. Where the file lacks nodes, as at the edge of an extract, the ring goes
/// straight on to the next that it has.
std::vector<Point> ringOf(const OsmExtract& extract, std::span<const OsmId> nodes, bool hole)
{
    std::vector<Point> ring;
    if (nodes.size() < 4 || nodes.front() != nodes.back())
        return ring;
    ring.reserve(nodes.size());
    for (const OsmId id : nodes.subspan(1)) {
        if (const OsmExtract::Node* node = extract.findNode(id))
            ring.push_back(node->position());
    }
    if (ring.size() < 3)
        return {};
    ring.push_back(ring.front());
    if ((twiceSignedArea(ring) < 0) != hole)
        std::ranges::reverse(ring);
    return ring;
}

double squareMetresOf(std::span<const Point> ring)
{
    const LocalPlane plane(ring.front());
    const Point degree = plane(ring.front() + Point{1, 1});
    return twiceSignedArea(ring) / 2 * degree.x * degree.y;
}

/// Pieces of line that have a direction, joined wherever one begins at the end of another.
Outlines joinInOrder(const Outlines& pieces)
{
    using Key = std::pair<double, double>;
    const auto keyOf = [](Point point) { return Key(point.x, point.y); };
    std::multimap<Key, std::size_t> unused;
    std::set<Key> ends;
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        unused.emplace(keyOf(pieces[piece].front()), piece);
        ends.insert(keyOf(pieces[piece].back()));
    }
    Outlines chains;
    // Rings come last, as only they can be begun anywhere.
    for (const bool rings : {false, true}) {
        for (const std::vector<Point>& first : pieces) {
            if (!unused.contains(keyOf(first.front())) || (!rings && ends.contains(keyOf(first.front()))))
                continue;
            std::vector<Point>& chain = chains.emplace_back(1, first.front());
            for (auto next = unused.find(keyOf(chain.back())); next != unused.end();
                 next = unused.find(keyOf(chain.back()))) {
                chain.insert(chain.end(), pieces[next->second].begin() + 1, pieces[next->second].end());
                unused.erase(next);
            }
        }
    }
    return chains;
}

class BackdropBuilder {
public:
    explicit BackdropBuilder(const OsmExtract& extract) : extract_(extract)
    {
        backdrop_.names = extract.namedNodes;
    }

    void addWay(const OsmExtract::Way& way, const SceneryKind& kind)
    {
        const std::span<const OsmId> nodes = extract_.nodesOf(way);
        const auto name = kind.name ? extract_.wayNames.at(way.id) : std::string();
        if (kind.line) {
            for (std::vector<Point>& stretch : knownStretches(extract_, nodes)) {
                backdrop_.of(*kind.line).add(stretch);
                if (kind.line == LineKind::shore)
                    coast_.push_back(std::move(stretch));
                else if (kind.name == NameKind::water || kind.name == NameKind::lane)
                    namedLines_[{*kind.name, name}].push_back(std::move(stretch));
            }
        }
        if (kind.line == LineKind::river || kind.line == LineKind::lane || (!kind.ground && !kind.name))
            return;
        if (std::vector<Point> ring = ringOf(extract_, nodes, false); !ring.empty())
            addArea({std::move(ring)}, kind, name);
        else if (kind.ground == Ground::water)
            addShore(nodes);
    }

    void addMultipolygon(const OsmExtract::Multipolygon& area)
    {
        Outlines rings;
        bool whole = true;
        for (const NodeList& nodes : joinWays(extract_, area.outerWays)) {
            rings.push_back(ringOf(extract_, nodes, false));
            whole = whole && !rings.back().empty();
            if (rings.back().empty() && area.kind.ground == Ground::water)
                addShore(nodes);
        }
        // A hole with nothing around it would be filled.
        for (const NodeList& nodes :
             whole && !rings.empty() ? joinWays(extract_, area.innerWays) : std::vector<NodeList>())
            rings.push_back(ringOf(extract_, nodes, true));
        std::erase(rings, std::vector<Point>());
        if (!rings.empty())
            addArea(rings, area.kind, area.name);
    }

    std::vector<Building> addBuildings()
    {
        std::vector<Building> buildings;
        buildings.reserve(extract_.buildings.size());
        for (const OsmExtract::Way& way : extract_.buildings) {
            if (const std::vector<Point> ring = ringOf(extract_, extract_.nodesOf(way), false);
                !ring.empty()) {
                backdrop_.of(Ground::building).add(ring);
                buildings.push_back({Box::around(ring).centre(), squareMetresOf(ring)});
            }
        }
        return buildings;
    }

    void addSea(const Network& network, Warnings& warnings)
    {
        if (coast_.empty())
            return;
        const Outlines sea = seaBeside(joinInOrder(coast_), frameOf(network));
        if (floods(sea, network)) {
            warnings.add(
                Tr::tr("The sea is not filled in, as the coastline is broken or runs the wrong way"));
            return;
        }
        for (const std::vector<Point>& ring : sea)
            backdrop_.of(Ground::sea).add(ring);
    }

    Backdrop finish()
    {
        for (const auto& [name, pieces] : namedLines_) {
            for (std::vector<Point>& course : joinInOrder(pieces))
                backdrop_.names.push_back({name.second, name.first, std::move(course)});
        }
        return std::move(backdrop_);
    }

private:
    void addArea(const Outlines& rings, const SceneryKind& kind, const std::string& name)
    {
        double squareMetres = 0;
        for (const std::vector<Point>& ring : rings) {
            squareMetres += squareMetresOf(ring);
            if (kind.ground)
                backdrop_.of(*kind.ground).add(ring);
        }
        if (kind.name && squareMetres > 0)
            backdrop_.names.push_back({name, *kind.name, {pointInside(rings)}, std::sqrt(squareMetres)});
    }

    void addShore(std::span<const OsmId> nodes)
    {
        for (const std::vector<Point>& stretch : knownStretches(extract_, nodes))
            backdrop_.of(LineKind::shore).add(stretch);
    }

    /// The area that the extract was cut to. Its ways may run on beyond that, but each of them meets it.
    Box frameOf(const Network& network) const
    {
        Box frame;
        const auto meet = [&frame](const Box& box) { frame.include(Box{box.high, box.low}); };
        Box way;
        for (const RoadId road : network.roads.ids()) {
            if (!way.empty() && network.wayOf(road) != network.wayOf(toId<RoadId>(toIndex(road) - 1)))
                meet(std::exchange(way, {}));
            way.include(Box::around(network.shapes[toIndex(road)]));
        }
        meet(way);
        for (const std::vector<Point>& piece : coast_)
            meet(Box::around(piece));
        // A few long ways leave it without any area.
        if (frame.width() <= 0 || frame.height() <= 0)
            frame = Box::around(network.shapes.points());
        return frame.grown(0.01 * std::max(frame.width(), frame.height()));
    }

    /// Whether more of the roads would lie in the sea than bridges and piers can account for.
    static bool floods(const Outlines& sea, const Network& network)
    {
        std::size_t tried = 0;
        std::size_t wet = 0;
        for (std::size_t index = 0; index < network.roads.size(); index += network.roads.size() / 200 + 1) {
            const Road& road = network.roads[toId<RoadId>(index)];
            if (road.level != 0 || road.roadClass == RoadClass::ferry)
                continue;
            ++tried;
            wet += static_cast<std::size_t>(std::ranges::count_if(
                       sea, [&](const auto& ring) { return encloses(ring, network.positions[road.from]); })) %
                   2;
        }
        return wet * 5 > tried;
    }

    const OsmExtract& extract_;
    Backdrop backdrop_;
    Outlines coast_;
    std::map<std::pair<NameKind, std::string>, Outlines> namedLines_;
};

} // namespace

void addBackdrop(Network& network, const OsmExtract& extract, Warnings& warnings)
{
    BackdropBuilder builder(extract);
    for (const auto& [way, kind] : extract.otherWays)
        builder.addWay(way, kind);
    for (const OsmExtract::Multipolygon& area : extract.multipolygons)
        builder.addMultipolygon(area);
    network.buildings = builder.addBuildings();
    builder.addSea(network, warnings);
    network.backdrop = std::make_shared<Backdrop>(builder.finish());
}

} // namespace wayfront
