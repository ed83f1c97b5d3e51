#pragma once

#include "ui/studies/structure_study.h"
#include "ui/tools/common/modal_tool.h"

class QListWidget;

namespace wayfront {

/// Maximal induced bicliques: each in its style, as a density, or over a heatmap.
class BicliqueMode : public ToolMode {
public:
    explicit BicliqueMode(const Context& context);
    static QStringList views();

    void reset() override;
    void saveMore(QJsonObject& settings) const override;
    void restoreMore(const QJsonObject& settings) override;
    void run(int view) override;
    void mapClicked(const Pick& pick) override;
    void rowChosen(std::size_t row) override;
    void dismiss() override;
    bool outdated() const override
    {
        return shown_ && shown_->traffic && shown_->traffic != document().lastTraffic();
    }

private:
    struct Shown {
        std::shared_ptr<const BicliqueStudy> study;
        std::shared_ptr<const TrafficStudy> traffic;
        BicliqueChoice choice;
        Scene scene;
    };

    void listShapes();
    void listBicliques();
    void present();
    std::vector<std::size_t> rowsAt(const Pick& pick) const;

    QListWidget* shapes_;
    QSpinBox* limit_;
    std::shared_ptr<const BicliqueStudy> study_;
    std::set<BicliqueShape> hidden_;
    std::shared_ptr<const Shown> shown_;
    std::optional<std::size_t> row_;
};

} // namespace wayfront
