#pragma once

#include "maps/writers/row_writer.h"
#include "ui/scene/animations.h"
#include "ui/steps/step_algorithms.h"

namespace wayfront {

/// One algorithm, or two on one timeline, as the window and the command line both ask for them.
struct StepStudy {
    std::vector<std::shared_ptr<const Trace>> traces;

    /// The steps of the longer one.
    std::size_t size() const;
    /// An algorithm that has ended stays at its last step.
    Figure figureAt(std::size_t step, const Canvas& canvas) const;
};

StepStudy studySteps(const std::shared_ptr<const OpenNetwork>& open, const StepSettings& settings,
                     const Task& task);
/// One row for each step.
TableWriter stepTable(const StepStudy& study);
Animation stepAnimation(const std::shared_ptr<const Canvas>& canvas, const StepStudy& study);

} // namespace wayfront
