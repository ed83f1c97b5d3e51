#include "harness/osm_text.h"
#include "support/suite.h"
#include "ui/export/sketch.h"
#include "ui/render/annotations.h"
#include "ui/render/lettering.h"
#include "ui/render/symbols.h"
#include "ui/scene/canvas.h"
#include "ui/scene/named_stretches.h"
#include "ui/scene/scenery.h"

using namespace wayfront;
using namespace wayfront::test;

class MapLabelsTest : public QObject {
    Q_OBJECT

    static Canvas canvasOf(Network network)
    {
        return {std::make_shared<Drawing>(std::make_shared<Network>(std::move(network)), Task()),
                Theme::light()};
    }

    /// Without the title and the legend.
    static std::vector<Sketch::Text> textsOn(Scene scene, const Viewport& viewport)
    {
        scene = withScenery({scene}).front();
        scene.title.clear();
        scene.legend.clear();
        Sketch sketch;
        drawInto(sketch, viewport.size,
                 [&](QPainter& painter) { paintPaneAnnotations(painter, scene, viewport, true); });
        std::vector<Sketch::Text> texts;
        for (const Sketch::Item& item : sketch.items) {
            if (const auto* text = std::get_if<Sketch::Text>(&item.drawn);
                text && !text->text.trimmed().isEmpty())
                texts.push_back(*text);
        }
        return texts;
    }

    /// A little less than its letters cover, so that those of one curved name do not meet.
    static QPolygonF outlineOfText(const Sketch::Text& text)
    {
        const double width = std::max(1.0, textWidth(text.text, text.font) - 4);
        return QTransform()
            .translate(text.anchor.x(), text.anchor.y())
            .rotate(text.degrees)
            .map(QPolygonF(QRectF(-width / 2, -0.65 * text.size, width, 0.6 * text.size)));
    }

private Q_SLOTS:
    void noLabelCoversAnotherOrASign()
    {
        const Canvas canvas = canvasOf(readPath("sample:gothenburg").network);
        const Drawing& drawing = canvas.drawing();
        IdVector<ArcId, double> values;
        for (const Arc& arc : drawing.graph->arcs())
            values.push_back(canvas.network().roads[arc.road].name * 37 % 101);
        Scene scene = canvas.quietScene();
        scene.showsFigures = true;
        nameGreatest(scene, *drawing.graph, values, [](double value) { return QString::number(value); });
        for (std::size_t vertex = 0; vertex < drawing.vertices.size(); vertex += 60)
            scene.markers.push_back(
                {Marker::Shape::pin, drawing.vertices[toId<VertexId>(vertex)], 0xff000000, {}});
        for (const double metresPerPixel : {14.0, 5.0, 3.0, 1.2}) {
            const Viewport viewport{{drawing.bounds.centre(), drawing.scaleAt(metresPerPixel)}, {1000, 700}};
            std::vector<QPolygonF> taken;
            taken.reserve(scene.markers.size());
            for (const Marker& marker : scene.markers)
                taken.emplace_back(markerRect(marker, scene, viewport));
            const std::vector<Sketch::Text> texts = textsOn(scene, viewport);
            QVERIFY(texts.size() > 12);
            for (const Sketch::Text& text : texts) {
                const QPolygonF outline = outlineOfText(text);
                // The credit and the scale bar lie over everything.
                if (text.anchor.y() < 650)
                    QVERIFY2(std::ranges::none_of(
                                 taken, [&](const QPolygonF& other) { return other.intersects(outline); }),
                             qPrintable(text.text));
                taken.push_back(outline);
            }
        }
    }

    void aNameFollowsACrescent()
    {
        QString body;
        QStringList nodes;
        for (int step = 0; step <= 36; ++step) {
            const double angle = step * std::numbers::pi / 36;
            body += osm::node(step + 1, 0.001 * std::sin(angle), 0.001 * std::cos(angle));
            nodes << QString::number(step + 1);
        }
        const Canvas canvas =
            canvasOf(osm::readMap(body + osm::way(1, nodes.join(' '),
                                                  "highway=residential,name=Halfmoon Crescent West"))
                         .network);
        const Viewport viewport{{{0, 0}, 1}, {600, 600}};
        QString name;
        double lastDegrees = -90;
        for (const Sketch::Text& letter : textsOn(canvas.plainScene({}), viewport)) {
            if (letter.text.size() > 1)
                continue;
            name += letter.text;
            // Its baseline lies half a capital's height inside the road, whose radius is 111 m.
            VERIFY_NEAR(QLineF(letter.anchor, {300, 300}).length(), 107, 2);
            const double degrees = std::remainder(letter.degrees, 360);
            QVERIFY(degrees >= lastDegrees - 0.5);
            lastDegrees = degrees;
        }
        QCOMPARE(name, "HalfmoonCrescentWest");
        QVERIFY(lastDegrees > 20);
    }

    void aShortStreetHasItsNameAbbreviated()
    {
        const Canvas canvas =
            canvasOf(osm::readMap(osm::grid() + osm::way(1, "1 2", "highway=residential,name=Albert Terrace"))
                         .network);
        const auto nameAt = [&](double pixelsPerUnit) {
            return textsOn(canvas.plainScene({}), {{{0, 0}, pixelsPerUnit}, {600, 600}}).front().text;
        };
        QCOMPARE(nameAt(1), "Albert Terrace");
        QCOMPARE(nameAt(0.4), "Albert Ter");
    }

    void aStreetIsNamedOnTheStretchThatChanges()
    {
        QString body;
        for (int node = 1; node <= 11; ++node)
            body += osm::node(node, 0, 0.01 * node);
        for (int piece = 1; piece <= 10; ++piece)
            body += osm::way(piece, QString("%1 %2").arg(piece).arg(piece + 1),
                             "highway=residential,name=Long Lane");
        const Canvas canvas = canvasOf(osm::readMap(body).network);
        const Graph& graph = *canvas.drawing().graph;
        IdVector<ArcId, double> values;
        for (const Arc& arc : graph.arcs())
            values.push_back(toIndex(arc.road) >= 8 && !arc.reversed ? 90 : 5);
        Scene scene = canvas.quietScene();
        scene.showsFigures = true;
        nameGreatest(scene, graph, values, [](double value) { return QString::number(value); });
        const Viewport viewport{cameraFitting(canvas.drawing().bounds, {1000, 400}, {}, 1), {1000, 400}};
        const Sketch::Text name = textsOn(scene, viewport).front();
        QCOMPARE(name.text, "Long Lane (90)");
        VERIFY_NEAR(name.anchor.x(), 900, 3);
    }

    void numberedPinsOnOneSpotStepAside()
    {
        const Canvas canvas = canvasOf(osm::readMap(osm::grid() + osm::way(1, "1 2")).network);
        Scene scene = canvas.quietScene();
        for (int number = 1; number <= 4; ++number)
            scene.markers.push_back({Marker::Shape::pin, {0, 0}, 0xff000000, QString::number(number)});
        const std::vector<Sketch::Text> texts = textsOn(scene, {{{0, 0}, 1}, {600, 600}});
        for (std::size_t pin = 0; pin < 4; ++pin) {
            for (std::size_t other = 0; other < pin; ++other)
                QVERIFY(QLineF(texts.at(pin).anchor, texts.at(other).anchor).length() > 22);
        }
    }

    void roadsNeedNotWaitForTheScenery()
    {
        const Scene scene = canvasOf(readPath("sample:gothenburg").network).plainScene({});
        QVERIFY(!scene.scenery->ready() && !scene.strokes.empty());
        QVERIFY(withScenery({scene}).front().areas.size() > scene.areas.size());
        QVERIFY(scene.scenery->ready());
    }
};

WAYFRONT_SUITE(MapLabelsTest)
#include "map_labels_test.moc"
