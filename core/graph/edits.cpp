#include "edits.h"

#include <algorithm>
#include <utility>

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

bool isImpassable(const Edits& edits, const Arc& arc)
{
    const CarriagewayEdit* edit = editOf(edits, arc);
    return edit && edit->impassable();
}

bool closesSomeHours(const Edits& edits)
{
    return std::ranges::any_of(edits, [](const auto& entry) { return !entry.second.closedHours.empty(); });
}

bool haveSameTimes(const Edits& first, const Edits& second)
{
    const auto timesOf = [](const Edits& edits) {
        std::vector<std::pair<Carriageway, double>> times;
        for (const auto& [way, edit] : edits) {
            if (edit.time)
                times.emplace_back(way, *edit.time);
        }
        return times;
    };
    return timesOf(first) == timesOf(second);
}

Edits whileClosed(Edits edits)
{
    for (auto& [way, edit] : edits)
        edit.closed = !std::exchange(edit.closedHours, {}).empty() || edit.closed;
    return edits;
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
        const bool losesFilter = !std::ranges::includes(now.filters, was.filters);
        difference.improves |= !now.closed && (was.closed || reopensHours || losesFilter ||
                                               now.time.value_or(own) < was.time.value_or(own));
    }
    return difference;
}

} // namespace wayfront
