#include "gl_basemap.h"

#include <QVector4D>

namespace wayfront {

GlBasemap::GlBasemap(QOpenGLShaderProgram& program) : program_(program)
{
    initializeOpenGLFunctions();
    lifted_ = newTexture();
}

GlBasemap::~GlBasemap()
{
    for (const auto& [key, texture] : textures_)
        glDeleteTextures(1, &texture.id);
    glDeleteTextures(1, &lifted_);
}

GLuint GlBasemap::newTexture()
{
    GLuint id = 0;
    glGenTextures(1, &id);
    glBindTexture(GL_TEXTURE_2D, id);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return id;
}

void GlBasemap::lift(const QRect& pixels)
{
    glBindTexture(GL_TEXTURE_2D, lifted_);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, pixels.x(), pixels.y(), pixels.width(), pixels.height(), 0);
}

void GlBasemap::draw(const Underlay& underlay, const Viewport& viewport, bool darkPaper)
{
    program_.bind();
    program_.setUniformValue("opacity", static_cast<GLfloat>(underlay.basemap.opacity));
    program_.setUniformValue("greys", !underlay.basemap.muted ? 0 : darkPaper ? -1 : 1);
    // Each rectangle is its left, top, right and bottom.
    const auto drawQuad = [this](GLuint texture, const QRectF& target, const QRectF& part) {
        const auto sides = [](const QRectF& area) {
            return QVector4D(static_cast<float>(area.left()), static_cast<float>(area.top()),
                             static_cast<float>(area.right()), static_cast<float>(area.bottom()));
        };
        glBindTexture(GL_TEXTURE_2D, texture);
        program_.setUniformValue("target", sides(target));
        program_.setUniformValue("part", sides(part));
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    };
    if (underlay.drawnAlready)
        drawQuad(lifted_, {0, 0, 1, 1}, {0, 1, 1, -1});
    for (const Underlay::Picture& picture : underlay.pictures) {
        Texture& texture = textures_[picture.image.cacheKey()];
        texture.used = true;
        if (texture.id == 0) {
            texture.id = newTexture();
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, picture.image.width(), picture.image.height(), 0,
                         GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, picture.image.constBits());
        }
        const auto share = [&viewport](Point world) {
            const QPointF screen = viewport.toScreen(world);
            return QPointF(screen.x() / viewport.size.width(), screen.y() / viewport.size.height());
        };
        drawQuad(texture.id,
                 {share({picture.place.low.x, picture.place.high.y}),
                  share({picture.place.high.x, picture.place.low.y})},
                 picture.part);
    }
}

void GlBasemap::dropUnused()
{
    for (auto each = textures_.begin(); each != textures_.end();) {
        const bool used = std::exchange(each->second.used, false);
        if (!used)
            glDeleteTextures(1, &each->second.id);
        each = used ? std::next(each) : textures_.erase(each);
    }
}

} // namespace wayfront
