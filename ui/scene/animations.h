#pragma once

#include "ui/scene/traffic_scene.h"
#include "ui/scene/traversal_scene.h"

namespace wayfront {

/// A playback, for saving as a film. It holds all that it needs, so any thread may draw it.
struct Animation {
    using Frames = std::function<Figure(std::size_t step)>;

    std::size_t steps = 0;
    /// Each has words that take time to read.
    bool toBeRead = false;
    /// Does whatever long work the frames share. Null if there is no playback.
    std::function<Frames(const Task&)> prepare;
};

inline constexpr int dayStepSeconds = 1800;

/// For frames that need no work in advance.
Animation animationOf(std::size_t steps, bool toBeRead, const Animation::Frames& frames);

Animation traversalAnimation(const std::shared_ptr<const Canvas>& canvas,
                             const std::shared_ptr<const TraversalStudy>& study, bool byVertex,
                             bool predict = false);
/// The same trips at every half hour, on one scale. `draw(study, ceiling)` makes each frame.
Animation dayAnimation(const std::shared_ptr<PlanCache>& plans, const TrafficRequest& request,
                       const std::function<Figure(const TrafficStudy&, double)>& draw);
Animation slowdownAnimation(const std::shared_ptr<const Canvas>& canvas,
                            const std::shared_ptr<const OpenNetwork>& open,
                            const std::shared_ptr<const Speeds>& speeds, HeatStyle style);
/// AdaHeuris's moves, over a figure that has no landmarks yet.
Animation landmarkAnimation(const Figure& figure, const std::vector<LandmarkPlacing>& placings);

} // namespace wayfront
