#include "trace.h"

#include "ui/steps/traces.h"
#include "ui/text/format.h"

namespace wayfront {
namespace {

constexpr qsizetype mostNamed = 8;

} // namespace

StepView Trace::narrated(std::size_t step, const Canvas& canvas) const
{
    StepView shown = view(step, canvas);
    shown.scene.subtitle = text(step).sentence;
    if (canvas.network().rules.any())
        shown.scene.subtitle +=
            '\n' + Tr::tr("On the plain graph of junctions: no barriers, turn rules or delays");
    shown.scene.narrated = true;
    return shown;
}

TableWriter stepTable(const std::shared_ptr<const Trace>& trace)
{
    return [trace](RowWriter& out) {
        out.row("step", "line", "sentence");
        for (std::size_t step = 0; step < trace->size(); ++step) {
            const StepText text = trace->text(step);
            out.row(step + 1, text.line + 1, text.sentence.toStdString());
        }
    };
}

Animation traceAnimation(const std::shared_ptr<const Canvas>& canvas,
                         const std::shared_ptr<const Trace>& trace)
{
    return animationOf(trace->size(), canvas->drawing().textbookSized,
                       [=](std::size_t step) { return Figure{trace->narrated(step, *canvas).scene}; });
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

} // namespace wayfront
