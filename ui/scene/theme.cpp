#include "theme.h"

#include <cmath>

namespace wayfront {

const Theme& Theme::light()
{
    static const Theme theme{.dark = false,
                             .paper = 0xfffaf9f6,
                             .ink = 0xff1d2430,
                             .faintInk = 0xff5d6675,
                             .card = 0xffffffff,
                             .rule = 0xffd9dce1,
                             .water = 0xffbcd9ee,
                             .park = 0xffdeedd0,
                             .wood = 0xffcce1bf,
                             .farmland = 0xfff6f5e3,
                             .housing = 0xfff2efea,
                             .business = 0xffefe9ef,
                             .building = 0xffdfd9d0,
                             .railway = 0xffb9b0c4,
                             .roads = {0xffd1603d, 0xffe59441, 0xffdcb65a, 0xff8f98a5, 0xffb9bec6},
                             .quiet = 0xffd3d6da,
                             .edge = 0xff6d7684,
                             .blue = 0xff2a6fbb,
                             .orange = 0xfff28e1c,
                             .green = 0xff0b7a5c,
                             .purple = 0xff8a4fbf,
                             .red = 0xffc8321e,
                             .highlight = 0xff00a88f};
    return theme;
}

const Theme& Theme::night()
{
    static const Theme theme{.dark = true,
                             .paper = 0xff12161d,
                             .ink = 0xffe9ecf1,
                             .faintInk = 0xff9ba5b4,
                             .card = 0xff1c222c,
                             .rule = 0xff343c49,
                             .water = 0xff142e47,
                             .park = 0xff172820,
                             .wood = 0xff173024,
                             .farmland = 0xff191c1d,
                             .housing = 0xff191e26,
                             .business = 0xff1f1d2a,
                             .building = 0xff242b36,
                             .railway = 0xff4a4359,
                             .roads = {0xffe8825f, 0xffd9a05b, 0xffb3a066, 0xff778294, 0xff4d5665},
                             .quiet = 0xff323a46,
                             .edge = 0xff8b95a5,
                             .blue = 0xff4f9be8,
                             .orange = 0xffffad42,
                             .green = 0xff4fd1a5,
                             .purple = 0xffb78be8,
                             .red = 0xffff7a66,
                             .highlight = 0xff2ee6c8};
    return theme;
}

const Theme& Theme::print()
{
    static const Theme theme{.grey = true,
                             .paper = 0xffffffff,
                             .ink = 0xff000000,
                             .faintInk = 0xff4a4a4a,
                             .card = 0xffffffff,
                             .rule = 0xffb0b0b0,
                             .water = 0xffb8b8b8,
                             .park = 0xffededed,
                             .wood = 0xffe4e4e4,
                             .farmland = 0xfffcfcfc,
                             .housing = 0xfff8f8f8,
                             .business = 0xfff3f3f3,
                             .building = 0xffcecece,
                             .railway = 0xff9c9c9c,
                             .roads = {0xff303030, 0xff505050, 0xff707070, 0xff8c8c8c, 0xffb0b0b0},
                             .quiet = 0xffd2d2d2,
                             .edge = 0xff666666,
                             .blue = 0xff8e8e8e,
                             .orange = 0xff262626,
                             .green = 0xff686868,
                             .purple = 0xff484848,
                             .red = 0xff000000,
                             .highlight = 0xff585858};
    return theme;
}

QRgb categoryColour(const Theme& theme, std::size_t category)
{
    const QRgb sky = theme.grey ? 0xffb4b4b4 : 0xff56c4e9;
    return std::array<QRgb, categoryCount>{theme.blue, theme.orange, theme.green,   theme.purple,
                                           theme.red,  sky,          theme.faintInk}[category %
                                                                                     categoryCount];
}

QFont mapFont(int pixels, QFont::Weight weight)
{
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(pixels);
    font.setWeight(weight);
    // Unhinted text has the same width at every scale, so an export is laid out as the screen is.
    font.setHintingPreference(QFont::PreferNoHinting);
    // Shaping would turn a name's "->" into an arrow, and its "<" into a glyph that a PDF cannot search for.
    // Scripts that need it still get it.
    font.setStyleStrategy(
        static_cast<QFont::StyleStrategy>(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
    return font;
}

QRgb mix(QRgb from, QRgb to, double share)
{
    const auto blend = [&](int (*channel)(QRgb)) {
        return static_cast<int>(std::lround(channel(from) + (channel(to) - channel(from)) * share));
    };
    return qRgb(blend(qRed), blend(qGreen), blend(qBlue));
}

QRgb inkOn(QRgb background)
{
    return qGray(background) > 125 ? 0xff242424 : 0xffffffff;
}

} // namespace wayfront
