#include "exporter.h"

#include "ui/render/image_export.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>

namespace wayfront {

void Exporter::exportImage(const MapView& view, const QString& suggestedName)
{
    const ImageOptions options{.camera = view.camera(), .screen = view.room().toSize()};
    askAndWrite(Tr::tr("Export image"), Tr::tr("PNG image (*.png)"), suggestedName + ".png",
                [figure = view.figure(), options](const QString& path, const Task& task) {
                    exportPng(figure, options, path, task);
                });
}

void Exporter::exportTable(const TableWriter& table, const QString& suggestedName)
{
    askAndWrite(Tr::tr("Export table"), Tr::tr("CSV table (*.csv)"), suggestedName + ".csv",
                [table](const QString& path, const Task& task) { writeCsv(path, table, task); });
}

void Exporter::askAndWrite(const QString& title, const QString& filter, const QString& fileName,
                           const Writer& write)
{
    askToSave(&window_, title, filter, fileName,
              [this, write, suffix = QFileInfo(fileName).suffix()](const QString& path) {
                  const auto work = [write, path, suffix](const Task& task) {
                      if (QFileInfo(path).suffix().toLower() != suffix)
                          throw FileError(
                              path, Tr::tr("nothing was saved, as the name must end in .%1").arg(suffix));
                      write(path, task);
                      return path;
                  };
                  jobs_.start(Tr::tr("Saving %1").arg(QFileInfo(path).fileName()), work,
                              [this](const QString& written) { Q_EMIT saved(written); });
              });
}

} // namespace wayfront
