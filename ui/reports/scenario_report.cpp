#include "scenario_report.h"

#include "ui/planning/access_scene.h"
#include "ui/planning/diversion_text.h"
#include "ui/planning/neighbourhood_scene.h"
#include "ui/reports/chapters.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/demand_text.h"
#include "ui/scene/edit_marks.h"
#include "ui/scene/routing_text.h"
#include "ui/scene/traffic_scene.h"
#include "ui/text/street_text.h"

#include <QLocale>

#include <numeric>

namespace wayfront {
namespace {

using TextStyle = Report::Text::Style;

QString baselineSentence(const EditedNetwork& edited)
{
    const Scenario& before = edited.before.scenario;
    if (before.name.isEmpty())
        return Tr::tr("It is compared with the roads as they are today.");
    return Tr::tr("It is compared with the scenario \"%1\" (%2), and not with the roads as they are today.")
        .arg(before.name, before.edits.size() == 1 ? editTitle(edited.network(), before.edits.front())
                                                   : Tr::tr("%n edit(s)", nullptr, before.edits.size()));
}

QString congestionFinding(const CongestionStudy& study)
{
    const Network& network = study.edited->network();
    if (isOverloaded(study))
        return Tr::tr("With congestion, some roads would get far more traffic than they can carry, so no "
                      "time can be quoted.");
    return Tr::tr("With congestion, the same trips come to %1, and the mean trip goes from %2 to %3.")
        .arg(congestionExtraText(study), formatMeanTrip(network, study.change.before),
             formatMeanTrip(network, study.change.after));
}

QStringList findingsOf(const ReportStudies& studies)
{
    const Network& network = studies.edited->network();
    QStringList points;
    if (studies.impact && network.geographic)
        points << Tr::tr("Those figures are for empty roads, and are summed over all the trips.");
    if (studies.impact && !closedLanesNote(*studies.edited).isEmpty())
        points.back() += ' ' + Tr::tr("So they leave out the queues at closed lanes.");
    if (const QString note = worksHoursNote(studies.edited->after.scenario);
        studies.impact && !note.isEmpty())
        points << note + '.';
    if (studies.congestion && studies.congestion->compares())
        points << congestionFinding(*studies.congestion);
    if (studies.delay)
        points << (studies.delay->period.first.isValid()
                       ? Tr::tr("Over the %n day(s) of the works, all drivers together lose about %1.",
                                nullptr, studies.delay->days)
                       : Tr::tr("Over a working day, all drivers together lose about %1."))
                      .arg(vehicleHoursText(studies.delay->seconds()));
    if (studies.roadworks && studies.roadworks->diversions.size() <= 2) {
        for (const Diversion& diversion : studies.roadworks->diversions)
            points << Tr::tr("Diversion for %1: %2.")
                          .arg(blockageTitle(network, studies.edited->open->graph, diversion.blockage),
                               diversionHeadline(network, diversion));
    }
    if (studies.neighbourhood)
        points << Tr::tr("The neighbourhood: %1.").arg(neighbourhoodHeadline(*studies.neighbourhood));
    if (studies.access)
        points << Tr::tr("%1: %2.", "travel times and their result")
                      .arg(accessSubject(*studies.access), accessHeadline(*studies.access));
    if (const QStringList notes = studies.access ? accessNotes(*studies.access) : QStringList();
        !notes.isEmpty())
        points << asSentences(notes);
    if (studies.buses)
        points << busHeadline(*studies.buses) + '.';
    return points;
}

void addFirstPage(Report& report, const Canvas& canvas, const ReportStudies& studies, const Task& task)
{
    const EditedNetwork& edited = *studies.edited;
    const Scenario& scenario = edited.after.scenario;
    report.addTexts({scenario.notes});
    constexpr qsizetype mostEdits = 4;
    const QStringList lines = editLines(edited, edited.after);
    // There may be room for only some, and then the largest matter most.
    std::vector<std::size_t> order(scenario.edits.size());
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) {
        return lines.size() > mostEdits ? edited.after.matches[index].ways.size() : 0;
    });
    QStringList edits;
    for (const std::size_t index : order)
        edits << lines[static_cast<qsizetype>(index)];
    edits << lines.mid(edits.size());
    report.blocks.emplace_back(Report::Heading{
        scenario.hasOwnName() ? Tr::tr("The scenario: %1").arg(scenario.name) : Tr::tr("The scenario")});
    report.addTexts(edits.mid(0, mostEdits), TextStyle::point);
    report.addTexts(
        {edits.size() > mostEdits
             ? Tr::tr("And %n more, listed at the end.", "edits", edits.size() - mostEdits)
             : QString(),
         worksText(scenario.works).isEmpty() ? QString() : Tr::tr("When: %1.").arg(worksText(scenario.works)),
         baselineSentence(edited)});

    report.blocks.emplace_back(Report::Heading{Tr::tr("What it does")});
    if (studies.impact) {
        Facts totals = impactFacts(*studies.impact);
        // The last is how long it took to work out.
        totals.pop_back();
        totals.insert(totals.begin(),
                      {Tr::tr("Trips"), formatCount(studies.impact->before().traffic.routed)});
        report.addTexts({impactHeadline(*studies.impact)}, TextStyle::lead);
        report.blocks.emplace_back(std::move(totals));
    }
    report.addTexts(findingsOf(studies), TextStyle::point);
    if (studies.scenarios && !studies.impact)
        addScenarioTable(report, studies.scenarios);
    if (const ImpactStudy* traffic = studies.traffic()) {
        const TrafficStudy& baseline = *traffic->baseline;
        report.addTexts(
            {demandTrustText(studyDemand(*edited.plans, baseline.request.demand,
                                         baseline.request.options.rules, task, CheckCounts::always))});
    }

    Scene where = canvas.plainScene({});
    where.focus = boundsOfEdits(canvas.drawing(), edited.after);
    where.legend.clear();
    if (!where.focus.empty())
        addMap(report, canvas, edited.after, std::move(where));
}

QStringList trafficAssumptions(const ImpactStudy& study)
{
    const Network& network = study.edited->network();
    const RoutingOptions& options = study.before().plan->options();
    QStringList points = demandAssumptions(study.baseline->demand);
    points << QStringList{
        Tr::tr("Each trip takes the route with the least %1. Every trip knows of the change. None is given "
               "up, and none changes its time or its goal.")
            .arg(attributeWord(network, study.before().plan->cost().name)),
        Tr::tr("Conditions: %1.")
            .arg(conditionsText(network, *study.baseline, study.before())
                     .remove(demandText(*study.baseline) + " · ")),
        Tr::tr("Except under Congestion, traffic does not slow a road, so a detour that fills up would take "
               "longer than is shown."),
        Tr::tr("Trips that are cut off are counted apart, and add nothing to the extra time or distance. "
               "Shares are of the trips that had a route before."),
        Tr::tr("Places cut off are junctions that lose their way to or from the main part of the network.")};
    for (const QString& note : {gateNote(study), closedLanesNote(*study.edited),
                                ignoredHoursNote(*study.edited, options.speeds != nullptr)})
        points << (note.isEmpty() ? note : note + '.');
    if (!network.rules.bannedTurns.empty())
        points << (options.rules == Rules::all ? Tr::tr("The map's %n banned (turn holds|turns hold).",
                                                        nullptr, network.rules.bannedTurns.size())
                                               : Tr::tr("The map's %n banned (turn is|turns are) ignored.",
                                                        nullptr, network.rules.bannedTurns.size()));
    return points;
}

void addLastPage(Report& report, const ReportStudies& studies)
{
    const EditedNetwork& edited = *studies.edited;
    const Network& network = edited.network();
    report.blocks.emplace_back(Report::Chapter{Tr::tr("Assumptions")});
    QStringList points{Tr::tr("Network: %1, with %2. %3")
                           .arg(edited.open->title, formatSize(network), toQString(network.attribution))
                           .trimmed()};
    if (const ImpactStudy* traffic = studies.traffic())
        points << trafficAssumptions(*traffic);
    if (network.geographic)
        points << profileAssumptions(network)
               << Tr::tr("Routes stay on the map, so a detour beyond its edge is not found.");
    report.addTexts(points, TextStyle::point);
    for (const auto& [title, scenario] : {std::pair(Tr::tr("What was changed"), &edited.after),
                                          std::pair(Tr::tr("What it is compared with"), &edited.before)}) {
        if (scenario->scenario.edits.empty())
            continue;
        report.blocks.emplace_back(Report::Heading{title});
        report.addTexts(editLines(edited, *scenario), TextStyle::point);
    }
}

} // namespace

Report scenarioReport(const Canvas& canvas, const ReportStudies& studies, const Task& task)
{
    const EditedNetwork& edited = *studies.edited;
    const Scenario& scenario = edited.after.scenario;
    const Canvas light(canvas.quietScene().drawing, Theme::light(), canvas.overlays());
    Report report{scenario.title.isEmpty() ? scenarioTitle(edited.network(), scenario) : scenario.title,
                  joined({edited.open->title, QLocale().toString(QDate::currentDate(), "d MMMM yyyy")})};
    addFirstPage(report, light, studies, task);
    if (studies.roadworks)
        addDiversionChapters(report, light, *studies.roadworks, studies.delay.get());
    if (studies.neighbourhood)
        addNeighbourhoodChapter(report, light, *studies.neighbourhood);
    if (studies.impact)
        addTrafficChapter(report, light, *studies.impact);
    if (studies.congestion)
        addCongestionChapter(report, light, *studies.congestion);
    if (studies.access)
        addAccessChapter(report, light, *studies.access);
    if (studies.buses)
        addBusChapter(report, light, *studies.buses);
    if (studies.scenarios)
        addScenariosChapter(report, studies.scenarios);
    addLastPage(report, studies);
    return report;
}

} // namespace wayfront
