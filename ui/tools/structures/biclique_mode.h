#pragma once

#include "ui/scene/biclique_map.h"
#include "ui/tools/common/modal_tool.h"

class QListWidget;

namespace wayfront {

/// Maximal induced bicliques: each in its style, as a density, or over a heatmap.
class BicliqueMode : public ToolMode {
public:
    BicliqueMode(const Context& context, BicliqueSettings& settings);

    void reset() override;
    void run() override;
    void mapClicked(const Pick& pick) override;
    void rowChosen(std::size_t row) override;
    void dismiss() override;
    bool outdated() const override
    {
        return shown_ && shown_->traffic && shown_->traffic != document().lastTraffic();
    }

private:
    void listShapes();
    void listBicliques();
    void present();
    std::vector<std::size_t> rowsAt(const Pick& pick) const;

    BicliqueSettings& settings_;
    QLabel* hint_;
    QCheckBox* simplify_;
    QCheckBox* merge_;
    QListWidget* shapes_;
    std::shared_ptr<const BicliqueStudy> study_;

    std::shared_ptr<const BicliqueMap> shown_;
    std::optional<std::size_t> row_;
};

} // namespace wayfront
