#include "trips.h"

#include "core/traffic/demand.h"
#include "maps/geo/road_finder.h"
#include "maps/geo/vertex_finder.h"
#include "maps/gis/workbook.h"
#include "maps/readers/tntp.h"
#include "maps/readers/zone_trips.h"
#include "maps/text/column_names.h"
#include "maps/text/table.h"
#include "maps/text/words.h"

namespace wayfront {
namespace {

/// The names of one end of a trip: by label, or by latitude and longitude.
struct EndNames {
    ColumnNames label;
    ColumnNames latitude;
    ColumnNames longitude;
};

struct EndColumns {
    std::optional<std::size_t> label;
    std::optional<std::size_t> latitude;
    std::optional<std::size_t> longitude;

    EndColumns(const Table& table, const EndNames& names)
        : label(table.findColumn(names.label)), latitude(table.findColumn(names.latitude)),
          longitude(table.findColumn(names.longitude))
    {
    }

    bool byPlace() const { return latitude && longitude; }
    bool usable() const { return label || byPlace(); }
};

const ColumnNames& originZoneNames()
{
    static const ColumnNames names{"ozoneid", "ozone",    "origtaz",    "origintaz",  "otaz",
                                   "fromtaz", "fromzone", "fromzoneid", "originzone", "origzone"};
    return names;
}

const ColumnNames& destinationZoneNames()
{
    static const ColumnNames names{"dzoneid", "dzone",  "desttaz",  "destinationtaz",  "dtaz",
                                   "totaz",   "tozone", "tozoneid", "destinationzone", "destzone"};
    return names;
}

ColumnNames joinedNames(ColumnNames names, const ColumnNames& zones, const ColumnNames& others)
{
    names.insert(names.end(), zones.begin(), zones.end());
    names.insert(names.end(), others.begin(), others.end());
    return names;
}

class TripsReader {
public:
    TripsReader(TextFile file, const Network& network, const ReadContext& context, bool fractions)
        : context_(context), fractions_(fractions), finder_(network), placer_(network), zones_(network),
          table_(std::move(file),
                 {fromNames_.label, fromNames_.latitude, fromNames_.longitude, toNames_.label,
                  toNames_.latitude, toNames_.longitude},
                 context.warnings, context.task),
          from_(table_, fromNames_), to_(table_, toNames_),
          departure_(table_.findColumn({"depart", "departure", "departuretime", "departtime", "time"})),
          limit_(table_.findColumn({"limit"})),
          count_(table_.findColumn({"count", "trips", "demand", "flow"})), listsTrips_(count_.has_value()),
          byZones_(!network.zones.empty() &&
                   !table_.findColumn({"source", "onodeid", "fromnodeid", "fromnode"}) && !from_.byPlace())
    {
    }

    std::vector<Trip> read()
    {
        if (!from_.usable() && isMatrix())
            readMatrix();
        else
            readRows();
        return std::move(trips_);
    }

private:
    bool isEnd(std::string_view label) const
    {
        return byZones_ ? zones_.has(label) : finder_.byLabel(label) != noVertex;
    }

    /// The destinations are along the top. As they are often numbers, they may not have been taken for a
    /// header.
    std::string headingOf(std::size_t column) const
    {
        return table_.hasHeader() ? table_.columnName(column) : std::string(table_.cell(0, column));
    }

    bool isMatrix() const
    {
        if (table_.columnCount() < 3 || isEnd(headingOf(0)))
            return false;
        std::size_t ends = 0;
        for (std::size_t column = 1; column < table_.columnCount(); ++column)
            ends += isEnd(headingOf(column)) ? 1U : 0U;
        return ends >= 2 && 2 * ends >= table_.columnCount();
    }

    void readMatrix()
    {
        const auto isTotal = [this](std::string_view label) {
            const bool total =
                !isEnd(label) && isAmong({"total", "totals", "sum", "all", "grandtotal"}, label);
            if (total)
                context_.warnings.add(Tr::tr("The totals of the matrix were left out"));
            return total;
        };
        for (std::size_t row = table_.hasHeader() ? 0 : 1; row < table_.rowCount(); ++row) {
            context_.task.throwIfStopped();
            for (std::size_t column = 1; column < table_.columnCount() && !isTotal(table_.cell(row, 0));
                 ++column) {
                const std::string destination = headingOf(column);
                if (!filled(row, column) || table_.cell(row, column) == "-" || isTotal(destination))
                    continue;
                if (const double count = countAt(row, column); count > 0)
                    addBetween({.line = static_cast<std::uint32_t>(table_.lineOf(row)), .exactCount = count},
                               row, table_.cell(row, 0), destination);
            }
        }
    }

    /// A column with a telling name, or else the only one that has numbers.
    void guessCountColumn()
    {
        std::vector<std::size_t> numeric;
        const std::vector used = usedColumns();
        for (std::size_t column = 0; column < table_.columnCount(); ++column) {
            bool numbers = std::ranges::count(used, column) == 0 && !namesAnId(table_.columnName(column));
            bool any = false;
            for (std::size_t row = 0; numbers && row < table_.rowCount(); ++row) {
                numbers = !filled(row, column) || table_.number(row, column);
                any = any || filled(row, column);
            }
            if (numbers && any)
                numeric.push_back(column);
        }
        count_ = table_.findColumn({"volume", "total", "vehicles", "all"});
        if (!count_ && numeric.size() == 1) {
            count_ = numeric.front();
            context_.warnings.add(Tr::tr("%1 was taken for the number of trips in each row")
                                      .arg(excerpt(table_.columnName(*count_))));
        } else if (!count_ && !numeric.empty()) {
            context_.warnings.add(
                Tr::tr("Each row counts as one trip; to use a column of numbers, name it \"count\""));
        }
    }

    std::vector<std::optional<std::size_t>> usedColumns() const
    {
        return {from_.label,   from_.latitude, from_.longitude, to_.label, to_.latitude,
                to_.longitude, departure_,     limit_,          count_,    table_.findColumn({"id"})};
    }

    void readRows()
    {
        if (!table_.hasHeader() &&
            (table_.columnCount() == 2 || (table_.columnCount() == 3 && table_.number(0, 2)))) {
            from_.label = 0;
            to_.label = 1;
        }
        if (!from_.usable() || !to_.usable())
            throw FileError(
                table_.fileName(),
                Tr::tr("a trips file needs a header with source,target or from_lat,from_lon,to_lat,to_lon, "
                       "or must be a matrix with vertices along its top and side"));
        if (!count_)
            guessCountColumn();
        table_.warnOfColumnsBesides(usedColumns(), context_.warnings);
        for (std::size_t row = 0; row < table_.rowCount(); ++row) {
            context_.task.throwIfStopped();
            Trip trip{.line = static_cast<std::uint32_t>(table_.lineOf(row))};
            if (filled(row, departure_))
                trip.departure = table_.timeOfDay(row, *departure_);
            if (filled(row, limit_))
                trip.limit = table_.amount(row, *limit_);
            if (filled(row, count_))
                trip.exactCount = countAt(row, *count_);
            else if (listsTrips_)
                context_.warnings.countLine(Tr::tr("Trips with no count, counted once"), trip.line);
            else if (count_)
                trip.exactCount = 0;

            if (byZones_ && to_.label && from_.label) {
                addBetween(trip, row, table_.cell(row, *from_.label), table_.cell(row, *to_.label));
            } else {
                placer_.place(trip, {endOf(row, from_), endOf(row, to_)}, context_.warnings);
                keep(trip);
            }
        }
    }

    void keep(const Trip& trip)
    {
        if (trips_.size() >= maxTrips)
            throw FileError(table_.fileName(),
                            Tr::tr("the file has more than the limit of %n trip(s)", nullptr, maxTrips));
        if (trip.travellers() > 0)
            trips_.push_back(trip);
        else if (listsTrips_)
            context_.warnings.countLine(Tr::tr("Trips with a count of 0, left out"), trip.line);
    }

    void addBetween(Trip trip, std::size_t row, std::string_view from, std::string_view to)
    {
        for (const std::string_view end : {from, to}) {
            if (!isEnd(end) && trip.travellers() > 0)
                throw table_.errorAt(row, byZones_ ? Tr::tr("no node is in zone %1; for trips between nodes, "
                                                            "name the columns source and target")
                                                         .arg(excerpt(end))
                                                   : Tr::tr("there is no vertex %1").arg(excerpt(end)));
        }
        if (byZones_ && trip.travellers() > 0 && trips_.size() < maxTrips) {
            zones_.add(trip, from, to, trips_);
            return;
        }
        trip.source = finder_.byLabel(from);
        trip.target = finder_.byLabel(to);
        keep(trip);
    }

    bool filled(std::size_t row, std::optional<std::size_t> column) const
    {
        return column && !table_.cell(row, *column).empty();
    }

    Place endOf(std::size_t row, const EndColumns& columns)
    {
        std::optional<Point> place;
        if (columns.byPlace() && !filled(row, columns.label))
            place = {table_.finiteNumber(row, *columns.longitude),
                     table_.finiteNumber(row, *columns.latitude)};
        else if (!filled(row, columns.label))
            throw table_.errorAt(row,
                                 Tr::tr("%1 has no value").arg(excerpt(table_.columnName(*columns.label))));
        try {
            return place ? finder_.placeAt(*place, context_.warnings)
                         : finder_.findPlace(table_.cell(row, *columns.label), context_.warnings);
        } catch (const Failure& failure) {
            throw table_.errorAt(row, failure.what());
        }
    }

    double countAt(std::size_t row, std::size_t column) const
    {
        const double count = table_.amount(row, column);
        if ((count != std::floor(count) && !fractions_ && listsTrips_) || count > 1e9)
            throw table_.errorAt(row, Tr::tr("a count must be a whole number up to a billion, but is %1")
                                          .arg(excerpt(table_.cell(row, column))));
        return count;
    }

    const EndNames fromNames_{
        joinedNames(sourceColumnNames(), originZoneNames(), {"o", "orig", "onodeid", "originid"}),
        {"fromlat", "fromlatitude", "sourcelat", "originlat", "startlat"},
        {"fromlon", "fromlng", "fromlong", "fromlongitude", "sourcelon", "originlon", "startlon",
         "startlng"}};
    const EndNames toNames_{
        joinedNames(targetColumnNames(), destinationZoneNames(), {"d", "dnodeid", "destinationid"}),
        {"tolat", "tolatitude", "targetlat", "destinationlat", "destlat", "endlat"},
        {"tolon", "tolng", "tolong", "tolongitude", "targetlon", "destinationlon", "destlon", "endlon",
         "endlng"}};
    const ReadContext& context_;
    bool fractions_;
    VertexFinder finder_;
    TripPlacer placer_;
    ZoneTrips zones_;
    Table table_;
    EndColumns from_;
    EndColumns to_;
    std::optional<std::size_t> departure_;
    std::optional<std::size_t> limit_;
    std::optional<std::size_t> count_;
    /// A list of trips has whole counts, and an empty one is 1. In a table of flows, an empty cell is none.
    bool listsTrips_;
    /// The ends are a model's zones, whose ids may be those of other nodes.
    bool byZones_;
    std::vector<Trip> trips_;
};

std::vector<Trip> readAnyTrips(const QString& path, const Network& network, const ReadContext& context,
                               bool fractions)
{
    TextFile file = readTableFile(readInputFile(path, path, context.task), context);
    std::vector<Trip> trips = looksLikeTntp(file)
                                  ? readTntpDemand(file, network, context)
                                  : TripsReader(std::move(file), network, context, fractions).read();
    if (trips.empty())
        throw FileError(path, Tr::tr("every trip has a count of 0"));
    if (roundCounts(trips) && !fractions)
        context.warnings.add(Tr::tr("Fractions of trips were rounded, keeping their total"));
    return trips;
}

} // namespace

bool roundCounts(std::span<Trip> trips)
{
    bool rounded = false;
    // What is rounded off one trip is carried to the next. Starting just under 1 leaves no demand with no
    // one.
    double carried = 1 - 1e-6;
    for (Trip& trip : trips) {
        const double exact = trip.travellers();
        const bool whole = exact == std::floor(exact);
        trip.count = static_cast<std::uint32_t>(whole ? exact : exact + carried);
        trip.exactCount = whole ? Trip::unset : exact;
        carried += exact - trip.count;
        rounded = rounded || !whole;
    }
    return rounded;
}

std::vector<Trip> readTrips(const QString& path, const Network& network, const ReadContext& context)
{
    return readAnyTrips(path, network, context, false);
}

std::vector<Trip> readDemand(const QString& path, const Network& network, const ReadContext& context)
{
    return readAnyTrips(path, network, context, true);
}

} // namespace wayfront
