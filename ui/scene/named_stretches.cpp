#include "named_stretches.h"

#include "core/graph/outlines.h"
#include "maps/messages.h"

#include <unordered_set>

namespace wayfront {
namespace {

/// More than any view has room for, so that one of a part of the city finds some of its own.
constexpr std::size_t mostStretches = 150;
/// A stretch goes on while its value is at least this share of the greatest.
constexpr double leastShare = 0.7;

std::vector<Point> lineAlong(const Drawing& drawing, const Graph& graph, std::span<const ArcId> arcs)
{
    std::vector<Point> line;
    for (const ArcId id : arcs) {
        const auto shape = (*drawing.roads)[toIndex(graph.arc(id).road)];
        const std::ptrdiff_t shared = line.empty() ? 0 : 1;
        if (graph.arc(id).reversed)
            line.insert(line.end(), shape.rbegin() + shared, shape.rend());
        else
            line.insert(line.end(), shape.begin() + shared, shape.end());
    }
    return line;
}

/// The arcs of one street before and after its peak, in the order of travel.
std::vector<ArcId> stretchAround(const Network& network, const Graph& graph,
                                 const IdVector<ArcId, double>& values, ArcId peak)
{
    const std::uint32_t name = network.roads[graph.arc(peak).road].name;
    std::vector<ArcId> arcs{peak};
    std::unordered_set<VertexId> passed{graph.arc(peak).tail, graph.arc(peak).head};
    for (const Adjacency* links : {&graph.incoming(), &graph.outgoing()}) {
        std::ranges::reverse(arcs);
        for (VertexId end = links == &graph.incoming() ? graph.arc(peak).tail : graph.arc(peak).head;;) {
            const auto onward = std::ranges::find_if((*links)[end], [&](Link link) {
                return network.roads[graph.arc(link.arc).road].name == name &&
                       values[link.arc] / values[peak] >= leastShare && !passed.contains(link.neighbour);
            });
            if (onward == (*links)[end].end())
                break;
            arcs.push_back(onward->arc);
            end = onward->neighbour;
            passed.insert(end);
        }
    }
    return arcs;
}

void addByWorth(Scene& scene, std::vector<std::pair<double, NamedStretch>> found)
{
    std::ranges::stable_sort(found, std::greater(), &std::pair<double, NamedStretch>::first);
    auto all = scene.namedStretches ? *scene.namedStretches : std::vector<NamedStretch>();
    for (auto& [worth, stretch] : found)
        all.push_back(std::move(stretch));
    scene.namedStretches = std::make_shared<std::vector<NamedStretch>>(std::move(all));
}

} // namespace

void nameGreatest(Scene& scene, const Graph& graph, const IdVector<ArcId, double>& values,
                  const std::function<QString(double)>& figureOf)
{
    const Drawing& drawing = *scene.drawing;
    const Network& network = *drawing.network;
    if (!network.geographic)
        return;
    // A street may gain on one stretch and lose on another.
    std::vector<ArcId> peaks(2 * network.names.size(), noArc);
    for (const ArcId arc : graph.arcIds()) {
        const std::uint32_t name = network.roads[graph.arc(arc).road].name;
        ArcId& peak = peaks[2 * std::size_t{name} + (values[arc] < 0 ? 1 : 0)];
        if (name != 0 && std::abs(values[arc]) > (peak == noArc ? 0 : std::abs(values[peak])))
            peak = arc;
    }
    std::erase(peaks, noArc);
    std::ranges::stable_sort(peaks, std::greater(), [&](ArcId arc) { return std::abs(values[arc]); });
    peaks.resize(std::min(peaks.size(), mostStretches));

    std::vector<std::pair<double, NamedStretch>> found;
    for (const ArcId peak : peaks) {
        // Beside the greatest, these hardly show.
        if (std::abs(values[peak]) < std::abs(values[peaks.front()]) / 25)
            break;
        std::vector<Point> line = lineAlong(drawing, graph, stretchAround(network, graph, values, peak));
        // The few metres that a side street shares with a junction say little about that street.
        const double weight = std::min(1.0, lengthAlong(line) * drawing.scaleAt(1) / 80);
        found.emplace_back(std::abs(values[peak]) * weight,
                           NamedStretch{toQString(network.nameOf(graph.arc(peak).road)).simplified(),
                                        figureOf(values[peak]), std::move(line)});
    }
    addByWorth(scene, std::move(found));
}

void nameStreetsAlong(Scene& scene, const Graph& graph, std::span<const ArcId> arcs)
{
    const Network& network = *scene.drawing->network;
    if (!network.geographic)
        return;
    const auto nameAt = [&](std::size_t index) { return network.roads[graph.arc(arcs[index]).road].name; };
    std::vector<std::pair<double, NamedStretch>> found;
    for (std::size_t first = 0, end = 1; first < arcs.size(); first = end++) {
        while (end < arcs.size() && nameAt(end) == nameAt(first) &&
               graph.arc(arcs[end]).tail == graph.arc(arcs[end - 1]).head)
            ++end;
        if (nameAt(first) == 0)
            continue;
        std::vector<Point> line = lineAlong(*scene.drawing, graph, arcs.subspan(first, end - first));
        const double length = lengthAlong(line);
        found.emplace_back(
            length, NamedStretch{toQString(network.names[nameAt(first)]).simplified(), {}, std::move(line)});
    }
    addByWorth(scene, std::move(found));
}

} // namespace wayfront
