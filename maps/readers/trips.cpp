#include "trips.h"

#include "core/traffic/demand.h"
#include "maps/geo/road_finder.h"
#include "maps/geo/vertex_finder.h"
#include "maps/gis/workbook.h"
#include "maps/readers/tntp.h"
#include "maps/text/table.h"
#include "maps/text/vertex_labels.h"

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

class TripsReader {
public:
    TripsReader(TextFile file, const Network& network, const ReadContext& context, bool fractions)
        : context_(context), fractions_(fractions), finder_(network), placer_(network),
          table_(std::move(file),
                 {fromNames_.label, fromNames_.latitude, fromNames_.longitude, toNames_.label,
                  toNames_.latitude, toNames_.longitude},
                 context.warnings, context.task),
          from_(table_, fromNames_), to_(table_, toNames_),
          departure_(table_.findColumn({"depart", "departure", "departuretime", "departtime", "time"})),
          limit_(table_.findColumn({"limit"})),
          count_(table_.findColumn({"count", "trips", "demand", "flow"}))
    {
        if (!table_.hasHeader() && table_.columnCount() == 2) {
            from_.label = 0;
            to_.label = 1;
        }
        if (!from_.usable() || !to_.usable())
            throw FileError(
                table_.fileName(),
                Tr::tr("a trips file needs a header with source,target or from_lat,from_lon,to_lat,to_lon"));
        if (table_.rowCount() > maxTrips)
            throw FileError(table_.fileName(),
                            Tr::tr("the file has more than the limit of %n trip(s)", nullptr, maxTrips));
        table_.warnOfColumnsBesides({from_.label, from_.latitude, from_.longitude, to_.label, to_.latitude,
                                     to_.longitude, departure_, limit_, count_, table_.findColumn({"id"})},
                                    context.warnings);
    }

    std::vector<Trip> read()
    {
        std::vector<Trip> trips;
        for (std::size_t row = 0; row < table_.rowCount(); ++row) {
            context_.task.throwIfStopped();
            Trip trip{.line = static_cast<std::uint32_t>(table_.lineOf(row))};
            placer_.place(trip, {endOf(row, from_), endOf(row, to_)}, context_.warnings);
            if (filled(row, departure_))
                trip.departure = table_.timeOfDay(row, *departure_);
            if (filled(row, limit_))
                trip.limit = table_.amount(row, *limit_);
            if (filled(row, count_))
                trip.exactCount = countOf(row);
            else if (count_)
                context_.warnings.countLine(Tr::tr("Trips with no count, counted once"), trip.line);
            if (trip.travellers() > 0)
                trips.push_back(trip);
            else
                context_.warnings.countLine(Tr::tr("Trips with a count of 0, left out"), trip.line);
        }

        return trips;
    }

private:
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

    double countOf(std::size_t row) const
    {
        const double count = table_.amount(row, *count_);
        if ((count != std::floor(count) && !fractions_) || count > 1e9)
            throw table_.errorAt(row, Tr::tr("a count must be a whole number up to a billion, but is %1")
                                          .arg(excerpt(table_.cell(row, *count_))));
        return count;
    }

    const EndNames fromNames_{sourceColumnNames(),
                              {"fromlat", "fromlatitude", "sourcelat", "originlat", "startlat"},
                              {"fromlon", "fromlng", "fromlong", "fromlongitude", "sourcelon", "originlon",
                               "startlon", "startlng"}};
    const EndNames toNames_{targetColumnNames(),
                            {"tolat", "tolatitude", "targetlat", "destinationlat", "destlat", "endlat"},
                            {"tolon", "tolng", "tolong", "tolongitude", "targetlon", "destinationlon",
                             "destlon", "endlon", "endlng"}};
    const ReadContext& context_;
    bool fractions_;
    VertexFinder finder_;
    TripPlacer placer_;
    Table table_;
    EndColumns from_;
    EndColumns to_;
    std::optional<std::size_t> departure_;
    std::optional<std::size_t> limit_;
    std::optional<std::size_t> count_;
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
