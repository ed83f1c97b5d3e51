#pragma once

#include "core/graph/network.h"
#include "maps/messages.h"

#include <deque>
#include <unordered_map>
#include <unordered_set>

namespace wayfront {

/// Numbers vertices as a reader meets their labels. An accented letter may be one character or two, and
/// either way names the same vertex, which keeps its first spelling.
class VertexLabels {
public:
    explicit VertexLabels(Warnings& warnings) : warnings_(warnings) {}

    /// The text must outlive this object.
    VertexId add(std::string_view label);
    std::size_t size() const { return labels_.size(); }
    /// Gives the network its labels in vertex order, and renumbers the ends of its roads to match: ascending
    /// if every label is an integer, and otherwise as they first appeared.
    void finish(Network& network) const;

private:
    Warnings& warnings_;
    std::unordered_map<std::string_view, VertexId> ids_;
    IdVector<VertexId, std::string_view> labels_;
    std::deque<std::string> composed_;
    std::unordered_set<VertexId> respelled_;
};

/// The label in Unicode's normal form C, or nothing if it is in that form already.
std::optional<std::string> composedForm(std::string_view label);
/// The same for both ways to write an accent.
inline std::string labelKey(std::string_view label)
{
    return composedForm(label).value_or(std::string(label));
}
/// Tells that two spellings of a label were taken for one vertex.
void noteSpellings(Warnings& warnings, std::string_view label);

/// "Paris", "paris" and "Paris." are three vertices, and most likely one slip of the hand.
void warnOfLookalikes(const Network& network, Warnings& warnings);

/// If every label is an integer, renumbers the vertices so that they ascend.
void putInLabelOrder(Network& network);

} // namespace wayfront
