#include "closure_study.h"

#include "core/support/stopwatch.h"
#include "maps/writers/closure_tables.h"

namespace wayfront {

namespace {

/// The streets whose value is above 0 somewhere, the greatest first.
template <class ValueOf>
std::vector<ArcId> peaksBy(const OpenNetwork& open, const IdVector<RoadId, std::uint32_t>& streetOf,
                           ValueOf valueOf)
{
    std::vector<ArcId> peaks(streetOf.size(), noArc);
    for (const ArcId arc : open.graph.arcIds()) {
        ArcId& peak = peaks[streetOf[open.graph.arc(arc).road]];
        if (valueOf(arc) > (peak == noArc ? 0 : valueOf(peak)))
            peak = arc;
    }
    std::erase(peaks, noArc);
    std::ranges::stable_sort(peaks, std::greater(), valueOf);
    return peaks;
}

std::shared_ptr<const TrafficStudy> routesUnder(const EditedNetwork& edited, const Edits& edits,
                                                TrafficRequest request,
                                                const std::shared_ptr<const TrafficStudy>& last,
                                                const Task& task)
{
    request.options.edits = edits;
    request.keepRoutes = true;
    request.beside.reset();
    if (last && &last->runs.front().plan->graph() == &edited.open->graph && last->request == request)
        return last;
    const Demand& demand = request.demand;
    const bool random = demand.source() == DemandSource::random || demand.source() == DemandSource::areas;
    if ((demand.listed  ? demand.listed->size()
         : demand.zones ? demand.zones->flows.size()
         : random       ? demand.count
                        : 0) > maxComparedTrips)
        throw Failure(Tr::tr("closures are tried on at most %n trip(s), as every route is kept", nullptr,
                             maxComparedTrips));
    return std::make_shared<TrafficStudy>(studyTraffic(*edited.plans, request, task));
}

} // namespace

ImpactStudy studyImpact(const std::shared_ptr<const EditedNetwork>& edited, TrafficRequest request,
                        const ImpactStudy* last, const Task& task)
{
    ImpactStudy study{edited, routesUnder(*edited, edited->before.edits, std::move(request),
                                          last ? last->baseline : nullptr, task.stage(0, 0.6))};
    const Stopwatch preparing;
    const auto plan =
        edited->plans->withEdits(study.before().plan, edited->after.edits, task.stage(0.6, 0.7));
    study.prepareSeconds = preparing.seconds();
    study.impact = findImpact(edited->network(), study.before(), plan, task.stage(0.7, 1));
    if (!edited->differs())
        return study;
    study.placesCutOff = placesCutOff(*study.before().plan, *plan);
    const auto& streetOf = study.baseline->ranking.streetOf;
    study.gains = peaksBy(*edited->open, streetOf, [&](ArcId arc) { return study.changeOn(arc); });
    study.losses = peaksBy(*edited->open, streetOf, [&](ArcId arc) { return -study.changeOn(arc); });
    return study;
}

CriticalStudy studyCritical(const std::shared_ptr<const EditedNetwork>& edited, TrafficRequest request,
                            const CriticalSettings& settings, const CriticalStudy* last, const Task& task)
{
    CriticalStudy study{edited,
                        routesUnder(*edited, edited->after.edits, std::move(request),
                                    last ? last->traffic : nullptr, task.stage(0, 0.1)),
                        settings};
    if (last && last->traffic == study.traffic && last->settings == settings)
        return {edited, study.traffic, settings, last->criticality, last->seconds};
    const Stopwatch stopwatch;
    std::vector<VertexId> gates;
    std::ranges::transform(study.traffic->demand.basis->gates, std::back_inserter(gates), &Gate::junction);
    study.criticality = findCriticalRoads(edited->network(), study.traffic->runs.front(), settings.top,
                                          settings.cutOffCost, task.stage(0.1, 1), gates);
    study.seconds = stopwatch.seconds();
    return study;
}

CongestionStudy studyCongestion(const CongestionSettings& settings, const StudyInputs& inputs,
                                const CongestionStudy* last, const Task& task, const DraftListener& onDraft)
{
    const std::shared_ptr<const EditedNetwork>& edited = inputs.edited;
    const Demand& demand = inputs.demand;
    AssignmentOptions options = settings.assignment;
    options.rules = rulesWith(inputs.turnRestrictions);
    CongestionStudy study{
        edited, studyDemand(*edited->plans, demand, options.rules, task.stage(0, 0.1), CheckCounts::always),
        options};
    // The traffic after the edits starts from that before them, and so depends on both.
    const bool reusable = last && last->before && last->edited->open == edited->open &&
                          last->demand.demand == demand && last->options == options &&
                          last->edited->before.edits == edited->before.edits;
    const auto plan =
        edited->network().geographic
            ? edited->plans->plan(
                  {.algorithm = Algorithm::hierarchy, .seed = demand.seed, .rules = options.rules},
                  task.silent())
            : nullptr;
    Stopwatch sinceDraft;
    const auto onIteration = [&](const std::function<Assignment()>& draft) {
        if (onDraft && options.edits == edited->after.edits && sinceDraft.seconds() > 0.25) {
            onDraft({std::make_shared<CongestionStudy>(study), draft()});
            sinceDraft = {};
        }
    };
    const auto assign = [&](const Edits& edits, const Task& stage) {
        options.edits = edits;
        return std::make_shared<const Assignment>(assignTraffic(edited->network(), edited->open->graph,
                                                                *study.demand.trips, options, stage,
                                                                {.from = study.before.get(),
                                                                 .like = plan.get(),
                                                                 .keepPaths = !study.before,
                                                                 .onIteration = onIteration}));
    };
    const double share = !edited->differs() ? 1 : reusable ? 0.1 : 0.6;
    study.before = reusable ? last->before : assign(edited->before.edits, task.stage(0.1, share));
    study.after = !edited->differs() ? study.before
                  : reusable && last->after && last->edited->after.edits == edited->after.edits
                      ? last->after
                      : assign(edited->after.edits, task.stage(share, 1));
    study.change = compareAssignments(*study.before, *study.after);
    const IdVector<RoadId, std::uint32_t> corridors = numberCorridors(edited->network());
    study.fullest = peaksBy(*edited->open, corridors, [&](ArcId arc) { return study.after->loadOf(arc); });
    study.fuller = peaksBy(*edited->open, corridors, [&](ArcId arc) {
        return std::round(100 * (study.after->loadOf(arc) - study.before->loadOf(arc)));
    });
    return study;
}

std::optional<Agreement> CongestionStudy::againstCounts() const
{
    if (!demand.check || demand.check->sites.empty() || !edited->before.scenario.edits.empty())
        return std::nullopt;
    // With new roads, the arcs are not those of the check.
    const std::vector<Observation> observations =
        observationsOf(edited->network(), edited->open->graph, *demand.demand.counts, demand.check->matches);
    return agreementOf(flowsAt(observations, before->volumes), observations);
}

TableWriter impactTable(const std::shared_ptr<const ImpactStudy>& study)
{
    return [study](RowWriter& out) {
        out.countTripsOf(study->baseline->demand.basisKeywords());
        writeImpactTable(out, study->edited->network(), study->before(), study->impact);
    };
}

TableWriter tripChangeTable(const std::shared_ptr<const ImpactStudy>& study)
{
    return [study](RowWriter& out) {
        writeTripChangeTable(out, study->edited->network(), study->before(), study->impact);
    };
}

TableWriter criticalTable(const std::shared_ptr<const CriticalStudy>& study)
{
    return [study](RowWriter& out) {
        out.countTripsOf(study->traffic->demand.basisKeywords());
        writeCriticalTable(out, study->edited->network(), study->criticality);
    };
}

TableWriter congestionTable(const std::shared_ptr<const CongestionStudy>& study)
{
    return [study](RowWriter& out) {
        out.countTripsOf(study->demand.basisKeywords());
        writeAssignmentTable(out, study->edited->network(), study->edited->open->graph, *study->after,
                             study->compares() ? study->before.get() : nullptr);
    };
}

} // namespace wayfront
