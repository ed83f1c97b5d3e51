#include "closure_text.h"

#include "ui/scene/count_text.h"
#include "ui/scene/demand_text.h"
#include "ui/scene/routing_text.h"
#include "ui/text/street_text.h"

namespace wayfront {

QString withSign(double value, const QString& text)
{
    return value == 0 ? QStringLiteral("0") : (value > 0 ? "+" : "−") + text;
}

QString formatChange(double count)
{
    return withSign(count, formatNumber(std::abs(count)));
}

QString formatExtra(const Network& network, std::string_view attribute, double amount)
{
    return withSign(amount, formatAmount(network, attribute, std::abs(amount)));
}

QString impactHeadline(const ImpactStudy& study)
{
    const Impact& impact = study.impact;
    if (impact.changes.empty())
        return Tr::tr("No trip is affected");
    return joined(
        {impact.rerouted > 0 ? Tr::tr("%n trip(s) rerouted", nullptr, impact.rerouted) : QString(),
         impact.cutOff > 0 ? Tr::tr("%n trip(s) cut off", nullptr, impact.cutOff) : QString(),
         impact.connected > 0 ? Tr::tr("%n trip(s) connected", nullptr, impact.connected) : QString(),
         impact.extraCost != 0 ? Tr::tr("%1 in all")
                                     .arg(formatExtra(study.edited->network(), impact.after.plan->cost().name,
                                                      impact.extraCost))
                               : QString(),
         impact.after.plan->cost().name != timeAttribute && impact.extraSeconds != 0
             ? Tr::tr("%1 in all")
                   .arg(formatExtra(study.edited->network(), timeAttribute, impact.extraSeconds))
             : QString()});
}

Facts impactFacts(const ImpactStudy& study)
{
    const Network& network = study.edited->network();
    const Impact& impact = study.impact;
    const std::string& cost = impact.after.plan->cost().name;
    const auto ofAll = [&](std::uint64_t count) {
        return count == 0
                   ? QStringLiteral("0")
                   : Tr::tr("%1 (%2)").arg(
                         formatCount(count),
                         formatPercent(static_cast<double>(count) /
                                       static_cast<double>(std::max(count, study.before().traffic.routed))));
    };
    Facts facts{{Tr::tr("Trips rerouted"), ofAll(impact.rerouted)},
                {Tr::tr("Trips cut off"), ofAll(impact.cutOff)}};
    if (impact.connected > 0)
        facts.emplace_back(Tr::tr("Trips connected"), ofAll(impact.connected));
    facts.emplace_back(Tr::tr("Places cut off"), formatCount(study.placesCutOff.size()));
    if (network.geographic) {
        facts.emplace_back(Tr::tr("Extra time"), formatExtra(network, timeAttribute, impact.extraSeconds));
        facts.emplace_back(Tr::tr("Extra distance"),
                           formatExtra(network, lengthAttribute, impact.extraMetres));
    } else {
        facts.emplace_back(Tr::tr("Extra cost"), formatChange(impact.extraCost));
    }
    double affected = 0;
    for (const TripChange& change : impact.changes)
        affected += change.delay ? (*study.before().trips)[change.trip].count : 0;
    // Where only speeds change and routes go by length, the time is all that there is to tell.
    const bool timeOnly = impact.extraCost == 0 && impact.extraSeconds != 0;
    facts.emplace_back(
        Tr::tr("Per affected trip"),
        formatExtra(network, timeOnly ? timeAttribute : cost,
                    affected > 0 ? (timeOnly ? impact.extraSeconds : impact.extraCost) / affected : 0));
    facts.emplace_back(Tr::tr("Updated in"), formatDuration(study.updateSeconds()));
    return facts;
}

QString ignoredHoursNote(const EditedNetwork& edited, bool timed)
{
    return !timed && (closesSomeHours(edited.before.edits) || closesSomeHours(edited.after.edits))
               ? Tr::tr("Roads that are closed during certain hours count as open, as these trips have no "
                        "time of day")
               : QString();
}

QString closedLanesNote(const EditedNetwork& edited)
{
    return std::ranges::any_of(edited.after.edits,
                               [](const auto& entry) { return entry.second.capacityLeft < 1; })
               ? Tr::tr("These figures leave out the queues at closed lanes, which Congestion and Roadworks "
                        "count")
               : QString();
}

QString gateNote(const ImpactStudy& study)
{
    const DemandBasis& basis = *study.baseline->demand.basis;
    std::uint64_t count = 0;
    for (const TripChange& change : study.impact.changes) {
        const Trip& trip = (*study.before().trips)[change.trip];
        count += change.cutOff && (basis.isGate(trip.source) || basis.isGate(trip.target)) ? trip.count : 0;
    }
    return count == 0 ? QString()
                      : Tr::tr("Of the trips that are cut off, %n (begins or ends|begin or end) beyond the "
                               "map, and may find another way there",
                               nullptr, count);
}

QString gateNote(const CongestionStudy& study)
{
    return study.change.cutOff == 0 || study.demand.basis->gates.empty()
               ? QString()
               : Tr::tr("Some that are cut off may begin or end beyond the map, and find another way there");
}

QString gateNote(const CriticalStudy& study)
{
    return study.traffic->demand.basis->gates.empty()
               ? QString()
               : Tr::tr("A road is not ranked for being the only way to a gate, as other ways may lie beyond "
                        "the map");
}

Facts criticalFacts(const CriticalStudy& study)
{
    const Criticality& result = study.criticality;
    return {{Tr::tr("A trip cut off counts as"),
             formatAmount(study.edited->network(), study.traffic->runs.front().plan->cost().name,
                          result.cutOffCost)},
            {Tr::tr("Closures routed"), formatCount(result.tried)},
            {Tr::tr("The other roads"),
             result.proven ? Tr::tr("proven to do less") : Tr::tr("estimated to do less")},
            {Tr::tr("Took"), formatDuration(study.seconds)}};
}

QString congestionDemandText(const CongestionStudy& study)
{
    double travellers = 0;
    for (const Trip& trip : *study.demand.trips)
        travellers += trip.travellers();
    const std::int64_t vehicles = std::llround(travellers * study.options.demandScale);
    const Network& network = study.edited->network();
    const double scale = study.options.demandScale;
    return joined(
        {demandText(study.demand, network.geographic ? Tr::tr("%n vehicle(s) an hour", nullptr, vehicles)
                                                     : Tr::tr("%n vehicle(s)", nullptr, vehicles)),
         scale == 1 ? QString() : Tr::tr("%1× the trips").arg(formatNumber(scale)), travellerText(network),
         network.traveller.motorised ? QString()
                                     : Tr::tr("capacities are those for cars, and mean little here")});
}

QString formatMeanTrip(const Network& network, const TravelTotals& totals)
{
    return totals.vehicles > 0 ? formatAmount(network, network.costAttribute, totals.meanTime())
                               : QStringLiteral("–");
}

QString congestionHeadline(const CongestionStudy& study, bool withBefore)
{
    const Network& network = study.edited->network();
    const AssignmentChange& change = study.change;
    const QString mean = formatMeanTrip(network, change.after);
    QStringList parts;
    if (change.cutOff > 0)
        parts << Tr::tr("%n vehicle(s) cut off (%1)", nullptr, std::llround(change.cutOff))
                     .arg(formatPercent(change.cutOff / study.before->totals.vehicles));
    if (change.connected > 0)
        parts << Tr::tr("%n vehicle(s) connected", nullptr, std::llround(change.connected));
    parts << (parts.isEmpty() ? Tr::tr("Mean trip %1") : Tr::tr("mean trip of the rest %1")).arg(mean);
    if (withBefore && study.compares())
        parts << Tr::tr("was %1").arg(formatMeanTrip(network, change.before));
    return joined(parts);
}

QString congestionExtraText(const CongestionStudy& study)
{
    const Network& network = study.edited->network();
    return study.compares() ? Tr::tr("%1 in all")
                                  .arg(formatExtra(network, network.costAttribute,
                                                   study.change.after.time - study.change.before.time))
                            : QString();
}

bool isOverloaded(const CongestionStudy& study)
{
    // Test networks are overloaded on purpose, and the units of a plain graph are unknown.
    if (!study.edited->network().geographic)
        return false;
    const TravelTotals& totals = study.after->totals;
    return totals.time > 3 * totals.freeFlowTime ||
           (!study.fullest.empty() && study.after->loadOf(study.fullest.front()) > 3);
}

QString overloadNote(const CongestionStudy& study)
{
    if (!isOverloaded(study))
        return {};
    const TravelTotals& totals = study.after->totals;
    return Tr::tr("These times are not to be quoted: the fullest road carries %1 of its capacity, and trips "
                  "take %2 times as long as on empty "
                  "roads. Real drivers would travel later or not at all. If the trips are those of a day, "
                  "scale them to an hour")
        .arg(formatPercent(std::round(study.after->loadOf(study.fullest.front()) * 100) / 100),
             formatNumber(std::round(totals.time / totals.freeFlowTime * 10) / 10));
}

Facts congestionFacts(const CongestionStudy& study, CongestionSide side)
{
    const Network& network = study.edited->network();
    const bool after = side == CongestionSide::after;
    const Assignment& assignment = after ? *study.after : *study.before;
    const TravelTotals& totals = after ? study.change.after : study.change.before;
    std::size_t overloaded = 0;
    for (const ArcId arc : assignment.volumes.ids())
        overloaded += assignment.loadOf(arc) > 1;
    const bool timed = network.geographic && network.costAttribute == timeAttribute;
    Facts facts;
    if (study.before->unassigned + study.after->unassigned > 0) {
        facts.emplace_back(Tr::tr("No route"), formatNumber(assignment.unassigned));
        facts.emplace_back(study.compares() ? Tr::tr("Routed both times") : Tr::tr("Routed"),
                           formatNumber(totals.vehicles));
    }
    facts.emplace_back(Tr::tr("Mean trip"), formatMeanTrip(network, totals));
    facts.emplace_back(
        timed || !network.geographic ? Tr::tr("Total time")
                                     : Tr::tr("Total %1").arg(attributeWord(network, network.costAttribute)),
        timed && totals.time > 360'000 ? Tr::tr("%1 h").arg(formatNumber(std::round(totals.time / 3600)))
                                       : formatAmount(network, network.costAttribute, totals.time));
    if (network.geographic)
        facts.emplace_back(Tr::tr("Distance"), formatDistance(totals.metres));
    facts.emplace_back(Tr::tr("Over capacity"), Tr::tr("%n link(s)", nullptr, overloaded));
    facts.emplace_back(Tr::tr("Gap"), assignment.gaps.back() == 0
                                          ? QStringLiteral("0")
                                          : QString::number(assignment.gaps.back(), 'e', 1));
    facts.emplace_back(Tr::tr("Iterations"), formatCount(assignment.gaps.size()));
    return facts;
}

QString congestionCountsNote(const CongestionStudy& study)
{
    QStringList notes;
    if (study.demand.demand.estimated)
        notes << Tr::tr("Estimated trips show the queues that edits cause, and not today's");
    if (const std::optional<Agreement> agreement = study.againstCounts()) {
        notes
            << Tr::tr("Against the counts, with congestion and no edits: %1").arg(agreementText(*agreement));
        if (study.demand.isFitted())
            notes << Tr::tr("The trips were fitted to those counts; at sites left out of the fit, without "
                            "congestion: %1")
                         .arg(agreementText(agreementsOf(study.demand).back().second));
    }
    return notes.join(". ");
}

} // namespace wayfront
