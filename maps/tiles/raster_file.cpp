#include "maps/gis/gdal_scope.h"
#include "tile_source.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <gdal_utils.h>

#include <mutex>

namespace wayfront {
namespace {

CPLStringList gdalArguments(const QString& line)
{
    CPLStringList arguments;
    for (const QString& word : line.split(' ', Qt::SkipEmptyParts))
        arguments.AddString(word.toUtf8());
    return arguments;
}

/// How to make red, green, blue and alpha of whatever bands it has. Heights and the like become light greys,
/// on which roads still show.
QString bandArguments(GDALDataset& file)
{
    GDALRasterBand* first = file.GetRasterBand(1);
    if (first->GetColorTable())
        return "-expand rgba";
    QString arguments = file.GetRasterCount() >= 3 ? "-b 1 -b 2 -b 3" : "-b 1 -b 1 -b 1";
    arguments += " -b mask -a_nodata none -ot Byte -colorinterp red,green,blue,alpha";
    std::array<double, 2> range{0, 255};
    if (first->GetRasterDataType() != GDT_Byte && first->ComputeRasterMinMax(TRUE, range.data()) == CE_None &&
        range[0] < range[1]) {
        for (int band = 1; band <= 3; ++band)
            arguments += QStringLiteral(" -scale_%1 %2 %3 130 255")
                             .arg(band)
                             .arg(range[0], 0, 'g', 12)
                             .arg(range[1], 0, 'g', 12);
    }
    return arguments;
}

class RasterFile : public TileSource {
public:
    explicit RasterFile(const QString& path) : path_(path)
    {
        if (!QFileInfo(path).isFile())
            throw FileError(path, Tr::tr("there is no such file"));
        GdalScope gdal(path);
        file_ = gdal.open(QFileInfo(path).absoluteFilePath(), GDAL_OF_RASTER, {"GTiff", "MBTiles", "GPKG"},
                          {}, Tr::tr("a basemap must be a GeoTIFF, or MBTiles of pictures"));
        if (file_->GetRasterCount() == 0 || (!file_->GetSpatialRef() && !file_->GetGCPSpatialRef()))
            throw FileError(path, Tr::tr("the picture does not say where on Earth it lies"));
        const std::unique_ptr<GDALTranslateOptions, decltype(&GDALTranslateOptionsFree)> options(
            GDALTranslateOptionsNew(gdalArguments("-of VRT " + bandArguments(*file_)).List(), nullptr),
            GDALTranslateOptionsFree);
        coloured_.reset(GDALDataset::FromHandle(GDALTranslate("", file_.get(), options.get(), nullptr)));
        const GDALDatasetUniquePtr whole = coloured_ ? warp("-of VRT") : nullptr;
        std::array<double, 6> grid{};
        if (!whole || whole->GetGeoTransform(grid.data()) != CE_None)
            throw gdal.error(Tr::tr("the picture cannot be put on a map"));
        extent = {{grid[0], grid[3] + grid[5] * whole->GetRasterYSize()},
                  {grid[0] + grid[1] * whole->GetRasterXSize(), grid[3]}};
        maxZoom = static_cast<int>(std::clamp(std::ceil(tileZoomAt(1 / grid[1]) - 0.01), 0.0, 22.0));
        const QString own =
            QString(file_->GetMetadataItem("attribution")) + file_->GetMetadataItem("TIFFTAG_COPYRIGHT");
        attribution =
            QString(own).remove(QRegularExpression("<[^>]*>")).replace("&copy;", "©").simplified().left(200);
        attribution =
            attribution.isEmpty() ? Tr::tr("Basemap: %1").arg(QFileInfo(path).fileName()) : attribution;
    }

    void load(std::span<const TileKey> keys, double /*seconds*/, const std::function<void(Tile)>& take,
              const Task& task) const override
    {
        const std::scoped_lock lock(mutex_);
        for (const TileKey& key : keys) {
            task.report(static_cast<double>(&key - keys.data()) / static_cast<double>(keys.size()));
            const GdalScope gdal(path_);
            const Box place = key.place();
            const GDALDatasetUniquePtr picture =
                warp(QStringLiteral("-of MEM -r bilinear -ts %1 %1 -te %2 %3 %4 %5")
                         .arg(tileSide)
                         .arg(place.low.x, 0, 'f')
                         .arg(place.low.y, 0, 'f')
                         .arg(place.high.x, 0, 'f')
                         .arg(place.high.y, 0, 'f'));
            Tile tile{key, QByteArray(4 * tileSide * tileSide, '\0'), true};
            if (!picture ||
                picture->RasterIO(GF_Read, 0, 0, tileSide, tileSide, tile.bytes.data(), tileSide, tileSide,
                                  GDT_Byte, 4, nullptr, 4, 4 * tileSide, 1, nullptr) != CE_None)
                tile = {.key = key, .problem = gdal.error(Tr::tr("the file is damaged")).what()};
            take(std::move(tile));
        }
    }

private:
    GDALDatasetUniquePtr warp(const QString& arguments) const
    {
        const std::unique_ptr<GDALWarpAppOptions, decltype(&GDALWarpAppOptionsFree)> options(
            GDALWarpAppOptionsNew(gdalArguments("-t_srs EPSG:3857 -dstalpha " + arguments).List(), nullptr),
            GDALWarpAppOptionsFree);
        GDALDatasetH source = coloured_.get();
        return GDALDatasetUniquePtr(
            GDALDataset::FromHandle(GDALWarp("", nullptr, 1, &source, options.get(), nullptr)));
    }

    QString path_;
    GDALDatasetUniquePtr file_;
    GDALDatasetUniquePtr coloured_;
    mutable std::mutex mutex_;
};

} // namespace

std::unique_ptr<TileSource> openRasterFile(const QString& path)
{
    return std::make_unique<RasterFile>(path);
}

} // namespace wayfront
