#include "harness/files.h"
#include "harness/loopback_server.h"
#include "harness/tiles.h"
#include "harness/window_driver.h"
#include "maps/geo/earth.h"
#include "support/suite.h"

#include <QSlider>

using namespace wayfront;
using namespace wayfront::test;

class BasemapTest : public QObject {
    Q_OBJECT

    static void useTiles(WindowDriver& driver, const QString& url)
    {
        driver.choose("basemap", "Other");
        driver.find<QLineEdit>("tileUrl").clear();
        driver.type("tileUrl", url);
        waitUntil(
            [&] {
                return driver.view().tiles().basemap().source &&
                       driver.view().tiles().basemap().source->url.startsWith(url);
            },
            "the basemap");
    }

    /// Qt Location never says when its tiles have come.
    static bool comesToShow(WindowDriver& driver, const std::function<bool(const QImage&)>& test)
    {
        return QTest::qWaitFor([&] { return test(driver.picture()); }, 15'000);
    }

    static bool mostly(const QImage& image, QRgb colour)
    {
        return pixelsLike(image, colour) > image.width() * image.height() * 2 / 3;
    }

    const QString town_ = "tests/fuzz/seeds/cross.geojson";
    /// Where that town's two streets cross.
    const Point junction_{15.001, 50};

private Q_SLOTS:
    void aJunctionLandsOnItsTilePixel_data()
    {
        QTest::addColumn<bool>("openGl");
        QTest::newRow("OpenGL") << true;
        QTest::newRow("QPainter") << false;
    }

    void aJunctionLandsOnItsTilePixel()
    {
        QFETCH(bool, openGl);
        const LoopbackServer server([this](const QString& request) { return tileReply(request, junction_); });
        WindowDriver driver(town_, openGl ? RendererChoice::openGl : RendererChoice::painter);
        QCOMPARE(server.requests().size(), 0);
        useTiles(driver, server.url("/{z}/{x}/{y}.png"));
        const bool location = openGl && QT_VERSION >= QT_VERSION_CHECK(6, 5, 0);
        // Qt Location takes 17.008 for 17, which far from the centre is two pixels.
        for (const double zoom : {15.3, 16.0, 16.7, 17.008, 17.993, 18.5, 19.4}) {
            const double scale = std::exp2(zoom) * tileSide / worldWidth;
            driver.view().setCamera({toMercator(junction_) + Point{-370, -110} * (1 / scale), scale});
            const QPointF expected = driver.view().toWidget(toMercator(junction_));
            QVERIFY2(comesToShow(driver,
                                 [&](const QImage& image) {
                                     return mostly(image, tileColour) &&
                                            QLineF(findSpot(image).value_or(QPointF()), expected).length() <=
                                                1;
                                 }),
                     qPrintable(QString::number(zoom)));
            QCOMPARE(driver.view().usesQtLocation(), location);
        }
        QCOMPARE(driver.text("renderer").contains("Qt Location"), location);
        QVERIFY(pixelsLike(driver.picture(), Theme::light().card, {300, 100, 600, 400}) > 200);
        for (const QString& request : server.requests())
            VERIFY_CONTAINS(request.toLower(), "user-agent: wayfront/");

        driver.chooseTool("traverse");
        driver.view().setCamera({toMercator(junction_) + Point{50, 30}, 1});
        const QRect right(driver.view().width() / 2, 0, driver.view().width() / 2, driver.view().height());
        QVERIFY(comesToShow(driver, [&](const QImage& image) {
            return QLineF(findSpot(image, right).value_or(QPointF()),
                          driver.view().toWidget(toMercator(junction_), 1))
                       .length() <= 1.5;
        }));
    }

    void itCanBeMutedFadedExportedAndPutAway()
    {
        const LoopbackServer server([](const QString& request) { return tileReply(request); });
        WindowDriver driver(town_);
        useTiles(driver, server.url("/{z}/{x}/{y}?key=1"));
        QVERIFY(comesToShow(driver, [](const QImage& image) { return mostly(image, tileColour); }));
        VERIFY_CONTAINS(server.requests().back(), "?key=1 HTTP");
        driver.click("basemapMuted");
        const int grey = qGray(tileColour);
        QVERIFY(mostly(driver.picture(), qRgb(grey, grey, grey)));
        driver.find<QSlider>("basemapOpacity").setValue(50);
        const QRgb faded = mix(Theme::light().paper, qRgb(grey, grey, grey), 0.5);
        QVERIFY(mostly(driver.picture(), faded));
        driver.exportImage(scratchPath("faded.png"));
        QVERIFY(mostly(QImage(scratchPath("faded.png")), faded));
        driver.click("basemapMuted");
        driver.find<QSlider>("basemapOpacity").setValue(100);
        driver.choose("basemap", "The file");
        QVERIFY(mostly(driver.picture(), Theme::light().paper));
        QVERIFY(!driver.view().usesQtLocation());
    }

    void withoutItsTilesTheMapWorksAndSaysWhy()
    {
        const LoopbackServer server([](const QString&) { return httpReply(403, "<html>No</html>"); });
        WindowDriver driver("sample:gothenburg");
        useTiles(driver, server.url("/{z}/{x}/{y}.png"));
        waitUntil([&] { return driver.text("renderer").contains("refuses the request (403)"); },
                  "the reason");
        QVERIFY(pixelsLike(driver.picture(), Theme::light().roads[0]) > 500);
        driver.window.open("sample:textbook");
        driver.settle();
        QVERIFY(!driver.text("renderer").contains("missing"));
        driver.window.open(town_);
        driver.settle();
        driver.type("tileUrl", "https://127.0.0.1/{x}");
        waitUntil([&] { return driver.shows("basemapProblem"); }, "the refusal");
    }

    void aGeoTiffIsReprojected()
    {
        WindowDriver driver(town_);
        // 100 m around the junction, which in UTM 33 is at 500071.7, 5538630.7.
        runTool("gdal_create", {"-outsize", "100", "100", "-bands", "3", "-burn", "255", "-burn", "0",
                                "-burn", "255", "-a_srs", "EPSG:32633", "-a_ullr", "500021.7", "5538680.7",
                                "500121.7", "5538580.7", scratchPath("spot.tif")});
        driver.choose("basemap", "A file");
        driver.answerFileDialog(scratchPath("spot.tif"));
        QVERIFY(comesToShow(driver, [&](const QImage& image) {
            return QLineF(findSpot(image).value_or(QPointF()), driver.view().toWidget(toMercator(junction_)))
                       .length() <= 1.5;
        }));
    }
};

WAYFRONT_SUITE(BasemapTest)
#include "basemap_test.moc"
