#include "animations.h"

namespace wayfront {
namespace {

constexpr std::size_t daySteps = secondsPerDay / dayStepSeconds;

} // namespace

Animation animationOf(std::size_t steps, bool toBeRead, const Animation::Frames& frames)
{
    return {steps, toBeRead, [frames](const Task&) { return frames; }};
}

Animation traversalAnimation(const std::shared_ptr<const Canvas>& canvas,
                             const std::shared_ptr<const TraversalStudy>& study, bool byVertex, bool predict)
{
    const std::size_t steps =
        byVertex
            ? study->recordings[0]->visits().size()
            : std::max(study->recordings.front()->iterations(), study->recordings.back()->iterations()) + 1;
    return {steps, false, [canvas, study, byVertex, predict](const Task&) -> Animation::Frames {
                std::vector<TraversalScenes> panes;
                panes.reserve(study->recordings.size());
                for (std::size_t pane = 0; pane < study->recordings.size(); ++pane)
                    panes.emplace_back(canvas, study, pane);
                return [panes, byVertex, predict](std::size_t step) {
                    Figure figure;
                    for (const TraversalScenes& scenes : panes)
                        figure.push_back(predict ? scenes.quizAt(step) : scenes.at(step, byVertex));
                    return figure;
                };
            }};
}

Animation dayAnimation(const std::shared_ptr<PlanCache>& plans, const TrafficRequest& request,
                       const std::function<Figure(const TrafficStudy&, double)>& draw)
{
    return {daySteps, false, [plans, request, draw](const Task& task) -> Animation::Frames {
                const auto studies = std::make_shared<std::vector<TrafficStudy>>();
                double ceiling = 0;
                TrafficRequest timed = request;
                timed.againstDijkstra = false;
                for (std::size_t step = 0; step < daySteps; ++step) {
                    timed.departure = static_cast<double>(step * dayStepSeconds);
                    studies->push_back(studyTraffic(*plans, timed,
                                                    task.stage(static_cast<double>(step) / daySteps,
                                                               static_cast<double>(step + 1) / daySteps)));
                    for (std::size_t index = 0; index < studies->back().runs.size(); ++index) {
                        TrafficRun& run = studies->back().runs[index];
                        ceiling =
                            std::max(ceiling, run.traffic.flow.empty()
                                                  ? 0
                                                  : static_cast<double>(std::ranges::max(run.traffic.flow)));
                        // Each hour's plan is large, and for drawing any will do.
                        run.plan = studies->front().runs[index].plan;
                    }
                }
                return [studies, ceiling, draw](std::size_t step) { return draw((*studies)[step], ceiling); };
            }};
}

Animation slowdownAnimation(const std::shared_ptr<const Canvas>& canvas,
                            const std::shared_ptr<const OpenNetwork>& open,
                            const std::shared_ptr<const Speeds>& speeds, HeatStyle style)
{
    return animationOf(daySteps, false, [=](std::size_t step) {
        return Figure{
            slowdownScene(*canvas, open->graph, *speeds, static_cast<double>(step * dayStepSeconds), style)};
    });
}

Animation landmarkAnimation(const Figure& figure, const std::vector<LandmarkPlacing>& placings)
{
    return animationOf(placings.size(), false, [figure, placings](std::size_t step) {
        Figure panes = figure;
        addPlacing(panes.front(), std::span(placings).first(step + 1));
        return panes;
    });
}

} // namespace wayfront
