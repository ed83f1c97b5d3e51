#include "harness/osm_text.h"
#include "harness/town.h"
#include "maps/demand/count_matching.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class CountsTest : public QObject {
    Q_OBJECT

    const Network town_ = readPath(townFile(osm::node(8, 0.001, 0.0005) + osm::node(9, 0.001, 0.0015) +
                                            osm::way(40, "8 9", "highway=residential,access=no")))
                              .network;
    QString warnings_;

    Counts read(const QByteArray& table, const std::map<Choice, QString>& asked = {})
    {
        Warnings warnings;
        Counts counts = readCounts({scratchFile("table.csv", table), asked}, town_, {{}, warnings, {}});
        warnings_ = warnings.messages().join('\n');
        return counts;
    }

    /// An hour's traffic at each site.
    QString hourly(const QByteArray& table, const std::map<Choice, QString>& asked = {})
    {
        const Counts counts = read(table, asked);
        QStringList sites;
        for (const CountSite& site : counts.sites)
            sites << toQString(site.id) + (site.bearing ? QString("@%1").arg(*site.bearing) : "") +
                         QString(":%1").arg(counts.perHour(site));
        return sites.join(' ');
    }

    QString matchOf(const CountSite& site) const
    {
        const SiteMatch match = matchCounts(town_, {.sites = {site}}).front();
        QStringList ways;
        for (const Carriageway way : match.ways)
            ways << toQString(town_.labels[town_.tailOf(way)] + '>' + town_.labels[town_.headOf(way)]);
        return ways.isEmpty() ? unmatchedKeywords[static_cast<std::size_t>(match.unmatched)] : ways.join(' ');
    }

private Q_SLOTS:
    void yearsDaysHoursAndDirections()
    {
        const QByteArray years =
            "count_point_id,year,latitude,longitude,estimation_method,pedal_cycles,all_motor_vehicles\n"
            "7,2018,0,0,Counted,9,1000\n7,2019,0,0,Estimated,9,2000\n8,2018,0,1,Counted,1,500\n";
        QCOMPARE(hourly(years), "7:160 8:40");
        QCOMPARE(hourly(years, {{Choice::year, "2018"}, {Choice::period, "hour"}}), "7:1000 8:500");
        QCOMPARE(hourly(years, {{Choice::year, "2019"}, {Choice::count, "pedal_cycles"}}), "7:0.72");
        VERIFY_CONTAINS(errorOf([&] { read(years, {{Choice::year, "1999"}}); }), "the file has: 2018, 2019");

        const QByteArray hours = "id,lat,lon,direction_of_travel,hour,count\na,0,0,N,7,1\na,0,0,N,8,10\na,0,"
                                 "0,N,8,20\na,0,0,S,8,5\n"
                                 "a,0,0,C,8,20\nb,0,1,Eastbound,16,3\nb,0,1,Eastbound,17,4\n";
        QCOMPARE(hourly(hours), "a@0:15 a@180:5 b@90:4");
        QCOMPARE(hourly(hours, {{Choice::hour, "7"}}), "a@0:1");
        QCOMPARE(hourly("lat;lon;timestamp;n\n0,5;0;2024-03-01 08:00;10\n0,5;0;2024-03-01 "
                        "08:15;12\n0,5;0;2024-03-01 09:00;99\n"),
                 "1:44");
        QCOMPARE(hourly("id,lat,lon,direction,flow\na,0,0,in,10\na,0,0,out,30\n"), "a:40");
        VERIFY_CONTAINS(warnings_, "added together");
        QCOMPARE(hourly("id,lat,lon,aadt_2018,aadt_2019\na,0,0,100,200\n"), "a:16");
        QCOMPARE(hourly("id,lat,lon,count\na,0,0,50000\nb,0,0,\n"), "a:4000");
        VERIFY_CONTAINS(warnings_, "taken for those of a day");
        VERIFY_CONTAINS(warnings_, "Rows with no count skipped: 1");
        VERIFY_CONTAINS(errorOf([&] { read("id,count\n1,2\n"); }), "needs columns named lat and lon");
    }

    void everyLayoutGivesAnHoursTraffic()
    {
        const auto site = [this](const QByteArray& headings, const QByteArray& rows) {
            return hourly("id,lat,lon," + headings + "\na,0,0," +
                          QByteArray(rows).replace(" / ", "\na,0,0,") + '\n');
        };
        QCOMPARE(site("vehicle_class,count", "Car,600 / HGV,200 / Pedal cycle,70"), "a:800");
        QCOMPARE(site("vehicle_class,count", "Car,600 / HGV,200 / Total,800"), "a:800");
        QCOMPARE(site("lane,count", "1,500 / 2,300"), "a:800");
        QCOMPARE(site("07:00,08:00,09:00,Total", "600,800,700,2100"), "a:800");
        QCOMPARE(site("period,count", "AM peak,800 / Interpeak,500 / PM peak,900"), "a:800");
        QCOMPARE(site("time,count", "08:00-08:30,300 / 08:30-09:00,500"), "a:800");
        QCOMPARE(site("northbound,southbound", "500,300"), "a@0:500 a@180:300");
        QCOMPARE(warnings_, "");
        QCOMPARE(site("time,count", "07:45,100 / 08:00,200 / 08:15,200"), "a:800");
        VERIFY_CONTAINS(warnings_, "scaled to its mean hour");
        QCOMPARE(site("time,count", "07:00-10:00,2400 / 16:00-19:00,3000"), "a:800");
        QCOMPARE(site("timestamp,count", "2024-03-05 08:00,700 / 2024-03-06 08:05,900"), "a:800");
        QCOMPARE(site("Speed Limit,Cars,LGV,HGV,Cycles", "20,600,150,50,300"), "a:800");
        QCOMPARE(site("Hour Ending,Flow", "08:00,500 / 09:00,800 / 10:00,700"), "a:800");
        QCOMPARE(site("2019,2023,2022", "950,800,850"), "a:800");
        for (const QByteArray dates : {"14-May-24,800 / 14-May-19,1500", "14/05/24,800 / 14/05/19,1500"})
            QCOMPARE(site("Survey Date,count", dates), "a:800");
        QCOMPARE(site("time,count", "00:00-24:00,10000"), "a:800");
        QCOMPARE(site("count_12h", "9600"), "a:800");
        QCOMPARE(site("date,count", "2024-03-08,800 / 2024-03-10,100"), "a:450");
        VERIFY_CONTAINS(warnings_, "averaged, though they differ in \"date\"");
        QCOMPARE(site("estimation_method,count", "Estimated,10000"), "a:800");
    }

    void aBusIsHeldAgainstBusesInEitherLayout()
    {
        const Network buses = readPath(townFile(), {.profile = Profile::bus}).network;
        for (const char* table : {"lat,lon,all_motor_vehicles,buses_and_coaches\n0,0,640,40\n",
                                  "lat,lon,vehicle_class,count\n0,0,Car,600\n0,0,Bus,40\n"}) {
            Warnings warnings;
            QCOMPARE(
                readCounts({scratchFile("buses.csv", table)}, buses, {{}, warnings, {}}).sites.at(0).count,
                40);
        }
    }

    void aGridNeedsItsCoordinateSystem()
    {
        // The Department for Transport gives both forms for its count point 27678.
        const QByteArray table = "id,easting,northing,count\n1,357340,175000,5\n";
        VERIFY_CONTAINS(errorOf([&] { read(table); }), "--data-crs");
        const Point place = read(table, {{Choice::crs, "EPSG:27700"}}).sites.at(0).place;
        VERIFY_NEAR(place.y, 51.472345, 1e-4);
        VERIFY_NEAR(place.x, -2.615589, 1e-4);
    }

    void sitesFindTheirRoads()
    {
        QCOMPARE(matchOf({.place = {0.001, 0.00805}}), "140>141 141>140");
        QCOMPARE(matchOf({.place = {0.001, 0.00805}, .bearing = 270}), "141>140");
        // Both halves of a dual carriageway, unless a direction is given. That need not be the nearer half's.
        QCOMPARE(matchOf({.place = {0.015, 0.02}}), "4>5 6>7");
        QCOMPARE(matchOf({.place = {0.015, 0.02}, .bearing = 270}), "6>7");
        // At a junction, the name or the number decides.
        QCOMPARE(matchOf({.place = {0.00202, 0.0081}}), "141>151 151>141");
        for (const char* road : {"A1", "HIGH STREET"})
            QCOMPARE(matchOf({.place = {0.00202, 0.0081}, .road = road}), "141>142 142>141");
        QCOMPARE(matchOf({.place = {0.001, 0.008}, .road = "M621"}), "road-not-on-map");
        QCOMPARE(matchOf({.place = {0.003, 0.003}}), "no-road-near");
        QCOMPARE(matchOf({.place = {0.001, 0.001}}), "road-closed");
        QCOMPARE(matchOf({.place = {0.007, 0.018}, .bearing = 0}), "no-such-direction");
        QCOMPARE(matchOf({.place = {0.001, 0.008}, .road = "A1", .movedTo = Point{0.002, 0.0081}}),
                 "141>151 151>141");
        QCOMPARE(matchOf({.place = {0.001, 0.008}, .leftOut = true}), "left-out");
    }
};

WAYFRONT_SUITE(CountsTest)
#include "counts_test.moc"
