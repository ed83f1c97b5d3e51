#include "driving_side.h"

namespace wayfront {
namespace {

/// Rough boxes, in longitude and latitude. They may be wrong near a land border.
constexpr Box leftHandRegions[]{
    {{-11, 50.9}, {1.8, 61}},        {{-7, 49.1}, {-1.9, 51}},
    {{-2, 50.4}, {1.2, 51}},                                     // Britain and Ireland
    {{14, 35.7}, {14.7, 36.2}},      {{32, 34.5}, {34.7, 35.8}}, // Malta, Cyprus
    {{11, -35}, {41, -17.3}},        {{24, -17.3}, {41, -11.8}},
    {{31, -11.8}, {41.5, 4}},                                  // Southern and East Africa
    {{57, -21}, {58, -19.9}},                                  // Mauritius
    {{66.5, 5.5}, {92.5, 30.4}},     {{71.2, 30.4}, {79, 35}}, // South Asia
    {{98.2, 5.5}, {102.4, 20}},      {{95, -11}, {141, 5.5}},
    {{113.8, 22.1}, {114.45, 22.5}}, // Thailand to Indonesia, Hong Kong
    {{129.6, 30}, {146, 42}},        {{139, 42}, {146, 45.6}},
    {{123, 24}, {131, 30}},                                    // Japan
    {{112, -48}, {163, -9}},         {{166, -48}, {179, -34}}, // Australia, New Zealand
    {{-78.5, 17.6}, {-76, 18.6}},    {{-62, 10}, {-59, 14.2}},
    {{-60, 4}, {-54.1, 8}}}; // Jamaica to the Guianas

} // namespace

void DrivingSideGuess::addRoundabout(std::span<const Point> shape)
{
    double leftwards = 0;
    for (std::size_t index = 2; index < shape.size(); ++index)
        leftwards += cross(shape[index - 1] - shape[index - 2], shape[index] - shape[index - 1]);
    clockwise_ += leftwards < 0 ? 1 : leftwards > 0 ? -1 : 0;
}

bool DrivingSideGuess::keepsLeft(Point lonLat) const
{
    if (clockwise_ != 0)
        return clockwise_ > 0;
    return std::ranges::any_of(leftHandRegions,
                               [lonLat](const Box& region) { return region.contains(lonLat); });
}

} // namespace wayfront
