#pragma once

#include "core/graph/network.h"
#include "maps/read_options.h"

#include <unordered_map>

namespace wayfront {

class MapBuilder;

/// One link of a traffic model. A number that the file does not give is nothing.
struct ModelLink {
    std::string id;
    VertexId from = noVertex;
    VertexId to = noVertex;
    bool twoWay = false;
    std::string name;
    RoadClass roadClass = RoadClass::road;
    /// Either way round. Empty if it is straight.
    std::vector<Point> shape;
    std::optional<double> metres;
    std::optional<double> seconds;
    std::optional<double> kmh;
    /// These two for one direction.
    std::optional<double> capacity;
    double lanes = 0;
    std::optional<double> bprFactor;
    std::optional<double> bprPower;
    std::optional<double> toll;
    /// Who may use it, in the file's words. Empty for all.
    std::string modes;
    /// What closes it to the traveller, as in "modes=tram". Empty if it is open.
    std::string closedBy;
};

/// The nodes and links of a traffic model. Its readers only fill one in, and so all treat them alike.
class Model {
public:
    Model(QString name, const ReadContext& context) : fileName(std::move(name)), context_(context) {}

    /// Adds the node if it is new.
    VertexId node(const std::string& id);
    /// Throws FileError if the node has a place already.
    void place(VertexId node, Point point, std::size_t line, const QString& otherFile = {});
    /// Gives a node with no place the end of a link's shape. Returns whether all have one then.
    bool placeRest();
    /// To longitude and latitude, after which the network is a map. Throws FileError, or Ambiguity.
    void putOnEarth(const QString& crs);
    /// On the ground if it is on Earth, and otherwise in the file's coordinates.
    double drawnLength(const ModelLink& link) const;
    /// Sets `closedBy` from `modes`, which the file calls `field`.
    void closeByModes(std::string_view field);
    /// Throws FileError. A network that is not on Earth has its times in minutes if `inMinutes`.
    Network finish();

    QString fileName;
    IdVector<VertexId, std::string> ids;
    IdVector<VertexId, std::optional<Point>> places;
    std::vector<ModelLink> links;
    /// The file's other numbers, with a value for each link.
    std::vector<Attribute> columns;
    /// These may begin or end a route, but never lie inside one.
    std::vector<VertexId> centroids;
    std::map<std::string, std::vector<VertexId>, std::less<>> zones;
    /// Pairs of places in `links`, of which the second may not follow the first.
    std::vector<std::pair<std::size_t, std::size_t>> bannedTurns;
    /// The file's times are minutes.
    bool inMinutes = false;
    bool onEarth = false;
    bool fromOpenStreetMap = false;

private:
    std::vector<Point> shapeOf(const ModelLink& link) const;
    void orderNodes();
    void checkLinks();
    void addRoads(MapBuilder& builder, std::vector<RoadId>& roadOf) const;
    Network finishMap();
    Network finishGraph();
    void addCongestionColumns(Network& network) const;
    void addOtherColumns(Network& network) const;

    const ReadContext& context_;
    std::unordered_map<std::string, VertexId> byId_;
};

} // namespace wayfront
