#include "harness/files.h"
#include "maps/project/project.h"
#include "support/suite.h"
#include "ui/text/format.h"

#include <QDir>

using namespace wayfront;
using namespace wayfront::test;

class ModelsTest : public QObject {
    Q_OBJECT

    /// A folder with these files.
    static QString folderOf(const QString& name, const std::map<QString, QByteArray>& files)
    {
        QDir().mkpath(scratchPath(name));
        for (const auto& [file, bytes] : files)
            scratchFile(name + '/' + file, bytes);
        return scratchPath(name);
    }

    static double valueOf(const Read& read, const char* attribute, std::size_t road)
    {
        return read.network.usableAttribute(attribute).forward.at(road);
    }

    /// Two roads from zone 7 to zone 8, of 10 + x/10 and 20 + x/10 minutes. 300 trips part 200 to 100.
    static QString twoRoads()
    {
        return folderOf(
            "two",
            {{"node.csv", "node_id,zone_id,x_coord,y_coord\n1,7,10.5,50\n2,8,10.6,50\n7,,10.55,50.1\n"},
             {"link.csv",
              "link_id,from_node_id,to_node_id,dir_flag,cost,VDF_fftt1,VDF_cap1,VDF_alpha1,VDF_beta1\n"
              "1,1,2,1,0,10,100,1,1\n2,1,7,1,0,20,200,1,1\n3,7,2,1,0,0,1,0,1\n"},
             {"demand.csv", "o_zone_id,d_zone_id,volume\n7,8,300\n8,7,\n"}});
    }

    const QByteArray nodes_ = "node_id,x_coord,y_coord\n1,10.5,50\n2,10.51,50\n3,10.51,50.01\n";

private Q_SLOTS:
    void aGmnsFolderHasDirectionsUnitsCapacitiesAndShapes()
    {
        const QString folder = folderOf(
            "town",
            {{"node.csv", nodes_},
             {"config.csv", "dataset_name,short_length,long_length,speed,crs\ntown,ft,mile,mph,4326\n"},
             {"geometry.csv", "geometry_id,geometry\ng,\"LINESTRING (10.51 50, 10.505 50.001, 10.5 50)\"\n"},
             {"link.csv", "link_id,name,from_node_id,to_node_id,directed,geometry_id,dir_flag,length,free_"
                          "speed,lanes,capacity,facility_type,allowed_uses\n"
                          "a,High St,1,2,true,g,-1,0.5,30,2,900,arterial,\"auto, "
                          "bike\"\nb,,2,3,false,,,1,60,1,800,,all\nc,,3,1,true,,,1,3,,,,walk\n"}});
        for (const QString& path : {folder, folder + "/link.csv", folder + "/node.csv"}) {
            const Read read = readPath(path);
            QCOMPARE(read.edges(), "1>2:60 2-3:60");
            QCOMPARE(read.warnings,
                     "Links left out, as they are not for this traveller: 1 (\"allowed_uses=walk\")");
            QCOMPARE(valueOf(read, "length", 1), 1609.344);
            QCOMPARE(valueOf(read, "capacity", 0), 1800.0);
            QVERIFY(read.network.shapes[0].size() == 3 && read.network.shapes[0][0] == Point({10.5, 50}));
            QVERIFY(read.network.roads.front().roadClass == RoadClass::primary);
            QCOMPARE(titleOfSource(path), "town");
            QCOMPARE(originOf(path, {}).checksum, originOf(folder + "/link.csv", {}).checksum);
            QCOMPARE(roadTitle(read.network, RoadId{1}), "Link b");
        }
        QCOMPARE(readPath(folder, {.profile = Profile::walk}).ends(), "2-3 3-1");
        runTool("python3", {"-m", "zipfile", "-c", scratchPath("town.zip"), folder});
        QCOMPARE(readPath(scratchPath("town.zip")).edges(), "1>2:60 2-3:60");
    }

    void noFileBesideTheLinksStopsAModelFromOpening()
    {
        for (const QString name : {"movement", "config", "geometry", "node"}) {
            for (const QByteArray bytes : {"", "\n", "a,b\n", "\"a\n"}) {
                const QString folder =
                    folderOf(name, {{name + ".csv", bytes},
                                    {"link.csv", "link_id,from_node_id,to_node_id,vdf_fftt\n1,1,2,6\n"}});
                QCOMPARE(readPath(folder).ends(), "1>2");
            }
        }
    }

    void aFaultIsBlamedOnItsOwnFile()
    {
        const Read read = readPath(folderOf(
            "twice",
            {{"node.csv", nodes_ + "2,12,58\n"},
             {"link.csv", "link_id,from_node_id,to_node_id,length,free_speed\n1,1,2,700,50\n2,2,3,,50\n"}}));
        VERIFY_CONTAINS(read.warnings, "node.csv, line 5");
        VERIFY_CONTAINS(read.warnings, "Links with no length");
    }

    void anAccentWrittenInTwoWaysIsOneNode()
    {
        const auto spelled = [](QByteArray text) {
            return text.replace("@1", "\xc3\xa9").replace("@2", "e\xcc\x81");
        };
        const std::array reads{
            readBytes("link.csv", spelled("link_id,from_node_id,to_node_id,vdf_fftt\n1,a,@1,6\n2,@2,b,6\n")),
            readBytes("matsim.xml",
                      spelled("<network><nodes><node id='a' x='0' y='0'/><node id='@1' x='9' y='0'/><node "
                              "id='b' x='9' y='9'/></nodes><links>"
                              "<link id='1' from='a' to='@1' length='9' freespeed='9'/><link id='2' "
                              "from='@2' to='b' length='9' freespeed='9'/></links></network>")),
            readBytes("sumo.net.xml", spelled("<net><edge id='1' from='a' to='@1'><lane id='1_0' index='0' "
                                              "speed='9' length='9'/></edge>"
                                              "<edge id='2' from='@2' to='b'><lane id='2_0' index='0' "
                                              "speed='9' length='9'/></edge></net>")),
            readLines({{spelled("'a_node':'a','b_node':'@1'"), "[0,0],[0.001,0]"},
                       {spelled("'a_node':'@2','b_node':'b'"), "[0.001,0],[0.002,0]"}})};
        QCOMPARE(readLines({{spelled("'from':'a','to':'@1'"), "[0,0],[0.001,0]"},
                            {spelled("'from':'@2','to':'b'"), "[0.001,0],[0.002,0]"}})
                     .labels()
                     .left(1),
                 "a");
        for (const Read& read : reads) {
            QCOMPARE(read.network.labels.size(), 3U);
            QVERIFY2(read.warnings.contains("read as one vertex") && !read.warnings.contains("letter case"),
                     qPrintable(read.warnings));
        }
    }

    void unitsThatNoConfigGivesAreGuessedAloud()
    {
        const auto read = [this](const char* length, const ReadOptions& options = {}) {
            return readPath(
                folderOf("bare", {{"node.csv", nodes_},
                                  {"link.csv", "link_id,from_node_id,to_node_id,length,free_speed\n1,1,2," +
                                                   QByteArray(length) + ",36\n"}}),
                options);
        };
        QCOMPARE(read("720").edges() + read("0.72").edges() + read("0.45").edges(), "1>2:721>2:721>2:45");
        VERIFY_CONTAINS(read("0.45").warnings, "\"mile\" agrees with the coordinates");
        VERIFY_CONTAINS(read("0.45").warnings, "taken for mph; --speed-unit");
        VERIFY_NEAR(valueOf(read("0.45", {.speedUnit = SpeedUnit::kmh}), "time", 0), 45 * 1.609344, 1e-9);
        VERIFY_CONTAINS(read("9").warnings, "in no known unit");
    }

    void aFaultyFileBesideTheNetworkCannotStopIt()
    {
        const Read gmns = readPath(
            folderOf("faulty", {{"node.csv", "name\n\"open"},
                                {"link.csv", "link_id,from_node_id,to_node_id,vdf_fftt\n1,1,2,6\n"}}));
        QCOMPARE(gmns.edges(), "1>2:6");
        VERIFY_CONTAINS(gmns.warnings, "Left out: ");
        scratchFile("roads.co", "p aux sp co 2\nv 1 5 five\nv 2 1 1\n");
        VERIFY_CONTAINS(readBytes("roads.gr", "p sp 2 1\na 1 2 1\n").warnings, "Left out: ");
    }

    void aModelIsAssignedBetweenItsZonesInItsMinutes()
    {
        for (const char* profile : {"basic", "car"}) {
            const Run run = runProgram({"assign", twoRoads(), "--profile", profile, "--json"});
            // The integrals of 10 + x/10 to 200, and of 20 + x/10 to 100.
            VERIFY_NEAR(run.json["objective"].toDouble(), 4000 + 2500, 1e-3);
            VERIFY_NEAR(run.json["total_time"].toDouble(), 300 * 30, 0.1);
            QCOMPARE(run.json["time_unit"].toString(), "min");
        }
        VERIFY_NEAR(runProgram({"assign", twoRoads(), "--weight", "VDF_fftt1", "--json"})
                        .json["objective"]
                        .toDouble(),
                    6500, 1e-3);
        QCOMPARE(
            runProgram({"route", twoRoads(), "--from", "1", "--to", "2", "--json"}).json["time_s"].toDouble(),
            600.0);
    }

    void aZonesTripsAreSharedAmongItsNodesAndNoRouteCrossesACentroid()
    {
        const QString folder =
            folderOf("zones", {{"node.csv", "node_id,zone_id,node_type\n1,1,\n2,1,\n3,2,\n9,2,centroid\n"},
                               {"link.csv", "link_id,from_node_id,to_node_id,directed,vdf_fftt\n1,1,2,0,5\n2,"
                                            "2,3,0,5\n3,1,9,0,1\n4,9,3,0,1\n"}});
        const Read read = readPath(folder);
        Warnings warnings;
        QString found;
        for (const Trip& trip : readWholeTrips(scratchFile("od.csv", "o_zone_id,d_zone_id,volume\n1,2,7\n"),
                                               read.network, {{}, warnings, {}}))
            found += QString("%1>%2:%3 ")
                         .arg(toQString(read.network.labels[trip.source]),
                              toQString(read.network.labels[trip.target]))
                         .arg(trip.count);
        QCOMPARE(found, "1>9:3 2>9:4 ");
        QCOMPARE(runProgram({"route", folder, "--from", "1", "--to", "3", "--json"}).json["cost"].toInt(),
                 10);
    }

    void tablesOfFlowsCountTheirTrips()
    {
        const Network network = readBytes("net.csv", "1,2\n2,3\n").network;
        for (const char* text :
             {"from,to,volume\n1,3,100\n2,3,50\n", "orig_taz,dest_taz,total\n1,3,100\n2,3,50\n",
              "O,D,Ton\n1,3,100\n2,3,50\n", "1,3,100\n2,3,50\n", ",1,2,3\n1,0,0,100\n2,0,,50\n3,0,0,0\n",
              "zone,1,2,3,Total\n1,0,0,99.5,99.5\n2,0,0,50.5,50.5\nTotal,0,0,150,150\n"}) {
            Warnings warnings;
            std::size_t total = 0;
            for (const Trip& trip : readWholeTrips(scratchFile("od.csv", text), network, {{}, warnings, {}}))
                total += trip.target == VertexId{2} ? trip.count : 1000;
            QCOMPARE(QString::number(total) + text, QString("150") + text);
        }
    }

    void matsimLinksKeepTheirLengthsSpeedsAndModes()
    {
        const QByteArray text = seedBytes("matsim.xml");
        const Read car = readBytes("network", text, {.profile = Profile::car});
        QCOMPARE(car.edges() + toQString(car.network.nameOf(RoadId{0})), "1>2:120Ring");
        QCOMPARE(valueOf(car, "capacity", 0), 600.0);
        VERIFY_NEAR(car.network.positions.front().x, 15, 1e-7);
        QVERIFY(!car.network.rules.turnTimes.any());
        QCOMPARE(readBytes("network", text, {.profile = Profile::bus}).edges(), "1>2:120 2>3:50");
        VERIFY_CONTAINS(readBytes("network", QByteArray(text).replace("coordinateRef", "other")).warnings,
                        "--crs puts it on Earth");
        VERIFY_CONTAINS(
            errorOf([&] { readBytes("network", QByteArray(text).replace("\"1200\" f", "\"far\" f")); }),
            "line 7: \"length\" must be a number");
    }

    void sumoLanesAndConnectionsDecideTheRoute()
    {
        const auto route = [](const char* profile, const char* from, const char* to) {
            return runProgram({"route", "tests/fuzz/seeds/sumo.net.xml", "--profile", profile, "--from", from,
                               "--to", to, "--json"})
                .json;
        };
        // Only the bus lane leads straight on.
        QCOMPARE(route("car", "A", "C")["time_s"].toDouble(), 10.0 + 10 + 15);
        QCOMPARE(route("bus", "A", "C")["time_s"].toDouble(), 5.0 + 11);
        const Read read = readPath("tests/fuzz/seeds/sumo.net.xml");
        QCOMPARE(read.ends(), "A>B B>C B>D D>C");
        VERIFY_NEAR(read.network.positions.front().x, 15, 1e-7);
    }

    void overpassJsonIsReadAsItsXmlIs()
    {
        const QByteArray text = seedBytes("overpass.json");
        const Read read = readBytes("answer", text);
        QCOMPARE(read.ends() + toQString(read.network.nameOf(RoadId{0})), "1>2 2-9000000003Short & Straight");
        QCOMPARE(read.network.rules.bannedTurns.size(), 1U);
        VERIFY_CONTAINS(errorOf([&] {
                            readBytes("answer",
                                      "{\"remark\": \"runtime error: out of memory\"," + text.mid(1));
                        }),
                        "download is incomplete");
        VERIFY_CONTAINS(errorOf([&] { readBytes("answer", text.chopped(20)); }), "cut off");
    }
};

WAYFRONT_SUITE(ModelsTest)
#include "models_test.moc"
