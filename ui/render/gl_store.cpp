#include "gl_store.h"

#include <QFloat16>

namespace wayfront {
namespace {

/// One of the four corners of a segment, which tells them apart by gl_VertexID. Instancing would be smaller,
/// but software OpenGL is many times slower with it.
struct Corner {
    std::array<GLint, 2> ends;
    std::array<GLubyte, 4> colour;
    qfloat16 width;
    qfloat16 offset;
};

const void* bufferOffset(std::size_t bytes)
{
    return reinterpret_cast<const void*>(bytes);
}

} // namespace

GlStore::GlStore()
{
    initializeOpenGLFunctions();
    glGenVertexArrays(1, &emptyVertexArray_);
    glGenBuffers(1, &quadIndices_);
}

GlStore::~GlStore()
{
    for (const auto& [lines, points] : points_)
        release(points);
    for (const auto& [list, levels] : segments_)
        release(levels);
    glDeleteBuffers(1, &quadIndices_);
    glDeleteVertexArrays(1, &emptyVertexArray_);
}

template <class Item>
void GlStore::upload(GLenum target, GLuint buffer, const std::vector<Item>& items)
{
    glBindBuffer(target, buffer);
    glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(), GL_STATIC_DRAW);
    uploadedBytes_ += items.size() * sizeof(Item);
}

const GlStore::Points& GlStore::pointsOf(const std::shared_ptr<const LineSet>& lines)
{
    Points& points = points_[lines];
    if (points.buffer != 0)
        return points;

    points.origin = lines->bounds().centre();
    std::vector<std::array<GLfloat, 2>> floats;
    for (std::size_t level = 0; level < lines->levelCount(); ++level) {
        points.levelStarts.push_back(static_cast<GLint>(floats.size()));
        for (const Point point : lines->level(level).points())
            floats.push_back({static_cast<GLfloat>(point.x - points.origin.x),
                              static_cast<GLfloat>(point.y - points.origin.y)});
    }
    glGenBuffers(1, &points.buffer);
    upload(GL_TEXTURE_BUFFER, points.buffer, floats);
    glGenTextures(1, &points.texture);
    glBindTexture(GL_TEXTURE_BUFFER, points.texture);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RG32F, points.buffer);
    return points;
}

const GlStore::Segments& GlStore::segmentsOf(const std::shared_ptr<const StrokeList>& list, std::size_t level)
{
    Segments& segments = segments_[list][level];
    if (segments.buffer != 0)
        return segments;

    const Polylines& lines = list->lines()->level(level);
    const GLint levelStart = pointsOf(list->lines()).levelStarts[level];
    segments.strokeStarts.push_back(0);
    for (const Stroke& stroke : list->strokes())
        segments.strokeStarts.push_back(
            segments.strokeStarts.back() +
            static_cast<std::uint32_t>(std::max<std::size_t>(lines[stroke.line].size(), 2) - 1));

    std::vector<Corner> corners;
    corners.reserve(4 * std::size_t{segments.strokeStarts.back()});
    for (const Stroke& stroke : list->strokes()) {
        const GLint first = levelStart + static_cast<GLint>(lines.startOf(stroke.line));
        const GLint last = first + static_cast<GLint>(lines[stroke.line].size()) - 1;
        Corner corner{{},
                      {static_cast<GLubyte>(qRed(stroke.colour)), static_cast<GLubyte>(qGreen(stroke.colour)),
                       static_cast<GLubyte>(qBlue(stroke.colour)), 255},
                      qfloat16(stroke.width),
                      qfloat16(stroke.offset)};
        for (GLint point = first; point == first || point < last; ++point) {
            corner.ends = {point, std::min(point + 1, last)};
            corners.insert(corners.end(), 4, corner);
        }
    }

    glGenVertexArrays(1, &segments.vertexArray);
    glBindVertexArray(segments.vertexArray);
    glGenBuffers(1, &segments.buffer);
    upload(GL_ARRAY_BUFFER, segments.buffer, corners);
    for (const GLuint attribute : {0U, 1U, 2U})
        glEnableVertexAttribArray(attribute);
    glVertexAttribIPointer(0, 2, GL_INT, sizeof(Corner), bufferOffset(offsetof(Corner, ends)));
    glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(Corner),
                          bufferOffset(offsetof(Corner, colour)));
    glVertexAttribPointer(2, 2, GL_HALF_FLOAT, GL_FALSE, sizeof(Corner),
                          bufferOffset(offsetof(Corner, width)));
    reserveQuads(segments.strokeStarts.back());
    return segments;
}

// Every list draws its quads through the one buffer of indices.
void GlStore::reserveQuads(std::size_t count)
{
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, quadIndices_);
    if (count <= quadCount_)
        return;
    quadCount_ = count;
    std::vector<std::array<GLuint, 6>> quads;
    quads.reserve(count);
    for (GLuint corner = 0; quads.size() < count; corner += 4)
        quads.push_back({corner, corner + 1, corner + 2, corner + 2, corner + 1, corner + 3});
    upload(GL_ELEMENT_ARRAY_BUFFER, quadIndices_, quads);
}

void GlStore::dropUnused()
{
    const auto releaseIfGone = [this](const auto& entry) {
        const bool gone = entry.first.expired();
        if (gone)
            release(entry.second);
        return gone;
    };
    std::erase_if(points_, releaseIfGone);
    std::erase_if(segments_, releaseIfGone);
}

void GlStore::release(const Points& points)
{
    glDeleteTextures(1, &points.texture);
    glDeleteBuffers(1, &points.buffer);
}

void GlStore::release(const std::map<std::size_t, Segments>& levels)
{
    for (const auto& [level, segments] : levels) {
        glDeleteVertexArrays(1, &segments.vertexArray);
        glDeleteBuffers(1, &segments.buffer);
    }
}

} // namespace wayfront
