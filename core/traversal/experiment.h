#pragma once

#include "core/generators/generators.h"

namespace wayfront {

struct ExperimentOptions {
    StarShape star;
    std::size_t graphs = 10'000;
    std::uint64_t seed = defaultSeed;
};

struct ExperimentResult {
    std::size_t extraEdges = 0;
    std::size_t graphs = 0;
    /// Over all the graphs.
    std::uint64_t bfsIterations = 0;
    std::uint64_t ccsIterations = 0;

    double ratio() const { return static_cast<double>(ccsIterations) / static_cast<double>(bfsIterations); }
    double meanOf(std::uint64_t iterations) const
    {
        return static_cast<double>(iterations) / static_cast<double>(graphs);
    }
};

/// Section 12 of Prolubnikov's paper: BFS and CCS from a random vertex of extended stars with random numbers.
/// The result does not depend on the threads.
ExperimentResult runExperiment(const ExperimentOptions& options, const Task& task = {});

/// The same with no extra edges, with up to ten for each vertex, and with as many as asked for, in rising
/// order.
std::vector<ExperimentResult> runExperimentSeries(ExperimentOptions options, const Task& task = {});

} // namespace wayfront
