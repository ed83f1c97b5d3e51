#include "image_arguments.h"

#include "maps/geo/earth.h"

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

Box parseExtent(const QString& given)
{
    const QStringList numbers = given.split(',');
    if (numbers.size() != 4)
        throw UsageError(
            Tr::tr("--extent takes two opposite corners as LAT,LON,LAT,LON, not \"%1\"").arg(given));
    Box box;
    for (const qsizetype first : {0, 2})
        box.include(toMercator({Options::numberIn("--extent", numbers[first + 1].trimmed(), -180, 180),
                                Options::numberIn("--extent", numbers[first].trimmed(), -85, 85)}));
    if (box.width() < 1 || box.height() < 1)
        throw UsageError(Tr::tr("the corners of --extent must differ in both latitude and longitude"));
    return box;
}

void addNumberOption(Options& options, const std::string& name, double& value, double least, double most,
                     const QString& help)
{
    options.add({name, "N", help, [name, &value, least, most](const QString& given) {
                     value = Options::numberIn(name, given, least, most);
                 }});
}

template <class Member, class Value>
std::function<void(ImageOptions&)> setting(Member ImageOptions::* member, const Value& value)
{
    return [member, value](ImageOptions& image) { image.*member = value; };
}

} // namespace

void ImageArguments::add(Options& options, const std::string& name, const std::string& valueName,
                         const QString& help, const std::function<Change(const QString&)>& parse)
{
    options.add(
        {name, valueName, help, [this, parse](const QString& given) { changes_.push_back(parse(given)); }});
}

void ImageArguments::addSwitch(Options& options, const std::string& name, bool ImageOptions::* member,
                               bool value, const QString& help)
{
    add(options, name, {}, help, [member, value](const QString&) { return setting(member, value); });
}

void ImageArguments::declare(Options& options)
{
    declareSheet(options);
    declareParts(options);
    declareLayers(options);
    options.integer("--frames", film_.mostFrames, 2, 10'000,
                    Tr::tr("The most frames of an animation (default: 200)"));
    addNumberOption(options, "--fps", film_.framesPerSecond, 0.05, 50,
                    Tr::tr("An animation's frames in a second (default: to suit their number)"));
}

void ImageArguments::declareSheet(Options& options)
{
    std::vector<std::pair<QString, QSizeF>> sheets;
    sheets.reserve(papers.size());
    for (const Paper& paper : papers)
        sheets.emplace_back(QString(paper.name).toLower(), paper.millimetres.transposed());
    options.add({"--size", "WxH", Tr::tr("The image's size in pixels (default: to suit the network)"),
                 [this](const QString& given) { pixels_ = parseImageSize(given); }});
    options.choice("--paper", paper_, sheets, Tr::tr("A sheet, lying down, in place of --size"));
    options.flag("--portrait", portrait_, Tr::tr("The sheet stands upright"));
    addNumberOption(
        options, "--dpi", dpi_, 48, 2400,
        Tr::tr("The image's resolution, which sizes its text and lines (default: in proportion; on paper, "
               "300)"));
    add(options, "--margin", "MM", Tr::tr("Blank paper on every side, in millimetres"),
        [](const QString& given) {
            return setting(&ImageOptions::marginMillimetres,
                           Options::numberIn("--margin", given, 0, widestMarginMillimetres));
        });
    add(options, "--text-size", "PERCENT", Tr::tr("Smaller text leaves room for more names (default: 100)"),
        [](const QString& given) {
            return setting(&ImageOptions::textScale,
                           Options::numberIn("--text-size", given, smallestTextPercent, largestTextPercent) /
                               100);
        });
    add(options, "--extent", "LAT,LON,LAT,LON", Tr::tr("Show the area between these two corners of a map"),
        [this](const QString& given) {
            wantsMap_ = true;
            return setting(&ImageOptions::extent, parseExtent(given));
        });
    add(options, "--map-scale", "N", Tr::tr("Draw a map at 1:N, around the middle of what it would show"),
        [this](const QString& given) {
            wantsMap_ = true;
            return setting(&ImageOptions::scale,
                           Options::numberIn("--map-scale", given.section(':', -1).remove(','),
                                             largestMapScale, smallestMapScale));
        });
    options.choice<const Theme*>(
        "--theme", theme_,
        {{"light", &Theme::light()}, {"dark", &Theme::night()}, {"print", &Theme::print()}},
        Tr::tr("The image's colours; print has only greys (default: light)"));
    options.add({"--dark", {}, Tr::tr("The same as --theme dark"), [this](const QString&) {
                     theme_ = &Theme::night();
                 }});
    addSwitch(options, "--transparent", &ImageOptions::transparent, true, Tr::tr("Draw it on no paper"));
}

void ImageArguments::declareParts(Options& options)
{
    add(options, "--title", "TEXT", Tr::tr("The image's title"), [](const QString& given) {
        return [given](ImageOptions& image) {
            image.title = given;
            image.titled = true;
        };
    });
    add(options, "--subtitle", "TEXT", Tr::tr("The line beneath the title"),
        [](const QString& given) { return setting(&ImageOptions::subtitle, given); });
    QStringList places;
    for (const auto& [word, place] : legendPlaceKeywords())
        places << word;
    add(options, "--legend", places.join('|').toStdString(),
        Tr::tr("Where the legend goes (default: bottom-left)"), [places](const QString& given) {
            return [place = legendPlaceKeywords()[Options::placeAmong("--legend", given, places)].second](
                       ImageOptions& image) {
                image.legend = true;
                image.composition.legend = place;
                image.composition.legendAt.reset();
            };
        });
    add(options, "--legend-heading", "TEXT", Tr::tr("The words at the top of the legend"),
        [](const QString& given) { return setting(&ImageOptions::legendHeading, given); });
    addSwitch(options, "--figures", &ImageOptions::figures, true,
              Tr::tr("Write their figures beside the streets that a result names"));
    add(options, "--inset", {}, Tr::tr("Add a small map of the whole network, with the image's area marked"),
        [this](const QString&) {
            wantsMap_ = true;
            return [](ImageOptions& image) { image.composition.inset = true; };
        });
    addSwitch(options, "--no-title", &ImageOptions::titled, false, Tr::tr("Leave the titles out"));
    addSwitch(options, "--no-legend", &ImageOptions::legend, false, Tr::tr("Leave the legend out"));
    addSwitch(options, "--no-barriers", &ImageOptions::barriers, false,
              Tr::tr("Leave out barriers and roads with no access"));
    addSwitch(options, "--no-scale-bar", &ImageOptions::scaleBar, false, Tr::tr("Leave the scale bar out"));
    addSwitch(options, "--no-north-arrow", &ImageOptions::northArrow, false,
              Tr::tr("Leave the north arrow out"));
}

void ImageArguments::declareLayers(Options& options)
{
    options
        .add({"--overlay", "FILE", Tr::tr("Draw these points, lines or areas over the map; may be repeated"),
              [this](const QString& path) { overlays_.push_back({path}); }})
        .repeatable = true;
    const auto forOverlays = [&](const std::string& name, const std::string& valueName, Choice choice,
                                 const QString& help) {
        options
            .add({name, valueName, help,
                  [this, name, choice](const QString& given) {
                      const auto next = std::ranges::find_if(overlays_, [choice](const DemandFile& file) {
                          return !file.asked.contains(choice);
                      });
                      if (next == overlays_.end())
                          throw UsageError(Tr::tr("each %1 needs an --overlay").arg(toQString(name)));
                      next->asked[choice] = given;
                  }})
            .repeatable = true;
    };
    forOverlays("--overlay-label", "COLUMN", Choice::id,
                Tr::tr("The column of labels, for each overlay in turn (default: its names)"));
    forOverlays("--overlay-layer", "NAME", Choice::sheet,
                Tr::tr("The layer to read, for each overlay in turn"));
    forOverlays("--overlay-crs", "CRS", Choice::crs,
                Tr::tr("The grid of each overlay in turn, if it names none, such as EPSG:27700"));
    options.text("--basemap", "none|osm|FILE|URL", basemapName_,
                 Tr::tr("What lies beneath a map: MBTiles, a GeoTIFF, or tiles with {z}, {x} and {y}"));
    options.text("--basemap-credit", "TEXT", credit_, Tr::tr("The basemap's attribution"));
    addNumberOption(options, "--basemap-opacity", basemap_.opacity, 0, 1, Tr::tr("From 0 to 1 (default: 1)"));
    options.flag("--basemap-muted", basemap_.muted, Tr::tr("Draw the basemap in greys"));
}

void ImageArguments::declareForSteps(Options& options)
{
    addSwitch(options, "--workings", &ImageOptions::workings, true,
              Tr::tr("Draw the pseudocode and the data beside each step"));
}

ImageOptions ImageArguments::image()
{
    if (paper_.isValid() && pixels_.isValid())
        throw UsageError(Tr::tr("--size and --paper cannot both be given"));
    if (!basemap_.source && !basemapName_.isEmpty() && basemapName_ != "none")
        basemap_.source = openTiles(basemapName_, credit_);
    ImageOptions image = base_;
    image.basemap = basemap_;
    if (paper_.isValid() || pixels_.isValid()) {
        image.paper = paper_;
        image.pixels = pixels_;
        image.dpi = 0;
    }
    if (dpi_ > 0)
        image.dpi = dpi_;
    if (portrait_ && image.paper.width() > image.paper.height())
        image.paper.transpose();
    for (const Change& change : changes_)
        change(image);
    return image;
}

} // namespace wayfront
