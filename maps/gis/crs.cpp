#include "crs.h"

#include "maps/gis/gdal_scope.h"
#include "maps/read_options.h"

#include <ogr_spatialref.h>

namespace wayfront {
namespace {

constexpr Box wholeGlobe{{-180.000001, -90}, {180.000001, 90}};

bool fitsGlobe(const Box& box)
{
    return wholeGlobe.contains(box.low) && wholeGlobe.contains(box.high);
}

Ambiguity askForCrs(const QString& fileName, const QString& why, const Box& box)
{
    const QString guess = fitsGlobe(box) ? lonLatCrs : localCrs;
    return {
        fileName,
        Tr::tr("%1; give --crs, such as EPSG:4326 for degrees, or \"local\" for metres from no known place")
            .arg(why),
        Tr::tr("Which coordinate system is this? %1").arg(why.left(1).toUpper() + why.mid(1)),
        [guess](ReadOptions& options) {
            if (options.crs.isEmpty())
                options.crs = guess;
        }};
}

} // namespace

void convertToLonLat(std::span<Point> points, const QString& crs, const QString& fileName)
{
    const Box box = Box::around(points);
    if (!std::ranges::all_of(points,
                             [](Point point) { return std::abs(point.x) + std::abs(point.y) < 1e15; }))
        throw FileError(fileName, Tr::tr("a coordinate is not a finite number"));
    if (crs.isEmpty())
        throw askForCrs(fileName, Tr::tr("the file names no coordinate system"), box);
    if (points.empty() || (crs.compare(lonLatCrs, Qt::CaseInsensitive) == 0 && fitsGlobe(box)))
        return;

    const GdalScope gdal(fileName);
    bool isCode = false;
    crs.toInt(&isCode);
    const QString definition = crs.compare(localCrs, Qt::CaseInsensitive) == 0
                                   ? QStringLiteral("+proj=aeqd +datum=WGS84 +x_0=%1 +y_0=%2")
                                         .arg(box.centre().x, 0, 'f')
                                         .arg(box.centre().y, 0, 'f')
                               : isCode ? "EPSG:" + crs
                                        : crs;
    OGRSpatialReference from;
    OGRSpatialReference to;
    to.SetWellKnownGeogCS("WGS84");
    if (from.SetFromUserInput(definition.toUtf8(),
                              OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) != OGRERR_NONE)
        throw askForCrs(fileName,
                        Tr::tr("the coordinate system %1 is not known").arg(excerpt(crs.toStdString())), box);
    from.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    to.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    const auto withExtent = [&box](const QString& text) {
        return text.arg(box.low.x, 0, 'g', 8)
            .arg(box.high.x, 0, 'g', 8)
            .arg(box.low.y, 0, 'g', 8)
            .arg(box.high.y, 0, 'g', 8);
    };
    if (from.IsGeographic() && !fitsGlobe(box))
        throw askForCrs(fileName,
                        withExtent(Tr::tr("the coordinates cannot be longitude and latitude, as x runs from "
                                          "%1 to %2, and y from %3 to %4")),
                        box);
    const std::unique_ptr<OGRCoordinateTransformation> transform(
        OGRCreateCoordinateTransformation(&from, &to));
    for (Point& point : points) {
        if (!transform || !transform->Transform(1, &point.x, &point.y) || !wholeGlobe.contains(point))
            throw askForCrs(
                fileName,
                withExtent(
                    Tr::tr("the coordinates do not fit %5, as x runs from %1 to %2, and y from %3 to %4"))
                    .arg(from.GetName()),
                box);
    }
}

} // namespace wayfront
