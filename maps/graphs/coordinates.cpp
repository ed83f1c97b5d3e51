#include "coordinates.h"

#include "maps/geo/earth.h"
#include "maps/geo/vertex_finder.h"
#include "maps/gis/archive.h"
#include "maps/gis/crs.h"
#include "maps/gis/features.h"
#include "maps/gis/workbook.h"
#include "maps/roads/speed_limits.h"
#include "maps/text/table.h"
#include "maps/text/words.h"

#include <QFileInfo>

namespace wayfront {
namespace {

const ColumnNames& nodeColumnNames()
{
    static const ColumnNames names{"id", "node", "nodeid", "vertex", "osmid", "label", "name"};
    return names;
}

/// Gathers places by label.
class Placer {
public:
    Placer(const QString& fileName, const Network& network, Warnings& warnings)
        : network_(network), finder_(network), warnings_(warnings), placed_(network.vertexCount()),
          result_{fileName, IdVector<VertexId, Point>(network.vertexCount())}
    {
    }

    /// False if the vertex has another place already.
    bool place(std::string_view label, Point point)
    {
        const VertexId vertex = finder_.byLabel(label);
        if (vertex == noVertex) {
            warnings_.count(Tr::tr("Places of vertices that the graph lacks, ignored"), excerpt(label));
            return true;
        }
        const bool clash = placed_[vertex] && result_.places[vertex] != point;
        placed_[vertex] = true;
        result_.places[vertex] = point;
        return !clash;
    }

    Coordinates finish(const QString& crs)
    {
        for (const VertexId vertex : placed_.ids()) {
            if (!placed_[vertex]) {
                warnings_.add(
                    Tr::tr("%1 lacks node %2, so the network was laid out without it")
                        .arg(QFileInfo(result_.fileName).fileName(), toQString(network_.labels[vertex])));
                return {};
            }
        }
        result_.crs = crs;
        return std::move(result_);
    }

private:
    const Network& network_;
    VertexFinder finder_;
    Warnings& warnings_;
    IdVector<VertexId, bool> placed_;
    Coordinates result_;
};

Coordinates coordinatesOfPoints(const Features& points, const Network& network, Warnings& warnings)
{
    const std::optional<std::size_t> ids = points.fields.find(nodeColumnNames());
    Placer placer(points.fileName, network, warnings);
    for (std::size_t part = 0; part < points.parts.size(); ++part) {
        const std::uint32_t row = points.rowOfPart[part];
        const std::string label =
            ids ? std::string(points.fields.cell(row, ids)) : std::to_string(points.numbers[row]);
        if (!placer.place(label, points.parts[part].front()))
            throw FileError(points.fileName, Tr::tr("%1 has two places").arg(excerpt(label)));
    }
    return placer.finish(lonLatCrs);
}

/// Makes plain rows of TNTP's and DIMACS's, line for line. Returns whether they were DIMACS's.
bool stripDecoration(TextFile& file)
{
    const bool dimacs = file.text.find("p aux sp co") != std::string::npos || hasExtension(file.name, {"co"});
    if (!dimacs && !file.name.contains(".tntp", Qt::CaseInsensitive))
        return false;
    std::string rows;
    for (std::string_view rest = file.text; !rest.empty(); rows += '\n') {
        const std::string_view line = trimmed(takeLine(rest));
        if (!dimacs)
            rows += line.substr(0, line.find_first_of("~;"));
        else if (line.starts_with('v') || line.starts_with('V'))
            rows += line.substr(1);
    }
    // Their columns part at any run of blanks.
    std::ranges::replace(rows, '\t', ' ');
    file.text = std::move(rows);
    return dimacs;
}

void addMapMeasures(Network& network, Warnings& warnings)
{
    const Attribute* cost = network.findAttribute(network.costAttribute);
    const bool unweighted =
        cost->defect.empty() && std::ranges::all_of(cost->forward, [](double value) { return value == 1; });
    for (Attribute& own : network.attributes) {
        // On a map these two names promise seconds and metres, and the file's units are not known.
        if (folded(own.name) == timeAttribute || folded(own.name) == lengthAttribute) {
            network.costAttribute += &own == cost ? "_in_file" : "";
            warnings.add(Tr::tr("The file's %1 is now \"%2_in_file\", as a map has its own")
                             .arg(excerpt(own.name), toQString(own.name)));
            own.name += "_in_file";
        }
    }
    Attribute time{std::string(timeAttribute)};
    Attribute length{std::string(lengthAttribute)};
    for (Road& road : network.roads) {
        const std::array ends{network.positions[road.from], network.positions[road.to]};
        road.roadClass = RoadClass::road;
        network.shapes.add(ends);
        length.forward.push_back(metresAlong(ends));
        time.forward.push_back(length.forward.back() * 3.6 / defaultKmh(RoadClass::road));
    }
    network.attributes.push_back(std::move(time));
    network.attributes.push_back(std::move(length));
    network.costAttribute = unweighted ? std::string(timeAttribute) : network.costAttribute;
    network.geographic = true;
    warnings.add(Tr::tr("The coordinates make this a map, whose roads are straight and whose \"time\" "
                        "assumes 30 km/h; by default, routes minimise %1")
                     .arg(excerpt(network.costAttribute)));
}

} // namespace

Coordinates coordinatesIn(TextFile file, const Network& network, const ReadContext& context)
{
    const bool dimacs = stripDecoration(file);
    const ColumnNames longitude{"lon", "lng", "long", "longitude"};
    const ColumnNames latitude{"lat", "latitude"};
    const ColumnNames east{"x", "xcoord", "easting"};
    const ColumnNames north{"y", "ycoord", "northing"};
    const Table table(std::move(file), {nodeColumnNames(), longitude, latitude, east, north},
                      context.warnings, context.task);
    const bool degrees = table.findColumn(longitude) && table.findColumn(latitude);
    const auto x = table.hasHeader() ? table.findColumn(degrees ? longitude : east) : 1;
    const auto y = table.hasHeader() ? table.findColumn(degrees ? latitude : north) : 2;
    const std::size_t id = table.findColumn(nodeColumnNames()).value_or(0);
    if (!x || !y || id == x || id == y || table.columnCount() < 3)
        throw FileError(table.fileName(),
                        Tr::tr("a table of coordinates needs the columns id,x,y or id,lat,lon"));
    Placer placer(table.fileName(), network, context.warnings);
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        context.task.throwIfStopped();
        if (!placer.place(table.cell(row, id), {table.finiteNumber(row, *x), table.finiteNumber(row, *y)}))
            throw table.errorAt(row, Tr::tr("%1 has two places").arg(excerpt(table.cell(row, id))));
    }
    Coordinates result = placer.finish(degrees ? lonLatCrs : context.options.crs);
    const Box box = Box::around(result.places);
    const double widest = std::max(std::abs(box.low.x), std::abs(box.high.x));
    if (dimacs && result.crs.isEmpty() && widest > 1e6 && widest <= 180e6 && box.low.y >= -90e6 &&
        box.high.y <= 90e6) {
        // The challenge's own road networks are in millionths of a degree.
        for (Point& place : result.places)
            place = {place.x / 1e6, place.y / 1e6};
        result.crs = lonLatCrs;
    }
    return result;
}

Coordinates readCoordinates(const QString& path, const Network& network, const ReadContext& context)
{
    InputFile file = readInputFile(path, path, context.task);
    const ReadOptions options{.encoding = context.options.encoding, .crs = context.options.crs};
    const ReadContext own{options, context.warnings, context.task};
    if (isZip(file)) {
        if (const Archive archive(file); looksLikeGis(archive))
            return coordinatesOfPoints(readFeatures(archive, FeatureKind::points, own), network,
                                       context.warnings);
    }
    if (looksLikeGis(file))
        return coordinatesOfPoints(readFeatures(file, FeatureKind::points, own), network, context.warnings);
    TextFile text = readTableFile(std::move(file), own);
    if (looksLikeGis(text))
        return coordinatesOfPoints(readFeatures(text, FeatureKind::points, own), network, context.warnings);
    return coordinatesIn(std::move(text), network, own);
}

void placeVertices(Network& network, Coordinates coordinates, bool mayBecomeMap, Warnings& warnings)
{
    const Box box = Box::around(coordinates.places);
    if (coordinates.places.empty())
        return;
    if (!(std::max(norm(box.low), norm(box.high)) < 1e15))
        throw FileError(coordinates.fileName, Tr::tr("a coordinate is too large"));
    if (coordinates.places.size() > 1 && box.width() + box.height() < 1e-12) {
        warnings.add(Tr::tr("All vertices have one place, so the graph was laid out anew"));
        return;
    }
    // TNTP names no units, but a city that is under three of them wide is in degrees.
    if (!mayBecomeMap && coordinates.crs.isEmpty() && Box{{-177, -85}, {177, 85}}.contains(box.centre()) &&
        box.width() < 3 && box.height() < 3 && norm(box.centre()) > 10)
        coordinates.crs = lonLatCrs;
    if (!coordinates.crs.isEmpty())
        convertToLonLat(coordinates.places, coordinates.crs, coordinates.fileName);
    network.positions = std::move(coordinates.places);
    if (coordinates.crs.isEmpty())
        return;
    if (mayBecomeMap && !network.hypergraph) {
        addMapMeasures(network, warnings);
        return;
    }
    network.earthPlaces = network.positions;
    // Degrees as they are would draw a city too wide.
    const double narrowing = std::cos(Box::around(network.positions).centre().y * std::numbers::pi / 180);
    for (Point& position : network.positions)
        position.x *= narrowing;
}

void placeIfPossible(Network& network, const QString& path, bool mayBecomeMap, const ReadContext& context)
{
    if (path.isEmpty() || !context.options.nodesPath.isEmpty())
        return;
    try {
        placeVertices(network, readCoordinates(path, network, context), mayBecomeMap, context.warnings);
    } catch (const FileError& error) {
        //: %1 is an error that names a file.
        context.warnings.leftOut(error);
    }
}

} // namespace wayfront
