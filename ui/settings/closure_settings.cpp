#include "closure_settings.h"

#include "maps/project/json_value.h"

namespace wayfront {
namespace {

template <class Read>
auto unlessDamaged(Read&& read) -> std::optional<decltype(read())>
{
    try {
        return read();
    } catch (const JsonValue::Damage&) {
        return std::nullopt;
    }
}

/// A list of [longitude, latitude].
SettingFormat<std::vector<Point>> ringFormat()
{
    return {{SettingType::Kind::shape},
            [](const std::vector<Point>& ring, const NetworkNames&) { return QJsonValue(toJson(ring)); },
            [](const QJsonValue& json, const NetworkNames&) {
                const auto ring = unlessDamaged([&json] { return JsonValue(json).points(true); });
                return ring && ring->size() > 2 ? ring : std::nullopt;
            }};
}

/// A point stays as it was given, whoever travels.
SettingFormat<NamedPlace> namedPlaceFormat()
{
    return {{SettingType::Kind::vertex},
            [](const NamedPlace& named, const NetworkNames& names) {
                const Place& place = named.place;
                return QJsonValue(
                    QJsonObject{{"name", named.name},
                                {"at", place.lonLat ? QJsonValue(toJson(*place.lonLat))
                                                    : QJsonValue(names.labelOf(place.vertex))}});
            },
            [](const QJsonValue& json, const NetworkNames& names) {
                const auto named = unlessDamaged([&] {
                    return NamedPlace{json["name"].toString(),
                                      json["at"].isString() ? Place(names.findVertex(json["at"].toString()))
                                                            : Place(JsonValue(json["at"]).point(true))};
                });
                return named && named->place != Place() ? named : std::nullopt;
            }};
}

} // namespace

SettingList ImpactSettings::list()
{
    SettingList list;
    list.add("map", map,
             keywordFormat<ImpactView>(
                 {{"change", ImpactView::change}, {"side-by-side", ImpactView::sideBySide}}));
    return list;
}

SettingList CriticalSettings::list()
{
    SettingList list;
    list.add("top", top, numberFormat<std::size_t>(1, std::numeric_limits<int>::max()));
    list.add("cut_off_cost", cutOffCost, numberFormat<double>(1e-9, 1e18));
    return list;
}

SettingList CongestionSettings::list()
{
    SettingList list;
    list.add("map", map,
             keywordFormat<CongestionView>({{"load", CongestionView::load},
                                            {"side-by-side", CongestionView::sideBySide},
                                            {"change", CongestionView::change}}));
    list.add("gap", assignment.gap, numberFormat<double>(1e-14, 1));
    list.add("max_iterations", assignment.maxIterations, numberFormat<std::size_t>(1, 1e6));
    list.add("demand_scale", assignment.demandScale, numberFormat<double>(1e-6, 1e6));
    list.add("toll_weight", assignment.weights.toll, numberFormat<double>(0, 1e9));
    list.add("distance_weight", assignment.weights.distance, numberFormat<double>(0, 1e9));
    return list;
}

SettingList NeighbourhoodSettings::list()
{
    SettingList list;
    list.add("area", area, ringFormat());
    list.add("main_roads", lowestMain,
             keywordFormat<RoadRank>({{"primary", RoadRank::primary},
                                      {"secondary", RoadRank::secondary},
                                      {"tertiary", RoadRank::tertiary}}));
    return list;
}

SettingList AccessSettings::list()
{
    Keywords<FacilityKind> kinds;
    for (const std::string_view keyword : facilityKeywords)
        kinds.emplace_back(toQString(keyword), static_cast<FacilityKind>(kinds.size()));
    SettingList list;
    list.add("amenity", amenity, keywordFormat(kinds));
    list.add("places", places, namedPlaceFormat());
    list.add("towards", towards, flagFormat());
    list.add("within", within, numberFormat<double>(0, 1e15));
    return list;
}

SettingList ClosureSettings::list()
{
    SettingList list;
    list.add("job", job,
             keywordFormat<ClosureJob>({{"close", ClosureJob::close},
                                        {"roadworks", ClosureJob::roadworks},
                                        {"area", ClosureJob::area},
                                        {"neighbourhood", ClosureJob::neighbourhood},
                                        {"affected", ClosureJob::affected},
                                        {"scenarios", ClosureJob::scenarios}}));
    list.add("study", study,
             keywordFormat<ClosureStudyKind>({{"impact", ClosureStudyKind::impact},
                                              {"critical", ClosureStudyKind::critical},
                                              {"congestion", ClosureStudyKind::congestion},
                                              {"diversions", ClosureStudyKind::diversions},
                                              {"neighbourhood", ClosureStudyKind::neighbourhood},
                                              {"access", ClosureStudyKind::access},
                                              {"buses", ClosureStudyKind::buses},
                                              {"scenarios", ClosureStudyKind::scenarios}}));
    list.include(routing.list());
    list.include(impact.list(), "impact");
    list.include(critical.list(), "critical");
    list.include(congestion.list(), "congestion");
    list.include(neighbourhood.list(), "neighbourhood");
    list.include(access.list(), "access");
    list.add("diversion", diversion, numberFormat<std::size_t>(0, 1e9));
    return list;
}

void ClosureSettings::suit(const Suggestions& suggestions)
{
    const Network& network = *suggestions.network;
    routing.suit(suggestions);
    congestion.assignment = {};
    neighbourhood.area.clear();
    access.places.clear();
    access.amenity = network.facilities.empty()
                         ? std::nullopt
                         : std::optional(std::ranges::min(network.facilities, {}, &Facility::kind).kind);
    access.towards = access.amenity >= FacilityKind::hospital;
    if (!network.geographic) {
        job = ClosureJob::close;
        study = network.findAttribute(capacityAttribute) ? ClosureStudyKind::congestion
                                                         : ClosureStudyKind::impact;
        impact.map = ImpactView::change;
        congestion.map = CongestionView::load;
    }
}

} // namespace wayfront
