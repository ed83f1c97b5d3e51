#pragma once

#include "ui/scene/closure_scene.h"
#include "ui/tools/closures/closure_results.h"
#include "ui/tools/common/modal_tool.h"

namespace wayfront {

/// What the modes of the Closures tool share beyond that of any mode.
struct ClosureContext {
    ToolMode::Context mode;
    ClosureResults& results;
    /// The trips and the algorithm of the tool's form.
    std::function<TrafficRequest()> request;
};

/// The same trips before and after the edits.
class ImpactMode : public ToolMode {
public:
    explicit ImpactMode(const ClosureContext& context);

    void reset() override { study_.reset(); }
    void run(int view) override;
    void dismiss() override;
    QString hoverDetail(const Pick& pick) const override;

private:
    void draw(std::optional<std::size_t> trip = {});
    void showResults();
    ClosureResults::List roadList(const QString& title, const std::vector<ArcId>& arcs);
    ClosureResults::List tripList();

    ClosureContext context_;
    ImpactView shown_ = ImpactView::change;
    QPushButton* report_;
    std::shared_ptr<const ImpactStudy> study_;
};

class CriticalMode : public ToolMode {
public:
    explicit CriticalMode(const ClosureContext& context);

    void reset() override { study_.reset(); }
    void run(int view) override;

private:
    void showResults();

    ClosureContext context_;
    QSpinBox* top_;
    QDoubleSpinBox* cutOff_;
    std::shared_ptr<const CriticalStudy> study_;
};

class CongestionMode : public ToolMode {
public:
    explicit CongestionMode(const ClosureContext& context);

    void reset() override;
    void run(int view) override;
    QString hoverDetail(const Pick& pick) const override;

private:
    void showResults();

    ClosureContext context_;
    Form* form_;
    QDoubleSpinBox* scale_;
    QComboBox* gap_;
    QDoubleSpinBox* tollWeight_;
    QDoubleSpinBox* distanceWeight_;
    std::shared_ptr<const CongestionStudy> study_;
};

} // namespace wayfront
