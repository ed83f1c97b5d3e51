#pragma once

#include "ui/scene/drawing.h"
#include "ui/scene/matrix_picture.h"
#include "ui/studies/distance_study.h"
#include "ui/studies/structure_study.h"

namespace wayfront {

/// The vertex of each row and column of a square matrix, and the other way round.
struct VertexOrder {
    std::vector<VertexId> vertices;
    IdVector<VertexId, std::size_t> places;

    explicit VertexOrder(std::vector<VertexId> ordered);
    /// A small graph keeps its own order. A large one goes by place, so that districts show as blocks.
    static std::shared_ptr<const VertexOrder> byPlace(const Drawing& drawing);
    /// Likewise, but a large one goes by strong component, which makes the matrix triangular.
    static std::shared_ptr<const VertexOrder> byComponent(const Drawing& drawing, const Components& strong);
};

MatrixPicture distancePicture(const std::shared_ptr<const Network>& network,
                              const std::shared_ptr<const DistanceStudy>& study,
                              const std::shared_ptr<const VertexOrder>& order, const Theme& theme);
MatrixPicture reachabilityPicture(const std::shared_ptr<const Network>& network,
                                  const std::shared_ptr<const Reachability>& reachability,
                                  const std::shared_ptr<const VertexOrder>& order, const Theme& theme);
MatrixPicture incidencePicture(const std::shared_ptr<const SubmatrixStudy>& study,
                               std::optional<std::size_t> chosen, const Theme& theme);

} // namespace wayfront
