#include "bench.h"
#include "core/support/stopwatch.h"
#include "core/traffic/demand.h"
#include "core/traffic/impact.h"
#include "peers.h"

namespace wayfront::bench {

namespace {

constexpr std::size_t batchSize = 10'000;

std::vector<RoadId> busiestRoads(const Input& input, const Flow& flow, std::size_t count)
{
    IdVector<RoadId, std::uint64_t> trips(input.network.roads.size());
    for (const ArcId arc : input.graph.arcIds())
        trips[input.graph.arc(arc).road] += flow[arc];
    std::vector<RoadId> roads;
    for (const RoadId road : trips.ids())
        roads.push_back(road);
    std::ranges::stable_sort(roads, std::greater(), [&](RoadId road) { return trips[road]; });
    roads.resize(count);
    return roads;
}

/// Each is timed once, from the edit to the new flows: the new costs of the hierarchy are part of it.
void closeBusyRoads(const Input& input, const TrafficRun& before, double boostSeconds)
{
    std::vector<double> seconds;
    std::vector<std::uint64_t> rerouted;
    for (const RoadId road : busiestRoads(input, before.traffic.flow, 100)) {
        RoutingOptions options = before.plan->options();
        options.edits = {{{road, false}, {.closed = true}}, {{road, true}, {.closed = true}}};
        const Stopwatch stopwatch;
        const Impact impact = findImpact(input.network, before,
                                         std::make_shared<RoutingPlan>(input.network, input.graph, options,
                                                                       oneThread(), before.plan.get()),
                                         oneThread());
        seconds.push_back(stopwatch.seconds());
        rerouted.push_back(impact.rerouted);
        if (seconds.size() % 25 == 0) {
            options.algorithm = Algorithm::alt;
            requireAgreement(routeAll({input.network, input.graph, options}, *before.trips).outcomes ==
                                 impact.after.traffic.outcomes,
                             "An update");
        }
    }
    std::ranges::sort(seconds);
    std::ranges::sort(rerouted);
    report("Updating 10,000 trips after a closure", input, seconds[50], "Boost Dijkstra for each",
           boostSeconds * batchSize, 300,
           QString("median of the 100 busiest roads; %1 trips rerouted; slowest %2 ms")
               .arg(rerouted[50])
               .arg(std::lround(seconds.back() * 1000)));
}

} // namespace

void closureBenchmarks()
{
    std::optional<Input> input = load("Porto", "osm/porto-portugal.osm.pbf");
    if (!input)
        input = load("Gothenburg", "sample:gothenburg");
    const auto trips =
        std::make_shared<const std::vector<Trip>>(randomTrips(input->graph, batchSize, defaultSeed));
    const ArcCosts costs = metricOf(input->network, input->graph, timeAttribute).costs;
    BoostPeer peer(input->graph, costs, costs);
    std::vector<Cost> expected(500);
    const auto runPeer = [&](bool colourMap) {
        for (std::size_t trip = 0; trip < expected.size(); ++trip)
            expected[trip] = peer.shortest((*trips)[trip], colourMap);
    };

    TrafficRun run{.trips = trips};
    const std::vector<double> seconds = bestSeconds({
        [&] {
            run.plan = std::make_shared<RoutingPlan>(
                input->network, input->graph, RoutingOptions{.algorithm = Algorithm::hierarchy}, oneThread());
        },
        [&] { run.traffic = routeAll(*run.plan, *trips, {}, oneThread()); },
        [&] { runPeer(true); },
        [&] { runPeer(false); },
    });
    requireAgreement(run.plan->hierarchy() &&
                         std::ranges::equal(std::span(run.traffic.outcomes).first(expected.size()), expected,
                                            {}, &TripOutcome::cost),
                     "The hierarchy");
    const double boost = std::min(seconds[2], seconds[3]) / static_cast<double>(expected.size());
    report("Hierarchy, a batch with its flows", *input, seconds[1] / batchSize, "Boost Dijkstra", boost, 150,
           QString("%1 settled").arg(run.traffic.settled / batchSize));
    report("Preparing the hierarchy", *input, seconds[0], "700 Boost queries", 700 * boost, 1);
    run.traffic = routeAll(*run.plan, *trips, {.keepRoutes = true});
    closeBusyRoads(*input, run, boost);
}

} // namespace wayfront::bench
