#include "row_writer.h"

#include "maps/writers/csv_writer.h"
#include "maps/writers/layer_files.h"

#include <QFileInfo>

namespace wayfront {

QStringList tableSuffixes()
{
    return {"csv", "gpkg", "geojson", "graphml"};
}

void writeTable(const QString& path, const TableWriter& write, Warnings& warnings, const Task& task)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (!tableSuffixes().contains(suffix))
        throw FileError(
            path,
            Tr::tr("nothing was saved, as the name must end in one of .%1").arg(tableSuffixes().join(", .")));
    if (suffix == "csv") {
        writeCsv(path, write, task);
        return;
    }
    ResultLayer layer(task);
    write(layer);
    suffix == "graphml" ? writeGraphml(path, layer, task) : writeGisFile(path, layer, warnings, task);
}

} // namespace wayfront
