#pragma once

#include "maps/writers/row_writer.h"
#include "ui/scene/animations.h"
#include "ui/scene/canvas.h"
#include "ui/scene/matrix_picture.h"
#include "ui/studies/open_network.h"
#include "ui/text/result_column.h"

namespace wayfront {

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

/// One row for each step.
TableWriter stepTable(const std::shared_ptr<const Trace>& trace);
Animation traceAnimation(const std::shared_ptr<const Canvas>& canvas,
                         const std::shared_ptr<const Trace>& trace);

} // namespace wayfront
