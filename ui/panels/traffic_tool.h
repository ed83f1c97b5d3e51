#pragma once

#include "ui/panels/tool.h"
#include "ui/widgets/form.h"

#include <wayfront/traffic/batch.h>

namespace wayfront {

/// Routes a batch of random trips, and shows which roads they use.
class TrafficTool : public Tool {
public:
    explicit TrafficTool(const ToolContext& context);

    Figure figure() const override { return figure_.empty() ? Tool::figure() : figure_; }
    TableWriter table() const override;

protected:
    void reset() override;
    void run() override;
    void restyle() override;

private:
    QSpinBox* trips_;
    QSpinBox* seed_;
    FactsView* facts_;
    std::shared_ptr<const Traffic> traffic_;
    Figure figure_;
};

} // namespace wayfront
