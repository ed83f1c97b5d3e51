#include "bitmap_files.h"

#include "maps/files/output_file.h"
#include "maps/gis/gdal_scope.h"

#include <QIODevice>
#include <QScopeGuard>

#include <jpeglib.h>
#include <ogr_spatialref.h>
#include <png.h>

// Neither libpng nor libjpeg may be returned to after an error, so their handlers throw.

namespace wayfront {

void writePng(const QString& path, const Bitmap& bitmap)
{
    writeFile(path, [&bitmap](QIODevice& file) {
        png_structp png = png_create_write_struct(
            PNG_LIBPNG_VER_STRING, nullptr,
            [](png_structp, png_const_charp message) { throw Failure(message); },
            [](png_structp, png_const_charp) {});
        png_infop info = png_create_info_struct(png);
        const auto release = qScopeGuard([&] { png_destroy_write_struct(&png, &info); });
        png_set_write_fn(
            png, &file,
            [](png_structp own, png_bytep bytes, std::size_t count) {
                static_cast<QIODevice*>(png_get_io_ptr(own))
                    ->write(reinterpret_cast<const char*>(bytes), static_cast<qint64>(count));
            },
            [](png_structp) {});
        png_set_IHDR(png, info, static_cast<png_uint_32>(bitmap.size.width()),
                     static_cast<png_uint_32>(bitmap.size.height()), 8,
                     bitmap.transparent ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                     PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        const auto perMetre = static_cast<png_uint_32>(std::lround(bitmap.dpi / 0.0254));
        png_set_pHYs(png, info, perMetre, perMetre, PNG_RESOLUTION_METER);
        // Maps are mostly flat colour, which packs as well without the search for a filter.
        png_set_filter(png, 0, PNG_FILTER_SUB);
        png_write_info(png, info);
        for (int row = 0; row < bitmap.size.height(); ++row)
            png_write_row(png, bitmap.row(row));
        png_write_end(png, nullptr);
    });
}

void writeJpeg(const QString& path, const Bitmap& bitmap)
{
    jpeg_error_mgr errors{};
    jpeg_compress_struct jpeg{};
    jpeg.err = jpeg_std_error(&errors);
    errors.error_exit = [](j_common_ptr) { throw Failure(Tr::tr("the JPEG image cannot be made")); };
    jpeg_create_compress(&jpeg);
    const auto release = qScopeGuard([&] { jpeg_destroy_compress(&jpeg); });
    struct Destination : jpeg_destination_mgr {
        QIODevice* file = nullptr;
        std::array<JOCTET, 65536> buffer{};

        void pass(std::size_t count)
        {
            file->write(reinterpret_cast<const char*>(buffer.data()), static_cast<qint64>(count));
            next_output_byte = buffer.data();
            free_in_buffer = buffer.size();
        }
    } destination{};
    destination.init_destination = [](j_compress_ptr own) { static_cast<Destination*>(own->dest)->pass(0); };
    destination.empty_output_buffer = [](j_compress_ptr own) -> boolean {
        static_cast<Destination*>(own->dest)->pass(sizeof(Destination::buffer));
        return TRUE;
    };
    destination.term_destination = [](j_compress_ptr own) {
        static_cast<Destination*>(own->dest)->pass(sizeof(Destination::buffer) - own->dest->free_in_buffer);
    };
    jpeg.dest = &destination;
    jpeg.image_width = static_cast<JDIMENSION>(bitmap.size.width());
    jpeg.image_height = static_cast<JDIMENSION>(bitmap.size.height());
    jpeg.input_components = 3;
    jpeg.in_color_space = JCS_RGB;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, 92, TRUE);
    // Thin coloured lines smear unless colour has the full resolution.
    jpeg.comp_info[0].h_samp_factor = jpeg.comp_info[0].v_samp_factor = 1;
    jpeg.density_unit = 1;
    jpeg.X_density = jpeg.Y_density = static_cast<UINT16>(std::lround(bitmap.dpi));
    writeFile(path, [&](QIODevice& file) {
        destination.file = &file;
        jpeg_start_compress(&jpeg, TRUE);
        for (int row = 0; row < bitmap.size.height(); ++row) {
            auto* samples = const_cast<JSAMPROW>(bitmap.row(row));
            jpeg_write_scanlines(&jpeg, &samples, 1);
        }
        jpeg_finish_compress(&jpeg);
    });
}

void writeTiff(const QString& path, const Bitmap& bitmap)
{
    const GdalScope gdal(path);
    const MemoryFile memory("picture.tif");
    const int bands = bitmap.transparent ? 4 : 3;
    const int width = bitmap.size.width();
    CPLStringList options(CSLTokenizeString("COMPRESS=DEFLATE PREDICTOR=2 PHOTOMETRIC=RGB BLOCKYSIZE=16"),
                          TRUE);
    if (bitmap.transparent)
        options.AddString("ALPHA=YES");
    GDALDatasetUniquePtr file(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        memory.path().toUtf8(), width, bitmap.size.height(), bands, GDT_Byte, options.List()));
    const auto require = [&gdal](bool succeeded) {
        if (!succeeded)
            throw gdal.error(Tr::tr("the TIFF image cannot be made"));
    };
    require(file != nullptr);
    for (const char* axis : {"TIFFTAG_XRESOLUTION", "TIFFTAG_YRESOLUTION"})
        file->SetMetadataItem(axis, QByteArray::number(bitmap.dpi));
    file->SetMetadataItem("TIFFTAG_RESOLUTIONUNIT", "2");
    if (const std::optional<Box>& place = bitmap.place) {
        std::array grid{place->low.x, place->width() / width,
                        0.0,          place->high.y,
                        0.0,          -place->height() / bitmap.size.height()};
        OGRSpatialReference mercator;
        require(mercator.importFromEPSG(3857) == OGRERR_NONE && file->SetSpatialRef(&mercator) == CE_None &&
                file->SetGeoTransform(grid.data()) == CE_None);
    }
    for (int row = 0; row < bitmap.size.height(); ++row) {
        require(file->RasterIO(GF_Write, 0, row, width, 1, const_cast<unsigned char*>(bitmap.row(row)), width,
                               1, GDT_Byte, bands, nullptr, bands, 0, 1, nullptr) == CE_None);
        if (row % 256 == 255)
            file->FlushCache();
    }
    file.reset();
    require(!gdal.failed());
    memory.saveAs(path);
}

} // namespace wayfront
