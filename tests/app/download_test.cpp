#include "harness/files.h"
#include "harness/loopback_server.h"
#include "maps/web/cities.h"
#include "support/suite.h"

#include <QElapsedTimer>
#include <QUrl>

using namespace wayfront;
using namespace wayfront::test;

class DownloadTest : public QObject {
    Q_OBJECT

    static Run download(const LoopbackServer& server)
    {
        return runProgram({"download", "--area", "50,15,50.01,15.02", "--overpass", server.url("/api"),
                           "--out", scratchFile("city.osm", "old")});
    }

private Q_SLOTS:
    void aBusyServerIsWaitedFor()
    {
        const LoopbackServer server([asked = 0](const QString&) mutable {
            return ++asked < 3 ? httpReply(asked == 1 ? 429 : 504, "<html>Busy</html>", "Retry-After: 1\r\n")
                               : httpReply(200, seedBytes("town.osm"));
        });
        QCOMPARE(download(server).exitCode, 0);
        QCOMPARE(bytesOf(scratchPath("city.osm")), seedBytes("town.osm"));
        QCOMPARE(server.requests().size(), 3);
        for (const char* part :
             {"[bbox:50.000000,15.000000,50.010000,15.020000]", "way[route=ferry]", "|footway|", "|cycleway|",
              "relation[type~\"^restriction\"]", "fire_station", "coastline", "node[place][name]",
              "wr[building]", "(._;>;relation[route~\"^(bus|trolleybus)$\"];);out body"})
            VERIFY_CONTAINS(QUrl::fromPercentEncoding(server.requests().back().toUtf8()), part);
    }

    void aBadAnswerSavesNothing_data()
    {
        QTest::addColumn<QByteArray>("reply");
        const QByteArray town = seedBytes("town.osm");
        QTest::newRow("too busy (504)") << httpReply(504, "", "Retry-After: 1\r\n");
        QTest::newRow("error 400") << httpReply(400, "<html>Syntax</html>");
        QTest::newRow("runtime error")
            << httpReply(200, QByteArray(town).replace(
                                  "</osm>", "<remark> runtime error: Query timed out </remark></osm>"));
        QTest::newRow("web page") << httpReply(200, "<!DOCTYPE html><html>Sign in</html>");
        QTest::newRow("cut half-way") << httpReply(200, town).chopped(300);
        QTest::newRow("cut off") << "HTTP/1.0 200 OK\r\n\r\n" + town.chopped(300);
        QTest::newRow("cannot be reached") << QByteArray();
    }

    void aBadAnswerSavesNothing()
    {
        QFETCH(QByteArray, reply);
        const Run run = download(LoopbackServer([reply](const QString&) { return reply; }));
        VERIFY_CONTAINS(run.err, QTest::currentDataTag());
        QCOMPARE(run.exitCode, 1);
        QCOMPARE(bytesOf(scratchPath("city.osm")), "old");
    }

    void searchesAreSpacedAndRemembered()
    {
        const LoopbackServer server([](const QString& request) {
            return request.contains("q=banned")
                       ? httpReply(403, "<html>Blocked</html>")
                       : httpReply(200, "[{\"display_name\": \"Lund\", \"boundingbox\": [\"55.7\", \"55.7\", "
                                        "\"13.2\", \"13.2\"]}]");
        });
        QElapsedTimer clock;
        clock.start();
        QVERIFY(squareKmOf(findPlaces("Lund & C+", server.url("/search"), {}).at(0).area) > 4);
        VERIFY_CONTAINS(server.requests().back(), "q=Lund%20%26%20C%2B");
        VERIFY_CONTAINS(errorOf([&] { findPlaces("banned", server.url("/search"), {}); }),
                        "refuses the request (403)");
        QVERIFY(clock.elapsed() >= 1000);
        QCOMPARE(runProgram({"download", "lund & c+", "--nominatim", server.url("/search"), "--json"})
                     .json["places"]
                     .toArray()
                     .size(),
                 1);
        QCOMPARE(server.requests().size(), 2);
        VERIFY_CONTAINS(runProgram({"download", "--area", "50,10,51,11", "--overpass", server.url(), "--out",
                                    scratchPath("a.osm")})
                            .err,
                        "past the limit");
    }
};

WAYFRONT_SUITE(DownloadTest)
#include "download_test.moc"
