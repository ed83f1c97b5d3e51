#pragma once

#include "maps/demand/shapes.h"

namespace wayfront {

/// One figure from a traffic count: at one place, in one direction or in both.
struct CountSite {
    /// The two directions of a place share it.
    std::string id;
    Point place;
    /// Its name or number, as the file has it. May be empty.
    std::string road;
    /// Of travel, in degrees clockwise from north. Nothing means both directions together.
    std::optional<double> bearing;
    /// In an hour or in a day, as `Counts::daily` says.
    double count = 0;
    /// 0 if the file has none.
    int year = 0;
    /// The file says that it was worked out, as from an older count, and not counted.
    bool estimated = false;

    /// Where the user put it. It then counts the road that is nearest to there, whatever its name.
    std::optional<Point> movedTo;
    bool leftOut = false;
};

struct Counts {
    DemandFile file;
    std::vector<CountSite> sites;
    /// What was counted, as `kindOfTraffic` has it.
    std::string traffic = "motor";
    bool daily = false;
    /// Of a day's traffic, that which passes in the peak hour.
    double peakShare = 0.08;

    double perHour(const CountSite& site) const { return daily ? site.count * peakShare : site.count; }
    /// Takes over what the user has changed, from another reading of the same file.
    void keepMendsOf(const Counts& old);
};

/// The values of `Choice::period`.
inline constexpr auto hourlyKeyword = "hour";
inline constexpr auto dailyKeyword = "day";

/// Points with counts. Of several years it takes each site's latest, and of several hours that from 08:00.
/// Throws FileError.
Counts readCounts(DemandFile file, const Network& network, const ReadContext& context);

} // namespace wayfront
