#include "arrange.h"

#include "core/layout/arrangements.h"
#include "core/layout/layout.h"
#include "core/layout/vertex_shapes.h"
#include "maps/layout/dot_layers.h"

namespace wayfront {
namespace {

using Positions = IdVector<VertexId, Point>;

/// How large the vertices can be on a slide, as a share of its height. Past a tenth, more is no better.
double legibility(const Positions& places, const Network& network)
{
    const Box box = Box::around(places);
    const double height = std::max({box.width() / 1.6, box.height(), 1e-9});
    return diameterThatFits(places, network, height / 10) / height;
}

Positions inDotsLayers(const Network& network, const IdVector<VertexId, std::size_t>& ranks, const Task& task)
{
    Positions across = dotLayers(network, ranks, RankDirection::rightwards);
    if (across.empty())
        return across;
    task.throwIfStopped();
    Positions down = dotLayers(network, ranks, RankDirection::downwards);
    // A tall, thin drawing would leave the sides of the page empty, and its edges crowded.
    const Box box = Box::around(down);
    for (Point& place : down)
        place.x *= std::clamp(1.1 * box.height() / std::max(box.width(), 1.0), 1.0, 2.0);
    // Textbooks draw from left to right, but wide vertices have more room for edges above and below.
    const double gainNeeded = std::ranges::max(stretchesOf(network)) > 0 ? 0.9 : 1.25;
    return !down.empty() && legibility(down, network) > gainNeeded * legibility(across, network) ? down
                                                                                                 : across;
}

/// The first release saved a view of `layOut`'s positions without them, so ours must lie where those did.
Positions fittedOnto(Positions places, const Box& target)
{
    const Box own = Box::around(places);
    const double scale = norm(target.high - target.low) / norm(own.high - own.low);
    for (Point& place : places)
        place = target.centre() + (place - own.centre()) * scale;
    return places;
}

} // namespace

IdVector<VertexId, Point> automaticPositions(const Network& network, const Task& task)
{
    Positions plain = layOut(network, task);
    if (!isFigure(network) || network.vertexCount() < 2)
        return plain;
    Positions places = plain;
    removeOverlaps(places, network);

    const IdVector<VertexId, std::size_t> ranks = ranksOf(network);
    const auto rises = [&ranks](const Road& road) {
        return road.oneWay && ranks[road.from] < ranks[road.to];
    };
    if (!network.roads.empty() && std::ranges::all_of(network.roads, rises)) {
        // A star would be one long row.
        Positions layers = inDotsLayers(network, ranks, task);
        if (!layers.empty() && legibility(layers, network) > 0.6 * legibility(places, network))
            places = std::move(layers);
    }
    return places == plain ? plain : fittedOnto(std::move(places), Box::around(plain));
}

IdVector<VertexId, Point> arrange(const Network& network, Arrangement arrangement, const Task& task)
{
    if (arrangement == Arrangement::automatic)
        return automaticPositions(network, task);
    if (arrangement == Arrangement::circle)
        return inCircle(network);
    const IdVector<VertexId, std::size_t> ranks = ranksOf(network);
    Positions layers = inDotsLayers(network, ranks, task);
    return layers.empty() ? inColumns(ranks) : layers;
}

} // namespace wayfront
