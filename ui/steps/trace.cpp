#include "trace.h"

#include "ui/scene/edge_shapes.h"
#include "ui/steps/traces.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

constexpr qsizetype mostNamed = 8;

/// Among thousands of junctions with long names, the one that the step is about would be lost. So its row is
/// shown alone, with a line for each column.
StepData currentRowOf(const StepData& all)
{
    const auto heading = [columns = all.columns](std::size_t line) { return columns[line].heading; };
    const auto value = [columns = all.columns, row = all.currentRow](std::size_t line) {
        return row ? columns[line].text(*row) : QStringLiteral("–");
    };
    return {.heading = all.heading,
            .rows = all.columns.size(),
            .columns = {{Tr::tr("This step"), heading, {}}, {{}, value, {}}},
            .verticesOfRow =
                [vertices = all.verticesOfRow, row = all.currentRow](std::size_t) {
                    return row && vertices ? vertices(*row) : std::vector<VertexId>();
                },
            .matrix = all.matrix};
}

} // namespace

std::optional<Question> Trace::questionAfter(std::size_t step) const
{
    std::optional<Question> asked = step + 1 < size() ? question(step + 1) : std::nullopt;
    // One that cannot be answered wrongly is no question.
    return asked && std::ranges::all_of(asked->choices, &Question::Choice::right) ? std::nullopt : asked;
}

Figure Trace::narrated(std::size_t step, const Canvas& canvas) const
{
    StepView shown = view(step, canvas);
    const StepText told = text(step);
    Scene& scene = shown.scene;
    scene.subtitle = told.sentence;
    if (canvas.network().geographic &&
        shown.data.rows >= std::max<std::size_t>(canvas.network().vertexCount(), 200))
        shown.data = currentRowOf(shown.data);
    // The result is what would be compared with that of Route.
    if (canvas.network().rules.any() && step + 1 == size())
        scene.subtitle += '\n' + Tr::tr("On the plain graph of junctions: no barriers, turn rules or delays");
    scene.narrated = true;
    Workings workings{pseudocode(), told.line, std::move(shown.data), std::nullopt, shared_from_this()};
    if (canvas.drawing().textbookSized)
        workings.question = questionAfter(step);
    scene.workings = std::make_shared<Workings>(std::move(workings));
    return shown.companion ? Figure{scene, *shown.companion} : Figure{scene};
}

void checkEventCount(std::size_t count)
{
    if (count > mostEvents)
        throw Failure(Tr::tr("this would take more than the limit of %n step(s); try a smaller graph",
                             nullptr, mostEvents));
}

void checkVertexCount(const Network& network, std::size_t most)
{
    if (network.vertexCount() > most)
        throw Failure(Tr::tr("these steps are recorded for up to %n (vertex|vertices), and this graph has "
                             "%1; the Matrices tool gives the result for any size",
                             nullptr, most)
                          .arg(formatCount(network.vertexCount())));
}

QString labelOf(const Network& network, VertexId vertex)
{
    return toQString(network.labels[vertex]).simplified();
}

QString listOf(const QStringList& items)
{
    if (items.size() <= mostNamed + 1)
        return items.join(", ");
    return Tr::tr("%1 and %n more", nullptr, items.size() - mostNamed).arg(items.first(mostNamed).join(", "));
}

QString listOf(const Network& network, std::span<const VertexId> vertices)
{
    QStringList labels(std::ssize(vertices));
    for (qsizetype index = 0; index < std::min(labels.size(), mostNamed + 1); ++index)
        labels[index] = labelOf(network, vertices[static_cast<std::size_t>(index)]);
    return listOf(labels);
}

MatrixPicture vertexMatrix(const std::shared_ptr<const Network>& network, const Theme& theme)
{
    const auto label = [network](std::size_t index) { return labelOf(*network, toId<VertexId>(index)); };
    return {.rows = network->vertexCount(),
            .columns = network->vertexCount(),
            .theme = &theme,
            .rowLabel = label,
            .columnLabel = label,
            .describe = [label](Cell cell) { return label(cell.row) + " → " + label(cell.column); }};
}

void markAlways(Scene& scene, const Canvas& canvas, std::vector<VertexId> vertices, const LegendEntry& style,
                double leastDiameter)
{
    if (vertices.empty())
        scene.legend.push_back(style);
    canvas.markVertices(scene, std::move(vertices), style, leastDiameter);
}

void drawShortcuts(Scene& scene, const Canvas& canvas, std::span<const DrawnShortcut> shortcuts)
{
    const Drawing& drawing = canvas.drawing();
    const bool directed = canvas.network().directed();
    Polylines lines;
    std::vector<Stroke> strokes;
    for (const DrawnShortcut& shortcut : shortcuts) {
        const Point from = drawing.vertices[shortcut.from];
        const Point along = drawing.vertices[shortcut.to] - from;
        // It bows away from the vertex that it bypasses. The two directions keep to their own sides.
        const double side = directed || cross(along, drawing.vertices[shortcut.middle] - from) <= 0 ? 1 : -1;
        const double bow = std::max(drawing.vertexRoom * 0.75, norm(along) * 0.16);
        const std::vector<Point> line = bowed(from, from + along, drawing.textbookSized ? side * bow : 0);
        strokes.push_back({static_cast<std::uint32_t>(lines.size()), shortcut.colour,
                           (shortcut.bold ? 3.2F : 1.6F) * (drawing.textbookSized ? 1 : 0.6F)});
        lines.add(line);
        const QString arrow =
            directed ? QString(QStringView(u"→↗↑↖←↙↓↘")[static_cast<qsizetype>(eighthOfTurn(along))]) + ' '
                     : QString();
        if (drawing.textbookSized)
            scene.notes.push_back({line[line.size() / 2], arrow + shortcut.cost, shortcut.colour});
    }
    scene.strokes.push_back(
        {std::make_shared<StrokeList>(std::make_shared<LineSet>(std::move(lines)), std::move(strokes)),
         drawing.resultZoom()});
}

QJsonArray labelsJson(const Network& network, std::span<const VertexId> vertices)
{
    QJsonArray labels;
    for (const VertexId vertex : vertices)
        labels.append(toQString(network.labels[vertex]));
    return labels;
}

} // namespace wayfront
