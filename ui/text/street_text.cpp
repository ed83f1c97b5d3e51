#include "street_text.h"

#include "ui/text/format.h"

namespace wayfront {
namespace {

std::size_t profileIndexOf(const Network& network)
{
    return static_cast<std::size_t>(profileNamed(network.traveller.profile));
}

QString closedToTraveller(const Network& network)
{
    const QString toCars = Tr::tr("Closed to cars");
    return std::array{toCars,
                      toCars,
                      Tr::tr("Closed to bicycles"),
                      Tr::tr("Closed to walkers"),
                      Tr::tr("Closed to buses"),
                      Tr::tr("Closed to emergency vehicles")}[profileIndexOf(network)];
}

QString hoursText(const Schedule& shut)
{
    QStringList spans;
    for (const Hours hours : shut.hours)
        spans << formatClock(hours.from) + "–" +
                     (hours.until == secondsPerDay ? "24:00" : formatClock(hours.until));
    if (spans.isEmpty())
        return Tr::tr("Open on a weekday, but only to trips with a time of day");
    return (shut.atFreeFlow ? Tr::tr("Closed %1 on a weekday, and to trips with no time of day")
                            : Tr::tr("Closed %1 on a weekday"))
        .arg(spans.join(", "));
}

} // namespace

QString profileTitle(Profile profile)
{
    return std::array{
        Tr::tr("Car, no delays (basic)"), Tr::tr("Car"), Tr::tr("Bicycle"), Tr::tr("Foot"), Tr::tr("Bus"),
        Tr::tr("Emergency vehicle")}[static_cast<std::size_t>(profile)];
}

QString travellerText(const Network& network)
{
    if (!network.geographic)
        return {};
    return std::array{Tr::tr("by car with no delays (basic)"),
                      Tr::tr("by car"),
                      Tr::tr("by bicycle"),
                      Tr::tr("on foot"),
                      Tr::tr("by bus"),
                      Tr::tr("by emergency vehicle")}[profileIndexOf(network)];
}

QString profileAssumptions(const Network& network)
{
    const Traveller& traveller = network.traveller;
    if (traveller.modelsTimes)
        return Tr::tr("The times are the model's own, on empty roads, and none is added at junctions.");
    if (!traveller.stopsAnywhere)
        return Tr::tr("Every road is driven at its speed limit, and no time is lost at junctions.");
    QStringList sentences{traveller.motorised
                              ? Tr::tr("Roads are driven at %1 of their speed limit.")
                                    .arg(formatPercent(traveller.shareOfLimit))
                              : Tr::tr("The speed is %1 km/h on the level and on hills alike.")
                                    .arg(formatNumber(traveller.kmh))};
    sentences << (network.rules.delays.empty()
                      ? Tr::tr("This map has no signals or signs to lose time at.")
                      : Tr::tr("The time lost at junctions is from typical figures, not measured ones."));
    if (profileNamed(traveller.profile) == Profile::bus)
        sentences << Tr::tr("Time at bus stops is left out.");
    if (profileNamed(traveller.profile) == Profile::emergency)
        sentences << Tr::tr("No time is gained by lights and sirens.");
    return sentences.join(' ');
}

std::pair<QString, QString> timingWords(Timing timing)
{
    const std::array<std::pair<QString, QString>, timingInfos.size()> words{
        {{Tr::tr("Speed driven"), Tr::tr("Between junctions, as a share of the speed limit")},
         {Tr::tr("Riding speed"), Tr::tr("On every road, whatever its slope")},
         {Tr::tr("Walking speed"), Tr::tr("On steps it is half of this")},
         {Tr::tr("Traffic signal"),
          Tr::tr(
              "The mean wait. A signal that is only for people crossing takes a third of it from traffic")},
         {Tr::tr("Stop sign"), Tr::tr("The time lost in stopping and starting")},
         {Tr::tr("Give-way sign"), Tr::tr("Also at a mini-roundabout")},
         {Tr::tr("Marked crossing"), Tr::tr("One that has no signal")},
         {Tr::tr("Traffic calming"), Tr::tr("Each hump, table or chicane")},
         {Tr::tr("Turn to the near side"), Tr::tr("At a right angle; a gentler turn takes less")},
         {Tr::tr("Turn across traffic"), Tr::tr("At a right angle; a gentler turn takes less")},
         {Tr::tr("Turning round"), Tr::tr("At a dead end, a barrier or a closure")},
         {Tr::tr("Wait for a ferry"),
          Tr::tr("The map has no timetables. A long wait keeps routes off ferries")}}};
    return words[static_cast<std::size_t>(timing)];
}

QStringList roadRuleLines(const Network& network, RoadId road)
{
    const StreetRules& rules = network.rules;
    const auto linesFor = [&](Carriageway way) {
        QStringList lines;
        if (rules.isLocalOnly(way))
            lines << Tr::tr("Closed to through traffic: only for trips that begin or end here");
        if (const auto shut = rules.shut.find(way); shut != rules.shut.end())
            lines << hoursText(shut->second);
        return lines;
    };
    const QStringList forward = linesFor({road, false});
    const QStringList backward = network.roads[road].oneWay ? forward : linesFor({road, true});
    QStringList lines;
    for (const QString& line : forward + backward)
        lines << (forward.contains(line) && backward.contains(line) ? line
                                                                    : Tr::tr("%1 (one direction)").arg(line));
    for (const Turn& turn : rules.bannedTurns) {
        if (turn.from.road == road)
            lines << (turn.banned.isAlways() ? Tr::tr("Has a banned turn into %1")
                                             : Tr::tr("Has a turn into %1 that is banned at some hours"))
                         .arg(roadTitle(network, turn.to.road));
    }
    lines.removeDuplicates();

    for (const VertexId end : {network.roads[road].from, network.roads[road].to}) {
        if (const auto barrier = rules.barriers.find(end); barrier != rules.barriers.end())
            lines << Tr::tr("Ends at a barrier (%1)").arg(toQString(barrier->second).replace('_', ' '));
    }
    std::array<double, 2> lost{};
    for (const bool reversed : {false, true}) {
        for (const Delay& delay : rules.delaysOn({road, reversed}))
            lost[reversed] += delay.seconds;
    }
    if (const double most = std::ranges::max(lost); most > 0)
        lines << Tr::tr("Up to %1 lost at signals, signs, crossings or humps").arg(formatDuration(most));
    return lines;
}

QString barrierText(const Network& network, VertexId junction)
{
    const auto barrier = network.rules.barriers.find(junction);
    if (barrier == network.rules.barriers.end())
        return {};
    //: %1 is such as "Closed to cars", and %2 the map's own word, such as "bollard".
    return Tr::tr("%1 by a barrier (%2)")
        .arg(closedToTraveller(network), toQString(barrier->second).replace('_', ' '));
}

QString closedRoadTitle(const ClosedRoads::Entry& road)
{
    return road.name.empty() ? Tr::tr("Unnamed road") : toQString(road.name);
}

QString whyClosed(const Network& network, const ClosedRoads::Entry& road)
{
    const QString tag = toQString(road.reason);
    const QString value = tag.section('=', 1);
    const std::map<QString, QString> meanings{
        {"private", Tr::tr("it is private")},
        {"agricultural", Tr::tr("it is for farm traffic")},
        {"forestry", Tr::tr("it is for forestry")},
        {"delivery", Tr::tr("it is for deliveries")},
        {"permit", Tr::tr("it needs a permit")},
        {"psv", Tr::tr("it is for buses and taxis")},
        {"bus", Tr::tr("it is for buses")},
        {"emergency", Tr::tr("it is for emergency vehicles")},
        {"military", Tr::tr("it is military")},
        {"motorway", Tr::tr("it is a motorway")},
        {"motorway_link", Tr::tr("it is a motorway")},
        {"reversible", Tr::tr("its direction changes at unknown times")}};
    const auto meaning = meanings.find(value);
    //: %1 is such as "Closed to cars", %2 such as "it is private", and %3 an OpenStreetMap tag.
    return Tr::tr("%1: %2 (%3)", "why a road is closed")
        .arg(closedToTraveller(network),
             meaning == meanings.end() ? Tr::tr("the map forbids it") : meaning->second, tag);
}

} // namespace wayfront
