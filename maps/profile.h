#pragma once

#include "core/graph/road_class.h"

#include <QString>

#include <map>
#include <vector>

namespace wayfront {

/// Who travels. `basic` is a car at the speed limit that loses no time anywhere, as in the first release.
enum class Profile { basic, car, bicycle, walk, bus, emergency };

inline constexpr std::array profileKeywords{"basic", "car", "bicycle", "walk", "bus", "emergency"};

enum class DrivingSide { detect, right, left };

inline constexpr std::array drivingSideKeywords{"detect", "right", "left"};

/// The figures of a profile that users may change. All are seconds, but for the first three.
enum class Timing {
    percentOfLimit,
    kmh,
    walkingKmh,
    signal,
    stop,
    giveWay,
    crossing,
    calming,
    turn,
    turnAcross,
    turnRound,
    ferryWait
};

struct TimingInfo {
    /// As commands and projects write it.
    const char* keyword;
    double least;
    double most;
};

inline constexpr std::array<TimingInfo, 12> timingInfos{{{"percent-of-limit", 10, 200},
                                                         {"speed", 1, 60},
                                                         {"walking-speed", 1, 20},
                                                         {"signal", 0, 600},
                                                         {"stop", 0, 600},
                                                         {"give-way", 0, 600},
                                                         {"crossing", 0, 600},
                                                         {"calming", 0, 600},
                                                         {"turn", 0, 600},
                                                         {"turn-across", 0, 600},
                                                         {"turn-round", 0, 600},
                                                         {"ferry-wait", 0, 86400}}};

using Timings = std::map<Timing, double>;
using Words = std::vector<std::string_view>;

/// All that tells one traveller from another: access, speed and delay.
struct ProfileRules {
    Profile profile = Profile::basic;
    /// The keys that grant or deny it access, the most specific first. The last is always "access".
    Words modes;
    /// Values of those keys that let it in, though they keep cars out.
    Words ownValues;
    /// The classes that it may use unless their tags say otherwise.
    std::vector<RoadClass> classes;
    /// The classes that it may use only if their tags say so.
    std::vector<RoadClass> classesIfTagged;
    /// Barriers that it passes unless their tags say otherwise, besides those that stop no one.
    Words passes;
    bool motorised = true;
    /// Whether one-way streets and turn restrictions bind it.
    bool vehicle = true;
    /// It has only those that apply to it.
    Timings timings;

    double timing(Timing which) const
    {
        const auto found = timings.find(which);
        return found == timings.end() ? 0 : found->second;
    }
    double shareOfLimit() const
    {
        return timings.contains(Timing::percentOfLimit) ? timing(Timing::percentOfLimit) / 100 : 1;
    }
};

/// Changes to figures that the profile does not have are ignored.
ProfileRules rulesOf(Profile profile, const Timings& changes = {});

inline const char* keywordOf(Profile profile)
{
    return profileKeywords[static_cast<std::size_t>(profile)];
}

inline const TimingInfo& infoOf(Timing timing)
{
    return timingInfos[static_cast<std::size_t>(timing)];
}

/// `basic` for an unknown keyword.
Profile profileNamed(std::string_view keyword);

/// The error for a file that has nothing for this traveller.
QString noRoadsText(Profile profile);

} // namespace wayfront
