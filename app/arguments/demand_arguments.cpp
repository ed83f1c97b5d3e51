#include "demand_arguments.h"

#include "core/traffic/demand.h"
#include "maps/geo/earth.h"
#include "maps/readers/read_network.h"
#include "ui/scene/demand_text.h"

#include <QRegularExpression>

namespace wayfront {

namespace {

constexpr auto estimatedKeyword = "estimated";

/// Two corners make a rectangle, and more a polygon.
std::vector<Point> parseArea(const std::string& option, const QString& given)
{
    const QStringList numbers = given.split(QRegularExpression("[,; ]+"), Qt::SkipEmptyParts);
    if (numbers.size() < 4 || numbers.size() % 2 != 0)
        throw UsageError(Tr::tr("%1 takes two or more corners, as LAT,LON,LAT,LON").arg(toQString(option)));
    std::vector<Point> ring;
    for (qsizetype index = 0; index < numbers.size(); index += 2)
        ring.push_back(toMercator({Options::numberIn(option, numbers[index + 1], -180, 180),
                                   Options::numberIn(option, numbers[index], -90, 90)}));
    return ring.size() == 2
               ? std::vector<Point>{ring[0], {ring[1].x, ring[0].y}, ring[1], {ring[0].x, ring[1].y}}
               : ring;
}

void declareChoice(Options& options, const std::string& name, const std::string& valueName, DemandFile& file,
                   Choice choice, const QString& help)
{
    options.add(
        {name, valueName, help, [&file, choice](const QString& given) { file.asked[choice] = given; }});
}

QJsonObject choicesJson(const DemandFile& file)
{
    QJsonObject json{{"file", file.name()}};
    for (const auto& [choice, decision] : file.decided) {
        if (!decision.value.isEmpty())
            json[choiceKeywords[static_cast<std::size_t>(choice)]] = decision.value;
    }
    return json;
}

} // namespace

void DemandArguments::declare(Options& options)
{
    options.integer("--trips", count_, 1, maxTrips,
                    Tr::tr("How many synthetic trips (default: 10000, or for an estimate its peak hour)"));
    options.text("--demand", "FILE|estimated", table_.path,
                 Tr::tr("An origin-destination table (long, wide, a workbook, OMX or TNTP), or trips "
                        "estimated from the map alone"));
    if (usual_ == Usual::random)
        options.text(
            "--queries", "FILE", queries_,
            Tr::tr(
                "As --demand, for a list of whole trips: source,target or from_lat,from_lon,to_lat,to_lon"));
    declareChoice(options, "--demand-column", "NAME", table_, Choice::count,
                  Tr::tr("The column, matrix or sheet that holds the trips"));
    declareChoice(options, "--demand-period", "NAME", table_, Choice::period,
                  Tr::tr("Of a table with rows for several times of day, the one to read"));
    options.group("--demand-ends", "FROM TO", Tr::tr("The columns of the origins and of the destinations"),
                  [this](const QStringList& names) {
                      table_.asked[Choice::from] = names[0];
                      table_.asked[Choice::to] = names[1];
                  });
    options.text("--zones", "FILE", zones_.path, Tr::tr("The polygons or points of the table's zones"));
    options.text("--places", "FILE", places_.path,
                 Tr::tr("Weighted points or polygons, for trips by a gravity model"));
    declareChoice(options, "--origins", "COLUMN", places_, Choice::origins,
                  Tr::tr("What sends trips from the places, such as population"));
    declareChoice(options, "--destinations", "COLUMN", places_, Choice::destinations,
                  Tr::tr("What draws trips to them, such as jobs"));
    options.text("--data-crs", "CRS", crs_,
                 Tr::tr("The grid of zones, places or counts that name none, such as EPSG:27700"));
    options.add({"--from-area", "LAT,LON,LAT,LON…", Tr::tr("Random trips start in this rectangle or polygon"),
                 [this](const QString& given) { origins_ = parseArea("--from-area", given); }});
    options.add({"--to-area", "LAT,LON,LAT,LON…", Tr::tr("Random trips end in this one"),
                 [this](const QString& given) { destinations_ = parseArea("--to-area", given); }});
}

void DemandArguments::declareCounts(Options& options)
{
    options.text("--counts", "FILE", counts_.path,
                 Tr::tr("Points with traffic counts (default: the project's)"));
    declareChoice(options, "--counts-column", "NAME", counts_, Choice::count,
                  Tr::tr("The column that holds them"));
    declareChoice(options, "--counts-year", "YEAR", counts_, Choice::year,
                  Tr::tr("Only this year (default: the latest of each site)"));
    declareChoice(options, "--counts-hour", "H", counts_, Choice::hour,
                  Tr::tr("The hour that begins then, from 0 to 23 (default: 8, or else the busiest)"));
    declareChoice(options, "--counts-per", "hour|day", counts_, Choice::period,
                  Tr::tr("What time each count covers (default: guessed)"));
    options.add(
        {"--peak-share", "X",
         Tr::tr("The share of a day's traffic that passes in the peak hour (default: %1)")
             .arg(Counts().peakShare),
         [this](const QString& given) { peakShare_ = Options::numberIn("--peak-share", given, 0.01, 1); }});
    options.group("--move-count", "ID LAT,LON", Tr::tr("Match a site to the road at this place"),
                  [this](const QStringList& values) {
                      mends_.emplace_back(
                          values[0],
                          Point{Options::numberIn("--move-count", values[1].section(',', 1), -180, 180),
                                Options::numberIn("--move-count", values[1].section(',', 0, 0), -90, 90)});
                  });
    options
        .add({"--skip-count", "ID", Tr::tr("Leave a site out"),
              [this](const QString& id) { mends_.emplace_back(id, std::nullopt); }})
        .repeatable = true;
}

void DemandArguments::check() const
{
    const bool areas = !origins_.empty() || !destinations_.empty();
    const bool estimated = table_.path == estimatedKeyword;
    const bool table = !queries_.isEmpty() || (!table_.path.isEmpty() && !estimated);
    if (std::ranges::count(std::array{queries_.isEmpty(), table_.path.isEmpty(), places_.path.isEmpty()},
                           false) > 1)
        throw UsageError(Tr::tr("give only one of --demand, --queries and --places"));
    if (table && (count_ || areas))
        throw UsageError(Tr::tr("%1 cannot be given with --trips, --from-area or --to-area")
                             .arg(queries_.isEmpty() ? "--demand" : "--queries"));
    if (areas && (estimated || !places_.path.isEmpty()))
        throw UsageError(Tr::tr("--from-area and --to-area are for random trips only"));
    if (!table && (!zones_.path.isEmpty() || !table_.asked.empty()))
        throw UsageError(Tr::tr("--zones, --demand-column and --demand-ends need a table, by --demand FILE"));
    if (places_.path.isEmpty() && !places_.asked.empty())
        throw UsageError(Tr::tr("--origins and --destinations name columns of --places"));
    if (counts_.path.isEmpty() && !counts_.asked.empty())
        throw UsageError(
            Tr::tr("--counts-column, --counts-year, --counts-hour and --counts-per need --counts"));
}

DemandFile DemandArguments::withCrs(DemandFile file) const
{
    if (!crs_.isEmpty())
        file.asked[Choice::crs] = crs_;
    return file;
}

Demand DemandArguments::syntheticTrips(Invocation& invocation) const
{
    const bool areas = !origins_.empty() || !destinations_.empty();
    Demand demand{.count = count_.value_or(Demand().count),
                  .peakHour = !count_,
                  .origins = origins_,
                  .destinations = destinations_};
    if (!places_.path.isEmpty()) {
        demand.weighted = std::make_shared<WeightedPlaces>(invocation.readBeside(
            places_.path, [this](const QString&, const Network& network, const ReadContext& context) {
                return readWeightedPlaces(withCrs(places_), network, context);
            }));
    } else if (areas) {
        if (!invocation.network().geographic)
            throw Failure(Tr::tr("areas are in latitude and longitude, but this graph is not a map"));
        auto places = std::make_shared<IdVector<VertexId, Point>>();
        std::ranges::transform(invocation.network().positions, std::back_inserter(*places), toMercator);
        demand.places = places;
    } else {
        demand.estimated = table_.path == estimatedKeyword ||
                           (usual_ == Usual::besideOrEstimated && invocation.network().geographic);
    }
    return demand;
}

Demand DemandArguments::readTrips(Invocation& invocation) const
{
    DemandFile table = table_;
    table.path = table_.path == estimatedKeyword ? QString() : queries_ + table_.path;
    const bool unsaid = (queries_ + table_.path + places_.path).isEmpty() && !count_ && origins_.empty() &&
                        destinations_.empty();
    if (unsaid && invocation.open()->project)
        return invocation.open()->project->demand;
    if (unsaid && usual_ != Usual::random)
        table.path = demandBeside(invocation.open()->source);
    if (table.path.isEmpty())
        return syntheticTrips(invocation);
    invocation.noteInput(zones_.path);
    return invocation.readBeside(
        table.path, [&](const QString&, const Network& network, const ReadContext& context) {
            return readDemand(table, withCrs(zones_), network, context, queries_.isEmpty());
        });
}

std::shared_ptr<const Counts> DemandArguments::mendedCounts(Invocation& invocation,
                                                            std::shared_ptr<const Counts> counts) const
{
    if (!counts_.path.isEmpty())
        counts = std::make_shared<Counts>(invocation.readBeside(
            counts_.path, [this](const QString&, const Network& network, const ReadContext& context) {
                return readCounts(withCrs(counts_), network, context);
            }));
    if (!counts)
        return nullptr;
    auto mended = std::make_shared<Counts>(*counts);
    mended->peakShare = peakShare_.value_or(mended->peakShare);
    if (peakShare_ && !mended->daily)
        invocation.warnings().add(Tr::tr("--peak-share has no effect, as the counts are of an hour"));
    for (const auto& [id, place] : mends_) {
        if (std::ranges::count(mended->sites, id.toStdString(), &CountSite::id) == 0)
            throw Failure(Tr::tr("there is no count with the id %1").arg(excerpt(id.toStdString())));
        for (CountSite& site : mended->sites) {
            if (toQString(site.id) == id) {
                site.movedTo = place;
                site.leftOut = !place;
            }
        }
    }
    return mended;
}

Demand DemandArguments::resolve(Invocation& invocation) const
{
    check();
    Demand demand = readTrips(invocation);
    demand.seed = invocation.seed();
    const auto project = invocation.open()->project;
    demand.counts = mendedCounts(invocation, project ? project->demand.counts : nullptr);
    demand.calibrated = demand.calibrated || !counts_.path.isEmpty();
    return demand;
}

void reportDemand(Invocation& invocation, const DemandStudy& study)
{
    const Demand& demand = study.demand;
    constexpr std::array sourceKeywords{"random", "areas", "estimated", "listed", "zones", "places"};
    QJsonObject json{{"source", sourceKeywords[static_cast<std::size_t>(demand.source())]},
                     {"synthetic", study.isSynthetic()},
                     {"calibrated", demand.calibrated},
                     {"left_out", study.leftOut()}};
    QJsonArray files;
    for (const DemandFile& file : demand.files())
        files.append(choicesJson(file));
    if (study.check)
        files.append(choicesJson(demand.counts->file));
    json["files"] = files;
    const std::vector<ZoneTotals> totals = zoneTotals(study);
    QJsonArray zones;
    for (const std::size_t zone : zonesLeftOut(totals))
        zones.append(QJsonObject{{"zone", toQString(demand.zones->zones[zone].id)},
                                 {"reason", keywordOf(totals[zone].state)},
                                 {"trips", totals[zone].held}});
    json["zones_left_out"] = zones;
    invocation.json()["demand"] = json;
    if (demand.zones)
        invocation.say(Tr::tr("Read as"), readingText(demand));
    for (const QString& note : leftOutNotes(study))
        invocation.warnings().add(note);
}

} // namespace wayfront
