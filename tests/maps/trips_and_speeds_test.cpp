#include "harness/files.h"
#include "maps/readers/speeds.h"
#include "maps/text/time_of_day.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class TripsAndSpeedsTest : public QObject {
    Q_OBJECT

    /// Roads 7#0 and 7#1 are primary at 60 km/h, 8#0 is primary at 40 one way and 20 back, and 9#0 is
    /// residential.
    static Network town()
    {
        return readBytes(
                   "town.osm",
                   "<osm version='0.6'><node id='1' lat='50' lon='10'/><node id='2' lat='50' lon='10.01'/>"
                   "<node id='3' lat='50' lon='10.02'/><node id='4' lat='50.01' lon='10.01'/>"
                   "<way id='7'><nd ref='1'/><nd ref='2'/><nd ref='3'/><tag k='highway' v='primary'/></way>"
                   "<way id='8'><nd ref='2'/><nd ref='4'/><tag k='highway' v='primary'/><tag k='maxspeed' "
                   "v='40'/><tag k='maxspeed:backward' v='20'/></way>"
                   "<way id='9'><nd ref='3'/><nd ref='4'/><tag k='highway' v='residential'/></way></osm>")
            .network;
    }

    template <class Reader>
    auto readWith(Reader reader, const QByteArray& bytes, const Network& network = town())
    {
        Warnings warnings;
        auto result = reader(scratchFile("table.csv", bytes), network, {{}, warnings, {}});
        warnings_ = warnings.messages().join('\n');
        return result;
    }

    static QString factorsAt(const Speeds& speeds, int hour, bool reversed = false)
    {
        QStringList factors;
        for (const RoadId road : speeds.profileOf.ids())
            factors << QString::number(speeds.of(road, reversed).factorAt(hour * 3600));
        return factors.join(' ');
    }

    QString warnings_;

private Q_SLOTS:
    void timesAsPeopleTypeThem()
    {
        for (const char* text : {"8:00", "08:00", "08:00:00", "8:00 AM", "8am", "8:00\u202fa.m.",
                                 "1899-12-30 08:00:00", "2026-03-01T08:00"})
            QCOMPARE(parseTimeOfDay(text).value_or(-1), 8 * 3600);
        QCOMPARE(parseTimeOfDay("12:30 AM").value_or(-1), 1800);
        QCOMPARE(parseTimeOfDay("12:00:05 pm").value_or(-1), 12 * 3600 + 5);
        QCOMPARE(parseTimeOfDay("24:00").value_or(-1), 0);
        for (const char* text : {"", "8", "0.333", "24:01", "8:60", "13:00 PM", "noon", "08:00Z"})
            QVERIFY2(!parseTimeOfDay(text), text);
        QCOMPARE(formatTimeOfDay(25 * 3600 + 7), "01:00:07");
    }

    void tripsByLabelWithTheirOwnTimesLimitsAndCounts()
    {
        const auto trips =
            readWith(readWholeTrips, "Survey\r\n\r\nFrom;To;Depart;Limit;Count;Cuont\r\n1;4;8:15 "
                                     "AM;1500,5;3;9\r\n4;2;;;1;9\r\n2;3;;;0;9\r\n");
        QCOMPARE(trips.size(), 2U);
        QVERIFY(trips[0].source == VertexId{0} && trips[0].target == VertexId{3});
        QCOMPARE(trips[0].departure, 8.25 * 3600);
        QCOMPARE(trips[0].limit, 1500.5);
        QCOMPARE(trips[0].count, 3U);
        QCOMPARE(trips[1].line, 5U);
        QVERIFY(!trips[1].timed() && trips[1].limit == Trip::unset);
        VERIFY_CONTAINS(warnings_, "count of 0, left out: 1 (line 6)");
        VERIFY_CONTAINS(warnings_, "ignored: 1 (\"Cuont\")");
    }

    void tripsByPlace()
    {
        for (const char* bytes :
             {"from_lat,from_lon,to_lat,to_lon\n50.009,10.011,50.001,10.019\n",
              "to_lon;to_lat;from_lon;from_lat\n10,019;50,001;10,011;50,009\n", "4,3\n"}) {
            const auto trips = readWith(readWholeTrips, bytes);
            QVERIFY(trips.size() == 1 && trips[0].source == VertexId{3} && trips[0].target == VertexId{2});
        }
    }

    void aBadTripIsNamedByItsLine()
    {
        const auto errorFor = [&](const char* bytes) {
            return errorOf([&] { readWith(readWholeTrips, bytes); });
        };
        VERIFY_CONTAINS(errorFor("source,target\n1,2\n\n1,77\n"),
                        "table.csv, line 4: there is no junction \"77\"");
        VERIFY_CONTAINS(errorFor("source,target\n1,\n2,3\n"), "line 2: \"target\" has no value");
        VERIFY_CONTAINS(errorFor("source,target,depart\n1,2,25:00\n"),
                        "line 2: \"depart\" must be a time of day");
        VERIFY_CONTAINS(errorFor("source,target,count\n1,2,2.5\n"), "line 2: a count must be a whole number");
        VERIFY_CONTAINS(errorFor("source,target,limit\n1,2,-4\n"), "line 2: \"limit\" must not be negative");
        VERIFY_CONTAINS(errorFor("from_lat,from_lon,to_lat,to_lon\n150,10,50,10\n"),
                        "line 2: 150,10 is not a latitude");
        VERIFY_CONTAINS(errorFor("1,2,3,4\n"), "needs a header");
    }

    void theMostSpecificRowWinsAndTheDayWraps()
    {
        const Speeds speeds = readWith(readSpeeds, "road,time,factor\n7#1,00:00,0.1\n*,0:00,0.9\nPrimary,17:"
                                                   "00,0.5\nprimary,6:00,0.7\n7,12:00,0.3\n555,1:00,1\n");
        QCOMPARE(factorsAt(speeds, 3), "0.3 0.1 0.5 0.9");
        QCOMPARE(factorsAt(speeds, 6), "0.3 0.1 0.7 0.9");
        QVERIFY(!speeds.illustrative);
        VERIFY_CONTAINS(warnings_, "does not have, ignored: 1 (line 7)");
    }

    void speedsInKmhSuitEachRoadAndDirection()
    {
        const Speeds speeds = readWith(readSpeeds, "road,time,speed (km/h)\nprimary,00:00,30\n");
        QCOMPARE(factorsAt(speeds, 9), "0.5 0.5 0.75 1");
        QCOMPARE(factorsAt(speeds, 9, true), "0.5 0.5 1.5 1");
    }

    void aPlainGraphsRoadsGoByTheirIds()
    {
        const Network graph = readBytes("g.csv", "id,source,target\nbridge,1,2\nferry,1,2\n").network;
        QCOMPARE(factorsAt(readWith(readSpeeds, "road,time,factor\nferry,8:00,2\n", graph), 9), "1 2");
        VERIFY_CONTAINS(errorOf([&] { readWith(readSpeeds, "road,time,speed\nferry,8:00,20\n", graph); }),
                        "line 2: a speed in km/h needs a map");
    }

    void aBadSpeedIsNamedByItsLine()
    {
        const auto errorFor = [&](const QByteArray& rows) {
            return errorOf([&] { readWith(readSpeeds, "road,time,factor\n*,0:00,1\n" + rows); });
        };
        VERIFY_CONTAINS(errorFor("7,8:00,0\n"), "table.csv, line 3: a speed must be from");
        VERIFY_CONTAINS(errorFor("7,8:00,slow\n"), "line 3: \"factor\" must be a finite number");
        VERIFY_CONTAINS(errorFor("7,8,0.5\n"), "line 3: \"time\" must be a time of day");
        VERIFY_CONTAINS(errorFor("primray,8:00,0.5\n"), "line 3: \"primray\" is not a road id");
        VERIFY_CONTAINS(errorFor("*,12:00 AM,0.5\n"), "line 3: line 2 already gives");
        VERIFY_CONTAINS(errorOf([&] { readWith(readSpeeds, "road,time,speed (mph)\n*,0:00,30\n"); }),
                        "must be in km/h");
        VERIFY_CONTAINS(errorOf([&] { readWith(readSpeeds, "road,factor\n*,1\n"); }), "needs a header");
    }
};

WAYFRONT_SUITE(TripsAndSpeedsTest)
#include "trips_and_speeds_test.moc"
