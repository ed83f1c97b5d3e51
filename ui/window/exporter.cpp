#include "exporter.h"

#include "ui/render/image_export.h"

#include <QFileDialog>

namespace wayfront {

void Exporter::exportImage(const MapView& view, const QString& suggestedName)
{
    // The view as it stands, at a whole multiple of its size that is fine enough to print.
    const int multiple = std::max(2, 2999 / std::max(view.width(), view.height()) + 1);
    const ImageOptions options{view.size() * multiple, 96.0 * multiple, view.camera()};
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
    auto* dialog = new QFileDialog(&window_, title, {}, filter);
    const QString suffix = QFileInfo(fileName).suffix();
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile(fileName);
    connect(dialog, &QFileDialog::fileSelected, this, [this, write, suffix](const QString& path) {
        const auto work = [write, path, suffix](const Task& task) {
            if (QFileInfo(path).suffix().toLower() != suffix)
                throw FileError(path, Tr::tr("nothing was saved, as the name must end in .%1").arg(suffix));
            write(path, task);
            return path;
        };
        jobs_.start(Tr::tr("Saving %1").arg(QFileInfo(path).fileName()), work,
                    [this](const QString& written) { Q_EMIT saved(written); });
    });
    dialog->open();
}

} // namespace wayfront
