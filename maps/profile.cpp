#include "profile.h"

#include "maps/tr.h"

#include <algorithm>

// docs/streets.md gives the source of each figure.

namespace wayfront {
namespace {

ProfileRules carRules()
{
    using enum RoadClass;
    using enum Timing;
    return {.profile = Profile::car,
            .modes = {"motorcar", "motor_vehicle", "vehicle", "access"},
            .classes = {motorway, motorwayLink, trunk, trunkLink, primary, primaryLink, secondary,
                        secondaryLink, tertiary, tertiaryLink, unclassified, residential, livingStreet, road},
            .classesIfTagged = {ferry},
            .timings = {{percentOfLimit, 80},
                        {signal, 15},
                        {stop, 5},
                        {giveWay, 2},
                        {crossing, 2},
                        {calming, 3},
                        {turn, 4},
                        {turnAcross, 7.5},
                        {turnRound, 20},
                        {ferryWait, 0}}};
}

ProfileRules basicRules()
{
    ProfileRules rules = carRules();
    rules.profile = Profile::basic;
    rules.timings.clear();
    return rules;
}

ProfileRules busRules()
{
    using enum RoadClass;
    ProfileRules rules = carRules();
    rules.profile = Profile::bus;
    rules.modes = {"bus", "psv", "motorcar", "motor_vehicle", "vehicle", "access"};
    rules.ownValues = {"bus", "psv"};
    rules.classes.push_back(busway);
    rules.classesIfTagged = {service, pedestrian, track, ferry};
    rules.passes = {"bus_trap", "sump_buster"};
    return rules;
}

ProfileRules emergencyRules()
{
    using enum RoadClass;
    ProfileRules rules = carRules();
    rules.profile = Profile::emergency;
    rules.modes = {"emergency", "motorcar", "motor_vehicle", "vehicle", "access"};
    rules.ownValues = {"emergency"};
    rules.classesIfTagged = {service, busway, pedestrian, track, cycleway, path, footway, ferry};
    return rules;
}

ProfileRules bicycleRules()
{
    using enum RoadClass;
    using enum Timing;
    return {.profile = Profile::bicycle,
            .modes = {"bicycle", "vehicle", "access"},
            .classes = {trunk, trunkLink, primary, primaryLink, secondary, secondaryLink, tertiary,
                        tertiaryLink, unclassified, residential, livingStreet, road, service, track, cycleway,
                        path},
            .classesIfTagged = {motorway, motorwayLink, busway, pedestrian, footway, ferry},
            .passes = {"bollard", "block", "bus_trap", "sump_buster", "chain", "cycle_barrier",
                       "motorcycle_barrier", "planter", "jersey_barrier", "log", "rope", "bar",
                       "kissing_gate", "yes"},
            .motorised = false,
            .timings = {{kmh, 15},
                        {walkingKmh, 4},
                        {signal, 15},
                        {stop, 3},
                        {giveWay, 1},
                        {turn, 2},
                        {turnAcross, 4},
                        {turnRound, 10},
                        {ferryWait, 0}}};
}

ProfileRules walkRules()
{
    using enum RoadClass;
    using enum Timing;
    ProfileRules rules{.profile = Profile::walk,
                       .modes = {"foot", "access"},
                       .classes = bicycleRules().classes,
                       .classesIfTagged = {motorway, motorwayLink, busway},
                       .passes = bicycleRules().passes,
                       .motorised = false,
                       .vehicle = false,
                       .timings = {{walkingKmh, 5}, {signal, 15}, {ferryWait, 0}}};
    rules.classes.insert(rules.classes.end(), {pedestrian, footway, steps, ferry});
    rules.passes.insert(rules.passes.end(),
                        {"stile", "turnstile", "full-height_turnstile", "horse_stile", "step", "debris"});
    return rules;
}

} // namespace

ProfileRules rulesOf(Profile profile, const Timings& changes)
{
    constexpr std::array tables{basicRules, carRules, bicycleRules, walkRules, busRules, emergencyRules};
    ProfileRules rules = tables[static_cast<std::size_t>(profile)]();
    for (const auto& [timing, value] : changes) {
        if (rules.timings.contains(timing))
            rules.timings[timing] = value;
    }
    return rules;
}

Profile profileNamed(std::string_view keyword)
{
    const auto* const found = std::ranges::find(profileKeywords, keyword);
    return found == profileKeywords.end() ? Profile::basic
                                          : static_cast<Profile>(found - profileKeywords.begin());
}

QString noRoadsText(Profile profile)
{
    const QString forCars = Tr::tr("the file has no roads for cars");
    return std::array{
        forCars,
        forCars,
        Tr::tr("the file has no ways for bicycles"),
        Tr::tr("the file has no ways to walk on"),
        Tr::tr("the file has no roads for buses"),
        Tr::tr("the file has no roads for emergency vehicles")}[static_cast<std::size_t>(profile)];
}

} // namespace wayfront
