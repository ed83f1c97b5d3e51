#pragma once

#include "core/graph/network.h"

#include <unordered_map>

namespace wayfront {

/// Numbers vertices as a reader meets their labels.
class VertexLabels {
public:
    /// The text must outlive this object.
    VertexId add(std::string_view label);

    /// Gives the network its labels in vertex order, and renumbers the ends of its roads to match: ascending
    /// if every label is an integer, and otherwise as they first appeared.
    void finish(Network& network) const;

private:
    std::unordered_map<std::string_view, VertexId> ids_;
    IdVector<VertexId, std::string_view> labels_;
};

/// The names of the two ends of an edge or a trip, as `folded` writes them.
const std::vector<std::string_view>& sourceColumnNames();
const std::vector<std::string_view>& targetColumnNames();

const std::vector<std::string_view>& costColumnNames();
/// Whether a field's numbers are names and no amounts.
bool namesAnId(std::string_view field);

/// If every label is an integer, renumbers the vertices so that they ascend.
void putInLabelOrder(Network& network);

} // namespace wayfront
