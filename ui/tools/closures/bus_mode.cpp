#include "planning_modes.h"
#include "ui/planning/diversion_scene.h"
#include "ui/planning/diversion_text.h"

namespace wayfront {

BusMode::BusMode(const ClosureContext& context) : ToolMode(context.mode), context_(context)
{
    new Form(this);
}

void BusMode::run()
{
    const auto work = [inputs = document().inputs()](const Task& task) {
        return std::make_shared<const BusStudy>(studyBuses(inputs, task));
    };
    jobs().start(Tr::tr("Finding detours"), work, [this](const std::shared_ptr<const BusStudy>& study) {
        study_ = study;
        ClosureResults& results = context_.results;
        const std::size_t all = study->network().busRoutes.size();
        results.setNotices({all == 0 ? Tr::tr("This file has no bus routes. A full extract of OpenStreetMap "
                                              "has them, and so has Get a city")
                                     : QString()});
        results.hideCharts();
        results.facts().setFacts({{Tr::tr("Routes on the map"), formatCount(all)},
                                  {Tr::tr("Blocked"), formatCount(study->blocked.size())}});
        results.setLists(
            {{Tr::tr("Blocked routes"),
              study->blocked.size(),
              {{Tr::tr("Route"),
                [study](std::size_t row) { return busRouteTitle(study->routeOf(study->blocked[row])); },
                {}},
               {Tr::tr("Extra"), [study](std::size_t row) { return busExtraText(study->blocked[row]); },
                [study](std::size_t row) { return study->blocked[row].extraMetres().value_or(INFINITY); }}},
              [this](std::size_t row) {
                  draw(row);
                  view().showArea(view().figure().front().focus);
              },
              all == 0 ? QString() : busAssumptions(*study).join(' ')}});
        draw();
    });
}

void BusMode::draw(std::optional<std::size_t> route)
{
    if (study_ && &editedCanvas()->network() == &study_->network())
        Q_EMIT shown(busScene(*editedCanvas(), *study_, route), busTable(study_));
}

void BusMode::dismiss()
{
    context_.results.clearSelection();
    draw();
}

QString BusMode::hoverDetail(const Pick& pick) const
{
    QStringList lines;
    for (const BusRoute& route : document().network().busRoutes) {
        if (std::ranges::any_of(route.runs, [&](const auto& run) {
                return std::ranges::count(run, pick.road, &Carriageway::road) > 0;
            }))
            lines << (route.ref.empty() ? busRouteTitle(route) : toQString(route.ref));
    }
    lines.removeDuplicates();
    return lines.isEmpty() ? QString() : Tr::tr("Buses: %1").arg(lines.join(", "));
}

} // namespace wayfront
