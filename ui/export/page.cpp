#include "page.h"

#include "maps/geo/earth.h"
#include "ui/render/annotations.h"
#include "ui/render/furniture.h"
#include "ui/render/painter_renderer.h"
#include "ui/render/panes.h"
#include "ui/scene/canvas.h"
#include "ui/scene/scenery.h"
#include "ui/text/format.h"

#include <QFileInfo>
#include <QPainter>

namespace wayfront {
namespace {

constexpr double screenDpi = 96;
constexpr double metresPerInch = 0.0254;

/// A scale holds at one size only, so that is written with it.
QString scaleOnSheetText(double scale, QSizeF millimetres)
{
    const auto* paper = std::ranges::find_if(papers, [&](const Paper& each) {
        const QSizeF upright =
            millimetres.width() > millimetres.height() ? millimetres.transposed() : millimetres;
        return std::abs(each.millimetres.width() - upright.width()) +
                   std::abs(each.millimetres.height() - upright.height()) <
               1;
    });
    //: As in "1:10,000 at A3".
    return paper != papers.end()
               ? Tr::tr("%1 at %2", "a scale on a sheet").arg(mapScaleText(scale), Tr::tr(paper->name))
               : Tr::tr("%1 if %2 mm wide").arg(mapScaleText(scale)).arg(qRound(millimetres.width()));
}

QSize suitableSize(const Figure& figure)
{
    const Drawing& drawing = *figure.front().drawing;
    const Box subject = subjectOf(figure);
    const double shape =
        (subject.width() + drawing.typicalLength) / (subject.height() + drawing.typicalLength);
    const double aspect = std::clamp(shape * 0.92, 0.75, 1.6) * static_cast<double>(figure.size());
    const double longSide = drawing.textbookSized && figure.size() == 1 ? 1800 : 3000;
    return (aspect > 1 ? QSizeF(longSide, longSide / aspect) : QSizeF(longSide * aspect, longSide)).toSize();
}

} // namespace

QString mapScaleText(double scale)
{
    return "1:" + formatCount(std::llround(scale));
}

Box subjectOf(const Figure& figure)
{
    const Drawing& drawing = *figure.front().drawing;
    Box subject;
    for (const Scene& scene : figure) {
        if (scene.focus.empty() || drawing.textbookSized)
            return drawing.bounds;
        subject.include(scene.focus);
    }
    return subject.grown(0.08 * std::max(subject.width(), subject.height()));
}

Page::Page(const Figure& figure, ImageOptions chosen) : options(std::move(chosen))
{
    options.workings = options.workings && figure.front().workings;
    Box subject = subjectOf(figure);
    if (options.workings) {
        // The picture has less room than it had on the screen, and so is fitted anew.
        if (options.camera && options.screen.isValid() && !figure.front().drawing->textbookSized)
            subject = Viewport{*options.camera, paneRect(options.screen, figure.size(), 0).size()}.visible();
        options.camera.reset();
        options.screen = {};
    }
    const QSize screen = options.screen;
    const bool printed = options.paper.isValid();
    const double printDpi = options.dpi > 0 ? options.dpi : 300;
    // A whole multiple of the screen, which is fine enough to print.
    pixels = printed                    ? (options.paper * printDpi / 25.4).toSize()
             : options.pixels.isValid() ? options.pixels
             : screen.isValid() ? screen * std::max(2, 2999 / std::max(screen.width(), screen.height()) + 1)
             : options.workings ? QSize(2560, 1440)
                                : suitableSize(figure);
    if (std::max(pixels.width(), pixels.height()) > largestImageSide)
        throw Failure(
            Tr::tr("the image would be %1 by %2 pixels, past the limit of %3 a side; lower the resolution")
                .arg(pixels.width())
                .arg(pixels.height())
                .arg(largestImageSide));
    const double enlarged = screen.isValid() ? std::min(1.0 * pixels.width() / screen.width(),
                                                        1.0 * pixels.height() / screen.height())
                                             : 0;
    const double usualSide = figure.front().drawing->textbookSized ? (options.workings ? 1000 : 760) : 1150;
    const double side = std::sqrt(static_cast<double>(pixels.width()) * pixels.height());
    // A poster is read from farther away than a page is.
    pixelRatio = printed           ? std::max(printDpi / screenDpi, side / usualSide)
                 : options.dpi > 0 ? options.dpi / screenDpi
                 : enlarged > 0    ? enlarged
                                   : std::max(side / usualSide, std::min(1.0, side / 560));
    dpi = printed ? printDpi : pixelRatio * screenDpi;
    pixelRatio *= options.textScale;
    if (!figure.front().drawing->network->geographic)
        options.scale.reset();
    if (options.scale)
        scaleText_ = scaleOnSheetText(*options.scale, QSizeF(pixels) * 25.4 / dpi);
    setMargins(figure);
    aim(figure, subject);
}

void Page::setMargins(const Figure& figure)
{
    const QSizeF pane = paneRect(QSizeF(pixels) / pixelRatio, figure.size(), 0).size();
    const bool outside = options.legend && options.composition.legend == LegendPlace::outside;
    const double margin =
        std::min(std::max(options.marginMillimetres / 25.4 * dpi / pixelRatio, outside ? edgeGap : 0),
                 std::min(pane.width(), pane.height()) / 4);
    margins_ = {margin, margin, margin, margin};
    if (!outside)
        return;
    double legend = 0;
    for (const Scene& scene : dressed(figure))
        legend = std::max(legend, heightOfOutsideLegend(scene, pictureRect(scene, pane).width()));
    margins_.setBottom(std::min(margin + legend, pane.height() * 0.6));
}

void Page::aim(const Figure& figure, const Box& subject)
{
    const Figure panes = dressed(figure);
    const QSizeF size = QSizeF(pixels) / pixelRatio;
    const QSizeF pane = paneRect(size, figure.size(), 0).size();
    const QRectF picture = pictureRect(panes.front(), pane);
    Camera within;
    if (options.extent) {
        within =
            cameraFitting(*options.extent, picture.size(), {}, figure.front().drawing->closestFit() * 100);
    } else if (options.camera) {
        within = *options.camera;
        if (const QSizeF seen = paneRect(options.screen, figure.size(), 0).size(); options.screen.isValid())
            within.pixelsPerUnit *=
                std::min(picture.width() / seen.width(), picture.height() / seen.height());
    } else {
        within = Viewport{cameraShowing(subject, panes, size), pane}.part(picture).camera;
        if (options.scale)
            within.centre = subject.centre();
    }
    if (options.scale)
        within.pixelsPerUnit =
            groundScaleAt(within.centre) * dpi / pixelRatio / metresPerInch / *options.scale;
    camera = Viewport{within, picture.size()}.part({-picture.topLeft(), pane}).camera;
}

double Page::mapScale() const
{
    return groundScaleAt(camera.centre) / camera.pixelsPerUnit * dpi / pixelRatio / metresPerInch;
}

Page Page::within(QSize most) const
{
    Page smaller = *this;
    const double share =
        std::min({1.0, 1.0 * most.width() / pixels.width(), 1.0 * most.height() / pixels.height()});
    smaller.pixels = (pixels * share).expandedTo({1, 1});
    smaller.pixelRatio *= share;
    smaller.dpi *= share;
    return smaller;
}

void Page::fetchBasemap(const Figure& figure, Warnings& warnings, const Task& task)
{
    fetchBasemap({this, 1}, figure, warnings, task);
}

void Page::fetchBasemap(std::span<Page> pages, const Figure& figure, Warnings& warnings, const Task& task)
{
    const Basemap& basemap = pages.front().options.basemap;
    if (!basemap.source)
        return;
    if (!figure.front().drawing->network->geographic) {
        warnings.add(Tr::tr("The graph is not a map, and so has no basemap"));
        return;
    }
    const auto viewOf = [&figure](const Page& page) {
        return Viewport{page.camera,
                        paneRect(QSizeF(page.pixels) / page.pixelRatio, figure.size(), 0).size()};
    };
    Viewport all = viewOf(pages.front());
    for (const Page& page : pages.subspan(1)) {
        Box seen = all.visible();
        seen.include(viewOf(page).visible());
        const double scale = std::max(all.camera.pixelsPerUnit, page.camera.pixelsPerUnit);
        all = {{seen.centre(), scale}, QSizeF(seen.width(), seen.height()) * scale};
    }
    const auto underlay = fetchUnderlay(basemap, all, pages.front().pixelRatio, warnings, task);
    for (Page& page : pages)
        page.underlay = underlay;
}

Figure Page::dressed(const Figure& figure) const
{
    Figure panes = withScenery(withUnderlay(figure, underlay));
    if (options.rightTitle && panes.size() > 1)
        panes[1].title = options.rightTitle->trimmed();
    if (options.subtitle)
        panes.front().subtitle = options.subtitle->trimmed();
    if (!options.title.isEmpty())
        panes.front().title = options.title;
    for (Scene& scene : panes) {
        scene.scaleBar = options.scaleBar;
        scene.northArrow = options.northArrow;
        scene.transparent = options.transparent;
        scene.showsWorkings = options.workings;
        scene.showsFigures = options.figures;
        scene.onPaper = options.paper.isValid();
        if (!options.barriers)
            hideBarriers(scene);
        scene.showsCaveat = options.subtitle || !options.titled;
        scene.scaleText = scaleText_;
        scene.composition = options.composition;
        scene.margins = margins_;
        if (options.legendHeading)
            (scene.ramp ? scene.ramp->title : scene.legendHeading) = *options.legendHeading;
        if (!options.titled)
            scene.title.clear();
        if (!options.legend) {
            scene.legend.clear();
            scene.ramp.reset();
        }
    }
    return panes;
}

Artwork Page::artworkOf(const Figure& figure) const
{
    const Figure panes = dressed(figure);
    const QSizeF size = QSizeF(pixels) / pixelRatio;
    Artwork artwork{.pixels = pixels,
                    .dpi = dpi,
                    .transparent = options.transparent,
                    .title = panes.front().title,
                    .panes = panes.size()};
    if (panes.size() == 1 && panes.front().drawing->network->geographic && !options.workings)
        artwork.place = Viewport{camera, size}.visible();
    artwork.strip = [panes, size, page = *this](int top, int height, const Task& task) {
        QImage image = renderGeometry(panes, page.camera, page.pixels, page.pixelRatio, task, top, height);
        image.setDevicePixelRatio(1);
        QPainter painter(&image);
        painter.translate(0, -top);
        painter.scale(page.pixelRatio, page.pixelRatio);
        paintAnnotations(painter, panes, page.camera, size);
        painter.end();
        return image;
    };
    artwork.paintPane = [panes, size, page = *this](QPainter& painter, std::size_t pane, const Task& task) {
        const QRectF area = paneRect(size, panes.size(), pane);
        painter.scale(page.pixelRatio, page.pixelRatio);
        painter.translate(area.topLeft());
        // Shapes are kept finer than pixels would need, since they can be enlarged.
        paintGeometry(painter, panes[pane], {page.camera, area.size()}, std::max(page.pixelRatio, 6.0), task);
        paintPaneAnnotations(painter, panes[pane], {page.camera, area.size()}, pane + 1 == panes.size());
    };
    return artwork;
}

QImage Page::imageOf(const Figure& figure, const Task& task) const
{
    return artworkOf(figure).strip(0, pixels.height(), task);
}

void exportImage(const Figure& figure, ImageOptions options, const QString& path, Warnings& warnings,
                 const Task& task)
{
    if (QFileInfo(path).suffix().startsWith("jp", Qt::CaseInsensitive) &&
        std::exchange(options.transparent, false))
        warnings.add(Tr::tr("A JPEG image cannot be transparent, and so has its paper"));
    if (path.endsWith(".tex", Qt::CaseInsensitive) && std::exchange(options.basemap, {}).source)
        warnings.add(Tr::tr("TikZ has no pixels, and so no basemap"));
    Page page(figure, std::move(options));
    page.fetchBasemap(figure, warnings, task.stage(0, 0.3));
    writeArtwork(path, page.artworkOf(figure), warnings, task.stage(0.3, 1));
}

} // namespace wayfront
