#include "bench.h"
#include "core/support/stopwatch.h"
#include "core/traffic/batch.h"
#include "core/traffic/demand.h"
#include "peers.h"

namespace wayfront::bench {
namespace {

constexpr std::size_t tripCount = 500;

QString settledNote(const Traffic& traffic)
{
    return QString("%1 settled").arg(traffic.settled / traffic.outcomes.size());
}

void freeFlow(const Input& input)
{
    const std::vector<Trip> trips = randomTrips(input.graph, tripCount, defaultSeed);
    const Stopwatch preparing;
    const RoutingPlan alt(input.network, input.graph, {.algorithm = Algorithm::alt}, oneThread());
    const double preparation = preparing.seconds();
    const RoutingPlan dijkstra(input.network, input.graph, {.algorithm = Algorithm::dijkstra});
    const RoutingPlan adaptive(input.network, input.graph, {.algorithm = Algorithm::adaptiveAlt});
    const RoutingPlan revTree(input.network, input.graph, {.algorithm = Algorithm::revTree});
    BoostPeer peer(input.graph, alt.cost().costs, alt.cost().costs);

    std::vector<Cost> expected(trips.size());
    const auto runPeer = [&](bool colourMap) {
        std::ranges::transform(trips, expected.begin(),
                               [&](const Trip& trip) { return peer.shortest(trip, colourMap); });
    };
    std::array<Traffic, 4> ours;
    std::vector<double> seconds = bestSeconds({
        [&] { ours[0] = routeAll(dijkstra, trips, {}, oneThread()); },
        [&] { ours[1] = routeAll(alt, trips, {}, oneThread()); },
        [&] { ours[2] = routeAll(adaptive, trips, {}, oneThread()); },
        [&] { ours[3] = routeAll(revTree, trips, {}, oneThread()); },

        [&] { runPeer(true); },
        [&] { runPeer(false); },
    });
    for (double& time : seconds)
        time /= tripCount;
    for (const std::size_t index : {0U, 1U, 2U})
        requireAgreement(std::ranges::equal(ours[index].outcomes, expected, {}, &TripOutcome::cost),
                         "A shortest route");
    requireAgreement(
        ours[3].routed == tripCount &&
            std::ranges::equal(ours[3].outcomes, expected, std::greater_equal(), &TripOutcome::lowerBound),
        "RevTree");

    const double boost = std::min(seconds[4], seconds[5]);
    report("Dijkstra", input, seconds[0], "Boost Dijkstra", boost, 0, settledNote(ours[0]));
    report("ALT", input, seconds[1], "Boost Dijkstra", boost, 10,
           settledNote(ours[1]) +
               QString("; preparing takes %1 Boost queries").arg(std::lround(preparation / boost)));
    report("AdaHeuris", input, seconds[2], "Boost Dijkstra", boost, 0,
           settledNote(ours[2]) + QString("; %1 moves, included").arg(ours[2].landmarkMoves()));
    report("RevTree, slack 1.1", input, seconds[3], "Boost Dijkstra", boost, 1,
           settledNote(ours[3]) + QString("; mean gap %1%").arg(ours[3].meanGap * 100, 0, 'f', 1));
}

void rushHour(const Input& input)
{
    std::vector<Trip> trips = randomTrips(input.graph, tripCount, defaultSeed);
    departAt(trips, 8 * 3600);
    const auto speeds = std::make_shared<Speeds>(illustrativeSpeeds(input.network));
    const auto planFor = [&](Algorithm algorithm, LowerBounds bounds) {
        return RoutingPlan(
            input.network, input.graph,
            {.algorithm = algorithm, .speeds = speeds, .departures = *departuresOf(trips), .bounds = bounds});
    };
    const std::array plans{
        planFor(Algorithm::dijkstra, LowerBounds::tight), planFor(Algorithm::alt, LowerBounds::tight),
        planFor(Algorithm::alt, LowerBounds::leastTime), planFor(Algorithm::alt, LowerBounds::topSpeed)};
    std::array<Traffic, plans.size()> results;
    std::vector<std::function<void()>> works;
    works.reserve(plans.size());
    for (std::size_t index = 0; index < plans.size(); ++index)
        works.emplace_back([&, index] { results[index] = routeAll(plans[index], trips, {}, oneThread()); });
    const std::vector<double> seconds = bestSeconds(works);

    const std::array names{"", "ALT at 08:00", "The same, least-time bounds",
                           "The same, the thesis's bounds"};
    for (std::size_t index = 1; index < plans.size(); ++index) {
        requireAgreement(results[index].outcomes == results[0].outcomes, names[index]);
        report(names[index], input, seconds[index] / tripCount, "Our Dijkstra at 08:00",
               seconds[0] / tripCount, index == 1 ? 3 : 0, settledNote(results[index]));
    }
}

void exact(const Input& input)
{
    constexpr double capSeconds = 2;
    const std::vector<Trip> trips = randomTrips(input.graph, 100, defaultSeed);
    const RoutingPlan plan(input.network, input.graph, {.algorithm = Algorithm::exact});
    BoostPeer peer(input.graph, plan.cost().costs, plan.resources()[0].metric.costs);
    const auto router = plan.makeRouter();
    std::vector<Route> routes(trips.size());
    std::size_t capped = 0;
    const std::vector<double> seconds = bestSeconds({
        [&] {
            for (std::size_t index = 0; index < trips.size(); ++index)
                router->route(trips[index], routes[index]);
        },
        // The peer is handed each limit, which we must first work out.
        [&] {
            capped = 0;
            for (std::size_t index = 0; index < trips.size(); ++index) {
                const std::optional<Cost> best =
                    peer.constrained(trips[index], routes[index].resources[0].limit, capSeconds);
                capped += !best;
                requireAgreement(!best || *best == routes[index].cost, "The exact solver");
            }
        },
    });

    const Traffic approximate =
        routeAll({input.network, input.graph, {.algorithm = Algorithm::revTree}}, trips);
    const Traffic best = routeAll(plan, trips);
    const auto count = static_cast<double>(trips.size());
    report("Exact, slack 1.1", input, seconds[0] / count, "Boost r_c_shortest_paths", seconds[1] / count, 20,
           QString("peer capped at %1 s on %2 trips; RevTree's routes cost %3% more")
               .arg(capSeconds)
               .arg(capped)
               .arg((approximate.totalCost / best.totalCost - 1) * 100, 0, 'f', 1));
}

} // namespace

void routingBenchmarks()
{
    bool any = false;
    for (const auto& [name, file] :
         {std::pair("Porto", "osm/porto-portugal.osm.pbf"), std::pair("Delaware", "dimacs/DE.gr")}) {
        if (const std::optional<Input> input = load(name, file)) {
            any = true;
            freeFlow(*input);
            rushHour(*input);
        }
    }
    if (const std::optional<Input> input = load("Porto Alegre", "osm/porto-alegre.osm.pbf"))
        exact(*input);
    if (!any) {
        const Input sample = *load("Gothenburg", "sample:gothenburg");
        freeFlow(sample);
        rushHour(sample);
        exact(sample);
    }
}

} // namespace wayfront::bench
