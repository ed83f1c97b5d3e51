// The networks that a lesson's slides keep.
#include "document.h"

namespace wayfront {

std::shared_ptr<const SlideGraph> Document::slideGraph() const
{
    for (const Slide& slide : work_.slides) {
        if (slide.graph && slide.graph->network == current_->network && slide.graph->demand == work_.demand)
            return slide.graph;
    }
    return std::make_shared<SlideGraph>(
        SlideGraph{current_->title, work_.origin, current_->network, drawing_->vertices, work_.demand});
}

bool Document::showsSlideGraph() const
{
    return std::ranges::any_of(
        work_.slides, [this](const Slide& slide) { return slide.graph->network == current_->network; });
}

void Document::showSlideGraph(const std::shared_ptr<const SlideGraph>& graph,
                              const std::function<void()>& shown)
{
    turning_.abandon();
    if (!graph->network) {
        Q_EMIT noticed({Tr::tr("The graph of this slide, %1, could not be read").arg(graph->title)});
        return;
    }
    if (graph->network == current_->network) {
        shown();
        return;
    }
    const auto work = [graph](const Task& task) {
        return std::make_shared<const Drawing>(graph->network, task);
    };
    const auto inSlide = [this] { return std::ranges::count(work_.slides, slideGraph(), &Slide::graph) > 0; };
    turning_.start(
        openingTitle(graph->title), work,
        [this, graph, shown, inSlide,
         kept = inSlide() ? current_->network : nullptr](const std::shared_ptr<const Drawing>& drawing) {
            const GraphState state{drawing, graph->title, graph->origin, graph->demand};
            if (current_->network != kept && !inSlide()) {
                changeGraph(Tr::tr("Show a slide's graph"), state);
                shown();
                Q_EMIT noticed({Tr::tr("What was on the screen is in no slide. Ctrl+Z brings it back")});
                return;
            }
            // Turning a page is no change to the lesson.
            const bool unchanged = !modified();
            setGraph(state);
            if (unchanged) {
                saved_->demand = work_.demand;
                savedNetwork_ = current_->network;
            }
            shown();
        });
}

void Document::bringIn(const QString& source)
{
    if (empty()) {
        open(source);
        return;
    }
    const auto work = [source](const Task& task) {
        const auto open = openNetwork(source, {}, task.stage(0, 0.6));
        return std::pair(GraphState{std::make_shared<const Drawing>(open->network, task.stage(0.6, 1)),
                                    open->title,
                                    open->project ? open->project->origin : originOf(source, open->options),
                                    open->project ? open->project->demand : Demand()},
                         open->warnings.messages(Audience::window));
    };
    loading_.start(openingTitle(source), work, [this](const std::pair<GraphState, QStringList>& read) {
        changeGraph(Tr::tr("Bring in another graph"), read.first);
        Q_EMIT noticed(read.second);
    });
}

} // namespace wayfront
