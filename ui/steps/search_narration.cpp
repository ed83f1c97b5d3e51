#include "search_narration.h"

#include "ui/text/format.h"
#include "ui/text/place_names.h"

namespace wayfront {

using EventKind = SearchEvent::Kind;

QStringList SearchNarration::pseudocode() const
{
    switch (run_.algorithm) {
    case Algorithm::alt:
        return {Tr::tr("d(source) ← 0, and queue it"),
                Tr::tr("while the queue is not empty"),
                ' ' + Tr::tr("settle the u with the least d(u) + h(u)"),
                ' ' + Tr::tr("for each arc u → v"),
                "  " + Tr::tr("if d(u) + cost < d(v)"),
                "   " + Tr::tr("h(v) ← the best landmark's bound"),
                "   " + Tr::tr("d(v) ← d(u) + cost, and queue v"),
                Tr::tr("stop once the target is settled")};
    case Algorithm::revTree:
        return {Tr::tr("1. From the target, against the arcs"),
                ' ' + Tr::tr("settle the u with the least need(u)"),
                ' ' + Tr::tr("for each arc v → u, lower need(v) to resource + need(u)"),
                Tr::tr("2. From the source"),
                ' ' + Tr::tr("settle the u with the least d(u)"),
                ' ' + Tr::tr("for each arc u → v"),
                "  " + Tr::tr("if used(u) + resource + need(v) > limit, prune it"),
                "  " + Tr::tr("else if d(u) + cost < d(v)"),
                "   " + Tr::tr("set d(v) and used(v), and queue v"),
                Tr::tr("stop once the target is settled")};
    default:
        return {Tr::tr("d(source) ← 0, and queue it"),
                Tr::tr("while the queue is not empty"),
                ' ' + Tr::tr("settle the u with the least d(u)"),
                ' ' + Tr::tr("for each arc u → v"),
                "  " + Tr::tr("if d(u) + cost < d(v)"),
                "   " + Tr::tr("d(v) ← d(u) + cost, and queue v"),
                Tr::tr("stop once the target is settled")};
    }
}

QString SearchNarration::cost(Cost ticks) const
{
    return ticks == unreachable
               ? QStringLiteral("∞")
               : formatAmount(*run_.open->network, run_.plan->cost().name, run_.plan->cost().toUnits(ticks));
}

QString SearchNarration::resource(Cost ticks) const
{
    return formatAmount(*run_.open->network, run_.resource().name, run_.resource().toUnits(ticks));
}

Cost SearchNarration::bound(VertexId vertex) const
{
    return run_.algorithm == Algorithm::alt ? run_.plan->landmarks()->lowerBound(vertex, run_.settings.to)
                                            : 0;
}

VertexId SearchNarration::winner(VertexId vertex) const
{
    const Landmarks& landmarks = *run_.plan->landmarks();
    return landmarks.vertices()[landmarks.bestLandmark(vertex, run_.settings.to)];
}

QString SearchNarration::name(VertexId vertex) const
{
    return vertex == noVertex ? QString()
                              : placeTitle(*run_.open->network, run_.graph(), vertex).simplified();
}

QString SearchNarration::arcName(const SearchEvent& event) const
{
    const Arc& arc = run_.graph().arc(event.arc);
    return run_.open->network->geographic ? roadTitle(*run_.open->network, arc.road)
                                          : name(arc.tail) + " → " + name(arc.head);
}

StepText SearchNarration::text(const SearchEvent& event) const
{
    if (event.kind == EventKind::finish)
        return {static_cast<int>(pseudocode().size()) - 1, outcome()};
    if (run_.algorithm == Algorithm::revTree)
        return event.backward ? treeText(event) : prunedText(event);
    return run_.algorithm == Algorithm::alt ? altText(event) : dijkstraText(event);
}

StepText SearchNarration::dijkstraText(const SearchEvent& event) const
{
    const QString vertex = name(event.vertex);
    if (event.kind == EventKind::begin)
        return {0, Tr::tr("The source, %1, joins the queue at distance 0.").arg(vertex)};
    if (event.kind == EventKind::settle)
        return {2, Tr::tr("%1 is the nearest in the queue, so its distance of %2 is final.")
                       .arg(vertex, cost(event.cost))};
    const Cost step = run_.plan->cost().costs[event.arc];
    const QString arc = arcName(event);
    const QString sum = cost(event.cost - step) + " + " + cost(step) + " = " + cost(event.cost);
    if (event.kind == EventKind::noBetter)
        //: %1 is an arc, and %2 a sum, such as "2 + 3 = 5".
        return {4, Tr::tr("%1 offers %2, which is no better than %3.").arg(arc, sum, cost(event.before))};
    return {5, event.before == unreachable
                   ? Tr::tr("%1 offers %2, the first way to %3.").arg(arc, sum, vertex)
                   : Tr::tr("%1 offers %2, which beats %3.").arg(arc, sum, cost(event.before))};
}

StepText SearchNarration::altText(const SearchEvent& event) const
{
    const QString vertex = name(event.vertex);
    if (event.kind == EventKind::leadsNowhere)
        return {5, Tr::tr("Landmark %1 proves that the target cannot be reached from %2.")
                       .arg(name(winner(event.vertex)), vertex)};
    if (event.kind == EventKind::noBetter)
        return dijkstraText(event);
    const Cost rest = bound(event.vertex);
    const QString key = cost(event.cost) + " + " + cost(rest) + " = " + cost(event.cost + rest);
    if (event.kind == EventKind::settle)
        return {2,
                Tr::tr("%1 promises the shortest trip in the queue, %2, so it is settled.").arg(vertex, key)};
    const QString queued =
        rest == 0 ? Tr::tr("%1 is queued at %2: no landmark bounds what is left.").arg(vertex, key)
                  : Tr::tr("Landmark %1 shows that at least %2 is left from %3, so it is queued at %4.")
                        .arg(name(winner(event.vertex)), cost(rest), vertex, key);
    return {event.kind == EventKind::begin ? 0 : 6, queued};
}

StepText SearchNarration::treeText(const SearchEvent& event) const
{
    const QString vertex = name(event.vertex);
    if (event.kind == EventKind::begin)
        return {0,
                Tr::tr("First, from the target %1 backwards: how little %2 can each vertex get there with?")
                    .arg(vertex, attributeWord(*run_.open->network, run_.resource().name))};
    if (event.kind == EventKind::settle)
        return {1, Tr::tr("%1 needs %2 to reach the target, and no way needs less.")
                       .arg(vertex, resource(event.cost))};
    const Cost step = run_.resource().costs[event.arc];
    const QString arc = arcName(event);
    const QString sum = resource(step) + " + " + resource(event.cost - step) + " = " + resource(event.cost);
    if (event.before == unreachable && event.kind != EventKind::noBetter)
        //: %1 is an arc, %2 a vertex, and %3 a sum, such as "2 + 3 = 5".
        return {2, Tr::tr("By %1, %2 would need %3.").arg(arc, vertex, sum)};
    return {2,
            (event.kind == EventKind::noBetter ? Tr::tr("By %1, %2 would need %3, which is no less than %4.")
                                               : Tr::tr("By %1, %2 would need %3, which beats %4."))
                .arg(arc, vertex, sum, resource(event.before))};
}

StepText SearchNarration::prunedText(const SearchEvent& event) const
{
    const QString vertex = name(event.vertex);
    if (event.kind == EventKind::begin)
        return {3, Tr::tr("Now from the source %1, as Dijkstra would, but only by arcs that leave enough of "
                          "the limit of %2.")
                       .arg(vertex, resource(limit()))};
    if (event.kind == EventKind::settle)
        return {4, Tr::tr("%1 is the cheapest in the queue: it is settled at a cost of %2, with %3 used.")
                       .arg(vertex, cost(event.cost), resource(event.used))};
    const Cost need = run_.needs[event.vertex];
    if (need == unreachable)
        return {6,
                Tr::tr("%1 is pruned: no way on from %2 is within the limit.").arg(arcName(event), vertex)};
    const Cost step = run_.resource().costs[event.arc];
    const QString sum = resource(event.used - step) + " + " + resource(step) + " + " + resource(need);
    if (event.kind == EventKind::pruned)
        return {6, Tr::tr("%1 is pruned: used, its own and still needed come to %2 > %3.")
                       .arg(arcName(event), sum, resource(limit()))};
    const QString test = sum + " ≤ " + resource(limit());
    if (event.kind == EventKind::noBetter)
        //: %1 is an arc, and %2 a comparison, such as "1 + 2 + 3 ≤ 7".
        return {
            7, Tr::tr("%1 fits, as %2, but its cost of %3 is no better than %4, and %5 keeps only one label.")
                   .arg(arcName(event), test, cost(event.cost), cost(event.before), vertex)};
    return {8, Tr::tr("%1 fits, as %2, and reaches %3 at a cost of %4.")
                   .arg(arcName(event), test, vertex, cost(event.cost))};
}

QString SearchNarration::outcome() const
{
    const Route& route = run_.route;
    if (route.status == RouteStatus::overLimit)
        return Tr::tr("No route fits the limit of %1: the least that any needs is %2.")
            .arg(resource(limit()), resource(route.resources.front().least));
    if (!route.found())
        return Tr::tr("The queue is empty: there is no route from %1 to %2.")
            .arg(name(run_.settings.from), name(run_.settings.to));
    if (run_.algorithm != Algorithm::revTree) {
        const auto settled = std::ranges::count(run_.events, EventKind::settle, &SearchEvent::kind);
        return Tr::tr("The shortest route costs %1. Finding it settled %2 of %n (vertex|vertices).", nullptr,
                      run_.graph().vertexCount())
            .arg(cost(route.cost), formatCount(settled));
    }
    QString found = Tr::tr("RevTree's route costs %1, and uses %2 of %3.")
                        .arg(cost(route.cost), resource(route.resources.front().used), resource(limit()));
    if (!run_.optimum.found())
        return found;
    return found + ' ' +
           (run_.optimum.cost < route.cost
                ? Tr::tr("The best within the limit costs only %1.").arg(cost(run_.optimum.cost))
                : Tr::tr("None within the limit costs less."));
}

} // namespace wayfront
