#pragma once

#include "edit_panel.h"

namespace wayfront {

/// Floods and events: every road in an area, from the lasso or a file.
class AreaFields : public EditPanel {
public:
    /// Large areas are worked out by `jobs`.
    AreaFields(const ToolContext& context, JobRunner& jobs);

    void reset() override;
    void mapClicked(const Pick& pick) override { toggleClosure(pick, exemptionsIn(*exemptions_)); }
    QString hint(const Pick& pick) const override { return closureHint(pick); }

private:
    /// Gives every area of the scenario what the rows say, and adds one if there are rings.
    void apply(const Rings& added);
    void showKept();

    JobRunner& jobs_;
    QCheckBox* bridges_;
    QCheckBox* motorways_;
    QComboBox* exemptions_;
};

/// A lasso's ring, which is in world coordinates.
Rings ringsOfLasso(std::vector<Point> ring);

} // namespace wayfront
