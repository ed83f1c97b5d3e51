#include "closures_tool.h"
#include "ui/panels/analysis_tools.h"
#include "ui/panels/draw_tool.h"
#include "ui/panels/map_tool.h"
#include "ui/panels/route_tool.h"
#include "ui/panels/start_tool.h"
#include "ui/panels/steps_tool.h"
#include "ui/panels/traffic_tool.h"
#include "ui/panels/traverse_tool.h"

namespace wayfront {

std::vector<Tool*> createTools(const ToolContext& context)
{
    return {
        new StartTool(context),    new MapTool(context),      new DrawTool(context),
        new TraverseTool(context), new StepsTool(context),    new RouteTool(context),
        new TrafficTool(context),  new ClosuresTool(context), new StructuresTool(context),
        new MatricesTool(context),
    };
}

} // namespace wayfront
