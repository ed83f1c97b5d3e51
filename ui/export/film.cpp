#include "film.h"

#include "maps/files/output_file.h"
#include "maps/pictures/film_files.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <filesystem>

namespace wayfront {
namespace {

QRegularExpressionMatch numberPlaceIn(const QString& path)
{
    return QRegularExpression("%(0\\d)?d").match(QFileInfo(path).fileName());
}

/// They take their names only once all are drawn.
void writeFrames(const QString& path, std::size_t frames, const std::function<Artwork(std::size_t)>& frame,
                 Warnings& warnings, const Task& task)
{
    const QRegularExpressionMatch place = numberPlaceIn(path);
    const QDir folder = QFileInfo(path).absoluteDir();
    const QTemporaryDir drafts(folder.filePath(".wayfront-XXXXXX"));
    if (!drafts.isValid())
        throw cannotWrite(path, drafts.errorString());
    QStringList names;
    for (std::size_t index = 0; index < frames; ++index) {
        task.report(static_cast<double>(index) / static_cast<double>(frames));
        names << QFileInfo(path).fileName().replace(
            place.capturedStart(), place.capturedLength(),
            QString::number(index + 1).rightJustified(place.captured(1).toInt(), '0'));
        writeArtwork(drafts.filePath(names.back()), frame(index), warnings, task.silent());
    }
    for (const QString& name : std::as_const(names)) {
        std::error_code error;
        std::filesystem::rename(QFile::encodeName(drafts.filePath(name)).constData(),
                                QFile::encodeName(folder.filePath(name)).constData(), error);
        if (error)
            throw cannotWrite(folder.filePath(name), toQString(error.message()));
    }
}

} // namespace

bool isFilmPath(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    return suffix == "gif" || suffix == "mp4" ||
           (imageSuffixes().contains(suffix) && numberPlaceIn(path).hasMatch());
}

Page filmPage(const Figure& figure, ImageOptions options)
{
    const bool sized = options.pixels.isValid() || options.paper.isValid();
    if (!sized)
        options.pixels = Page(figure, options).within({1600, 1080}).pixels;
    Page page(figure, std::move(options));
    if (std::max(page.pixels.width(), page.pixels.height()) > largestFilmSide)
        throw Failure(Tr::tr("an animation can have at most %n pixel(s) a side", nullptr, largestFilmSide));
    return page;
}

void exportFilm(const Animation& animation, const ImageOptions& options, const FilmOptions& film,
                const QString& path, Warnings& warnings, const Task& task)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "mp4")
        findFfmpeg(path);
    const Animation::Frames figureAt = animation.prepare(task.stage(0, 0.3));
    const std::size_t frames = std::min(animation.steps, std::max<std::size_t>(film.mostFrames, 2));
    if (frames < animation.steps)
        warnings.add(
            Tr::tr("The animation shows %1 of the %n step(s), evenly spread", nullptr, animation.steps)
                .arg(frames));
    const auto frameAt = [&](std::size_t index) {
        return figureAt(frames < 2 ? 0 : index * (animation.steps - 1) / (frames - 1));
    };
    // One camera serves every frame, and the last has the fullest legend to keep clear of.
    const Figure last = frameAt(frames - 1);
    Page page = filmPage(last, options);
    if (!QStringList{"png", "tif", "tiff", "svg", "pdf", "tex"}.contains(suffix) &&
        std::exchange(page.options.transparent, false))
        warnings.add(Tr::tr("Only numbered frames can be transparent"));
    page.fetchBasemap(last, warnings, task.stage(0.3, 0.35));
    if (suffix != "gif" && suffix != "mp4") {
        writeFrames(
            path, frames, [&](std::size_t index) { return page.artworkOf(frameAt(index)); }, warnings,
            task.stage(0.35, 1));
        return;
    }
    QImage image;
    const auto pixelsAt = [&](std::size_t index) {
        image = page.imageOf(frameAt(index), task.silent());
        return std::span(reinterpret_cast<const std::uint32_t*>(image.constBits()),
                         static_cast<std::size_t>(image.sizeInBytes() / 4));
    };
    const double usualRate =
        animation.toBeRead ? 0.4 : std::clamp(static_cast<double>(frames) / 12, 0.8, 25.0);
    (suffix == "gif" ? writeGif : writeMp4)(
        path, {page.pixels, frames, film.framesPerSecond > 0 ? film.framesPerSecond : usualRate, pixelsAt},
        task.stage(0.35, 1));
}

} // namespace wayfront
