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
                             .water = 0xffcfe3f0,
                             .park = 0xffe4eedb,
                             .railway = 0xffcfc6d8,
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
                             .water = 0xff152a3d,
                             .park = 0xff16241f,
                             .railway = 0xff3b3548,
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

QRgb categoryColour(const Theme& theme, std::size_t category)
{
    return std::array<QRgb, categoryCount>{theme.blue, theme.orange, theme.green,   theme.purple,
                                           theme.red,  0xff56c4e9,   theme.faintInk}[category %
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
    return qGray(background) > 125 ? Theme::light().ink : 0xffffffff;
}

} // namespace wayfront
