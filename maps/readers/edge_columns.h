#pragma once

#include "maps/text/column_names.h"
#include "maps/text/table.h"

namespace wayfront {

/// What the columns of an edge list are for.
struct EdgeColumns {
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> id;
    std::optional<std::size_t> name;
    /// Gephi's, which says "Directed" or "Undirected".
    std::optional<std::size_t> type;
    std::optional<std::size_t> oneWay;
    /// In that column T and F are true and false, and not the codes "to" and "from".
    bool oneWayIsLogical = false;
    std::vector<ColumnPair> pairs;

    bool hasRole(std::size_t column) const
    {
        return column == source || column == target || column == id || column == name || column == type ||
               column == oneWay;
    }
};

/// By the options, the headings, or else the order. Throws FileError, or Ambiguity if the table may be a
/// matrix.
EdgeColumns findEdgeColumns(const Table& table, const ReadContext& context);

/// From Gephi's "Directed" and "Undirected", in the languages that it writes them in.
std::optional<bool> typeSaysDirected(std::string_view cell);

} // namespace wayfront
