#pragma once

#include "ui/scene/canvas.h"
#include "ui/scene/workings.h"
#include "ui/studies/traversal_study.h"

namespace wayfront {

/// Any step of one traversal, as a scene. Strokes are listed once, in the order of the visits, so showing
/// another step only picks another range of them.
class TraversalScenes {
public:
    TraversalScenes(std::shared_ptr<const Canvas> canvas, std::shared_ptr<const TraversalStudy> study,
                    std::size_t pane);

    /// Past the last step, it shows the finished traversal.
    Scene at(std::size_t step, bool byVertex) const;
    /// The same, without the number of iterations that is still to be found out.
    Scene quizAt(std::size_t iteration) const;
    /// Asks for the next frontier. Nothing if there is none.
    std::optional<Question> questionAfter(std::size_t iteration) const;

private:
    const TraversalRecording& recording() const { return *study_->recordings[pane_]; }
    /// A start has no arc, so the tree lags behind the visits.
    std::size_t arcsBefore(std::size_t place) const;
    void addStrokes(Scene& scene, const TraversalMoment& moment) const;
    void addAlgebra(Scene& scene, const TraversalMoment& moment) const;
    void addLegend(Scene& scene) const;
    Workings workingsAt(const TraversalMoment& moment) const;

    std::shared_ptr<const Canvas> canvas_;
    std::shared_ptr<const TraversalStudy> study_;
    std::size_t pane_;
    std::vector<std::size_t> startPlaces_;
    /// The place of the visit that each road made.
    std::shared_ptr<const IdVector<RoadId, std::uint32_t>> roadPlaces_;
    StrokeLayer tree_;
    StrokeLayer moves_;
    StrokeLayer vertices_;
};

} // namespace wayfront
