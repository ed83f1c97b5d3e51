#include "gl_renderer.h"

#include "maps/messages.h"
#include "ui/render/panes.h"
#include "ui/scene/scenery.h"

#include <QColor>
#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace wayfront {
namespace {

void buildProgram(QOpenGLShaderProgram& program, const QString& name)
{
    if (!program.addShaderFromSourceFile(QOpenGLShader::Vertex, ":/shaders/" + name + ".vert") ||
        !program.addShaderFromSourceFile(QOpenGLShader::Fragment, ":/shaders/" + name + ".frag") ||
        !program.link())
        throw Failure(program.log());
}

} // namespace

QSurfaceFormat GlRenderer::requiredFormat()
{
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setStencilBufferSize(8);
    return format;
}

GlSupport GlRenderer::support()
{
    QOpenGLContext context;
    context.setFormat(requiredFormat());
    if (!context.create() || context.isOpenGLES() || context.format().version() < requiredFormat().version())
        return GlSupport::none;
    QOffscreenSurface surface;
    surface.setFormat(context.format());
    surface.create();
    if (!context.makeCurrent(&surface))
        return GlSupport::none;
    const QString name(reinterpret_cast<const char*>(context.functions()->glGetString(GL_RENDERER)));
    context.doneCurrent();
    const bool software =
        std::ranges::any_of(std::array{"llvmpipe", "softpipe", "swiftshader", "software", "basic render"},
                            [&](const char* word) { return name.contains(word, Qt::CaseInsensitive); });
    return software ? GlSupport::software : GlSupport::graphicsCard;
}

GlRenderer::GlRenderer()
    : multiDrawArrays_(reinterpret_cast<MultiDrawArrays>(
          QOpenGLContext::currentContext()->getProcAddress("glMultiDrawArrays")))
{
    initializeOpenGLFunctions();
    buildProgram(strokeProgram_, "stroke");
    buildProgram(areaProgram_, "area");
    buildProgram(tileProgram_, "tile");
}

void GlRenderer::draw(const Figure& figure, const Camera& camera, QSizeF size, double pixelRatio)
{
    store_.dropUnused();
    basemap_.dropUnused();
    pixelRatio_ = pixelRatio;
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glDisable(GL_STENCIL_TEST);
    glStencilMask(0xff);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glActiveTexture(GL_TEXTURE0);

    for (std::size_t pane = 0; pane < figure.size(); ++pane) {
        const Scene& scene = figure[pane];
        const QRectF area = paneRect(size, figure.size(), pane);
        const int left = qRound(area.left() * pixelRatio);
        const QRect pixels(left, 0, qRound(area.right() * pixelRatio) - left,
                           qRound(area.height() * pixelRatio));
        viewport_ = {camera, area.size()};
        glViewport(pixels.x(), pixels.y(), pixels.width(), pixels.height());
        glScissor(pixels.x(), pixels.y(), pixels.width(), pixels.height());

        if (scene.underlay && scene.underlay->drawnAlready)
            basemap_.lift(pixels);
        const QColor paper(scene.theme->paper);
        glClearColor(paper.redF(), paper.greenF(), paper.blueF(), 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        if (scene.underlay) {
            glBindVertexArray(store_.emptyVertexArray());
            basemap_.draw(*scene.underlay, viewport_, scene.theme->dark);
        }
        forEachLayer(
            scene, [this](const AreaLayer& layer) { drawAreas(layer); },
            [this](const StrokeLayer& layer) { drawStrokes(layer); });
    }
    glBindVertexArray(0);
    glDisable(GL_SCISSOR_TEST);
}

void GlRenderer::prepare(const Figure& figure)
{
    for (const Scene& scene : figure) {
        for (const AreaLayer& layer : scene.areas)
            store_.pointsOf(layer.rings);
        for (const StrokeLayer& layer : scene.strokes) {
            for (std::size_t level = 0; level < layer.list->lines()->levelCount(); ++level)
                store_.segmentsOf(layer.list, level);
        }
    }
    glBindVertexArray(0);
}

const GlStore::Points& GlRenderer::use(QOpenGLShaderProgram& program,
                                       const std::shared_ptr<const LineSet>& lines)
{
    const GlStore::Points& points = store_.pointsOf(lines);
    const Point centre = viewport_.camera.centre - points.origin;
    glBindTexture(GL_TEXTURE_BUFFER, points.texture);
    program.bind();
    program.setUniformValue("centre", QPointF(centre.x, centre.y));
    program.setUniformValue("pixelsPerUnit",
                            static_cast<GLfloat>(viewport_.camera.pixelsPerUnit * pixelRatio_));
    program.setUniformValue("halfViewport", viewport_.size * (pixelRatio_ / 2));
    return points;
}

// The first pass counts windings in the stencil. The second paints where they are not zero, and clears them.
void GlRenderer::drawAreas(const AreaLayer& layer)
{
    if (layer.rings->size() == 0 || viewport_.camera.pixelsPerUnit < layer.fromPixelsPerUnit)
        return;
    const std::size_t level = layer.rings->levelFor(viewport_.camera.pixelsPerUnit * pixelRatio_);
    const Polylines& rings = layer.rings->level(level);
    const GLint levelStart = use(areaProgram_, layer.rings).levelStarts[level];
    const Box visible = viewport_.visible();
    std::vector<GLint> firsts;
    std::vector<GLsizei> counts;
    for (std::size_t ring = 0; ring < rings.size(); ++ring) {
        if (rings[ring].size() > 3 && layer.rings->boundsOf(ring).meets(visible)) {
            firsts.push_back(levelStart + static_cast<GLint>(rings.startOf(ring)));
            counts.push_back(static_cast<GLsizei>(rings[ring].size()));
        }
    }
    const auto drawFans = [&] {
        multiDrawArrays_(GL_TRIANGLE_FAN, firsts.data(), counts.data(), static_cast<GLsizei>(firsts.size()));
    };

    areaProgram_.setUniformValue("layerColour", QColor::fromRgba(layer.colour));
    glBindVertexArray(store_.emptyVertexArray());
    glEnable(GL_STENCIL_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glStencilFunc(GL_ALWAYS, 0, 0xff);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    drawFans();
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glStencilFunc(GL_NOTEQUAL, 0, 0xff);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    drawFans();
    glDisable(GL_STENCIL_TEST);
}

void GlRenderer::drawStrokes(const StrokeLayer& layer)
{
    const auto ranges = layer.rangesSeenIn(viewport_);
    if (ranges.empty())
        return;
    const auto& lines = layer.list->lines();
    const GlStore::Segments& segments =
        store_.segmentsOf(layer.list, lines->levelFor(viewport_.camera.pixelsPerUnit * pixelRatio_));
    use(strokeProgram_, lines);
    strokeProgram_.setUniformValue("zoom",
                                   static_cast<GLfloat>(layer.zoom.factorAt(viewport_.camera) * pixelRatio_));
    strokeProgram_.setUniformValue("stretching",
                                   viewport_.camera.pixelsPerUnit < layer.stretchedFrom ? 0.0F : 1.0F);
    strokeProgram_.setUniformValue("extraWidth", static_cast<GLfloat>(layer.extraWidth * pixelRatio_));
    strokeProgram_.setUniformValue("layerColour", QColor::fromRgba(layer.colour.value_or(0)));
    glBindVertexArray(segments.vertexArray);

    constexpr std::size_t indicesPerQuad = 6;
    for (const auto& [first, end] : ranges) {
        const std::size_t from = segments.strokeStarts[first] * indicesPerQuad;
        const std::size_t to = segments.strokeStarts[end] * indicesPerQuad;
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(to - from), GL_UNSIGNED_INT,
                       reinterpret_cast<const void*>(from * sizeof(GLuint)));
    }
}

} // namespace wayfront
