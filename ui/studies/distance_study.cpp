#include "distance_study.h"

#include "core/matrices/memory_limit.h"
#include "core/routing/search.h"
#include "core/support/stopwatch.h"
#include "maps/writers/matrix_tables.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

std::pair<QString, QString> reachableFact(std::uint64_t pairs)
{
    return {Tr::tr("Reachable pairs"), formatCount(pairs)};
}

} // namespace

std::shared_ptr<const SearchGraph> streetsOf(const StudyInputs& inputs)
{
    struct Owner {
        std::shared_ptr<const OpenNetwork> open;
        SearchGraph streets;
    };
    // Off a map the only rule is that of zones, and a matrix is between all vertices alike.
    const Rules rules = inputs.network().geographic ? rulesWith(inputs.turnRestrictions) : Rules::none;
    const std::shared_ptr<const OpenNetwork>& open = inputs.edited->open;
    const auto owner = std::make_shared<Owner>(
        Owner{open, {*open->network, open->graph, rules, inputs.edited->after.edits}});
    return {owner, &owner->streets};
}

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

DistanceStudy studyDistances(const StudyInputs& inputs, const DistanceRequest& request, const Task& task)
{
    const Stopwatch stopwatch;
    DistanceStudy study{request, streetsOf(inputs)};
    const SearchGraph& streets = *study.streets;
    study.metric = streets.metric(inputs.network(), request.cost, inputs.edited->after.edits);
    study.largestStrongComponent = streets.largestComponent().size();
    if (streets.isPlain()) {
        const ContractionLimits limits = request.dijkstra
                                             ? ContractionLimits{.minVertices = streets.graph().vertexCount()}
                                             : request.limits;
        study.pairs =
            findAllPairs(streets.graph(), study.metric.costs, {limits, request.storeWithinBytes}, task);
    } else {
        study.pairs =
            findAllPairs(streets, study.metric, request.dijkstra ? RowMethod::dijkstra : RowMethod::hierarchy,
                         request.storeWithinBytes, task);
    }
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
    facts.emplace_back(Tr::tr("Centre"), placeTitle(network, study.streets->turns().plain(), pairs.centre));
    facts.emplace_back(Tr::tr("Radius"), amount(static_cast<long double>(pairs.rows[pairs.centre].farthest)));
    if (!study.request.dijkstra && study.streets->isPlain()) {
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

BetweenStudy studyBetween(const StudyInputs& inputs, const DistanceSettings& settings, const Task& task)
{
    const auto streets = streetsOf(inputs);
    BetweenStudy study{streets->metric(inputs.network(), inputs.network().costOrOwn(settings.cost),
                                       inputs.edited->after.edits)};
    if (std::ranges::any_of(settings.between, [](const Place& place) { return place.lonLat.has_value(); }))
        study.found = inputs.plans().roadFinder().locateEach(settings.between);
    for (std::size_t index = 0; index < settings.between.size(); ++index)
        study.points.push_back(study.found.empty() ? Stop{settings.between[index].vertex}
                                                   : study.found[index].stop);
    study.rows = distancesBetween(*streets, study.metric, study.points, task);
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

std::optional<std::vector<ArcId>> fewestHops(const SearchGraph& streets, VertexId from, VertexId to)
{
    return bestPath(streets, {std::string(hopsAttribute), ArcCosts(streets.graph().arcCount(), 1)}, from, to);
}

Reachability studyReachability(const SearchGraph& streets, ReachMethod method, std::size_t withinBytes,
                               bool store, const Task& task)
{
    return method == ReachMethod::squaring ? reachBySquaring(streets.junctionGraph(), withinBytes, task)
                                           : reachByCondensation(streets, store ? withinBytes : 0, task);
}

Facts reachabilityFacts(const Network& network, const Reachability& reachability, ReachMethod method)
{
    const auto size = static_cast<double>(reachability.rowOf.size());
    Facts facts{
        reachableFact(reachability.pairs),
        {Tr::tr("Of all pairs"), formatPercent(static_cast<double>(reachability.pairs) / size / size)},
        {Tr::tr("Strong components"),
         formatCount(reachability.strong.count() - network.closedRoads.junctions.size())},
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

IdVector<VertexId, bool> studyReach(const SearchGraph& streets, const ReachabilitySettings& settings)
{
    return junctionsReached(streets, settings.here, settings.map != ReachView::toHere);
}

QString squaringNote()
{
    return Tr::tr("The matrix by squaring ignores barriers, turn rules and roads for local traffic");
}

} // namespace wayfront
