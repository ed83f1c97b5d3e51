#include "edits.h"

#include <algorithm>

namespace wayfront {

const CarriagewayEdit* editOf(const Edits& edits, const Arc& arc)
{
    const auto found = edits.find({arc.road, arc.reversed});
    return found == edits.end() ? nullptr : &found->second;
}

bool isClosed(const Edits& edits, const Arc& arc)
{
    const CarriagewayEdit* edit = editOf(edits, arc);
    return edit && edit->closed;
}

bool closesSomeHours(const Edits& edits)
{
    return std::ranges::any_of(edits, [](const auto& entry) { return !entry.second.closedHours.empty(); });
}

EditDifference differenceBetween(const Network& network, const Edits& before, const Edits& after)
{
    std::map<Carriageway, std::pair<CarriagewayEdit, CarriagewayEdit>> pairs;
    for (const auto& [way, edit] : before)
        pairs[way].first = edit;
    for (const auto& [way, edit] : after)
        pairs[way].second = edit;

    EditDifference difference;
    const Attribute& times = *network.findAttribute(network.timeAttributeName());
    for (const auto& [way, pair] : pairs) {
        const auto& [was, now] = pair;
        if (was == now || (was.closed && now.closed))
            continue;
        difference.changed.push_back(way);
        const double own = times.of(way.road, way.reversed);
        const bool reopensHours = !was.closedHours.empty() && was.closedHours != now.closedHours;
        difference.improves |=
            !now.closed && (was.closed || reopensHours || now.time.value_or(own) < was.time.value_or(own));
    }
    return difference;
}

} // namespace wayfront
