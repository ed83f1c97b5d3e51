#pragma once

#include "ui/scene/strokes.h"

#include <QOpenGLExtraFunctions>

#include <map>

namespace wayfront {

/// What the graphics card holds: the points of each LineSet, sent once, and the styles of each StrokeList.
/// Its context must be current whenever it is used or destroyed.
class GlStore : private QOpenGLExtraFunctions {
public:
    struct Points {
        /// Subtracted in doubles before the points became floats, which would otherwise jitter close up.
        Point origin;
        GLuint buffer = 0;
        GLuint texture = 0;
        /// Where each level of detail begins.
        std::vector<GLint> levelStarts;
    };

    struct Segments {
        GLuint buffer = 0;
        GLuint vertexArray = 0;
        /// The first segment of each stroke, and then their number.
        std::vector<std::uint32_t> strokeStarts;
    };

    GlStore();
    ~GlStore();
    GlStore(const GlStore&) = delete;
    GlStore& operator=(const GlStore&) = delete;

    const Points& pointsOf(const std::shared_ptr<const LineSet>& lines);
    const Segments& segmentsOf(const std::shared_ptr<const StrokeList>& list, std::size_t level);
    GLuint emptyVertexArray() const { return emptyVertexArray_; }

    /// Frees what belongs to lines and strokes that no longer exist.
    void dropUnused();
    /// All that has been sent so far.
    std::size_t uploadedBytes() const { return uploadedBytes_; }

private:
    template <class Source, class Value>
    using ByOwner = std::map<std::weak_ptr<const Source>, Value, std::owner_less<>>;

    template <class Item>
    void upload(GLenum target, GLuint buffer, const std::vector<Item>& items);
    void reserveQuads(std::size_t count);
    void release(const Points& points);
    void release(const std::map<std::size_t, Segments>& levels);

    ByOwner<LineSet, Points> points_;
    ByOwner<StrokeList, std::map<std::size_t, Segments>> segments_;
    GLuint emptyVertexArray_ = 0;
    GLuint quadIndices_ = 0;
    std::size_t quadCount_ = 0;
    std::size_t uploadedBytes_ = 0;
};

} // namespace wayfront
