#include "dissection.h"

#include "core/support/parallel.h"

#include <numeric>

namespace wayfront {
namespace {

/// Below this many junctions, contracting by degree does as well.
constexpr std::size_t smallestCell = 200;
constexpr std::uint8_t topTier = 40;

/// A part of the map, with its junctions numbered from 0.
struct Cell {
    struct Edge {
        std::array<std::uint32_t, 2> ends;
        RoadId road;
        /// Its arcs: what it costs to cut.
        std::int8_t capacity;
    };

    std::vector<Point> places;
    std::vector<Edge> edges;

    /// The part on one side of a cut.
    Cell part(const std::vector<char>& sides, char side) const
    {
        Cell cell;
        std::vector<std::uint32_t> numbers(places.size());
        for (std::size_t junction = 0; junction < places.size(); ++junction) {
            numbers[junction] = static_cast<std::uint32_t>(cell.places.size());
            if (sides[junction] == side)
                cell.places.push_back(places[junction]);
        }
        for (const Edge& edge : edges) {
            if (sides[edge.ends[0]] == side && sides[edge.ends[1]] == side)
                cell.edges.push_back(
                    {{numbers[edge.ends[0]], numbers[edge.ends[1]]}, edge.road, edge.capacity});
        }
        return cell;
    }
};

/// Without its dead ends, which no good cut passes through.
Cell cellOf(const Graph& graph, std::size_t roadCount, std::span<const Point> positions)
{
    Cell all{{positions.begin(), positions.end()}, std::vector<Cell::Edge>(roadCount)};
    for (const Arc& arc : graph.arcs()) {
        Cell::Edge& edge = all.edges[toIndex(arc.road)];
        edge = {
            {toIndex(arc.tail), toIndex(arc.head)}, arc.road, static_cast<std::int8_t>(edge.capacity + 1)};
    }
    std::erase_if(all.edges, [](const Cell::Edge& edge) { return edge.ends[0] == edge.ends[1]; });

    // The XOR of the neighbours that remain is the last one.
    std::vector<std::uint32_t> degrees(positions.size());
    std::vector<std::uint32_t> neighbours(positions.size());
    for (const Cell::Edge& edge : all.edges) {
        for (const std::size_t end : {0U, 1U}) {
            ++degrees[edge.ends[end]];
            neighbours[edge.ends[end]] ^= edge.ends[1 - end];
        }
    }
    for (std::uint32_t first = 0; first < degrees.size(); ++first) {
        for (std::uint32_t leaf = first; degrees[leaf] == 1; leaf = neighbours[leaf]) {
            degrees[leaf] = 0;
            --degrees[neighbours[leaf]];
            neighbours[neighbours[leaf]] ^= leaf;
        }
    }
    std::vector<char> kept;
    kept.reserve(degrees.size());
    for (const std::uint32_t degree : degrees)
        kept.push_back(static_cast<char>(degree > 0));
    return all.part(kept, 1);
}

struct Cut {
    std::vector<char> sides;
    /// The arcs that are cut, for each junction on the smaller side.
    double price = std::numeric_limits<double>::infinity();
};

/// The least cut between the junctions that lie farthest to either side, by a maximum flow.
class FlowCutter {
public:
    explicit FlowCutter(const Cell& cell)
        : cell_(cell), starts_(cell.places.size() + 1), arcs_(2 * cell.edges.size())
    {
        for (const Cell::Edge& edge : cell.edges) {
            ++starts_[edge.ends[0] + 1];
            ++starts_[edge.ends[1] + 1];
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        std::vector<std::uint32_t> next = starts_;
        for (const Cell::Edge& edge : cell.edges) {
            const std::array places{next[edge.ends[0]]++, next[edge.ends[1]]++};
            arcs_[places[0]] = {edge.ends[1], places[1], edge.capacity};
            arcs_[places[1]] = {edge.ends[0], places[0], edge.capacity};
        }
    }

    Cut cutAcross(Point direction) const
    {
        const std::size_t size = cell_.places.size();
        std::vector<std::pair<float, std::uint32_t>> line(size);
        for (std::uint32_t junction = 0; junction < size; ++junction)
            line[junction] = {static_cast<float>(dot(cell_.places[junction] - cell_.places[0], direction)),
                              junction};
        const auto quarter = std::ssize(line) / 4;
        std::nth_element(line.begin(), line.begin() + quarter, line.end());
        std::nth_element(line.begin() + quarter, line.end() - quarter, line.end());

        Flow flow{arcs_, std::vector<Mark>(size, Mark::free), std::vector<std::uint32_t>(size)};
        for (std::ptrdiff_t index = 0; index < quarter; ++index) {
            flow.marks[line.begin()[index].second] = Mark::source;
            flow.marks[line.rbegin()[index].second] = Mark::sink;
        }
        for (std::uint32_t junction = 0; junction < size; ++junction) {
            if (flow.marks[junction] == Mark::source &&
                std::any_of(arcs_.begin() + starts_[junction], arcs_.begin() + starts_[junction + 1],
                            [&](const FlowArc& arc) { return flow.marks[arc.head] != Mark::source; }))
                flow.queue.push_back(junction);
        }
        while (augment(flow)) {
        }

        Cut cut;
        for (const Mark mark : flow.marks)
            cut.sides.push_back(static_cast<char>(mark == Mark::source || mark == Mark::reached));
        const auto near = static_cast<double>(std::ranges::count(cut.sides, 1));
        cut.price = static_cast<double>(flow.total) / std::sqrt(near * (static_cast<double>(size) - near));
        return cut;
    }

private:
    enum class Mark : std::uint8_t { free, reached, source, sink };

    struct FlowArc {
        std::uint32_t head;
        std::uint32_t opposite;
        std::int8_t room;
    };

    struct Flow {
        std::vector<FlowArc> arcs;
        std::vector<Mark> marks;
        std::vector<std::uint32_t> parents;
        /// The sources that have a neighbour which is none, and then what the last search reached.
        std::vector<std::uint32_t> queue;
        std::size_t total = 0;
    };

    /// One breadth-first search, which sends flow along every path to a sink that still has room.
    bool augment(Flow& flow) const
    {
        for (; !flow.queue.empty() && flow.marks[flow.queue.back()] == Mark::reached; flow.queue.pop_back())
            flow.marks[flow.queue.back()] = Mark::free;
        const std::size_t before = flow.total;
        for (std::size_t next = 0; next < flow.queue.size(); ++next) {
            const std::uint32_t junction = flow.queue[next];
            for (std::uint32_t index = starts_[junction]; index < starts_[junction + 1]; ++index) {
                const FlowArc& arc = flow.arcs[index];
                if (arc.room > 0 && flow.marks[arc.head] == Mark::free) {
                    flow.marks[arc.head] = Mark::reached;
                    flow.parents[arc.head] = index;
                    flow.queue.push_back(arc.head);
                } else if (flow.marks[arc.head] == Mark::sink) {
                    send(flow, index);
                }
            }
        }
        return flow.total > before;
    }

    /// Back from the arc into a sink, as much as the whole path has room for.
    static void send(Flow& flow, std::uint32_t last)
    {
        const auto forEachArc = [&](const auto& visit) {
            for (std::uint32_t index = last; visit(flow.arcs[index]);) {
                const std::uint32_t tail = flow.arcs[flow.arcs[index].opposite].head;
                if (flow.marks[tail] == Mark::source)
                    break;
                index = flow.parents[tail];
            }
        };
        std::int8_t amount = std::numeric_limits<std::int8_t>::max();
        forEachArc([&](const FlowArc& arc) { return (amount = std::min(amount, arc.room)) > 0; });
        forEachArc([&](FlowArc& arc) {
            arc.room = static_cast<std::int8_t>(arc.room - amount);
            flow.arcs[arc.opposite].room = static_cast<std::int8_t>(flow.arcs[arc.opposite].room + amount);
            return amount > 0;
        });
        flow.total += static_cast<std::size_t>(amount);
    }

    const Cell& cell_;
    std::vector<std::uint32_t> starts_;
    std::vector<FlowArc> arcs_;
};

} // namespace

IdVector<RoadId, std::uint8_t> dissect(const Graph& graph, std::size_t roadCount,
                                       std::span<const Point> positions, const Task& task)
{
    IdVector<RoadId, std::uint8_t> tiers(roadCount);
    if (positions.empty())
        return tiers;
    // Degrees of longitude are the shorter.
    const double narrowing = std::cos(positions.front().y * std::numbers::pi / 180);
    const std::array<Point, 4> directions{{{1, 0}, {0, 1}, {narrowing, 1}, {narrowing, -1}}};
    std::vector<Cell> cells{cellOf(graph, roadCount, positions)};
    for (std::uint8_t tier = topTier; tier > 0; --tier) {
        std::erase_if(cells, [](const Cell& cell) { return cell.places.size() < smallestCell; });
        if (cells.empty())
            break;
        const std::vector<FlowCutter> cutters(cells.begin(), cells.end());
        std::vector<Cut> cuts(cells.size() * directions.size());
        parallelFor(cuts.size(), task.silent(), [&](std::size_t index, unsigned) {
            cuts[index] = cutters[index / directions.size()].cutAcross(directions[index % directions.size()]);
        });
        std::vector<Cell> parts;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const std::span tried = std::span(cuts).subspan(index * directions.size(), directions.size());
            const std::vector<char>& sides = std::ranges::min_element(tried, {}, &Cut::price)->sides;
            for (const Cell::Edge& edge : cells[index].edges) {
                if (sides[edge.ends[0]] != sides[edge.ends[1]])
                    tiers[edge.road] = tier;
            }
            parts.push_back(cells[index].part(sides, 0));
            parts.push_back(cells[index].part(sides, 1));
        }
        cells = std::move(parts);
    }
    return tiers;
}

} // namespace wayfront
