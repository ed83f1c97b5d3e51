#include "bench.h"
#include "core/support/stopwatch.h"
#include "harness/window_driver.h"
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
                                              painted = renderGeometry(figure, cameraAt(frame), frameSize, 1);
                                      }});
    requireAgreement(test::shareDifferent(target.toImage(), painted) < 0.01, "The OpenGL frame");
    for (const double zoom : {0.5, 3.0, 20.0, 200.0})
        renderer.draw(figure, {whole.centre, whole.pixelsPerUnit * zoom}, frameSize, 1);
    report("A frame: " + what, input, seconds[0] / frames, "QPainter", seconds[1] / frames, 5,
           QStringLiteral("%1 bytes uploaded while panning and zooming; %2")
               .arg(renderer.uploadedBytes() - uploaded)
               .arg(QString(reinterpret_cast<const char*>(context.functions()->glGetString(GL_RENDERER)))
                        .section(" (", 0, 0)));
}

/// From an action until the window has been painted with its result.
double secondsUntilShown(test::WindowDriver& driver, const std::function<void()>& act)
{
    const Stopwatch stopwatch;
    act();
    do
        QCoreApplication::processEvents(driver.window.busy() ? QEventLoop::WaitForMoreEvents
                                                             : QEventLoop::AllEvents);
    while (driver.window.busy());
    QCoreApplication::processEvents();
    return stopwatch.seconds();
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

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

} // namespace

void drawingBenchmarks()
{
    timeFirstPicture();
    const QString file = "osm/porto-portugal.osm.pbf";
    const auto input = load("Porto", file);
    if (!input)
        return;
    test::WindowDriver driver(dataPath(file));
    compareFrames(*input, "the whole map", driver.view().figure(), 1);
    compareFrames(*input, "six times closer", driver.view().figure(), 6);
    driver.chooseTool("traffic");
    driver.choose("tripSource", "At random");
    compareFrames(*input, "a heatmap", driver.view().figure(), 1);

    driver.chooseTool("traverse");
    auto& timeline = *driver.window.findChild<QWidget*>("timeline")->findChild<QSlider*>();
    std::vector<double> times(15);
    for (std::size_t step = 0; step < times.size(); ++step)
        times[step] = secondsUntilShown(
            driver, [&] { timeline.setValue(static_cast<int>(step * 7 % 15) * timeline.maximum() / 15); });
    std::printf("| Scrubbing to any iteration, until painted | Porto | %.0f | | | | | median of 15, in the "
                "real window |\n",
                medianOf(times) * 1e6);

    driver.chooseTool("closures");
    std::vector<RoadId> roads;
    std::ranges::copy_if(driver.drawing().roadsByPlace, std::back_inserter(roads), [&](RoadId road) {
        return input->network.roads[road].roadClass == RoadClass::motorway;
    });
    for (std::size_t turn = 0; turn < times.size(); ++turn) {
        const QPoint point = driver.view()
                                 .toWidget(driver.drawing().pointAlong(
                                     roads[(2 * turn + 1) * roads.size() / (2 * times.size())], 0.5))
                                 .toPoint();
        times[turn] =
            secondsUntilShown(driver, [&] { QTest::mouseClick(&driver.view(), Qt::LeftButton, {}, point); });
        requireAgreement(driver.scene().title.contains("closed"), "The click");
        driver.press(Qt::Key_Z, Qt::ControlModifier);
    }
    std::printf("| A click on a motorway, until the impact map is painted | Porto | %.0f | | | | | median of "
                "15, with 10,000 trips, in the real window |\n",
                medianOf(times) * 1e6);
}

} // namespace wayfront::bench
