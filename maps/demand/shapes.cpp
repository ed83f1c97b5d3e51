#include "shapes.h"

#include "maps/gis/archive.h"
#include "maps/gis/crs.h"
#include "maps/gis/gdal_scope.h"
#include "maps/gis/workbook.h"
#include "maps/text/column_names.h"
#include "maps/text/table.h"
#include "maps/text/words.h"

namespace wayfront {

namespace {

constexpr Box globe{{-180, -90}, {180, 90}};

/// Of the area, so that a long stretch of coast does not draw it aside.
Point centreOf(const Footprint& shape)
{
    const Point origin = shape.rings.front().front();
    Point moment;
    double area = 0;
    for (const std::vector<Point>& ring : shape.rings) {
        for (std::size_t end = 1; end < ring.size(); ++end) {
            const double part = cross(ring[end - 1] - origin, ring[end] - origin);
            moment = moment + (ring[end - 1] - origin + (ring[end] - origin)) * (part / 3);
            area += part;
        }
    }
    return area > 0 ? origin + moment * (1 / area) : origin;
}

ShapeTable shapesOf(Features features, FeatureKind kind)
{
    ShapeTable table{std::vector<Footprint>(features.numbers.size()), std::move(features.fields)};
    for (std::size_t part = 0; part < features.parts.size(); ++part) {
        Footprint& shape = table.shapes[features.rowOfPart[part]];
        const std::span<const Point> points = features.parts[part];
        if (features.isRing[part] && points.size() > 2) {
            shape.rings.emplace_back(points.begin(), points.end());
        } else if (!points.empty()) {
            shape.centre = points.front();
            if (kind == FeatureKind::any && points.size() == 1)
                shape.points.push_back(points.front());
            else if (kind == FeatureKind::any)
                shape.lines.emplace_back(points.begin(), points.end());
        }
    }
    for (Footprint& shape : table.shapes)
        shape.centre = shape.rings.empty() ? shape.centre : centreOf(shape);
    return table;
}

/// Points that cannot be longitude and latitude are on the grid that the options name.
void toLonLat(std::span<Point> points, DemandFile& file, const ReadContext& context)
{
    if (points.empty())
        throw FileError(file.path, Tr::tr("no row has a place"));
    if (const Box box = Box::around(points); !globe.contains(box.low) || !globe.contains(box.high)) {
        file.decided[Choice::crs] = {context.options.crs};
        convertToLonLat(points, context.options.crs, file.path);
    }
}

Features featuresInColumn(const Table& table, std::size_t shapes, DemandFile& file,
                          const ReadContext& context)
{
    const GdalScope gdal(file.path);
    Features features;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        context.task.throwIfStopped();
        if (!addWellKnownText(table.cell(row, shapes), features)) {
            context.warnings.countLine(Tr::tr("Rows with no place skipped"), table.lineOf(row));
            continue;
        }
        for (std::size_t column = 0; column < table.columnCount(); ++column) {
            if (column != shapes)
                features.fields.set(features.numbers.size(), table.columnName(column),
                                    table.cell(row, column));
        }
        features.rowOfPart.resize(features.parts.size(), static_cast<std::uint32_t>(features.numbers.size()));
        features.numbers.push_back(static_cast<std::int64_t>(row));
    }
    toLonLat(features.parts.points(), file, context);
    return features;
}

ShapeTable shapesOf(TextFile text, DemandFile& file, const ReadContext& context, FeatureKind kind)
{
    const std::vector<ColumnNames> known{
        {"lon", "longitude", "lng", "long", "centroidlon"},
        {"lat", "latitude", "centroidlat"},
        {"easting", "eastings", "x", "xcoord", "east", "sre", "centroidx"},
        {"northing", "northings", "y", "ycoord", "north", "srn", "centroidy"}};
    const ColumnNames shapeNames{"wkt", "geometry", "geom", "thegeom", "shape", "wktgeom"};
    std::vector<ColumnNames> headings = known;
    if (kind == FeatureKind::any)
        headings.insert(headings.end(), {shapeNames, {"name", "label", "title", "id"}});
    const Table table(std::move(text), headings, context.warnings, context.task);
    if (const auto column = table.findColumn(shapeNames);
        column && kind == FeatureKind::any && table.rowCount() > 0 && table.cell(0, *column).ends_with(')'))
        return shapesOf(featuresInColumn(table, *column, file, context), kind);
    std::vector<std::optional<std::size_t>> columns;
    columns.reserve(known.size());
    for (const ColumnNames& names : known)
        columns.push_back(table.findColumn(names));
    const bool degrees = columns[0] && columns[1];
    const auto [x, y] = degrees ? std::pair(columns[0], columns[1]) : std::pair(columns[2], columns[3]);
    if (!x || !y)
        throw FileError(file.path,
                        Tr::tr("a table of places needs columns named lat and lon, or easting and northing"));

    ShapeTable found;
    std::vector<Point> points;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        context.task.throwIfStopped();
        if (table.cell(row, *x).empty() || table.cell(row, *y).empty()) {
            context.warnings.countLine(Tr::tr("Rows with no place skipped"), table.lineOf(row));
            continue;
        }
        for (std::size_t column = 0; column < table.columnCount(); ++column) {
            if (std::ranges::count(columns, column) > 0)
                continue;
            // An overlay's fields are only ever written on the map, as they stand.
            if (kind == FeatureKind::any) {
                found.fields.set(points.size(), table.columnName(column), table.cell(row, column));
                continue;
            }
            if (const std::optional<FileError> doubt = table.ambiguity(column))
                throw FileError(*doubt);
            // A number is kept as a layer would have it, whatever the table's decimal mark.
            const std::string_view cell = table.cell(row, column);
            const std::optional<double> number = table.number(row, column);
            found.fields.set(points.size(), table.columnName(column),
                             number && number != parseReal(cell)
                                 ? QString::number(*number, 'g', 15).toStdString()
                                 : std::string(cell));
        }
        points.push_back({table.finiteNumber(row, *x), table.finiteNumber(row, *y)});
        if (degrees && !globe.contains(points.back()))
            throw table.errorAt(
                row, Tr::tr("a latitude must be within 90 degrees of 0, and a longitude within 180"));
    }
    toLonLat(points, file, context);
    for (const Point point : points)
        found.shapes.push_back(
            {.centre = point, .points = std::vector(kind == FeatureKind::any ? 1 : 0, point)});
    return found;
}

ShapeTable readAnyShapes(DemandFile& file, const ReadContext& context, FeatureKind kind)
{
    InputFile input = readInputFile(file.path, file.path, context.task);
    if (isZip(input)) {
        if (const Archive archive(input); looksLikeGis(archive))
            return shapesOf(readFeatures(archive, kind, context), kind);
    }
    if (looksLikeGis(input))
        return shapesOf(readFeatures(input, kind, context), kind);
    TextFile text = readTableFile(std::move(input), context);
    return looksLikeGis(text) ? shapesOf(readFeatures(text, kind, context), kind)
                              : shapesOf(std::move(text), file, context, kind);
}

} // namespace

bool Footprint::contains(Point lonLat) const
{
    int windings = 0;
    for (const std::vector<Point>& ring : rings) {
        if (encloses(ring, lonLat))
            windings += twiceSignedArea(ring) > 0 ? 1 : -1;
    }
    return windings > 0;
}

Box Footprint::bounds() const
{
    Box box{centre, centre};
    for (const std::vector<Point>& ring : rings)
        box.include(Box::around(ring));
    for (const std::vector<Point>& line : lines)
        box.include(Box::around(line));
    box.include(Box::around(points));
    return box;
}

std::vector<std::size_t> ShapeTable::amountColumns() const
{
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < fields.columnCount(); ++column) {
        if (fields.hasNumbers(column) && !namesAnId(fields.nameOf(column)))
            columns.push_back(column);
    }
    return columns;
}

CrsNeeded::CrsNeeded(const QString& path, const QString& cause)
    : FileError(path, cause, {.onCommandLine = Tr::tr("name its grid with --data-crs, as in EPSG:27700")})
{
}

ShapeTable readShapes(DemandFile& file, const Network& network, const ReadContext& context, FeatureKind kind)
{
    if (!network.geographic)
        throw FileError(file.path, Tr::tr("its places are on Earth, but the network is not a map"));
    // Of the network's own options, only its coordinate system is a fair guess for this file.
    ReadOptions options{.layer = file.askedFor(Choice::sheet), .crs = file.askedFor(Choice::crs)};
    ImportOutline outline;
    const auto read = [&] {
        ShapeTable table = readAnyShapes(file, {options, context.warnings, context.task, &outline}, kind);
        if (!options.crs.isEmpty() && kind == FeatureKind::any)
            file.decided[Choice::crs] = {options.crs};
        if (!options.layer.isEmpty())
            file.decided[Choice::sheet] = {options.layer, outline.layers};
        return table;
    };
    for (;;) {
        try {
            return read();
        } catch (const Ambiguity&) {
            if (outline.layers.size() > 1 && options.layer.isEmpty()) {
                options.layer = outline.layers.front();
                context.warnings.add(Tr::tr("The layer \"%1\" was read, and not: %2")
                                         .arg(options.layer, outline.layers.mid(1, 10).join(", ")));
            } else if (options.crs.isEmpty() && !context.options.crs.isEmpty() &&
                       context.options.crs != localCrs) {
                options.crs = context.options.crs;
            } else {
                throw CrsNeeded(
                    file.path,
                    options.crs.isEmpty()
                        ? Tr::tr("it does not say which coordinate system it is in")
                        : Tr::tr("the coordinate system %1 is not known, or its coordinates do not fit it")
                              .arg(excerpt(options.crs.toStdString())));
            }
        }
    }
}

} // namespace wayfront
