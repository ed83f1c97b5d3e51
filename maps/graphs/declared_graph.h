#pragma once

#include "core/graph/network.h"
#include "maps/text/records.h"

namespace wayfront {

/// A graph as a file declares it, with fields on its vertices and edges. The readers of graph formats only
/// fill one in, and so all treat labels, weights and coordinates alike.
class DeclaredGraph {
public:
    DeclaredGraph(QString name, const ReadContext& context) : fileName(std::move(name)), context_(context) {}

    /// Throws FileError if the id is taken. `line` is 0 where it is not known.
    VertexId declare(const std::string& id, std::size_t line);
    /// It may be declared later.
    VertexId vertex(const std::string& id);
    /// For a format that need not declare its vertices.
    VertexId include(const std::string& id);
    /// For a format that numbers them, in place of those above.
    void addNumberedVertices(std::size_t count, std::size_t first = 1);
    /// Returns its row in `edgeFields`.
    std::size_t addEdge(VertexId from, VertexId to, bool directed, std::size_t line);
    /// y grows upwards.
    void place(VertexId vertex, double x, double y);

    /// For a value of that edge.
    FileError errorAt(RoadId edge, const QString& cause) const;

    /// Throws FileError.
    Network finish();
    /// The same, but read as a hypergraph where one is wanted: the first `rows` vertices, in the sets that
    /// the others name.
    Network finishTwoMode(std::size_t rows);

    QString fileName;
    IdVector<VertexId, std::string> ids;
    /// "label", and "x" and "y" or "lon" and "lat", are understood.
    Records vertexFields;
    IdVector<RoadId, Road> edges;
    Records edgeFields;
    /// With one row: "crs", "cost" and "attribution" are understood.
    Records graphFields;

private:
    void takeLabels(Network& network) const;
    void takeEdges(Network& network) const;
    void takeAttributes(Network& network) const;
    Attribute attributeOf(std::size_t column, bool isCost) const;
    /// Empty unless every vertex has one.
    IdVector<VertexId, Point> placesBy(const ColumnNames& x, const ColumnNames& y) const;
    QString ownCrs() const;

    const ReadContext& context_;
    std::unordered_map<std::string, VertexId> byId_;
    IdVector<VertexId, bool> declared_;
    IdVector<RoadId, std::uint32_t> lines_;
};

} // namespace wayfront
