#pragma once

#include "ui/scene/canvas.h"
#include "ui/scene/workings.h"
#include "ui/studies/open_network.h"

namespace wayfront {

struct StepText {
    int line = 0;
    QString sentence;
};

struct StepView {
    Scene scene;
    StepData data;
    /// A second picture of the same step, such as the residual graph.
    std::optional<Scene> companion;
};

/// One run of an algorithm, as its observer saw it. It never changes, so any thread may ask for any step.
class Trace : public std::enable_shared_from_this<Trace> {
public:
    virtual ~Trace() = default;

    /// Each leading space is one level of indentation.
    virtual QStringList pseudocode() const = 0;
    virtual std::size_t size() const = 0;
    virtual StepText text(std::size_t step) const = 0;
    /// The answer, with vertices by their labels. Scripts depend on its keys.
    virtual QJsonObject result() const = 0;

    /// What a student who sees this step is asked about the next.
    std::optional<Question> questionAfter(std::size_t step) const;
    /// With the step's sentence as the subtitle, and its workings. A companion comes second.
    Figure narrated(std::size_t step, const Canvas& canvas) const;

protected:
    virtual StepView view(std::size_t step, const Canvas& canvas) const = 0;
    /// One that this step answers. It is never asked for the first step.
    virtual std::optional<Question> question(std::size_t /*step*/) const { return std::nullopt; }
};

} // namespace wayfront
