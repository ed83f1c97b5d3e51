#pragma once

#include "ui/settings/matrix_settings.h"
#include "ui/tools/common/modal_tool.h"

namespace wayfront {

/// Distances and reachability between all pairs.
class MatricesTool : public ModalTool {
public:
    explicit MatricesTool(const ToolContext& context);

    Figure figure() const override;

protected:
    void reset() override;
    void scenarioApplied() override;

private:
    MatrixSettings settings_;
};

} // namespace wayfront
