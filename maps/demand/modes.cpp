#include "modes.h"

namespace wayfront {

const ColumnNames& cyclistNames()
{
    static const ColumnNames names{"pedalcycles", "pedalcycle", "bicycle", "bicycles", "bike", "bikes",
                                   "cycle",       "cycles",     "cyclist", "cyclists", "pcl"};
    return names;
}

const ColumnNames& walkerNames()
{
    static const ColumnNames names{"foot",       "onfoot",  "walk", "pedestrians",
                                   "pedestrian", "walkers", "ped",  "peds"};
    return names;
}

const ColumnNames& busNames()
{
    static const ColumnNames names{"busesandcoaches", "buses", "bus", "psv"};
    return names;
}

ColumnNames modeNamesOf(const Traveller& traveller)
{
    if (traveller.motorised)
        return {"cardriver", "drivingacarorvan", "drivealone", "car", "cars", "auto"};
    return traveller.keepsToOneWays ? cyclistNames() : walkerNames();
}

const ColumnNames& motorClassNames()
{
    static const ColumnNames names{"car",         "cars",      "carsandtaxis", "taxi",  "taxis",
                                   "van",         "vans",      "lgv",          "lgvs",  "mgv",
                                   "hgv",         "hgvs",      "ogv1",         "ogv2",  "truck",
                                   "trucks",      "lorries",   "bus",          "buses", "busesandcoaches",
                                   "coaches",     "psv",       "mc",           "mcl",   "motorcycle",
                                   "motorcycles", "motorbikes"};
    return names;
}

const char* kindOfTraffic(const Traveller& traveller)
{
    return traveller.motorised ? "motor" : traveller.keepsToOneWays ? "bicycle" : "walk";
}

} // namespace wayfront
