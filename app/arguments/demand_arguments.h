#pragma once

#include "invocation.h"
#include "ui/studies/demand_study.h"

namespace wayfront {

/// The options that say which trips a command routes.
class DemandArguments {
public:
    /// What a command uses when neither an option nor a project says.
    enum class Usual { random, besideOrRandom, besideOrEstimated };

    /// `beside` is the demand file of a TNTP or a GMNS network.
    explicit DemandArguments(Usual usual = Usual::random) : usual_(usual) {}

    void declare(Options& options);
    /// --counts and how to read them. The demand is then calibrated.
    void declareCounts(Options& options);
    /// Throws UsageError for options that do not go together, and FileError for a bad file.
    Demand resolve(Invocation& invocation) const;

private:
    void check() const;
    Demand readTrips(Invocation& invocation) const;
    Demand syntheticTrips(Invocation& invocation) const;
    std::shared_ptr<const Counts> mendedCounts(Invocation& invocation,
                                               std::shared_ptr<const Counts> counts) const;
    DemandFile withCrs(DemandFile file) const;

    Usual usual_;
    std::optional<std::size_t> count_;
    /// These two are one table. Only in the first must a count be whole.
    QString queries_;
    DemandFile table_;
    DemandFile zones_;
    DemandFile places_;
    DemandFile counts_;
    QString crs_;
    /// In Web Mercator.
    std::vector<Point> origins_;
    std::vector<Point> destinations_;
    std::optional<double> peakShare_;
    /// A site's id, and where it is moved to. Nothing leaves it out.
    std::vector<std::pair<QString, std::optional<Point>>> mends_;
};

/// Adds what the summary, the JSON and the warnings say of any demand.
void reportDemand(Invocation& invocation, const DemandStudy& study);

} // namespace wayfront
