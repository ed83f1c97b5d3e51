#include "lesson_handout.h"

#include "ui/projects/saved_view.h"
#include "ui/render/panes.h"

#include <map>

namespace wayfront {
namespace {

PreparedNetwork prepareSlideGraph(const SlideGraph& graph, const PreparedNetwork& lesson, const Task& task)
{
    Project project = lesson.project;
    project.origin = graph.origin;
    project.demand = graph.demand;
    const auto open =
        std::make_shared<OpenNetwork>(OpenNetwork{.title = graph.title,
                                                  .network = graph.network,
                                                  .graph = Graph(*graph.network),
                                                  .project = std::make_shared<Project>(std::move(project))});
    return prepareNetwork(open, lesson.canvas->theme(), task);
}

Handout::Film filmOf(const Slide& slide, const PreparedNetwork& prepared, Warnings& warnings,
                     const Task& task)
{
    const ToolResult result = runSavedView(prepared, slide.view.tool, slide.settings, warnings, task);
    // The other tools' timelines are times of day, of which a slide shows one.
    if (slide.view.tool == "steps" || slide.view.tool == "traverse")
        return {result.animation.steps, result.animation.prepare(task)};
    return {1, [figure = result.figure](std::size_t) { return figure; }};
}

} // namespace

Handout lessonHandout(const PreparedNetwork& prepared, const QString& title, Warnings& warnings,
                      const Task& task)
{
    const std::vector<Slide>& slides = prepared.project.slides;
    std::map<const Network*, PreparedNetwork> graphs{{prepared.open->network.get(), prepared}};
    Handout handout{title};
    for (std::size_t index = 0; index < slides.size(); ++index) {
        task.report(static_cast<double>(index) / static_cast<double>(slides.size()));
        const Slide& slide = slides[index];
        const Network* network = (slide.graph ? slide.graph->network : prepared.open->network).get();
        if (!network)
            throw Failure(Tr::tr("the graph of slide %1 could not be read").arg(index + 1));
        if (!graphs.contains(network))
            graphs.emplace(network, prepareSlideGraph(*slide.graph, prepared, task.silent()));

        const bool continues = index > 0 && slide.continues(slides[index - 1]);
        if (!continues || slide.view.centre != slides[index - 1].view.centre ||
            handout.films.back().steps == 1)
            handout.films.push_back(filmOf(slide, graphs.at(network), warnings, task.silent()));
        const Handout::Film& film = handout.films.back();
        Handout::Part part{slide.caption, handout.films.size() - 1, std::min(slide.step(), film.steps - 1),
                           film.steps - 1,
                           slide.settings["quiz"].toBool() || slide.settings["predict"].toBool()};
        if (slide.view.centre && slide.view.size.isValid())
            part.area = Viewport{{*slide.view.centre, slide.view.pixelsPerUnit},
                                 paneRect(slide.view.size, film.figureAt(0).size(), 0).size()}
                            .visible();
        if (continues)
            handout.parts.back().last = std::max(handout.parts.back().first + 1, part.first) - 1;
        handout.parts.push_back(part);
    }
    return handout;
}

} // namespace wayfront
