#include "edit_arguments.h"

#include "core/graph/simple_graph.h"
#include "maps/demand/planning_files.h"
#include "maps/geo/road_shapes.h"
#include "maps/geo/stretch.h"
#include "maps/text/time_of_day.h"
#include "maps/text/words.h"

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

Edit onStretch(Invocation& invocation, const QStringList& names, EditKind kind)
{
    Edit edit{.kind = kind};
    for (const Carriageway way :
         stretchBetween(invocation.network(), invocation.graph(), names[0], names[1], names[2]).both())
        edit.roads.push_back(keyOf(invocation.network(), way));
    return edit;
}

Edit filterAt(Invocation& invocation, Point lonLat)
{
    const Network& network = invocation.network();
    requireMap(network);
    const Spot spot = nearestSpot(network, lonLat, true);
    constexpr double farthestMetres = 200;
    if (spot.road == noRoad || footOn(network.shapes[toIndex(spot.road)], lonLat).metresAway > farthestMetres)
        throw Failure(Tr::tr("no road lies within 200 m of the filter at %1; latitude comes first")
                          .arg(latLonText(lonLat)));
    return filterEdit(network, spot);
}

Point parseLatLon(const QString& given)
{
    const std::optional<double> latitude = parseReal(trimmed(given.section(',', 0, 0).toStdString()));
    const std::optional<double> longitude = parseReal(trimmed(given.section(',', 1).toStdString()));
    const bool onEarth = latitude && longitude && std::abs(*latitude) < 90 && std::abs(*longitude) <= 180;
    if (!onEarth)
        throw UsageError(Tr::tr("--filter takes LAT,LON, not \"%1\"").arg(given));
    return {*longitude, *latitude};
}

/// `refusal` has a place for what was given.
Hours parseHours(const QString& given, const QString& refusal)
{
    const auto from = parseTimeOfDay(given.section('-', 0, 0).toStdString());
    const auto until = parseTimeOfDay(given.section('-', 1).toStdString());
    if (!from || !until || from == until)
        throw UsageError(refusal.arg(given));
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

void EditArguments::declareStretches(Options& options)
{
    addEdit(options, "--close-between", "STREET FROM TO",
            Tr::tr("Close the stretch of a street between two that cross it"), [](const QStringList& given) {
                return
                    [given](Invocation& invocation) { return onStretch(invocation, given, EditKind::close); };
            });
    addEdit(options, "--close-lane", "STREET FROM TO",
            Tr::tr("Close one lane of such a stretch, in each direction"), [](const QStringList& given) {
                return
                    [given](Invocation& invocation) { return onStretch(invocation, given, EditKind::lane); };
            });
}

void EditArguments::declareAreasAndFilters(Options& options)
{
    addEdit(
        options, "--close-area", "FILE",
        Tr::tr("Close every road that lies in the file's polygons, or crosses them"),
        [this](const QStringList& given) {
            closesArea_ = true;
            return [this, given](Invocation& invocation) {
                ClosedArea area = kept_;
                area.rings = invocation.readBeside(
                    given[0], [](const QString& path, const Network& network, const ReadContext& context) {
                        return readArea({path}, network, context);
                    });
                Edit edit = areaEdit(invocation.network(), std::move(area));
                if (edit.roads.empty())
                    invocation.warnings().add(Tr::tr("The area of %1 has no road to close").arg(given[0]));
                return edit;
            };
        });
    options.flag("--keep-bridges", kept_.keepBridges, Tr::tr("Leave the bridges of such an area open"));
    options.flag("--keep-motorways", kept_.keepMotorways, Tr::tr("Leave its motorways and their ramps open"));
    addEdit(options, "--filter", "LAT,LON",
            Tr::tr("Put a modal filter on the nearest road: cars cannot pass, walkers and cyclists can"),
            [](const QStringList& given) {
                return [place = parseLatLon(given[0])](Invocation& invocation) {
                    return filterAt(invocation, place);
                };
            });
    options
        .add({"--except", "PROFILES",
              Tr::tr("Whom these closures and filters let through, as in bus,emergency"),
              [this](const QString& given) {
                  for (const QString& word : given.split(',')) {
                      const auto profile = static_cast<Profile>(Options::placeAmong(
                          "--except", word.trimmed(), {profileKeywords.begin(), profileKeywords.end()}));
                      except_.insert(profile == Profile::basic ? Profile::car : profile);
                  }
              }})
        .repeatable = true;
}

void EditArguments::declareWorks(Options& options)
{
    options.group(
        "--dates", "FIRST LAST",
        Tr::tr("The first and the last day of the works, as in 2027-03-01; their delay is then totalled"),
        [this](const QStringList& given) {
            works_.first = QDate::fromString(given[0], Qt::ISODate);
            works_.last = QDate::fromString(given[1], Qt::ISODate);
            if (!works_.first.isValid() || !works_.last.isValid() || works_.last < works_.first)
                throw UsageError(Tr::tr("--dates takes two dates in order, such as 2027-03-01 2027-03-12"));
        });
    options.add({"--hours", "HH:MM-HH:MM",
                 Tr::tr("The hours of the works on each day (default: day and night)"),
                 [this](const QString& given) {
                     works_.hours = parseHours(
                         given, Tr::tr("--hours takes two different times, such as 20:00-06:00, not \"%1\""));
                 }});
    options.add({"--weekdays", {}, Tr::tr("The works are lifted at weekends"), [this](const QString&) {
                     works_.weekends = false;
                 }});
}

void EditArguments::declareNotes(Options& options)
{
    options.text("--notes", "TEXT", notes_, Tr::tr("Your own words, for the first page of the report"));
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
    addEdit(
        options, "--close-during", "NAME_OR_ID HH:MM-HH:MM",
        Tr::tr("Close a road during those hours, for trips with a departure"), [](const QStringList& given) {
            return
                [given, hours = parseHours(given[1], Tr::tr("--close-during takes a road and two different "
                                                            "times, such as 07:00-09:00, not \"%1\""))](
                    Invocation& invocation) { return onRoadsCalled(invocation, given[0], {.hours = hours}); };
        });
    declareStretches(options);
    declareAreasAndFilters(options);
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

Scenario EditArguments::scenarioGiven(Invocation& invocation) const
{
    if ((kept_.keepBridges || kept_.keepMotorways) && !closesArea_)
        throw UsageError(Tr::tr("--keep-bridges and --keep-motorways need --close-area"));
    Scenario scenario = scenarios_.size() == 1 ? scenarioCalled(invocation, scenarios_.front())
                                               : Scenario{scenarios_.join(" + ")};
    for (const QString& name : scenarios_.size() > 1 ? scenarios_ : QStringList())
        std::ranges::copy(scenarioCalled(invocation, name).edits, std::back_inserter(scenario.edits));
    for (const MakeEdit& make : edits_)
        scenario.edits.push_back(make(invocation));
    return scenario;
}

void EditArguments::apply(Invocation& invocation, Unedited unedited) const
{
    Scenario before;
    Scenario after = scenarioGiven(invocation);
    std::erase_if(after.edits, [](const Edit& edit) { return edit.roads.empty(); });
    if (const auto& project = invocation.open()->project;
        project && unedited != Unedited::asItStands && scenarios_.isEmpty() && edits_.empty()) {
        before = unedited == Unedited::savedComparison ? project->scenarios.before() : before;
        after = project->scenarios.current();
    } else if (project && scenarios_.isEmpty() && edits_.empty() &&
               !project->scenarios.current().edits.empty()) {
        invocation.warnings().add(
            Tr::tr("The project's edits are not made; for those, give --scenario \"%1\"")
                .arg(project->scenarios.current().name));
    }
    for (Edit& edit : after.edits) {
        if (edit.kind == EditKind::close || edit.kind == EditKind::filter)
            edit.except.insert(except_.begin(), except_.end());
    }
    if (works_.first.isValid())
        std::tie(after.works.first, after.works.last) = std::tie(works_.first, works_.last);
    after.works.hours = works_.hours ? works_.hours : after.works.hours;
    after.works.weekends = after.works.weekends && works_.weekends;
    after.notes = notes_.isEmpty() ? after.notes : notes_;
    invocation.applyScenarios(baseline_.isEmpty() ? before : scenarioCalled(invocation, baseline_), after);
}

} // namespace wayfront
