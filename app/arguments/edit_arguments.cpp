#include "edit_arguments.h"

#include "core/graph/simple_graph.h"
#include "maps/text/time_of_day.h"

namespace wayfront {

namespace {

Edit onRoadsCalled(Invocation& invocation, const QString& name, Edit edit)
{
    for (const RoadId road : requireRoads(invocation.network(), name))
        edit.roads.push_back(keyOf(invocation.network(), {road, false}));
    return edit;
}

/// Each key runs from the first vertex to the second.
Edit onRoadsBetween(Invocation& invocation, const QStringList& ends, Edit edit)
{
    const Network& network = invocation.network();
    const VertexId from = invocation.vertex(ends[0]);
    for (const RoadId road : roadsBetween(invocation.graph(), from, invocation.vertex(ends[1])))
        edit.roads.push_back(keyOf(network, {road, network.roads[road].from != from}));
    if (edit.roads.empty())
        throw Failure(Tr::tr("no road joins %1 and %2").arg(ends[0], ends[1]));
    return edit;
}

Hours parseHours(const QString& given)
{
    const auto from = parseTimeOfDay(given.section('-', 0, 0).toStdString());
    const auto until = parseTimeOfDay(given.section('-', 1).toStdString());
    if (!from || !until || from == until)
        throw UsageError(
            Tr::tr("--close-during takes a road and two different times, such as 07:00-09:00, not \"%1\"")
                .arg(given));
    return {*from, *until};
}

const Scenario& scenarioCalled(Invocation& invocation, const QString& name)
{
    const auto& project = invocation.open()->project;
    if (!project)
        throw Failure(Tr::tr("scenarios come from a project file, and this is a plain network"));
    QStringList names;
    for (const Scenario& scenario : project->scenarios.all) {
        if (scenario.name == name)
            return scenario;
        names << '"' + scenario.name + '"';
    }
    throw Failure(Tr::tr("the project has no scenario \"%1\"; it has %2").arg(name, names.join(", ")));
}

} // namespace

void EditArguments::addEdit(Options& options, const std::string& name, const std::string& values,
                            const QString& help, const std::function<MakeEdit(const QStringList&)>& parse)
{
    options.group(name, values, help,
                  [this, parse](const QStringList& given) { edits_.push_back(parse(given)); });
}

void EditArguments::declare(Options& options)
{
    addEdit(options, "--close", "NAME_OR_ID",
            Tr::tr("Close every road with this name, id or OpenStreetMap way id"),
            [](const QStringList& given) {
                return [given](Invocation& invocation) { return onRoadsCalled(invocation, given[0], {}); };
            });
    addEdit(options, "--close-edge", "U V",
            Tr::tr("Close the roads between two vertices, in both directions"), [](const QStringList& given) {
                return [given](Invocation& invocation) { return onRoadsBetween(invocation, given, {}); };
            });
    addEdit(options, "--close-direction", "U V", Tr::tr("Close them only from U to V"),
            [](const QStringList& given) {
                return [given](Invocation& invocation) {
                    return onRoadsBetween(invocation, given, {.oneDirection = true});
                };
            });
    addEdit(options, "--close-during", "NAME_OR_ID HH:MM-HH:MM",
            Tr::tr("Close a road during those hours, for trips with a departure"),
            [](const QStringList& given) {
                return [given, hours = parseHours(given[1])](Invocation& invocation) {
                    return onRoadsCalled(invocation, given[0], {.hours = hours});
                };
            });
    addEdit(options, "--set-speed", "NAME_OR_ID KM/H",
            Tr::tr("Change a road's speed; off a map, give its new weight"), [](const QStringList& given) {
                return [given, value = Options::numberIn("--set-speed", given[1], 0, maxEditValue)](
                           Invocation& invocation) {
                    if (invocation.network().geographic)
                        Options::numberIn("--set-speed", given[1], 1, 300);
                    return onRoadsCalled(invocation, given[0], {.kind = EditKind::speed, .value = value});
                };
            });
    addEdit(options, "--one-way", "U V",
            Tr::tr("Allow travel only from U to V, turning a one-way road round if need be"),
            [](const QStringList& given) {
                return [given](Invocation& invocation) {
                    return onRoadsBetween(invocation, given, {.kind = EditKind::oneWay});
                };
            });
    addEdit(options, "--add-road", "U V COST", Tr::tr("Add a two-way road; on a map, COST is in seconds"),
            [](const QStringList& given) {
                return [given, cost = Options::numberIn("--add-road", given[2], 0, maxEditValue)](
                           Invocation& invocation) {
                    return newRoadEdit(invocation.network(), invocation.vertex(given[0]),
                                       invocation.vertex(given[1]), cost);
                };
            });
    options
        .add({"--scenario", "NAME", Tr::tr("Make the edits of one of the project's scenarios"),
              [this](const QString& name) { scenarios_ << name; }})
        .repeatable = true;
    options.flag("--no-turn-restrictions", ignoreTurns_, Tr::tr("Allow the turns that the map bans"));
}

void EditArguments::declareBaseline(Options& options)
{
    options.text("--against", "NAME", baseline_,
                 Tr::tr("Compare with this scenario of the project, and not with the network as it stands"));
}

bool EditArguments::turnRestrictions(Invocation& invocation) const
{
    return !ignoreTurns_ && (!invocation.open()->project || invocation.open()->project->turnRestrictions);
}

void EditArguments::apply(Invocation& invocation, bool orProjects) const
{
    Scenario before;
    Scenario after{scenarios_.join(" + "), {}};
    for (const QString& name : scenarios_)
        std::ranges::copy(scenarioCalled(invocation, name).edits, std::back_inserter(after.edits));
    for (const MakeEdit& make : edits_)
        after.edits.push_back(make(invocation));
    if (const auto& project = invocation.open()->project;
        project && orProjects && scenarios_.isEmpty() && edits_.empty()) {
        before = project->scenarios.before();
        after = project->scenarios.current();
    }
    invocation.applyScenarios(baseline_.isEmpty() ? before : scenarioCalled(invocation, baseline_), after);
}

} // namespace wayfront
