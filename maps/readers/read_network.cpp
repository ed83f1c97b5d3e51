#include "read_network.h"

#include "maps/gis/archive.h"
#include "maps/gis/line_network.h"
#include "maps/gis/workbook.h"
#include "maps/graphs/coordinates.h"
#include "maps/graphs/graph_formats.h"
#include "maps/graphs/hypergraphs.h"
#include "maps/models/model_formats.h"
#include "maps/osm/overpass_json.h"
#include "maps/osm/read_osm.h"
#include "maps/readers/checks.h"
#include "maps/readers/dimacs.h"
#include "maps/readers/plain_rows.h"
#include "maps/readers/samples.h"
#include "maps/readers/tntp.h"
#include "maps/text/vertex_labels.h"

#include <QDir>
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
    /// The format says which number is the cost, so that it is no guess.
    bool statesCost = false;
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
    Features features = readFeatures(std::exchange(file, {}), FeatureKind::lines, context);
    return networkOfLines(std::move(features), context);
}

FolderOfFiles folderBeside(const QString& path, const Task& task)
{
    return [file = QFileInfo(path), &task](const QString& name) -> std::optional<InputFile> {
        // Some models put one word before the names of all their files.
        const qsizetype own = file.fileName().lastIndexOf("link", -1, Qt::CaseInsensitive);
        const QString stem = QRegularExpression::escape(file.fileName().left(std::max<qsizetype>(own, 0)) +
                                                        QFileInfo(name).baseName());
        const QString found = file.isFile() ? fileIn(file.path(), stem + "s?\\.csv") : QString();
        return found.isEmpty() ? std::nullopt : std::optional(readInputFile(found, found, task));
    };
}

Network readGmnsFile(TextFile&& file, const ReadContext& context)
{
    const FolderOfFiles folder = folderBeside(file.name, context.task);
    return readGmns(std::move(file), folder, context);
}

/// Empty if the zip file holds no GMNS model.
QString linkTableIn(const Archive& archive)
{
    static const QRegularExpression links("(^|/)link\\.csv$");
    return archive.names().size() > 1 ? archive.names().filter(links).value(0) : QString();
}

Network readZippedGmns(const Archive& archive, const ReadContext& context)
{
    const QString links = linkTableIn(archive);
    const FolderOfFiles folder = [&](const QString& name) {
        const QString path = links.left(links.lastIndexOf('/') + 1) + name;
        return archive.names().contains(path) ? std::optional(archive.unpack(path)) : std::nullopt;
    };
    return readGmns(decode(archive.unpack(links), context.options.encoding, context.warnings), folder,
                    context);
}

Network readOverpassJson(TextFile&& file, const ReadContext& context)
{
    InputFile xml = overpassAsXml(std::exchange(file, {}), context.task);
    return readOsm(std::move(xml), context);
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
    if (text.starts_with("<?") || text.starts_with("<!") ||
        (text.starts_with('<') && text.find("</") != std::string_view::npos))
        throw FileError(
            file.name,
            Tr::tr("Wayfront does not read this format; of XML it reads OpenStreetMap, GraphML, GEXF, KML, "
                   "and the networks of MATSim and SUMO"));
    if (suffix == "json" && !text.starts_with('{') && !text.starts_with('['))
        throw FileError(
            file.name,
            Tr::tr("its content is not that of a .%1 file, nor of another format that Wayfront reads")
                .arg(suffix));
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
    Network network = readPlainRows(std::move(edges->table), context);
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
                               {Kind::model, [](const Archive& each) { return !linkTableIn(each).isEmpty(); },
                                reading<readZippedGmns>},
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
    const bool asEdges =
        context.options.table != TableKind::detect || context.options.columns.contains(Role::source);
    if (auto read = asEdges
                        ? std::nullopt
                        : readByAny<TextFile>({{Kind::model, looksLikeGmns, readGmnsFile}}, text, context))
        return std::move(*read);
    const auto isTable = [](const TextFile& each) {
        refuseWhatIsNoTable(each);
        return true;
    };
    return *readByAny<TextFile>(
        {{Kind::graph, looksLikeGraphml, reading<readGraphml>},
         {Kind::graph, looksLikeGexf, reading<readGexf>},
         {Kind::model, looksLikeMatsim, reading<readMatsim>},
         {Kind::model, looksLikeSumo, reading<readSumo>},
         {Kind::other, looksLikeOverpassJson, readOverpassJson, {.fixedCrs = true}},
         {Kind::graph, looksLikeNodeLink, reading<readNodeLink>},
         {Kind::lines, looksLikeGis, readGisLines},
         {Kind::graph, looksLikeGml, reading<readGml>},
         {Kind::graph, looksLikeDot, reading<readDot>},
         {Kind::graph, looksLikePajek, reading<readPajek>},
         {Kind::graph, looksLikeMatrixMarket, reading<readMatrixMarket>, {.statesCost = true}},
         {Kind::graph, looksLikeTntp, reading<readTntpNetwork>, {.mayBecomeMap = false, .statesCost = true}},
         {Kind::graph, looksLikeDimacs, reading<readDimacs>, {.statesCost = true}},
         {Kind::other,
          [](const TextFile& each) { return looksLikeContext(each) || hasExtension(each.name, {"cxt"}); },
          readingHypergraph<readContext>},
         {Kind::other, [](const TextFile& each) { return hasExtension(each.name, {"hgr"}); },
          readingHypergraph<readHmetis>},
         {Kind::table, isTable, reading<readPlainRows>}},
        text, context);
}

} // namespace

QString mainFileOf(const QString& path)
{
    const QFileInfo file(path);
    QString links;
    if (file.isDir())
        links = fileIn(path, R"((links?\.csv|.*_net\.tntp))");
    else if (file.isFile() &&
             QStringList{"node.csv", "config.csv"}.contains(file.fileName(), Qt::CaseInsensitive))
        links = fileIn(file.path(), R"(link\.csv)");
    return links.isEmpty() ? path : links;
}

Network readNetwork(const QString& source, const ReadOptions& options, Warnings& warnings, const Task& task,
                    ImportOutline* outline)
{
    const Sample* sample = findSample(source);
    const QString name = sample ? source : mainFileOf(source);
    Network network = readNetwork(readInputFile(sample ? sample->resource : name, name, task), options,
                                  warnings, task, outline);
    if (sample)
        addSchematicBackdrop(*sample, network);
    return network;
}

Network readNetwork(InputFile file, const ReadOptions& options, Warnings& warnings, const Task& task,
                    ImportOutline* outline)
{
    const QString source = file.name;
    ImportOutline own;
    if (outline)
        *outline = {};
    const ReadContext context{options, warnings, task, outline ? outline : &own};
    auto [network, traits] = readByContent(std::move(file), context);
    if (network.labels.empty())
        throw FileError(source, Tr::tr("the graph has no vertices"));
    if (options.mustApply)
        checkOptionsApply(network, source, context);
    if (!network.geographic)
        warnOfLookalikes(network, warnings);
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
    if (options.weight.isEmpty() && !traits.statesCost)
        passOverFreeCost(network, warnings);
    // Whoever types "time" means the column of that name, where the file has one.
    const bool ownTime = options.mustApply && options.weight.compare("time", Qt::CaseInsensitive) == 0 &&
                         network.findAttribute("time_in_file");
    chooseCost(network, ownTime ? "time_in_file" : options.weight, source);
    return std::move(network);
}

QString titleOfSource(const QString& source)
{
    if (const Sample* sample = findSample(source))
        return sample->title();
    static const QRegularExpression extensions(
        R"((?<=.)(_net|\.net(?=\.xml))?(\.[a-z][a-z0-9]{1,7})(\.(pbf|gz|bz2|xz|zip))*$)",
        QRegularExpression::CaseInsensitiveOption);
    // Every GMNS model has the same names for its files.
    const QFileInfo file(mainFileOf(source));
    if (const QString folder = file.absoluteDir().dirName(); file.baseName() == "link" && !folder.isEmpty())
        return folder;
    return file.fileName().remove(extensions);
}

QString networkFileFilter()
{
    const QString maps = "*.pbf *.osm *.gpkg *.shp *.geojson *.json *.fgb *.kml *.kmz *.xml *.zip";
    const QString graphs = "*.graphml *.gexf *.gml *.dot *.gv *.net *.paj *.mtx *.gr *_net.tntp *.hgr *.cxt "
                           "*.dat *.adjlist *.edgelist *.tgf *.metis *.graph *.col *.clq *.g6 *.s6 *.d6";
    const QString tables = "*.csv *.tsv *.txt *.edges *.xlsx *.ods";
    return Tr::tr(
               "All that Wayfront reads (*.wayfront %1 %2 %3 *.gz *.bz2 *.xz);;Projects (*.wayfront);;Maps "
               "(%1);;Traffic models (link.csv *.xml *.xml.gz *_net.tntp);;Graphs (%2);;Tables (%3);;All "
               "files (*)")
        .arg(maps, graphs, tables);
}

QString demandBeside(const QString& source)
{
    const QFileInfo file(mainFileOf(source));
    return file.baseName() == "link" ? fileIn(file.path(), "demand\\.csv")
                                     : tntpDemandBeside(file.filePath());
}

} // namespace wayfront
