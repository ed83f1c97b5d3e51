#pragma once

#include "ui/scene/matrix_pictures.h"
#include "ui/tools/common/modal_tool.h"

namespace wayfront {

/// All pairs of distances: as closeness and eccentricity maps, as a matrix, or between chosen points.
class DistanceMode : public ToolMode {
public:
    DistanceMode(const Context& context, DistanceSettings& settings);

    void reset() override;
    void run() override;
    void mapClicked(const Pick& pick) override;
    void markerDragged(int handle, const Pick& pick) override;
    void rowChosen(std::size_t row) override;
    void cellChosen(Cell cell) override;
    void dismiss() override;

private:
    void showRows();
    void showCentrality();
    void showMatrix();
    void showPath();
    void findBetweenPoints();
    void togglePoint(const Pick& pick);

    DistanceSettings& settings_;
    Form* form_;
    QLabel* hint_;

    QComboBox* algorithm_;
    QLabel* limitsHeading_;
    QSpinBox* maxDegree_;
    QSpinBox* maxGrowth_;
    QSpinBox* minVertices_;
    QPushButton* exportPredecessors_;
    QPushButton* clearPoints_;

    std::shared_ptr<const DistanceStudy> study_;
    std::shared_ptr<const BetweenStudy> between_;
    std::shared_ptr<const VertexOrder> order_;
    /// The rows of the list beside a map of centrality.
    std::shared_ptr<const std::vector<VertexId>> listed_;

    std::size_t nextEnd_ = 0;
};

} // namespace wayfront
