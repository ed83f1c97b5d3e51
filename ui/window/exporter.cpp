#include "exporter.h"

#include "maps/writers/network_files.h"
#include "ui/text/format.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/export_dialog.h"
#include "ui/window/worksheet_dialog.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

namespace wayfront {

ImageOptions imageOptionsOf(const MapView& view)
{
    const bool map = view.figure().front().drawing->network->geographic;
    return {.camera = view.camera(),
            .screen = view.room().toSize(),
            .basemap = map ? view.tiles().basemap() : Basemap()};
}

void Exporter::exportImage(const MapView& view, const Animation& animation, const QString& suggestedName)
{
    auto* dialog = new ExportDialog(view.figure(), imageOptionsOf(view), animation, suggestedName, &window_);
    connect(dialog, &ExportDialog::copyChosen, this,
            [this, figure = view.figure()](const ImageOptions& options) { copyImage(figure, options); });
    connect(dialog, &ExportDialog::saveChosen, this,
            [this, figure = view.figure(), animation](const QString& chosen, const ImageOptions& options,
                                                      const FilmOptions& film) {
                write(chosen, [=](const QString& path, Warnings& warnings, const Task& task) {
                    if (isFilmPath(path) && animation.prepare)
                        exportFilm(animation, options, film, path, warnings, task);
                    else
                        wayfront::exportImage(figure, options, path, warnings, task);
                });
            });
    dialog->open();
}

void Exporter::copyImage(const Figure& figure, const ImageOptions& options)
{
    const auto draw = [figure, options](const Task& task) {
        // The clipboard holds it whole, and unpacked.
        Page page = Page(figure, options).within({5000, 5000});
        Warnings warnings;
        page.fetchBasemap(figure, warnings, task);
        return std::pair(page.imageOf(figure, task), warnings.messages(Audience::window));
    };
    copying_.start(Tr::tr("Copying the image"), draw, [this](const std::pair<QImage, QStringList>& drawn) {
        QGuiApplication::clipboard()->setImage(drawn.first);
        Q_EMIT copied();
        if (!drawn.second.isEmpty())
            Q_EMIT noticed(asSentences(drawn.second));
    });
}

void Exporter::exportReport(const MapView& view, const ReportMaker& make, const QString& suggestedName)
{
    askAndWrite(Tr::tr("Save the report"), Tr::tr("PDF document (*.pdf)"), suggestedName + ".pdf",
                [make, basemap = imageOptionsOf(view).basemap](const QString& path, Warnings& warnings,
                                                               const Task& task) {
                    writeReport(path, make(task.stage(0, 0.7)), basemap, warnings, task.stage(0.7, 1));
                });
}

void Exporter::exportHandout(const MapView& view, const QString& suggestedName,
                             const std::function<Handout(Warnings&, const Task&)>& make)
{
    askAndWrite(
        Tr::tr("Save the handout"),
        Tr::tr("A web page that plays the steps (*.html);;PDF with a page for each step (*.pdf);;TikZ with a "
               "page for each step (*.tex)"),
        suggestedName + ".html",
        [make, basemap = view.tiles().basemap()](const QString& path, Warnings& warnings, const Task& task) {
            writeHandout(path, make(warnings, task.stage(0, 0.3)), {.basemap = basemap}, warnings,
                         task.stage(0.3, 1));
        });
}

void Exporter::exportWorksheets(const StepAlgorithm& algorithm)
{
    (new WorksheetDialog(
         algorithm, &window_,
         [this](const QString& chosen, const WorksheetSettings& settings) {
             write(chosen, [settings](const QString& path, Warnings& warnings, const Task& task) {
                 if (!path.endsWith(".pdf", Qt::CaseInsensitive))
                     throw FileError(path,
                                     Tr::tr("nothing was saved, as the name must end in %1").arg(".pdf"));
                 writeWorksheets(path, answerKeyBeside(path), settings, task);
                 warnings.add(Tr::tr("The answer key is in %1").arg(answerKeyBeside(path)));
             });
         }))
        ->open();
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
                           const Writer& writer)
{
    askToSave(&window_, title, filter, fileName,
              [this, writer, suffixes = suffixesIn(filter)](const QString& chosen) {
                  write(chosen,
                        [writer, suffixes](const QString& path, Warnings& warnings, const Task& task) {
                            if (!suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
                                throw FileError(path, Tr::tr("nothing was saved, as the name must end in %1")
                                                          .arg('.' + suffixes.join(", .")));
                            writer(path, warnings, task);
                        });
              });
}

void Exporter::write(const QString& path, const Writer& writer)
{
    const auto work = [writer, path](const Task& task) {
        Warnings warnings;
        writer(path, warnings, task);
        return warnings.messages(Audience::window);
    };

    jobs_.start(Tr::tr("Saving %1").arg(QFileInfo(path).fileName()), work,
                [this, path](const QStringList& warnings) {
                    Q_EMIT saved(path);
                    if (!warnings.isEmpty())
                        Q_EMIT noticed(asSentences(warnings));
                });
}

} // namespace wayfront
