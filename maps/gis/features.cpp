#include "features.h"

#include "maps/gis/archive.h"
#include "maps/gis/crs.h"
#include "maps/text/column_names.h"
#include "maps/text/xml_file.h"

#include <QDir>

#include <ogrsf_frmts.h>

namespace wayfront {
namespace {

constexpr std::size_t mostPoints = 100'000'000;

QString suffixOf(const QString& name)
{
    return QFileInfo(name).suffix().toLower();
}

/// By its first bytes; empty if it is none of these.
QString gisSuffixOf(std::string_view bytes)
{
    using namespace std::string_view_literals;
    return bytes.starts_with("SQLite format 3")  ? "gpkg"
           : bytes.starts_with("\0\0\x27\x0a"sv) ? "shp"
           : bytes.starts_with("fgb\x03")        ? "fgb"
                                                 : "";
}

bool isSidecar(const QString& name)
{
    return QStringList{"dbf", "shx", "prj", "cpg"}.contains(suffixOf(name));
}

QStringList gisFilesIn(const Archive& archive)
{
    QStringList names = archive.names();
    names.removeIf([](const QString& name) {
        return !QStringList{"shp", "gpkg", "geojson", "fgb", "kml"}.contains(suffixOf(name));
    });
    return names;
}

bool holds(OGRwkbGeometryType type, FeatureKind kind)
{
    type = wkbFlatten(type);
    if (kind == FeatureKind::any)
        return holds(type, FeatureKind::places) || holds(type, FeatureKind::lines);
    if (kind == FeatureKind::places)
        return type == wkbPoint || type == wkbMultiPoint || OGR_GT_IsSurface(type) ||
               OGR_GT_IsSubClassOf(type, wkbMultiSurface);
    return kind == FeatureKind::points ? type == wkbPoint
                                       : OGR_GT_IsCurve(type) || OGR_GT_IsSubClassOf(type, wkbMultiCurve);
}

std::vector<Point> pointsAlong(const OGRCurve& curve)
{
    const bool straight = wkbFlatten(curve.getGeometryType()) == wkbLineString;
    const std::unique_ptr<OGRLineString> straightened(straight ? nullptr : curve.CurveToLine());
    const OGRLineString* line = straight ? curve.toLineString() : straightened.get();
    std::vector<Point> points;
    for (int index = 0; line && index < line->getNumPoints(); ++index)
        points.push_back({line->getX(index), line->getY(index)});
    return points;
}

/// Returns whether there were any.
bool addParts(const OGRGeometry* geometry, FeatureKind kind, Features& features)
{
    if (!geometry || geometry->IsEmpty())
        return false;
    const OGRwkbGeometryType type = wkbFlatten(geometry->getGeometryType());
    if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection)) {
        bool any = false;
        for (const OGRGeometry* part : *geometry->toGeometryCollection())
            any = addParts(part, kind, features) || any;
        return any;
    }
    if (!holds(type, kind))
        return false;
    Polylines& parts = features.parts;
    if (type == wkbPoint) {
        parts.add(std::array{Point{geometry->toPoint()->getX(), geometry->toPoint()->getY()}});
    } else if (OGR_GT_IsCurve(type)) {
        parts.add(pointsAlong(*geometry->toCurve()));
    } else if (OGR_GT_IsSubClassOf(type, wkbCurvePolygon)) {
        bool outer = true;
        for (const OGRCurve* curve : *geometry->toCurvePolygon()) {
            std::vector<Point> ring = pointsAlong(*curve);
            if ((twiceSignedArea(ring) > 0) != std::exchange(outer, false))
                std::ranges::reverse(ring);
            parts.add(ring);
        }
    } else {
        return false;
    }
    features.isRing.resize(parts.size(), OGR_GT_IsSurface(type) != 0);
    return true;
}

/// The fields of dBASE's type Logical. Older versions of GDAL give them as text, whose T and F would pass for
/// the codes of direction "to" and "from".
QStringList logicalFieldsOf(const QString& shapefile)
{
    constexpr std::size_t entryBytes = 32;
    constexpr std::size_t typeByte = 11;
    QStringList names;
    for (const char* suffix : {"dbf", "DBF"}) {
        const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> file(
            VSIFOpenL((shapefile.chopped(3) + suffix).toUtf8(), "rb"), VSIFCloseL);
        std::array<char, entryBytes> entry{};
        for (bool header = true;
             file && VSIFReadL(entry.data(), entryBytes, 1, file.get()) == 1 && (header || entry[0] != '\r');
             header = false) {
            if (!header && entry[typeByte] == 'L')
                names << QString::fromLatin1(std::string(entry.data(), typeByte).c_str());
        }
    }
    return names;
}

std::string_view logicalAsWord(std::string_view cell)
{
    if (isAmong({"t", "y", "1"}, cell))
        return "true";
    return isAmong({"f", "n", "0"}, cell) ? "false" : "";
}

class FeatureReader {
public:
    FeatureReader(const QString& fileName, FeatureKind kind, const ReadContext& context)
        : gdal_(fileName), kind_(kind), context_(context), features_{.fileName = fileName}
    {
    }

    void open(const QString& path)
    {
        // A Shapefile's text is taken raw, since its .cpg is so often wrong.
        const bool shapefile = suffixOf(path) == "shp";
        datasets_.push_back(
            gdal_.open(path, GDAL_OF_VECTOR,
                       {"GPKG", "ESRI Shapefile", "GeoJSON", "GeoJSONSeq", "FlatGeobuf", "LIBKML", "KML"},
                       shapefile ? std::vector{"ENCODING="} : std::vector<const char*>()));
        folders_ = folders_ || suffixOf(path) == "kml";
        for (OGRLayer* layer : datasets_.back()->GetLayers()) {
            (hasAny(*layer) ? layers_ : otherLayers_).push_back(layer);
            if (shapefile)
                logicalFields_[layer] = logicalFieldsOf(path);
        }
    }

    Features read()
    {
        const std::vector<OGRLayer*> chosen = chooseLayers();
        for (OGRLayer* layer : chosen)
            readLayer(*layer);
        if (features_.parts.empty())
            throw FileError(features_.fileName, Tr::tr("the layer is empty"));
        OGRLayer& first = *chosen.front();
        for (OGRLayer* layer : otherLayers_)
            readNodes(*layer, first);
        recodeFields(first);
        if (const QString description = first.GetMetadataItem("DESCRIPTION"); description.startsWith(u'©'))
            features_.attribution = description.left(200).toStdString();
        if (context_.outline)
            features_.fields.describeIn(*context_.outline, features_.numbers.size());
        const QString own = crsOf(first);
        convertToLonLat(features_.parts.points(), context_.options.crs.isEmpty() ? own : context_.options.crs,
                        features_.fileName);
        convertToLonLat(features_.nodePlaces, context_.options.crs.isEmpty() ? own : context_.options.crs,
                        features_.fileName);
        return std::move(features_);
    }

private:
    bool hasAny(OGRLayer& layer) const
    {
        const OGRwkbGeometryType type = wkbFlatten(layer.GetGeomType());
        if (type != wkbUnknown && type != wkbGeometryCollection)
            return holds(type, kind_);
        Features ignored;
        for (const auto& feature : layer) {
            context_.task.throwIfStopped();
            if (addParts(feature->GetGeometryRef(), kind_, ignored))
                return true;
        }
        return false;
    }

    static QStringList namesOf(const std::vector<OGRLayer*>& layers)
    {
        QStringList names;
        for (OGRLayer* layer : layers)
            names << layer->GetName();
        return names;
    }

    std::vector<OGRLayer*> chooseLayers() const
    {
        const QStringList names = namesOf(layers_);
        const QString& wanted = context_.options.layer;
        if (gdal_.failed())
            throw gdal_.error(Tr::tr("the file is damaged or cut off"));
        if (layers_.empty())
            throw FileError(features_.fileName, kind_ == FeatureKind::any ? Tr::tr("the file has no shapes")
                                                : kind_ == FeatureKind::places
                                                    ? Tr::tr("the file has no areas and no points")
                                                : kind_ == FeatureKind::points
                                                    ? Tr::tr("the file has no points")
                                                    : Tr::tr("the file has no lines to make roads of"));
        if (context_.outline) {
            context_.outline->layers = names;
            context_.outline->layer = wanted.isEmpty() && names.size() == 1 ? names.front() : wanted;
        }
        if (!wanted.isEmpty()) {
            const auto found = std::ranges::find_if(layers_, [&](OGRLayer* layer) {
                return wanted.compare(layer->GetName(), Qt::CaseInsensitive) == 0;
            });
            if (found == layers_.end())
                throw FileError(features_.fileName,
                                Tr::tr("there is no layer of lines named \"%1\"; the file has: %2")
                                    .arg(wanted, names.join(", ")));
            return {*found};
        }
        // KML's layers are mere folders of one drawing.
        if (layers_.size() > 1 && !folders_) {
            const auto worth = [](OGRLayer* layer) {
                const QString name = QString(layer->GetName()).toLower();
                return std::pair(name.contains("road") || name.contains("street") || name.contains("edge"),
                                 layer->GetFeatureCount());
            };
            const QString guess = std::ranges::max(layers_, {}, worth)->GetName();
            throw Ambiguity(
                features_.fileName,
                Tr::tr("several layers would do; choose one with --layer: %1").arg(names.join(", ")),
                Tr::tr("The file has several layers of lines. Which has the roads?"),
                [guess](ReadOptions& options) { options.layer = guess; });
        }
        if (!otherLayers_.empty() && !folders_)
            context_.warnings.add(Tr::tr("The layer \"%1\" was read, and not: %2")
                                      .arg(names.front(), namesOf(otherLayers_).mid(0, 10).join(", ")));
        return layers_;
    }

    void readLayer(OGRLayer& layer)
    {
        std::vector<std::size_t> columns(static_cast<std::size_t>(layer.GetLayerDefn()->GetFieldCount()));
        for (std::size_t field = 0; field < columns.size(); ++field)
            columns[field] = features_.fields.column(
                layer.GetLayerDefn()->GetFieldDefn(static_cast<int>(field))->GetNameRef());
        std::vector<bool> logical;
        logical.reserve(columns.size());
        for (const std::size_t column : columns)
            logical.push_back(logicalFields_[&layer].contains(toQString(features_.fields.nameOf(column))));
        const GIntBig promised = layer.GetFeatureCount(FALSE);
        GIntBig found = 0;
        for (const auto& feature : layer) {
            if (++found % 1024 == 0)
                context_.task.report(promised > found
                                         ? 0.6 * static_cast<double>(found) / static_cast<double>(promised)
                                         : 0.6);
            if (!addParts(feature->GetGeometryRef(), kind_, features_)) {
                if (!addNode(*feature))
                    context_.warnings.count(Tr::tr("Features of another kind, or without a shape, skipped"),
                                            Tr::tr("feature %1").arg(feature->GetFID()));
                continue;
            }
            if (features_.parts.points().size() > mostPoints)
                throw FileError(features_.fileName, Tr::tr("the layer has more than the limit of %n point(s)",
                                                           nullptr, mostPoints));
            const std::size_t row = features_.numbers.size();
            features_.rowOfPart.resize(features_.parts.size(), static_cast<std::uint32_t>(row));
            features_.numbers.push_back(folders_ ? static_cast<std::int64_t>(row) + 1 : feature->GetFID());
            for (int field = 0; field < feature->GetFieldCount(); ++field) {
                const QByteArrayView bytes = QByteArrayView(feature->GetFieldAsString(field)).trimmed();
                const std::string_view text(bytes.data(), static_cast<std::size_t>(bytes.size()));
                const auto index = static_cast<std::size_t>(field);
                if (text != "NULL")
                    features_.fields.set(row, columns[index], logical[index] ? logicalAsWord(text) : text);
            }
        }
        if (gdal_.failed())
            throw gdal_.error(Tr::tr("the file is damaged or cut off, after %n feature(s)", nullptr, found));
    }

    void readNodes(OGRLayer& layer, OGRLayer& lines)
    {
        const OGRSpatialReference* crs = layer.GetSpatialRef();
        if (wkbFlatten(layer.GetGeomType()) != wkbPoint ||
            (crs && lines.GetSpatialRef() && !crs->IsSame(lines.GetSpatialRef())))
            return;
        for (const auto& feature : layer) {
            context_.task.throwIfStopped();
            addNode(*feature);
        }
    }

    /// Returns whether it is one.
    bool addNode(const OGRFeature& feature)
    {
        const OGRGeometry* geometry = feature.GetGeometryRef();
        const auto has = [&feature](const char* name) {
            const int field = feature.GetFieldIndex(name);
            return field >= 0 && *feature.GetFieldAsString(field) != '\0';
        };
        if (kind_ != FeatureKind::lines || !geometry || geometry->IsEmpty() ||
            wkbFlatten(geometry->getGeometryType()) != wkbPoint ||
            std::ranges::none_of(std::array{"barrier", "highway", "traffic_calming", "other_tags"}, has))
            return false;
        for (int field = 0; field < feature.GetFieldCount(); ++field) {
            if (feature.IsFieldSetAndNotNull(field))
                features_.nodeFields.set(features_.nodePlaces.size(),
                                         feature.GetFieldDefnRef(field)->GetNameRef(),
                                         feature.GetFieldAsString(field));
        }
        features_.nodePlaces.push_back({geometry->toPoint()->getX(), geometry->toPoint()->getY()});
        return true;
    }

    QString crsOf(OGRLayer& layer) const
    {
        const OGRSpatialReference* crs = layer.GetSpatialRef();
        if (!crs || crs->IsLocal() || QString(crs->GetName()).startsWith("Undefined"))
            return {};
        if (context_.outline)
            context_.outline->crs = crs->GetName();
        char* wkt = nullptr;
        crs->exportToWkt(&wkt, std::array<const char*, 2>{"FORMAT=WKT2", nullptr}.data());
        const std::unique_ptr<char, decltype(&VSIFree)> owner(wkt, VSIFree);
        return wkt;
    }

    void recodeFields(OGRLayer& layer)
    {
        const std::string text = features_.fields.foreignText();
        const bool shapefile = layer.GetMetadataItem("SOURCE_ENCODING", "SHAPEFILE") != nullptr ||
                               std::ranges::any_of(datasets_, [](const auto& dataset) {
                                   return QString(dataset->GetDriverName()) == "ESRI Shapefile";
                               });
        if (text.empty() || (!shapefile && isUtf8(text)))
            return;
        QString stated = layer.GetMetadataItem("ENCODING_FROM_CPG", "SHAPEFILE");
        // Latin-1 is only what most programs write into a .dbf by default.
        if (const QString marked = layer.GetMetadataItem("ENCODING_FROM_LDID", "SHAPEFILE");
            stated.isEmpty() && marked != "ISO-8859-1")
            stated = marked;
        const QString encoding = chooseEncoding(text, stated, context_.options.encoding, context_.warnings);
        if (context_.outline)
            context_.outline->encoding = encoding;
        features_.fields.recode([&](std::string_view cell) {
            return recodeLoosely({features_.fileName, {}, std::string(cell)}, encoding);
        });
    }

    GdalScope gdal_;
    FeatureKind kind_;
    const ReadContext& context_;
    std::vector<GDALDatasetUniquePtr> datasets_;
    std::vector<OGRLayer*> layers_;
    std::vector<OGRLayer*> otherLayers_;
    std::map<const OGRLayer*, QStringList> logicalFields_;
    bool folders_ = false;
    Features features_;
};

/// Empty if there is none, in any letter case.
QString sidecarOf(const QString& path, const QString& suffix)
{
    const QFileInfo file(path);
    for (const QString& name : file.dir().entryList(QDir::Files)) {
        if (name.compare(file.completeBaseName() + '.' + suffix, Qt::CaseInsensitive) == 0)
            return file.dir().filePath(name);
    }
    return {};
}

QString shapefileOf(const InputFile& file, Warnings& warnings)
{
    for (const char* suffix : {"shp", "shx"}) {
        if (file.pathOnDisk.isEmpty() || sidecarOf(file.pathOnDisk, suffix).isEmpty())
            throw FileError(
                file.name,
                Tr::tr("a Shapefile is several files, and its .%1 is not beside this one").arg(suffix));
    }
    if (sidecarOf(file.pathOnDisk, "dbf").isEmpty())
        warnings.add(Tr::tr("The Shapefile's .dbf is missing, and with it all names, speeds and directions"));
    return sidecarOf(file.pathOnDisk, "shp");
}

} // namespace

bool looksLikeGis(const InputFile& file)
{
    return !gisSuffixOf(file.bytes).isEmpty() || isSidecar(file.name);
}

bool looksLikeGis(const Archive& archive)
{
    return !gisFilesIn(archive).isEmpty();
}

bool looksLikeGis(const TextFile& file)
{
    const std::string_view text = std::string_view(file.text).substr(file.text.find_first_not_of(" \t\n"));
    return (text.starts_with('{') && text.find("\"coordinates\"") != std::string_view::npos) ||
           suffixOf(file.name) == "geojson" || rootElementOf(file) == "kml";
}

Features readFeatures(const InputFile& file, FeatureKind kind, const ReadContext& context)
{
    const QString suffix = gisSuffixOf(file.bytes);
    const MemoryFile memory("layer." + suffix, file.bytes);
    FeatureReader reader(file.name, kind, context);
    if (suffix == "shp" || suffix.isEmpty()) {
        reader.open(shapefileOf(file, context.warnings));
    } else {
        // On disk, a GeoPackage that is being edited has its newest changes in a file beside it.
        reader.open(suffixOf(file.pathOnDisk) == suffix ? file.pathOnDisk : memory.path());
    }
    return reader.read();
}

Features readFeatures(const Archive& archive, FeatureKind kind, const ReadContext& context)
{
    FeatureReader reader(archive.file().name, kind, context);
    for (const QString& name : gisFilesIn(archive))
        reader.open(archive.pathOf(name));
    return reader.read();
}

Features readFeatures(const TextFile& file, FeatureKind kind, const ReadContext& context)
{
    const bool kml = rootElementOf(file) == "kml";
    const MemoryFile memory(kml ? "layer.kml" : "layer.geojson",
                            kml ? withoutXmlDeclaration(file.text) : file.text);
    FeatureReader reader(file.name, kind, context);
    reader.open(memory.path());
    return reader.read();
}

bool addWellKnownText(std::string_view text, Features& features)
{
    OGRGeometry* parsed = nullptr;
    OGRGeometryFactory::createFromWkt(std::string(text).c_str(), nullptr, &parsed);
    const std::unique_ptr<OGRGeometry> geometry(parsed);
    return addParts(geometry.get(), FeatureKind::any, features);
}

} // namespace wayfront
