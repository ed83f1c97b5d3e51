#include "harness/files.h"
#include "harness/loopback_server.h"
#include "harness/tiles.h"
#include "maps/geo/earth.h"
#include "maps/tiles/tile_source.h"
#include "support/suite.h"

#include <QDir>
#include <QElapsedTimer>

#include <future>

using namespace wayfront;
using namespace wayfront::test;

class RastersAndServicesTest : public QObject {
    Q_OBJECT

    /// Red, and large enough for GDAL to look for overviews.
    static QString redTiff(const QString& name, const QStringList& options)
    {
        runTool("gdal_create", QStringList{"-outsize", "2000", "2000", "-bands", "3", "-burn", "255", "-burn",
                                           "0", "-burn", "0", "-co", "COMPRESS=LZW"} +
                                   options + QStringList{scratchPath(name)});
        return scratchPath(name);
    }

    static QByteArray tileAt(const TileSource& source, Point lonLat, int zoom)
    {
        QByteArray bytes;
        const Point place = toMercator(lonLat);
        source.load(tilesCovering({place, place}, zoom, 1), 20, [&](const Tile& tile) { bytes = tile.bytes; },
                    {});
        return bytes;
    }

    static bool showsRed(const QString& path)
    {
        const auto source = openTiles(path);
        return tileAt(*source, {10.5, 50.5}, 4).contains(QByteArray("\xff\0\0\xff", 4)) &&
               std::abs(fromMercator(source->extent.centre()).x - 10.5) < 0.01;
    }

    const QStringList placed_{"-a_srs", "EPSG:4326", "-a_ullr", "10", "51", "11", "50"};

private Q_SLOTS:
    void noNameInsideARasterReachesTheNetwork()
    {
        const LoopbackServer server([](const QString&) { return httpReply(404, ""); });
        const QString url = server.url("/a.tif");
        int number = 0;
        for (const QString& name :
             {"/vsicurl/" + url, "/vsicurl_streaming/" + url, "/vsicurl?url=" + url,
              "/vsizip//vsicurl/" + url + ".zip/a.tif", "/vsisubfile/0_9,/vsicurl/" + url,
              "/vsiwebhdfs/" + url, url, "WMS:" + url, "NETCDF:\"" + url + '"'}) {
            const QString path = redTiff(QString("overview%1.tif").arg(++number), placed_);
            scratchFile(QFileInfo(path).fileName() + ".aux.xml",
                        "<PAMDataset><Metadata domain='OVERVIEWS'><MDI key='OVERVIEW_FILE'>" + name.toUtf8() +
                            "</MDI></Metadata></PAMDataset>");
            QVERIFY(showsRed(path));
        }
        // GDAL's programs cannot put metadata into a domain, so a name of the same length makes room for one.
        const QByteArray room = "OVERVIEW_FILE___________________";
        const QByteArray tiff =
            bytesOf(redTiff("inside.tif", placed_ + QStringList{"-mo", room + "=/vsicurl/" + url}));
        QVERIFY(showsRed(
            scratchFile("inside.tif", QByteArray(tiff).replace(room, "OVERVIEW_FILE\" domain=\"OVERVIEWS"))));

        // A file of overviews may itself be a list of other files.
        const QString path = redTiff("listed.tif", placed_);
        QByteArray bands;
        for (int band = 1; band <= 3; ++band)
            bands += "<VRTRasterBand dataType='Byte'><SimpleSource><SourceFilename>/vsicurl/" + url.toUtf8() +
                     "</SourceFilename></SimpleSource></VRTRasterBand>";
        scratchFile("listed.tif.ovr",
                    "<VRTDataset rasterXSize='100' rasterYSize='100'>" + bands + "</VRTDataset>");
        tileAt(*openTiles(path), {10.5, 50.5}, 4);
        QCOMPARE(server.requests(), QStringList());
    }

    void aTiffMayBePlacedBySidecarsOrControlPoints()
    {
        const QString plain = redTiff("plain.tif", {});
        VERIFY_CONTAINS(errorOf([&] { openTiles(plain); }), "where on Earth");
        runTool("gdal_translate", QStringList{"-co", "PROFILE=BASELINE", "-co", "TFW=YES"} + placed_ +
                                      QStringList{plain, scratchPath("world.tif")});
        QVERIFY(QFile::exists(scratchPath("world.tfw")) && showsRed(scratchPath("world.tif")));
        runTool(
            "gdal_translate",
            QString(
                "-a_srs EPSG:4326 -gcp 0 0 10 51 -gcp 2000 0 11 51 -gcp 0 2000 10 50 -gcp 2000 2000 11 50")
                    .split(' ') +
                QStringList{plain, scratchPath("points.tif")});
        QVERIFY(showsRed(scratchPath("points.tif")));

        // Heights are scaled by their range, which GDAL might note down beside the user's file.
        runTool("gdal_translate", QStringList{"-ot", "Float32", "-b", "1"} + placed_ +
                                      QStringList{plain, scratchPath("heights.tif")});
        tileAt(*openTiles(scratchPath("heights.tif")), {10.5, 50.5}, 4);
        QCOMPARE(QDir(scratchPath({})).entryList({"heights*", "points*"}),
                 QStringList({"heights.tif", "points.tif"}));
    }

    void webpTilesCanBeDecoded()
    {
        const QString path = scratchPath("tile.webp");
        runTool("gdal_translate",
                {"-outsize", "256", "256", "-co", "LOSSLESS=YES", redTiff("webp.tif", {}), path});
        const LoopbackServer server(
            [bytes = bytesOf(path)](const QString&) { return httpReply(200, bytes); });
        QCOMPARE(QImage::fromData(tileAt(*openTiles(server.url()), {10, 50}, 3)).pixel(9, 9),
                 qRgb(255, 0, 0));
    }

    void anExpiredTileIsAskedForConditionally()
    {
        for (const auto& [header, question] :
             {std::pair("ETag: \"v1\"", "if-none-match: \"v1\""),
              {"Last-Modified: Mon, 01 Jun 2026 10:00:00 GMT", "if-modified-since: mon, 01 jun 2026"}}) {
            const LoopbackServer server([header = QByteArray(header)](const QString& request) {
                return request.contains("\nif-", Qt::CaseInsensitive)
                           ? httpReply(304, "", "Cache-Control: max-age=600\r\n")
                           : tileReply(request, {}, "Cache-Control: max-age=0\r\n" + header + "\r\n");
            });
            const auto source = openTiles(server.url());
            const QByteArray first = tileAt(*source, {10, 50}, 3);
            QVERIFY(!first.isEmpty() && tileAt(*source, {10, 50}, 3) == first &&
                    tileAt(*source, {10, 50}, 3) == first);
            QCOMPARE(server.requests().size(), 2);
            VERIFY_CONTAINS(server.requests().back().toLower(), question);
        }
    }

    void programsTakeTurnsAtNominatimAndGiveItsCredit()
    {
        QElapsedTimer clock;
        clock.start();
        const auto times = std::make_shared<std::vector<qint64>>();
        std::vector<Run> runs;
        {
            const LoopbackServer server([&clock, times](const QString&) {
                times->push_back(clock.elapsed());
                return httpReply(
                    200, R"([{"display_name": "Town", "boundingbox": ["50", "50.1", "10", "10.1"]}])");
            });
            std::vector<std::future<Run>> started;
            for (const char* name : {"One", "Two", "Three"})
                started.push_back(std::async(std::launch::async, [&server, name] {
                    return runProgram({"download", name, "--nominatim", server.url("/search")});
                }));
            for (std::future<Run>& run : started)
                runs.push_back(run.get());
        }
        for (const Run& run : runs)
            VERIFY_CONTAINS(run.out, "Search by Nominatim; data © OpenStreetMap contributors");
        QCOMPARE(times->size(), 3U);
        QVERIFY(times->at(1) - times->at(0) >= 1000 && times->at(2) - times->at(1) >= 1000);
    }
};

WAYFRONT_SUITE(RastersAndServicesTest)
#include "rasters_and_services_test.moc"
