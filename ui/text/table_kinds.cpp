#include "table_kinds.h"

namespace wayfront {

std::vector<std::pair<QString, TableKind>> tableKindChoices()
{
    return {{Tr::tr("Whatever it looks like"), TableKind::detect},
            {Tr::tr("An edge list"), TableKind::edges},
            {Tr::tr("Counts, then an edge list"), TableKind::countedEdges},
            {Tr::tr("An adjacency list"), TableKind::adjacencyList},
            {Tr::tr("An adjacency matrix"), TableKind::adjacency},
            {Tr::tr("An incidence matrix"), TableKind::incidence},
            {Tr::tr("A METIS graph"), TableKind::metis}};
}

std::vector<std::pair<QString, Direction>> directionChoices()
{
    return {{Tr::tr("As they seem"), Direction::asInFile},
            {Tr::tr("One-way"), Direction::directed},
            {Tr::tr("Two-way"), Direction::undirected}};
}

} // namespace wayfront
