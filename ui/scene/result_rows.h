#pragma once

#include "maps/writers/row_writer.h"
#include "ui/studies/edited_network.h"

namespace wayfront {

/// The same table with more columns at its end, so that it can be read without the network beside it. A table
/// of a map's roads gets each one's name, class and length, whether it is closed, and the scenario. Any other
/// layer gets the scenario, if that has edits. `edited` is null for a result that takes no notice of edits.
TableWriter withRoadFacts(TableWriter table, bool map, std::shared_ptr<const EditedNetwork> edited);

} // namespace wayfront
