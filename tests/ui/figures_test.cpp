#include "core/layout/layout.h"
#include "harness/files.h"
#include "harness/window_driver.h"
#include "maps/layout/arrange.h"
#include "support/graphs.h"
#include "support/suite.h"
#include "ui/render/annotations.h"
#include "ui/render/graph_texts.h"
#include "ui/render/painter_renderer.h"
#include "ui/render/symbols.h"

#include <QFileInfo>
#include <QPainter>

using namespace wayfront;
using namespace wayfront::test;

class FiguresTest : public QObject {
    Q_OBJECT

    /// A network fitted into a pane.
    struct Shown {
        explicit Shown(Network network, QSizeF size = {1000, 700})
            : canvas(std::make_shared<Drawing>(std::make_shared<Network>(std::move(network)), Task()),
                     Theme::light()),
              scene(canvas.plainScene({})),
              viewport{cameraShowing(canvas.drawing().bounds, {scene}, size), size}
        {
        }

        VertexOutline outline(VertexId vertex) const { return outlineOf(canvas.drawing(), vertex, viewport); }
        std::vector<ShownEdge> edges() const
        {
            return showEdges(scene, viewport, canvas.drawing().roadIndex.meeting(viewport.visible()));
        }
        std::vector<GraphText> texts() const
        {
            return placeGraphTexts(scene, viewport, edges(), LabelRoom(viewport.size));
        }

        Canvas canvas;
        Scene scene;
        Viewport viewport;
    };

    static QByteArray clothes()
    {
        return "undershorts -> trousers\nundershorts -> shoes\ntrousers -> belt\ntrousers -> shoes\nshirt -> "
               "belt\n"
               "shirt -> tie\ntie -> jacket\nbelt -> jacket\nsocks -> shoes\nundershorts -> jacket\n";
    }

    static Network randomAcyclic(Random& random, std::size_t vertices, std::size_t edges)
    {
        Network network = randomNetwork(random, vertices, edges, true, 1, 1);
        for (Road& road : network.roads) {
            if (road.from == road.to)
                road.to = toId<VertexId>((toIndex(road.to) + 1) % vertices);
            if (road.from < road.to)
                std::swap(road.from, road.to);
        }
        return network;
    }

    static bool pointsOneWay(const Network& network, const IdVector<VertexId, Point>& places)
    {
        return std::ranges::any_of(std::array{Point{1, 0}, Point{0, -1}}, [&](Point way) {
            return std::ranges::all_of(network.roads, [&](const Road& road) {
                return dot(places[road.to] - places[road.from], way) > 0;
            });
        });
    }

    static int overlapsIn(const Shown& shown)
    {
        int overlaps = 0;
        for (const VertexId one : shown.canvas.drawing().vertices.ids()) {
            for (const VertexId other : IdRange<VertexId>(toIndex(one)))
                overlaps += shown.outline(one).path().intersects(shown.outline(other).path());
        }
        return overlaps;
    }

    static int edgesThroughVertices(const Shown& shown)
    {
        int through = 0;
        for (const ShownEdge& edge : shown.edges()) {
            const Road& road = shown.canvas.network().roads[edge.road];
            for (const VertexId vertex : shown.canvas.drawing().vertices.ids()) {
                const VertexOutline outline = shown.outline(vertex);
                bool inside = false;
                for (int step = 0; step < 200 && vertex != road.from && vertex != road.to; ++step)
                    inside = inside || outline.contains(edge.line.at(edge.line.length() * step / 200));
                through += inside;
            }
        }
        return through;
    }

    static void verifyReadable(const Shown& shown)
    {
        QVERIFY(pointsOneWay(shown.canvas.network(), shown.canvas.drawing().vertices));
        QCOMPARE(overlapsIn(shown), 0);
        QCOMPARE(edgesThroughVertices(shown), 0);
        QStringList labels;
        for (const GraphText& text : shown.texts()) {
            QVERIFY(text.kind == GraphText::Kind::labelInside && text.font.pixelSize() >= 11);
            QVERIFY(textWidth(text.text, text.font) < text.area.width());
            QVERIFY(QRectF({}, shown.viewport.size).contains(text.area));
            labels << text.text;
        }
        for (const std::string& label : shown.canvas.network().labels)
            QVERIFY2(labels.contains(toQString(label)), label.c_str());
    }

    static std::vector<QPointF> crossingsOf(const std::vector<ShownEdge>& edges)
    {
        std::vector<QPointF> crossings;
        for (const ShownEdge& one : edges) {
            for (const ShownEdge& other : std::span(edges.data(), &one)) {
                for (qsizetype own = 1; own < one.points.size(); ++own) {
                    for (qsizetype its = 1; its < other.points.size(); ++its) {
                        if (QPointF point; QLineF(one.points[own - 1], one.points[own])
                                               .intersects({other.points[its - 1], other.points[its]},
                                                           &point) == QLineF::BoundedIntersection)
                            crossings.push_back(point);
                    }
                }
            }
        }
        return crossings;
    }

private Q_SLOTS:
    void anAcyclicGraphOpensInLayers() { verifyReadable(Shown(readBytes("clothes", clothes()).network)); }

    void theHistoryOfUnixIsReadable()
    {
        if (!QFileInfo::exists(dataPath("graphs/unix.dot")))
            QSKIP("WAYFRONT_TEST_DATA has no graphs/unix.dot");
        verifyReadable(Shown(readPath(dataPath("graphs/unix.dot")).network));
    }

    void layersPointOneWayAtAnySize()
    {
        Random random(5);
        for (const std::size_t vertices : {2U, 9U, 25U, 120U, 900U}) {
            Network network = randomAcyclic(random, vertices, vertices * 3 / 2);
            network.positions = arrange(network, Arrangement::layers);
            QVERIFY(network.positions == arrange(network, Arrangement::layers));
            QVERIFY(pointsOneWay(network, network.positions));
            if (vertices <= 25)
                QCOMPARE(edgesThroughVertices(Shown(network)), 0);
        }
    }

    void layingOutLeavesTheReaderOfDotAsItWas()
    {
        arrange(readBytes("clothes", clothes()).network, Arrangement::layers);
        QVERIFY(readBytes("a.dot", "digraph { a -> b }").network.fileIds.empty());
    }

    void automaticLayoutsHaveNoOverlapsAndLieWhereTheyDid()
    {
        Random random(8);
        for (std::size_t round = 0; round < 12; ++round) {
            Network network = randomNetwork(random, 5 + 4 * round, 9 * round + 4, round % 3 == 0);
            for (std::string& label : network.labels)
                label += std::string(round % 2 * static_cast<std::size_t>(label.back() - '0'), 'n');
            QVERIFY(automaticPositions(network) == automaticPositions(network));
            const Shown shown(network, {1400, 900});
            QCOMPARE(overlapsIn(shown), 0);
            QVERIFY(shown.viewport.camera.pixelsPerUnit >= shown.canvas.drawing().stretchedFrom);
            VERIFY_NEAR(norm(Box::around(shown.canvas.drawing().vertices).centre() -
                             Box::around(layOut(network)).centre()),
                        0, 1e-9);
        }
    }

    void theCommandLineArranges()
    {
        const QString out = scratchPath("layers.graphml");
        QCOMPARE(runProgram(
                     {"convert", scratchFile("clothes.txt", clothes()), "--arrange", "layers", "--out", out})
                     .exitCode,
                 0);
        const Network network = readPath(out).network;
        QVERIFY(!network.positions.empty() && pointsOneWay(network, network.positions));
    }

    void aWideVertexIsDrawnAndPickedToItsEnds()
    {
        for (const RendererChoice renderer : {RendererChoice::openGl, RendererChoice::painter}) {
            WindowDriver driver(scratchFile("clothes.txt", "undershorts -- A\n"), renderer);
            driver.chooseTool("draw");
            const VertexOutline wide =
                outlineOf(driver.drawing(), VertexId{}, {driver.view().camera(), driver.view().room()});
            QVERIFY(wide.stretch > wide.radius && driver.drawing().stretches.back() == 0);
            for (const int side : {-1, 1}) {
                const QPointF shoulder = wide.centre + QPointF(side * wide.stretch, -wide.radius - 0.7);
                QVERIFY(pixelsLike(driver.picture(), Theme::light().ink,
                                   QRect(shoulder.toPoint() - QPoint(2, 2), QSize(4, 4))) > 0);
                driver.press(Qt::Key_Escape);
                driver.clickMap((shoulder + QPointF(0, 8)).toPoint());
                QCOMPARE(driver.text("selected"), "Vertex undershorts");
            }
        }
    }

    void weightsAreAllThereLargeAndClearOfEverything()
    {
        Random random(2);
        for (std::size_t round = 0; round < 12; ++round) {
            // In a circle of an even number, the long edges cross just at their middles.
            Network network = randomNetwork(random, 6 + round / 6 * 2, 12, true, -9, 20);
            network.positions =
                arrange(network, round % 2 == 0 ? Arrangement::circle : Arrangement::automatic);
            Shown shown(network);
            shown.scene.vertexNote = [](VertexId) { return QString("12"); };
            shown.scene.markers = {{.place = network.positions.front()}, {.place = network.positions.back()}};
            shown.scene.notes = {{shown.canvas.drawing().pointAlong(RoadId{}, 0.5), "7"}};
            const std::vector<GraphText> texts = shown.texts();
            QCOMPARE(std::ranges::count(texts, GraphText::Kind::weight, &GraphText::kind), 12);
            const std::vector<QPointF> crossings = crossingsOf(shown.edges());
            for (const GraphText& text : texts) {
                if (text.kind != GraphText::Kind::weight)
                    continue;
                QVERIFY(text.font.pixelSize() >= std::max(13.0, 0.8 * texts.front().font.pixelSize()));
                for (const QPointF crossing : crossings)
                    QVERIFY2(!text.area.contains(crossing), qPrintable(QString::number(round)));
                for (const Marker& pin : shown.scene.markers)
                    QVERIFY(!text.area.intersects(markerRect(pin, shown.scene, shown.viewport)));
                for (const VertexId vertex : network.labels.ids())
                    QVERIFY(!shown.outline(vertex).path().intersects(text.area));
                for (const GraphText& other : texts)
                    QVERIFY(&other == &text || other.kind == GraphText::Kind::labelInside ||
                            !other.area.intersects(text.area));
            }
        }
    }

    void aThickArcEndsInASharpHeadThatIsWider()
    {
        for (const float width : {2.4F, 5.0F, 9.0F}) {
            Network network = networkOf(2, {{1, 2}}, true);
            network.positions.push_back({0, 0});
            network.positions.push_back({1, 0});
            Shown shown(network);
            shown.scene = shown.canvas.quietScene();
            shown.canvas.markArcs(shown.scene, Graph(network), std::array{ArcId{}}, Theme::light().red,
                                  width);
            shown.canvas.addVertices(shown.scene);
            QImage image =
                renderGeometry({shown.scene}, shown.viewport.camera, shown.viewport.size.toSize(), 1);
            QPainter painter(&image);
            paintAnnotations(painter, {shown.scene}, shown.viewport.camera, shown.viewport.size);
            painter.end();
            const auto thickness = [&](int x) {
                return pixelsLike(image, Theme::light().red, {x, 0, 1, image.height()});
            };
            const int rim = qRound(shown.outline(vertex(2)).bounds().left());
            const int line = thickness(rim - 80);
            int widest = 0;
            for (int x = rim - 60; x < rim; ++x)
                widest = std::max(widest, thickness(x));
            QVERIFY(line >= 3 && widest >= 1.6 * line);
            QVERIFY(thickness(rim - 3) <= 2 && thickness(rim - 7) > 0);
        }
    }
};

WAYFRONT_SUITE(FiguresTest)
#include "figures_test.moc"
