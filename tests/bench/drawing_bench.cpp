#include "bench.h"
#include "core/support/stopwatch.h"
#include "core/traffic/batch.h"
#include "core/traffic/demand.h"
#include "harness/window_driver.h"
#include "peers.h"
#include "ui/render/annotations.h"
#include "ui/render/gl_renderer.h"
#include "ui/render/painter_renderer.h"
#include "ui/scene/scenery.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFramebufferObject>
#include <QSlider>
#include <QTest>

namespace wayfront::bench {
namespace {

constexpr QSize frameSize(1920, 1080);

/// Ten frames, each panned a little. Both renderers have every core.
void compareFrames(const Input& input, const QString& what, const Figure& figure, double closer)
{
    QOpenGLContext context;
    QOffscreenSurface surface;
    context.setFormat(GlRenderer::requiredFormat());
    surface.setFormat(context.format());
    surface.create();
    requireAgreement(context.create() && context.makeCurrent(&surface), "OpenGL");
    QOpenGLFramebufferObject target(frameSize, QOpenGLFramebufferObject::CombinedDepthStencil);
    target.bind();
    GlRenderer renderer;
    renderer.prepare(figure);
    const std::size_t uploaded = renderer.uploadedBytes();
    const Camera whole = cameraShowing(figure.front().drawing->bounds, figure, frameSize);
    constexpr int frames = 10;
    const auto cameraAt = [&](int frame) {
        return Camera{whole.centre + Point{frame * 20.0, 0}, whole.pixelsPerUnit * closer};
    };
    QImage painted;
    const auto seconds = bestSeconds({[&] {
                                          for (int frame = 0; frame < frames; ++frame) {
                                              renderer.draw(figure, cameraAt(frame), frameSize, 1);
                                              context.functions()->glFinish();
                                          }
                                      },
                                      [&] {
                                          for (int frame = 0; frame < frames; ++frame)
                                              painted = renderFrame(figure, cameraAt(frame), frameSize, 1);
                                      }});
    requireAgreement(test::shareDifferent(target.toImage(), painted) < 0.01, "The OpenGL frame");
    for (const double zoom : {0.5, 3.0, 20.0, 200.0})
        renderer.draw(figure, {whole.centre, whole.pixelsPerUnit * zoom}, frameSize, 1);
    report("A frame without OpenGL: " + what, input, seconds[1] / frames, "With OpenGL", seconds[0] / frames,
           0,
           QStringLiteral("that uploads %1 bytes while panning and zooming; %2")
               .arg(renderer.uploadedBytes() - uploaded)
               .arg(QString(reinterpret_cast<const char*>(context.functions()->glGetString(GL_RENDERER)))
                        .section(" (", 0, 0)));
}

/// From an action until the window has been painted with its final picture.
double secondsUntilShown(test::WindowDriver& driver, const std::function<void()>& act)
{
    const Stopwatch stopwatch;
    act();
    QCoreApplication::processEvents();
    while (driver.window.busy() || !driver.view().settled())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QCoreApplication::processEvents();
    return stopwatch.seconds();
}

/// A gesture of many small steps, each taken as soon as the last has been painted, 16 ms apart at least.
void timeGesture(test::WindowDriver& driver, const QString& what, const std::function<void(int)>& step)
{
    constexpr int steps = 60;
    std::vector<double> frames;
    for (int index = 0; index < steps; ++index) {
        const Stopwatch stopwatch;
        step(index);
        QCoreApplication::processEvents();
        frames.push_back(stopwatch.seconds());
        QTest::qWait(std::max(0, 16 - static_cast<int>(frames.back() * 1000)));
    }
    const double ending = secondsUntilShown(driver, [] {});
    const double slowest = std::ranges::max(frames);
    report(what + ", a frame", {"Porto"}, medianOf(frames), "The limit", 0.05, 1,
           QString("the slowest takes %1 ms; the picture is final %2 ms after the last")
               .arg(std::lround(slowest * 1000))
               .arg(std::lround(ending * 1000)));
}

void timeDragging(test::WindowDriver& driver, const QString& what)
{
    const QPoint start = driver.view().rect().center();
    QTest::mousePress(&driver.view(), Qt::LeftButton, {}, start);
    timeGesture(driver, "Dragging " + what, [&](int step) {
        const QPoint point = start + QPoint(20 + 4 * std::min(step, 60 - step), step / 4);
        QMouseEvent move(QEvent::MouseMove, point, driver.view().mapToGlobal(point), Qt::NoButton,
                         Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.view(), &move);
    });
    QTest::mouseRelease(&driver.view(), Qt::LeftButton, {}, start);
    driver.settle();
}

void timeScrubbing(test::WindowDriver& driver)
{
    driver.chooseTool("traverse");
    auto& timeline = *driver.window.findChild<QWidget*>("timeline")->findChild<QSlider*>();
    timeGesture(driver, "Scrubbing a traversal",
                [&](int step) { timeline.setValue(step * timeline.maximum() / 60); });
    std::vector<double> times(15);
    for (std::size_t step = 0; step < times.size(); ++step) {
        QTest::qWait(150);
        times[step] = secondsUntilShown(
            driver, [&] { timeline.setValue(static_cast<int>(step * 7 % 15) * timeline.maximum() / 15); });
    }
    reportAlone("Jumping to any iteration, until it is drawn", "Porto", medianOf(times), "median of 15");
}

/// The roads are spread over the hundred busiest.
void timeClosing(const Input& input, const QString& file, Profile profile)
{
    test::WindowDriver driver("sample:textbook", RendererChoice::automatic);
    driver.window.open(file, {.profile = profile});
    driver.settle();
    driver.chooseTool("closures");
    driver.choose("tripSource", "At random");
    driver.type("tripCount", "100000");
    const Network& network = *driver.drawing().network;
    const Graph graph(network);
    const Flow flow =
        routeAll({network, graph, {.algorithm = Algorithm::hierarchy}}, randomTrips(graph, 10'000, 1)).flow;
    std::vector<ArcId> arcs;
    for (const ArcId arc : graph.arcIds())
        arcs.push_back(arc);
    std::ranges::stable_sort(arcs, std::greater(), [&](ArcId arc) { return flow[arc]; });

    BoostQuery query(input);
    std::vector<double> times(15);
    std::vector<double> queries;
    for (std::size_t turn = 0; turn < times.size(); ++turn) {
        const QPoint point = driver.view()
                                 .toWidget(driver.drawing().pointAlong(graph.arc(arcs[7 * turn]).road, 0.5))
                                 .toPoint();
        QTest::qWait(150);
        times[turn] =
            secondsUntilShown(driver, [&] { QTest::mouseClick(&driver.view(), Qt::LeftButton, {}, point); });
        requireAgreement(driver.scene().title.contains("closed") &&
                             driver.scene().subtitle.contains("100,000"),
                         "The click");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
        if (turn % 5 == 0)
            queries.push_back(query.seconds());
    }
    report("From a click on a busy road to the impact map of 100,000 trips",
           {QString("Porto, ") + keywordOf(profile)}, medianOf(times), "50 queries", 50 * medianOf(queries),
           profile == Profile::basic ? 1 : 0, "median of 15");
}

/// The window draws the roads without waiting for the backdrop, and this is what that saves.
void timeFirstPicture()
{
    const auto input = load("Newport", "osm/newport-2023.osm.pbf");
    if (!input)
        return;
    const auto network = std::make_shared<const Network>(input->network);
    const auto picture = [&network](bool withBackdrop) {
        const Canvas canvas(std::make_shared<Drawing>(network, Task()), Theme::light());
        const Figure roads{canvas.plainScene({})};
        renderGeometry(withBackdrop ? withScenery(roads) : roads,
                       cameraShowing(canvas.drawing().bounds, roads, frameSize), frameSize, 1);
    };
    const auto seconds = bestSeconds({[&] { picture(false); }, [&] { picture(true); }});
    report("From the network to its first picture", *input, seconds[0], "The same with its backdrop",
           seconds[1], 0, "by QPainter");
}

} // namespace

void drawingBenchmarks()
{
    timeFirstPicture();
    const QString file = "osm/porto-portugal.osm.pbf";
    const auto input = load("Porto", file);
    if (!input)
        return;
    {
        test::WindowDriver driver(dataPath(file), RendererChoice::automatic);
        compareFrames(*input, "the whole map", withScenery(driver.view().figure()), 1);
        compareFrames(*input, "six times closer", withScenery(driver.view().figure()), 6);
        timeDragging(driver, "the whole map");
        driver.turnWheel(driver.view().rect().center(), 12);
        timeDragging(driver, "named streets");
        driver.view().fit();
        driver.chooseTool("traffic");
        driver.choose("tripSource", "At random");
        compareFrames(*input, "a heatmap", withScenery(driver.view().figure()), 1);
        timeDragging(driver, "a heatmap");
        timeScrubbing(driver);
    }
    timeClosing(*input, dataPath(file), Profile::basic);
    timeClosing(*input, dataPath(file), Profile::car);
}

} // namespace wayfront::bench
