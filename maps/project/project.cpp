#include "project.h"

#include "maps/files/input_file.h"
#include "maps/files/output_file.h"
#include "maps/project/migration.h"
#include "maps/project/parts.h"
#include "maps/project/released_reading.h"
#include "maps/readers/read_network.h"
#include "maps/readers/samples.h"
#include "maps/text/decoding.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>

namespace wayfront {

namespace {

constexpr auto formatName = "wayfront-project";

QStringList directionWords()
{
    return {"as-in-file", "directed", "undirected"};
}

QStringList tableWords()
{
    return {tableKeywords.begin(), tableKeywords.end()};
}

QStringList speedUnitWords()
{
    return {"detect", "kmh", "mph"};
}

QJsonObject timingsToJson(const std::map<Profile, Timings>& all)
{
    QJsonObject json;
    for (const auto& [profile, timings] : all) {
        QJsonObject figures;
        for (const auto& [timing, value] : timings)
            figures[infoOf(timing).keyword] = value;
        json[keywordOf(profile)] = figures;
    }
    return json;
}

std::map<Profile, Timings> timingsFrom(const JsonValue& json)
{
    std::map<Profile, Timings> all;
    for (const char* profile : profileKeywords) {
        for (std::size_t timing = 0; timing < timingInfos.size(); ++timing) {
            const TimingInfo& info = timingInfos[timing];
            if (const JsonValue value = json[profile][info.keyword])
                all[profileNamed(profile)][static_cast<Timing>(timing)] = value.number(info.least, info.most);
        }
    }
    return all;
}

/// What was asked for as a project is opened takes the place of what it has.
ReadOptions withTraveller(ReadOptions own, const ReadOptions& asked)
{
    own.profile = asked.profile.value_or(*own.profile);
    for (const auto& [profile, timings] : asked.timings) {
        for (const auto& [timing, value] : timings)
            own.timings[profile][timing] = value;
    }
    own.drivingSide = asked.drivingSide == DrivingSide::detect ? own.drivingSide : asked.drivingSide;
    return own;
}

QJsonObject optionsToJson(const ReadOptions& options, const QDir& folder)
{
    QJsonObject columns;
    for (const auto& [role, name] : options.columns)
        columns[roleKeywords[static_cast<std::size_t>(role)]] = name;
    QJsonObject json{{"direction", directionWords()[static_cast<int>(options.direction)]},
                     {"weight", options.weight},
                     {"encoding", options.encoding},
                     {"service_roads", options.serviceRoads},
                     {"table", tableWords()[static_cast<int>(options.table)]},
                     {"layer", options.layer},
                     {"crs", options.crs},
                     {"columns", columns},
                     {"speed_unit", speedUnitWords()[static_cast<int>(options.speedUnit)]},
                     {"snap_m", options.snapMetres},
                     {"join_crossings", options.joinCrossings},
                     {"profile", keywordOf(options.profile.value_or(Profile::basic))},
                     {"driving_side", drivingSideKeywords[static_cast<std::size_t>(options.drivingSide)]},
                     {"timings", timingsToJson(options.timings)}};
    if (!options.nodesPath.isEmpty())
        json["nodes"] = folder.relativeFilePath(QFileInfo(options.nodesPath).absoluteFilePath());
    return json;
}

ReadOptions optionsFrom(const JsonValue& json, const QDir& folder)
{
    const auto word = [&json](const char* key, const QStringList& words) {
        return json[key] ? json[key].oneOf(words) : 0;
    };
    ReadOptions options{
        .direction = static_cast<Direction>(word("direction", directionWords())),
        .weight = json["weight"].textOr(),
        .encoding = json["encoding"].textOr(),
        .serviceRoads = json["service_roads"].flagOr(false),
        .table = static_cast<TableKind>(word("table", tableWords())),
        .layer = json["layer"].textOr(),
        .crs = json["crs"].textOr(),
        .nodesPath = json["nodes"] ? pathFrom(json["nodes"], folder) : QString(),
        .speedUnit = static_cast<SpeedUnit>(word("speed_unit", speedUnitWords())),
        .snapMetres = json["snap_m"].numberOr(0, 0, maxSnapMetres),
        .joinCrossings = json["join_crossings"].flagOr(false),
        .profile = static_cast<Profile>(word("profile", {profileKeywords.begin(), profileKeywords.end()})),
        .timings = timingsFrom(json["timings"]),
        .drivingSide = static_cast<DrivingSide>(
            word("driving_side", {drivingSideKeywords.begin(), drivingSideKeywords.end()}))};
    for (std::size_t role = 0; role < roleKeywords.size(); ++role) {
        if (const JsonValue name = json["columns"][roleKeywords[role]])
            options.columns[static_cast<Role>(role)] = name.text();
    }
    return options;
}

QJsonObject viewToJson(const SavedView& view)
{
    QJsonObject json{{"tool", view.tool}, {"dark", view.dark}};
    if (view.size.isValid())
        json["size"] = QJsonArray{view.size.width(), view.size.height()};
    if (view.centre) {
        json["centre"] = toJson(*view.centre);
        json["scale"] = view.pixelsPerUnit;
    }
    return json;
}

SavedView viewFrom(const JsonValue& json)
{
    SavedView view{.tool = json["tool"].textOr(), .dark = json["dark"].flagOr(false)};
    if (json["centre"]) {
        view.centre = json["centre"].point(false);
        view.pixelsPerUnit = json["scale"].number(1e-15, 1e15);
    }
    if (json["size"]) {
        const Point size = json["size"].point(false);
        view.size = {static_cast<int>(std::clamp(size.x, 320.0, 8000.0)),
                     static_cast<int>(std::clamp(size.y, 240.0, 8000.0))};
    }
    return view;
}

void migrateVersion1(Project& project, bool onMap)
{
    for (auto tool = project.settings.begin(); tool != project.settings.end(); ++tool)
        *tool = settingsFromVersion1(tool.key(), tool->toObject(), onMap);
    for (Slide& slide : project.slides)
        slide.settings = settingsFromVersion1(slide.view.tool, slide.settings, onMap);
}

/// The words of a built-in project are the program's own, and so are among its translated texts.
void translateSample(Project& project)
{
    project.notes = Tr::tr(project.notes.toUtf8());
    project.demand.fileName = Tr::tr(project.demand.fileName.toUtf8());
    for (Scenario& scenario : project.scenarios.all)
        scenario.name = Tr::tr(scenario.name.toUtf8());
    for (Slide& slide : project.slides)
        slide.caption = Tr::tr(slide.caption.toUtf8());
}

/// Only if every vertex is in it.
void takeLayout(const JsonValue& json, Network& network)
{
    const QJsonObject places = json.object();
    if (!network.positions.empty() || !std::ranges::all_of(network.labels, [&](const std::string& label) {
            return places.contains(toQString(label));
        }))
        return;
    for (const std::string& label : network.labels)
        network.positions.push_back(JsonValue(places[toQString(label)], "network.layout").point(false));
    network.laidOut = true;
}

Network networkFrom(const JsonValue& json, const QString& source, const ReadOptions& asked, bool released,
                    NetworkOrigin& origin, Warnings& warnings, const Task& task)
{
    if (json["embedded"])
        return graphFrom(json["embedded"]);
    const QString& movedTo = asked.movedNetwork;
    QString path = movedTo;
    if (path.isEmpty())
        path = json["sample"] ? "sample:" + json["sample"].text()
                              : pathFrom(json["path"], QFileInfo(source).absoluteDir());
    if (!findSample(path) && movedTo.isEmpty() && !QFileInfo::exists(path)) {
        // Files are often sent together, without their folders.
        const QString beside = QFileInfo(source).absoluteDir().filePath(QFileInfo(path).fileName());
        if (!QFileInfo::exists(beside))
            throw NetworkMoved(source, path);
        warnings.add(Tr::tr("The network was not at %1, so the file of that name beside the project was read")
                         .arg(path));
        path = beside;
    }
    origin =
        originOf(path, withTraveller(optionsFrom(json["options"], QFileInfo(source).absoluteDir()), asked));
    Network network = released ? readAsReleased(origin.source, origin.options, warnings, task)
                               : readNetwork(origin.source, origin.options, warnings, task);
    if (json["sha256"] && json["sha256"].text() != origin.checksum)
        warnings.addFirst(Tr::tr("The network's file has changed since the project was saved"));
    takeLayout(json["layout"], network);
    return network;
}

QJsonObject networkToJson(const NetworkOrigin& origin, const Network& network,
                          const IdVector<VertexId, Point>& layout, const Demand& demand, const QDir& folder)
{
    QJsonObject reference;
    if (origin.source.isEmpty())
        reference = {{"embedded", graphToJson(network)}};
    else if (findSample(origin.source))
        reference = {{"sample", origin.source.section(':', 1)},
                     {"options", optionsToJson(origin.options, folder)}};
    else
        reference = {{"path", folder.relativeFilePath(origin.source)},
                     {"sha256", origin.checksum},
                     {"options", optionsToJson(origin.options, folder)}};
    constexpr std::size_t largestLayoutKept = 20'000;
    if (!origin.source.isEmpty() && (network.positions.empty() || network.laidOut) && !layout.empty() &&
        (layout.size() <= largestLayoutKept || demand.places)) {
        // A map sorts its keys once, where an object would for each.
        QVariantMap places;
        for (const VertexId vertex : layout.ids())
            places[toQString(network.labels[vertex])] = toJson(layout[vertex]);
        reference["layout"] = QJsonObject::fromVariantMap(places);
    }
    return reference;
}

QJsonObject slideGraphToJson(const SlideGraph& graph, const QDir& folder)
{
    if (!graph.network)
        return graph.unread;
    return {{"title", graph.title},
            {"network", networkToJson(graph.origin, *graph.network, graph.layout, graph.demand, folder)},
            {"trips", demandToJson(graph.demand, *graph.network, folder)}};
}

/// The other slides are of use without it, so a file that is gone is only a warning.
SlideGraph slideGraphFrom(const JsonValue& json, const QString& source, Warnings& warnings, const Task& task)
{
    SlideGraph graph{json["title"].textOr()};
    try {
        // What there is to say of its file was said when the slide was made.
        Warnings known;
        graph.network = std::make_shared<Network>(
            networkFrom(json["network"], source, {}, false, graph.origin, known, task.silent()));
        graph.demand = demandFrom(json["trips"], *graph.network, QFileInfo(source).absoluteDir(), warnings);
        if (json["network"]["sha256"].textOr() != graph.origin.checksum)
            warnings.add(
                Tr::tr("The file of the graph %1 has changed since its slides were made").arg(graph.title));
    } catch (const FileError& error) {
        warnings.add(Tr::tr("Some slides cannot show their graph: %1").arg(error.text(Audience::dialog)));
        graph.unread = json.object();
    }
    if (findSample(source))
        graph.title = Tr::tr(graph.title.toUtf8());
    return graph;
}

QJsonObject lessonToJson(const std::vector<Slide>& slides, const Network& own, const QDir& folder)
{
    QJsonArray list;
    QJsonArray graphs;
    std::map<const SlideGraph*, qsizetype> places;
    for (const Slide& slide : slides) {
        QJsonObject json{
            {"caption", slide.caption}, {"settings", slide.settings}, {"view", viewToJson(slide.view)}};
        if (slide.graph && slide.graph->network.get() != &own) {
            const auto [place, added] = places.try_emplace(slide.graph.get(), graphs.size());
            if (added)
                graphs.append(slideGraphToJson(*slide.graph, folder));
            json["graph"] = place->second;
        }
        list.append(json);
    }
    return graphs.isEmpty() ? QJsonObject{{"slides", list}}
                            : QJsonObject{{"slides", list}, {"graphs", graphs}};
}

std::vector<Slide> lessonFrom(const JsonValue& json, const QString& source, Warnings& warnings,
                              const Task& task)
{
    std::vector<std::shared_ptr<const SlideGraph>> graphs;
    for (const JsonValue& graph : json["graphs"].list())
        graphs.push_back(std::make_shared<SlideGraph>(slideGraphFrom(graph, source, warnings, task)));
    std::vector<Slide> slides;
    for (const JsonValue& slide : json["slides"].list()) {
        slides.push_back({slide["caption"].text(), slide["settings"].object(), viewFrom(slide["view"])});
        if (slide["graph"])
            slides.back().graph = graphs[static_cast<std::size_t>(
                slide["graph"].number(0, static_cast<double>(graphs.size()) - 1))];
    }
    return slides;
}

JsonValue parseProject(const QString& source, Warnings& warnings, const Task& task)
{
    const Sample* sample = findSample(source);
    const QByteArray text = QByteArray::fromStdString(
        decode(readInputFile(sample ? sample->resource : source, source, task), {}, warnings).text);
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (document.isNull())
        throw FileError(source, static_cast<std::size_t>(text.left(error.offset).count('\n') + 1),
                        Tr::tr("the project is damaged or cut off: %1").arg(error.errorString()));
    if (document["format"] != formatName)
        throw FileError(source, Tr::tr("this is not a Wayfront project"));
    return JsonValue(document.object());
}

} // namespace

std::size_t Slide::step() const
{
    return static_cast<std::size_t>(std::max(0, settings["step"].toInt()));
}

bool Slide::continues(const Slide& earlier) const
{
    const auto withoutStep = [](QJsonObject all) {
        all.remove("step");
        return all;
    };
    return view.tool == earlier.view.tool &&
           (graph ? graph->network : nullptr) == (earlier.graph ? earlier.graph->network : nullptr) &&
           withoutStep(settings) == withoutStep(earlier.settings) && step() >= earlier.step();
}

NetworkMoved::NetworkMoved(const QString& project, const QString& network)
    : FileError(project, Tr::tr("its network is no longer at %1").arg(network),
                {.onCommandLine = Tr::tr("give the new place with --network")}),
      missingPath(network)
{
}

NetworkOrigin originOf(const QString& source, const ReadOptions& options)
{
    if (const Sample* sample = findSample(source))
        return {sample->source, {}, options};
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (QFile file(mainFileOf(source)); QFileInfo(file).isFile() && file.open(QIODevice::ReadOnly))
        hash.addData(&file);
    return {QFileInfo(source).absoluteFilePath(), hash.result().toHex(), options};
}

bool isProjectFile(const QString& source)
{
    const Sample* sample = findSample(source);
    if (QFileInfo(sample ? sample->resource : source).suffix().toLower() == projectSuffix)
        return true;
    // Reading from a pipe would use it up.
    QFile file(source);
    if (!QFileInfo(source).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file.read(512);
    return start.contains('{') && start.contains(formatName);
}

std::pair<Project, Network> readProject(const QString& source, const ReadOptions& asked, Warnings& warnings,
                                        const Task& task)
{
    const JsonValue json = parseProject(source, warnings, task);
    try {
        const double version = json["version"].number(1, 1e9);
        if (version > projectVersion)
            throw FileError(source, Tr::tr("the project has format version %1, and so needs a newer "
                                           "Wayfront; this one reads up to %2")
                                        .arg(version)
                                        .arg(projectVersion));
        Project project{.notes = json["notes"].textOr(),
                        .scenarios = scenariosFrom(json["scenarios"]),
                        .turnRestrictions = json["turn_restrictions"].flagOr(true),
                        .settings = json["settings"].object(),
                        .view = viewFrom(json["view"]),
                        .slides = lessonFrom(json["lesson"], source, warnings, task),
                        .overlays = overlaysFrom(json["overlays"], QFileInfo(source).absoluteDir()),
                        .layouts = json["layouts"].object(),
                        .savedAs = json["saved_as"].textOr()};
        if (json["speeds"])
            project.speedsPath = pathFrom(json["speeds"]["path"], QFileInfo(source).absoluteDir());
        Network network =
            networkFrom(json["network"], source, asked, version < 2, project.origin, warnings, task);
        if (version < 2)
            migrateVersion1(project, network.geographic);
        project.demand = demandFrom(json["trips"], network, QFileInfo(source).absoluteDir(), warnings);
        if (findSample(source))
            translateSample(project);
        return {std::move(project), std::move(network)};
    } catch (const JsonValue::Damage& damage) {
        throw FileError(source, Tr::tr("the project is damaged: %1").arg(damage.what()));
    }
}

void writeProject(const QString& path, const Project& project, const Network& network,
                  const IdVector<VertexId, Point>& layout)
{
    const QDir folder = QFileInfo(path).absoluteDir();
    QJsonObject json{{"format", formatName},
                     {"version", projectVersion},
                     {"network", networkToJson(project.origin, network, layout, project.demand, folder)},
                     {"scenarios", scenariosToJson(project.scenarios)},
                     {"trips", demandToJson(project.demand, network, folder)},
                     {"turn_restrictions", project.turnRestrictions},
                     {"settings", project.settings},
                     {"view", viewToJson(project.view)}};
    if (!project.notes.isEmpty())
        json["notes"] = project.notes;
    if (!project.slides.empty())
        json["lesson"] = lessonToJson(project.slides, network, folder);
    if (!project.overlays.empty())
        json["overlays"] = overlaysToJson(project.overlays, folder);
    if (!project.layouts.isEmpty())
        json["layouts"] = project.layouts;
    if (!project.speedsPath.isEmpty())
        json["speeds"] = QJsonObject{{"path", folder.relativeFilePath(project.speedsPath)}};
    if (!project.savedAs.isEmpty())
        json["saved_as"] = project.savedAs;
    writeFile(path, [&](QIODevice& file) { file.write(QJsonDocument(json).toJson()); });
}

} // namespace wayfront
