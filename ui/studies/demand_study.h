#pragma once

#include "core/demand/gates.h"
#include "maps/demand/count_matching.h"
#include "maps/demand/spreading.h"
#include "plan_cache.h"

namespace wayfront {

// From a demand to its trips, as both the window and the command line ask for them. They are always those of
// the network without edits, so that every scenario has the same.

/// How a demand's trips were laid on the map.
struct DemandBasis : SpreadTrips {
    /// These two are those of an estimate.
    std::shared_ptr<const std::vector<Home>> homes;
    std::vector<Gate> gates;

    bool isGate(VertexId junction) const
    {
        return std::ranges::binary_search(gates, junction, {}, &Gate::junction);
    }
};

/// A demand beside its counts.
struct CountCheck {
    /// One for each site.
    std::vector<SiteMatch> matches;
    /// The rest have one for each site that is matched, beginning with its place among all.
    std::vector<std::size_t> sites;
    std::vector<Observation> observations;
    /// The flows before the fit, after it, and after a fit that left the site out.
    std::vector<double> before;
    std::vector<double> after;
    std::vector<double> heldOut;
    /// The travellers with no route, before the fit. No count can tell of them, so the fitted trips lack
    /// them.
    std::uint64_t unrouted = 0;
    /// All the fitted travellers, over those that were fitted.
    double scale = 1;
    /// Null if no site is matched.
    std::shared_ptr<const std::vector<Trip>> fitted;

    /// The place of a site among the matched ones, if it is one.
    std::optional<std::size_t> rowOf(std::size_t site) const;
};

struct DemandStudy {
    Demand demand;
    std::shared_ptr<const std::vector<Trip>> trips;
    std::shared_ptr<const DemandBasis> basis;
    /// Set if the demand is calibrated, or if it was asked for and there are counts.
    std::shared_ptr<const CountCheck> check;

    /// The travellers that `trips` lacks, as one of their zones has no shape or no road.
    double leftOut() const;
    /// The same where it can be added to `travellers`, and 0 once a fit has changed their scale.
    double leftOutOfTotal() const { return isFitted() ? 0 : leftOut(); }
    std::uint64_t travellers() const;
    /// Of those, the ones with an end on roads that are cut off from the rest.
    std::uint64_t stranded() const;
    bool isFitted() const { return demand.calibrated && check && check->fitted; }
    /// These two hold too for trips that were exported as such, and read again.
    bool isSynthetic() const;
    bool wasFitted() const;
    /// For a column of a table, as in "synthetic, peak hour". Scripts depend on the words.
    std::string basisKeywords() const;
    /// They were fitted before they were exported, perhaps to the very counts that they are now checked
    /// against.
    bool cameFitted() const;
    /// The flows of the demand as it is used, at each matched site.
    const std::vector<double>& modelled() const { return demand.calibrated ? check->after : check->before; }
};

enum class CheckCounts { ifCalibrated, always };

DemandStudy studyDemand(PlanCache& plans, const Demand& demand, Rules rules, const Task& task,
                        CheckCounts checking = CheckCounts::ifCalibrated);

/// What one zone of a table holds.
struct ZoneTotals {
    enum class State { placed, noRoad, noShape };

    State state = State::placed;
    double leaving = 0;
    double arriving = 0;
    /// Those that begin or end in it, each once.
    double held = 0;
};

/// One for each zone. Empty for a demand that has none.
std::vector<ZoneTotals> zoneTotals(const DemandStudy& study);
/// The places of the zones whose trips are left out, those with most first.
std::vector<std::size_t> zonesLeftOut(std::span<const ZoneTotals> totals);
const char* keywordOf(ZoneTotals::State state);

} // namespace wayfront
