#include "harness/files.h"
#include "harness/loopback_server.h"
#include "harness/tiles.h"
#include "harness/window_driver.h"
#include "support/suite.h"

#include <QDir>
#include <QImageReader>
#include <QXmlStreamReader>

using namespace wayfront;
using namespace wayfront::test;

class PictureCommandsTest : public QObject {
    Q_OBJECT

    static QImage rasterised(const QString& path, int width)
    {
        const QString side = QString::number(width);
        const QString png = scratchPath("rasterised.png");
        if (path.endsWith(".svg"))
            runTool("rsvg-convert", {"-w", side, "-o", png, path});
        else if (path.endsWith(".pdf"))
            runTool("pdftoppm", {"-png", "-singlefile", "-scale-to", side, path, png.chopped(4)});
        else
            runTool("gdal_translate", {path, png});
        return QImage(png);
    }

    const QString town_ = ogrCopy("tests/fuzz/seeds/cross.geojson", "town.gpkg", {"-select", "Speed"});

private Q_SLOTS:
    void everyFormatShowsTheSameFigure()
    {
        QStringList arguments{"route",       "sample:gothenburg", "--from",   "57.69,11.92",   "--to",
                              "57.70,11.95", "--beside",          "dijkstra", "--show-search", "--size",
                              "1600x1100"};
        for (const char* name : {"f.png", "f.jpg", "f.tif", "f.svg", "f.pdf"})
            arguments << "--out" << scratchPath(name);
        VERIFY_CONTAINS(runProgram(arguments).err, "not georeferenced");
        const QImage png(scratchPath("f.png"));
        for (const char* name : {"f.jpg", "f.tif", "f.svg", "f.pdf"})
            QVERIFY2(shareDifferent(png, rasterised(scratchPath(name), 1600)) < 0.003, name);
        QVERIFY(!bytesOf(scratchPath("f.svg")).contains("<image"));
        QCOMPARE(runTool("pdfimages", {"-list", scratchPath("f.pdf")}).count('\n'), 2);
    }

    void namesStayText()
    {
        const QString graph =
            scratchFile("names.csv", "source,target\nA & <b>B</b>,=1+1\n=1+1,Пётр\nПётр,Åsa\n");
        QCOMPARE(runProgram({"render", graph, "--title", "</svg> & co", "--paper", "a4", "--portrait",
                             "--out", scratchPath("n.svg"), "--out", scratchPath("n.pdf")})
                     .exitCode,
                 0);
        QXmlStreamReader svg(bytesOf(scratchPath("n.svg")));
        QStringList texts;
        while (!svg.atEnd())
            texts << (svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : QString());
        QVERIFY(!svg.hasError());
        for (const QString& name : QStringList{"A & <b>B</b>", "=1+1", "Пётр", "Åsa", "</svg> & co"}) {
            VERIFY_CONTAINS(texts.join('\n'), name);
            VERIFY_CONTAINS(runTool("pdftotext", {scratchPath("n.pdf"), "-"}), name);
        }
        VERIFY_CONTAINS(runTool("pdfinfo", {scratchPath("n.pdf")}), "(A4)");
    }

    void aGeoTiffHasItsJunctionWhereTheTilesDo()
    {
        const Point junction{15.001, 50};
        const LoopbackServer server(
            [junction](const QString& request) { return tileReply(request, junction); });
        const QStringList arguments{"render",    town_,
                                    "--size",    "900x700",
                                    "--basemap", server.url("/{z}/{x}/{y}.png"),
                                    "--out",     scratchPath("geo.tif"),
                                    "--out",     scratchPath("geo.pdf")};
        QCOMPARE(runProgram(arguments).err, "");
        const QStringList pixel =
            runTool("gdallocationinfo", {"-wgs84", scratchPath("geo.tif"), "15.001", "50"})
                .section('(', 1)
                .section(')', 0, 0)
                .remove('P')
                .remove('L')
                .split(',');
        QVERIFY(QLineF(findSpot(rasterised(scratchPath("geo.tif"), 900)).value(),
                       QPointF(pixel[0].toDouble() + 0.5, pixel[1].toDouble() + 0.5))
                    .length() < 1.5);
        VERIFY_CONTAINS(runTool("pdftotext", {scratchPath("geo.pdf"), "-"}), "Tiles: 127.0.0.1");
        const qsizetype asked = server.requests().size();
        QVERIFY(asked < 30);
        runProgram(arguments);
        QCOMPARE(server.requests().size(), asked);
    }

    void expiredTilesAreAskedForAgainAndServeOffline()
    {
        std::atomic<bool> away = false;
        const LoopbackServer server([&away](const QString& request) {
            return away ? QByteArray() : tileReply(request, {}, "Cache-Control: max-age=0\r\n");
        });
        const auto render = [&](const QString& path) {
            return runProgram({"render", town_, "--size", "400x300", "--basemap", server.url(path), "--out",
                               scratchPath("t.png")});
        };
        render("/a");
        const qsizetype asked = server.requests().size();
        render("/a");
        QCOMPARE(server.requests().size(), 2 * asked);
        away = true;
        QCOMPARE(render("/a").err, "");
        QVERIFY(pixelsLike(QImage(scratchPath("t.png")), tileColour) > 60'000);
        const Run never = render("/b");
        VERIFY_CONTAINS(never.err, QString("%1 of the basemap's %1 tiles are missing").arg(asked));
        QCOMPARE(never.exitCode, 0);
    }

    void localBasemapsOfEachKind()
    {
        const QString heights = scratchPath("heights.tif");
        const QStringList place{"-outsize", "600",   "600",   "-a_srs", "EPSG:4326",
                                "-a_ullr",  "14.99", "50.01", "15.02",  "49.99"};
        runTool("gdal_create", place + QStringList{"-bands", "3", "-burn", "150", "-burn", "220", "-burn",
                                                   "170", scratchPath("green.tif")});
        runTool("gdal_translate", {scratchPath("green.tif"), scratchPath("green.mbtiles")});
        runTool("gdal_create", place + QStringList{"-ot", "Float32", "-burn", "90", heights});
        for (const auto& [name, colour] :
             {std::pair("green.mbtiles", tileColour), std::pair("heights.tif", qRgb(90, 90, 90))}) {
            QCOMPARE(runProgram({"render", town_, "--size", "400x300", "--basemap", scratchPath(name),
                                 "--out", scratchPath("l.png")})
                         .err,
                     "");
            QVERIFY(pixelsLike(QImage(scratchPath("l.png")), colour) > 60'000);
        }
        VERIFY_CONTAINS(runProgram({"render", "sample:gothenburg", "--size", "200x200", "--basemap", heights,
                                    "--out", scratchPath("l.png")})
                            .err,
                        "does not cover");
        VERIFY_CONTAINS(runProgram({"render", town_, "--basemap", town_, "--out", scratchPath("l.png")}).err,
                        "must be a GeoTIFF");
    }

    void theLargestImageIsDrawnInPieces()
    {
        QCOMPARE(runProgram({"render", town_, "--size", "16000x9000", "--transparent", "--threads", "2",
                             "--out", scratchPath("huge.png")},
                            500)
                     .err,
                 "");
        QCOMPARE(QImageReader(scratchPath("huge.png")).size(), QSize(16000, 9000));
        QCOMPARE(
            runProgram({"render", town_, "--size", "16001x100", "--out", scratchPath("huge.png")}).exitCode,
            2);
    }

    void filmsOfEachKind()
    {
        const auto frames = [](const QString& name) { return QImageReader(scratchPath(name)).imageCount(); };
        QCOMPARE(runProgram({"traverse", "sample:textbook", "--from", "1", "--beside", "ccs", "--size",
                             "641x401", "--fps", "2", "--out", scratchPath("a.gif"), "--out",
                             scratchPath("a.mp4"), "--out", scratchPath("a-%02d.svg")})
                     .err,
                 "");
        QCOMPARE(frames("a.gif"), 5);
        QVERIFY(QFile::exists(scratchPath("a-05.svg")));
        VERIFY_NEAR(runTool("ffprobe", {"-v", "error", "-show_entries", "format=duration", "-of", "csv=p=0",
                                        scratchPath("a.mp4")})
                        .toDouble(),
                    4, 0.6);
        VERIFY_CONTAINS(runProgram({"steps", "sample:textbook", "--from", "1", "--to", "8", "--frames", "4",
                                    "--size", "300x300", "--out", scratchPath("s.gif")})
                            .err,
                        "4 of the");
        for (const char* command : {"heatmap", "slowdown"}) {
            runProgram({command, town_, "--size", "300x300", "--out", scratchPath("day.gif")});
            QCOMPARE(frames("day.gif"), 48);
            QVERIFY(QFile::remove(scratchPath("day.gif")));
        }
        QCOMPARE(runProgram({"info", town_, "--out", scratchPath("a.gif")}).exitCode, 2);
        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", scratchPath("nothing").toUtf8());
        const Run without =
            runProgram({"traverse", "sample:textbook", "--from", "1", "--out", scratchPath("b.mp4")});
        qputenv("PATH", path);
        VERIFY_CONTAINS(without.err, "ffmpeg, which is not installed");

        // One that stops reading breaks the pipe, which must be a failure with a message, and not a signal.
        QVERIFY(QFile::setPermissions(scratchFile("ffmpeg", "#!/bin/sh\nexec <&-\n/bin/sleep 1\nexit 1\n"),
                                      QFile::ReadOwner | QFile::ExeOwner));
        qputenv("PATH", scratchPath("").toUtf8());
        const Run broken =
            runProgram({"traverse", "sample:textbook", "--from", "1", "--out", scratchPath("b.mp4")});
        qputenv("PATH", path);
        QVERIFY(QFile::remove(scratchPath("ffmpeg")));
        QCOMPARE(broken.exitCode, 1);
        VERIFY_CONTAINS(broken.err, "ffmpeg failed");
    }

    void theReportHasItsMapsFiguresAndAssumptions()
    {
        const QJsonObject json = runProgram({"compare", "sample:gothenburg", "--close", "Älvsborgsbron",
                                             "--trips", "900", "--report", scratchPath("r.pdf"), "--json"})
                                     .json;
        const QString text = runTool("pdftotext", {scratchPath("r.pdf"), "-"});
        for (const QString& part : QStringList{
                 "Älvsborgsbron closed", QString("%1 trips rerouted").arg(json["rerouted"].toInt()),
                 json["gains"][0]["name"].toString(), "Before", "synthetic", "Assumptions", "OpenStreetMap"})
            VERIFY_CONTAINS(text, part);
        QCOMPARE(text.count('\f'), 5);
    }

    void aFullDiskLeavesTheOldFile()
    {
        for (const char* suffix :
             {"png", "jpg", "tif", "svg", "pdf", "gif", "mp4", "csv", "gpkg", "geojson", "graphml"}) {
            QDir(scratchPath({})).mkpath("full");
            const QString path = scratchFile(QString("full/old.") + suffix, "old");
            // A limit on the size of files fails a write just as a full disk does.
            const QString said = runTool("sh", {"-c", "ulimit -f 2; \"$@\" 2>&1; echo exit $?", "-",
                                                QCoreApplication::applicationDirPath() + "/wayfront",
                                                "traverse", "sample:gothenburg", "--from", "57.7,11.97",
                                                "--size", "400x300", "--frames", "2", "--out", path});
            VERIFY_CONTAINS(said, "exit 1");
            VERIFY_CONTAINS(said, path);
            QCOMPARE(bytesOf(path), "old");
            QVERIFY(QFile::remove(path));
            QVERIFY(QDir(scratchPath("full")).isEmpty(QDir::Files | QDir::Hidden));
        }
    }
};

WAYFRONT_SUITE(PictureCommandsTest)
#include "picture_commands_test.moc"
