#include "earth.h"

#include <boost/geometry/formulas/vincenty_inverse.hpp>
#include <boost/geometry/srs/spheroid.hpp>

#include <numbers>

namespace wayfront {
namespace {

constexpr double radian = std::numbers::pi / 180;
constexpr double equatorRadius = 6378137;
constexpr double eccentricitySquared = 6.69437999014e-3;

double curvatureTerm(double latitude)
{
    return 1 - eccentricitySquared * std::pow(std::sin(latitude), 2);
}

} // namespace

double metresBetween(Point from, Point to)
{
    const Point step = (to - from) * radian;
    // Over a few kilometres the ellipsoid is flat to within a millimetre, which is ten times quicker.
    if (std::abs(step.x) < 1e-3 && std::abs(step.y) < 1e-3) {
        const double latitude = (from.y + to.y) / 2 * radian;
        const double term = curvatureTerm(latitude);
        const double across = equatorRadius / std::sqrt(term);
        return norm(
            {step.x * across * std::cos(latitude), step.y * across * (1 - eccentricitySquared) / term});
    }
    using Inverse = boost::geometry::formula::vincenty_inverse<double, true, false>;
    return Inverse::apply(from.x * radian, from.y * radian, to.x * radian, to.y * radian,
                          boost::geometry::srs::spheroid<double>())
        .distance;
}

double metresAlong(std::span<const Point> line)
{
    double metres = 0;
    for (std::size_t end = 1; end < line.size(); ++end)
        metres += metresBetween(line[end - 1], line[end]);
    return metres;
}

Point toMercator(Point lonLat)
{
    constexpr double edgeOfMap = 85.0511287798;
    return Point{lonLat.x * radian,
                 std::atanh(std::sin(std::clamp(lonLat.y, -edgeOfMap, edgeOfMap) * radian))} *
           equatorRadius;
}

Point fromMercator(Point mercator)
{
    return Point{mercator.x / equatorRadius, std::atan(std::sinh(mercator.y / equatorRadius))} * (1 / radian);
}

double groundScaleAt(Point mercator)
{
    const double latitude = fromMercator(mercator).y * radian;
    return std::cos(latitude) / std::sqrt(curvatureTerm(latitude));
}

} // namespace wayfront
