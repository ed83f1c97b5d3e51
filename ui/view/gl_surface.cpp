#include "gl_surface.h"

#include "maps/messages.h"

#include <QOpenGLContext>

namespace wayfront {

GlSurface::GlSurface(QWidget* parent) : QOpenGLWidget(parent)
{
    setFormat(GlRenderer::requiredFormat());
    // A new result shows first, and what zooming will need follows in the next pause.
    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (!renderer_)
            return;
        makeCurrent();
        renderer_->prepare(figure_);
        doneCurrent();
    });
}

GlSurface::~GlSurface()
{
    releaseRenderer();
}

void GlSurface::present(const Figure& figure, const Camera& camera, double magnification)
{
    magnification_ = magnification;
    figure_ = figure;
    camera_ = camera;
    update();
}

void GlSurface::initializeGL()
{
    // Moving to another window brings a new context, and this function is called again.
    contextWatch_ =
        connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &GlSurface::releaseRenderer);
    try {
        renderer_ = std::make_unique<GlRenderer>();
    } catch (const Failure&) {
        Q_EMIT unusable();
    }
}

void GlSurface::paintGL()
{
    if (renderer_ && !figure_.empty()) {
        renderer_->draw(figure_, camera_, QSizeF(size()) / magnification_,
                        devicePixelRatioF() * magnification_);
        pause_.start();
        return;
    }
    const QColor blank = palette().color(QPalette::Window);
    context()->functions()->glClearColor(blank.redF(), blank.greenF(), blank.blueF(), 1);
    context()->functions()->glClear(GL_COLOR_BUFFER_BIT);
}

void GlSurface::releaseRenderer()
{
    disconnect(contextWatch_);
    makeCurrent();
    renderer_.reset();
    doneCurrent();
}

} // namespace wayfront
