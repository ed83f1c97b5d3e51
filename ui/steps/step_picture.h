#pragma once

#include "ui/scene/canvas.h"

namespace wayfront {

/// Builds the scene of a step, in colours that mean the same for every algorithm. Draw arcs before vertices.
/// What is given a name is in the legend even while there is none of it, so that the legend holds still.
class StepPicture {
public:
    enum class Role {
        /// Finished with, and final.
        done,
        /// The same, for a second search.
        doneToo,
        /// In a queue or on a stack.
        waiting,
        /// What the step is about.
        current,
        answer,
        rejected
    };

    StepPicture(const Canvas& canvas, const Graph& graph, const QString& title);

    QRgb colourOf(Role role) const;
    /// `noArc` and `noVertex` are passed over.
    void arcs(std::vector<ArcId> arcs, Role role, const QString& name = {});
    void vertices(std::span<const VertexId> vertices, Role role, const QString& name);
    /// The same, but on a large graph even finished vertices are drawn, for a search that finishes few.
    void dots(std::span<const VertexId> vertices, Role role, const QString& name);
    /// Rings the vertex that the pseudocode calls `symbol`, which keeps the colour of what else it is.
    void current(VertexId vertex, const char* symbol);
    /// Each group in a colour of its own, as far as there are colours.
    void groups(std::span<const std::vector<VertexId>> groups);
    /// They can be dragged. Either may be `noVertex`.
    void pins(VertexId source, VertexId target = noVertex);
    /// A map has no strips, as the names of its junctions are too long for them.
    void strip(const QString& heading, std::size_t count, const std::function<QString(std::size_t)>& item,
               bool keepsEnd = false);
    void strip(const QString& heading, std::span<const VertexId> vertices, bool keepsEnd = false);

    Scene scene;

private:
    void addPlainVertices();

    const Canvas& canvas_;
    const Graph& graph_;
    bool hasVertices_ = false;
};

} // namespace wayfront
