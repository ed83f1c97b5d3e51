#include <wayfront/wayfront.h>

#include <cstdio>

using namespace wayfront::api;

int main() // NOLINT(bugprone-exception-escape)
{
    // Two banks of a river, with a bridge at each end: edges 4 and 5.
    const std::vector<Edge> edges{{0, 1, 2}, {1, 2, 2}, {3, 4, 2}, {4, 5, 2}, {0, 3, 1}, {2, 5, 1}};
    const Graph town(6, edges);
    const std::vector<Trip> trips{{0, 3}, {1, 3}, {2, 5}};

    const Traffic before = Router(town).routeAll(trips);
    Router closed(town, {.algorithm = Algorithm::alt, .closedEdges = {4}});
    const Traffic after = closed.routeAll(trips);
    std::printf("Trips on the other bridge: %d, then %d\n", int(before.flow[5]), int(after.flow[5]));

    if (const std::optional<Route> detour = closed.route({0, 3})) {
        std::printf("The detour costs %g:", detour->cost);
        for (const Vertex vertex : detour->vertices)
            std::printf(" %u", vertex);
    }
    std::printf("\nBFS takes %zu iterations, and CCS %zu\n", frontiers(town, Traversal::bfs, 0).size(),
                frontiers(town, Traversal::ccs, 0).size());
}
