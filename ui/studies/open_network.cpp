#include "open_network.h"

#include "maps/readers/read_network.h"

namespace wayfront {

OpenNetwork openedFrom(const QString& source, const ReadOptions& options,
                       const std::shared_ptr<const Network>& network, const Warnings& warnings)
{
    return {source, options, titleOfSource(source), network, Graph(*network), warnings};
}

std::shared_ptr<const OpenNetwork> openNetwork(const QString& source, const ReadOptions& options,
                                               const Task& task)
{
    Warnings warnings;
    if (!isProjectFile(source)) {
        const auto network = std::make_shared<const Network>(readNetwork(source, options, warnings, task));
        return std::make_shared<OpenNetwork>(openedFrom(source, options, network, warnings));
    }
    auto [project, network] = readProject(source, options, warnings, task);
    OpenNetwork open =
        openedFrom(source, options, std::make_shared<const Network>(std::move(network)), warnings);
    if (const QString& named = project.origin.source.isEmpty() ? project.savedAs : project.origin.source;
        !named.isEmpty())
        open.title = titleOfSource(named);
    open.project = std::make_shared<Project>(std::move(project));
    return std::make_shared<OpenNetwork>(std::move(open));
}

} // namespace wayfront
