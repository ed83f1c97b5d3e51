#pragma once

#include "ui/render/gl_renderer.h"
#include "ui/view/surface.h"

#include <QOpenGLWidget>
#include <QTimer>

namespace wayfront {

class GlSurface : public QOpenGLWidget, public Surface {
    Q_OBJECT

public:
    explicit GlSurface(QWidget* parent);
    ~GlSurface() override;

    QWidget* widget() override { return this; }
    void present(const Figure& figure, const Camera& camera, double magnification) override;
    std::size_t uploadedBytes() const { return renderer_ ? renderer_->uploadedBytes() : 0; }

Q_SIGNALS:
    /// The driver made a context, but cannot run the renderer.
    void unusable();

protected:
    void initializeGL() override;
    void paintGL() override;

private:
    void releaseRenderer();

    std::unique_ptr<GlRenderer> renderer_;
    QMetaObject::Connection contextWatch_;
    Figure figure_;
    Camera camera_;
    double magnification_ = 1;
    QTimer pause_;
};

} // namespace wayfront
