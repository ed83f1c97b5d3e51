#include "layer_files.h"
#include "maps/geo/road_shapes.h"
#include "maps/gis/gdal_scope.h"
#include "maps/layout/arrange.h"

#include <QFileInfo>

#include <ogrsf_frmts.h>

namespace wayfront {
namespace {

using Shape = ResultLayer::Shape;

class Geometries {
public:
    Geometries(const Network& network, const Task& task)
        : network_(network), places_(!network.earthPlaces.empty() ? network.earthPlaces
                                     : network.positions.empty()  ? automaticPositions(network, task.silent())
                                                                  : network.positions)
    {
    }

    std::unique_ptr<OGRGeometry> of(const ResultLayer::Place& place)
    {
        if (place.lonLat)
            return std::make_unique<OGRPoint>(place.lonLat->x, place.lonLat->y);
        if (place.shape == Shape::point)
            return pointAt(place.arc.tail);
        if (place.shape == Shape::line)
            return lineOf(place.arc, place.from, place.to);
        std::unique_ptr<OGRGeometryCollection> parts(
            OGRGeometryFactory::createGeometry(place.shape == Shape::points ? wkbMultiPoint
                                                                            : wkbMultiLineString)
                ->toGeometryCollection());
        for (const RoadId road : place.roads)
            parts->addGeometryDirectly(
                lineOf({network_.roads[road].from, network_.roads[road].to, road}).release());
        if (place.shape == Shape::points) {
            for (const std::uint32_t member : place.members)
                parts->addGeometryDirectly(pointAt(toId<VertexId>(member)).release());
        }
        return parts;
    }

private:
    std::unique_ptr<OGRGeometry> pointAt(VertexId vertex) const
    {
        return std::make_unique<OGRPoint>(places_[vertex].x, places_[vertex].y);
    }

    std::unique_ptr<OGRGeometry> lineOf(const Arc& arc, double from = 0, double to = 1) const
    {
        const bool shaped = arc.road != noRoad && !network_.shapes.empty();
        auto line = std::make_unique<OGRLineString>();
        for (const Point point : shaped ? partOfRoad(network_, {arc.road, arc.reversed}, from, to)
                                        : std::vector{places_[arc.tail], places_[arc.head]})
            line->addPoint(point.x, point.y);
        return line;
    }

    const Network& network_;
    IdVector<VertexId, Point> places_;
};

/// With a field for each of `columns`.
OGRLayer* createLayer(GDALDataset& file, const ResultLayer& layer, std::optional<Shape> shape,
                      const std::vector<std::size_t>& columns, bool onEarth)
{
    constexpr std::array names{"table", "vertices", "roads", "groups", "structures"};
    constexpr std::array shapes{wkbNone, wkbPoint, wkbLineString, wkbMultiPoint, wkbMultiLineString};
    constexpr std::array types{OFTInteger64, OFTReal, OFTString};
    OGRSpatialReference crs;
    onEarth ? crs.importFromEPSG(4326) : crs.SetLocalCS("Undefined Cartesian SRS");
    crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    CPLStringList options;
    if (layer.network && !layer.network->attribution.empty())
        options.SetNameValue("DESCRIPTION", layer.network->attribution.c_str());
    if (!shape)
        options.SetNameValue("COORDINATE_PRECISION", "10");
    const auto kind = static_cast<std::size_t>(
        shape.value_or(layer.places.empty() ? Shape::none : layer.places.front().shape));
    // GeoJSON, which has no one `shape`, is always in degrees, and RFC 7946 has no member to say so.
    OGRLayer* created = file.CreateLayer(names[kind], shape ? &crs : nullptr,
                                         shape ? shapes[kind] : wkbUnknown, options.List());
    for (const std::size_t column : columns) {
        OGRFieldDefn field(layer.cells.nameOf(column).c_str(),
                           types[static_cast<std::size_t>(layer.types[column])]);
        if (created && created->CreateField(&field) != OGRERR_NONE)
            return nullptr;
    }
    return created;
}

} // namespace

void writeGisFile(const QString& path, const ResultLayer& layer, Warnings& warnings, const Task& task)
{
    const bool package = QFileInfo(path).suffix().toLower() == "gpkg";
    const bool onEarth = layer.network && (layer.network->geographic || !layer.network->earthPlaces.empty());
    if (layer.network && !onEarth)
        warnings.add(
            Tr::tr("The graph is not a map, so its layer has the coordinates of its drawing, and no CRS"));
    const GdalScope gdal(path);
    const MemoryFile memory(package ? "layer.gpkg" : "layer.geojson");
    GDALDatasetUniquePtr file(GetGDALDriverManager()
                                  ->GetDriverByName(package ? "GPKG" : "GeoJSON")
                                  ->Create(memory.path().toUtf8(), 0, 0, 0, GDT_Unknown, nullptr));
    std::optional<Geometries> geometries =
        layer.network ? std::make_optional<Geometries>(*layer.network, task) : std::nullopt;
    // A GeoJSON file is one layer, whose shapes may be mixed.
    std::vector<std::optional<Shape>> kinds;
    for (const Shape shape : {Shape::line, Shape::lines, Shape::point, Shape::points, Shape::none}) {
        if (package && std::ranges::count(layer.places, shape, &ResultLayer::Place::shape) > 0)
            kinds.emplace_back(shape);
    }
    if (kinds.empty())
        kinds.push_back(package ? std::optional(Shape::none) : std::nullopt);
    for (const std::optional<Shape> kind : kinds) {
        const auto belongs = [&](std::size_t row) { return !kind || layer.places[row].shape == kind; };
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < layer.cells.columnCount(); ++column) {
            bool used = kind == kinds.front();
            for (std::size_t row = 0; row < layer.places.size() && !used; ++row)
                used = belongs(row) && !layer.cells.cell(row, column).empty();
            if (used)
                columns.push_back(column);
        }
        OGRLayer* target = file ? createLayer(*file, layer, kind, columns, onEarth) : nullptr;
        if (!target || target->StartTransaction() != OGRERR_NONE)
            throw gdal.error(Tr::tr("the layer cannot be made"));

        for (std::size_t row = 0; row < layer.places.size(); ++row) {
            if (row % 1024 == 0)
                task.report(static_cast<double>(row) / static_cast<double>(layer.places.size()));
            if (!belongs(row))
                continue;
            OGRFeature feature(target->GetLayerDefn());
            for (std::size_t field = 0; field < columns.size(); ++field) {
                const std::string cell(layer.cells.cell(row, columns[field]));
                cell.empty() ? feature.SetFieldNull(static_cast<int>(field))
                             : feature.SetField(static_cast<int>(field), cell.c_str());
            }
            if (layer.places[row].shape != Shape::none)
                feature.SetGeometryDirectly(geometries->of(layer.places[row]).release());
            if (target->CreateFeature(&feature) != OGRERR_NONE)
                throw gdal.error(Tr::tr("the layer cannot be made"));
        }
        if (target->CommitTransaction() != OGRERR_NONE)
            throw gdal.error(Tr::tr("the layer cannot be made"));
    }
    file.reset();
    if (gdal.failed())
        throw gdal.error(Tr::tr("the layer cannot be made"));
    memory.saveAs(path);
}

} // namespace wayfront
