#include "streets.h"

#include <set>

namespace wayfront::test {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

std::vector<Carriageway> waysFrom(const Network& network, VertexId junction)
{
    std::vector<Carriageway> ways;
    for (const RoadId road : network.roads.ids()) {
        if (network.roads[road].from == junction)
            ways.push_back({road, false});
        if (network.roads[road].to == junction && !network.roads[road].oneWay)
            ways.push_back({road, true});
    }
    return ways;
}

VertexId endOf(const Network& network, Carriageway way)
{
    return way.reversed ? network.roads[way.road].from : network.roads[way.road].to;
}

Schedule randomSchedule(Random& random)
{
    const auto from = static_cast<int>(8 * 3600 + random.below(60));
    return random.pick(std::vector<Schedule>{
        {false, {{from, from + 90}}}, {true, {{from, from + 40}}}, {false, {wholeDay}}});
}

void addRandomRules(Random& random, Network& network)
{
    StreetRules& rules = network.rules;
    // Each kind is often absent, as a graph is built otherwise with and without it.
    const auto oneIn = [&random](std::size_t usual) {
        return random.below(3) == 0 ? std::size_t{1'000'000} : usual;
    };
    const std::array odds{oneIn(4), oneIn(8), oneIn(4), oneIn(12), oneIn(14)};
    for (const VertexId junction : network.labels.ids()) {
        if (random.below(odds[4]) == 0)
            rules.barriers[junction] = "bollard";
        if (random.below(12) == 0)
            rules.turningPlaces.push_back(junction);
        for (const Carriageway way : waysFrom(network, junction)) {
            std::vector course{way};
            for (std::size_t more = 1 + random.below(3);
                 more > 0 && !waysFrom(network, endOf(network, course.back())).empty(); --more)
                course.push_back(random.pick(waysFrom(network, endOf(network, course.back()))));
            if (course.size() > 1 && random.below(odds[0]) == 0)
                rules.bannedTurns.push_back(
                    {way,
                     course.back(),
                     {course.begin() + 1, course.end() - 1},
                     random.below(4) == 0 ? randomSchedule(random) : Schedule::always()});
            if (way.road == toId<RoadId>(toIndex(way.road) / odds[1] * odds[1]) && odds[1] < 100)
                rules.localOnly.push_back(way);
            if (random.below(odds[2]) == 0)
                rules.delays.push_back(
                    {way, random.below(2) == 0 ? 1.0F : 0.4F, static_cast<float>(1 + random.below(15))});
            if (random.below(odds[3]) == 0)
                rules.shut[way] = randomSchedule(random);
        }
    }
    std::ranges::sort(rules.localOnly);
    std::ranges::stable_sort(rules.delays, {}, &Delay::way);
    if (random.below(2) == 0)
        rules.turnTimes = {4, 7.5, 20, random.below(2) == 0};
}

} // namespace

Network randomTown(Random& random, std::size_t columns, std::size_t rows)
{
    Network network{.geographic = true, .attributes = {{"time"}, {"length"}}, .costAttribute = "time"};
    for (std::size_t index = 0; index < columns * rows; ++index) {
        const std::size_t row = index / columns;
        const auto crooked = [&random](std::size_t place) {
            return (static_cast<double>(place * 10 + random.below(7))) * 1e-4;
        };
        network.labels.push_back(std::to_string(index + 1));
        network.positions.push_back({crooked(index % columns), crooked(row)});
    }
    const auto join = [&](std::size_t a, std::size_t b) {
        if (random.below(2) == 0)
            std::swap(a, b);
        const RoadId road = network.roads.add(
            {toId<VertexId>(a), toId<VertexId>(b), random.below(4) == 0, RoadClass::residential});
        network.roadLabels.push_back(std::to_string(toIndex(road)) + "#0");
        network.shapes.add(
            std::array{network.positions[toId<VertexId>(a)], network.positions[toId<VertexId>(b)]});
        network.attributes[0].forward.push_back(static_cast<double>(5 + random.below(25)));
        network.attributes[1].forward.push_back(static_cast<double>(50 + random.below(100)));
    };
    for (std::size_t index = 0; index < columns * rows; ++index) {
        for (const std::size_t other : {index % columns + 1 < columns ? index + 1 : index, index + columns}) {
            const std::size_t luck = random.below(14);
            for (int copies = luck < 2    ? 0
                              : luck == 2 ? 2
                                          : 1;
                 copies > 0 && other != index && other < columns * rows; --copies)
                join(index, other);
        }
    }
    addRandomRules(random, network);
    return network;
}

Stop randomStop(Random& random, const Network& network)
{
    if (random.below(2) == 0)
        return {toId<VertexId>(random.below(network.vertexCount()))};
    const auto road = toId<RoadId>(random.below(network.roads.size()));
    return {network.roads[road].from, {road, static_cast<float>(1 + random.below(7)) / 8}};
}

struct ArcSearch::State {
    /// The last few. The traveller is on the last of them, at `share`.
    std::vector<Carriageway> ways;
    double share = 1;
    /// 0 while only roads for local traffic have been used, 1 after others, and 2 on those again.
    int stage = 0;
    std::size_t stopsPassed = 1;

    auto operator<=>(const State&) const = default;
};

ArcSearch::ArcSearch(const Network& network, Edits edits, double slowing)
    : network_(network), edits_(std::move(edits)), slowing_(slowing)
{
}

VertexId ArcSearch::headOf(Carriageway way) const
{
    return endOf(network_, way);
}

std::vector<Carriageway> ArcSearch::exitsAt(VertexId junction) const
{
    return waysFrom(network_, junction);
}

bool ArcSearch::closed(Carriageway way) const
{
    return edits_.contains(way) && edits_.at(way).closed;
}

bool ArcSearch::filtered(Carriageway way, double from, double to) const
{
    return edits_.contains(way) && std::ranges::any_of(edits_.at(way).filters, [&](float share) {
               return share > from && share < to;
           });
}

bool ArcSearch::mayTurnRound(Carriageway in) const
{
    const StreetRules& rules = network_.rules;
    const Carriageway back{in.road, !in.reversed};
    return rules.barriers.contains(headOf(in)) || std::ranges::count(rules.turningPlaces, headOf(in)) > 0 ||
           std::ranges::all_of(exitsAt(headOf(in)), [&](Carriageway exit) {
               return exit == back || closed(exit) || filtered(exit, 0, 1) ||
                      (rules.shut.contains(exit) && rules.shut.at(exit).atFreeFlow) ||
                      (rules.isLocalOnly(exit) && !rules.isLocalOnly(back));
           });
}

double ArcSearch::turnSeconds(Carriageway in, Carriageway out) const
{
    const TurnTimes& times = network_.rules.turnTimes;
    if (in.road == out.road)
        return times.turningRound;
    const VertexId junction = headOf(in);
    if (std::ranges::count_if(network_.roads, [&](const Road& road) {
            return road.from == junction || road.to == junction;
        }) < 3)
        return 0;
    const Point before = network_.positions[junction] - network_.positions[headOf({in.road, !in.reversed})];
    const Point after = network_.positions[headOf(out)] - network_.positions[junction];
    const double degrees = std::atan2(cross(before, after), dot(before, after)) * 180 / std::numbers::pi;
    return std::clamp((std::abs(degrees) - 25) / 65, 0.0, 1.0) *
           ((degrees > 0) != times.keepLeft || std::abs(degrees) > 170 ? times.acrossTraffic
                                                                       : times.nearSide);
}

double ArcSearch::drive(Carriageway way, double from, double to) const
{
    const bool edited = edits_.contains(way) && edits_.at(way).time;
    double seconds = (to - from) * (edited ? *edits_.at(way).time : network_.attributes[0].forward[way.road]);
    for (const Delay& delay : network_.rules.delays)
        seconds += delay.way == way && delay.share > from && delay.share <= to ? delay.seconds : 0;
    return seconds;
}

double ArcSearch::entry(const std::vector<Carriageway>& ways, double now, double departure) const
{
    std::vector<Schedule> schedules;
    if (network_.rules.shut.contains(ways.back()))
        schedules.push_back(network_.rules.shut.at(ways.back()));
    for (const Turn& turn : network_.rules.bannedTurns) {
        std::vector course{turn.from};
        course.insert(course.end(), turn.via.begin(), turn.via.end());
        course.push_back(turn.to);
        if (course.size() <= ways.size() && std::equal(course.rbegin(), course.rend(), ways.rbegin()))
            schedules.push_back(turn.banned);
    }
    for (std::size_t round = 0; round < schedules.size(); ++round) {
        for (const Schedule& schedule : schedules) {
            if (departure < 0 ? schedule.atFreeFlow : schedule.hours.front() == wholeDay)
                return never;
            if (const Hours hours = schedule.hours.front();
                departure >= 0 && departure + now >= hours.from && departure + now < hours.until)
                now = hours.until - departure;
        }
    }
    return closed(ways.back()) ? never : now;
}

double ArcSearch::best(const std::vector<Stop>& stops, double departure, bool metres) const
{
    const StreetRules& rules = network_.rules;
    std::set<std::pair<double, State>> queue;
    // Goes along the last of the ways to its end, and to the next stop if that lies ahead on it.
    const auto follow = [&](State state, double now, double turn) {
        const Carriageway way = state.ways.back();
        const bool local = rules.isLocalOnly(way);
        const double begins = entry(state.ways, now, departure);
        if (begins == never || (state.stage == 2 && !local))
            return;
        state.stage = !local ? 1 : state.stage == 0 ? 0 : 2;
        const double from = state.share;
        const auto reach = [&](double to) {
            state.share = to;
            if (filtered(way, from, to))
                return;
            queue.emplace(metres ? now + (to - from) * network_.attributes[1].forward[way.road]
                                 : begins + slowing_ * (turn + drive(way, from, to)),
                          state);
        };
        reach(1);
        const Stop& next = stops[state.stopsPassed];
        const double share = next.alongRoad() ? next.spot.shareGoing(way.reversed) : 1;
        if (next.alongRoad() ? next.spot.road == way.road && share >= from : headOf(way) == next.junction) {
            // A stop is the end of one trip and the beginning of another.
            state = {{way}, share, local ? 0 : 1, state.stopsPassed + 1};
            reach(share);
        }
    };
    if (stops.size() == 2 && stops[0] == stops[1] && !stops[0].alongRoad())
        return 0;
    for (const Carriageway way : stops[0].alongRoad() ? std::vector<Carriageway>{{stops[0].spot.road, false},
                                                                                 {stops[0].spot.road, true}}
                                                      : exitsAt(stops[0].junction)) {
        if (!way.reversed || !network_.roads[way.road].oneWay)
            follow({{way}, stops[0].alongRoad() ? stops[0].spot.shareGoing(way.reversed) : 0}, 0, 0);
    }
    for (std::set<State> settled; !queue.empty();) {
        const auto [now, state] = queue.extract(queue.begin()).value();
        if (state.stopsPassed == stops.size())
            return now;
        if (!settled.insert(state).second)
            continue;
        const Carriageway in = state.ways.back();
        if (state.share < 1)
            follow(state, now, 0);
        // One who has stopped on a road with a filter may turn round there.
        if (const Carriageway back{in.road, !in.reversed};
            state.share < 1 && filtered(back, 0, 1) && !network_.roads[in.road].oneWay)
            follow({{back}, 1 - state.share, 0, state.stopsPassed}, now, 0);
        for (const Carriageway out : state.share < 1 ? std::vector<Carriageway>() : exitsAt(headOf(in))) {
            if (out.road == in.road ? !mayTurnRound(in) : rules.barriers.contains(headOf(in)))
                continue;
            State next{
                {state.ways.end() - std::min<std::ptrdiff_t>(std::ssize(state.ways), 3), state.ways.end()},
                0,
                state.stage,
                state.stopsPassed};
            next.ways.push_back(out);
            follow(next, now, turnSeconds(in, out));
        }
    }
    return never;
}

} // namespace wayfront::test
