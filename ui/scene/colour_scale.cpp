#include "colour_scale.h"

namespace wayfront {
namespace {

using Stops = std::array<QRgb, 6>;

const Stops& stopsOf(Palette palette, const Theme& theme)
{
    static constexpr Stops heatLight{0xffefc25a, 0xfff39d38, 0xffe96b35, 0xffc62f4f, 0xff7f1a6c, 0xff2a0d4f};
    static constexpr Stops heatDark{0xff45307a, 0xff85308a, 0xffc73f6f, 0xfff2703f, 0xfffdb836, 0xfffcf8b8};
    static constexpr Stops oceanLight{0xffb5dea0, 0xff6cc5a1, 0xff2fa3b0, 0xff2374b0, 0xff25449a, 0xff0e1a55};
    static constexpr Stops oceanDark{0xff2b3f85, 0xff2769a8, 0xff2499b0, 0xff4cc39b, 0xffa6e276, 0xfff6f8b0};
    static constexpr Stops blueToRed{0xff2f6fe0, 0xff4f5bd5, 0xff8148b8, 0xffb5358a, 0xffdc2650, 0xfff01818};
    static constexpr Stops greys{0xffb6b6b6, 0xff959595, 0xff727272, 0xff4e4e4e, 0xff282828, 0xff000000};
    if (theme.grey)
        return greys;
    if (palette == Palette::heat)
        return theme.dark ? heatDark : heatLight;
    if (palette == Palette::ocean)
        return theme.dark ? oceanDark : oceanLight;
    return blueToRed;
}

} // namespace

QRgb colourAt(Palette palette, const Theme& theme, double position)
{
    const Stops& stops = stopsOf(palette, theme);
    const double along = std::clamp(position, 0.0, 1.0) * static_cast<double>(stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(along), stops.size() - 2);
    return mix(stops[below], stops[below + 1], along - static_cast<double>(below));
}

ValueScale::ValueScale(ScaleKind kind, std::vector<double> values) : kind_(kind), sorted_(std::move(values))
{
    std::erase_if(sorted_, [](double value) { return value <= 0; });
    if (sorted_.empty())
        sorted_.push_back(1);
    std::ranges::sort(sorted_);
}

double ValueScale::positionOf(double value) const
{
    const double least = sorted_.front();
    const double most = sorted_.back();
    if (value >= most)
        return 1;
    if (value <= least)
        return 0;
    if (kind_ == ScaleKind::linear)
        return (value - least) / (most - least);
    if (kind_ == ScaleKind::logarithmic)
        return std::log(value / least) / std::log(most / least);
    const auto below = [this](double limit) {
        return static_cast<double>(std::ranges::lower_bound(sorted_, limit) - sorted_.begin());
    };
    return below(value) / below(most);
}

std::vector<double> ValueScale::ticks() const
{
    const double least = sorted_.front();
    const double most = sorted_.back();
    std::vector<double> ticks{least};
    const auto offer = [&](double value) {
        if (positionOf(value) - positionOf(ticks.back()) >= 0.17 && positionOf(value) <= 0.8)
            ticks.push_back(value);
    };
    if (kind_ == ScaleKind::quantile) {
        for (std::size_t quarter = 1; quarter < 4; ++quarter)
            offer(sorted_[sorted_.size() * quarter / 4]);
    } else if (kind_ == ScaleKind::logarithmic && most > 20 * least) {
        for (int power = static_cast<int>(std::log10(least)); std::pow(10.0, power) < most; ++power) {
            offer(std::pow(10.0, power));
            if (most < 300 * least)
                offer(3 * std::pow(10.0, power));
        }
    } else {
        const double power = std::max(1.0, std::pow(10.0, std::floor(std::log10(most / 2))));
        const double step = most / power > 10 ? 5 * power : most / power > 5 ? 2 * power : power;
        for (int multiple = 1; multiple * step < most; ++multiple)
            offer(multiple * step);
    }
    if (most > least)
        ticks.push_back(most);
    return ticks;
}

std::vector<QRgb> rampColours(Palette palette, const Theme& theme)
{
    const Stops& stops = stopsOf(palette, theme);
    return {stops.begin(), stops.end()};
}

LegendRamp legendRamp(const QString& title, const ValueScale& scale, Palette palette, const Theme& theme,
                      const std::function<QString(double)>& format)
{
    LegendRamp ramp{title, rampColours(palette, theme), {}};
    for (const double value : scale.ticks())
        ramp.ticks.emplace_back(scale.positionOf(value), format(value));
    return ramp;
}

} // namespace wayfront
