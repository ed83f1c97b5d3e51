#include "turn_times.h"

namespace wayfront {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

/// Mappers often bend the last few metres of a road into its junction, so this looks a little farther.
float headingFrom(std::span<const Point> line, bool fromLast)
{
    constexpr double tenMetres = 10.0 / 111'200;
    const auto pointAt = [&](std::size_t index) { return line[fromLast ? line.size() - 1 - index : index]; };
    const double east = std::cos(pointAt(0).y * radiansPerDegree);
    Point step;
    for (std::size_t index = 1; index < line.size() && norm(step) < tenMetres; ++index)
        step = {(pointAt(index).x - pointAt(0).x) * east, pointAt(index).y - pointAt(0).y};
    return std::atan2(static_cast<float>(step.y), static_cast<float>(step.x));
}

} // namespace

TurnTimer::TurnTimer(const Network& network, const Graph& graph) : network_(network), graph_(graph)
{
    if (!network.rules.turnTimes.any())
        return;
    roadsAt_.resize(network.vertexCount());
    headings_.reserve(network.roads.size());
    for (const RoadId road : network.roads.ids()) {
        const auto line = network.shapes[toIndex(road)];
        headings_.push_back({headingFrom(line, false), headingFrom(line, true)});
        // A scenario's road must change no turn in the scenario that it is compared with.
        if (!network.isAdded(road)) {
            ++roadsAt_[network.roads[road].from];
            ++roadsAt_[network.roads[road].to];
        }
    }
}

double TurnTimer::seconds(ArcId from, ArcId to) const
{
    if (headings_.empty())
        return 0;
    const TurnTimes& times = network_.rules.turnTimes;
    const Arc& in = graph_.arc(from);
    const Arc& out = graph_.arc(to);
    if (in.road == out.road && in.reversed != out.reversed)
        return times.turningRound;
    const auto isFerry = [this](const Arc& arc) {
        return network_.roads[arc.road].roadClass == RoadClass::ferry;
    };
    if (isFerry(in) || isFerry(out))
        return isFerry(in) ? 0 : times.boarding;
    // Where only two roads meet, or one way goes on, it is a bend and no turn.
    if (roadsAt_[in.head] < 3 && !network_.isAdded(in.road) && !network_.isAdded(out.road))
        return 0;
    const double leftwards = std::remainder(headings_[out.road][out.reversed] -
                                                headings_[in.road][!in.reversed] - std::numbers::pi,
                                            2 * std::numbers::pi);
    constexpr double straightOn = 25 * radiansPerDegree;
    const double sharpness = (std::abs(leftwards) - straightOn) / (std::numbers::pi / 2 - straightOn);
    if (sharpness <= 0 || network_.wayOf(in.road) == network_.wayOf(out.road))
        return 0;
    // To double back is to cross the traffic, whichever way the last few metres bend.
    const bool nearSide = (leftwards > 0) == times.keepLeft && std::abs(leftwards) < 170 * radiansPerDegree;
    return std::min(sharpness, 1.0) * (nearSide ? times.nearSide : times.acrossTraffic);
}

} // namespace wayfront
