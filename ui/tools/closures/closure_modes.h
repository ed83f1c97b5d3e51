#pragma once

#include "ui/scene/closure_scene.h"
#include "ui/tools/closures/closure_results.h"
#include "ui/tools/common/modal_tool.h"

namespace wayfront {

/// What the modes of the Closures tool share beyond that of any mode.
struct ClosureContext {
    ToolMode::Context mode;
    ClosureResults& results;
    ClosureSettings& settings;

    /// The document's trips, with the tool's way of routing them.
    TrafficRequest request() const
    {
        return trafficRequest(settings.routing.inUse(mode.document.network()), mode.document.inputs());
    }
};

/// The same trips before and after the edits.
class ImpactMode : public ToolMode {
public:
    explicit ImpactMode(const ClosureContext& context);

    void reset() override { study_.reset(); }
    void run() override;
    void dismiss() override;
    QString hoverDetail(const Pick& pick) const override;

private:
    void draw(std::optional<std::size_t> trip = {});
    void showResults();
    ClosureResults::List roadList(const QString& title, const std::vector<ArcId>& arcs);
    ClosureResults::List tripList();

    ClosureContext context_;
    std::shared_ptr<const ImpactStudy> study_;
};

class CriticalMode : public ToolMode {
public:
    explicit CriticalMode(const ClosureContext& context);

    void reset() override { study_.reset(); }
    void run() override;

private:
    bool inMinutes() const { return context_.settings.routing.costIsSeconds(document().network()); }
    void showResults();

    ClosureContext context_;
    QDoubleSpinBox* cutOff_;
    std::shared_ptr<const CriticalStudy> study_;
};

class CongestionMode : public ToolMode {
public:
    explicit CongestionMode(const ClosureContext& context);

    void reset() override;
    void run() override;
    QString hoverDetail(const Pick& pick) const override;

private:
    void showDraft(const CongestionDraft& draft);
    void showResults();

    ClosureContext context_;
    Form* form_;

    QDoubleSpinBox* tollWeight_;
    QDoubleSpinBox* distanceWeight_;
    std::shared_ptr<const CongestionStudy> study_;
    /// The same, or that of a draft, whose traffic before the edits need not be found again.
    std::shared_ptr<const CongestionStudy> latest_;
};

} // namespace wayfront
