#include "read_network.h"

#include "maps/gis/archive.h"
#include "maps/gis/line_network.h"
#include "maps/gis/workbook.h"
#include "maps/graphs/coordinates.h"
#include "maps/graphs/graph_formats.h"
#include "maps/graphs/hypergraphs.h"
#include "maps/osm/read_osm.h"
#include "maps/readers/adjacency_matrix.h"
#include "maps/readers/dimacs.h"
#include "maps/readers/edge_list.h"
#include "maps/readers/samples.h"
#include "maps/readers/tntp.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace wayfront {
namespace {

using Kind = ImportOutline::Kind;

/// How a format bears on the options that apply after it has been read.
struct Traits {
    /// Coordinates from another file can turn its graph into a map.
    bool mayBecomeMap = true;
    /// Its coordinates are always in one system, which no option can replace.
    bool fixedCrs = false;
};

/// All that the rest of the program knows of a format. To add one, write these two functions and list it
/// below.
template <class File>
struct Format {
    Kind kind;
    bool (*recognises)(const File&);
    Network (*read)(File&&, const ReadContext&);
    Traits traits;
};

struct Recognised {
    Network network;
    Traits traits;
};

template <auto Read, class File>
Network reading(File&& file, const ReadContext& context)
{
    return Read(std::forward<File>(file), context);
}

template <auto Read>
Network readingHypergraph(TextFile&& file, const ReadContext& context)
{
    return vertexGraphOf(Read(file, context), context);
}

template <class File>
Network readGisLines(File&& file, const ReadContext& context)
{
    // The file's bytes are gone before the network is built.
    const Features features = readFeatures(std::exchange(file, {}), FeatureKind::lines, context);
    return networkOfLines(features, context);
}

bool hasExtension(const TextFile& file, const char* extension)
{
    return QFileInfo(file.name).completeSuffix().toLower().split('.').contains(extension);
}

Network readTable(TextFile file, const ReadContext& context)
{
    // Like .hgr, it is bare rows of numbers, which only a name tells from an edge list.
    if (hasExtension(file, "dat") && context.options.table == TableKind::detect)
        return vertexGraphOf(readFimi(file, context), context);
    if (std::optional<Network> matrix = readAdjacencyMatrix(file, context))
        return std::move(*matrix);
    if (std::optional<Hypergraph> hypergraph = readIncidenceTable(file, context))
        return vertexGraphOf(std::move(*hypergraph), context);
    return readEdgeList(std::move(file), context);
}

/// These would pass for an edge list, and be wrong.
void refuseWhatIsNoTable(const TextFile& file)
{
    const std::string_view text = std::string_view(file.text).substr(file.text.find_first_not_of(" \t\n"));
    const QString suffix = QFileInfo(file.name).suffix().toLower();
    if (suffix == "co")
        throw FileError(file.name, Tr::tr("these are only coordinates; open the .gr file beside it"));
    if (QStringList{"graphml", "gml", "gexf", "dot", "gv", "kml", "gpkg", "shp", "fgb", "xlsx", "pbf"}
            .contains(suffix))
        throw FileError(
            file.name,
            Tr::tr("its content is not that of a .%1 file, nor of another format that Wayfront reads")
                .arg(suffix));
    if (text.starts_with("<?") || text.starts_with("<!") || text.starts_with("<html") ||
        text.starts_with('{') || suffix == "json")
        throw FileError(file.name, Tr::tr("Wayfront does not read this format; of XML it reads "
                                          "OpenStreetMap, GraphML, GEXF and KML, and of JSON only GeoJSON"));
}

Network readZippedLines(const Archive& archive, const ReadContext& context)
{
    return networkOfLines(readFeatures(archive, FeatureKind::lines, context), context);
}

Network readWorkbook(const Archive& workbook, const ReadContext& context)
{
    std::vector<Sheet> sheets = readSheets(workbook, context.task);
    const auto take = [&sheets](const QStringList& names) -> std::optional<Sheet> {
        const auto found = std::ranges::find_if(
            sheets, [&](const Sheet& sheet) { return names.contains(sheet.name, Qt::CaseInsensitive); });
        return found == sheets.end() ? std::nullopt : std::optional(*found);
    };
    QStringList names;
    for (const Sheet& sheet : sheets)
        names << sheet.name;
    const QString& wanted = context.options.layer;
    std::optional<Sheet> edges = take(!wanted.isEmpty()    ? QStringList{wanted}
                                      : sheets.size() == 1 ? names
                                                           : QStringList{"edges", "links", "roads", "arcs"});
    if (context.outline) {
        context.outline->layers = names;
        context.outline->layer = edges ? edges->name : QString();
    }
    if (!edges)
        throw Ambiguity(workbook.file().name,
                        Tr::tr("choose one of its sheets with --layer: %1").arg(names.join(", ")),
                        Tr::tr("The workbook has several sheets. Which has the graph?"),
                        [first = names.front()](ReadOptions& options) { options.layer = first; });
    Network network = readTable(std::move(edges->table), context);
    std::optional<Sheet> nodes = take({"nodes", "vertices", "coordinates"});
    if (nodes && nodes->name != edges->name && context.options.nodesPath.isEmpty()) {
        try {
            placeVertices(network, coordinatesIn(std::move(nodes->table), network, context), true,
                          context.warnings);
        } catch (const FileError& error) {
            context.warnings.add(
                Tr::tr("The sheet \"%1\" was left out: %2").arg(nodes->name, error.text(Audience::dialog)));
        }
    }
    return network;
}

template <class File>
std::optional<Recognised> readByAny(std::initializer_list<Format<File>> formats, File& file,
                                    const ReadContext& context)
{
    const auto format =
        std::ranges::find_if(formats, [&](const Format<File>& each) { return each.recognises(file); });
    if (format == formats.end())
        return std::nullopt;
    if (context.outline)
        context.outline->kind = format->kind;
    return Recognised{format->read(std::move(file), context), format->traits};
}

/// Any other zip file stands for the one file in it.
std::optional<Recognised> readZipFormat(Archive& archive, const ReadContext& context)
{
    return readByAny<Archive>({{Kind::table, isWorkbook, reading<readWorkbook>},
                               {Kind::lines, looksLikeGis, reading<readZippedLines>}},
                              archive, context);
}

Recognised readByContent(InputFile file, const ReadContext& context)
{
    // A zipped workbook is a zip file in a zip file. Going no deeper keeps one that holds itself from
    // looping.
    for (int depth = 0; depth < 2 && isZip(file); ++depth) {
        InputFile inner;
        {
            Archive archive(file);
            if (std::optional<Recognised> read = readZipFormat(archive, context))
                return std::move(*read);
            if (archive.names().size() > 1)
                throw FileError(
                    file.name,
                    Tr::tr(
                        "the zip file holds several files, and no GIS layer; unpack the one that you want"));
            inner = archive.unpack(archive.names().front());
        }
        file = std::move(inner);
    }
    if (auto read = readByAny<InputFile>({{Kind::other, looksLikeOsm, reading<readOsm>, {.fixedCrs = true}},
                                          {Kind::lines, looksLikeGis, readGisLines}},
                                         file, context))
        return std::move(*read);
    TextFile text = decode(std::move(file), context.options.encoding, context.warnings);
    if (context.outline)
        context.outline->encoding = text.encoding;
    const auto isTable = [](const TextFile& each) {
        refuseWhatIsNoTable(each);
        return true;
    };
    return *readByAny<TextFile>(
        {{Kind::graph, looksLikeGraphml, reading<readGraphml>},
         {Kind::graph, looksLikeGexf, reading<readGexf>},
         {Kind::lines, looksLikeGis, readGisLines},
         {Kind::graph, looksLikeGml, reading<readGml>},
         {Kind::graph, looksLikeDot, reading<readDot>},
         {Kind::graph, looksLikePajek, reading<readPajek>},
         {Kind::graph, looksLikeMatrixMarket, reading<readMatrixMarket>},
         {Kind::graph, looksLikeTntp, reading<readTntpNetwork>, {.mayBecomeMap = false}},
         {Kind::graph, looksLikeDimacs, reading<readDimacs>},
         {Kind::other,
          [](const TextFile& each) { return looksLikeContext(each) || hasExtension(each, "cxt"); },
          readingHypergraph<readContext>},
         {Kind::other, [](const TextFile& each) { return hasExtension(each, "hgr"); },
          readingHypergraph<readHmetis>},
         {Kind::table, isTable, reading<readTable>}},
        text, context);
}

void chooseCost(Network& network, const QString& wanted, const QString& source)
{
    const std::string name = wanted.isEmpty() ? network.costAttribute : wanted.toStdString();
    if (const Attribute* cost = network.findAttribute(name); cost && !cost->defect.empty())
        throw Failure(toQString(cost->defect));
    if (name == hopsAttribute && !network.findAttribute(name))
        network.attributes.push_back({name, IdVector<RoadId, double>(network.roads.size(), 1.0)});
    try {
        network.costAttribute = network.usableAttribute(name).name;
    } catch (const std::invalid_argument&) {
        throw FileError(source, currentErrorText(Audience::dialog));
    }
}

} // namespace

Network readNetwork(const QString& source, const ReadOptions& options, Warnings& warnings, const Task& task,
                    ImportOutline* outline)
{
    const Sample* sample = findSample(source);
    return readNetwork(readInputFile(sample ? sample->resource : source, source, task), options, warnings,
                       task, outline);
}

Network readNetwork(InputFile file, const ReadOptions& options, Warnings& warnings, const Task& task,
                    ImportOutline* outline)
{
    const QString source = file.name;
    const ReadContext context{options, warnings, task, outline};
    auto [network, traits] = readByContent(std::move(file), context);
    if (network.labels.empty())
        throw FileError(source, Tr::tr("the graph has no vertices"));
    if (!options.nodesPath.isEmpty() && network.geographic)
        warnings.add(Tr::tr("A map has its own coordinates, so the file of coordinates was ignored"));
    else if (!options.nodesPath.isEmpty())
        placeVertices(network, readCoordinates(options.nodesPath, network, context), traits.mayBecomeMap,
                      warnings);
    if (!options.crs.isEmpty() && (traits.fixedCrs || (!network.geographic && network.earthPlaces.empty())))
        warnings.add(Tr::tr("The file has no coordinates that a coordinate system could apply to"));
    if (options.direction == Direction::undirected) {
        for (Road& road : network.roads)
            road.oneWay = false;
    }
    chooseCost(network, options.weight, source);
    return std::move(network);
}

QString titleOfSource(const QString& source)
{
    if (const Sample* sample = findSample(source))
        return sample->title();
    static const QRegularExpression extensions(R"((?<=.)(_net)?(\.[a-z][a-z0-9]{1,7})(\.(pbf|gz|bz2|zip))*$)",
                                               QRegularExpression::CaseInsensitiveOption);
    return QFileInfo(source).fileName().remove(extensions);
}

QString networkFileFilter()
{
    const QString maps = "*.pbf *.osm *.gpkg *.shp *.geojson *.json *.fgb *.kml *.kmz *.zip";
    const QString graphs =
        "*.graphml *.gexf *.gml *.dot *.gv *.net *.paj *.mtx *.gr *_net.tntp *.hgr *.cxt *.dat";
    const QString tables = "*.csv *.tsv *.txt *.edges *.xlsx *.ods";
    return Tr::tr("All that Wayfront reads (*.wayfront %1 %2 %3 *.gz *.bz2);;Projects (*.wayfront);;Maps "
                  "(%1);;Graphs (%2);;Tables (%3);;All files (*)")
        .arg(maps, graphs, tables);
}

} // namespace wayfront
