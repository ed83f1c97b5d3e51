#include "closure_report.h"

#include "ui/scene/closure_scene.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/demand_text.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/routing_text.h"
#include "ui/scene/traffic_scene.h"
#include "ui/text/place_names.h"
#include "ui/text/street_text.h"

#include <QDate>
#include <QLocale>

namespace wayfront {
namespace {

Report::Table changedRoads(const QString& title, const ImpactStudy& study, std::span<const ArcId> arcs)
{
    constexpr std::size_t mostListed = 10;
    Report::Table table{title,
                        {Tr::tr("Road, in one direction, where it changes most"), Tr::tr("Trips before"),
                         Tr::tr("After"), Tr::tr("Change")}};
    for (const ArcId arc : arcs.first(std::min(arcs.size(), mostListed)))
        table.rows.push_back({directedTitle(study.edited->network(), study.edited->open->graph, arc),
                              formatCount(study.before().traffic.flow[arc]),
                              formatCount(study.impact.after.traffic.flow[arc]),
                              formatChange(study.changeOn(arc))});
    return table;
}

QStringList editTitles(const Network& network, const ResolvedScenario& scenario)
{
    QStringList titles;
    for (const Edit& edit : scenario.scenario.edits) {
        double metres = 0;
        for (const RoadKey& road : edit.roads)
            metres += road.metres;
        // A name alone would read as the whole street.
        titles << (network.geographic && edit.kind != EditKind::add
                       ? Tr::tr("%1, over %2 of carriageway")
                             .arg(editTitle(network, edit), formatDistance(metres))
                       : editTitle(network, edit));
    }
    return titles + scenario.mismatches();
}

QStringList assumptionsOf(const ImpactStudy& study)
{
    const Network& network = study.edited->network();
    const RoutingOptions& options = study.before().plan->options();
    QStringList points{
        Tr::tr("Network: %1, with %2. %3")
            .arg(study.edited->open->title, formatSize(network), toQString(network.attribution))
            .trimmed()};
    points << demandAssumptions(study.baseline->demand);
    points << QStringList{
        Tr::tr("Routes: by %1, minimising %2. Every trip knows of the change. None is given up, and none "
               "changes its time or its goal.")
            .arg(algorithmName(options.algorithm), attributeWord(network, study.before().plan->cost().name)),
        Tr::tr("Conditions: %1.")
            .arg(conditionsText(network, *study.baseline, study.before())
                     .remove(demandText(*study.baseline) + " · ")),
        Tr::tr("Traffic does not slow a road, so a detour that fills up would take longer than is shown."),
        Tr::tr("Trips that are cut off are counted apart, and add nothing to the extra time or distance. "
               "They are among all trips before the change."),
        Tr::tr("Places cut off are junctions that lose their way to or from the main part of the network.")};
    if (const QString note = gateNote(study); !note.isEmpty())
        points << note + '.';
    if (!network.rules.bannedTurns.empty())
        points << (options.rules == Rules::all ? Tr::tr("The map's %n banned (turn holds|turns hold).",
                                                        nullptr, network.rules.bannedTurns.size())
                                               : Tr::tr("The map's %n banned (turn is|turns are) ignored.",
                                                        nullptr, network.rules.bannedTurns.size()));
    if (network.geographic)
        points << profileAssumptions(network)
               << Tr::tr("Routes stay on the map, so a detour beyond its edge is not found.");
    if (const QString note = ignoredHoursNote(*study.edited, options.speeds != nullptr); !note.isEmpty())
        points << note + '.';
    return points;
}

} // namespace

Report closureReport(const Canvas& canvas, const ImpactStudy& study)
{
    const EditedNetwork& edited = *study.edited;
    const Network& network = edited.network();
    const Canvas light(canvas.quietScene().drawing, Theme::light());
    Report report{.title = scenarioTitle(network, edited.after.scenario),
                  .subtitle = joined({Tr::tr("Closure report"), edited.open->title,
                                      QLocale().toString(QDate::currentDate(), "d MMMM yyyy")}),
                  .subject = editTitles(network, edited.after).mid(0, 4).join("; ") +
                             (edited.after.scenario.edits.size() > 4 ? "; …" : ""),
                  .headline = impactHeadline(study),
                  .totals = impactFacts(study)};
    // The last is how long it took to work out.
    report.totals.pop_back();
    report.totals.insert(report.totals.begin(), {Tr::tr("Trips"), formatCount(study.before().traffic.trips)});
    const std::string& cost = study.before().plan->cost().name;
    report.totals.emplace_back(Tr::tr("All trips, before"),
                               formatAmount(network, cost, study.before().traffic.totalCost));
    for (const ImpactView view : {ImpactView::change, ImpactView::sideBySide}) {
        Figure figure = impactFigure(light, study, view);
        markEdits(figure.back(), light, edited.after);
        report.maps.insert(report.maps.end(), figure.begin(), figure.end());
    }
    report.maps.front().title = Tr::tr("The change in traffic");
    report.maps.front().subtitle = conditionsText(network, *study.baseline, study.before());
    for (const auto& [title, arcs] : {std::pair(Tr::tr("Roads that gain most"), &study.gains),
                                      std::pair(Tr::tr("Roads that lose most"), &study.losses)}) {
        if (!arcs->empty())
            report.tables.push_back(changedRoads(title, study, *arcs));
    }
    for (const auto& [title, scenario] : {std::pair(Tr::tr("What was changed"), &edited.after),
                                          std::pair(Tr::tr("What it is compared with"), &edited.before)}) {
        if (!scenario->scenario.edits.empty())
            report.lists.emplace_back(title, editTitles(network, *scenario));
    }
    report.lists.emplace_back(Tr::tr("Assumptions"), assumptionsOf(study));
    return report;
}

} // namespace wayfront
