#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>
#include <span>
#include <vector>

namespace wayfront {

/// Longitude and latitude in degrees on a map, and any plane coordinates elsewhere. `y` grows upwards.
struct Point {
    double x = 0;
    double y = 0;

    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
    bool operator==(const Point&) const = default;
};

inline double dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y;
}

inline double cross(Point a, Point b)
{
    return a.x * b.y - a.y * b.x;
}

inline double norm(Point a)
{
    return std::sqrt(dot(a, a));
}

/// The nearest of eight directions, anticlockwise from 0 for the right.
inline std::size_t eighthOfTurn(Point step)
{
    return static_cast<std::size_t>(std::lround(std::atan2(step.y, step.x) * 4 / std::numbers::pi) + 8) % 8;
}

inline double distanceToSegment(Point point, Point from, Point to)
{
    const Point along = to - from;
    const double squared = dot(along, along);
    const double share = squared > 0 ? std::clamp(dot(point - from, along) / squared, 0.0, 1.0) : 0.0;
    return norm(point - from - along * share);
}

/// Of a closed ring; positive if it runs anticlockwise.
inline double twiceSignedArea(std::span<const Point> ring)
{
    double area = 0;
    for (std::size_t end = 1; end < ring.size(); ++end)
        area += cross(ring[end - 1] - ring[0], ring[end] - ring[0]);
    return area;
}

/// By the nonzero rule, as such an area is filled when drawn.
inline bool encloses(std::span<const Point> ring, Point point)
{
    int windings = 0;
    Point from = ring.back();
    for (const Point to : ring) {
        if ((from.y > point.y) != (to.y > point.y) &&
            point.x < std::lerp(from.x, to.x, (point.y - from.y) / (to.y - from.y)))
            windings += to.y > from.y ? 1 : -1;
        from = to;
    }
    return windings != 0;
}

/// An upright rectangle, empty until it is given a point.
struct Box {
    Point low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    Point high{-std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

    static Box around(std::span<const Point> points)
    {
        Box box;
        for (const Point point : points)
            box.include(point);
        return box;
    }

    void include(Point point) { include(Box{point, point}); }

    void include(const Box& other)
    {
        low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
        high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
    }

    bool empty() const { return low.x > high.x; }
    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
    Point centre() const { return (low + high) * 0.5; }
    Box grown(double margin) const { return {low - Point{margin, margin}, high + Point{margin, margin}}; }
    bool contains(Point point) const { return meets({point, point}); }

    bool meets(const Box& other) const
    {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
               other.low.y <= high.y;
    }
};

/// Metres east and north of a place on Earth. Across a city, that is true to a few parts in a thousand.
class LocalPlane {
public:
    explicit LocalPlane(Point lonLat)
        : east_(north * std::max(0.01, std::cos(lonLat.y * std::numbers::pi / 180))), origin_(lonLat)
    {
    }

    Point operator()(Point lonLat) const
    {
        return {(lonLat.x - origin_.x) * east_, (lonLat.y - origin_.y) * north};
    }
    /// In degrees: a box that holds all that is so near to the place.
    Box within(double metres) const { return Box{origin_, origin_}.grown(metres / east_); }

private:
    /// Metres to a degree of latitude, and of longitude.
    static constexpr double north = 111'200;
    double east_;
    Point origin_;
};

/// Many lines in two flat arrays.
class Polylines {
public:
    void add(std::span<const Point> line)
    {
        points_.insert(points_.end(), line.begin(), line.end());
        starts_.push_back(static_cast<std::uint32_t>(points_.size()));
    }

    void reserve(std::size_t lines, std::size_t points)
    {
        starts_.reserve(lines + 1);
        points_.reserve(points);
    }

    std::size_t size() const { return starts_.size() - 1; }
    bool empty() const { return size() == 0; }

    std::span<const Point> operator[](std::size_t line) const
    {
        return {points_.data() + starts_[line], points_.data() + starts_[line + 1]};
    }

    /// Where a line begins in `points()`.
    std::uint32_t startOf(std::size_t line) const { return starts_[line]; }
    std::span<const Point> points() const { return points_; }
    std::span<Point> points() { return points_; }

private:
    std::vector<Point> points_;
    std::vector<std::uint32_t> starts_{0};
};

} // namespace wayfront
