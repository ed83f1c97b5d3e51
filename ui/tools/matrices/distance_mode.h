#pragma once

#include "ui/scene/matrix_pictures.h"
#include "ui/tools/common/modal_tool.h"

namespace wayfront {

/// All pairs of distances: as closeness and eccentricity maps, as a matrix, or between chosen points.
class DistanceMode : public ToolMode {
public:
    explicit DistanceMode(const Context& context);
    static QStringList views();

    void reset() override;
    void run(int view) override;
    void mapClicked(const Pick& pick) override;
    void markerDragged(int handle, const Pick& pick) override;
    void rowChosen(std::size_t row) override;
    void cellChosen(Cell cell) override;
    void dismiss() override;

private:
    enum class View { closeness, eccentricity, matrix, points };

    DistanceRequest request() const;
    void showCentrality();
    void showMatrix();
    void showPath();
    void findBetweenPoints();

    Form* form_;
    QLabel* hint_;
    QComboBox* cost_;
    QComboBox* algorithm_;
    QLabel* limitsHeading_;
    QSpinBox* maxDegree_;
    QSpinBox* maxGrowth_;
    QSpinBox* minVertices_;
    QPushButton* exportPredecessors_;
    QPushButton* clearPoints_;

    View view_ = View::closeness;
    std::shared_ptr<const DistanceStudy> study_;
    std::shared_ptr<const VertexOrder> order_;
    std::array<VertexId, 2> ends_{noVertex, noVertex};
    std::size_t nextEnd_ = 0;
    std::vector<VertexId> points_;
};

} // namespace wayfront
