#include "counts.h"

#include "maps/demand/count_terms.h"
#include "maps/demand/modes.h"
#include "maps/text/column_names.h"
#include "maps/text/words.h"

#include <QRegularExpression>

#include <set>

namespace wayfront {

namespace {

ColumnNames countNamesOf(const Traveller& traveller)
{
    ColumnNames names{"allmotorvehicles", "allmv",       "motorvehicles",
                      "totalvehicles",    "allvehicles", "vehicles"};
    if (!traveller.motorised)
        names = modeNamesOf(traveller);
    else if (traveller.profile == "bus")
        names.insert(names.begin(), busNames().begin(), busNames().end());
    names.insert(names.end(), {"count", "aadt", "aadf", "adt", "volume", "flow", "vph", "total", "traffic"});
    return names;
}

class CountsReader {
public:
    CountsReader(DemandFile file, const Network& network, const ReadContext& context)
        : counts_{std::move(file)}, warnings_(context.warnings), traveller_(network.traveller),
          table_(readShapes(counts_.file, network, context)), fields_(table_.fields)
    {
        for (std::size_t column = 0; column < fields_.columnCount(); ++column) {
            const std::string_view heading = fields_.nameOf(column);
            // A column "n" is a number, and not north.
            headings_.push_back({.time = !time_ && timeMeant(heading),
                                 .direction = heading.size() > 1 && bearingMeant(heading, false),
                                 .seconds = secondsNamed(heading),
                                 .year = namesYear(heading)});
        }
        for (std::size_t row = 0; row < table_.shapes.size() && traveller_.profile == "bus"; ++row)
            onlyBuses_ = onlyBuses_ || isAmong(busNames(), fields_.cell(row, class_));
        counts_.traffic = kindOfTraffic(traveller_);
        chooseCountColumns();
    }

    Counts read()
    {
        for (std::size_t row = 0; row < table_.shapes.size(); ++row) {
            for (const std::size_t column : countColumns_)
                readCount(row, column);
        }
        const std::optional<int> year = chooseAmong(Choice::year, years_);
        const std::optional<int> hour = chooseAmong(Choice::hour, hours_);
        for (Series& series : series_)
            addSite(series, year, hour);
        if (counts_.sites.empty())
            throw FileError(counts_.file.path, Tr::tr("no row has a count"));
        dropTotalsBesideDirections();
        choosePeriod();
        return std::move(counts_);
    }

private:
    /// What the heading of a column says of the counts in it.
    struct Heading {
        bool time = false;
        bool direction = false;
        int seconds = 0;
        bool year = false;
    };
    /// Counts that differ only in their day.
    struct Repeats {
        double sum = 0;
        std::vector<std::size_t> rows;
    };
    /// The counts that began at one time, by the direction and the class or lane that each is a part of.
    struct Interval {
        int seconds = 0;
        std::set<QString> days;
        std::map<std::string, std::map<std::string, Repeats>> parts;
    };
    /// All the rows of one place and direction.
    struct Series {
        CountSite site;
        /// By year, and then by the second of the day at which they began.
        std::map<int, std::map<int, Interval>> counts;
    };

    /// One, or else one for each year, time of day, direction or class of vehicle.
    void chooseCountColumns()
    {
        std::vector<std::size_t> amounts = table_.amountColumns();
        std::erase_if(amounts, [this](std::size_t column) {
            return std::ranges::count(std::array{id_, road_, year_, time_, bearing_, direction_, lane_},
                                      column) > 0;
        });
        std::ranges::copy_if(amounts, std::back_inserter(countColumns_), [this](std::size_t column) {
            return headings_[column].time || headings_[column].direction || headings_[column].year;
        });
        std::optional<std::size_t> guess = fields_.find(countNamesOf(traveller_));
        if (countColumns_.size() < 2 && !guess && traveller_.motorised &&
            counts_.file.askedFor(Choice::count).isEmpty())
            chooseClasses(amounts);
        if (countColumns_.size() > 1 && counts_.file.askedFor(Choice::count).isEmpty()) {
            counts_.file.decideColumn(Choice::count, fields_.names(), amounts, std::nullopt);
            return;
        }
        // Years side by side, as in aadt_2018 and aadt_2019, end with the latest.
        std::optional<std::size_t> daily;
        for (const std::size_t column : amounts)
            daily = namesDailyCount(fields_.nameOf(column)) &&
                            (!daily || fields_.nameOf(column) > fields_.nameOf(*daily))
                        ? column
                        : daily;
        const bool telling = guess || amounts.size() == 1;
        const auto own = std::find_if(amounts.rbegin(), amounts.rend(), [this](std::size_t column) {
            return !traveller_.motorised || isClassOf(traveller_, fields_.nameOf(column));
        });
        if (!guess && !amounts.empty())
            guess = daily.value_or(own == amounts.rend() ? amounts.back() : *own);
        const std::optional<std::size_t> count =
            counts_.file.decideColumn(Choice::count, fields_.names(), amounts, guess);
        if (!count)
            throw FileError(counts_.file.path, Tr::tr("it needs a column of numbers for the counts"));
        countColumns_ = {*count};
        if (!telling && counts_.file.askedFor(Choice::count).isEmpty())
            warnings_.add(Tr::tr("%1 was taken for the counts").arg(excerpt(fields_.nameOf(*count))),
                          {.onCommandLine = Tr::tr("--counts-column chooses another")});
    }

    void chooseClasses(const std::vector<std::size_t>& amounts)
    {
        QStringList names;
        countColumns_.clear();
        for (const std::size_t column : amounts) {
            if (isAmong(motorClassNames(), fields_.nameOf(column))) {
                countColumns_.push_back(column);
                names << toQString(fields_.nameOf(column));
            }
        }
        classesSideBySide_ = names.size() > 1;
        if (classesSideBySide_)
            warnings_.add(Tr::tr("These columns were added up for the counts: %1").arg(names.join(", ")));
    }

    /// Midnight if the file has no times.
    CountTime timeOf(std::size_t row, std::size_t column)
    {
        const std::string_view cell =
            headings_[column].time ? fields_.nameOf(column) : fields_.cell(row, time_);
        const std::optional<double> hour = parseReal(cell);
        std::optional<CountTime> time = hour >= 0 && hour < (hourEnds_ ? 25 : 24)
                                            ? CountTime{static_cast<int>(*hour * secondsInHour)}
                                            : timeMeant(cell);
        if (time && time->seconds == 0 && hourEnds_)
            time->start = (time->start + secondsPerDay - secondsInHour) % secondsPerDay;
        if (time && time->seconds == 24 * secondsInHour) {
            wholeDays_ = true;
            return {};
        }
        if (time)
            hours_.insert(time->start / secondsInHour);
        else if (!cell.empty())
            warnings_.count(Tr::tr("Times of counts not understood, and ignored"), excerpt(cell));
        return time.value_or(CountTime{0, headings_[column].seconds});
    }

    int yearOf(std::size_t row, std::size_t column)
    {
        const int year =
            yearMeant(headings_[column].year ? fields_.nameOf(column) : fields_.cell(row, year_));
        if (year > 0)
            years_.insert(year);
        return year;
    }

    void readCount(std::size_t row, std::size_t column)
    {
        const std::optional<double> count = fields_.amount(row, column);
        if (const std::string_view cell = fields_.cell(row, column); !count || *count > 1e9) {
            warnings_.count(Tr::tr("Rows with no count skipped"), cell.empty() ? QString() : excerpt(cell));
            return;
        }
        const std::string_view kind = fields_.cell(row, class_);
        if (class_ && !(onlyBuses_ ? isAmong(busNames(), kind) : isClassOf(traveller_, kind))) {
            warnings_.count(Tr::tr("Rows of other kinds of traveller left out"), excerpt(kind));
            return;
        }
        const Point place = table_.shapes[row].centre;
        std::string id(fields_.cell(row, id_));
        if (id.empty())
            id = unnamed_.try_emplace({place.x, place.y}, std::to_string(row + 1)).first->second;
        const std::string_view direction = headings_[column].direction
                                               ? fields_.nameOf(column)
                                               : fields_.cell(row, bearing_ ? bearing_ : direction_);
        const std::optional<double> bearing = bearingMeant(direction, bearing_.has_value());
        // "In" and "out" cannot be put on the map, but they add up to both directions.
        const bool part = !bearing && !meansBothWays(direction);
        if (part)
            warnings_.add(
                Tr::tr("Directions that are no point of the compass were added together at each site"));

        const auto [entry, added] = places_.try_emplace({id, bearing}, series_.size());
        if (added)
            series_.emplace_back();
        Series& series = series_[entry->second];
        const int year = yearOf(row, column);
        if (added || year > series.site.year)
            series.site = {id, place, std::string(fields_.cell(row, road_)), bearing, 0, year};
        const CountTime time = timeOf(row, column);
        Interval& interval = series.counts[year][time.start];
        interval.seconds = time.seconds;
        static const QRegularExpression clock(R"(\d\d?:\d\d.*)");
        interval.days.insert(toQString(fields_.cell(row, date_ ? date_ : year_)).remove(clock));
        std::string share;
        for (const std::string_view cell :
             {classesSideBySide_ ? fields_.nameOf(column) : kind, fields_.cell(row, lane_)})
            share += isAmong({"", "all", "total", "allvehicles", "allmotorvehicles"}, cell)
                         ? ""
                         : std::string(cell) + '\n';
        Repeats& repeats = interval.parts[part ? std::string(direction) : std::string()][share];
        repeats.sum += *count;
        repeats.rows.push_back(row);
    }

    /// Nothing unless the user has chosen one.
    std::optional<int> chooseAmong(Choice choice, const std::set<int>& values)
    {
        QStringList offered;
        for (const int value : values)
            offered << QString::number(value);
        const std::optional<std::size_t> place = counts_.file.decide(choice, offered, std::nullopt);
        return place ? std::optional(offered[static_cast<qsizetype>(*place)].toInt()) : std::nullopt;
    }

    /// Parts are added up unless their total is given, and repeats are averaged.
    static double totalOf(const Interval& interval)
    {
        double total = 0;
        for (const auto& [direction, shares] : interval.parts) {
            for (const auto& [share, repeats] : shares) {
                if ((direction.empty() || !interval.parts.contains({})) &&
                    (share.empty() || !shares.contains({})))
                    total += repeats.sum / static_cast<double>(repeats.rows.size());
            }
        }
        return total;
    }

    static const std::vector<std::size_t>& rowsOf(const Interval& interval)
    {
        return interval.parts.begin()->second.begin()->second.rows;
    }

    /// An average may hide a Sunday, or parts of a count under a heading that is not known.
    void reportOn(const Interval& interval)
    {
        const std::vector<std::size_t>& rows = rowsOf(interval);
        for (std::size_t column = 0; column < fields_.columnCount() && rows.size() > 1; ++column) {
            if (column != countColumns_.front() &&
                fields_.cell(rows[0], column) != fields_.cell(rows[1], column)) {
                warnings_.add(Tr::tr("Rows of one site and time were averaged, though they differ in %1; "
                                     "remove any that are not of a usual working day")
                                  .arg(excerpt(fields_.nameOf(column))));
                return;
            }
        }
    }

    void addSite(Series& series, std::optional<int> year, std::optional<int> hour)
    {
        series.site.year = year.value_or(series.site.year);
        const std::map<int, Interval>& intervals = series.counts[series.site.year];
        // A count with no end lasts until the next of its day, or for an hour.
        int step = secondsInHour;
        std::map<QString, int> lastOfDay;
        for (const auto& [start, interval] : intervals) {
            for (const QString& day : interval.days) {
                int& last = lastOfDay.try_emplace(day, -secondsInHour).first->second;
                step = std::min(step, start - std::exchange(last, start));
            }
        }
        struct Hour {
            double sum = 0;
            int seconds = 0;
            const Interval* interval = nullptr;

            double rate() const { return sum * secondsInHour / seconds; }
        };
        std::map<int, Hour> byHour;
        for (const auto& [start, interval] : intervals) {
            Hour& own = byHour[start / secondsInHour];
            own = {own.sum + totalOf(interval),
                   own.seconds + (interval.seconds > 0 ? interval.seconds : step), &interval};
        }
        auto chosen = byHour.find(hour.value_or(usualPeakHour));
        if (chosen == byHour.end() && !hour)
            chosen =
                std::ranges::max_element(byHour, {}, [](const auto& entry) { return entry.second.rate(); });
        if (chosen == byHour.end())
            return;
        if (chosen->second.seconds != secondsInHour)
            warnings_.count(Tr::tr("Counts of a longer or shorter time, scaled to its mean hour"),
                            excerpt(series.site.id));
        reportOn(*chosen->second.interval);
        series.site.count = chosen->second.rate();
        series.site.estimated =
            folded(fields_.cell(rowsOf(*chosen->second.interval).front(), method_)) == "estimated";
        counts_.sites.push_back(series.site);
    }

    /// The same vehicles must not be counted twice.
    void dropTotalsBesideDirections()
    {
        std::map<std::string, std::pair<int, int>> directionsAndYear;
        for (const CountSite& site : counts_.sites) {
            if (site.bearing)
                directionsAndYear[site.id] = {directionsAndYear[site.id].first + 1, site.year};
        }
        std::erase_if(counts_.sites, [&](const CountSite& site) {
            const auto [directions, year] = directionsAndYear[site.id];
            return !site.bearing && directions > 1 && year >= site.year;
        });
    }

    void choosePeriod()
    {
        const std::string heading = folded(fields_.nameOf(countColumns_.front()));
        // No road in a town carries so many in an hour.
        constexpr double mostInAnHour = 10'000;
        const bool saysDaily = namesDailyCount(heading) || method_ || wholeDays_;
        const bool saysHourly = !saysDaily && (!hours_.empty() || heading.find("hour") != std::string::npos ||
                                               heading.find("peak") != std::string::npos || heading == "vph");
        const bool large = std::ranges::max(counts_.sites, {}, &CountSite::count).count > mostInAnHour;
        counts_.daily = counts_.file.decide(Choice::period, {hourlyKeyword, dailyKeyword},
                                            saysDaily || (large && !saysHourly) ? 1 : 0) == 1U;
        if (counts_.daily && !saysDaily && counts_.file.askedFor(Choice::period).isEmpty())
            warnings_.add(Tr::tr("The counts are so large that they were taken for those of a day"),
                          {.onCommandLine = Tr::tr("if they are not, give --counts-per hour")});
    }

    Counts counts_;
    Warnings& warnings_;
    const Traveller& traveller_;
    ShapeTable table_;
    const Records& fields_;
    std::optional<std::size_t> id_ =
        fields_.find({"countpointid", "siteid", "stationid", "counterid", "locationid", "siteref", "siteno",
                      "sitenumber", "site", "station", "cp", "id"});
    std::optional<std::size_t> road_ =
        fields_.find({"roadname", "road", "street", "streetname", "route", "ref", "name", "location"});
    std::optional<std::size_t> date_ = fields_.find({"countdate", "surveydate", "dateofcount", "dateofsurvey",
                                                     "startdate", "date", "datetime", "timestamp"});
    std::optional<std::size_t> ownYear_ = fields_.find({"year", "aadfyear", "countyear", "surveyyear"});
    std::optional<std::size_t> year_ = ownYear_ ? ownYear_ : date_;
    std::optional<std::size_t> time_ =
        fields_.find({"hour", "hourstarting", "hourbeginning", "hourending", "time", "starttime", "datetime",
                      "timestamp", "period", "timeperiod"});
    bool hourEnds_ = time_ && folded(fields_.nameOf(*time_)) == "hourending";
    std::optional<std::size_t> bearing_ = fields_.find({"bearing", "heading", "azimuth"});
    std::optional<std::size_t> direction_ = fields_.find({"directionoftravel", "direction", "dir", "idir"});
    std::optional<std::size_t> class_ =
        fields_.find({"vehicleclass", "vehicletype", "vehclass", "vehicle", "mode"});
    std::optional<std::size_t> lane_ = fields_.find({"lane", "lanenumber", "laneno"});
    std::optional<std::size_t> method_ = fields_.find({"estimationmethod"});
    std::vector<Heading> headings_;
    std::vector<std::size_t> countColumns_;
    /// The traveller is a bus, and buses have rows of their own.
    bool onlyBuses_ = false;
    bool classesSideBySide_ = false;

    std::vector<Series> series_;
    std::map<std::pair<std::string, std::optional<double>>, std::size_t> places_;
    /// The ids that were given to places without one.
    std::map<std::pair<double, double>, std::string> unnamed_;
    std::set<int> years_;
    std::set<int> hours_;
    bool wholeDays_ = false;
};

} // namespace

void Counts::keepMendsOf(const Counts& old)
{
    peakShare = old.peakShare;
    for (const CountSite& mended : old.sites) {
        if (!mended.movedTo && !mended.leftOut)
            continue;
        for (CountSite& site : sites) {
            if (site.id == mended.id && site.bearing == mended.bearing) {
                site.movedTo = mended.movedTo;
                site.leftOut = mended.leftOut;
            }
        }
    }
}

Counts readCounts(DemandFile file, const Network& network, const ReadContext& context)
{
    return CountsReader(std::move(file), network, context).read();
}

} // namespace wayfront
