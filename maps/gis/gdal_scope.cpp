#include "gdal_scope.h"

#include "maps/files/output_file.h"

#include <QIODevice>
#include <QRegularExpression>

#include <cpl_http.h>
#include <ogr_srs_api.h>

#include <atomic>
#include <mutex>

namespace wayfront {
namespace {

/// A GeoJSON file can name its CRS by a link, which GDAL would follow.
CPLHTTPResult* refuseToFetch(const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*,
                             void*)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("links in files are not followed");
    return result;
}

/// GDAL takes any name inside a file, such as that of a TIFF's overviews, for a path, and some paths are
/// addresses. Every such file system gives way to one in which nothing exists.
void closeVirtualFileSystems()
{
    // GDAL keeps pointers to these.
    static CPLStringList prefixes(VSIGetFileSystemsPrefixes(), TRUE);
    prefixes.AddString("/vsicurl?");
    VSIFilesystemPluginCallbacksStruct* nothing = VSIAllocFilesystemPluginCallbacksStruct();
    nothing->open = [](void*, const char*, const char*) -> void* { return nullptr; };
    nothing->stat = [](void*, const char*, VSIStatBufL*, int) { return -1; };
    for (int index = 0; index < prefixes.size(); ++index) {
        if (!QStringList{"/vsimem/", "/vsizip/", "/vsisubfile/"}.contains(prefixes[index]))
            VSIInstallPluginHandler(prefixes[index], nothing);
    }
    VSIFreeFilesystemPluginCallbacksStruct(nothing);
}

/// A name inside a file may be opened by any driver, and those of databases have connections of their own.
void registerFileDrivers()
{
    const QStringList wanted{"ESRI Shapefile", "FlatGeobuf", "GeoJSON", "GeoJSONSeq", "GPKG",
                             "GTiff",          "HDF5",       "JPEG",    "KML",        "LIBKML",
                             "MBTiles",        "MEM",        "Memory",  "ODS",        "PNG",
                             "SQLite",         "VRT",        "WEBP",    "XLSX"};
    GDALAllRegister();
    GDALDriverManager& manager = *GetGDALDriverManager();
    for (int index = manager.GetDriverCount() - 1; index >= 0; --index) {
        if (GDALDriver* driver = manager.GetDriver(index); !wanted.contains(driver->GetDescription())) {
            manager.DeregisterDriver(driver);
            GDALDestroyDriver(driver);
        }
    }
}

void keepFailure(CPLErr severity, CPLErrorNum /*number*/, const char* message)
{
    auto& failure = *static_cast<QString*>(CPLGetErrorHandlerUserData());
    if (severity >= CE_Failure && failure.isEmpty())
        failure = QString::fromUtf8(message).simplified().left(300);
}

QString freshMemoryFolder()
{
    static std::atomic<unsigned> count = 0;
    return QStringLiteral("/vsimem/wayfront%1").arg(++count);
}

} // namespace

GdalScope::GdalScope(QString fileName) : fileName_(std::move(fileName))
{
    static std::once_flag once;
    std::call_once(once, [] {
        CPLHTTPSetFetchCallback(refuseToFetch, nullptr);
        OSRSetPROJEnableNetwork(0);
        CPLSetConfigOption("GDAL_DRIVER_PATH", "disable");
        CPLSetConfigOption("OGR_GEOJSON_MAX_OBJ_SIZE", "1024");
        for (const char* format : {"XLSX", "ODS"}) {
            CPLSetConfigOption(CPLSPrintf("OGR_%s_HEADERS", format), "DISABLE");
            CPLSetConfigOption(CPLSPrintf("OGR_%s_FIELD_TYPES", format), "STRING");
        }
        registerFileDrivers();
        closeVirtualFileSystems();
    });
    CPLPushErrorHandlerEx(keepFailure, &failure_);
}

GdalScope::~GdalScope()
{
    CPLPopErrorHandler();
}

GDALDatasetUniquePtr GdalScope::open(const QString& path, unsigned kind, std::vector<const char*> drivers,
                                     std::vector<const char*> options, const QString& refusal)
{
    drivers.push_back(nullptr);
    options.push_back(nullptr);
    GDALDatasetUniquePtr dataset(
        GDALDataset::Open(path.toUtf8(), kind | GDAL_OF_READONLY, drivers.data(), options.data()));
    if (!dataset)
        throw error(refusal.isEmpty() ? Tr::tr("the file is damaged or cut off") : refusal);
    forgetFailure();
    return dataset;
}

FileError GdalScope::error(const QString& cause) const
{
    static const QRegularExpression ownPaths(R"((/vsizip/\{?)?/vsimem/wayfront\d+/)");
    return {fileName_, failed() ? cause + " (" + QString(failure_).remove(ownPaths) + ')' : cause};
}

MemoryFile::MemoryFile(const QString& name) : folder_(freshMemoryFolder()), path_(folder_ + '/' + name) {}

MemoryFile::MemoryFile(const QString& name, std::string_view bytes) : MemoryFile(name)
{
    VSIFCloseL(VSIFileFromMemBuffer(path_.toUtf8(), reinterpret_cast<GByte*>(const_cast<char*>(bytes.data())),
                                    bytes.size(), FALSE));
}

MemoryFile::~MemoryFile()
{
    VSIUnlink(path_.toUtf8());
    VSIRmdirRecursive(folder_.toUtf8());
}

void MemoryFile::saveAs(const QString& path) const
{
    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer(path_.toUtf8(), &size, FALSE);
    writeFile(path, [&](QIODevice& file) {
        file.write(reinterpret_cast<const char*>(bytes), static_cast<qint64>(size));
    });
}

} // namespace wayfront
