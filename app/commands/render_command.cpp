#include "command.h"
#include "maps/readers/read_network.h"
#include "maps/writers/tables.h"
#include "ui/handouts/lesson_handout.h"
#include "ui/projects/saved_view.h"
#include "ui/render/annotations.h"

namespace wayfront {

namespace {

class RenderCommand : public Command {
public:
    std::string name() const override { return "render"; }
    QString summary() const override
    {
        return Tr::tr("Draw the saved view of a project, or a plain network");
    }
    Needs needs() const override { return {.animates = true}; }

    void run(Invocation& invocation) override
    {
        invocation.requireOutput();
        const auto open = invocation.open();
        const TableWriter roads = [&](RowWriter& out) { writeRoadTable(out, *open->network); };
        if (!open->project) {
            invocation.writeFilms([](const auto&) { return Animation(); });
            invocation.writeOutputs(
                roads, [&](const auto& canvas) { return Figure{canvas->plainScene(open->title)}; });
            return;
        }
        const SavedView& view = open->project->view;
        const QJsonObject stored = open->project->layouts[layoutKeyOf(view.tool)].toObject();
        const PageLayout layout = PageLayout::from(stored, invocation.warnings());
        const Theme& ofView = view.dark ? Theme::night() : Theme::light();
        PreparedNetwork prepared = prepareNetwork(
            open, invocation.images().theme(layout.chosenTheme() ? *layout.chosenTheme() : ofView),
            invocation.task(Tr::tr("Laying out")));
        prepared.setOverlays(invocation.overlays(prepared.canvas->overlays()));
        for (const QString& mismatch : prepared.mismatches)
            invocation.warnings().add(mismatch);
        invocation.warnings().addAll(prepared.warnings);
        if (!prepared.project.slides.empty())
            invocation.writeHandouts([&](const Task& task) {
                return lessonHandout(prepared, titleOfSource(open->source), invocation.warnings(), task);
            });
        const ToolResult result =
            runSavedView(prepared, view.tool, open->project->settings[view.tool].toObject(),
                         invocation.warnings(), invocation.task(Tr::tr("Working out the view")));
        invocation.json()["tool"] = view.tool;
        ImageOptions seen;
        if (view.centre && view.size.isValid())
            seen.camera = {*view.centre, view.pixelsPerUnit};
        else if (!stored.isEmpty() && view.size.isValid())
            seen.camera = cameraShowing(prepared.drawing->bounds, result.figure, view.size);
        if (seen.camera)
            seen.screen = view.size;
        invocation.images().startFrom(layout.appliedTo(seen));
        invocation.writeFilms([&result](const auto&) { return result.animation; });
        invocation.writeFigure(result.table ? result.table : roads, result.figure);
    }
};

} // namespace

std::unique_ptr<Command> renderCommand()
{
    return std::make_unique<RenderCommand>();
}

} // namespace wayfront
