#include "access_study.h"

#include "core/graph/streets.h"
#include "core/traffic/impact.h"
#include "maps/writers/tables.h"

namespace wayfront {
namespace {

std::vector<Stop> stopsOfFacilities(const std::vector<NamedPlace>& facilities, const StudyInputs& inputs)
{
    const Network& network = inputs.network();
    VertexFinder junctions(network);
    Warnings ignored;
    std::vector<Stop> stops;
    for (const NamedPlace& facility : facilities) {
        const Place& place = facility.place;
        if (!place.lonLat)
            stops.push_back({place.vertex});
        else if (network.traveller.stopsAnywhere)
            stops.push_back(inputs.plans().roadFinder().locate(std::array{place}).front().stop);
        else
            stops.push_back({junctions.snap(*place.lonLat, ignored)});
    }
    return stops;
}

std::vector<VertexId> worstOfEachStreet(const AccessStudy& study, std::vector<VertexId> junctions)
{
    const Network& network = study.network();
    std::ranges::stable_sort(junctions, std::greater(),
                             [&](VertexId junction) { return study.after[junction]; });
    if (!network.geographic)
        return junctions;
    // A junction counts with the greatest street that meets there, as its title does.
    const IdVector<RoadId, std::uint32_t> streetOf = numberStreets(network);
    IdVector<VertexId, RoadId> greatest(network.vertexCount(), noRoad);
    const auto rank = [&](RoadId road) {
        return std::pair(network.roads[road].name == 0, network.roads[road].roadClass);
    };
    for (const RoadId road : network.roads.ids()) {
        for (const VertexId end : {network.roads[road].from, network.roads[road].to})
            greatest[end] =
                greatest[end] == noRoad || rank(road) < rank(greatest[end]) ? road : greatest[end];
    }
    std::set<std::uint32_t> listed;
    std::erase_if(junctions, [&](VertexId junction) {
        return greatest[junction] == noRoad || !listed.insert(streetOf[greatest[junction]]).second;
    });
    return junctions;
}

} // namespace

AccessStudy studyAccess(const AccessSettings& settings, const StudyInputs& inputs, const Task& task)
{
    AccessStudy study{inputs.edited, settings, settings.places};
    if (!inputs.network().geographic)
        std::erase_if(study.facilities,
                      [](const NamedPlace& named) { return named.place.lonLat.has_value(); });
    for (const Facility& facility : inputs.network().facilities) {
        if (facility.kind == settings.amenity)
            study.facilities.push_back({toQString(facility.name), Place(facility.place)});
    }
    study.stops = stopsOfFacilities(study.facilities, inputs);
    const auto after = freeFlowPlan(inputs, inputs.edited->after.edits, task.stage(0, 0.5));
    const auto before = freeFlowPlan(inputs, inputs.edited->before.edits, task.stage(0.5, 1));
    study.after = findAccess(*after, study.stops, settings.towards);
    study.before =
        inputs.edited->differs() ? findAccess(*before, study.stops, settings.towards) : study.after;
    study.change = compareAccess(study.before, study.after, settings.within);

    std::vector<VertexId> beyond;
    for (const VertexId junction : study.after.ids()) {
        if (study.after[junction] > settings.within && std::isfinite(study.after[junction]) &&
            (!inputs.edited->differs() || study.before[junction] <= settings.within))
            beyond.push_back(junction);
    }
    study.places = worstOfEachStreet(study, std::move(beyond));
    study.placesCutOff = worstOfEachStreet(study, study.change.cutOff);
    const std::vector<VertexId> lost =
        inputs.edited->differs() ? placesCutOff(*before, *after) : std::vector<VertexId>();
    TripEnds ends;
    for (std::size_t index = 0; index < study.stops.size() && inputs.edited->differs(); ++index) {
        after->streets().findEnds(study.stops[index], {}, ends);
        if (std::ranges::all_of(ends.starts, [&](const Terminal& start) {
                return std::ranges::binary_search(lost, after->turns().junctionOf(start.vertex));
            }))
            study.facilitiesCutOff.push_back(index);
    }
    return study;
}

TableWriter accessTable(const std::shared_ptr<const AccessStudy>& study)
{
    return [study](RowWriter& out) {
        const auto known = [](double cost) {
            return std::isfinite(cost) ? std::optional(cost) : std::nullopt;
        };
        out.row("vertex", "before", "after", "change", "within_before", "within_after");
        for (const VertexId junction : study->after.ids()) {
            if (study->network().closedRoads.hasJunction(junction))
                continue;
            const double was = study->before[junction];
            const double now = study->after[junction];
            addVertex(out, study->network(), junction);
            out.row(known(was), known(now), known(now - was), was <= study->settings.within,
                    now <= study->settings.within);
        }
    };
}

} // namespace wayfront
