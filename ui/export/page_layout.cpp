#include "page_layout.h"

#include "maps/project/json_value.h"

namespace wayfront {
namespace {

/// `read` throws JsonValue::Damage for what it does not accept.
template <class Value, class Write, class Read>
SettingFormat<Value> partFormat(Write write, Read read)
{
    return {{SettingType::Kind::shape},
            [write](const Value& value, const NetworkNames&) { return QJsonValue(write(value)); },
            [read](const QJsonValue& json, const NetworkNames&) -> std::optional<Value> {
                try {
                    return read(JsonValue(json));
                } catch (const JsonValue::Damage&) {
                    return std::nullopt;
                }
            }};
}

SettingFormat<Point> sharesFormat()
{
    return partFormat<Point>([](Point shares) { return toJson(shares); },
                             [](const JsonValue& json) {
                                 const Point shares = json.point(false);
                                 return Point{std::clamp(shares.x, 0.0, 1.0), std::clamp(shares.y, 0.0, 1.0)};
                             });
}

SettingFormat<Box> extentFormat()
{
    return partFormat<Box>([](const Box& box) { return toJson(std::array{box.low, box.high}); },
                           [](const JsonValue& json) {
                               const Box box = Box::around(json.points(false));
                               return box.width() > 0 && box.height() > 0 ? std::optional(box) : std::nullopt;
                           });
}

SettingFormat<UserNote> noteFormat()
{
    return partFormat<UserNote>(
        [](const UserNote& note) { return QJsonObject{{"text", note.text}, {"at", toJson(note.place)}}; },
        [](const JsonValue& json) { return UserNote{json["text"].text(), json["at"].point(false)}; });
}

SettingFormat<UserArrow> arrowFormat()
{
    return partFormat<UserArrow>(
        [](const UserArrow& arrow) {
            return QJsonObject{{"from", toJson(arrow.from)}, {"to", toJson(arrow.to)}};
        },
        [](const JsonValue& json) { return UserArrow{json["from"].point(false), json["to"].point(false)}; });
}

SettingFormat<QString> wordsFormat()
{
    return partFormat<QString>([](const QString& text) { return text; },
                               [](const JsonValue& json) { return json.text(); });
}

} // namespace

Keywords<LegendPlace> legendPlaceKeywords()
{
    return {{"top-left", LegendPlace::topLeft},
            {"top-right", LegendPlace::topRight},
            {"bottom-left", LegendPlace::bottomLeft},
            {"bottom-right", LegendPlace::bottomRight},
            {"outside", LegendPlace::outside}};
}

SettingList PageLayout::list()
{
    Keywords<QString> sizes;
    for (const char* name : {"screen", "1920x1080", "3840x2160", "pixels"})
        sizes.emplace_back(name, name);
    for (const Paper& paper : papers)
        sizes.emplace_back(paper.name, paper.name);

    SettingList list;
    list.add("size", size, keywordFormat(sizes));
    list.add("upright", upright, flagFormat());
    list.add("dpi", dpi, numberFormat<int>(48, 2400));
    list.add("width", width, numberFormat<int>(smallestImageSide, largestImageSide));
    list.add("height", height, numberFormat<int>(smallestImageSide, largestImageSide));
    list.add("margin_mm", marginMillimetres, numberFormat<int>(0, widestMarginMillimetres));
    list.add("text_percent", textPercent, numberFormat<int>(smallestTextPercent, largestTextPercent));
    list.add("theme", theme,
             keywordFormat<PageTheme>({{"window", PageTheme::window},
                                       {"light", PageTheme::light},
                                       {"dark", PageTheme::dark},
                                       {"print", PageTheme::print}}));
    list.add("area", area,
             keywordFormat<ImageArea>(
                 {{"view", ImageArea::view}, {"whole", ImageArea::whole}, {"own", ImageArea::own}}));
    list.add("extent", extent, extentFormat());
    list.add("scale", scale, numberFormat<int>(largestMapScale, smallestMapScale));
    list.add("legend", legend, flagFormat());
    list.add("scale_bar", scaleBar, flagFormat());
    list.add("north_arrow", northArrow, flagFormat());
    list.add("figures", figures, flagFormat());
    list.add("barriers", barriers, flagFormat());
    list.add("transparent", transparent, flagFormat());
    list.add("workings", workings, flagFormat());
    list.add("legend_place", composition.legend, keywordFormat(legendPlaceKeywords()));
    list.add("title_at", composition.titleAt, sharesFormat());
    list.add("legend_at", composition.legendAt, sharesFormat());
    list.add("scale_bar_at", composition.scaleBarAt, sharesFormat());
    list.add("inset_at", composition.insetAt, sharesFormat());
    list.add("inset", composition.inset, flagFormat());
    list.add("notes", composition.notes, noteFormat());
    list.add("arrows", composition.arrows, arrowFormat());
    list.add("title", words.title, wordsFormat());
    list.add("right_title", words.rightTitle, wordsFormat());
    list.add("subtitle", words.subtitle, wordsFormat());
    list.add("legend_heading", words.legendHeading, wordsFormat());
    return list;
}

PageLayout PageLayout::from(const QJsonObject& json, Warnings& warnings)
{
    PageLayout layout;
    if (const QStringList refused = layout.list().read(json, {}); !refused.isEmpty())
        warnings.add(refusedSettingsText("layout", refused));
    return layout;
}

QJsonObject PageLayout::toJson() const
{
    return PageLayout(*this).list().toJson({});
}

bool PageLayout::hasOwnWork() const
{
    return words != PageWords() || area == ImageArea::own ||
           composition != Composition{.legend = composition.legend, .inset = composition.inset};
}

const Theme* PageLayout::chosenTheme() const
{
    return std::array<const Theme*, 4>{nullptr, &Theme::light(), &Theme::night(),
                                       &Theme::print()}[static_cast<std::size_t>(theme)];
}

ImageOptions PageLayout::appliedTo(ImageOptions view) const
{
    ImageOptions options = std::move(view);
    if (const auto* paper =
            std::ranges::find(papers, size, [](const Paper& each) { return QString(each.name); });
        paper != papers.end()) {
        options.paper = upright ? paper->millimetres : paper->millimetres.transposed();
        options.dpi = dpi;
    } else if (size != "screen") {
        options.pixels = size == "pixels"
                             ? QSize(width, height)
                             : QSize(size.section('x', 0, 0).toInt(), size.section('x', 1).toInt());
    }
    if (area == ImageArea::whole)
        options.camera.reset();
    if (area == ImageArea::own)
        options.extent = extent;
    options.scale = scale;
    options.marginMillimetres = marginMillimetres;
    options.textScale = textPercent / 100.0;
    options.barriers = barriers;
    options.title = words.title.value_or(QString());
    options.titled = !words.title || !words.title->trimmed().isEmpty();
    options.rightTitle = words.rightTitle;
    options.subtitle = words.subtitle;
    options.legendHeading = words.legendHeading;
    options.legend = legend;
    options.scaleBar = scaleBar;
    options.northArrow = northArrow;
    options.figures = figures;
    options.transparent = transparent;
    options.workings = workings;
    options.composition = composition;
    return options;
}

} // namespace wayfront
