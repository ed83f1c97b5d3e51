#pragma once

#include "ui/render/gl_basemap.h"
#include "ui/render/gl_store.h"
#include "ui/scene/scene.h"

#include <QOpenGLShaderProgram>
#include <QSurfaceFormat>

namespace wayfront {

/// What runs OpenGL 3.3 on this machine.
enum class GlSupport { none, software, graphicsCard };

/// Draws the areas and strokes of scenes into the current framebuffer, which needs a stencil. It belongs to
/// no widget. Its context must be current whenever it is used or destroyed.
class GlRenderer : private QOpenGLExtraFunctions {
public:
    static QSurfaceFormat requiredFormat();
    /// Whether this machine can make a context of that format.
    static GlSupport support();

    /// Throws Failure if the driver rejects the shaders.
    GlRenderer();

    void draw(const Figure& figure, const Camera& camera, QSizeF size, double pixelRatio);
    /// Sends what any other view of the figure would need, so that panning and zooming send nothing.
    void prepare(const Figure& figure);
    std::size_t uploadedBytes() const { return store_.uploadedBytes(); }

private:
    const GlStore::Points& use(QOpenGLShaderProgram& program, const std::shared_ptr<const LineSet>& lines);
    void drawAreas(const AreaLayer& layer);
    void drawStrokes(const StrokeLayer& layer);

    /// Part of OpenGL 3.3, but not of the functions that Qt shares with OpenGL ES.
    using MultiDrawArrays = void(QOPENGLF_APIENTRYP)(GLenum, const GLint*, const GLsizei*, GLsizei);
    MultiDrawArrays multiDrawArrays_;
    GlStore store_;
    QOpenGLShaderProgram strokeProgram_;
    QOpenGLShaderProgram areaProgram_;
    QOpenGLShaderProgram tileProgram_;
    GlBasemap basemap_{tileProgram_};
    Viewport viewport_;
    double pixelRatio_ = 1;
};

} // namespace wayfront
