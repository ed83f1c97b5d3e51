#include "demand_tables.h"

#include "maps/geo/road_shapes.h"
#include "maps/text/time_of_day.h"

namespace wayfront {

TableWriter tripListTable(const std::shared_ptr<const Network>& network, const DemandStudy& study)
{
    const std::string_view basis = study.isSynthetic()
                                       ? (study.wasFitted() ? fittedSyntheticBasis : syntheticBasis)
                                       : (study.wasFitted() ? fittedBasis : "");
    return [network, basis, trips = study.trips](RowWriter& out) {
        const bool spots = std::ranges::any_of(
            *trips, [](const Trip& trip) { return trip.from().alongRoad() || trip.to().alongRoad(); });
        const bool timed = std::ranges::any_of(*trips, &Trip::timed);
        const bool limited =
            std::ranges::any_of(*trips, [](const Trip& trip) { return trip.limit != Trip::unset; });
        for (const auto& [heading, wanted] : {std::pair("source", true),
                                              {"target", true},
                                              {"count", true},
                                              {"from_lat", spots},
                                              {"from_lon", spots},
                                              {"to_lat", spots},
                                              {"to_lon", spots},
                                              {"depart", timed},
                                              {"limit", limited},
                                              {"basis", !basis.empty()}}) {
            if (wanted)
                out.add(heading);
        }
        out.endRow();
        for (const Trip& trip : *trips) {
            out.placeOn(*network, {trip.source, trip.target});
            for (const Stop& stop : {trip.from(), trip.to()})
                out.add(stop.alongRoad() ? std::string_view() : network->labels[stop.junction]);
            out.add(trip.travellers());
            for (const Stop& stop : spots ? std::vector{trip.from(), trip.to()} : std::vector<Stop>()) {
                out.add(positionOf(*network, stop).y);
                out.add(positionOf(*network, stop).x);
            }
            if (timed)
                out.add(trip.timed() ? formatTimeOfDay(trip.departure) : "");
            if (limited)
                out.add(trip.limit == Trip::unset ? std::nullopt : std::optional(trip.limit));
            if (!basis.empty())
                out.add(basis);
            out.endRow();
        }
    };
}

TableWriter demandTable(const std::shared_ptr<const Network>& network, const DemandStudy& study)
{
    if (!study.demand.zones)
        return tripListTable(network, study);
    return [network, study](RowWriter& out) {
        out.row("zone", "status", "leaving", "arriving");
        const std::vector<ZoneTotals> totals = zoneTotals(study);
        for (std::size_t index = 0; index < totals.size(); ++index) {
            const Zone& zone = study.demand.zones->zones[index];
            if (zone.shape)
                out.placeAtPoint(*network, zone.shape->centre);
            out.row(zone.id, keywordOf(totals[index].state), totals[index].leaving, totals[index].arriving);
        }
    };
}

TableWriter countTable(const std::shared_ptr<const Network>& network, const DemandStudy& study)
{
    return [network, study](RowWriter& out) {
        const Counts& counts = *study.demand.counts;
        const CountCheck& check = *study.check;
        out.row("site", "bearing", "year", "status", "road", "name", "metres_away", "count_per_hour",
                "before", "after", "held_out", "geh_before", "geh_after", "geh_held_out");
        std::size_t row = 0;
        for (std::size_t index = 0; index < counts.sites.size(); ++index) {
            const CountSite& site = counts.sites[index];
            const SiteMatch& match = check.matches[index];
            const bool matched = !match.ways.empty();
            out.placeAtPoint(*network, site.movedTo.value_or(site.place));
            out.add(site.id);
            out.add(site.bearing);
            out.add(site.year > 0 ? std::optional<double>(site.year) : std::nullopt);
            out.add(unmatchedKeywords[static_cast<std::size_t>(match.unmatched)]);
            out.add(matched ? network->roadLabels[match.ways.front().road] : "");
            out.add(matched ? network->nameOf(match.ways.front().road) : site.road);
            out.add(matched ? std::optional(std::round(match.metresAway)) : std::nullopt);
            out.add(counts.perHour(site));
            for (const bool asGeh : {false, true}) {
                for (const std::vector<double>* flows : {&check.before, &check.after, &check.heldOut}) {
                    if (!matched || (flows != &check.before && !study.demand.calibrated))
                        out.add(std::string_view());
                    else
                        out.add(asGeh ? std::round(geh((*flows)[row], counts.perHour(site)) * 100) / 100
                                      : std::round((*flows)[row]));
                }
            }
            out.endRow();
            row += matched ? 1 : 0;
        }
    };
}

} // namespace wayfront
