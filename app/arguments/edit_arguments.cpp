#include "edit_arguments.h"

#include "core/graph/simple_graph.h"
#include "maps/text/time_of_day.h"

#include <set>

namespace wayfront {

namespace {

Edit onRoadsCalled(Invocation& invocation, const QString& name, Edit edit)
{
    for (const RoadId road : requireRoads(invocation.network(), name))
        edit.roads.push_back(keyOf(invocation.network(), {road, false}));
    if (edit.roads.empty())
        invocation.warnings().add(
            Tr::tr("%1 is closed to this traveller already, so its edit changes nothing")
                .arg(excerpt(name.toStdString())));
    return edit;
}

/// The roads that join two vertices or, where a barrier or a path divides such a road, its parts.
std::vector<Carriageway> carriagewaysBetween(const Network& network, const Graph& graph, VertexId from,
                                             VertexId to)
{
    std::vector<Carriageway> ways;
    for (const RoadId road : roadsBetween(graph, from, to))
        ways.push_back({road, network.roads[road].from != from});
    std::set<std::string_view> ids;
    for (const Adjacency* links : {&graph.outgoing(), &graph.incoming()}) {
        for (const Link link : (*links)[from])
            ids.insert(network.roadLabels[graph.arc(link.arc).road]);
    }
    for (const std::string_view id : network.geographic ? ids : std::set<std::string_view>()) {
        std::vector<RoadId> parts = roadsCalled(network, toQString(id));
        std::vector<Carriageway> chain;
        VertexId here = from;
        for (auto next = parts.begin(); here != to || chain.empty(); parts.erase(next)) {
            next = std::ranges::find_if(parts, [&](RoadId road) {
                return network.roads[road].from == here || network.roads[road].to == here;
            });
            if (next == parts.end())
                break;
            chain.push_back({*next, network.roads[*next].from != here});
            here = network.headOf(chain.back());
        }
        if (here == to && chain.size() > 1)
            ways.insert(ways.end(), chain.begin(), chain.end());
    }
    return ways;
}

/// Each key runs from the first vertex to the second.
Edit onRoadsBetween(Invocation& invocation, const QStringList& ends, Edit edit)
{
    const Network& network = invocation.network();
    const VertexId from = invocation.vertex(ends[0]);
    for (const Carriageway way :
         carriagewaysBetween(network, invocation.graph(), from, invocation.vertex(ends[1])))
        edit.roads.push_back(keyOf(network, way));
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
            Tr::tr("Change a road's speed limit; off a map, give its new weight"),
            [](const QStringList& given) {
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
    std::erase_if(after.edits, [](const Edit& edit) { return edit.roads.empty(); });
    if (const auto& project = invocation.open()->project;
        project && orProjects && scenarios_.isEmpty() && edits_.empty()) {
        before = project->scenarios.before();
        after = project->scenarios.current();
    } else if (project && scenarios_.isEmpty() && edits_.empty() &&
               !project->scenarios.current().edits.empty()) {
        invocation.warnings().add(
            Tr::tr("The project's edits are not made; for those, give --scenario \"%1\"")
                .arg(project->scenarios.current().name));
    }
    invocation.applyScenarios(baseline_.isEmpty() ? before : scenarioCalled(invocation, baseline_), after);
}

} // namespace wayfront
