#pragma once

#include "core/graph/backdrop.h"
#include "core/graph/ids.h"
#include "core/graph/road_class.h"
#include "core/graph/street_rules.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace wayfront {

/// The attributes that every map has: free-flow seconds, and metres.
inline constexpr std::string_view timeAttribute = "time";
inline constexpr std::string_view lengthAttribute = "length";
/// The cost of an edge in a file that gives it no other name.
inline constexpr std::string_view weightAttribute = "weight";

/// Counts 1 for each road. Every network can be measured by it, though none stores it.
inline constexpr std::string_view hopsAttribute = "hops";

struct Hypergraph;

struct Road {
    VertexId from = noVertex;
    VertexId to = noVertex;
    /// Travelled only from `from` to `to`.
    bool oneWay = false;
    RoadClass roadClass = RoadClass::none;
    /// An index into `Network::names`; 0 is no name.
    std::uint32_t name = 0;
    /// Forward, then reversed. 0 where the file does not say.
    std::array<std::uint8_t, 2> lanes{};
    /// An index into `Network::roadNumbers`; 0 is none.
    std::uint32_t number = 0;
    bool bridge = false;
    bool roundabout = false;
    /// Of a bridge, how high it lies among others, from 1. It is -1 in a tunnel, and 0 on the ground.
    std::int8_t level = 0;
};

/// A number for every road, which can serve as a cost or as a resource.
struct Attribute {
    std::string name;
    IdVector<RoadId, double> forward;
    /// Empty when both directions have the same values.
    IdVector<RoadId, double> backward;
    /// Why routes cannot be measured by it, such as a negative value and its line. Empty if they can.
    std::string defect;

    double of(RoadId road, bool reversed) const
    {
        return reversed && !backward.empty() ? backward[road] : forward[road];
    }
};

struct Building {
    Point centre;
    double squareMetres = 0;
};

enum class FacilityKind : std::uint8_t { fireStation, ambulanceStation, police, hospital, school };

/// As OpenStreetMap, commands and projects write them.
inline constexpr std::array<std::string_view, 5> facilityKeywords{"fire_station", "ambulance_station",
                                                                  "police", "hospital", "school"};

struct Facility {
    FacilityKind kind = FacilityKind::school;
    std::string name;
    Point place;
};

/// One direction of a bus line.
struct BusRoute {
    std::string ref;
    std::string name;
    /// The unbroken parts of it that lie on the network, in order.
    std::vector<std::vector<Carriageway>> runs;
};

/// Junctions and roads as the user knows them. Readers fill one in; nothing changes it afterwards.
struct Network {
    /// Positions are longitude and latitude on WGS 84.
    bool geographic = false;
    /// In vertex order, which decides how CCS runs.
    IdVector<VertexId, std::string> labels;
    /// The ids by which the file knew them, where it also gave them labels. Otherwise empty.
    IdVector<VertexId, std::string> fileIds;
    /// Empty when the file has no coordinates.
    IdVector<VertexId, Point> positions;
    /// Longitude and latitude, for a plain graph that lies somewhere on Earth. Otherwise empty.
    IdVector<VertexId, Point> earthPlaces;
    /// They are not the file's, but an automatic layout that was kept.
    bool laidOut = false;
    /// Of a graph that is drawn by hand, so that its circles stay as they are while it grows. 0 is automatic.
    double vertexSize = 0;

    IdVector<RoadId, Road> roads;
    /// The ids that files and commands use. From OpenStreetMap: the way, '#', and the piece of that way.
    IdVector<RoadId, std::string> roadLabels;
    std::vector<std::string> names{std::string()};
    /// As in "A3", or "E6;E20" for a road that has two.
    std::vector<std::string> roadNumbers{std::string()};
    /// Each road's course from `from` to `to`, both included. Empty when all are straight.
    Polylines shapes;

    StreetRules rules;
    Traveller traveller;
    ClosedRoads closedRoads;
    /// The first so many vertices may begin or end a route, but never lie inside one.
    std::size_t zoneCount = 0;
    /// It is a traffic model, whose users know a link with no name by its id.
    bool isModel = false;
    /// A traffic model's zones by their ids, each with the vertices where its trips begin and end.
    std::map<std::string, std::vector<VertexId>, std::less<>> zones;
    /// The last roads may be a scenario's. For each: the one-way road that it runs against, or `noRoad`.
    std::vector<RoadId> addedRoads;

    std::vector<Attribute> attributes;
    /// The attribute that routes minimise unless told otherwise.
    std::string costAttribute;
    /// A map's times are seconds. This says that its file had minutes, as its owner will expect of totals.
    bool fileHasMinutes = false;

    /// Set if the network is the vertex graph of one, whose vertices are then the same.
    std::shared_ptr<const Hypergraph> hypergraph;

    /// Those in which people may live or work.
    std::vector<Building> buildings;
    std::vector<Facility> facilities;
    std::vector<BusRoute> busRoutes;
    /// Never null. Copies of a network share it.
    std::shared_ptr<const Backdrop> backdrop = std::make_shared<Backdrop>();
    /// The credit that every picture of this network must carry.
    std::string attribution;

    std::size_t vertexCount() const { return labels.size(); }
    /// Without the junctions that have no road for the traveller.
    std::size_t verticesInUse() const { return vertexCount() - closedRoads.junctions.size(); }
    const std::string& nameOf(RoadId road) const { return names[roads[road].name]; }
    const std::string& numberOf(RoadId road) const { return roadNumbers[roads[road].number]; }
    VertexId headOf(Carriageway way) const
    {
        return way.reversed ? roads[way.road].from : roads[way.road].to;
    }
    VertexId tailOf(Carriageway way) const { return headOf({way.road, !way.reversed}); }
    bool isAdded(RoadId road) const { return toIndex(road) >= roads.size() - addedRoads.size(); }
    /// The one-way road that an added one runs against; any other road itself.
    RoadId withoutTwin(RoadId road) const
    {
        const RoadId against =
            isAdded(road) ? addedRoads[toIndex(road) + addedRoads.size() - roads.size()] : noRoad;
        return against == noRoad ? road : against;
    }
    /// The cost that a setting names, which is empty for the network's own.
    const std::string& costOrOwn(const std::string& name) const
    {
        return name.empty() ? costAttribute : name;
    }
    /// What a total of the cost is divided by, to be in the unit of the file.
    double costPerFileUnit() const { return fileHasMinutes && costAttribute == timeAttribute ? 60 : 1; }
    /// What a change of speed changes: a map's time, and elsewhere the cost.
    std::string_view timeAttributeName() const { return geographic ? timeAttribute : costAttribute; }
    /// The OpenStreetMap way that a road is a piece of; off a map, the road's own id.
    std::string_view wayOf(RoadId road) const;
    /// Whether any road is one-way.
    bool directed() const;
    /// Ignores letter case. Null if there is none.
    const Attribute* findAttribute(std::string_view name) const;
    /// Throws std::invalid_argument, naming the usable ones, if it is missing or has a defect.
    const Attribute& usableAttribute(std::string_view name) const;
    std::vector<std::string> usableAttributeNames() const;
};

} // namespace wayfront
