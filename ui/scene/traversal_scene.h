#pragma once

#include "ui/scene/canvas.h"

#include <wayfront/traversal/recording.h>

namespace wayfront {

QString traversalName(Traversal traversal);

/// Any iteration of one traversal, as a scene. Strokes are listed once, in the order of the visits, so
/// showing another iteration only picks another range of them.
class TraversalScenes {
public:
    TraversalScenes(std::shared_ptr<const Canvas> canvas, const Graph& graph,
                    const TraversalRecording& recording);

    /// Past the last iteration, it shows the finished traversal.
    Scene at(std::size_t iteration) const;

private:
    /// Each vertex's and each road's place in the order of visits.
    struct Order {
        IdVector<VertexId, std::uint32_t> vertices;
        IdVector<RoadId, std::uint32_t> roads;
    };

    void addText(Scene& scene, std::size_t iteration) const;

    std::shared_ptr<const Canvas> canvas_;
    QString name_;
    VertexId start_;
    std::vector<std::size_t> reachedAfter_;
    std::shared_ptr<const Order> order_;
    StrokeLayer tree_;
    StrokeLayer vertices_;
};

} // namespace wayfront
