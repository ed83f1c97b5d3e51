#include "harness/files.h"
#include "harness/window_driver.h"
#include "support/suite.h"
#include "ui/render/annotations.h"
#include "ui/render/gl_renderer.h"
#include "ui/render/map_aids.h"
#include "ui/render/painter_renderer.h"
#include "ui/render/symbols.h"
#include "ui/view/gl_surface.h"

#include <QApplication>
#include <QMimeData>
#include <QPainter>

using namespace wayfront;
using namespace wayfront::test;

class MapViewTest : public QObject {
    Q_OBJECT

    /// A one-way street from west to east, beside a lake with an island.
    static QString lakeMap()
    {
        QString xml =
            "<osm version='0.6'><node id='1' lat='50' lon='10'/><node id='2' lat='50' lon='10.01'/>"
            "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='primary'/><tag k='oneway' v='yes'/>"
            "<tag k='name' v='A &amp; &lt;b&gt;B&lt;/b&gt;'/></way>";
        for (const auto& [id, inset] : {std::pair(10, 0.0), std::pair(20, 0.0005)}) {
            for (int corner = 0; corner < 4; ++corner)
                xml += QString("<node id='%1' lat='%2' lon='%3'/>")
                           .arg(id + corner)
                           .arg(corner < 2 ? 50.0004 + inset : 50.002 - inset, 0, 'f', 5)
                           .arg(corner % 3 == 0 ? 10.002 + 4 * inset : 10.008 - 4 * inset, 0, 'f', 5);
            xml += QString("<way id='%1'><nd ref='%1'/><nd ref='%2'/><nd ref='%3'/><nd ref='%4'/><nd "
                           "ref='%1'/></way>")
                       .arg(id)
                       .arg(id + 1)
                       .arg(id + 2)
                       .arg(id + 3);
        }
        xml += "<relation id='1'><member type='way' ref='10' role='outer'/><member type='way' ref='20' "
               "role='inner'/>"
               "<tag k='type' v='multipolygon'/><tag k='natural' v='water'/></relation></osm>";
        return scratchFile("lake.osm", xml.toUtf8());
    }

private Q_SLOTS:
    void startsOnGothenburgInOpenGl()
    {
        WindowDriver driver({});
        QCOMPARE(driver.text("renderer"), "OpenGL");
        QCOMPARE(driver.scene().title, "Gothenburg");
        QVERIFY(pixelsLike(driver.picture(), Theme::light().roads[0], {200, 100, 600, 400}) > 1000);
        driver.chooseFromMenu("samples", "sample:textbook");
        QCOMPARE(driver.scene().title, "Textbook graph");
    }

    void bothRenderersDrawTheSamePicture()
    {
        std::vector<QImage> pictures;
        for (const RendererChoice renderer : {RendererChoice::openGl, RendererChoice::painter}) {
            WindowDriver driver("sample:gothenburg", renderer);
            QCOMPARE(driver.text("renderer").contains("without a graphics card"),
                     renderer == RendererChoice::painter);
            driver.turnWheel({480, 330}, 4);
            pictures.push_back(driver.picture());
        }
        QVERIFY(shareDifferent(pictures[0], pictures[1]) < 0.002);
        QVERIFY(shareDifferent(pictures[0], pictures[1].mirrored()) > 0.05);
    }

    void openGlIsChosenOnlyWithAGraphicsCard()
    {
        const WindowDriver driver("sample:textbook", RendererChoice::automatic);
        QVERIFY(GlRenderer::support() != GlSupport::none);
        QCOMPARE(driver.view().usesOpenGl(), GlRenderer::support() == GlSupport::graphicsCard);
    }

    void theQuickStrokesAreThoseOfQPainter()
    {
        WindowDriver driver("sample:gothenburg", RendererChoice::painter);
        driver.chooseTool("traffic");
        const Figure figure = driver.view().figure();
        const Figure twoPanes{figure[0], figure[0]};
        // From very near, the ends of a road lie far outside the picture.
        for (const double closer : {1.0, 8.0, 3000.0}) {
            const Camera camera{driver.drawing().pointAlong(RoadId{100}, 0.5),
                                driver.view().camera().pixelsPerUnit * closer};
            const QImage quick = renderFrame(twoPanes, camera, {901, 600}, 1.5);
            QVERIFY(shareDifferent(quick, renderGeometry(twoPanes, camera, {901, 600}, 1.5)) < 0.005);
            QVERIFY(pixelsLike(quick, Theme::light().paper) < 901 * 600 - 1000);
        }
    }

    void namesAreInTheirPlacesOnceADragHasEnded()
    {
        WindowDriver driver("sample:gothenburg", RendererChoice::painter);
        driver.turnWheel({480, 330}, 9);
        const Camera start = driver.view().camera();
        const QImage before = driver.picture();
        for (int step = 1; step <= 12; ++step) {
            driver.view().setCamera(
                {start.centre + Point{step * 30 / start.pixelsPerUnit, 0}, start.pixelsPerUnit});
            QCoreApplication::processEvents();
        }
        const Camera end = driver.view().camera();
        driver.settle();
        const QImage dragged = driver.picture();
        QVERIFY(shareDifferent(before, dragged) > 0.02);
        driver.view().setCamera(start);
        driver.settle();
        QTest::qWait(200);
        driver.view().setCamera(end);
        driver.settle();
        QVERIFY(driver.picture() == dragged);
    }

    void lakesHaveIslandsAndStreetsHaveArrows()
    {
        for (const RendererChoice renderer : {RendererChoice::openGl, RendererChoice::painter}) {
            WindowDriver driver(lakeMap(), renderer);
            const QImage picture = driver.picture();
            const Box lake = projectedLines(driver.drawing().network->backdrop->of(Ground::water))->bounds();
            QVERIFY(alike(picture.pixel(driver.view().toWidget(lake.low + Point{20, 20}).toPoint()),
                          Theme::light().water));
            QVERIFY(
                alike(picture.pixel(driver.view().toWidget(lake.centre()).toPoint()), Theme::light().paper));
            const QRect westThird(driver.pointOf("1") - QPoint(0, 5), QSize(300, 10));
            QVERIFY(pixelsLike(picture, mix(Theme::light().ink, Theme::light().paper, 0.2), westThird) > 10);
        }
    }

    void zoomHoldsThePlaceUnderTheCursor()
    {
        WindowDriver driver("sample:gothenburg");
        const QPoint cursor(700, 200);
        const Camera before = driver.view().camera();
        const Point place = Viewport{before, driver.view().size()}.toWorld(cursor);
        driver.turnWheel(cursor, 3);
        VERIFY_NEAR(driver.view().camera().pixelsPerUnit / before.pixelsPerUnit, 1.5 * 1.5 * 1.5, 1e-6);
        QCOMPARE(driver.view().toWidget(place).toPoint(), cursor);

        driver.dragMap(cursor, {600, 260});
        QCOMPARE(driver.view().toWidget(place).toPoint(), QPoint(600, 260));
        driver.press(Qt::Key_F);
        VERIFY_NEAR(norm(driver.view().camera().centre - before.centre), 0, 1e-3);
        driver.click("plusButton");
        VERIFY_NEAR(driver.view().camera().pixelsPerUnit / before.pixelsPerUnit, 1.8, 1e-6);
    }

    void aTrackpadSlidesAndPinches()
    {
        WindowDriver driver("sample:textbook");
        const QPoint before = driver.pointOf("3");
        QWheelEvent slide(before, before, {30, -20}, {30, -20}, {}, {}, Qt::ScrollUpdate, false);
        QApplication::sendEvent(&driver.view(), &slide);
        QCOMPARE(driver.pointOf("3"), before + QPoint(30, -20));

        const double scale = driver.view().camera().pixelsPerUnit;
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, before,
                                  before, before, 0.25, {});
        QApplication::sendEvent(&driver.view(), &pinch);
        VERIFY_NEAR(driver.view().camera().pixelsPerUnit / scale, 1.25, 1e-9);
    }

    void panningAndPlaybackSendNothingToTheCard()
    {
        WindowDriver driver("sample:gothenburg");
        driver.chooseTool("traverse");
        driver.press(Qt::Key_End);
        driver.picture();
        const auto* surface = driver.view().findChild<GlSurface*>();
        const std::size_t before = surface->uploadedBytes();
        driver.dragMap({300, 300}, {350, 320});
        driver.press(Qt::Key_Left);
        driver.picture();
        QVERIFY(before > 0);
        QCOMPARE(surface->uploadedBytes(), before);
    }

    void hoverAndClickNameWhatIsThere()
    {
        WindowDriver driver(lakeMap());
        const QPoint onRoad = driver.pointOf("1") + QPoint(150, 3);
        driver.hoverMap(onRoad);
        QCOMPARE(driver.view().hover().heading, "A & <b>B</b>");
        QCOMPARE(driver.view().hover().text, "primary · 717 m · driven at 48 km/h · one-way");
        driver.hoverMap(onRoad + QPoint(0, 60));
        QVERIFY(driver.view().hover().selection.empty());

        driver.clickMap(onRoad);
        QCOMPARE(driver.fact("picked", "Id"), "1#0");
        driver.clickMap(driver.pointOf("2"));
        VERIFY_CONTAINS(driver.text("pickedHeading"), "A & <b>B</b>");
        QCOMPARE(driver.fact("picked", "Id"), "2");
        QCOMPARE(driver.fact("picked", "Place"), "50.000000,10.010000");
    }

    void searchFindsABridgeWithoutItsAccents()
    {
        WindowDriver driver("sample:gothenburg");
        driver.type("search", "alvsborgsbron");
        QVERIFY(!driver.view().selection().roads.empty());
        for (const RoadId road : driver.view().selection().roads)
            QCOMPARE(driver.window.document().network().nameOf(road), "Älvsborgsbron");
        QVERIFY(pixelsLike(driver.picture(), mix(Theme::light().highlight, Theme::light().roads[0], 0.16)) >
                200);
    }

    void theScaleBarIsRound()
    {
        QCOMPARE(scaleBarMetres(1), 100.0);
        QCOMPARE(scaleBarMetres(4), 200.0);
        QCOMPARE(scaleBarMetres(70), 5000.0);
    }

    void aLongWordInATitleIsBrokenAndNotCutOff()
    {
        const auto inkWithin = [](double widest) {
            QImage image(800, 200, QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            Caption("roads_of_the_northern_district_2026 · BFS", {}, 16, widest)
                .paint(painter, {}, Theme::light());
            return pixelsLike(image, Theme::light().ink, {0, 0, qRound(widest), 200});
        };
        const int whole = inkWithin(800);
        QVERIFY(whole > 100);
        VERIFY_NEAR(inkWithin(140), whole, 0.15 * whole);
    }

    void aBadFileLeavesTheOpenOneAsItWas()
    {
        WindowDriver driver("sample:textbook");
        driver.press(Qt::Key_O, Qt::ControlModifier);
        driver.answerFileDialog(scratchFile("cut.gr", "p sp 3 5\na 1 2 1\n"));
        VERIFY_CONTAINS(driver.text("bannerText"), "cut.gr, line 2: the file is cut off");
        QCOMPARE(driver.fact("summary", "Vertices"), "8");
    }

    void aDroppedFileOpensAndCanBeReadAsDirected()
    {
        WindowDriver driver({});
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(scratchFile("dropped.csv", "1,2\n2,3\n"))});
        QDragEnterEvent enter({500, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QDropEvent drop({500, 300}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QApplication::sendEvent(&driver.window, &enter);
        QApplication::sendEvent(&driver.window, &drop);
        driver.settle();
        QCOMPARE(driver.fact("summary", "Arcs"), "4");
        driver.choose("direction", "Directed");
        QCOMPARE(driver.fact("summary", "Arcs"), "2");
        driver.chooseTool("start");
        QVERIFY(driver.shows(scratchPath("dropped.csv")));
    }

    void escapeClosesTheSuggestions()
    {
        WindowDriver driver("sample:gothenburg");
        driver.press(Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(&driver.find("search"), "gatan");
        QVERIFY(QApplication::activePopupWidget());
        driver.press(Qt::Key_Escape);
        QVERIFY(!QApplication::activePopupWidget());
        QCOMPARE(formatPercent(0.0002) + formatPercent(0.0014), "<0.1%0.1%");
    }

    void theExportMatchesTheScreen()
    {
        WindowDriver driver("sample:gothenburg");
        driver.press(Qt::Key_D, Qt::ControlModifier);
        driver.turnWheel({500, 300}, 3);
        driver.exportImage(scratchPath("view"));
        const QImage exported(scratchPath("view.png"));
        QVERIFY(exported.width() >= 3000);
        QVERIFY(alike(exported.pixel(5, 5), Theme::night().paper));
        QVERIFY(shareDifferent(driver.picture(), exported) < 0.003);
    }
};

WAYFRONT_SUITE(MapViewTest)
#include "map_view_test.moc"
