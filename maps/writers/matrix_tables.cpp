#include "matrix_tables.h"

#include <wayfront/bicliques/structures.h>

namespace wayfront {
namespace {

template <class LabelAt, class AddCell>
void writeSquare(CsvWriter& csv, std::size_t size, LabelAt labelAt, AddCell addCell)
{
    csv.add("");
    for (std::size_t column = 0; column < size; ++column)
        csv.add(labelAt(column));
    csv.endRow();
    for (std::size_t row = 0; row < size; ++row) {
        csv.add(labelAt(row));
        for (std::size_t column = 0; column < size; ++column)
            addCell(row, column);
        csv.endRow();
    }
}

template <class AddCell>
void writeVertexSquare(CsvWriter& csv, const Network& network, AddCell addCell)
{
    writeSquare(
        csv, network.vertexCount(), [&](std::size_t index) { return network.labels[toId<VertexId>(index)]; },
        [&](std::size_t row, std::size_t column) { addCell(toId<VertexId>(row), toId<VertexId>(column)); });
}

void addDistance(CsvWriter& csv, const Metric& metric, Cost ticks)
{
    if (ticks == unreachable)
        csv.add("");
    else if (metric.ticksPerUnit == 1)
        csv.add(ticks);
    else
        csv.add(metric.toUnits(ticks));
}

} // namespace

void writeDistanceMatrix(CsvWriter& csv, const Network& network, const Metric& metric,
                         const DistanceMatrices& matrices)
{
    writeVertexSquare(csv, network, [&](VertexId from, VertexId to) {
        addDistance(csv, metric, matrices.distance(from, to));
    });
}

void writePredecessorMatrix(CsvWriter& csv, const Network& network, const DistanceMatrices& matrices)
{
    writeVertexSquare(csv, network, [&](VertexId from, VertexId to) {
        const VertexId before = matrices.predecessor(from, to);
        csv.add(before == noVertex ? std::string_view() : network.labels[before]);
    });
}

void writeDistancesBetween(CsvWriter& csv, const Network& network, const Metric& metric,
                           std::span<const VertexId> points, const std::vector<std::vector<Cost>>& rows)
{
    writeSquare(
        csv, points.size(), [&](std::size_t index) { return network.labels[points[index]]; },
        [&](std::size_t row, std::size_t column) { addDistance(csv, metric, rows[row][column]); });
}

void writeReachabilityMatrix(CsvWriter& csv, const Network& network, const Reachability& reachability)
{
    writeVertexSquare(csv, network,
                      [&](VertexId from, VertexId to) { csv.add(reachability.reaches(from, to) ? 1 : 0); });
}

void writeCentralityTable(CsvWriter& csv, const Network& network, const Metric& metric, const AllPairs& pairs)
{
    csv.row("vertex", "reached", "sum", "eccentricity", "closeness");
    for (const VertexId vertex : pairs.rows.ids()) {
        const RowTotals& row = pairs.rows[vertex];
        csv.row(network.labels[vertex], row.reached, static_cast<double>(row.sum) / metric.ticksPerUnit,
                metric.toUnits(row.farthest), pairs.closeness(vertex) * metric.ticksPerUnit);
    }
}

void writeComponentTable(CsvWriter& csv, const Network& network, const Components& components)
{
    csv.row("vertex", "component", "size");
    for (const VertexId vertex : components.of.ids())
        csv.row(network.labels[vertex], components.of[vertex] + 1, components.sizes[components.of[vertex]]);
}

void writeReachedTable(CsvWriter& csv, const Network& network, const IdVector<VertexId, bool>& reached)
{
    csv.row("vertex", "reached");
    for (const VertexId vertex : reached.ids())
        csv.row(network.labels[vertex], reached[vertex] ? 1 : 0);
}

void writeWeakPointTable(CsvWriter& csv, const Network& network, const WeakPoints& points)
{
    csv.row("kind", "id", "name", "cut_off");
    for (const auto& [road, cutOff] : points.bridges)
        csv.row("bridge", network.roadLabels[road], network.nameOf(road), cutOff);
    for (const auto& [vertex, cutOff] : points.articulations)
        csv.row("articulation", network.labels[vertex], "", cutOff);
}

std::string labelsOfSide(const std::vector<std::string>& labels, Side side, std::string_view between)
{
    std::string text;
    for (const std::uint32_t& index : side)
        text.append(&index == side.data() ? "" : between).append(labels[index]);
    return text;
}

void writeBicliqueTable(CsvWriter& csv, const Network& network, const SidePairs& bicliques,
                        std::span<const std::uint32_t> chosen, std::span<const std::uint64_t> traffic)
{
    if (traffic.empty())
        csv.row("shape", "first", "second");
    else
        csv.row("shape", "first", "second", "traffic");
    for (const std::uint32_t index : chosen) {
        csv.add(BicliqueShape::of(bicliques.first(index), bicliques.second(index)).name());
        csv.add(labelsOfSide(network.labels, bicliques.first(index)));
        csv.add(labelsOfSide(network.labels, bicliques.second(index)));
        if (!traffic.empty())
            csv.add(traffic[index]);
        csv.endRow();
    }
}

void writeSubmatrixTable(CsvWriter& csv, const Hypergraph& hypergraph, const SidePairs& submatrices)
{
    csv.row("row_count", "column_count", "rows", "columns");
    for (std::size_t index = 0; index < submatrices.size(); ++index) {
        const Side rows = submatrices.first(index);
        const Side columns = submatrices.second(index);
        csv.row(rows.size(), columns.size(), labelsOfSide(hypergraph.vertexLabels, rows),
                labelsOfSide(hypergraph.edgeLabels, columns));
    }
}

} // namespace wayfront
