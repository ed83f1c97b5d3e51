#include "network_files.h"

#include "core/graph/hypergraph.h"
#include "maps/files/output_file.h"
#include "maps/project/project.h"
#include "maps/writers/layer_files.h"
#include "maps/writers/tables.h"

#include <QFileInfo>
#include <QLocale>
#include <QTextStream>

namespace wayfront {
namespace {

void warnIfRenumbered(const Network& network, Warnings& warnings)
{
    for (const VertexId vertex : network.labels.ids()) {
        if (network.labels[vertex] != std::to_string(toIndex(vertex) + 1)) {
            warnings.add(Tr::tr("The format has no labels, so vertices are numbered from 1 in their order"));
            return;
        }
    }
}

/// A layer keeps the speed of each direction, and so its time.
void warnOfOneValueForBothWays(const Network& network, bool layer, Warnings& warnings)
{
    for (const Attribute& attribute : network.attributes) {
        bool differs = false;
        for (const RoadId road : attribute.backward.ids())
            differs = differs ||
                      (!network.roads[road].oneWay && attribute.backward[road] != attribute.forward[road]);
        if (differs && (!layer || attribute.name != timeAttribute))
            warnings.count(Tr::tr("Columns that differ by direction, of which this format keeps one and "
                                  ".graphml keeps both"),
                           excerpt(attribute.name));
    }
}

void writeDimacsArcs(QTextStream& text, const Network& network, const Task& task)
{
    const Graph graph(network);
    const Metric metric = signedMetricOf(network, graph, network.costAttribute);
    const bool thousandths = network.geographic && metric.ticksPerUnit == 1000;
    if (!network.attribution.empty())
        text << "c " << toQString(network.attribution).simplified() << '\n';
    text << "p sp " << graph.vertexCount() << ' ' << graph.arcCount() << '\n';
    const Attribute& cost = network.usableAttribute(network.costAttribute);
    for (const ArcId id : graph.arcIds()) {
        task.throwIfStopped();
        const Arc& arc = graph.arc(id);
        text << "a " << toIndex(arc.tail) + 1 << ' ' << toIndex(arc.head) + 1 << ' ';
        if (thousandths || metric.ticksPerUnit == 1)
            text << metric.costs[id] << '\n';
        else
            text << QString::number(cost.of(arc.road, arc.reversed), 'g', QLocale::FloatingPointShortest)
                 << '\n';
    }
}

/// As OSMnx has it: a graph with any one-way road has an edge for each direction of every road.
void writeNetworkGraphml(const QString& path, const Network& network, const Task& task)
{
    ResultLayer layer(task);
    layer.network = &network;
    layer.undirected = !network.directed() && !network.geographic;
    const std::vector<std::string> names = network.usableAttributeNames();
    for (const std::string_view heading : {"road", "source", "target", "name", "highway", "oneway"})
        layer.add(heading);
    for (const std::string& name : names)
        layer.add(name);
    layer.endRow();
    for (const RoadId id : network.roads.ids()) {
        const Road& road = network.roads[id];
        for (const bool reversed : {false, true}) {
            if (reversed && (road.oneWay || layer.undirected))
                continue;
            addArc(layer, network,
                   {reversed ? road.to : road.from, reversed ? road.from : road.to, id, reversed});
            layer.add(network.nameOf(id));
            layer.add(nameOf(road.roadClass));
            layer.add(layer.undirected ? "" : road.oneWay ? "True" : "False");
            for (const std::string& name : names)
                layer.add(network.findAttribute(name)->of(id, reversed));
            layer.endRow();
        }
    }
    writeGraphml(path, layer, task);
}

void writeHyperedges(QTextStream& text, const Network& network)
{
    IndexLists edges = network.hypergraph ? network.hypergraph->edges : IndexLists();
    for (const Road& road : network.hypergraph ? std::span<const Road>() : network.roads)
        edges.push_back({toIndex(road.from), toIndex(road.to)});
    // An empty line would be taken for no hyperedge at all.
    std::erase_if(edges, [](const auto& edge) { return edge.empty(); });
    text << edges.size() << ' ' << network.vertexCount() << '\n';
    for (const std::vector<std::uint32_t>& edge : edges) {
        for (const std::uint32_t& vertex : edge)
            text << vertex + 1 << (&vertex == &edge.back() ? '\n' : ' ');
    }
}

} // namespace

QStringList networkSuffixes()
{
    return {"gr", "hgr", projectSuffix};
}

void writeNetwork(const QString& path, const Network& network, Warnings& warnings, const Task& task)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (network.hypergraph && suffix != "hgr" && suffix != projectSuffix)
        warnings.add(Tr::tr("A .%1 file gets the vertex graph; .hgr keeps the hyperedges").arg(suffix));
    if (!network.rules.bannedTurns.empty() && suffix != projectSuffix)
        warnings.add(Tr::tr("The format has no place for banned turns, which are left out: %1")
                         .arg(network.rules.bannedTurns.size()));
    if (const StreetRules& rules = network.rules;
        suffix != projectSuffix && (!rules.barriers.empty() || !rules.localOnly.empty() ||
                                    !rules.shut.empty() || rules.turnTimes.any() || !rules.delays.empty()))
        warnings.add(Tr::tr("The format has no place for barriers, roads for local traffic, hours of closing "
                            "or time at junctions, which are left out"));
    if (tableSuffixes().contains(suffix) && suffix != "graphml")
        warnOfOneValueForBothWays(network, suffix != "csv", warnings);
    if (suffix == "graphml") {
        writeNetworkGraphml(path, network, task);
    } else if (tableSuffixes().contains(suffix)) {
        writeTable(path, [&network](RowWriter& out) { writeRoadTable(out, network); }, warnings, task);
    } else if (suffix == projectSuffix && !network.geographic) {
        writeProject(path, {}, network);
    } else if (suffix == "gr" || suffix == "hgr") {
        warnIfRenumbered(network, warnings);
        writeFile(path, [&](QIODevice& file) {
            QTextStream text(&file);
            suffix == "gr" ? writeDimacsArcs(text, network, task) : writeHyperedges(text, network);
        });
    } else {
        throw FileError(path, Tr::tr("this network cannot be written as a .%1 file").arg(suffix));
    }
}

} // namespace wayfront
