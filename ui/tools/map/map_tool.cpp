#include "map_tool.h"

#include "maps/readers/samples.h"
#include "maps/roads/map_builder.h"
#include "maps/writers/tables.h"
#include "ui/text/format.h"
#include "ui/text/place_names.h"
#include "ui/text/street_text.h"
#include "ui/tools/common/traveller_field.h"
#include "ui/tools/map/basemap_fields.h"
#include "ui/tools/map/overlay_fields.h"

#include <QAction>

namespace wayfront {
namespace {

Facts factsOfRoad(const OpenNetwork& open, RoadId id)
{
    const Network& network = *open.network;
    const Road& road = network.roads[id];
    Facts facts{{Tr::tr("Id"), toQString(network.roadLabels[id])},
                {Tr::tr("From"), placeTitle(network, open.graph, road.from)},
                {Tr::tr("To"), placeTitle(network, open.graph, road.to)},
                {Tr::tr("Direction"), road.oneWay ? Tr::tr("one-way") : Tr::tr("both ways")}};
    if (road.roadClass != RoadClass::none)
        facts.emplace_back(Tr::tr("Class"), roadClassTitle(road.roadClass));
    constexpr std::size_t mostShown = 12;
    const std::vector<std::string> names = network.usableAttributeNames();
    for (const std::string& name : std::span(names).first(std::min(names.size(), mostShown)))
        facts.emplace_back(attributeWord(network, name).left(20),
                           formatAmount(network, name, network.findAttribute(name)->forward[id]));
    return facts;
}

Facts factsOfVertex(const OpenNetwork& open, VertexId vertex)
{
    Facts facts{{Tr::tr("Ways out"), formatCount(open.graph.outgoing()[vertex].size())},
                {Tr::tr("Ways in"), formatCount(open.graph.incoming()[vertex].size())}};
    if (open.network->geographic) {
        facts.emplace_back(Tr::tr("Id"), toQString(open.network->labels[vertex]));
        const Point place = open.network->positions[vertex];
        facts.emplace_back(Tr::tr("Place"),
                           QStringLiteral("%1,%2").arg(place.y, 0, 'f', 6).arg(place.x, 0, 'f', 6));
    }
    return facts;
}

} // namespace

MapTool::MapTool(const ToolContext& context)
    : Tool(context, "map", Tr::tr("Map"), Tr::tr("The network, and how it was read")),
      summary_(new FactsView), picked_(new FactsView), form_(new Form(this))
{
    form_->addHeading(Tr::tr("Map"),
                      Tr::tr("Drag to pan and scroll to zoom. Click a road or a vertex to see its facts."));
    addTravellerField(document(), *form_);
    summary_->setObjectName("summary");
    form_->addRow(summary_);
    showIslands_ = fields()
                       .edit(settings_.list())
                       .addCheckBox(*form_,
                                    {"showIslands", Tr::tr("Show the islands"),
                                     Tr::tr("The parts that nothing joins to the largest")},
                                    settings_.islands);
    islandList_ = new ResultTable("islands", Tr::tr("Islands"));
    islandList_->setParent(this);
    islandList_->hide();
    connect(showIslands_, &QCheckBox::clicked, this, &MapTool::rerun);
    connect(islandList_, &ResultTable::rowChosen, this, [this](std::size_t row) {
        if (islandScene_)
            view().reveal({.vertices = (*islands_)[row]});
    });
    pickedHeading_ = form_->addNote("pickedHeading", "section");
    picked_->setObjectName("picked");
    form_->addRow(picked_);

    overlays_ = new OverlayFields(document(), context.addOverlay);
    form_->addRow(overlays_);
    basemap_ = new BasemapFields(view());
    form_->addRow(basemap_);

    form_->addSection(Tr::tr("How the file is read"));
    direction_ = form_->addChoice<Direction>(
        {"direction", Tr::tr("Direction"), Tr::tr("An edge list is undirected unless it says otherwise")},
        {{Tr::tr("As in the file"), Direction::asInFile},
         {Tr::tr("Directed"), Direction::directed},
         {Tr::tr("Undirected"), Direction::undirected}});
    serviceRoads_ = form_->addCheckBox({"serviceRoads", Tr::tr("Include service roads"),
                                        Tr::tr("Driveways, alleys and the aisles of car parks")});
    importOptions_ =
        form_->addButton({"importOptions", Tr::tr("Import options…"),
                          Tr::tr("The layer, coordinate system, encoding and columns, with a preview")});
    connect(importOptions_, &QPushButton::clicked, &context.importOptions, &QAction::trigger);
    notes_ = form_->addNote("importNotes", "hint");

    connect(direction_, &QComboBox::activated, this, &MapTool::reopen);

    connect(serviceRoads_, &QCheckBox::clicked, this, &MapTool::reopen);
    // The controls go back to the truth if reading again fails.
    connect(&document().loading(), &JobRunner::busyChanged, this, [this] {
        if (!document().loading().busy() && !document().empty())
            showReadOptions();
    });
}

void MapTool::reset()
{
    const NetworkSummary& summary = document().summary();
    const bool map = document().network().geographic;
    Facts facts{{map ? Tr::tr("Junctions") : Tr::tr("Vertices"), formatCount(summary.vertices)},
                {map ? Tr::tr("Roads") : Tr::tr("Edges"), formatCount(summary.roads)},
                {Tr::tr("Arcs"), formatCount(summary.arcs)},
                {Tr::tr("Components"), formatCount(summary.components)},
                {Tr::tr("Largest strong component"), formatCount(summary.largestStrongComponent)}};
    if (summary.lengthMetres)
        facts.emplace_back(Tr::tr("Length"), formatDistance(*summary.lengthMetres));
    if (const std::size_t barriers = document().network().rules.barriers.size())
        facts.emplace_back(Tr::tr("Barriers"), formatCount(barriers));
    if (const std::size_t turns = document().network().rules.bannedTurns.size())
        facts.emplace_back(Tr::tr("Banned turns"), formatCount(turns));
    summary_->setFacts(facts);
    form_->setRowVisible(overlays_, map);
    form_->setRowVisible(basemap_, map);
    islandScene_.reset();
    settings_.suit(document().suggestions());

    showReadOptions();
    setNote(pickedHeading_, {});
    picked_->setFacts({});
    const QStringList& warnings = document().warnings();
    const bool readCleanly = warnings.isEmpty() && !document().origin().source.isEmpty();
    setNote(notes_, readCleanly ? Tr::tr("Nothing was skipped or guessed.") : asSentences(warnings, "\n\n"));
}

void MapTool::settingsShown()
{
    form_->setRowVisible(showIslands_, document().summary().components > 1 || settings_.islands);
}

void MapTool::run()
{
    if (!settings_.islands) {
        jobs().abandon();
        if (std::exchange(islandScene_, std::nullopt))
            Q_EMIT changed();
        return;
    }
    const auto work = [open = document().current(), canvas = document().canvas()](const Task&) {
        const auto islands = std::make_shared<const Islands>(islandsOf(*open->network, open->graph));
        return std::pair(islands, islandScene(*canvas, *islands));
    };
    jobs().start(Tr::tr("Finding the islands"), work, [this](const auto& found) {
        std::tie(islands_, islandScene_) = found;
        islandList_->setRows(islands_->size(),
                             {{Tr::tr("Island at"),
                               [open = document().current(), islands = islands_](std::size_t row) {
                                   return placeTitle(*open->network, open->graph, (*islands)[row].front());
                               },
                               {}},
                              ResultColumn::numbers(
                                  Tr::tr("Vertices"),
                                  [islands = islands_](std::size_t row) {
                                      return static_cast<double>((*islands)[row].size());
                                  },
                                  formatNumber)});
        Q_EMIT changed();
    });
}

void MapTool::showReadOptions()
{
    const ReadOptions& options = document().readOptions();
    direction_->setCurrentIndex(direction_->findData(static_cast<int>(options.direction)));
    serviceRoads_->setChecked(options.serviceRoads);
    const bool fromFile = !document().origin().source.isEmpty();
    form_->setRowVisible(direction_, fromFile);
    form_->setRowVisible(importOptions_, fromFile && !findSample(document().origin().source));
    form_->setRowVisible(serviceRoads_, document().network().attribution == osmAttribution &&
                                            document().network().traveller.motorised);
}

void MapTool::reopen()
{
    ReadOptions options = document().readOptions();
    options.direction = chosen<Direction>(direction_);

    options.serviceRoads = serviceRoads_->isChecked();
    document().readAgain(options);
}

void MapTool::mapClicked(const Pick& pick)
{
    Tool::mapClicked(pick);
    const Network& network = document().network();
    if (pick.road != noRoad) {
        setNote(pickedHeading_, roadTitle(network, pick.road));
        picked_->setFacts(factsOfRoad(*document().current(), pick.road));
    } else if (pick.vertex != noVertex) {
        setNote(pickedHeading_, vertexTitle(network, document().current()->graph, pick.vertex));
        picked_->setFacts(factsOfVertex(*document().current(), pick.vertex));
    } else if (pick.closedRoad) {
        const ClosedRoads::Entry& closed = network.closedRoads.entries[*pick.closedRoad];
        setNote(pickedHeading_, closedRoadTitle(closed));
        picked_->setFacts(
            {{network.isModel ? Tr::tr("Link") : Tr::tr("OpenStreetMap way"), toQString(closed.way)},
             {Tr::tr("Closed by"), toQString(closed.reason)}});
    } else {
        setNote(pickedHeading_, {});
        picked_->setFacts({});
    }
}

TableWriter MapTool::table() const
{
    return [open = document().current()](RowWriter& out) { writeRoadTable(out, *open->network); };
}

} // namespace wayfront
