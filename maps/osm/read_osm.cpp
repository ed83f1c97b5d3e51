#include "read_osm.h"

#include "maps/osm/backdrop.h"
#include "maps/roads/map_builder.h"
#include "turns.h"

namespace wayfront {
namespace {

/// An unbroken part of a way, as places in the extract's list of nodes.
struct Stretch {
    OsmId way;
    const CarRoad* tags;
    std::vector<std::uint32_t> nodes;
};

std::vector<Stretch> stretchesOf(const OsmExtract& extract, const ReadContext& context)
{
    std::vector<Stretch> stretches;
    stretches.reserve(extract.roads.size());
    for (const auto& [way, tags] : extract.roads) {
        context.task.throwIfStopped();
        bool clipped = false;
        stretches.push_back({way.id, &tags, {}});
        stretches.back().nodes.reserve(way.nodeCount);
        for (const OsmId id : extract.nodesOf(way)) {
            const OsmExtract::Node* node = extract.findNode(id);
            std::vector<std::uint32_t>& nodes = stretches.back().nodes;
            if (!node) {
                clipped = true;
                stretches.push_back({way.id, &tags, {}});
            } else if (const auto place = static_cast<std::uint32_t>(node - extract.nodes.data());
                       nodes.empty() || nodes.back() != place) {
                nodes.push_back(place);
            }
        }
        if (clipped)
            context.warnings.count(Tr::tr("Ways cut where the extract lacks their nodes"));
    }
    std::erase_if(stretches, [](const Stretch& stretch) { return stretch.nodes.size() < 2; });
    return stretches;
}

class RoadBuilder {
public:
    RoadBuilder(const OsmExtract& extract, const std::vector<Stretch>& stretches)
        : extract_(extract), vertexAt_(extract.nodes.size(), noVertex)
    {
        std::vector<bool> used(extract.nodes.size());
        std::vector<bool> junction(extract.nodes.size());
        for (const Stretch& stretch : stretches) {
            junction[stretch.nodes.front()] = junction[stretch.nodes.back()] = true;
            for (const std::uint32_t node : stretch.nodes) {
                junction[node] = junction[node] || used[node];
                used[node] = true;
            }
        }
        std::size_t roads = 0;
        std::size_t points = 0;
        for (const Stretch& stretch : stretches) {
            roads += static_cast<std::size_t>(std::ranges::count_if(
                         stretch.nodes, [&](std::uint32_t node) { return junction[node]; })) -
                     1;
            points += stretch.nodes.size() - 1;
        }
        builder_.reserve(static_cast<std::size_t>(std::count(junction.begin(), junction.end(), true)), roads,
                         points + roads);
        for (std::size_t node = 0; node < junction.size(); ++node) {
            if (junction[node])
                vertexAt_[node] = builder_.addVertex(std::to_string(extract.nodes[node].id),
                                                     extract.nodes[node].position());
        }
    }

    void add(const Stretch& stretch)
    {
        if (stretch.way != way_)
            piece_ = 0;
        way_ = stretch.way;
        std::size_t first = 0;
        for (std::size_t last = 1; last < stretch.nodes.size(); ++last) {
            if (vertexAt_[stretch.nodes[last]] != noVertex) {
                addRoad(std::span(stretch.nodes).subspan(first, last - first + 1), *stretch.tags);
                first = last;
            }
        }
    }

    Network finish()
    {
        builder_.network().attribution = osmAttribution;
        builder_.network().backdrop = backdropOf(extract_);
        return std::move(builder_.network());
    }

private:
    void addRoad(std::span<const std::uint32_t> nodes, const CarRoad& tags)
    {
        shape_.clear();
        for (const std::uint32_t node : nodes)
            shape_.push_back(extract_.nodes[node].position());
        builder_.addRoad(vertexAt_[nodes.front()], vertexAt_[nodes.back()], shape_,
                         std::to_string(way_) + '#' + std::to_string(piece_++), tags);
    }

    const OsmExtract& extract_;
    std::vector<VertexId> vertexAt_;
    MapBuilder builder_;
    std::vector<Point> shape_;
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
    if (stretches.empty())
        throw FileError(name,
                        extract.roads.empty()
                            ? Tr::tr("the file has no roads for cars")
                            : Tr::tr("the file has roads, but not their nodes; export it again with them"));

    context.task.report(0.8);
    RoadBuilder builder(extract, stretches);
    for (const Stretch& stretch : stretches) {
        context.task.throwIfStopped();
        builder.add(stretch);
    }
    Network network = builder.finish();
    network.bannedTurns = bannedTurnsOf(extract.restrictions, network, context.warnings);
    return network;
}

} // namespace wayfront
