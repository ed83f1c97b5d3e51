#pragma once

#include "ui/scene/canvas.h"
#include "ui/scene/matrix_picture.h"
#include "ui/studies/open_network.h"
#include "ui/text/result_column.h"

namespace wayfront {

/// Projects store these by value, so new ones go last.
enum class Traced { dijkstra, alt, revTree, assembly, reachability, hFindMcs, hFindMib };

constexpr bool isSearch(Traced algorithm)
{
    return algorithm <= Traced::revTree;
}

struct TraceRequest {
    Traced algorithm = Traced::dijkstra;
    /// Reachability follows the source's row in a large graph.
    VertexId source = noVertex;
    VertexId target = noVertex;
    /// 0 is 2 in a small graph and 8 in a large one.
    std::size_t landmarks = 0;
    /// For RevTree. 0 is a fifth more than the least that is possible.
    double limit = 0;
};

struct StepText {
    int line = 0;
    QString sentence;
};

/// The algorithm's data at one step: a table, a matrix or both.
struct StepView {
    Scene scene;
    QString heading;
    std::size_t rows = 0;
    std::vector<ResultColumn> columns;
    std::optional<std::size_t> currentRow;
    /// What each row stands for on the map. May be null.
    std::function<std::vector<VertexId>(std::size_t)> verticesOfRow;
    MatrixPicture matrix;
};

/// The events of one run of an algorithm, as its observer saw them. Any step is rebuilt from the events
/// before it.
class Trace : public std::enable_shared_from_this<Trace> {
public:
    virtual ~Trace() = default;

    /// Each leading space is one level of indentation.
    virtual QStringList pseudocode() const = 0;
    virtual std::size_t size() const = 0;
    virtual StepText text(std::size_t step) const = 0;
    /// With the step's sentence as the scene's subtitle.
    StepView narrated(std::size_t step, const Canvas& canvas) const;

protected:
    virtual StepView view(std::size_t step, const Canvas& canvas) const = 0;
};

QString tracedName(Traced algorithm);

/// Turn bans, zones and scenarios are left out. Throws Failure if there would be too many steps.
std::shared_ptr<const Trace> recordTrace(const std::shared_ptr<const OpenNetwork>& open,
                                         const TraceRequest& request, const Task& task);

} // namespace wayfront
