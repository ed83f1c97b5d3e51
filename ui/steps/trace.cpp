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
    shown.scene.narrated = true;
    return shown;
}

QString tracedName(Traced algorithm)
{
    return std::array{
        Tr::tr("Dijkstra"),     Tr::tr("ALT"),      Tr::tr("RevTree"), Tr::tr("Disassembly"),
        Tr::tr("Reachability"), Tr::tr("HFindMCS"), Tr::tr("HFindMIB")}[static_cast<std::size_t>(algorithm)];
}

std::shared_ptr<const Trace> recordTrace(const OpenPointer& open, const TraceRequest& request,
                                         const Task& task)
{
    // Observers take events in order, from one thread.
    const Task alone{task.stop, task.onProgress, 1};
    switch (request.algorithm) {
    case Traced::assembly:
        return traceAssembly(open, alone);
    case Traced::reachability:
        return traceReachability(open, request.source, task);
    case Traced::hFindMcs:
        return traceSubmatrices(open, alone);
    case Traced::hFindMib:
        return traceBicliques(open, alone);
    default:
        return traceSearch(open, request, task);
    }
}

void checkEventCount(std::size_t count)
{
    if (count > mostEvents)
        throw Failure(Tr::tr("this would take more than the limit of %1 steps; try a smaller graph")
                          .arg(formatCount(mostEvents)));
}

void checkVertexCount(const Network& network, std::size_t most)
{
    if (network.vertexCount() > most)
        throw Failure(Tr::tr("these steps are recorded for up to %1 vertices, and this graph has %2; the "
                             "Matrices tool gives the result for any size")
                          .arg(formatCount(most), formatCount(network.vertexCount())));
}

QString labelOf(const Network& network, VertexId vertex)
{
    return toQString(network.labels[vertex]).simplified();
}

QString listOf(const QStringList& items)
{
    if (items.size() <= mostNamed + 1)
        return items.join(", ");
    return Tr::tr("%1 and %2 more")
        .arg(items.first(mostNamed).join(", "), formatCount(items.size() - mostNamed));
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
