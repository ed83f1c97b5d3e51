#include "od_pairs.h"

#include "maps/demand/modes.h"
#include "maps/demand/od_matrix.h"
#include "maps/text/column_names.h"
#include "maps/text/numbers.h"
#include "maps/text/words.h"

namespace wayfront {

namespace {

/// The names of one end of a trip: by label, or by latitude and longitude.
struct EndNames {
    ColumnNames label;
    ColumnNames latitude;
    ColumnNames longitude;
};

ColumnNames joinedNames(ColumnNames names, const ColumnNames& others)
{
    names.insert(names.end(), others.begin(), others.end());
    return names;
}

const EndNames& originNames()
{
    static const EndNames names{
        joinedNames(sourceColumnNames(),
                    {"ozoneid", "ozone", "origtaz", "origintaz", "otaz", "fromtaz", "fromzone", "fromzoneid",
                     "originzone", "origzone", "o", "orig", "onodeid", "originid", "geocode1", "hgeocode",
                     "home", "residence", "areaofresidence"}),
        {"fromlat", "fromlatitude", "sourcelat", "originlat", "startlat"},
        {"fromlon", "fromlng", "fromlong", "fromlongitude", "sourcelon", "originlon", "startlon",
         "startlng"}};
    return names;
}

const EndNames& destinationNames()
{
    static const EndNames names{
        joinedNames(targetColumnNames(),
                    {"dzoneid", "dzone", "desttaz", "destinationtaz", "dtaz", "totaz", "tozone", "tozoneid",
                     "destinationzone", "destzone", "d", "dnodeid", "destinationid", "geocode2", "wgeocode",
                     "work", "workplace", "areaofworkplace"}),
        {"tolat", "tolatitude", "targetlat", "destinationlat", "destlat", "endlat"},
        {"tolon", "tolng", "tolong", "tolongitude", "targetlon", "destinationlon", "destlon", "endlon",
         "endlng"}};
    return names;
}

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

class PairRows {
public:
    PairRows(const Table& table, DemandFile& file, const OdReading& reading, const ReadContext& context)
        : table_(table), file_(file), reading_(reading), context_(context), from_(table, originNames()),
          to_(table, destinationNames()),
          departure_(table.findColumn({"depart", "departure", "departuretime", "departtime", "time"})),
          limit_(table.findColumn({"limit"})), count_(table.findColumn({"count", "trips", "demand", "flow"}))
    {
        for (std::size_t column = 0; column < table.columnCount(); ++column)
            names_ << toQString(table.columnName(column));
    }

    OdTable read()
    {
        noteBasis();
        chooseEnds();
        chooseMode();
        choosePeriod();
        chooseCount();
        found_.endsAreNodes =
            table_.findColumn({"source", "onodeid", "fromnodeid", "fromnode"}) || from_.byPlace();
        for (std::size_t row = 0; row < table_.rowCount(); ++row) {
            context_.task.throwIfStopped();
            readRow(row);
        }
        return std::move(found_);
    }

private:
    bool filled(std::size_t row, std::optional<std::size_t> column) const
    {
        return column && !table_.cell(row, *column).empty();
    }

    std::vector<std::optional<std::size_t>> usedColumns() const
    {
        return {from_.label,   from_.latitude, from_.longitude, to_.label, to_.latitude,
                to_.longitude, departure_,     limit_,          count_,    table_.findColumn({"id"}),
                basis_,        mode_,          period_};
    }

    /// Those that have no use yet, and in which at least `share` of the filled cells pass a test.
    std::vector<std::size_t> freeColumns(double share,
                                         const std::function<bool(std::string_view)>& test) const
    {
        const std::vector used = usedColumns();
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < table_.columnCount(); ++column) {
            double all = 0;
            double passed = 0;
            for (std::size_t row = 0; row < table_.rowCount() && std::ranges::count(used, column) == 0;
                 ++row) {
                all += filled(row, column) ? 1 : 0;
                passed += filled(row, column) && test(table_.cell(row, column)) ? 1 : 0;
            }
            if (passed > 0 && passed >= share * all)
                columns.push_back(column);
        }
        return columns;
    }

    /// By their names, or else by what they hold.
    void chooseEnds()
    {
        if (!table_.hasHeader() &&
            (table_.columnCount() == 2 || (table_.columnCount() == 3 && table_.number(0, 2)))) {
            from_.label = 0;
            to_.label = 1;
        }
        std::vector<std::size_t> likely =
            table_.hasHeader() ? freeColumns(0.5, reading_.isEnd) : std::vector<std::size_t>();
        if (table_.hasHeader() && !from_.usable() && !to_.usable()) {
            // Counts are often the numbers of junctions by chance, but they follow the ends.
            const std::vector<std::size_t> words =
                freeColumns(1, [](std::string_view cell) { return !isNumeric(cell); });
            if (words.size() >= 2 &&
                (likely.size() < 2 || (words[1] < likely[0] && std::ranges::count(words, likely[0]) == 0)))
                likely = words;
        }
        const bool named = from_.usable() && to_.usable();
        auto next = likely.begin();
        for (EndColumns* end : {&from_, &to_}) {
            if (!end->usable() && next != likely.end())
                end->label = *next++;
        }
        const bool asked = file_.asked.contains(Choice::from) || file_.asked.contains(Choice::to);
        std::vector<std::size_t> offered;
        for (std::size_t column = 0; column < table_.columnCount(); ++column) {
            if (asked || column == from_.label || column == to_.label ||
                std::ranges::count(likely, column) > 0)
                offered.push_back(column);
        }
        from_.label = file_.decideColumn(Choice::from, names_, offered, from_.label);
        to_.label = file_.decideColumn(Choice::to, names_, offered, to_.label);
        if (!from_.usable() || !to_.usable() || (from_.label && from_.label == to_.label))
            throw FileError(
                table_.fileName(),
                Tr::tr("a trips file needs a header with source,target or from_lat,from_lon,to_lat,to_lon, "
                       "or must be a matrix with vertices along its top and side"));
        if (!named && !asked && from_.label && to_.label)
            context_.warnings.add(
                Tr::tr("Trips were taken to run from %1 to %2")
                    .arg(excerpt(table_.columnName(*from_.label)), excerpt(table_.columnName(*to_.label))),
                {.onCommandLine = Tr::tr("--demand-ends chooses other columns")});
    }

    void noteBasis()
    {
        const std::optional<std::size_t> column = table_.findColumn({"basis"});
        const QString value =
            column && table_.rowCount() > 0 ? toQString(table_.cell(0, *column)) : QString();
        if (value == syntheticBasis || value == fittedBasis || value == fittedSyntheticBasis) {
            basis_ = column;
            file_.decided[Choice::basis] = {value, {}};
        }
    }

    /// Where each mode has rows of its own, only the traveller's count, or else those of all modes.
    void chooseMode()
    {
        const std::optional<std::size_t> column =
            table_.findColumn({"mode", "travelmode", "method", "methodoftravel"});
        if (!column || !reading_.betweenZones)
            return;
        std::map<std::string, std::string_view> modes;
        for (std::size_t row = 0; row < table_.rowCount(); ++row)
            modes.try_emplace(folded(table_.cell(row, *column)), table_.cell(row, *column));
        for (const std::string_view name :
             joinedNames(modeNamesOf(reading_.traveller), {"all", "total", "allmodes"})) {
            if (const auto found = modes.find(std::string(name)); found != modes.end()) {
                mode_ = column;
                ownMode_ = name;
                if (modes.size() > 1)
                    context_.warnings.add(
                        Tr::tr("Only the rows of the mode %1 were read").arg(excerpt(found->second)));
                return;
            }
        }
    }

    /// Where each time of day has rows of its own, only those of one: by default the morning's, or else the
    /// first.
    void choosePeriod()
    {
        // The first release read every row of a list of trips, so that is still its default.
        period_ = reading_.betweenZones || !file_.askedFor(Choice::period).isEmpty()
                      ? table_.findColumn({"period", "timeperiod", "timeofday", "tod"})
                      : std::nullopt;
        QStringList periods;
        for (std::size_t row = 0; period_ && row < table_.rowCount() && periods.size() < 100; ++row) {
            if (const QString cell = toQString(table_.cell(row, *period_));
                !cell.isEmpty() && !periods.contains(cell))
                periods << cell;
        }
        const auto morning = std::ranges::find_if(periods, [](const QString& period) {
            return isAmong({"am", "ampeak", "morning", "morningpeak"}, period.toStdString());
        });
        const auto guess = static_cast<std::size_t>(morning == periods.end() ? 0 : morning - periods.begin());
        if (!file_.decide(Choice::period, periods, periods.isEmpty() ? std::nullopt : std::optional(guess)))
            period_.reset();
        ownPeriod_ = file_.valueOf(Choice::period).toStdString();
        if (periods.size() > 1 && file_.askedFor(Choice::period).isEmpty())
            context_.warnings.add(
                Tr::tr("Only the rows of the period %1 were read").arg(excerpt(ownPeriod_)),
                {Tr::tr("--demand-period chooses another"), Tr::tr("choose another under Period")});
    }

    /// A morning and an evening are not one hour's trips.
    void warnOfRepeat(std::size_t row, const OdRow& flow)
    {
        const auto [first, added] = firstRows_.try_emplace({flow.from, flow.to}, row);
        for (std::size_t column = 0; column < table_.columnCount() && !added; ++column) {
            const std::string_view cell = table_.cell(row, column);
            if (column != count_ && column != departure_ && cell != table_.cell(first->second, column)) {
                context_.warnings.add(Tr::tr("Rows between the same two zones were added together, though "
                                             "they differ in %1; keep only those that you want")
                                          .arg(excerpt(table_.columnName(column))));
                return;
            }
        }
    }

    /// A column with a telling name, or else the only one that has numbers.
    void chooseCount()
    {
        const std::optional<std::size_t> named = count_;
        std::vector<std::size_t> numeric = freeColumns(1, isNumeric);
        std::erase_if(numeric, [this](std::size_t column) { return namesAnId(table_.columnName(column)); });
        std::optional<std::size_t> guess =
            named ? named
                  : table_.findColumn(
                        joinedNames(modeNamesOf(reading_.traveller),
                                    {"volume", "total", "vehicles", "all", "allmethods", "s000"}));
        const bool telling = guess.has_value();
        if (!guess && (numeric.size() == 1 || (reading_.betweenZones && !numeric.empty())))
            guess = numeric.front();
        count_ = file_.decideColumn(Choice::count, names_, numeric, guess);
        listsTrips_ = named && count_ == named;

        const Advice advice{Tr::tr("--demand-column chooses another"), Tr::tr("choose another under Column")};
        const bool asked = !file_.askedFor(Choice::count).isEmpty();
        if (!count_ && !numeric.empty())
            context_.warnings.add(
                Tr::tr("Each row counts as one trip, as no column has a name such as \"count\""), advice);
        else if (count_ && !asked && !listsTrips_ && (!telling || numeric.size() > 1))
            context_.warnings.add(Tr::tr("%1 was taken for the number of trips in each row")
                                      .arg(excerpt(table_.columnName(*count_))),
                                  numeric.size() > 1 ? advice : Advice());
        std::vector used = usedColumns();
        if (!listsTrips_)
            used.insert(used.end(), numeric.begin(), numeric.end());
        table_.warnOfColumnsBesides(used, context_.warnings);
    }

    void readRow(std::size_t row)
    {
        if ((mode_ && folded(table_.cell(row, *mode_)) != ownMode_) ||
            (period_ && table_.cell(row, *period_) != ownPeriod_))
            return;
        Trip trip{.line = static_cast<std::uint32_t>(table_.lineOf(row))};
        for (const EndColumns* end : {&from_, &to_}) {
            if (end->label && (!listsTrips_ || reading_.betweenZones) && count_ &&
                namesTotal(table_.cell(row, *end->label), reading_)) {
                context_.warnings.countLine(Tr::tr("Rows of totals left out"), trip.line);
                return;
            }
        }
        if (filled(row, departure_))
            trip.departure = table_.timeOfDay(row, *departure_);
        if (filled(row, limit_))
            trip.limit = table_.amount(row, *limit_);
        if (filled(row, count_))
            trip.exactCount = countAt(row);
        else if (listsTrips_)
            context_.warnings.countLine(Tr::tr("Trips with no count, counted once"), trip.line);
        else if (count_)
            trip.exactCount = 0;

        if (trip.travellers() > 0) {
            found_.add({endOf(row, from_), endOf(row, to_), trip}, table_.fileName());
            if (reading_.betweenZones && count_)
                warnOfRepeat(row, found_.rows.back());
        } else if (listsTrips_) {
            context_.warnings.countLine(Tr::tr("Trips with a count of 0, left out"), trip.line);
        }
    }

    std::uint32_t endOf(std::size_t row, const EndColumns& columns)
    {
        if (filled(row, columns.label))
            return found_.endCalled(table_.cell(row, *columns.label));
        if (!columns.byPlace())
            throw table_.errorAt(row,
                                 Tr::tr("%1 has no value").arg(excerpt(table_.columnName(*columns.label))));
        found_.ends.push_back({.lonLat = Point{table_.finiteNumber(row, *columns.longitude),
                                               table_.finiteNumber(row, *columns.latitude)}});
        return static_cast<std::uint32_t>(found_.ends.size() - 1);
    }

    double countAt(std::size_t row) const
    {
        const double count = table_.amount(row, *count_);
        if ((count != std::floor(count) && !reading_.fractions && listsTrips_) || count > 1e9)
            throw table_.errorAt(row, Tr::tr("a count must be a whole number up to a billion, but is %1")
                                          .arg(excerpt(table_.cell(row, *count_))));
        return count;
    }

    const Table& table_;
    DemandFile& file_;
    const OdReading& reading_;
    const ReadContext& context_;
    QStringList names_;
    EndColumns from_;
    EndColumns to_;
    std::optional<std::size_t> departure_;
    std::optional<std::size_t> limit_;
    std::optional<std::size_t> count_;
    std::optional<std::size_t> basis_;
    std::optional<std::size_t> mode_;
    std::string_view ownMode_;
    std::optional<std::size_t> period_;
    std::string ownPeriod_;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> firstRows_;
    /// A list of trips has whole counts, and an empty one is 1. In a table of flows, an empty cell is none.
    bool listsTrips_ = false;
    OdTable found_;
};

} // namespace

std::vector<ColumnNames> namesOfEnds()
{
    const EndNames& from = originNames();
    const EndNames& to = destinationNames();
    return {from.label, from.latitude, from.longitude, to.label, to.latitude, to.longitude};
}

OdTable readPairRows(const Table& table, DemandFile& file, const OdReading& reading,
                     const ReadContext& context)
{
    return PairRows(table, file, reading, context).read();
}

} // namespace wayfront
