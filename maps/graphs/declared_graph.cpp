#include "declared_graph.h"

#include "maps/gis/crs.h"
#include "maps/graphs/coordinates.h"
#include "maps/graphs/hypergraphs.h"
#include "maps/graphs/street_graph.h"
#include "maps/text/column_names.h"
#include "maps/text/vertex_labels.h"
#include "maps/text/words.h"

#include <QRegularExpression>

#include <unordered_set>

namespace wayfront {
namespace {

/// A default that is declared once must not cost gigabytes.
constexpr std::size_t mostAttributeValues = 200'000'000;

bool isReal(std::string_view cell)
{
    return parseReal(cell).has_value();
}

std::string oneLine(std::string_view text)
{
    return QByteArray(text.data(), static_cast<qsizetype>(text.size())).simplified().toStdString();
}

} // namespace

VertexId DeclaredGraph::vertex(const std::string& id)
{
    const auto [entry, added] = byId_.try_emplace(labelKey(id), toId<VertexId>(ids.size()));
    if (!added && ids[entry->second] != id)
        noteSpellings(context_.warnings, id);
    if (added && ids.size() == maxVertices)
        throw FileError(fileName, tooManyVerticesText());
    if (added) {
        ids.push_back(id);
        declared_.push_back(false);
    }
    return entry->second;
}

VertexId DeclaredGraph::declare(const std::string& id, std::size_t line)
{
    const VertexId declared = vertex(id);
    if (declared_[declared] && ids[declared] == id)
        throw FileError(fileName, line, Tr::tr("there is a vertex with the id %1 already").arg(excerpt(id)));
    declared_[declared] = true;
    return declared;
}

VertexId DeclaredGraph::include(const std::string& id)
{
    const VertexId included = vertex(id);
    declared_[included] = true;
    return included;
}

void DeclaredGraph::addNumberedVertices(std::size_t count, std::size_t first)
{
    while (ids.size() < count)
        ids.push_back(std::to_string(ids.size() + first));
    declared_.resize(ids.size(), true);
}

std::size_t DeclaredGraph::addEdge(VertexId from, VertexId to, bool directed, std::size_t line)
{
    context_.task.throwIfStopped();
    lines_.push_back(static_cast<std::uint32_t>(line));
    return toIndex(edges.add({from, to, directed}));
}

void DeclaredGraph::place(VertexId vertex, double x, double y)
{
    vertexFields.set(toIndex(vertex), "x", QByteArray::number(x, 'g', 17).toStdString());
    vertexFields.set(toIndex(vertex), "y", QByteArray::number(y, 'g', 17).toStdString());
}

FileError DeclaredGraph::errorAt(RoadId edge, const QString& cause) const
{
    if (lines_[edge] > 0)
        return {fileName, lines_[edge], cause};
    return {fileName, Tr::tr("on the edge from %1 to %2, %3")
                          .arg(excerpt(ids[edges[edge].from]), excerpt(ids[edges[edge].to]), cause)};
}

void DeclaredGraph::takeLabels(Network& network) const
{
    const std::optional<std::size_t> column = vertexFields.find({"label", "name"});
    network.labels = ids;
    if (!column)
        return;
    network.fileIds = ids;
    std::unordered_map<std::string, std::size_t> uses;
    for (const VertexId vertex : ids.ids()) {
        if (const std::string label = oneLine(vertexFields.cell(toIndex(vertex), column)); !label.empty())
            network.labels[vertex] = label;
        ++uses[network.labels[vertex]];
    }
    for (const VertexId vertex : ids.ids()) {
        std::string& label = network.labels[vertex];
        if (uses[label] == 1)
            continue;
        context_.warnings.count(Tr::tr("Vertices that share a label, and so have their id added to it"),
                                excerpt(label));
        do
            label += " (" + ids[vertex] + ')';
        while (!uses.try_emplace(label, 1).second);
    }
}

void DeclaredGraph::takeEdges(Network& network) const
{
    network.roads = edges;
    const std::optional<std::size_t> names = edgeFields.find({"name", "label"});
    const std::optional<std::size_t> own = edgeFields.find({"road", "id"});
    // OSMnx and NetworkX give an edge's place among its parallels for its id.
    std::unordered_set<std::string_view> seen;
    bool distinct = true;
    for (std::size_t row = 0; row < edges.size() && distinct; ++row)
        distinct = !edgeFields.cell(row, own).empty() && seen.insert(edgeFields.cell(row, own)).second;
    for (const RoadId edge : edges.ids()) {
        network.roadLabels.push_back(distinct ? std::string(edgeFields.cell(toIndex(edge), own))
                                              : std::to_string(toIndex(edge) + 1));
        if (const std::string_view name = edgeFields.cell(toIndex(edge), names);
            !name.empty() && !isReal(name)) {
            network.roads[edge].name = static_cast<std::uint32_t>(network.names.size());
            network.names.push_back(oneLine(name));
        }
    }
}

Attribute DeclaredGraph::attributeOf(std::size_t column, bool isCost) const
{
    Attribute attribute{edgeFields.nameOf(column)};
    for (const RoadId edge : edges.ids()) {
        const std::size_t row = toIndex(edge);
        std::optional<double> value = edgeFields.number(row, column);
        if (isCost && edgeFields.cell(row, column).empty()) {
            context_.warnings.count(
                Tr::tr("Edges with no %1, which were given 1").arg(excerpt(attribute.name)));
            value = 1;
        }
        if (!value || !std::isfinite(*value))
            return {.name = attribute.name,
                    .defect = errorAt(edge, edgeFields.whyNoAmount(row, column)).what()};
        // The values stay, as `chooseCost` may allow it.
        if (*value < 0 && attribute.defect.empty())
            attribute.defect = errorAt(edge, edgeFields.whyNoAmount(row, column)).what();
        attribute.forward.push_back(*value);
    }
    return attribute;
}

void DeclaredGraph::takeAttributes(Network& network) const
{
    const QString stated = context_.options.weight.isEmpty()
                               ? toQString(graphFields.cell(0, graphFields.find({"cost"})))
                               : context_.options.weight;
    std::optional<std::size_t> cost =
        stated.isEmpty() ? std::nullopt : edgeFields.find({folded(stated.toStdString())});
    cost = cost ? cost : edgeFields.find(costColumnNames());
    const std::optional<std::size_t> label = edgeFields.find({"label", "xlabel"});
    if (!cost && label && !edgeFields.anyCell(*label, std::not_fn(isReal))) {
        cost = label;
        context_.warnings.add(
            Tr::tr("The labels of the edges are numbers, and were taken for their weights"));
    }
    for (std::size_t column = 0; column < edgeFields.columnCount(); ++column) {
        context_.task.throwIfStopped();
        const std::string& name = edgeFields.nameOf(column);
        if (column != cost && (column == label || namesAnId(name) || network.findAttribute(name) ||
                               !edgeFields.hasNumbers(column)))
            continue;
        if (network.attributes.size() * edges.size() > mostAttributeValues)
            throw FileError(fileName, Tr::tr("the edges have more than the limit of %n value(s)", nullptr,
                                             mostAttributeValues));
        network.attributes.insert(column == cost ? network.attributes.begin() : network.attributes.end(),
                                  attributeOf(column, column == cost));
    }
    for (std::size_t column = 0; column < edgeFields.columnCount(); ++column) {
        const std::string& name = edgeFields.nameOf(column);
        // An edge for each direction, as Wayfront and OSMnx write them, needs no field to say so.
        if (suggestsDirection(name) && !network.directed() && edgeFields.find({folded(name)}))
            warnOfUnusedDirection(context_.warnings, name);
    }
    if (!cost && !network.attributes.empty() && context_.options.weight.isEmpty())
        context_.warnings.add(
            Tr::tr("No field is named weight, so each edge costs 1"),
            importAdvice(
                Tr::tr("--weight chooses one, such as %1").arg(excerpt(network.attributes.front().name))));
    if (!cost)
        network.attributes.insert(network.attributes.begin(), {std::string(weightAttribute),
                                                               IdVector<RoadId, double>(edges.size(), 1.0)});
    network.costAttribute = network.attributes.front().name;
}

IdVector<VertexId, Point> DeclaredGraph::placesBy(const ColumnNames& x, const ColumnNames& y) const
{
    const std::optional<std::size_t> east = vertexFields.find(x);
    const std::optional<std::size_t> north = vertexFields.find(y);
    IdVector<VertexId, Point> places;
    for (std::size_t row = 0; row < ids.size() && east && north; ++row) {
        const Point place{vertexFields.number(row, east).value_or(NAN),
                          vertexFields.number(row, north).value_or(NAN)};
        if (std::abs(place.x) + std::abs(place.y) < 1e15)
            places.push_back(place);
        else
            context_.warnings.count(
                Tr::tr("Vertices with no place, because of which the graph was laid out anew"),
                excerpt(ids[toId<VertexId>(row)]));
    }
    return places.size() == ids.size() ? places : IdVector<VertexId, Point>();
}

/// Old versions of OSMnx print it as a Python dictionary.
QString DeclaredGraph::ownCrs() const
{
    QString crs = toQString(graphFields.cell(0, graphFields.find({"crs"})));
    if (!crs.startsWith('{') && !crs.startsWith("+init"))
        return crs;
    if (const auto code =
            QRegularExpression("epsg:\\d+", QRegularExpression::CaseInsensitiveOption).match(crs);
        code.hasMatch())
        return code.captured();
    return crs.remove(QRegularExpression("['\"} ]|: True"))
        .replace(':', '=')
        .replace(QRegularExpression("[{,]"), " +")
        .trimmed();
}

Network DeclaredGraph::finish()
{
    for (const VertexId vertex : ids.ids()) {
        if (!declared_[vertex])
            context_.warnings.count(Tr::tr("Vertices that only an edge names, added"), excerpt(ids[vertex]));
    }
    Coordinates coordinates{.fileName = fileName, .crs = ownCrs()};
    if (context_.outline) {
        edgeFields.describeIn(*context_.outline, edges.size());
        context_.outline->crs = coordinates.crs.left(60);
    }
    coordinates.crs = context_.options.crs.isEmpty() ? coordinates.crs : context_.options.crs;
    if (coordinates.crs.isEmpty() || !vertexFields.find({"x"})) {
        coordinates.places = placesBy({"lon", "lng", "long", "longitude"}, {"lat", "latitude"});
        coordinates.crs = coordinates.places.empty() ? coordinates.crs : lonLatCrs;
    }
    if (coordinates.places.empty())
        coordinates.places = placesBy({"x"}, {"y"});

    Network network;
    if (!coordinates.places.empty() && edgeFields.find({"highway"}) &&
        (!coordinates.crs.isEmpty() || edgeFields.find({"osmid"}))) {
        network = streetMapOf(*this, std::move(coordinates), context_);
    } else {
        takeLabels(network);
        takeEdges(network);
        takeAttributes(network);
        if (!coordinates.places.empty() && context_.options.nodesPath.isEmpty())
            placeVertices(network, std::move(coordinates), true, context_.warnings);
    }
    if (const std::string_view credit = graphFields.cell(0, graphFields.find({"attribution"}));
        !credit.empty())
        network.attribution = toQString(credit).simplified().left(200).toStdString();
    putInLabelOrder(network);
    return network;
}

Network DeclaredGraph::finishTwoMode(std::size_t rows)
{
    if (context_.options.table != TableKind::incidence && !context_.options.incidenceLikely)
        return finish();
    Network named;
    takeLabels(named);
    const auto firstColumn = named.labels.begin() + static_cast<std::ptrdiff_t>(rows);
    Hypergraph hypergraph{{named.labels.begin(), firstColumn},
                          {firstColumn, named.labels.end()},
                          IndexLists(ids.size() - rows)};
    for (const RoadId edge : edges.ids()) {
        const auto [row, column] = std::minmax({toIndex(edges[edge].from), toIndex(edges[edge].to)});
        if (row >= rows || column < rows)
            throw errorAt(edge, Tr::tr("both ends are of one mode"));
        hypergraph.edges[column - rows].push_back(row);
    }
    for (std::vector<std::uint32_t>& members : hypergraph.edges) {
        std::ranges::sort(members);
        members.erase(std::unique(members.begin(), members.end()), members.end());
    }
    return vertexGraphOf(std::move(hypergraph), context_);
}

} // namespace wayfront
