#include "route_settings.h"

namespace wayfront {

SettingList RouteSettings::list()
{
    SettingList list;
    list.add("find", find,
             keywordFormat<RouteMode>({{"best", RouteMode::best},
                                       {"within-limit", RouteMode::limited},
                                       {"isochrones", RouteMode::isochrones}}));
    list.add("from", from, placeFormat());
    list.add("to", to, placeFormat());
    list.add("via", via, placeFormat());
    list.include(routing.list());
    list.add("show_search", showSearch, flagFormat());
    list.add("limit_position", limitPosition, numberFormat<int>(0, 100));
    list.add("band_width", bandWidth, numberFormat<double>(1e-9, std::numeric_limits<double>::max()));
    list.add("bands", bands, numberFormat<std::size_t>(1, maxBands));
    return list;
}

void RouteSettings::suit(const Suggestions& suggestions)
{
    from = suggestions.source;
    to = suggestions.target;
    via.clear();
    routing.suit(suggestions);
    limitPosition = usualPosition;
    bandWidth.reset();
}

RouteSettings RouteSettings::inUse(const Network& network) const
{
    RouteSettings used = *this;
    if (find != RouteMode::best) {
        used.routing.algorithm = find == RouteMode::limited ? Algorithm::revTree : Algorithm::dijkstra;
        used.routing.beside.reset();
        used.via.clear();
    }
    used.routing = used.routing.inUse(network);
    return used;
}

} // namespace wayfront
