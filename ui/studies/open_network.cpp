#include "open_network.h"

#include "maps/readers/read_network.h"

namespace wayfront {

std::shared_ptr<const OpenNetwork> openNetwork(const QString& source, const ReadOptions& options,
                                               const Task& task)
{
    Warnings warnings;
    std::shared_ptr<const Project> project;
    std::shared_ptr<const Network> network;
    if (isProjectFile(source)) {
        auto read = readProject(source, options.movedNetwork, warnings, task);
        project = std::make_shared<Project>(std::move(read.first));
        network = std::make_shared<Network>(std::move(read.second));
    } else {
        network = std::make_shared<Network>(readNetwork(source, options, warnings, task));
    }
    const QString title = titleOfSource(project && !project->origin.source.isEmpty() ? project->origin.source
                                        : project && !project->savedAs.isEmpty()     ? project->savedAs
                                                                                     : source);
    return std::make_shared<OpenNetwork>(OpenNetwork{source,
                                                     options,
                                                     title,
                                                     network,
                                                     Graph(*network),
                                                     warnings,
                                                     project,
                                                     {},
                                                     !project && !warnings.questions().isEmpty()});
}

} // namespace wayfront
