#include "routing_arguments.h"

namespace wayfront {

void RoutingArguments::declare(Options& options)
{
    options.choice("--algorithm", options_.algorithm,
                   {{"dijkstra", Algorithm::dijkstra}, {"alt", Algorithm::alt}},
                   Tr::tr("How routes are found (default: alt)"));
    options.integer("--landmarks", options_.landmarks, 1, maxLandmarks,
                    Tr::tr("The number of landmarks (default: 16)"));
}

RoutingOptions RoutingArguments::resolve(Invocation& invocation) const
{
    RoutingOptions options = options_;
    options.seed = invocation.seed();
    return options;
}

} // namespace wayfront
