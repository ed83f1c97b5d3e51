#pragma once

#include "ui/tools/common/modal_tool.h"

namespace wayfront {

class StructuresTool : public ModalTool {
public:
    explicit StructuresTool(const ToolContext& context);

protected:
    void reset() override;
};

class MatricesTool : public ModalTool {
public:
    explicit MatricesTool(const ToolContext& context);

protected:
    void reset() override;
};

} // namespace wayfront
