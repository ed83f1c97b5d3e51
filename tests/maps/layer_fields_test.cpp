#include "harness/files.h"
#include "maps/writers/network_files.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class LayerFieldsTest : public QObject {
    Q_OBJECT

    /// The short way is 143 m, and the long way 588 m.
    static double metresWestwards(const QByteArray& shortWay, const QByteArray& longWay)
    {
        const QString path = scratchFile(
            "block.geojson", geoJsonOf({{shortWay, "[10,50],[10.002,50]"},
                                        {longWay, "[10,50],[10,50.002],[10.002,50.002],[10.002,50]"}}));
        return std::round(runProgram({"route", path, "--from", "50,10.002", "--to", "50,10", "--json"})
                              .json["length_m"]
                              .toDouble());
    }

    const QByteArray east_ = "[10,50],[10.002,50]";
    const QByteArray north_ = "[10.002,50],[10.002,50.002]";

private Q_SLOTS:
    void eachWayToSayOneWayIsObeyed()
    {
        QCOMPARE(metresWestwards("'trafdir':'FT'", "'trafdir':'TW'"), 588.0);
        QCOMPARE(metresWestwards("'trafdir':'NV'", "'trafdir':'TF'"), 588.0);
        QCOMPARE(metresWestwards("'direction':1", "'direction':0"), 588.0);
        QCOMPARE(metresWestwards("'cost':1,'reverse_cost':-1", "'cost':-1,'reverse_cost':9"), 588.0);
        const QByteArray overture =
            "'subtype':'road','class':'residential','connectors':[{'at':0}],'access_restrictions':";
        QCOMPARE(metresWestwards(overture + "[{'access_type':'denied','when':{'heading':'backward'}}]",
                                 overture + "null"),
                 588.0);
        QCOMPARE(metresWestwards(overture + "[{'access_type':'denied','when':{'mode':['bicycle']}}]",
                                 overture + "null"),
                 143.0);
        VERIFY_CONTAINS(readLines({{"'flow_dir':'east'", east_}}).warnings,
                        "were not used: 1 (\"flow_dir\")");
    }

    void overturesNamesAndLimitsAreRead()
    {
        const Read read = readLines(
            {{"'subtype':'road','class':'primary','connectors':[{'at':0}],'names':{'primary':'Ring'},"
              "'speed_limits':[{'max_speed':{'value':20,'unit':'mph'}}]",
              east_},
             {"'subtype':'rail','class':'unknown','connectors':[{'at':0}]", north_}});
        QCOMPARE(read.ends() + toQString(read.network.nameOf(RoadId{0})), "1-2Ring");
        VERIFY_NEAR(read.network.attributes[0].forward[RoadId{0}], 143.392 / (20 * 0.44704), 0.01);
    }

    void eachDirectionHasItsOwnValues()
    {
        const Read read = readLines(
            {{"'link_id':4,'a_node':7,'b_node':9,'direction':0,'speed_ab':60,'speed_ba':20,'capacity_ab':900,"
              "'capacity_ba':300",
              east_},
             {"'link_id':5,'a_node':9,'b_node':8,'direction':-1,'speed_ba':20,'capacity_ba':500", north_}});
        QCOMPARE(read.ends() + toQString(read.network.roadLabels.front()), "7-9 8>94#0");
        VERIFY_NEAR(read.network.attributes[0].of(RoadId{0}, true), 25.81, 0.01);
        Warnings warnings;
        writeNetwork(scratchPath("both.csv"), read.network, warnings, {});
        VERIFY_CONTAINS(warnings.messages().join(' '), ".graphml keeps both: 2 (\"time\", \"capacity\")");
        const Attribute& capacity = read.network.usableAttribute("capacity");
        QVERIFY(capacity.of(RoadId{0}, false) == 900 && capacity.of(RoadId{0}, true) == 300 &&
                capacity.of(RoadId{1}, false) == 500);
    }

    void aModelsNodeNumbersAreTheLabelsAndTheJunctions()
    {
        // The way back is a copy of the way there, and the bridge shares a point with the road below it.
        const LayerLines lines{
            {"'init_node':30,'term_node':10,'i':3,'j':1", "[10,50],[10.001,50],[10.002,50]"},
            {"'init_node':10,'term_node':30,'i':1,'j':3", "[10,50],[10.001,50],[10.002,50]"},
            {"'init_node':5,'term_node':6,'i':5,'j':6", "[10.001,49.999],[10.001,50],[10.001,50.001]"}};
        QCOMPARE(readLines(lines).ends(), "30>10 10>30 5>6");
        QCOMPARE(readLines(lines, {.columns = {{Role::source, "i"}, {Role::target, "j"}}}).ends(),
                 "3-1 1-3 5-6");
        VERIFY_CONTAINS(readLines({{"'from':1,'to':2", east_}, {"'from':3,'to':4", north_}}).warnings,
                        "junctions are numbered from 1");
    }

    void assignHonoursTheWeightOnAMap()
    {
        const QByteArray link = "'init_node':1,'term_node':2,'b':1,'power':1,";
        const QString layer = scratchFile(
            "model.geojson",
            geoJsonOf({{link + "'time':10,'capacity':100", east_},
                       {link + "'time':20,'capacity':200", "[10,50],[10.001,50.001],[10.002,50]"}}));
        const QString table = scratchFile(
            "model.csv", "init_node,term_node,b,power,time,capacity\n1,2,1,1,10,100\n1,2,1,1,20,200\n");
        const QStringList options{"--weight",
                                  "time",
                                  "--profile",
                                  "car",
                                  "--json",
                                  "--demand",
                                  scratchFile("od.csv", "from,to,count\n1,2,300\n")};
        // Roads of 10 + x/10 and 20 + x/10 take 200 and 100 of the trips.
        VERIFY_NEAR(runProgram(QStringList{"assign", layer} + options).json["objective"].toDouble(), 6500,
                    1e-3);
        VERIFY_NEAR(runProgram(QStringList{"assign", table, "--nodes",
                                           scratchFile("nodes.csv", "id,lat,lon\n1,50,10\n2,50,10.1\n")} +
                               options)
                        .json["objective"]
                        .toDouble(),
                    6500, 1e-3);
        VERIFY_CONTAINS(readPath(layer).warnings, "and not the field \"time_in_file\"");
    }

    void aLogicalFieldIsTrueOrFalse()
    {
        const QString path = ogrCopy(
            scratchFile("flags.geojson", geoJsonOf({{"'oneway':'T'", east_}, {"'oneway':'F'", north_}})),
            "flags.shp", {"-lco", "RESIZE=YES"});
        QCOMPARE(readPath(path).ends(), "2>1 2>3");
        VERIFY_CONTAINS(readPath(path).warnings, "not as false and true");
        // The type of the first field.
        scratchFile("flags.dbf", bytesOf(scratchPath("flags.dbf")).replace(32 + 11, 1, "L"));
        QCOMPARE(readPath(path).ends(), "1>2 2-3");
    }

    void aLineWithNoClassIsARoadUnlessItIsSomethingElse()
    {
        const Read read = readLines({{"'highway':null", north_},
                                     {"'highway':'primary'", east_},
                                     {"'waterway':'river'", "[10,50],[9.9,50]"}});
        // The junctions that release 0.1 had keep their numbers.
        QCOMPARE(read.ends(), "2-3 1-2");
        VERIFY_CONTAINS(read.warnings, "Lines with no class, kept as roads: 1");
    }

    void theFullerNameIsTaken()
    {
        QCOMPARE(
            toQString(
                readLines({{"'Street':'Mill Ave','Street_Name':'Mill'", east_}}).network.nameOf(RoadId{0})),
            "Mill Ave");
        QCOMPARE(
            toQString(
                readLines({{"'Street':'Local road','Street_Name':'Mill'", east_}}).network.nameOf(RoadId{0})),
            "Mill");
    }

    void aTimeTooLargeForTicksIsRefused()
    {
        const QByteArray graph = "<graphml><graph edgedefault='directed'><data key='crs'>epsg:4326</data>"
                                 "<node id='1'><data key='x'>10</data><data key='y'>50</data></node><node "
                                 "id='2'><data key='x'>10.1</data><data key='y'>50</data></node>"
                                 "<edge source='1' target='2'><data key='highway'>primary</data><data "
                                 "key='travel_time'>1e16</data></edge></graph></graphml>";
        VERIFY_CONTAINS(errorOf([&] { readBytes("a.graphml", graph); }), "\"time\" of road 1 is too large");
        QCOMPARE(readBytes("a.graphml", QByteArray(graph).replace("1e16", "1e9")).edges(), "1>2:1000000000");
    }

    void aProjectOfTheFirstReleaseKeepsItsLabelsAndItsGraph()
    {
        const auto route = [](const QString& name, const QByteArray& bytes, const char* from,
                              const char* to) {
            scratchFile(name, bytes);
            const QString project = scratchFile(
                "old.wayfront", R"({"format": "wayfront-project", "version": 1, "network": {"path": ")" +
                                    name.toUtf8() + R"(", "options": {"snap_m": 0}}})");
            return runProgram({"route", project, "--from", from, "--to", to, "--json"})
                .json["cost"]
                .toDouble();
        };
        VERIFY_NEAR(route("old.geojson", geoJsonOf({{"'a_node':7,'b_node':9", east_}}), "1", "2"), 17.207,
                    1e-3);
        QCOMPARE(
            route("old.csv", "link_id,from_node_id,to_node_id,length,free_speed\n1,1,2,5,60\n", "2", "1"),
            5.0);
        QCOMPARE(route("old.txt", "f(x y\ny z\n", "f(x", "z"), 2.0);
    }
};

WAYFRONT_SUITE(LayerFieldsTest)
#include "layer_fields_test.moc"
