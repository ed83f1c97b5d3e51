#include "access.h"

#include "core/routing/search.h"

namespace wayfront {

AccessCosts findAccess(const RoutingPlan& plan, std::span<const Stop> places, bool towards)
{
    const SearchGraph& streets = plan.streets();
    const Metric& metric = plan.cost();
    Search search(towards ? streets.graph().incoming() : streets.graph().outgoing());
    search.clear();
    IdVector<VertexId, Cost> ticks(plan.graph().vertexCount(), unreachable);
    TripEnds ends;
    for (const Stop& place : places) {
        streets.findEnds(place, place, ends);
        for (const Terminal& end : towards ? ends.goals : ends.starts)
            search.addOrigin(end.vertex, end.piece.costIn(metric));
        if (!place.alongRoad())
            ticks[place.junction] = 0;
        // From either end of its own road, the way to a place passes no vertex.
        for (const ArcId arc : towards&& place.alongRoad()
                                   ? std::array{plan.turns().arcOf({place.spot.road, false}),
                                                plan.turns().arcOf({place.spot.road, true})}
                                   : std::array{noArc, noArc}) {
            if (arc == noArc)
                continue;
            const VertexId junction = plan.graph().arc(arc).tail;
            streets.findEnds({junction}, place, ends);
            for (const Piece& piece : ends.direct)
                ticks[junction] = std::min(ticks[junction], piece.costIn(metric));
        }
    }
    search.settleWithin(unreachable, FixedCosts{metric.costs});

    AccessCosts costs;
    for (const VertexId junction : ticks.ids()) {
        streets.findEnds({junction}, {junction}, ends);
        for (const Terminal& end : towards ? ends.starts : ends.goals) {
            if (search.labelled(end.vertex))
                ticks[junction] =
                    std::min(ticks[junction], search.valueAt(end.vertex) + end.piece.costIn(metric));
        }
        costs.push_back(ticks[junction] == unreachable ? std::numeric_limits<double>::infinity()
                                                       : metric.toUnits(ticks[junction]));
    }
    return costs;
}

AccessChange compareAccess(const AccessCosts& before, const AccessCosts& after, double limit)
{
    AccessChange change;
    double compared = 0;
    for (const VertexId junction : before.ids()) {
        const double was = before[junction];
        const double now = after[junction];
        change.before.reached += was <= limit;
        change.after.reached += now <= limit;
        if (was <= limit && now > limit)
            change.pastLimit.push_back(junction);
        if (std::isfinite(was) && std::isinf(now))
            change.cutOff.push_back(junction);
        if (std::isinf(was) || std::isinf(now))
            continue;
        ++compared;
        change.slower += now > was;
        change.before.mean += was;
        change.after.mean += now;
        change.before.worst = std::max(change.before.worst, was);
        change.after.worst = std::max(change.after.worst, now);
    }
    change.before.mean /= std::max(compared, 1.0);
    change.after.mean /= std::max(compared, 1.0);
    return change;
}

} // namespace wayfront
