#include "open_network.h"

#include "maps/readers/read_network.h"

namespace wayfront {

std::shared_ptr<const OpenNetwork> openNetwork(const QString& source, const ReadOptions& options,
                                               const Task& task)
{
    Warnings warnings;
    auto network = std::make_shared<const Network>(readNetwork(source, options, warnings, task));
    return std::make_shared<OpenNetwork>(
        OpenNetwork{source, options, titleOfSource(source), network, Graph(*network), warnings.messages()});
}

} // namespace wayfront
