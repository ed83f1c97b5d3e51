#include "read_network.h"

#include "maps/osm/read_osm.h"
#include "maps/readers/adjacency_matrix.h"
#include "maps/readers/dimacs.h"
#include "maps/readers/edge_list.h"
#include "maps/readers/hypergraphs.h"
#include "maps/readers/samples.h"
#include "maps/readers/tntp.h"
#include "maps/text/words.h"

#include <QFileInfo>

namespace wayfront {
namespace {

/// Several of these are rows of numbers, which would pass for an edge list and be wrong.
bool isOtherFormat(const TextFile& file)
{
    static const QStringList extensions{"graphml", "gml", "gexf", "dot",     "gv", "net",
                                        "mtx",     "co",  "json", "geojson", "kml"};
    const std::string_view text = std::string_view(file.text).substr(file.text.find_first_not_of(" \t\n"));
    return extensions.contains(QFileInfo(file.name).suffix().toLower()) || text.starts_with("<?") ||
           text.starts_with("<!") || text.starts_with("<html") || text.starts_with('{') ||
           text.starts_with("%%MatrixMarket");
}

/// Two of these are bare rows of numbers, which only a name tells from an edge list.
std::optional<Hypergraph> readIfHypergraph(const TextFile& file, const ReadContext& context)
{
    const QStringList extensions = QFileInfo(file.name).completeSuffix().toLower().split('.');
    if (looksLikeContext(file) || extensions.contains("cxt"))
        return readContext(file, context);
    if (extensions.contains("hgr"))
        return readHmetis(file, context);
    return extensions.contains("dat") && context.options.table == TableKind::detect
               ? readFimi(file, context)
               : readIncidenceTable(file, context);
}

Network readByContent(InputFile file, const ReadContext& context)
{
    if (looksLikeOsm(file))
        return readOsm(std::move(file), context);
    TextFile text = decode(std::move(file), context.options.encoding, context.warnings);
    if (looksLikeTntp(text))
        return readTntpNetwork(text, context);
    if (looksLikeDimacs(text))
        return readDimacs(text, context);
    if (isOtherFormat(text))
        throw FileError(text.name, Tr::tr("Wayfront does not read this format; it reads OpenStreetMap "
                                          "extracts, DIMACS and TNTP networks, edge lists and hypergraphs"));
    if (const QString suffix = QFileInfo(text.name).suffix().toLower();
        suffix != "hgr" && suffix != "dat" && !looksLikeContext(text)) {
        if (std::optional<Network> matrix = readAdjacencyMatrix(text, context))
            return std::move(*matrix);
    }
    if (std::optional<Hypergraph> hypergraph = readIfHypergraph(text, context))
        return vertexGraphOf(std::move(*hypergraph), context);
    return readEdgeList(std::move(text), context);
}

} // namespace

Network readNetwork(const QString& source, const ReadOptions& options, Warnings& warnings, const Task& task)
{
    const Sample* sample = findSample(source);
    return readNetwork(readInputFile(sample ? sample->resource : source, source, task), options, warnings,
                       task);
}

Network readNetwork(InputFile file, const ReadOptions& options, Warnings& warnings, const Task& task)
{
    const QString source = file.name;
    Network network = readByContent(std::move(file), {options, warnings, task});
    if (options.direction == Direction::undirected) {
        for (Road& road : network.roads)
            road.oneWay = false;
    }
    try {
        const std::string wanted =
            options.weight.isEmpty() ? network.costAttribute : options.weight.toStdString();
        if (const Attribute* cost = network.findAttribute(wanted); cost && !cost->defect.empty())
            throw Failure(toQString(cost->defect));
        if (wanted == hopsAttribute && !network.findAttribute(wanted))
            network.attributes.push_back({wanted, IdVector<RoadId, double>(network.roads.size(), 1.0)});
        network.costAttribute = network.usableAttribute(wanted).name;
    } catch (const std::invalid_argument& error) {
        throw FileError(source, error.what());
    }
    return network;
}

QString titleOfSource(const QString& source)
{
    if (const Sample* sample = findSample(source))
        return sample->title;
    QString title = QFileInfo(source).fileName();
    for (const QString& extension :
         QStringList{".gz", ".bz2", ".pbf", ".osm", ".gr", "_net.tntp", ".wayfront", ".hgr", ".cxt", ".dat",
                     ".csv", ".tsv", ".txt"}) {
        if (title.endsWith(extension, Qt::CaseInsensitive) && title.size() > extension.size())
            title.chop(extension.size());
    }
    return title;
}

QString networkFileFilter()
{
    return Tr::tr("Projects, maps and graphs (*.wayfront *_net.tntp *.pbf *.osm *.gz *.bz2 *.gr *.csv *.tsv "
                  "*.txt *.edges *.hgr *.cxt "
                  "*.dat);;All files (*)");
}

} // namespace wayfront
