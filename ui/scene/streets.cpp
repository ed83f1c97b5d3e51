#include "streets.h"

#include "core/graph/graph.h"
#include "ui/scene/line_set.h"

namespace wayfront {
namespace {

class StreetTracer {
public:
    StreetTracer(const Network& network, const LineSet& roadLines, std::uint32_t Road::* key)
        : network_(network), roadLines_(roadLines), key_(key), graph_(network, OneWays::ignore),
          used_(network.roads.size())
    {
    }

    bool used(RoadId road) const { return used_[road]; }

    std::vector<Point> trace(RoadId first)
    {
        const Road& road = network_.roads[first];
        const auto shape = roadLines_[toIndex(first)];
        std::vector<Point> line(shape.begin(), shape.end());
        used_[first] = true;
        extend(line, road.to, road.*key_);
        std::ranges::reverse(line);
        extend(line, road.from, road.*key_);
        return line;
    }

private:
    /// Goes on from the end of the line along the straightest unused road of that name, as long as there is
    /// one.
    void extend(std::vector<Point>& line, VertexId end, std::uint32_t name)
    {
        while (true) {
            const Point heading = line.back() - line[line.size() - 2];
            const Arc* best = nullptr;
            double straightest = 0.3;
            for (const Link link : graph_.outgoing()[end]) {
                const Arc& arc = graph_.arc(link.arc);
                const auto shape = roadLines_[toIndex(arc.road)];
                const Point onward = shape[arc.reversed ? shape.size() - 2 : 1] - line.back();
                const double cosine = dot(heading, onward) / (norm(heading) * norm(onward) + 1e-12);
                if (!used_[arc.road] && network_.roads[arc.road].*key_ == name && cosine > straightest) {
                    best = &arc;
                    straightest = cosine;
                }
            }
            if (!best)
                return;
            const auto shape = roadLines_[toIndex(best->road)];
            if (best->reversed)
                line.insert(line.end(), shape.rbegin() + 1, shape.rend());
            else
                line.insert(line.end(), shape.begin() + 1, shape.end());
            used_[best->road] = true;
            end = best->head;
        }
    }

    const Network& network_;
    const LineSet& roadLines_;
    std::uint32_t Road::* key_;
    Graph graph_;
    IdVector<RoadId, bool> used_;
};

} // namespace

Streets joinStreets(const Network& network, const LineSet& roadLines, std::uint32_t Road::* key)
{
    std::vector<RoadId> named;
    for (const RoadId road : network.roads.ids()) {
        if (network.roads[road].*key != 0)
            named.push_back(road);
    }
    std::ranges::stable_sort(named, {}, [&](RoadId road) { return network.roads[road].roadClass; });

    Streets streets;
    if (named.empty())
        return streets;
    StreetTracer tracer(network, roadLines, key);
    std::vector<Box> boxes;
    for (const RoadId road : named) {
        if (tracer.used(road))
            continue;
        const std::vector<Point> line = tracer.trace(road);
        streets.lines.add(line);
        streets.roads.push_back(road);
        boxes.push_back(Box::around(line));
    }
    streets.index = BoxIndex(boxes);
    return streets;
}

} // namespace wayfront
