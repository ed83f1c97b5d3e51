#include "harness/town.h"
#include "maps/demand/spreading.h"
#include "maps/project/project.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class ZonesTest : public QObject {
    Q_OBJECT

    const Network town_ = readPath(townFile()).network;
    QString warnings_;

    ZoneDemand read(const QByteArray& table, const QString& zones = townZonesFile(),
                    const std::map<Choice, QString>& asked = {})
    {
        return readFile(scratchFile("od.csv", table), zones, asked);
    }

    ZoneDemand readFile(const QString& path, const QString& zones,
                        const std::map<Choice, QString>& asked = {})
    {
        Warnings warnings;
        ZoneDemand demand = readZoneDemand({path, asked}, {zones}, town_, {{}, warnings, {}});
        warnings_ = warnings.messages().join('\n');
        return demand;
    }

    static QString flowsOf(const ZoneDemand& demand)
    {
        QStringList flows;
        for (const OdRow& flow : demand.flows)
            flows << QString("%1>%2:%3")
                         .arg(toQString(demand.zones[flow.from].id), toQString(demand.zones[flow.to].id))
                         .arg(flow.trip.travellers());
        return flows.join(' ');
    }

    std::vector<Home> homes() const
    {
        const Graph graph(town_);
        return findHomes(town_, {town_, graph, Rules::all});
    }

private Q_SLOTS:
    void periodsAreNotAddedInSilence()
    {
        const QByteArray periods = "from,to,period,trips\nwest,east,PM,2\nwest,east,AM,1\n";
        QCOMPARE(flowsOf(read(periods)), "west>east:1");
        VERIFY_CONTAINS(warnings_, "Only the rows of the period \"AM\" were read");
        QCOMPARE(
            flowsOf(readFile(scratchFile("periods.csv", periods), townZonesFile(), {{Choice::period, "PM"}})),
            "west>east:2");
        QCOMPARE(flowsOf(read("from,to,purpose,trips\nwest,east,work,1\nwest,east,shop,2\n")),
                 "west>east:1 west>east:2");
        VERIFY_CONTAINS(warnings_, "added together, though they differ in \"purpose\"");
    }

    void namesMayStandAboveCodes()
    {
        const QString zones = scratchFile("points.csv", "id,name,lat,lon\n1,West,0,0\n2,East,0,0.016\n");
        QCOMPARE(flowsOf(read(",West,East\nOD,1,2\n1,0,30\n2,0,5\n", zones)), "1>2:30 2>2:5");
    }

    void aTableOfOtherZonesDoesNotBlameTheMap()
    {
        VERIFY_CONTAINS(errorOf([this] { spreadTrips(read("from,to,trips\nwest,north,1\n"), homes(), 1); }),
                        "has a shape for both of its zones");
    }

    void everyFormOfTableGivesTheSameFlows()
    {
        const char* census =
            "\n\"A title\"\n\"Date :\",\"2011\"\n\n ,\"work\",\"work\"\n\"home\",\"west\",\"east\"\n\n"
            "\"west\",0,30\n\"east\",0,5\n\n\"\",\"Counts were swapped, to protect people\"\n\"\",\"\"\n";
        const char* noted = "Title\nfrom,to,n\nwest : W,east : E,30\neast : E,east : "
                            "E,5\nTotal,Total,35\nSource: the census of 2011\n";
        for (const char* table :
             {"O,D,Ton\nwest,east,30\neast,east,5\n",
              "o_zone_id,d_zone_id,volume\nwest,east,30\neast,east,5\neast,west,0\n",
              "a,b,all,foot,car_driver\nwest,east,50,9,30\neast,east,9,4,5\n",
              "w_geocode;h_geocode;S000\neast;west;30,0\neast;east;5\n", "west,east,30\neast,east,5\n",
              "year,lives,works,people,note\nx,WEST,East,30,\nx,east,east,5,y\n", noted,
              "from,to,mode,trips\nwest,east,Car,30\nwest,east,bus,9\nwest,east,All,39\neast,east,Car,5\n",
              "from,to,trips\nwest,east,30\neast,east,5\nTotal,,35\n", ",west,east\nwest,0,30\neast,,5\n",
              "zone,east,west,Total\nwest,30,-,30\neast,5,0,5\nTotal,35,0,35\n",
              "name,code,west,east\nThe West,west,0,30\nThe East,east,0,5\n", census})
            QCOMPARE(flowsOf(read(table)) + table, QString("west>east:30 east>east:5") + table);
    }

    void theGuessIsToldAndCanBeOverruled()
    {
        const QByteArray table = "a,b,all,foot,car_driver\nwest,east,50,9,30\n";
        const ZoneDemand demand = read(table);
        VERIFY_CONTAINS(warnings_, "\"car_driver\" was taken");
        QCOMPARE(demand.table.valueOf(Choice::from) + demand.shapes.valueOf(Choice::id), "acode");
        QCOMPARE(demand.table.decided.at(Choice::count).offered.join(' '), "all foot car_driver");
        QCOMPARE(flowsOf(read(table, townZonesFile(),
                              {{Choice::count, "FOOT"}, {Choice::from, "b"}, {Choice::to, "a"}})),
                 "east>west:9");
        VERIFY_CONTAINS(errorOf([&] { read(table, townZonesFile(), {{Choice::count, "bus"}}); }),
                        "the file has: all, foot, car_driver");
        VERIFY_CONTAINS(errorOf([&] { read("o,d,n\nx,y,1\n"); }), "no field holds the zones");
        QCOMPARE(flowsOf(read("o,d,n\n01,2.0,4\n")), "1>2:4");
        QCOMPARE(flowsOf(read("von,nach,alle,rad\nwest,east,2,1\n")), "west>east:2");
        // Its counts are also the labels of junctions.
        Warnings warnings;
        VERIFY_CONTAINS(errorOf([&] { readFlows(scratchPath("od.csv"), town_, {{}, warnings, {}}); }),
                        "--zones");
    }

    void workbooksAndOmx()
    {
        const QString book = ogrCopy(scratchFile("notes.csv", "about,this\nsome,words\n"), "od.xlsx");
        runTool("ogr2ogr",
                {"-update", book, scratchFile("morning.csv", "zone,west,east\nwest,0,30\neast,0,5\n")});
        runTool("ogr2ogr", {"-update", book, scratchFile("evening.csv", "o,d,trips\neast,west,7\n")});
        QCOMPARE(flowsOf(readFile(book, townZonesFile())), "west>east:30 east>east:5");
        QCOMPARE(flowsOf(readFile(book, townZonesFile(), {{Choice::count, "evening"}})), "east>west:7");

        const QString omx = "tests/formats/three-zones.omx";
        const QString points =
            scratchFile("points.csv", "name,lat,lon\nwest,0,0\nmiddle,0,0.008\neast,0,0.016\n");
        QCOMPARE(flowsOf(readFile(omx, points)), "west>east:100.5 middle>east:49.5");
        VERIFY_CONTAINS(warnings_, "\"car\" was read");
        QCOMPARE(flowsOf(readFile(omx, points, {{Choice::count, "bus"}})), "west>middle:1");
        Warnings warnings;
        const std::vector<Trip> trips =
            readFlows(omx, readBytes("net.csv", "1,2\n2,3\n").network, {{}, warnings, {}});
        QVERIFY(trips.size() == 2 && trips[0].source == VertexId{2} && trips[0].target == VertexId{0});
        VERIFY_CONTAINS(errorOf([&] { readFile(scratchFile("cut.omx", bytesOf(omx).left(900)), points); }),
                        "damaged or cut off");
    }

    void aZonesTripsAreSpreadOverItsStreets()
    {
        const ZoneDemand demand = read("o,d,n\nwest,east,600\neast,east,100\nsea,west,7\nwest,moon,3\n");
        const SpreadTrips spread = spreadTrips(demand, homes(), 1);
        QCOMPARE(spread.placed, (std::vector{true, true, false, false}));
        QCOMPARE(spread.leftOut.size(), 2U);
        std::map<VertexId, int> leaving;
        int total = 0;
        for (const Trip& trip : spread.trips) {
            total += static_cast<int>(trip.count);
            ++leaving[trip.source];
            QVERIFY(trip.source != trip.target && town_.positions[trip.target].x > 0.009);
            QVERIFY((town_.positions[trip.source].x < 0.009) == (trip.line == 2));
        }
        QCOMPARE(total, 700);
        QVERIFY(leaving.size() > 70 &&
                std::ranges::all_of(leaving, [](const auto& entry) { return entry.second < 40; }));
        QVERIFY(spreadTrips(demand, homes(), 1).trips.back().source == spread.trips.back().source);
        VERIFY_CONTAINS(errorOf([&] { spreadTrips(read("o,d,n\nsea,west,7\n"), homes(), 1); }),
                        "no trip of od.csv has a road");
    }

    void aHoleIsNoPartOfAZone()
    {
        const QString ring = scratchFile(
            "ring.geojson",
            R"({"type":"Feature","properties":{"id":"r"},"geometry":{"type":"Polygon","coordinates":)"
            "[[[-1,-1],[1,-1],[1,1],[-1,1],[-1,-1]],[[0.001,0.001],[0.015,0.001],[0.015,0.015],[0.001,0.015],"
            "[0.001,0.001]]]}}");
        for (const Trip& trip : spreadTrips(read("o,d,n\nr,r,200\n", ring), homes(), 1).trips)
            QVERIFY(!(Box{{0.001, 0.001}, {0.015, 0.015}}.contains(town_.positions[trip.source])));
    }

    void homesSendTripsAndNearerJobsDrawMore()
    {
        Warnings warnings;
        const QString file =
            scratchFile("places.csv", "id,lon,lat,schools,population,jobs\na,0,0,1,300,0\nb,0,0.016,0,100,0\n"
                                      "c,0.006,0,0,0,50\nd,0.016,0.016,0,0,50\ne,1,1,0,999,999\n");
        const WeightedPlaces places = readWeightedPlaces({file}, town_, {{}, warnings, {}});
        QCOMPARE(places.file.valueOf(Choice::origins) + places.file.valueOf(Choice::destinations),
                 "populationjobs");
        const SpreadTrips spread = spreadTrips(places, homes(), 4000, 3000, 1);
        QVERIFY(spread.trips.size() == 4000 && !spread.placed[4]);
        const auto south = [&](VertexId junction) { return town_.positions[junction].y < 0.0085; };
        VERIFY_NEAR(static_cast<double>(std::ranges::count_if(spread.trips, south, &Trip::source)), 3000, 60);
        QVERIFY(std::ranges::count_if(spread.trips, [&](const Trip& trip) {
                    return south(trip.source) && south(trip.target);
                }) > 1700);
    }

    void aProjectKeepsZonesAndCountsWithoutTheirFiles()
    {
        Warnings warnings;
        Project project{.origin = originOf(townFile(), {})};
        project.demand.zones =
            std::make_shared<ZoneDemand>(read("o,d,all,car\nwest,east,9,2.5\nwest,moon,3,3\n"));
        Counts counts = readCounts({townCountsFile()}, town_, {{}, warnings, {}});
        counts.sites[0].leftOut = true;
        counts.sites[1].movedTo = Point{0.003, 0.008};
        counts.sites[2].bearing = 90;
        project.demand.counts = std::make_shared<Counts>(counts);
        project.demand.calibrated = true;
        writeProject(scratchPath("zones.wayfront"), project, town_);
        QVERIFY(QFile::remove(scratchPath("od.csv")) && QFile::remove(scratchPath("zones.geojson")) &&
                QFile::remove(scratchPath("counts.csv")));

        const auto [again, network] = readProject(scratchPath("zones.wayfront"), {}, warnings);
        QCOMPARE(flowsOf(*again.demand.zones), "west>east:2.5 west>moon:3");
        QVERIFY(again.demand.files() == project.demand.files() && again.demand.calibrated);
        QVERIFY(again.demand.zones->zones[1].shape->rings == project.demand.zones->zones[1].shape->rings &&
                !again.demand.zones->zones[3].shape);
        const std::vector<CountSite>& sites = again.demand.counts->sites;
        QVERIFY(sites.size() == 6 && sites[0].leftOut && sites[1].movedTo == counts.sites[1].movedTo &&
                sites[2].bearing == 90 && sites[2].count == 3000);
        QCOMPARE(warnings.messages().join(' '), "");
    }
};

WAYFRONT_SUITE(ZonesTest)
#include "zones_test.moc"
