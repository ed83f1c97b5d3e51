#pragma once

#include "ui/scene/basemap.h"

#include <QOpenGLExtraFunctions>
#include <QOpenGLShaderProgram>

#include <map>

namespace wayfront {

/// Draws underlays, and keeps their tiles on the graphics card while they are in view. Its context must be
/// current whenever it is used or destroyed.
class GlBasemap : private QOpenGLExtraFunctions {
public:
    explicit GlBasemap(QOpenGLShaderProgram& program);
    ~GlBasemap();
    GlBasemap(const GlBasemap&) = delete;
    GlBasemap& operator=(const GlBasemap&) = delete;

    /// Takes what these pixels hold now, for an underlay that is drawn already.
    void lift(const QRect& pixels);
    void draw(const Underlay& underlay, const Viewport& viewport, bool darkPaper);
    /// Frees the tiles that were not drawn since the last call.
    void dropUnused();

private:
    struct Texture {
        GLuint id = 0;
        bool used = true;
    };

    GLuint newTexture();

    QOpenGLShaderProgram& program_;
    std::map<qint64, Texture> textures_;
    GLuint lifted_ = 0;
};

} // namespace wayfront
