#include "distance_study.h"

#include "core/matrices/memory_limit.h"
#include "core/routing/search.h"
#include "core/support/stopwatch.h"
#include "maps/writers/matrix_tables.h"

namespace wayfront {
namespace {

std::pair<QString, QString> reachableFact(std::uint64_t pairs)
{
    return {Tr::tr("Reachable pairs"), formatCount(pairs)};
}

} // namespace

DistanceRequest distanceRequest(const DistanceSettings& settings, const Network& network,
                                std::size_t storeWithinBytes)
{
    const ContractionLimits unlimited;
    return {network.costOrOwn(settings.cost),
            settings.algorithm == DistanceMethod::dijkstra,
            {settings.maxDegree.value_or(unlimited.maxDegree),
             settings.maxGrowth.value_or(unlimited.maxGrowth), settings.minVertices},
            storeWithinBytes};
}

std::pair<VertexId, VertexId> DistanceStudy::endsOf(const DistanceSettings& settings) const
{
    return {settings.from == noVertex ? pairs.diameterEnds.first : settings.from,
            settings.to == noVertex ? pairs.diameterEnds.second : settings.to};
}

DistanceStudy studyDistances(const OpenNetwork& open, const DistanceRequest& request, const Task& task)
{
    const Stopwatch stopwatch;
    DistanceStudy study{request,
                        metricOf(*open.network, open.graph, request.cost),
                        {},
                        strongComponents(open.graph).largest().size()};
    const ContractionLimits limits =
        request.dijkstra ? ContractionLimits{.minVertices = open.graph.vertexCount()} : request.limits;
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

TableWriter centralityTable(const std::shared_ptr<const Network>& network,
                            const std::shared_ptr<const DistanceStudy>& study)
{
    return [=](RowWriter& out) { writeCentralityTable(out, *network, study->metric, study->pairs); };
}

TableWriter distanceTable(const std::shared_ptr<const Network>& network,
                          const std::shared_ptr<const DistanceStudy>& study)
{
    return [=](RowWriter& out) { writeDistanceMatrix(out, *network, study->metric, *study->pairs.matrices); };
}

BetweenStudy studyBetween(const OpenNetwork& open, const DistanceSettings& settings, const Task& task)
{
    BetweenStudy study{metricOf(*open.network, open.graph, distanceRequest(settings, *open.network, 0).cost),
                       settings.between};
    study.rows = distancesBetween(open.graph, study.metric.costs, study.points, task);
    return study;
}

TableWriter betweenTable(const std::shared_ptr<const Network>& network,
                         const std::shared_ptr<const BetweenStudy>& study)
{
    if (study->points.empty())
        return {};
    return [=](RowWriter& out) {
        writeDistancesBetween(out, *network, study->metric, study->points, study->rows);
    };
}

QString distancesRefusal(std::size_t neededBytes, std::size_t limitBytes)
{
    return Tr::tr("storing the matrices needs %1, and the limit is %2")
        .arg(toQString(sizeText(neededBytes)), toQString(sizeText(limitBytes)));
}

QString reachabilityRefusal(std::size_t neededBytes, std::size_t limitBytes)
{
    return Tr::tr("storing the matrix needs %1, and the limit is %2")
        .arg(toQString(sizeText(neededBytes)), toQString(sizeText(limitBytes)));
}

std::optional<std::vector<ArcId>> fewestHops(const Graph& graph, VertexId from, VertexId to)
{
    Search search(graph.outgoing());
    search.start(from);
    if (!search.settle(to, [](Link, Cost hops) { return std::optional(hops + 1); }))
        return std::nullopt;
    std::vector<ArcId> arcs;
    search.pathTo(graph, to, arcs);
    return arcs;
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

TableWriter reachabilityTable(const std::shared_ptr<const Network>& network,
                              const std::shared_ptr<const Reachability>& reachability)
{
    if (reachability->bits.empty())
        return {};
    return [=](RowWriter& out) { writeReachabilityMatrix(out, *network, *reachability); };
}

IdVector<VertexId, bool> studyReach(const Graph& graph, const ReachabilitySettings& settings)
{
    return reachedFrom(settings.map == ReachView::toHere ? graph.incoming() : graph.outgoing(),
                       settings.here);
}

} // namespace wayfront
