#include "chapters.h"

#include "ui/planning/access_scene.h"
#include "ui/planning/diversion_scene.h"
#include "ui/planning/diversion_text.h"
#include "ui/planning/neighbourhood_scene.h"
#include "ui/planning/scenarios_text.h"
#include "ui/scene/closure_scene.h"
#include "ui/scene/closure_text.h"
#include "ui/scene/edit_marks.h"
#include "ui/text/place_names.h"

namespace wayfront {
namespace {

constexpr std::size_t mostRows = 10;

/// The first rows, with a word on any that are left out.
void addTable(Report& report, Report::Table table, std::size_t count,
              const std::function<QStringList(std::size_t)>& rowAt, std::size_t most = mostRows)
{
    if (count == 0)
        return;
    for (std::size_t row = 0; row < std::min(count, most); ++row)
        table.rows.push_back(rowAt(row));
    report.blocks.emplace_back(std::move(table));
    if (count > most)
        report.addTexts({Tr::tr("The first %1 of %2.").arg(formatCount(most), formatCount(count))},
                        Report::Text::Style::small);
}

void addChapter(Report& report, const QString& title, const QString& headline)
{
    report.blocks.emplace_back(Report::Chapter{title});
    report.addTexts({headline}, Report::Text::Style::lead);
}

QString beforeHeading(const EditedNetwork& edited)
{
    return edited.before.scenario.name.isEmpty() ? Tr::tr("Today") : edited.before.scenario.name;
}

Report::Table beforeAndAfter(const EditedNetwork& edited, const Facts& before, const Facts& after)
{
    Report::Table table{{}, {{}, beforeHeading(edited), Tr::tr("With the change")}};
    for (std::size_t row = 0; row < std::min(before.size(), after.size()); ++row)
        table.rows.push_back({before[row].first, before[row].second, after[row].second});
    return table;
}

/// One street may gain in one place and lose in another, so each row says where.
QString locatedTitle(const EditedNetwork& edited, ArcId id)
{
    const Network& network = edited.network();
    const Graph& graph = edited.open->graph;
    const Carriageway way{graph.arc(id).road, graph.arc(id).reversed};
    return joined({directedTitle(network, graph, id),
                   network.roads[way.road].name == 0 ? QString() : whereText(network, graph, {&way, 1})});
}

/// The edits, and the roads that change by a fifth of the most or more.
template <class ChangeOn>
Box boundsOfChange(const Canvas& canvas, const EditedNetwork& edited, ChangeOn&& changeOn)
{
    const Graph& graph = edited.open->graph;
    double most = 0;
    for (const ArcId arc : graph.arcIds())
        most = std::max(most, std::abs(changeOn(arc)));
    Box box = boundsOfEdits(canvas.drawing(), edited.after);
    for (const ArcId arc : graph.arcIds()) {
        if (most > 0 && std::abs(changeOn(arc)) >= most / 5)
            box.include(canvas.drawing().roads->boundsOf(toIndex(graph.arc(arc).road)));
    }
    return box;
}

} // namespace

void addMap(Report& report, const Canvas& canvas, const ResolvedScenario& edits, Scene scene, double share)
{
    markEdits(scene, canvas, edits);
    scene.title.clear();
    if (constexpr double marginMetres = 150; canvas.network().geographic && !scene.focus.empty())
        scene.focus = scene.focus.grown(marginMetres / canvas.drawing().scaleAt(1));
    report.blocks.emplace_back(Report::Map{std::move(scene), share});
}

void addTrafficChapter(Report& report, const Canvas& canvas, const ImpactStudy& study)
{
    const EditedNetwork& edited = *study.edited;
    addChapter(report, Tr::tr("The change in traffic"), impactHeadline(study));
    const Box focus = boundsOfChange(canvas, edited, [&study](ArcId arc) { return study.changeOn(arc); });
    Scene change = impactFigure(canvas, study, ImpactView::change).back();
    change.focus = focus;
    addMap(report, canvas, edited.after, std::move(change), 0.5);
    for (const auto& [title, list] : {std::pair(Tr::tr("Roads that gain most"), &study.gains),
                                      std::pair(Tr::tr("Roads that lose most"), &study.losses)}) {
        constexpr std::size_t mostOnThePage = 6;
        addTable(report,
                 {title,
                  {Tr::tr("Trips in one direction, where each road changes most"), Tr::tr("Before"),
                   Tr::tr("After"), Tr::tr("Change")}},
                 std::min(list->size(), mostOnThePage), [&, arcs = list](std::size_t row) -> QStringList {
                     const ArcId arc = (*arcs)[row];
                     return {locatedTitle(edited, arc), formatCount(study.before().traffic.flow[arc]),
                             formatCount(study.impact.after.traffic.flow[arc]),
                             formatChange(study.changeOn(arc))};
                 });
    }
    if (!edited.differs())
        return;
    report.blocks.emplace_back(Report::Chapter{Tr::tr("Traffic before and after")});
    Figure panes = impactFigure(canvas, study, ImpactView::sideBySide);
    for (const bool after : {false, true}) {
        panes[after].focus = focus;
        report.addTexts({after ? Tr::tr("With the change") : beforeHeading(edited)},
                        Report::Text::Style::lead);
        addMap(report, canvas, after ? edited.after : ResolvedScenario(), panes[after], 0.43);
    }
}

void addCongestionChapter(Report& report, const Canvas& canvas, const CongestionStudy& study)
{
    const EditedNetwork& edited = *study.edited;
    addChapter(report, Tr::tr("Congestion"),
               isOverloaded(study) ? Tr::tr("Far more traffic than some roads can carry")
                                   : joined({congestionHeadline(study, true), congestionExtraText(study)}));
    QStringList notes{overloadNote(study), gateNote(study), congestionCountsNote(study),
                      ignoredHoursNote(edited, false),
                      study.before->converged && study.after->converged
                          ? QString()
                          : Tr::tr("The calculation stopped before it had settled")};
    notes.removeAll(QString());
    report.addTexts({Tr::tr("Here a road slows as it fills, and drivers avoid each other: %1.")
                         .arg(congestionDemandText(study)),
                     asSentences(notes)});
    std::array sides{congestionFacts(study, CongestionSide::before),
                     congestionFacts(study, CongestionSide::after)};
    // The last two are about the calculation.
    for (Facts& facts : sides)
        facts.resize(facts.size() - 2);
    report.blocks.emplace_back(beforeAndAfter(edited, sides[0], sides[1]));
    Scene load = congestionFigure(canvas, study, CongestionView::load).back();
    load.focus = boundsOfChange(canvas, edited, [&study](ArcId arc) {
        return std::round(study.after->volumes[arc] - study.before->volumes[arc]);
    });
    addMap(report, canvas, edited.after, std::move(load), 0.42);

    const std::vector<ArcId>& fuller = study.fuller;
    constexpr std::size_t mostOnThePage = 6;
    addTable(
        report,
        {Tr::tr("Roads that fill most"),
         {Tr::tr("Traffic as a share of capacity, in one direction"), Tr::tr("Before"), Tr::tr("After")}},
        std::min(fuller.size(), mostOnThePage), [&](std::size_t row) -> QStringList {
            const auto loadIn = [&](const Assignment& side) {
                return formatPercent(std::round(side.loadOf(fuller[row]) * 100) / 100);
            };
            return {locatedTitle(edited, fuller[row]), loadIn(*study.before), loadIn(*study.after)};
        });
}

void addDiversionChapters(Report& report, const Canvas& canvas, const RoadworksStudy& study,
                          const WorksDelay* delay)
{
    const Network& network = study.network();
    const auto titleOf = [&](const Diversion& diversion) {
        return blockageTitle(network, study.graph(), diversion.blockage);
    };
    addChapter(report, Tr::tr("Diversions and delay"),
               worksText(delay ? delay->period : study.edited->after.scenario.works));
    if (delay) {
        report.blocks.emplace_back(worksFacts(*delay));
        report.addTexts({worksAssumptions(*delay).join(' ')}, Report::Text::Style::small);
    }
    constexpr std::size_t mostSheets = 12;
    addTable(
        report,
        {Tr::tr("Signed diversions"),
         {Tr::tr("Closed"), Tr::tr("Length"), Tr::tr("Extra"), Tr::tr("Extra time")}},
        study.diversions.size(),
        [&](std::size_t row) -> QStringList {
            const Diversion& diversion = study.diversions[row];
            const QString title =
                joined({titleOf(diversion), blockagePlace(network, study.graph(), diversion.blockage)});
            if (!diversion.found())
                return {title, Tr::tr("no way round"), {}, {}};
            return {title, formatDistance(diversion.metres),
                    formatExtra(network, lengthAttribute, diversion.extraMetres),
                    formatExtra(network, timeAttribute, std::round(diversion.extraSeconds))};
        },
        mostSheets);
    report.addTexts({asSentences(diversionNotes(study))});
    if (!study.diversions.empty())
        addMap(report, canvas, study.edited->after, diversionScene(canvas, study));

    for (std::size_t index = 0; index < std::min(study.diversions.size(), mostSheets); ++index) {
        const Diversion& diversion = study.diversions[index];
        if (!diversion.found())
            continue;
        addChapter(report, Tr::tr("Diversion for %1").arg(titleOf(diversion)),
                   diversionHeadline(network, diversion));
        const QString place = blockagePlace(network, study.graph(), diversion.blockage);
        report.addTexts(
            {joined({place.isEmpty() ? place : Tr::tr("Closed %1", "between two streets").arg(place),
                     worksText(study.edited->after.scenario.works)})});
        const std::vector<DiversionTurn> turns = turnsOf(network, study.graph(), diversion);
        // The turns keep to the page of their map, unless they are very many.
        addMap(report, canvas, study.edited->after, diversionScene(canvas, study, index),
               std::clamp(0.8 - 0.022 * static_cast<double>(turns.size()), 0.35, 0.7));
        addTable(
            report, {{}, {Tr::tr("Turn"), Tr::tr("Then")}}, turns.size(),
            [&turns](std::size_t row) -> QStringList {
                return {QStringLiteral("%1. %2").arg(QString::number(row + 1), turns[row].text),
                        turns[row].metres > 0 ? formatDistance(turns[row].metres) : QString()};
            },
            turns.size());
    }
}

void addNeighbourhoodChapter(Report& report, const Canvas& canvas, const NeighbourhoodStudy& study)
{
    addChapter(report, Tr::tr("The neighbourhood"), neighbourhoodHeadline(study));
    report.addTexts({asSentences(neighbourhoodNotes(study))});
    report.blocks.emplace_back(
        beforeAndAfter(*study.edited, neighbourhoodFacts(study.before), neighbourhoodFacts(study.after)));
    report.addTexts({cellMeaning() + ' ' + shortcutMeaning()}, Report::Text::Style::small);
    addMap(report, canvas, study.edited->after, neighbourhoodScene(canvas, study), 0.5);
    constexpr std::size_t mostOnThePage = 5;
    addTable(
        report, {Tr::tr("Shortcuts that remain"), {Tr::tr("Shortcut"), Tr::tr("Time")}},
        study.after.shortcuts.size(),
        [&study](std::size_t row) -> QStringList {
            return {shortcutTitle(study, study.after.shortcuts[row]),
                    shortcutTimeText(study.after.shortcuts[row])};
        },
        mostOnThePage);
    std::vector<const TrafficCell*> stranded;
    for (const TrafficCell& cell : study.after.cells) {
        if (!cell.hasExit() || !cell.hasEntry())
            stranded.push_back(&cell);
    }
    addTable(report, {Tr::tr("Cells with no way out, or in"), {Tr::tr("Cell"), {}}}, stranded.size(),
             [&](std::size_t row) -> QStringList {
                 return {cellTitle(study, *stranded[row]), cellAccessText(*stranded[row])};
             });
}

void addAccessChapter(Report& report, const Canvas& canvas, const AccessStudy& study)
{
    addChapter(report, Tr::tr("Who is affected"), accessHeadline(study));
    QStringList names;
    for (std::size_t index = 0; index < study.stops.size() && study.stops.size() <= mostFacilityPins; ++index)
        names << QStringLiteral("%1. %2").arg(QString::number(index + 1), facilityTitle(study, index));
    report.addTexts({accessSubject(study), names.size() > 1 ? names.join("; ") : QString(),
                     asSentences(accessNotes(study))});
    report.blocks.emplace_back(
        beforeAndAfter(*study.edited, accessFacts(study, false), accessFacts(study, true)));
    report.addTexts({accessMeaning(study)}, Report::Text::Style::small);
    addMap(report, canvas, study.edited->after, accessScene(canvas, study), 0.4);
    constexpr std::size_t mostOnThePage = 6;
    for (const auto& [title, list] : {std::pair(accessListTitle(study), &study.places),
                                      std::pair(Tr::tr("Cut off"), &study.placesCutOff)})
        addTable(
            report, {title, {Tr::tr("Each street, where it fares worst"), Tr::tr("Before"), Tr::tr("After")}},
            list->size(),
            [&study, places = list](std::size_t row) -> QStringList {
                const VertexId place = (*places)[row];
                return {placeTitle(study.network(), study.graph(), place),
                        accessText(study, study.before[place]), accessText(study, study.after[place])};
            },
            mostOnThePage);
}

void addBusChapter(Report& report, const Canvas& canvas, const BusStudy& study)
{
    // The first page says all that there is to say.
    if (study.blocked.empty())
        return;
    addChapter(report, Tr::tr("Bus routes"), busHeadline(study));
    report.addTexts({busAssumptions(study).join(' ')}, Report::Text::Style::small);
    addMap(report, canvas, study.edited->after, busScene(canvas, study), 0.45);
    addTable(
        report, {{}, {Tr::tr("Route, and its detour"), Tr::tr("Line missed"), Tr::tr("Extra")}},
        study.blocked.size(),
        [&study](std::size_t row) -> QStringList {
            const BlockedRoute& route = study.blocked[row];
            return {joined({busRouteTitle(study.routeOf(route)), busDetourStreets(study, route).join(", ")}),
                    formatDistance(route.missedMetres(study.network(), study.graph())), busExtraText(route)};
        },
        study.blocked.size());
}

void addScenarioTable(Report& report, const std::shared_ptr<const ScenariosStudy>& study)
{
    Report::Table table{.rows = std::vector<QStringList>(study->rows.size())};
    for (const ResultColumn& column : scenarioColumns(study)) {
        table.headings << column.heading;
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            table.rows[row] << column.text(row);
    }
    report.blocks.emplace_back(std::move(table));
    report.addTexts({scenariosMeaning(*study)}, Report::Text::Style::small);
    for (const std::shared_ptr<const ImpactStudy>& row : study->rows) {
        if (const QString note = worksHoursNote(row->edited->after.scenario); !note.isEmpty())
            report.addTexts({note + '.'}, Report::Text::Style::small);
    }
}

void addScenariosChapter(Report& report, const std::shared_ptr<const ScenariosStudy>& study)
{
    addChapter(report, Tr::tr("The scenarios side by side"), {});
    addScenarioTable(report, study);
    for (const std::shared_ptr<const ImpactStudy>& row : study->rows) {
        const ResolvedScenario& scenario = row->edited->after;
        report.blocks.emplace_back(Report::Heading{scenario.scenario.name});
        report.addTexts(scenario.matches.empty() ? QStringList{Tr::tr("No edits")}
                                                 : editLines(*row->edited, scenario),
                        Report::Text::Style::point);
    }
}

} // namespace wayfront
