#include "read_osm.h"

#include "maps/geo/earth.h"
#include "maps/osm/backdrop.h"
#include "maps/osm/services.h"
#include "maps/roads/map_builder.h"
#include "turns.h"

namespace wayfront {
namespace {

/// An unbroken part of a way, as places in the extract's list of nodes.
struct Stretch {
    const OsmExtract::Highway* way;
    std::vector<std::uint32_t> nodes;
};

std::vector<Stretch> stretchesOf(const OsmExtract& extract, const ReadContext& context)
{
    std::vector<Stretch> stretches;
    stretches.reserve(extract.roads.size());
    for (const OsmExtract::Highway& way : extract.roads) {
        context.task.throwIfStopped();
        bool clipped = false;
        stretches.push_back({&way, {}});
        stretches.back().nodes.reserve(way.nodeCount);
        for (const OsmId id : extract.nodesOf(way)) {
            const OsmExtract::Node* node = extract.findNode(id);
            std::vector<std::uint32_t>& nodes = stretches.back().nodes;
            if (!node) {
                clipped = true;
                stretches.push_back({&way, {}});
            } else if (const auto place = static_cast<std::uint32_t>(node - extract.nodes.data());
                       nodes.empty() || nodes.back() != place) {
                nodes.push_back(place);
            }
        }
        if (clipped && extract.wayRules[way.rules].open())
            context.warnings.count(Tr::tr("Ways cut where the extract lacks their nodes"));
    }
    std::erase_if(stretches, [](const Stretch& stretch) { return stretch.nodes.size() < 2; });
    return stretches;
}

/// The nodes where some stretches end or meet.
template <class Counts>
std::vector<bool> junctionsOf(const OsmExtract& extract, const std::vector<Stretch>& stretches, Counts counts)
{
    std::vector<bool> used(extract.nodes.size());
    std::vector<bool> junction(extract.nodes.size());
    for (const Stretch& stretch : stretches) {
        if (!counts(stretch))
            continue;
        junction[stretch.nodes.front()] = junction[stretch.nodes.back()] = true;
        for (const std::uint32_t node : stretch.nodes) {
            junction[node] = junction[node] || used[node];
            used[node] = true;
        }
    }
    return junction;
}

class RoadBuilder {
public:
    RoadBuilder(const OsmExtract& extract, const std::vector<Stretch>& stretches, const ReadOptions& options)
        : extract_(extract), builder_(options), vertexAt_(extract.nodes.size(), noVertex),
          rulesAt_(extract.nodes.size()),
          released_(
              junctionsOf(extract, stretches, [](const Stretch& stretch) { return stretch.way->released; }))
    {
        for (const auto& [id, rules] : extract.nodeRules) {
            if (const OsmExtract::Node* node = extract.findNode(id))
                rulesAt_[static_cast<std::size_t>(node - extract.nodes.data())] = &rules;
        }
        std::vector<bool> junction = junctionsOf(
            extract, stretches, [this](const Stretch& stretch) { return rulesOf(stretch).open(); });
        std::size_t roads = 0;
        std::size_t points = 0;
        for (const Stretch& stretch : stretches) {
            if (!rulesOf(stretch).open())
                continue;
            for (const std::uint32_t node : stretch.nodes) {
                const NodeRules* rules = rulesAt_[node];
                junction[node] =
                    junction[node] || released_[node] || (rules && (rules->isBarrier() || rules->localOnly));
                roads += junction[node];
            }
            --roads;
            points += stretch.nodes.size() - 1;
        }
        builder_.reserve(static_cast<std::size_t>(std::count(junction.begin(), junction.end(), true)), roads,
                         points + roads);
        for (std::size_t node = 0; node < junction.size(); ++node) {
            if (junction[node] || released_[node])
                vertexAt_[node] = builder_.addVertex(std::to_string(extract.nodes[node].id),
                                                     extract.nodes[node].position());
            if (!junction[node] && released_[node])
                builder_.network().closedRoads.junctions.push_back(vertexAt_[node]);
        }
    }

    void add(const Stretch& stretch)
    {
        if (stretch.way->id != way_)
            piece_ = 0;
        way_ = stretch.way->id;
        const WayRules* rules = &rulesOf(stretch);
        if (!rules->open()) {
            builder_.addClosedRoad(shapeOf(stretch.nodes), std::to_string(way_), *rules);
            return;
        }
        if (stretch.way->roundabout && rules->sides[0].open)
            builder_.drivingSide().addRoundabout(shapeOf(stretch.nodes));
        std::optional<WayRules> ferry;
        if (rules->seconds > 0) {
            rules = &ferry.emplace(*rules);
            shareDuration(*ferry, metresAlong(shapeOf(stretch.nodes)));
        }

        std::size_t first = 0;
        for (std::size_t last = 1; last < stretch.nodes.size(); ++last) {
            if (vertexAt_[stretch.nodes[last]] == noVertex)
                continue;
            addRoad(std::span(stretch.nodes).subspan(first, last - first + 1), *rules);
            first = last;
            // Where a barrier or a path divides a road of the first release, its parts share its id.
            piece_ += !stretch.way->released || released_[stretch.nodes[last]];
        }
    }

    Network finish()
    {
        builder_.network().attribution = osmAttribution;
        builder_.network().closedRoads.ways = extract_.unusedWays;
        return builder_.finish();
    }

private:
    const WayRules& rulesOf(const Stretch& stretch) const { return extract_.wayRules[stretch.way->rules]; }

    std::span<Point> shapeOf(std::span<const std::uint32_t> nodes)
    {
        shape_.clear();
        for (const std::uint32_t node : nodes)
            shape_.push_back(extract_.nodes[node].position());
        return shape_;
    }

    void addRoad(std::span<const std::uint32_t> nodes, const WayRules& rules)
    {
        nodeRules_.clear();
        for (const std::uint32_t node : nodes)
            nodeRules_.push_back(rulesAt_[node]);
        builder_.addRoad(vertexAt_[nodes.front()], vertexAt_[nodes.back()], shapeOf(nodes),
                         std::to_string(way_) + '#' + std::to_string(piece_), rules, nodeRules_);
    }

    const OsmExtract& extract_;
    MapBuilder builder_;
    /// These three for each node of the extract.
    std::vector<VertexId> vertexAt_;
    std::vector<const NodeRules*> rulesAt_;
    std::vector<bool> released_;
    std::vector<Point> shape_;
    std::vector<const NodeRules*> nodeRules_;
    OsmId way_ = 0;
    std::size_t piece_ = 0;
};

} // namespace

bool looksLikeOsm(const InputFile& file)
{
    // Without its zeros, UTF-16 reads as ASCII.
    std::string head = file.bytes.substr(0, 4096);
    std::erase(head, '\0');
    const std::size_t start = head.find_first_not_of(" \t\r\n\xef\xbb\xbf\xff\xfe");
    return isPbf(file) ||
           (start != std::string::npos && head[start] == '<' && head.find("<osm") != std::string::npos);
}

Network readOsm(InputFile file, const ReadContext& context)
{
    const QString name = file.name;
    const OsmExtract extract = readExtract(std::move(file), context);
    const std::vector<Stretch> stretches = stretchesOf(extract, context);
    if (extract.roads.empty() && extract.otherWays.empty())
        throw FileError(name, Tr::tr("the file has no ways at all; it may be cut off"));
    const auto isOpen = [&](const OsmExtract::Highway& way) { return extract.wayRules[way.rules].open(); };
    if (std::ranges::none_of(extract.roads, isOpen))
        throw FileError(name, noRoadsText(context.options.profile.value_or(Profile::basic)));
    if (std::ranges::none_of(stretches, [&](const Stretch& stretch) { return isOpen(*stretch.way); }))
        throw FileError(name, Tr::tr("the file has roads, but not their nodes; export it again with them"));
    context.task.report(0.8);
    RoadBuilder builder(extract, stretches, context.options);
    for (const Stretch& stretch : stretches) {
        context.task.throwIfStopped();
        builder.add(stretch);
    }
    Network network = builder.finish();
    applyRestrictions(extract.restrictions, network, context.warnings);
    addBackdrop(network, extract, context.warnings);
    network.facilities = facilitiesOf(extract);
    network.busRoutes = busRoutesOf(extract, network);
    return network;
}

} // namespace wayfront
