#include "harness/files.h"
#include "maps/readers/tntp.h"
#include "support/suite.h"

using namespace wayfront;
using namespace wayfront::test;

class TntpTest : public QObject {
    Q_OBJECT

    static QByteArray head(int links)
    {
        return "<NUMBER OF NODES> 4\t\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> " + QByteArray::number(links) +
               "\n<END OF METADATA>\n\n~ from to\n";
    }
    static QByteArray twoLinks()
    {
        return head(2) + "\t1\t3\t900\t7\t2.5\t0.15\t4\t60\t25\t1\t;\r\n3 2 800 8 4 0 1; ~ a comment\n";
    }

private Q_SLOTS:
    void linksZonesAndNodes()
    {
        scratchFile("Town_node.tntp", "Node X Y ;\n1 0 0 ;\n2 500 0 ;\n3 200 90 ;\n4 9 9 ;\n");
        const Read read = readBytes("Town_net.tntp", twoLinks());
        QCOMPARE(read.edges(), "1>3:2.5 3>2:4");
        QCOMPARE(read.labels(), "1 2 3 4");
        QCOMPARE(read.network.zoneCount, 2U);
        QCOMPARE(read.network.findAttribute("capacity")->forward.back(), 800.0);
        QCOMPARE(read.network.findAttribute("toll")->forward.front(), 25.0);
        QVERIFY(read.network.positions.at(2) == Point({200, 90}));
        QCOMPARE(read.warnings, "");

        scratchFile(
            "Other_nodes.geojson",
            R"({"type": "Feature", "properties": {"id": 1}, "geometry": {"type": "Point", "coordinates": [1, 2]}})");
        VERIFY_CONTAINS(readBytes("Other_net.tntp", twoLinks()).warnings, "lacks node 2");
        QCOMPARE(readBytes("renamed.txt", twoLinks()).edges(), "1>3:2.5 3>2:4");
    }

    void nodesAreLabelsAndColumnsPartAtAnyBlanks()
    {
        scratchFile(
            "Sparse_node.tntp",
            "Node \tX \tY \t;\n2   \t1.5 \t \t2.5 \t \t; \n75674 \t0 \t \t0\t;\n2146237932 \t9 \t \t9\t;\n");
        const Read read = readBytes(
            "Sparse_net.tntp",
            head(4) + "\t75674\t2146237932\t900\t1\t3\t0.15\t4\t;\n 2  \t75674 \t 900 1 5 0.15 4 ;\n"
                      "\t75674\t2\t900\t1\t\t0.15\t4\t;\n2 2146237932 900 0 inf 0.15 4 ;\n");
        QCOMPARE(read.edges(), "75674>2146237932:3 2>75674:5 75674>2:0");
        QCOMPARE(read.labels(), "2 75674 2146237932");
        QVERIFY(read.network.zoneCount == 1 && read.network.positions.at(0) == Point({1.5, 2.5}));
        VERIFY_CONTAINS(read.warnings, "read as 0: 1 (line 9)\nLinks that take infinite time, left out: 1");
        scratchFile("Sparse_node.tntp", "Node X Y ;\n1 east 2 ;\n");
        VERIFY_CONTAINS(readBytes("Sparse_net.tntp", twoLinks()).warnings, "Left out: ");
    }

    void demandKeepsItsFractions()
    {
        const Network network = readBytes("City_net.tntp", twoLinks()).network;
        const QString path =
            scratchFile("City_trips.tntp", "<TOTAL OD FLOW> 7.0\n<END OF METADATA>\nOrigin 1\n 1 : 0.0; 2 : "
                                           "1.5;\n 3:0.5;\nOrigin\t2\n 1 : 5\n");
        QCOMPARE(tntpDemandBeside(scratchPath("City_net.tntp")), path);
        Warnings warnings;
        const std::vector<Trip> trips = readFlows(path, network, {{}, warnings, {}});
        QCOMPARE(trips.size(), 3U);
        QVERIFY(trips[0].travellers() == 1.5 && trips[1].travellers() == 0.5 &&
                trips[2].source == VertexId{1});
        QCOMPARE(trips[0].count + trips[1].count + trips[2].count, 7U);
        QVERIFY(warnings.messages().isEmpty());
        readWholeTrips(
            scratchFile("cut_trips.tntp", "<TOTAL OD FLOW> 70\n<END OF METADATA>\nOrigin 1\n2 : 1.5;"),
            network, {{}, warnings, {}});
        VERIFY_CONTAINS(warnings.messages().join('\n'), "may be cut off\nFractions of trips were rounded");
        VERIFY_CONTAINS(errorOf([&] {
                            readFlows(scratchFile("bad.tntp", "Origin 1\n\n9 : 1;"), network,
                                      {{}, warnings, {}});
                        }),
                        "line 3: there is no vertex \"9\"");
    }

    void faultsAreNamedByLine()
    {
        const auto errorFor = [](const QByteArray& text) {
            return errorOf([&] { readBytes("a_net.tntp", text); });
        };
        VERIFY_CONTAINS(errorFor(head(2) + "1 2 1 1 1 1 1 ;\n"), "cut off: it promises 2 links, but has 1");
        VERIFY_CONTAINS(errorFor(head(1) + "1 2 1 1 -1 1 1 ;\n"), "line 7: \"time\" must be a finite number");
        VERIFY_CONTAINS(errorFor(head(1) + "1 2 1 1\n"), "line 7: a link needs at least");
        VERIFY_CONTAINS(errorFor(head(1) + "a 2 1 1 1 1 1\n"), "must be a whole number");
        VERIFY_CONTAINS(errorFor(head(1).replace("> 4", "> 40000000") + "1 2 1 1 1 1 1\n"), "past the limit");
        VERIFY_CONTAINS(errorFor("<END OF METADATA>\nOrigin 1\n2 : 3;"),
                        "open the file whose name ends in _net.tntp");
    }
};

WAYFRONT_SUITE(TntpTest)
#include "tntp_test.moc"
