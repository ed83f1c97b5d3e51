#include "vertex_shapes.h"

#include <numeric>

namespace wayfront {
namespace {

constexpr std::size_t largestFigure = 200;

/// In ems of a bold sans-serif face, for one byte of UTF-8.
double widthOfLetter(char letter)
{
    const auto isIn = [letter](std::string_view kind) { return kind.find(letter) != std::string_view::npos; };
    // The first byte tells the script: from 0xe3 on they are East Asian, with square letters.
    if (const auto byte = static_cast<unsigned char>(letter); byte >= 0x80)
        return byte < 0xc0 ? 0 : byte < 0xe3 ? 0.68 : 1;
    if (isIn(" .,:;'!|Iijl"))
        return 0.29;
    if (isIn("frt()[]/-"))
        return 0.42;
    if (isIn("mwMW@%"))
        return 0.93;
    return letter >= 'a' && letter <= 'z' ? 0.6 : letter >= '0' && letter <= '9' ? 0.65 : 0.71;
}

/// The least gap between the outlines of each two vertices of a figure, in diameters.
class Gaps {
public:
    Gaps(const Network& network, const Stretches& stretches)
        : count_(stretches.size()), gaps_(count_ * count_, std::ranges::max(stretches) > 0 ? 0.35 : 0.17)
    {
        const double forEdge = isWeighted(network) && count_ <= 30 ? 1.5 : 0.9;
        for (const Road& road : network.roads) {
            if (stretches[road.from] + stretches[road.to] > 0)
                gaps_[placeOf(road.from, road.to)] = forEdge;
        }
    }

    double between(VertexId one, VertexId other) const { return gaps_[placeOf(one, other)]; }

private:
    std::size_t placeOf(VertexId one, VertexId other) const
    {
        return toIndex(std::max(one, other)) * count_ + toIndex(std::min(one, other));
    }

    std::size_t count_;
    std::vector<double> gaps_;
};

/// The shortest step between the level spines of two vertices, whose centres are `apart`.
Point betweenSpines(Point apart, double spines)
{
    return {std::copysign(std::max(0.0, std::abs(apart.x) - spines), apart.x), apart.y};
}

double medianEdgeLength(const IdVector<VertexId, Point>& places, const Network& network)
{
    std::vector<double> lengths;
    for (const Road& road : network.roads) {
        if (road.from != road.to)
            lengths.push_back(norm(places[road.to] - places[road.from]));
    }
    std::ranges::sort(lengths);
    return lengths.empty() ? 1 : lengths[lengths.size() / 2];
}

} // namespace

bool isFigure(const Network& network)
{
    return !network.geographic && network.vertexCount() <= largestFigure &&
           network.roads.size() <= 5 * largestFigure;
}

bool isWeighted(const Network& network)
{
    const Attribute* cost = network.findAttribute(network.costAttribute);
    return !network.geographic && cost &&
           std::ranges::any_of(cost->forward, [](double value) { return value != 1; });
}

Stretches stretchesOf(const Network& network)
{
    std::vector<double> widths;
    for (const std::string& label : network.labels)
        widths.push_back(std::transform_reduce(label.begin(), label.end(), 0.0, std::plus(), widthOfLetter));
    // If no label is longer than about three letters, those are set a little smaller to keep the circles.
    const double widestInCircle =
        std::ranges::all_of(widths, [](double ems) { return ems <= 2.15; }) ? 2.15 : 1.45;
    // A whole sentence is cut short.
    constexpr double widest = 16;
    Stretches stretches;
    for (const double ems : widths)
        stretches.push_back(ems <= widestInCircle ? 0 : (std::min(ems, widest) * largestLetters - 0.55) / 2);
    return stretches;
}

double diameterThatFits(const IdVector<VertexId, Point>& places, const Network& network, double most)
{
    const Stretches stretches = stretchesOf(network);
    const Gaps gaps(network, stretches);
    for (const VertexId one : places.ids()) {
        for (const VertexId other : IdRange<VertexId>(toIndex(one))) {
            const auto fits = [&](double diameter) {
                return norm(betweenSpines(places[other] - places[one],
                                          (stretches[one] + stretches[other]) * diameter)) >=
                       (1 + gaps.between(one, other)) * diameter;
            };
            if (fits(most))
                continue;
            double fitting = 0;
            for (int halving = 0; halving < 24; ++halving) {
                const double middle = (fitting + most) / 2;
                (fits(middle) ? fitting : most) = middle;
            }
            most = fitting;
        }
    }
    return most;
}

void removeOverlaps(IdVector<VertexId, Point>& places, const Network& network)
{
    const Stretches stretches = stretchesOf(network);
    const double diameter =
        (std::ranges::max(stretches) > 0 ? 0.26 : 0.36) * medianEdgeLength(places, network);
    const Gaps gaps(network, stretches);

    constexpr int mostRounds = 1000;
    bool moved = true;
    for (int round = 1; moved && round <= mostRounds; ++round) {
        moved = false;
        for (const VertexId one : places.ids()) {
            for (const VertexId other : IdRange<VertexId>(toIndex(one))) {
                const Point step = betweenSpines(places[other] - places[one],
                                                 (stretches[one] + stretches[other]) * diameter);
                const double lack = (1.15 + gaps.between(one, other)) * diameter - norm(step);
                if (lack < 0.02 * diameter)
                    continue;
                // Two that are level with each other have no direction between them, and part upwards.
                const Point push = (norm(step) > 0 ? step * (1 / norm(step)) : Point{0, 1}) * (lack / 2);
                places[one] = places[one] - push;
                places[other] = places[other] + push;
                moved = true;
            }
        }
        // Wide vertices part mostly up and down, so a crowd of them is given more room across.
        if (const Box box = Box::around(places);
            moved && round <= 60 && box.width() < 1.7 * box.height() && std::ranges::max(stretches) > 0) {
            for (Point& place : places)
                place.x *= 1.04;
        }
    }
}

} // namespace wayfront
