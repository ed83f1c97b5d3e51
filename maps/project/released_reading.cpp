#include "released_reading.h"

#include "maps/gis/link_ends.h"
#include "maps/readers/read_network.h"

namespace wayfront {

Network readAsReleased(const QString& source, ReadOptions& options, Warnings& warnings, const Task& task)
{
    ImportOutline outline;
    Warnings own;
    std::optional<Network> network;
    try {
        network = readNetwork(source, options, own, task, &outline);
    } catch (const FileError&) {
        const bool table =
            outline.kind == ImportOutline::Kind::table || outline.kind == ImportOutline::Kind::model;
        if (outline.kind != ImportOutline::Kind::lines && (!table || options.table != TableKind::detect))
            throw;
    }

    if (outline.kind == ImportOutline::Kind::lines) {
        // It accepted these two for a layer, and ignored them.
        const std::size_t given = options.columns.erase(Role::source) + options.columns.erase(Role::target);
        if (given > 0)
            return readAsReleased(source, options, warnings, task);
        if (const QString from = outline.roles[Role::source];
            !from.isEmpty() && !isReleasedEndField(from.toStdString())) {
            options.columns[Role::source] = options.columns[Role::target] = QString();
            network.reset();
        }
    } else if (!network || outline.kind == ImportOutline::Kind::model) {
        options.table = TableKind::edges;
        network.reset();
        warnings.add(Tr::tr("The file was read as a plain edge list, as it was when the project was made"),
                     {.inWindow = Tr::tr("see Import options")});
    }
    if (!network)
        return readNetwork(source, options, warnings, task);
    warnings.addAll(own);
    return std::move(*network);
}

} // namespace wayfront
