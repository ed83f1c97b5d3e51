#include "matrix_tables.h"

#include "core/bicliques/structures.h"
#include "maps/writers/tables.h"

namespace wayfront {
namespace {

/// `vertexAt(index)` is that of a row or a column. A layer has a line for each cell, under `heading`.
template <class VertexAt, class AddCell>
void writeSquare(RowWriter& out, const Network& network, const char* heading, std::size_t size,
                 VertexAt vertexAt, AddCell addCell)
{
    if (out.isLayer()) {
        out.row("source", "target", heading);
        for (std::size_t cell = 0; cell < size * size; ++cell) {
            addPair(out, network, vertexAt(cell / size), vertexAt(cell % size));
            addCell(cell / size, cell % size);
            out.endRow();
        }
        return;
    }
    out.add("");
    for (std::size_t column = 0; column < size; ++column)
        out.add(network.labels[vertexAt(column)]);
    out.endRow();
    for (std::size_t row = 0; row < size; ++row) {
        out.add(network.labels[vertexAt(row)]);
        for (std::size_t column = 0; column < size; ++column)
            addCell(row, column);
        out.endRow();
    }
}

template <class AddCell>
void writeVertexSquare(RowWriter& out, const Network& network, const char* heading, AddCell addCell)
{
    constexpr std::size_t mostForLayer = 1000;
    if (out.isLayer() && network.vertexCount() > mostForLayer)
        throw Failure(
            Tr::tr("a layer can hold the matrix of at most %n (vertex|vertices); a .csv has no limit",
                   nullptr, mostForLayer));
    writeSquare(
        out, network, heading, network.vertexCount(), toId<VertexId>,
        [&](std::size_t row, std::size_t column) { addCell(toId<VertexId>(row), toId<VertexId>(column)); });
}

void addDistance(RowWriter& out, const Metric& metric, Cost ticks)
{
    if (ticks == unreachable)
        out.add("");
    else if (metric.ticksPerUnit == 1)
        out.add(ticks);
    else
        out.add(metric.toUnits(ticks));
}

} // namespace

void writeDistanceMatrix(RowWriter& out, const Network& network, const Metric& metric,
                         const DistanceMatrices& matrices)
{
    writeVertexSquare(out, network, "distance", [&](VertexId from, VertexId to) {
        addDistance(out, metric, matrices.distance(from, to));
    });
}

void writePredecessorMatrix(RowWriter& out, const Network& network, const DistanceMatrices& matrices)
{
    writeVertexSquare(out, network, "predecessor", [&](VertexId from, VertexId to) {
        const VertexId before = matrices.predecessor(from, to);
        out.add(before == noVertex ? std::string_view() : network.labels[before]);
    });
}

void writeDistancesBetween(RowWriter& out, const Network& network, const Metric& metric,
                           std::span<const Stop> points, const std::vector<std::vector<Cost>>& rows)
{
    writeSquare(
        out, network, "distance", points.size(), [&](std::size_t index) { return points[index].junction; },
        [&](std::size_t row, std::size_t column) { addDistance(out, metric, rows[row][column]); });
}

void writeReachabilityMatrix(RowWriter& out, const Network& network, const Reachability& reachability)
{
    writeVertexSquare(out, network, "reaches",
                      [&](VertexId from, VertexId to) { out.add(reachability.reaches(from, to) ? 1 : 0); });
}

void writeCentralityTable(RowWriter& out, const Network& network, const Metric& metric, const AllPairs& pairs)
{
    out.row("vertex", "reached", "sum", "eccentricity", "closeness");
    for (const VertexId vertex : pairs.rows.ids()) {
        const RowTotals& row = pairs.rows[vertex];
        addVertex(out, network, vertex);
        out.row(row.reached, static_cast<double>(row.sum) / metric.ticksPerUnit, metric.toUnits(row.farthest),
                pairs.closeness(vertex) * metric.ticksPerUnit);
    }
}

void writeComponentTable(RowWriter& out, const Network& network, const Components& components)
{
    out.row("vertex", "component", "size");
    for (const VertexId vertex : components.of.ids()) {
        addVertex(out, network, vertex);
        out.row(components.of[vertex] + 1, components.sizes[components.of[vertex]]);
    }
}

void writeReachedTable(RowWriter& out, const Network& network, const IdVector<VertexId, bool>& reached)
{
    out.row("vertex", "reached");
    for (const VertexId vertex : reached.ids()) {
        addVertex(out, network, vertex);
        out.row(reached[vertex] ? 1 : 0);
    }
}

void writeWeakPointTable(RowWriter& out, const Network& network, const WeakPoints& points)
{
    out.row("kind", "id", "name", "cut_off");
    for (const auto& [road, cutOff] : points.bridges) {
        out.placeOn(network, {network.roads[road].from, network.roads[road].to, road});
        out.row("bridge", network.roadLabels[road], network.nameOf(road), cutOff);
    }
    for (const auto& [vertex, cutOff] : points.articulations) {
        out.placeAt(network, vertex);
        out.row("articulation", network.labels[vertex], "", cutOff);
    }
}

std::string labelsOfSide(const std::vector<std::string>& labels, Side side, std::string_view between)
{
    std::string text;
    for (const std::uint32_t& index : side)
        text.append(&index == side.data() ? "" : between).append(labels[index]);
    return text;
}

void writeSubmatrixTable(RowWriter& out, const Network& network, const Hypergraph& hypergraph,
                         const SidePairs& submatrices)
{
    out.row("row_count", "column_count", "rows", "columns");
    for (std::size_t index = 0; index < submatrices.size(); ++index) {
        const Side rows = submatrices.first(index);
        const Side columns = submatrices.second(index);
        out.placeAmong(network, rows, {});
        out.row(rows.size(), columns.size(), labelsOfSide(hypergraph.vertexLabels, rows),
                labelsOfSide(hypergraph.edgeLabels, columns));
    }
}

} // namespace wayfront
