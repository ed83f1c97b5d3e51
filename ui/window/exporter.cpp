#include "exporter.h"

#include "maps/writers/network_files.h"
#include "ui/scene/result_rows.h"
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
            .figures = view.showsFigures(),
            .basemap = map ? view.tiles().basemap() : Basemap()};
}

void Exporter::exportImage(const MapView& view, const Tool& tool, const QString& suggestedName)
{
    auto* dialog = new ExportDialog({view.figure(), tool.animation(), imageOptionsOf(view), suggestedName},
                                    document_.layoutOf(tool.objectName()), &window_);
    dialog_ = dialog;
    connect(
        dialog, &ExportDialog::themeWanted, this,
        [this] {
            if (dialog_ && &dialog_->wantedTheme() != &document_.theme()) {
                themeLent_ = true;
                document_.setTheme(dialog_->wantedTheme());
            }
        },
        Qt::QueuedConnection);
    connect(dialog, &QDialog::finished, this,
            [this, dialog, own = &document_.theme(), id = tool.objectName()](int result) {
                dialog_.clear();
                document_.setTheme(*own);
                // A sheet that came from habit is kept too, or `render` would not repeat this image.
                const QJsonObject layout = dialog->pageLayout().toJson();
                if (dialog->layoutChanged() ||
                    (result == QDialog::Accepted && layout != PageLayout().toJson()))
                    document_.changeLayout(Tr::tr("Change the layout"), id, layout);
            });
    connect(dialog, &ExportDialog::copyChosen, this,
            [this, dialog](const ImageOptions& options) { copyImage(dialog->subject().figure, options); });
    connect(dialog, &ExportDialog::saveChosen, this,
            [this, dialog](const QString& chosen, const ImageOptions& options, const FilmOptions& film) {
                write(chosen, [subject = dialog->subject(), options,
                               film](const QString& path, Warnings& warnings, const Task& task) {
                    if (isFilmPath(path) && subject.animation.prepare)
                        exportFilm(subject.animation, options, film, path, warnings, task);
                    else
                        wayfront::exportImage(subject.figure, options, path, warnings, task);
                });
            });
    dialog->open();
}

bool Exporter::intercept(const Figure& figure, const Tool& tool)
{
    if (dialog_)
        dialog_->offer(figure, tool.animation());
    else if (figure.empty() || figure.front().theme == &document_.theme())
        themeLent_ = false;
    return themeLent_;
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

void Exporter::exportTable(const TableWriter& bare, const Tool& tool, const QString& suggestedName)
{
    const TableWriter table =
        withRoadFacts(bare, document_.network().geographic,
                      tool.ignoresScenario() ? nullptr : document_.scenarios().edited());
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
