#pragma once

#include "core/graph/network.h"
#include "maps/files/input_file.h"
#include "maps/osm/scenery_tags.h"
#include "maps/osm/turns.h"
#include "maps/read_options.h"
#include "maps/roads/node_tags.h"
#include "maps/roads/road_tags.h"

#include <unordered_map>

namespace wayfront {

/// The parts of an OpenStreetMap file that Wayfront uses, in whatever order the file had them.
struct OsmExtract {
    struct Node {
        OsmId id;
        /// In ten-millionths of a degree.
        std::int32_t lon;
        std::int32_t lat;

        Point position() const { return {lon / 1e7, lat / 1e7}; }
    };
    struct Way {
        OsmId id;
        std::size_t firstNode;
        std::size_t nodeCount;
    };
    struct Multipolygon {
        SceneryKind kind;
        std::string name;
        std::vector<OsmId> outerWays;
        std::vector<OsmId> innerWays;
    };

    /// It lies at the middle of its nodes, or for a multipolygon at that of `outerWay`.
    struct Amenity {
        FacilityKind kind;
        std::string name;
        std::vector<OsmId> nodes;
        std::optional<OsmId> outerWay;
    };
    struct BusLine {
        OsmId id;
        std::string ref;
        std::string name;
        std::vector<OsmId> ways;
    };

    struct Highway : Way {
        /// An index into `wayRules`.
        std::uint32_t rules = 0;
        /// See `wasInFirstRelease`.
        bool released = false;
        bool roundabout = false;
    };

    /// These three are sorted by id, each id once.
    std::vector<Node> nodes;
    /// The ways that the traveller may use, those that are drawn as closed, and those of the first release.
    std::vector<Highway> roads;
    /// Any other way that could be scenery, or a part of it.
    std::vector<std::pair<Way, SceneryKind>> otherWays;
    /// Of those whose kind has a name.
    std::unordered_map<OsmId, std::string> wayNames;
    std::vector<PlaceName> namedNodes;
    /// Those that may hold people. The rest are among `otherWays`.
    std::vector<Way> buildings;
    std::vector<Multipolygon> multipolygons;
    std::vector<Restriction> restrictions;
    std::vector<Amenity> amenities;
    std::vector<BusLine> busLines;
    std::vector<WayRules> wayRules;
    /// Of the nodes that matter to the traveller.
    std::unordered_map<OsmId, NodeRules> nodeRules;
    /// The ways that only other travellers use.
    std::vector<OsmId> unusedWays;
    std::vector<OsmId> wayNodes;

    std::span<const OsmId> nodesOf(const Way& way) const
    {
        return std::span(wayNodes).subspan(way.firstNode, way.nodeCount);
    }

    /// Null for a node that a way names but the file lacks.
    const Node* findNode(OsmId id) const;
    /// Once the nodes are sorted, and before any is looked for.
    void indexNodes();

private:
    std::size_t bucketOf(OsmId id) const
    {
        return (static_cast<std::uint64_t>(id) - static_cast<std::uint64_t>(nodes.front().id)) >>
               bucketShift_;
    }

    /// Where each equal range of ids begins, which leaves a search only a few nodes to look at.
    std::vector<std::uint32_t> bucketStarts_;
    unsigned bucketShift_ = 0;
};

bool isPbf(const InputFile& file);

/// The only code that knows libosmium. Throws FileError.
OsmExtract readExtract(InputFile file, const ReadContext& context);

} // namespace wayfront
