#include "ui/tools/closures/closures_tool.h"
#include "ui/tools/demand/demand_tool.h"
#include "ui/tools/draw/draw_tool.h"
#include "ui/tools/map/map_tool.h"
#include "ui/tools/matrices/matrices_tool.h"
#include "ui/tools/route/route_tool.h"
#include "ui/tools/start/start_tool.h"
#include "ui/tools/steps/steps_tool.h"
#include "ui/tools/structures/structures_tool.h"
#include "ui/tools/traffic/traffic_tool.h"
#include "ui/tools/traverse/traverse_tool.h"

namespace wayfront {

std::vector<Tool*> createTools(const ToolContext& context)
{
    return {
        new StartTool(context),      new MapTool(context),      new DrawTool(context),
        new TraverseTool(context),   new StepsTool(context),    new RouteTool(context),
        new DemandTool(context),     new TrafficTool(context),  new ClosuresTool(context),
        new StructuresTool(context), new MatricesTool(context),
    };
}

} // namespace wayfront
