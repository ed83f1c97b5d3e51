#include "image_export.h"

#include "maps/files/output_file.h"
#include "maps/messages.h"
#include "ui/render/annotations.h"
#include "ui/render/painter_renderer.h"

#include <QImageWriter>
#include <QPainter>

namespace wayfront {
namespace {

constexpr double screenDpi = 96;

Box subjectOf(const Figure& figure)
{
    const Drawing& drawing = *figure.front().drawing;
    Box subject;
    for (const Scene& scene : figure) {
        if (scene.focus.empty() || drawing.figure)
            return drawing.bounds;
        subject.include(scene.focus);
    }
    return subject.grown(0.08 * std::max(subject.width(), subject.height()));
}

QSize suitableSize(const Figure& figure)
{
    const Drawing& drawing = *figure.front().drawing;
    const Box subject = subjectOf(figure);
    const double shape =
        (subject.width() + drawing.typicalLength) / (subject.height() + drawing.typicalLength);
    const double aspect = std::clamp(shape * 0.92, 0.75, 1.6) * static_cast<double>(figure.size());
    const double longSide = drawing.figure && figure.size() == 1 ? 1800 : 3000;
    return (aspect > 1 ? QSizeF(longSide, longSide / aspect) : QSizeF(longSide * aspect, longSide)).toSize();
}

} // namespace

QImage renderImage(const Figure& figure, const ImageOptions& options, const Task& task)
{
    // A whole multiple of the screen, which is fine enough to print.
    const QSize screen = options.screen;
    const QSize pixels = options.pixels.isValid() ? options.pixels
                         : screen.isValid()
                             ? screen * std::max(2, 2999 / std::max(screen.width(), screen.height()) + 1)
                             : suitableSize(figure);
    const double enlarged = screen.isValid() ? std::min(1.0 * pixels.width() / screen.width(),
                                                        1.0 * pixels.height() / screen.height())
                                             : 0;
    const double usualSide = figure.front().drawing->figure ? 760 : 1150;
    const double side = std::sqrt(static_cast<double>(pixels.width()) * pixels.height());
    const double pixelRatio = options.dpi > 0 ? options.dpi / screenDpi
                              : enlarged > 0  ? enlarged
                                              : std::max(side / usualSide, std::min(1.0, side / 560));
    const QSizeF size = QSizeF(pixels) / pixelRatio;
    Camera camera = options.camera.value_or(cameraShowing(subjectOf(figure), figure, size));
    if (options.camera && enlarged > 0)
        camera.pixelsPerUnit *= enlarged / pixelRatio;

    QImage image = renderGeometry(figure, camera, pixels, pixelRatio, task);
    image.setDevicePixelRatio(1);
    QPainter painter(&image);
    painter.scale(pixelRatio, pixelRatio);
    paintAnnotations(painter, figure, camera, size);
    painter.end();

    const int dotsPerMetre = qRound(pixelRatio * screenDpi / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

void exportPng(const Figure& figure, const ImageOptions& options, const QString& path, const Task& task)
{
    const QImage image = renderImage(figure, options, task.stage(0, 0.7));
    task.report(0.7);
    writeImage(image, path, task);
}

void writeImage(const QImage& image, const QString& path, const Task& task)
{
    writeFile(path, [&](QIODevice& device) {
        QImageWriter writer(&device, "png");
        if (!writer.write(image))
            throw FileError(path, Tr::tr("the file cannot be written: %1").arg(device.errorString()));
        task.throwIfStopped();
    });
}

} // namespace wayfront
