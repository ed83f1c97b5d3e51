#pragma once

#include "ui/settings/structure_settings.h"
#include "ui/tools/common/modal_tool.h"

namespace wayfront {

/// Blocks, junctions and other bicliques, and maximal submatrices.
class StructuresTool : public ModalTool {
public:
    explicit StructuresTool(const ToolContext& context);

    bool ignoresScenario() const override { return settings_.ignoresScenario(); }

protected:
    void reset() override;

private:
    StructureSettings settings_;
};

} // namespace wayfront
