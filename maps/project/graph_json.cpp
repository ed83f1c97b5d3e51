#include "core/graph/hypergraph.h"
#include "parts.h"

#include <set>
#include <unordered_map>

namespace wayfront {

namespace {

QJsonArray hyperedgesToJson(const Hypergraph& hypergraph)
{
    QJsonArray edges;
    for (std::size_t edge = 0; edge < hypergraph.edges.size(); ++edge) {
        QJsonArray members;
        for (const std::uint32_t vertex : hypergraph.edges[edge])
            members.append(toQString(hypergraph.vertexLabels[vertex]));
        edges.append(QJsonObject{{"label", toQString(hypergraph.edgeLabels[edge])}, {"vertices", members}});
    }
    return edges;
}

Hypergraph hyperedgesFrom(const JsonValue& json, const Network& network,
                          const std::function<VertexId(const JsonValue&)>& vertexAt)
{
    Hypergraph hypergraph{network.labels};
    for (const JsonValue& edge : json.list()) {
        std::set<std::uint32_t> members;
        for (const JsonValue& label : edge["vertices"].list())
            members.insert(toIndex(vertexAt(label)));
        hypergraph.edgeLabels.push_back(edge["label"].utf8());
        hypergraph.edges.emplace_back(members.begin(), members.end());
    }
    return hypergraph;
}

} // namespace

QJsonObject graphToJson(const Network& network)
{
    QJsonArray vertices;
    for (const VertexId vertex : network.labels.ids()) {
        QJsonObject json{{"label", toQString(network.labels[vertex])}};
        if (!network.positions.empty())
            json["at"] = toJson(network.positions[vertex]);
        vertices.append(json);
    }
    const std::vector<std::string> columns = network.usableAttributeNames();
    QJsonArray edges;
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        QJsonArray values;
        for (const std::string& column : columns)
            values.append(network.findAttribute(column)->forward[id]);
        QJsonObject json{{"id", toQString(network.roadLabels[id])},
                         {"from", toQString(network.labels[road.from])},
                         {"to", toQString(network.labels[road.to])},
                         {"one_way", road.oneWay},
                         {"values", values}};
        if (road.name > 0)
            json["name"] = toQString(network.nameOf(id));
        edges.append(json);
    }
    QJsonArray headings;
    for (const std::string& column : columns)
        headings.append(toQString(column));
    QJsonObject json{{"vertices", vertices},
                     {"edges", edges},
                     {"columns", headings},
                     {"cost", toQString(network.costAttribute)}};
    if (network.vertexSize > 0)
        json["vertex_size"] = network.vertexSize;
    if (network.hypergraph)
        json["hyperedges"] = hyperedgesToJson(*network.hypergraph);
    return json;
}

Network graphFrom(const JsonValue& json)
{
    Network network;
    std::unordered_map<std::string, VertexId> ids;
    const std::vector<JsonValue> vertices = json["vertices"].list();
    if (vertices.empty())
        throw json["vertices"].damage(Tr::tr("%1 must be a list of at least one vertex"));
    for (const JsonValue& vertex : vertices) {
        if (!ids.emplace(vertex["label"].utf8(), network.labels.add(vertex["label"].utf8())).second)
            throw vertex["label"].damage(Tr::tr("%1 must be a label of its own"));
        if (vertices.front()["at"])
            network.positions.push_back(vertex["at"].point(false));
    }
    QStringList columns;
    for (const JsonValue& column : json["columns"].list()) {
        columns << column.text();
        network.attributes.push_back({column.utf8()});
    }
    network.costAttribute = network.attributes.at(json["cost"].oneOf(columns)).name;

    const auto vertexAt = [&](const JsonValue& label) {
        const auto found = ids.find(label.utf8());
        if (found == ids.end())
            throw label.damage(Tr::tr("%1 must be the label of a vertex"));
        return found->second;
    };
    std::unordered_map<std::string, std::uint32_t> names{{"", 0}};
    for (const JsonValue& edge : json["edges"].list()) {
        const auto [name, added] =
            names.try_emplace(edge["name"].textOr().toStdString(), static_cast<std::uint32_t>(names.size()));
        if (added)
            network.names.push_back(name->first);
        network.roads.push_back({.from = vertexAt(edge["from"]),
                                 .to = vertexAt(edge["to"]),
                                 .oneWay = edge["one_way"].flagOr(false),
                                 .name = name->second});
        network.roadLabels.push_back(edge["id"].utf8());
        const std::vector<JsonValue> values = edge["values"].list();
        if (values.size() != network.attributes.size())
            throw edge["values"].damage(Tr::tr("%1 must be one number for each column"));
        for (std::size_t column = 0; column < values.size(); ++column)
            network.attributes[column].forward.push_back(
                values[column].number(network.attributes[column].name == network.costAttribute
                                          ? std::numeric_limits<double>::lowest()
                                          : 0,
                                      std::numeric_limits<double>::max()));
    }
    network.vertexSize = json["vertex_size"].numberOr(0, 1e-12, 1e12);
    if (json["hyperedges"])
        network.hypergraph =
            std::make_shared<Hypergraph>(hyperedgesFrom(json["hyperedges"], network, vertexAt));
    return network;
}

} // namespace wayfront
