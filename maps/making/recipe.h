#pragma once

#include "core/generators/generators.h"
#include "maps/messages.h"

namespace wayfront {

enum class GraphKind { grid, path, star, waxman, random, hypergraph };

/// A graph to generate, as both the window and the command line ask for it. What is 0 gets a value that
/// suits.
struct Recipe {
    GraphKind kind = GraphKind::grid;
    std::size_t vertices = 0;
    std::size_t edges = 0;
    std::size_t rows = 0;
    std::size_t columns = 0;
    StarShape star;
    double alpha = WaxmanShape().alpha;
    double beta = WaxmanShape().beta;
    std::size_t largestHyperedge = 4;
    /// Weights are whole, from 1 to this. Waxman's are always lengths.
    std::size_t maxWeight = 1;
    bool directed = false;
    std::uint64_t seed = defaultSeed;
};

/// Throws std::invalid_argument for sizes that cannot be.
Network generate(const Recipe& recipe, Warnings& warnings, const Task& task = {});

QString titleOf(GraphKind kind);

} // namespace wayfront
