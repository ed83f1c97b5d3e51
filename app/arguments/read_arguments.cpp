#include "read_arguments.h"

namespace wayfront {

namespace {

void declareTraveller(Options& options, ReadOptions& read)
{
    const QStringList profiles(profileKeywords.begin(), profileKeywords.end());
    options.add(
        {"--profile", profiles.join('|').toStdString(),
         Tr::tr("Who travels on a map (default: a project's own, or else basic: a car with no delays)"),
         [&read, profiles](const QString& given) {
             read.profile = static_cast<Profile>(Options::placeAmong("--profile", given, profiles));
         }});
    QStringList names;
    for (const TimingInfo& info : timingInfos)
        names << info.keyword;
    options.group("--timing", "NAME VALUE",
                  Tr::tr("Change a figure of the profile, in seconds or km/h: %1; may be repeated")
                      .arg(names.join(", ")),
                  [&read, names](const QStringList& pair) {
                      const auto timing =
                          static_cast<Timing>(Options::placeAmong("--timing", pair[0], names));
                      // The profile may be given later, or be that of a project.
                      for (const char* profile : profileKeywords)
                          read.timings[profileNamed(profile)][timing] = Options::numberIn(
                              "--timing", pair[1], infoOf(timing).least, infoOf(timing).most);
                  });
    options.choice("--driving-side", read.drivingSide,
                   {{"right", DrivingSide::right}, {"left", DrivingSide::left}},
                   Tr::tr("The side of the road that traffic keeps to (default: guessed from the map)"));
}

} // namespace

void declareReadOptions(Options& options, ReadOptions& read)
{
    read.mustApply = true;
    const auto direct = [&read](Direction direction) {
        return [&read, direction](const QString&) {
            if (std::exchange(read.direction, direction) != Direction::asInFile)
                throw UsageError(Tr::tr("--directed and --undirected cannot both be given"));
        };
    };
    options.add(
        {"--directed", {}, Tr::tr("Read each row of an edge list as one-way"), direct(Direction::directed)});
    options.add(
        {"--undirected", {}, Tr::tr("Read every edge or road as two-way"), direct(Direction::undirected)});
    options.text("--weight", "COLUMN", read.weight,
                 Tr::tr("The column that routes minimise; on a map, time (default) or length"));
    options.text("--encoding", "NAME", read.encoding,
                 Tr::tr("The encoding of text files, such as cp1251 (default: detected)"));
    options.choice("--table", read.table,
                   {{"edges", TableKind::edges},
                    {"adjacency", TableKind::adjacency},
                    {"incidence", TableKind::incidence},
                    {"adjacency-list", TableKind::adjacencyList},
                    {"counted-edges", TableKind::countedEdges},
                    {"metis", TableKind::metis}},
                   Tr::tr("What plain rows hold: an edge each, a matrix, a vertex and its neighbours each, "
                          "edges below a line of counts, or METIS "
                          "(default: detected)"));
    options.text("--layer", "NAME", read.layer,
                 Tr::tr("The layer of a GIS file, or the sheet of a workbook"));
    options.text("--crs", "CRS", read.crs,
                 Tr::tr("The coordinate system, such as EPSG:3006, in place of the file's; \"local\" for "
                        "metres from no known place"));
    options.text("--nodes", "FILE", read.nodesPath,
                 Tr::tr("The coordinates of a graph's vertices: id,x,y or id,lat,lon, or a layer of points"));
    options.group("--column", "ROLE NAME",
                  Tr::tr("The column for source, target, name, speed, class or oneway; \"none\" for no "
                         "column; may be repeated"),
                  [&read](const QStringList& pair) {
                      const auto role = static_cast<Role>(Options::placeAmong(
                          "--column", pair[0], {roleKeywords.begin(), roleKeywords.end()}));
                      read.columns[role] = pair[1] == "none" ? QString() : pair[1];
                  });
    options.choice("--speed-unit", read.speedUnit, {{"kmh", SpeedUnit::kmh}, {"mph", SpeedUnit::mph}},
                   Tr::tr("Of a layer's speeds (default: guessed)"));
    options.add({"--snap", "METRES",
                 Tr::tr("Join the ends of a layer's lines to what lies within this distance"),
                 [&read](const QString& given) {
                     read.snapMetres = Options::numberIn("--snap", given, 0, maxSnapMetres);
                 }});
    options.flag("--join-crossings", read.joinCrossings, Tr::tr("Join a layer's lines wherever they cross"));
    options.text("--network", "FILE", read.movedNetwork,
                 Tr::tr("Where a project's network is now, if it has moved"));
    declareTraveller(options, read);
    options.flag("--service-roads", read.serviceRoads, Tr::tr("Include a map's service roads"));
}

} // namespace wayfront
