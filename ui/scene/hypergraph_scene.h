#pragma once

#include "ui/scene/canvas.h"
#include "ui/studies/structure_study.h"

namespace wayfront {

QString submatrixMethodName(SubmatrixMethod method);

/// Hyperedges as hulls, over the vertex graph if that is asked for. With a chosen submatrix, its rows are
/// filled in and only its columns have hulls.
Scene hypergraphScene(const Canvas& canvas, const SubmatrixStudy& study, std::optional<std::size_t> chosen,
                      bool vertexGraph);

} // namespace wayfront
