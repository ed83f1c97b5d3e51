#include "exporter.h"

#include "maps/writers/network_files.h"
#include "ui/render/image_export.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>

namespace wayfront {

void Exporter::exportImage(const MapView& view, const QString& suggestedName)
{
    const ImageOptions options{.camera = view.camera(), .screen = view.room().toSize()};
    askAndWrite(Tr::tr("Export image"), Tr::tr("PNG image (*.png)"), suggestedName + ".png",
                [figure = view.figure(), options](const QString& path, Warnings&, const Task& task) {
                    exportPng(figure, options, path, task);
                });
}

void Exporter::exportTable(const TableWriter& table, const QString& suggestedName)
{
    askAndWrite(Tr::tr("Export a table or a layer"),
                Tr::tr("CSV table (*.csv);;GeoPackage (*.gpkg);;GeoJSON (*.geojson);;GraphML (*.graphml)"),
                suggestedName + ".csv", [table](const QString& path, Warnings& warnings, const Task& task) {
                    writeTable(path, table, warnings, task);
                });
}

void Exporter::exportNetwork(const std::shared_ptr<const Network>& network, const QString& suggestedName)
{
    askAndWrite(Tr::tr("Export the network"),
                Tr::tr("GeoPackage (*.gpkg);;GeoJSON (*.geojson);;GraphML (*.graphml);;CSV edge list "
                       "(*.csv);;DIMACS (*.gr);;hMETIS (*.hgr)"),
                suggestedName + (network->geographic ? ".gpkg" : ".graphml"),
                [network](const QString& path, Warnings& warnings, const Task& task) {
                    writeNetwork(path, *network, warnings, task);
                });
}

void Exporter::askAndWrite(const QString& title, const QString& filter, const QString& fileName,
                           const Writer& write)
{
    askToSave(&window_, title, filter, fileName, [this, write, filter](const QString& path) {
        const auto work = [write, path, suffixes = suffixesIn(filter)](const Task& task) {
            if (!suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
                throw FileError(
                    path, Tr::tr("nothing was saved, as the name must end in .%1").arg(suffixes.join(", .")));
            Warnings warnings;
            write(path, warnings, task);
            return warnings.messages();
        };
        jobs_.start(Tr::tr("Saving %1").arg(QFileInfo(path).fileName()), work,
                    [this, path](const QStringList& warnings) {
                        Q_EMIT saved(path);
                        if (!warnings.isEmpty())
                            Q_EMIT noticed(warnings.join(". ") + '.');
                    });
    });
}

} // namespace wayfront
