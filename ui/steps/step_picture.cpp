#include "step_picture.h"

#include "ui/steps/traces.h"

namespace wayfront {

StepPicture::StepPicture(const Canvas& canvas, const Graph& graph, const QString& title)
    : scene(canvas.quietScene()), canvas_(canvas), graph_(graph)
{
    scene.title = title;
}

QRgb StepPicture::colourOf(Role role) const
{
    const Theme& theme = canvas_.theme();
    return std::array{theme.blue, theme.green, theme.orange, theme.purple, theme.purple, theme.red}
        [static_cast<std::size_t>(role)];
}

void StepPicture::arcs(std::vector<ArcId> arcs, Role role, const QString& name)
{
    const float usual = canvas_.drawing().textbookSized ? 2.2F : 1.3F;
    const float width = role == Role::current || role == Role::answer ? 3.4F
                        : role == Role::rejected                      ? usual * 0.55F
                                                                      : usual;
    std::erase(arcs, noArc);
    canvas_.markArcs(scene, graph_, arcs, colourOf(role), width);
    if (!name.isEmpty())
        scene.legend.push_back({LegendEntry::Swatch::line, name, colourOf(role), width * 1.3F});
}

void StepPicture::addPlainVertices()
{
    if (!std::exchange(hasVertices_, true))
        canvas_.addVertices(scene);
}

void StepPicture::vertices(std::span<const VertexId> vertices, Role role, const QString& name)
{
    const bool finished = role == Role::done || role == Role::doneToo;
    // So many dots would hide the roads, and the arcs that lead to them show as much.
    if (finished && !canvas_.drawing().textbookSized) {
        addPlainVertices();
        scene.legend.push_back({LegendEntry::Swatch::line, name, colourOf(role)});
        return;
    }
    dots(vertices, role, name);
}

void StepPicture::dots(std::span<const VertexId> vertices, Role role, const QString& name)
{
    addPlainVertices();
    std::vector<VertexId> marked(vertices.begin(), vertices.end());
    std::erase(marked, noVertex);
    markAlways(scene, canvas_, std::move(marked),
               {LegendEntry::Swatch::dot, name, colourOf(role), 1, canvas_.theme().ink}, 4);
}

void StepPicture::current(VertexId vertex, const char* symbol)
{
    addPlainVertices();
    const Theme& theme = canvas_.theme();
    //: %1 is the letter by which the pseudocode knows a vertex.
    const LegendEntry ring{LegendEntry::Swatch::dot, Tr::tr("Current: %1").arg(symbol), theme.card, 3,
                           colourOf(Role::current)};
    const std::size_t entries = scene.legend.size();
    if (vertex != noVertex) {
        LegendEntry filled = ring;
        filled.colour = canvas_.drawing().textbookSized ? scene.vertexFill(vertex) : theme.card;
        canvas_.markVertices(scene, {vertex}, filled, 9);
    }
    scene.legend.resize(entries);
    scene.legend.push_back(ring);
}

void StepPicture::groups(std::span<const std::vector<VertexId>> groups)
{
    addPlainVertices();
    const Theme& theme = canvas_.theme();
    // Orange is left to the vertices that wait, and purple to the current one.
    const std::array colours{theme.blue, theme.green, theme.red, categoryColour(theme, 5), theme.faintInk};
    std::array<std::vector<VertexId>, colours.size()> members;
    for (std::size_t group = 0; group < groups.size(); ++group)
        std::ranges::copy(groups[group], std::back_inserter(members[group % colours.size()]));
    const std::size_t entries = scene.legend.size();
    for (std::size_t index = 0; index < colours.size(); ++index)
        canvas_.markVertices(scene, members[index], {.colour = colours[index]}, 3);
    scene.legend.resize(entries);
}

void StepPicture::pins(VertexId source, VertexId target)
{
    const Drawing& drawing = canvas_.drawing();
    if (source != noVertex)
        scene.markers.push_back(
            {Marker::Shape::pin, drawing.vertices[source], canvas_.theme().ink, Tr::tr("S", "source"), 0});
    if (target != noVertex)
        scene.markers.push_back(
            {Marker::Shape::pin, drawing.vertices[target], canvas_.theme().ink, Tr::tr("T", "target"), 1});
}

void StepPicture::strip(const QString& heading, std::size_t count,
                        const std::function<QString(std::size_t)>& item, bool keepsEnd)
{
    if (canvas_.network().geographic)
        return;
    const std::size_t held = std::min<std::size_t>(count, 60);
    Strip& strip = scene.strips.emplace_back(Strip{heading, {}, count - held, keepsEnd});
    for (std::size_t index = 0; index < held; ++index)
        strip.items << item(index + (keepsEnd ? strip.more : 0));
}

void StepPicture::strip(const QString& heading, std::span<const VertexId> vertices, bool keepsEnd)
{
    strip(
        heading, vertices.size(),
        [&](std::size_t index) { return labelOf(canvas_.network(), vertices[index]); }, keepsEnd);
}

} // namespace wayfront
