#pragma once

#include "ui/export/artwork.h"
#include "ui/scene/basemap.h"

namespace wayfront {

inline constexpr int smallestImageSide = 64;
inline constexpr int largestImageSide = 16'000;

struct Paper {
    const char* name;
    /// Upright.
    QSizeF millimetres;
};
inline constexpr std::array<Paper, 9> papers{{{"A5", {148, 210}},
                                              {"A4", {210, 297}},
                                              {"A3", {297, 420}},
                                              {"A2", {420, 594}},
                                              {"A1", {594, 841}},
                                              {"A0", {841, 1189}},
                                              {QT_TRANSLATE_NOOP("Tr", "Letter"), {215.9, 279.4}},
                                              {QT_TRANSLATE_NOOP("Tr", "Legal"), {215.9, 355.6}},
                                              {QT_TRANSLATE_NOOP("Tr", "Tabloid"), {279.4, 431.8}}}};

struct ImageOptions {
    /// If neither this nor `paper` is valid, a size that suits the shape of the network.
    QSize pixels;
    /// In millimetres.
    QSizeF paper;
    /// Text and lines are as large at 96 as on a plain screen. If 0, they keep in proportion to the image,
    /// and paper has 300.
    double dpi = 0;
    /// If absent, the whole network is shown.
    std::optional<Camera> camera;
    /// The screen that the camera filled. The image shows at least as much, and by default has its shape.
    QSize screen;
    /// What to show, in place of what the camera does.
    std::optional<Box> extent;
    /// 10,000 for a map at 1:10,000. The camera or the extent then gives only its middle.
    std::optional<double> scale;
    double marginMillimetres = 0;
    /// These two are in place of the first pane's.
    QString title;
    std::optional<QString> subtitle;
    /// In place of the second pane's.
    std::optional<QString> rightTitle;
    std::optional<QString> legendHeading;
    Composition composition;
    /// Beside the streets that a result names.
    bool figures = false;
    bool barriers = true;
    /// Text and lines are so many times their usual size.
    double textScale = 1;
    bool titled = true;
    bool legend = true;
    bool scaleBar = true;
    bool northArrow = true;
    bool transparent = false;
    /// The pseudocode and the data, beside the picture of a step.
    bool workings = false;
    Basemap basemap;
};

/// As in "1:10,000".
QString mapScaleText(double scale);

/// What an image of a figure shows when it is given no camera.
Box subjectOf(const Figure& figure);

/// Where everything goes in an image of a figure, or of any other frame of it.
struct Page {
    /// Throws Failure if it would be too large.
    Page(const Figure& figure, ImageOptions chosen);

    /// The same page, with fewer pixels if it has more than fit.
    Page within(QSize most) const;
    /// Without this, the page has no basemap.
    void fetchBasemap(const Figure& figure, Warnings& warnings, const Task& task);
    /// One basemap that covers several pages of the same figure and the same pixel ratio.
    static void fetchBasemap(std::span<Page> pages, const Figure& figure, Warnings& warnings,
                             const Task& task);
    /// Needs a QGuiApplication for its fonts, but no display and no OpenGL.
    Artwork artworkOf(const Figure& figure) const;
    QImage imageOf(const Figure& figure, const Task& task = {}) const;
    /// With its scenery, and all that the options change.
    Figure dressed(const Figure& figure) const;
    /// At the middle of a map: how many times larger the ground is than the page.
    double mapScale() const;

    ImageOptions options;
    QSize pixels;
    double dpi = 96;
    /// Pixels to each of the figure's own.
    double pixelRatio = 1;
    Camera camera;
    std::shared_ptr<const Underlay> underlay;

private:
    void setMargins(const Figure& figure);
    void aim(const Figure& figure, const Box& subject);

    QMarginsF margins_;
    QString scaleText_;
};

/// Throws FileError, and then leaves any old file as it was.
void exportImage(const Figure& figure, ImageOptions options, const QString& path, Warnings& warnings,
                 const Task& task = {});

} // namespace wayfront
