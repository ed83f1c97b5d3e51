#pragma once

#include "ui/scene/matrix_pictures.h"
#include "ui/tools/common/modal_tool.h"
#include "ui/tools/common/place_field.h"

namespace wayfront {

/// What reaches what: the matrix, one row or column of it on the map, strong components, and weak points.
class ReachabilityMode : public ToolMode {
public:
    ReachabilityMode(const Context& context, ReachabilitySettings& settings);

    void reset() override;
    void run() override;
    void mapClicked(const Pick& pick) override;
    void markerDragged(int handle, const Pick& pick) override;
    void rowChosen(std::size_t row) override;
    void cellChosen(Cell cell) override;

private:
    void findMatrix();
    void showCell();
    void findReached();
    void findComponents();
    void findWeakPoints();

    ReachabilitySettings& settings_;
    Form* form_;
    QLabel* hint_;
    QComboBox* method_;
    PlaceField* here_;

    std::shared_ptr<const Reachability> reachability_;
    std::shared_ptr<const VertexOrder> order_;

    /// What each row of the list stands for.
    std::vector<Selection> rows_;
};

} // namespace wayfront
