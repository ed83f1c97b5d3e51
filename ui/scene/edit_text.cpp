#include "edit_text.h"

#include "ui/text/format.h"
#include "ui/text/place_names.h"

#include <QLocale>

namespace wayfront {
namespace {

QString subjectOf(const Network& network, const Edit& edit)
{
    const RoadKey& first = edit.roads.front();
    if (edit.area)
        return Tr::tr("An area of %n road(s)", nullptr, edit.roads.size());
    const bool oneName =
        std::ranges::all_of(edit.roads, [&](const RoadKey& key) { return key.name == first.name; });
    if (oneName && !first.name.empty())
        return toQString(first.name);
    // A stretch may take in a roundabout, or change its name on the way.
    std::map<std::string, double> metres;
    double all = 0;
    for (const RoadKey& key : edit.roads) {
        metres[key.name] += key.name.empty() ? 0 : key.metres;
        all += key.metres;
    }
    if (const auto chief =
            std::ranges::max_element(metres, {}, [](const auto& entry) { return entry.second; });
        metres.size() <= 3 && chief->second > all / 2)
        return Tr::tr("%1 and adjoining road").arg(toQString(chief->first));
    if (network.geographic && oneName && edit.roads.size() <= 2)
        return network.isModel ? Tr::tr("Link %1").arg(toQString(first.id)) : Tr::tr("Unnamed road");
    if (edit.roads.size() > 1)
        return network.geographic ? Tr::tr("%n road(s)", nullptr, edit.roads.size())
                                  : Tr::tr("%n edge(s)", nullptr, edit.roads.size());
    const bool directed = edit.oneDirection || edit.kind == EditKind::oneWay ||
                          (network.directed() && edit.kind != EditKind::add);
    return toQString(first.from) + (directed ? " → " : " – ") + toQString(first.to);
}

/// Whether a closure of a street's roadway leaves this traveller a footway or a cycleway of the same name.
bool sparesPaths(const Network& network, const Edit& edit)
{
    const std::string& name = edit.roads.front().name;
    if (network.traveller.motorised || edit.wholeStreet || edit.area || edit.kind == EditKind::filter ||
        name.empty())
        return false;
    bool spared = false;
    for (const RoadId road : network.roads.ids()) {
        if (!isPath(network.roads[road].roadClass) || network.nameOf(road) != name)
            continue;
        if (std::ranges::count(edit.roads, network.roadLabels[road], &RoadKey::id) > 0)
            return false;
        spared = true;
    }
    return spared;
}

QString titleWithoutExemptions(const Network& network, const Edit& edit)
{
    const QString subject = sparesPaths(network, edit)
                                ? Tr::tr("%1 (not its paths)").arg(subjectOf(network, edit))
                                : subjectOf(network, edit);
    const bool oneDirection = edit.oneDirection && network.geographic;
    if (edit.kind == EditKind::add)
        return network.geographic
                   ? Tr::tr("New road, %1 in %2")
                         .arg(formatDistance(edit.roads.front().metres), formatDuration(edit.value))
                   : Tr::tr("New edge %1, cost %2").arg(subject, formatNumber(edit.value));
    if (edit.kind == EditKind::oneWay)
        return Tr::tr("%1 made one-way").arg(subject);
    if (edit.kind == EditKind::filter)
        return (edit.except.contains(Profile::bus) ? Tr::tr("Bus gate on %1") : Tr::tr("Filter on %1"))
            .arg(subject);
    if (edit.kind == EditKind::lane)
        return (oneDirection ? Tr::tr("%1, one lane closed") : Tr::tr("%1, one lane closed each way"))
            .arg(subject);
    if (edit.kind == EditKind::speed)
        return (oneDirection         ? Tr::tr("%1 at %2 km/h, one direction")
                : network.geographic ? Tr::tr("%1 at %2 km/h")
                                     : Tr::tr("%1 at cost %2"))
            .arg(subject, formatNumber(edit.value));
    if (edit.hours)
        return (oneDirection ? Tr::tr("%1 closed %2–%3, one direction") : Tr::tr("%1 closed %2–%3"))
            .arg(subject, formatClock(edit.hours->from), formatClock(edit.hours->until));
    return (oneDirection ? Tr::tr("%1 closed, one direction") : Tr::tr("%1 closed")).arg(subject);
}

} // namespace

QString editTitle(const Network& network, const Edit& edit)
{
    const std::array names{Tr::tr("cars"),    Tr::tr("cars"),  Tr::tr("cyclists"),
                           Tr::tr("walkers"), Tr::tr("buses"), Tr::tr("emergency vehicles")};
    QStringList exempt;
    for (const Profile profile : edit.except) {
        // A filter's own name says that walkers, cyclists and any buses pass.
        if (edit.kind != EditKind::filter || profile == Profile::emergency || profile == Profile::car)
            exempt << names[static_cast<std::size_t>(profile)];
    }
    const QString title = titleWithoutExemptions(network, edit);
    //: %1 is such as "High Street closed", and %2 a list such as "buses, emergency vehicles".
    return exempt.isEmpty() ? title : Tr::tr("%1, open to %2").arg(title, exempt.join(", "));
}

QString editPlace(const EditedNetwork& edited, const Edit& edit, const ResolvedScenario::Match& match)
{
    const Network& network = edited.network();
    if (!network.geographic || match.ways.empty())
        return {};
    std::set<RoadId> roads;
    double metres = 0;
    for (const Carriageway way : match.ways)
        metres += roads.insert(network.withoutTwin(way.road)).second
                      ? network.findAttribute(lengthAttribute)->forward[way.road]
                      : 0;
    QStringList parts{edit.area ? chiefStreetsText(network, match.ways)
                                : whereText(network, edited.open->graph, match.ways)};
    if (edit.oneDirection || edit.kind == EditKind::oneWay)
        parts << headingText(network, network.tailOf(match.ways.front()), network.headOf(match.ways.back()));
    if (edit.kind != EditKind::filter && edit.kind != EditKind::add)
        parts << Tr::tr("%1 of carriageway").arg(formatDistance(metres));
    if (edit.area && (edit.area->keepBridges || edit.area->keepMotorways))
        parts << (!edit.area->keepMotorways ? Tr::tr("bridges stay open")
                  : edit.area->keepBridges  ? Tr::tr("bridges and motorways stay open")
                                            : Tr::tr("motorways stay open"));
    return joined(parts);
}

QStringList editLines(const EditedNetwork& edited, const ResolvedScenario& scenario)
{
    QStringList lines;
    for (std::size_t index = 0; index < scenario.matches.size(); ++index) {
        const Edit& edit = scenario.scenario.edits[index];
        const QString place = editPlace(edited, edit, scenario.matches[index]);
        //: %1 is such as "High Street closed", and %2 such as "between Mill Lane and Oak Road".
        lines << (place.isEmpty() ? editTitle(edited.network(), edit)
                                  : Tr::tr("%1: %2", "an edit and its place")
                                        .arg(editTitle(edited.network(), edit), place));
    }
    return lines + scenario.mismatches();
}

QString worksText(const WorksPeriod& works)
{
    const auto dateText = [](QDate date) { return QLocale().toString(date, "d MMM yyyy"); };
    return joined({!works.first.isValid() ? QString()
                   : works.first == works.last
                       ? dateText(works.first)
                       : Tr::tr("%1 to %2", "dates").arg(dateText(works.first), dateText(works.last)),
                   works.first.isValid() && !works.weekends ? Tr::tr("Monday to Friday") : QString(),
                   works.hours ? formatClock(works.hours->from) + u'–' + formatClock(works.hours->until)
                   : works.first.isValid() ? Tr::tr("day and night")
                                           : QString()});
}

QString worksHoursNote(const Scenario& scenario)
{
    const std::optional<Hours>& hours = scenario.works.hours;
    return hours ? Tr::tr("The trips are routed with the works of %1 in place, though those stand only "
                          "%2–%3; the delay over the works allows for that")
                       .arg(scenario.name, formatClock(hours->from), formatClock(hours->until))
                 : QString();
}

QString baselineText(const EditedNetwork& edited)
{
    return edited.before.scenario.name.isEmpty() ? QString()
                                                 : Tr::tr("against %1").arg(edited.before.scenario.name);
}

QString scenarioTitle(const Network& network, const Scenario& scenario)
{
    const std::size_t count = scenario.edits.size();
    QString only = count == 1 ? editTitle(network, scenario.edits.front()) : QString();
    if (count == 1 && (!scenario.hasOwnName() || only.contains(scenario.name)))
        return only;
    if (count > 0 && scenario.hasOwnName())
        return scenario.name;
    if (scenario.name.isEmpty())
        return count == 0 ? Tr::tr("No edits") : Tr::tr("%n edit(s)", nullptr, count);
    return (count == 0 ? Tr::tr("%1 (no edits)") : Tr::tr("%1 (%n edit(s))", nullptr, count))
        .arg(scenario.name);
}

QString closureText(const EditedNetwork& edited, RoadId road)
{
    const ResolvedScenario& scenario = edited.after;
    for (std::size_t index = 0; index < scenario.matches.size(); ++index) {
        const Edit& edit = scenario.scenario.edits[index];
        if (edit.kind == EditKind::close &&
            std::ranges::count(scenario.matches[index].ways, road, &Carriageway::road) > 0)
            //: %1 is the name of a scenario, and %2 such as "High Street closed".
            return Tr::tr("In %1: %2").arg(scenario.scenario.name, editTitle(edited.network(), edit));
    }
    return {};
}

} // namespace wayfront
