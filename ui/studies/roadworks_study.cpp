#include "roadworks_study.h"

#include "core/support/parallel.h"
#include "maps/geo/road_shapes.h"
#include "maps/writers/tables.h"

namespace wayfront {
namespace {

template <class Test>
std::vector<Blockage> stretchesWhere(const Network& network, const RoutingPlan& plan, Test&& test)
{
    std::vector<Carriageway> ways;
    for (const auto& [way, edit] : plan.options().edits) {
        if (test(edit) && !network.isAdded(way.road))
            ways.push_back(way);
    }
    return blockagesOf(network, plan.graph(), ways);
}

std::vector<Bottleneck> bottlenecksOf(const Network& network, const TrafficRun& run)
{
    const RoutingPlan& plan = *run.plan;
    const Edits& edits = plan.options().edits;
    const auto isNarrowed = [](const CarriagewayEdit& edit) { return !edit.closed && edit.capacityLeft < 1; };
    if (std::ranges::none_of(edits, [&](const auto& entry) { return isNarrowed(entry.second); }))
        return {};
    const LinkTimes links = linkTimesOf(network, plan.graph(), edits, {});
    const RoutingPlan byTime(network, plan.graph(),
                             {.algorithm = Algorithm::dijkstra,
                              .cost = std::string(timeAttribute),
                              .rules = plan.options().rules,
                              .edits = edits});
    DiversionFinder finder(network, byTime);
    std::vector<Bottleneck> bottlenecks;
    for (const Blockage& stretch : stretchesWhere(network, plan, isNarrowed)) {
        const auto flowOn = [&run](ArcId arc) { return static_cast<double>(run.traffic.flow[arc]); };
        const ArcId fullest = std::ranges::max(stretch.closed, {},
                                               [&](ArcId arc) { return flowOn(arc) / links[arc].capacity; });
        // A driver who gives up on a queue takes any street.
        const Diversion round = finder.find(stretch, {.keepsClass = false});
        constexpr double leastWait = 60;
        constexpr double longestWait = 1800;
        bottlenecks.push_back(
            {flowOn(fullest),
             links[fullest].capacity / editOf(edits, plan.graph().arc(fullest))->capacityLeft,
             links[fullest].capacity,
             round.found() ? std::clamp(round.extraSeconds, leastWait, longestWait) : longestWait});
    }
    return bottlenecks;
}

/// The bottlenecks of a scenario, and those of its baseline.
class LaneQueues {
public:
    explicit LaneQueues(const ImpactStudy& study)
        : before_(bottlenecksOf(study.edited->network(), study.before())),
          after_(bottlenecksOf(study.edited->network(), study.impact.after))
    {
    }

    bool any() const { return !before_.empty() || !after_.empty(); }
    DayDelay extraOn(const DayShape& shape, Hours hours) const
    {
        DayDelay day = delayOfDay(shape, hours, after_);
        day.queuing -= delayOfDay(shape, hours, before_).queuing;
        return day;
    }

private:
    std::vector<Bottleneck> before_;
    std::vector<Bottleneck> after_;
};

} // namespace

std::optional<double> queuingInPeakHour(const ImpactStudy& study)
{
    const LaneQueues queues(study);
    return queues.any() ? std::optional(queues.extraOn(workingDay, {8 * 3600, 9 * 3600}).queuing)
                        : std::nullopt;
}

std::pair<std::string, std::string> RoadworksStudy::keyOf(const Blockage& blockage) const
{
    return {network().labels[graph().arc(blockage.closed.front()).tail],
            network().labels[graph().arc(blockage.closed.back()).head]};
}

DiversionVias RoadworksStudy::viasOf(const Blockage& blockage) const
{
    const auto found = edited->after.scenario.vias.find(keyOf(blockage));
    return found == edited->after.scenario.vias.end() ? DiversionVias() : found->second;
}

RoadworksStudy studyRoadworks(const StudyInputs& inputs, const Task& task)
{
    const Network& network = inputs.network();
    requireMap(network);
    RoadworksStudy study{inputs.edited, freeFlowPlan(inputs, inputs.edited->after.edits, task.stage(0, 0.3))};
    const std::vector<Blockage> blockages =
        stretchesWhere(network, *study.plan, [](const CarriagewayEdit& edit) { return edit.closed; });
    study.diversions.resize(blockages.size());
    std::vector<std::optional<DiversionFinder>> finders(task.threadCount());
    parallelFor(blockages.size(), task.stage(0.3, 1), [&](std::size_t index, unsigned thread) {
        DiversionRules rules;
        for (const std::optional<Point>& via : study.viasOf(blockages[index])) {
            if (via)
                rules.vias.push_back(nearestSpot(network, *via, network.traveller.motorised).road);
        }
        std::erase(rules.vias, noRoad);
        DiversionFinder& finder =
            finders[thread] ? *finders[thread] : finders[thread].emplace(network, *study.plan);
        study.diversions[index] = finder.find(blockages[index], rules);
    });
    // Stretches that were closed on purpose come first, and then those of an area's many that matter.
    std::set<RoadId> chosen;
    const ResolvedScenario& resolved = inputs.edited->after;
    for (std::size_t index = 0; index < resolved.matches.size(); ++index) {
        if (!resolved.scenario.edits[index].area)
            std::ranges::transform(resolved.matches[index].ways, std::inserter(chosen, chosen.end()),
                                   &Carriageway::road);
    }
    std::ranges::stable_sort(study.diversions, {}, [&](const Diversion& diversion) {
        const std::vector<ArcId>& closed = diversion.blockage.closed;
        return std::tuple(
            std::ranges::none_of(closed,
                                 [&](ArcId arc) { return chosen.contains(study.graph().arc(arc).road); }),
            !diversion.found(), rankOf(network.roads[study.graph().arc(closed.front()).road].roadClass));
    });
    return study;
}

WorksDelay studyWorksDelay(const RoadworksStudy& works, TrafficRequest request, const WorksDelay* last,
                           const Task& task)
{
    const Scenario& scenario = works.edited->after.scenario;
    WorksDelay delay{.period = scenario.works};
    if (!scenario.works.hours && !scenario.edits.empty() &&
        std::ranges::all_of(scenario.edits,
                            [&](const Edit& edit) { return edit.hours == scenario.edits.front().hours; }))
        delay.period.hours = scenario.edits.front().hours;

    const auto inPlace = std::make_shared<EditedNetwork>(*works.edited);
    inPlace->before.edits = whileClosed(inPlace->before.edits);
    inPlace->after.edits = whileClosed(inPlace->after.edits);
    request.departure.reset();
    delay.impact = std::make_shared<ImpactStudy>(
        studyImpact(inPlace, std::move(request), last ? last->impact.get() : nullptr, task));

    const LaneQueues queues(*delay.impact);
    delay.closesLanes = queues.any();
    std::array<std::int64_t, 2> days{delay.period.first.isValid() ? 0 : 1, 0};
    for (QDate day = delay.period.first; day.isValid() && day <= delay.period.last; day = day.addDays(1))
        ++days[day.dayOfWeek() >= Qt::Saturday];
    days[1] = delay.period.weekends ? days[1] : 0;
    for (const bool weekend : {false, true}) {
        const DayDelay day =
            queues.extraOn(weekend ? weekendDay : workingDay, delay.period.hours.value_or(wholeDay));
        delay.days += days[weekend];
        delay.peakHours += day.peakHours * static_cast<double>(days[weekend]);
        delay.queuing += day.queuing * static_cast<double>(days[weekend]);
    }
    return delay;
}

TableWriter diversionTable(const std::shared_ptr<const RoadworksStudy>& study)
{
    return [study](RowWriter& out) {
        const Network& network = study->network();
        out.row("road", "source", "target", "diversion", "part", "name", "length_m");
        for (std::size_t index = 0; index < study->diversions.size(); ++index) {
            const Diversion& diversion = study->diversions[index];
            for (const auto& [part, arcs] :
                 {std::pair("closed", &diversion.blockage.closed), std::pair("diversion", &diversion.arcs)}) {
                for (const ArcId& arc : *arcs) {
                    addArc(out, network, study->graph().arc(arc));
                    out.row(index + 1, part, network.nameOf(study->graph().arc(arc).road),
                            metresOf(network, study->graph(), {&arc, 1}));
                }
            }
        }
    };
}

} // namespace wayfront
