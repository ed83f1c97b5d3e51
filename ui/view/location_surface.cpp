#include "location_surface.h"

#include "maps/geo/earth.h"
#include "maps/web/disk_cache.h"

#include <QFileInfo>
#include <QLibraryInfo>
#include <QQmlComponent>
#include <QQuickItem>

namespace wayfront {

bool LocationSurface::canShow(const TileSource& source)
{
    static const bool installed =
        QFileInfo::exists(QLibraryInfo::path(QLibraryInfo::QmlImportsPath) + "/QtLocation/qmldir");
    if (installed)
        QQuickWindow::setGraphicsApi(QSGRendererInterface::OpenGL);
    // Its plugin cannot count rows from the south.
    return installed && source.url.contains("{y}");
}

LocationSurface::LocationSurface(const TileSource& source, QWidget* parent) : QQuickWidget(parent)
{
    setFormat(GlRenderer::requiredFormat());
    setResizeMode(SizeRootObjectToView);
    setClearColor(Qt::transparent);
    setFocusPolicy(Qt::NoFocus);
    // The plugin keeps tiles for ever, whatever their server said.
    const DiskCache cache("qt-location", source.url);
    cache.prune(usualCacheDays);
    // To a URL that does not end in .png it would add a path of its own. A fragment is never sent.
    QString url = QString(source.url).replace("{z}", "%z").replace("{x}", "%x").replace("{y}", "%y");
    url = url.endsWith("/%z/%x/%y.png") ? url.chopped(12) : url.endsWith(".png") ? url : url + "#.png";

    const QUrl file("qrc:/qml/LiveBasemap.qml");
    auto* component = new QQmlComponent(engine(), file, this);
    QObject* root =
        component->isReady()
            ? component->createWithInitialProperties(
                  {{"tileUrl", url}, {"cacheFolder", cache.folder()}, {"userAgent", QString(userAgent())}})
            : nullptr;
    if (root)
        setContent(file, component, root);
    const QObject* map =
        root && !rootObject()->childItems().isEmpty() ? rootObject()->childItems().front() : nullptr;
    if (!map || map->property("error").toInt() != 0)
        QMetaObject::invokeMethod(this, &LocationSurface::unusable, Qt::QueuedConnection);
    connect(this, &QQuickWidget::sceneGraphError, this, &LocationSurface::unusable);
    connect(quickWindow(), &QQuickWindow::afterRenderPassRecording, this, &LocationSurface::drawLayers,
            Qt::DirectConnection);
    connect(
        quickWindow(), &QQuickWindow::sceneGraphInvalidated, this, [this] { renderer_.reset(); },
        Qt::DirectConnection);
}

LocationSurface::~LocationSurface()
{
    // The base class lets go of the context only after our members are gone, so the renderer is handed on
    // until then.
    disconnect(quickWindow(), nullptr, this, nullptr);
    connect(
        quickWindow(), &QQuickWindow::sceneGraphInvalidated, quickWindow(),
        [kept = std::shared_ptr(std::move(renderer_))]() mutable { kept.reset(); }, Qt::DirectConnection);
}

void LocationSurface::present(const Figure& figure, const Camera& camera, double magnification)
{
    figure_ = figure;
    camera_ = camera;
    magnification_ = magnification;
    if (QQuickItem* root = rootObject()) {
        const Point centre = fromMercator(camera.centre);
        root->setProperty("zoom", tileZoomAt(camera.pixelsPerUnit * magnification));
        root->setProperty("latitude", centre.y);
        root->setProperty("longitude", centre.x);
        root->setProperty("panes", std::max(1, static_cast<int>(figure.size())));
    }
    quickWindow()->update();
}

void LocationSurface::drawLayers()
{
    if (figure_.empty() || quickWindow()->rendererInterface()->graphicsApi() != QSGRendererInterface::OpenGL)
        return;
    quickWindow()->beginExternalCommands();
    try {

        if (!renderer_)
            renderer_ = std::make_unique<GlRenderer>();
        renderer_->prepare(figure_);
        renderer_->draw(figure_, camera_, QSizeF(size()) / magnification_,
                        devicePixelRatioF() * magnification_);
    } catch (const Failure&) {
        Q_EMIT unusable();
    }
    quickWindow()->endExternalCommands();
}

} // namespace wayfront
