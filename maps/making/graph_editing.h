#pragma once

#include "core/graph/network.h"

namespace wayfront {

// Changes to a plain graph that has positions. They keep the rule that whole-numbered labels are in ascending
// order, so they may change the ids of other vertices.

/// What can be drawn and stored in a project: straight edges, and only the columns that are sound.
Network drawableCopy(const Network& network, const IdVector<VertexId, Point>& places);

/// `noVertex` if there is none.
VertexId vertexLabelled(const Network& graph, std::string_view label);
/// The first free capital if all labels are capitals, and otherwise the first free number.
std::string nextLabel(const Network& graph);

/// These two throw Failure for a label that is empty or taken.
VertexId addVertex(Network& graph, const std::string& label, Point place);
VertexId renameVertex(Network& graph, VertexId vertex, const std::string& label);
/// With its edges. Throws Failure for the last vertex.
void removeVertex(Network& graph, VertexId vertex);

/// It has 1 in every column.
RoadId addEdge(Network& graph, VertexId from, VertexId to, bool oneWay);
void removeEdge(Network& graph, RoadId edge);
/// A column that is missing is added, with 1 for every other edge.
void setEdgeValue(Network& graph, RoadId edge, const std::string& column, double value);

} // namespace wayfront
