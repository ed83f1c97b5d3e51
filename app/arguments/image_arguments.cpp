#include "image_arguments.h"

namespace wayfront {
namespace {

QSize parseImageSize(const QString& given)
{
    const QStringList sides = given.toLower().split('x');
    if (sides.size() != 2)
        throw UsageError(Tr::tr("--size takes WIDTHxHEIGHT, such as 1920x1080, not \"%1\"").arg(given));
    const auto side = [](const QString& text) {
        return static_cast<int>(Options::integerIn("--size", text, smallestImageSide, largestImageSide));
    };
    return {side(sides[0]), side(sides[1])};
}

} // namespace

void ImageArguments::declare(Options& options)
{
    const auto number = [&options](const std::string& name, double& value, double least, double most,
                                   const QString& help) {
        options.add({name, "N", help, [name, &value, least, most](const QString& given) {
                         value = Options::numberIn(name, given, least, most);
                     }});
    };
    const auto without = [&options](const std::string& name, bool& shown, const QString& help) {
        options.add({name, {}, help, [&shown](const QString&) { shown = false; }});
    };
    std::vector<std::pair<QString, QSizeF>> sheets;
    sheets.reserve(papers.size());
    for (const Paper& paper : papers)
        sheets.emplace_back(QString(paper.name).toLower(), paper.millimetres.transposed());

    options.add({"--size", "WxH", Tr::tr("The image's size in pixels (default: to suit the network)"),
                 [this](const QString& given) { image_.pixels = parseImageSize(given); }});
    options.choice("--paper", image_.paper, sheets, Tr::tr("A sheet, lying down, in place of --size"));
    options.flag("--portrait", portrait_, Tr::tr("The sheet stands upright"));
    number("--dpi", image_.dpi, 48, 2400,
           Tr::tr("The image's resolution, which sizes its text and lines (default: in proportion; on paper, "
                  "300)"));
    options.text("--title", "TEXT", image_.title, Tr::tr("The image's title"));
    without("--no-title", image_.titled, Tr::tr("Leave the titles out"));
    without("--no-legend", image_.legend, Tr::tr("Leave the legend out"));
    without("--no-scale-bar", image_.scaleBar, Tr::tr("Leave the scale bar out"));
    without("--no-north-arrow", image_.northArrow, Tr::tr("Leave the north arrow out"));
    options.flag("--dark", dark_, Tr::tr("Draw the image on dark paper"));
    options.flag("--transparent", image_.transparent, Tr::tr("Draw it on no paper"));
    options.text("--basemap", "none|osm|FILE|URL", basemap_,
                 Tr::tr("What lies beneath a map: MBTiles, a GeoTIFF, or tiles with {z}, {x} and {y}"));
    options.text("--basemap-credit", "TEXT", credit_, Tr::tr("The basemap's attribution"));
    number("--basemap-opacity", image_.basemap.opacity, 0, 1, Tr::tr("From 0 to 1 (default: 1)"));
    options.flag("--basemap-muted", image_.basemap.muted, Tr::tr("Draw the basemap in greys"));
    options.integer("--frames", film_.mostFrames, 2, 10'000,
                    Tr::tr("The most frames of an animation (default: 200)"));
    number("--fps", film_.framesPerSecond, 0.05, 50,
           Tr::tr("An animation's frames in a second (default: to suit their number)"));
}

void ImageArguments::declareForSteps(Options& options)
{
    options.flag("--workings", image_.workings, Tr::tr("Draw the pseudocode and the data beside each step"));
}

const ImageOptions& ImageArguments::image()
{
    if (image_.paper.isValid() && image_.pixels.isValid())
        throw UsageError(Tr::tr("--size and --paper cannot both be given"));
    if (std::exchange(portrait_, false))
        image_.paper.transpose();
    if (!image_.basemap.source && !basemap_.isEmpty() && basemap_ != "none")
        image_.basemap.source = openTiles(basemap_, credit_);
    return image_;
}

void ImageArguments::frame(const Camera& camera, QSize screen)
{
    image_.camera = camera;
    image_.screen = screen;
}

} // namespace wayfront
