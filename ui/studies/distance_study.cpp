#include "distance_study.h"

#include "core/matrices/memory_limit.h"
#include "core/support/stopwatch.h"

namespace wayfront {
namespace {

std::pair<QString, QString> reachableFact(std::uint64_t pairs)
{
    return {Tr::tr("Reachable pairs"), formatCount(pairs)};
}

} // namespace

QString DistanceStudy::refusal() const
{
    return toQString(refusalToStore("the matrices", pairs.matrixBytes, request.storeWithinBytes));
}

DistanceStudy studyDistances(const OpenNetwork& open, const DistanceRequest& request, const Task& task)
{
    const Stopwatch stopwatch;
    DistanceStudy study{request,
                        metricOf(*open.network, open.graph, request.cost),
                        {},
                        strongComponents(open.graph).largest().size()};
    const DisassemblyLimits limits =
        request.dijkstra ? DisassemblyLimits{.minVertices = open.graph.vertexCount()} : request.limits;
    study.pairs = findAllPairs(open.graph, study.metric.costs, {limits, request.storeWithinBytes}, task);
    study.seconds = stopwatch.seconds();
    return study;
}

Facts distanceFacts(const Network& network, const DistanceStudy& study)
{
    const AllPairs& pairs = study.pairs;
    const auto amount = [&](long double ticks) {
        return formatAmount(network, study.metric.name,
                            static_cast<double>(ticks) / study.metric.ticksPerUnit);
    };
    Facts facts{reachableFact(pairs.reachablePairs)};
    if (pairs.reachablePairs > pairs.rows.size())
        facts.emplace_back(
            Tr::tr("Mean distance"),
            amount(pairs.sum / static_cast<long double>(pairs.reachablePairs - pairs.rows.size())));
    facts.emplace_back(Tr::tr("Diameter"), amount(static_cast<long double>(pairs.diameter)));
    facts.emplace_back(Tr::tr("Centre"), toQString(network.labels[pairs.centre]));
    facts.emplace_back(Tr::tr("Radius"), amount(static_cast<long double>(pairs.rows[pairs.centre].farthest)));
    if (!study.request.dijkstra) {
        facts.emplace_back(Tr::tr("Vertices left whole"), formatCount(pairs.coreSize));
        facts.emplace_back(Tr::tr("Edges and shortcuts"), formatCount(pairs.edgesWithShortcuts));
    }
    facts.emplace_back(Tr::tr("Took"), formatDuration(study.seconds));
    return facts;
}

Reachability studyReachability(const Graph& graph, ReachMethod method, std::size_t withinBytes, bool store,
                               const Task& task)
{
    return method == ReachMethod::squaring ? reachBySquaring(graph, withinBytes, task)
                                           : reachByCondensation(graph, store ? withinBytes : 0, task);
}

Facts reachabilityFacts(const Reachability& reachability, ReachMethod method)
{
    const auto size = static_cast<double>(reachability.rowOf.size());
    Facts facts{
        reachableFact(reachability.pairs),
        {Tr::tr("Of all pairs"), formatPercent(static_cast<double>(reachability.pairs) / size / size)},
        {Tr::tr("Strong components"), formatCount(reachability.strong.count())},
        {Tr::tr("The largest"), formatCount(std::ranges::max(reachability.strong.sizes))}};
    if (method == ReachMethod::squaring)
        facts.emplace_back(Tr::tr("Rounds of squaring"), formatCount(reachability.rounds));
    return facts;
}

} // namespace wayfront
