#include "closure_jobs.h"

namespace wayfront {

std::vector<JobInfo> closureJobs()
{
    using enum ClosureStudyKind;
    return {{ClosureJob::close,
             {"closeJob", Tr::tr("Close roads"),
              Tr::tr("Close, slow or add roads, and see where the traffic goes")},
             Tr::tr("Click a road to close it, and again to reopen it."),
             {impact, critical, congestion}},
            {ClosureJob::roadworks,
             {"roadworksJob", Tr::tr("Roadworks"),
              Tr::tr("Close a stretch or a lane, sign its diversions, and total the delay")},
             Tr::tr("Click the two ends of the works, or type where they are."),
             {diversions, impact, congestion, buses}},
            {ClosureJob::area,
             {"areaJob", Tr::tr("Flood or event"), Tr::tr("Close every road in an area")},
             Tr::tr("Draw the area, or open its polygons. A click then reopens one road."),
             {impact, congestion, access, buses}},
            {ClosureJob::neighbourhood,
             {"neighbourhoodJob", Tr::tr("Neighbourhood"),
              Tr::tr("Stop through traffic with modal filters and bus gates")},
             {},
             {neighbourhood, impact, congestion, access, buses}},
            {ClosureJob::affected,
             {"affectedJob", Tr::tr("Who is affected"),
              Tr::tr("Response times, journeys to school, and bus routes")},
             Tr::tr("This shows what the scenario's edits do. A click closes another road."),
             {access, buses}},
            {ClosureJob::scenarios,
             {"scenariosJob", Tr::tr("Compare"), Tr::tr("All the scenarios side by side")},
             Tr::tr("Press New for another scenario, and edit it under any job."),
             {scenarios}}};
}

} // namespace wayfront
