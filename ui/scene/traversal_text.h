#pragma once

#include "ui/studies/traversal_study.h"
#include "ui/text/result_column.h"

namespace wayfront {

QString traversalName(Traversal traversal);
/// With a true minus sign, and a power of ten where it needs one.
QString formatWide(WideNumber value);

/// Of BFS, DFS or CCS. Each leading space is one level of indentation.
QStringList traversalPseudocode(Traversal traversal);
int traversalLine(const TraversalRecording& recording, const TraversalMoment& moment);

/// What has just happened in one of a study's recordings.
QString traversalSentence(const TraversalStudy& study, std::size_t pane, const TraversalMoment& moment);
/// How the two compare.
QString traversalVerdict(const TraversalStudy& study);
/// A vertex's equation in symbols, then with its numbers filled in, then its result.
QString equationText(const TraversalStudy& study, std::size_t pane, const Sweep& sweep, VertexId vertex);

/// For a table with a row for each iteration. A frontier is `listed` by name, or else counted.
ResultColumn iterationColumn();
ResultColumn frontierColumn(const std::shared_ptr<const TraversalStudy>& study, std::size_t pane,
                            bool listed);

} // namespace wayfront
