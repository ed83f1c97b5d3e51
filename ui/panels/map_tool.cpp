#include "map_tool.h"

#include "maps/writers/tables.h"
#include "ui/scene/format.h"
#include "ui/widgets/field_values.h"

namespace wayfront {
namespace {

Facts factsOfRoad(const Network& network, RoadId id)
{
    const Road& road = network.roads[id];
    Facts facts{{Tr::tr("Id"), toQString(network.roadLabels[id])},
                {Tr::tr("From"), toQString(network.labels[road.from])},
                {Tr::tr("To"), toQString(network.labels[road.to])},
                {Tr::tr("Direction"), road.oneWay ? Tr::tr("one-way") : Tr::tr("both ways")}};
    if (road.roadClass != RoadClass::none)
        facts.emplace_back(Tr::tr("Class"), toQString(nameOf(road.roadClass)));
    for (const std::string& name : network.usableAttributeNames())
        facts.emplace_back(toQString(name).left(20),
                           formatAmount(network, name, network.findAttribute(name)->forward[id]));
    return facts;
}

Facts factsOfVertex(const OpenNetwork& open, VertexId vertex)
{
    Facts facts{{Tr::tr("Ways out"), formatCount(open.graph.outgoing()[vertex].size())},
                {Tr::tr("Ways in"), formatCount(open.graph.incoming()[vertex].size())}};
    if (open.network->geographic) {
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
    summary_->setObjectName("summary");
    form_->addRow(summary_);
    pickedHeading_ = form_->addNote("pickedHeading", "section");
    picked_->setObjectName("picked");
    form_->addRow(picked_);

    form_->addSection(Tr::tr("How the file is read"));
    direction_ = form_->addChoice<Direction>(
        {"direction", Tr::tr("Direction"), Tr::tr("An edge list is undirected unless it says otherwise")},
        {{Tr::tr("As in the file"), Direction::asInFile},
         {Tr::tr("Directed"), Direction::directed},
         {Tr::tr("Undirected"), Direction::undirected}});
    encoding_ =
        form_->addComboBox({"encoding", Tr::tr("Encoding"), Tr::tr("Change this if names look wrong")});
    encoding_->addItem(Tr::tr("Detect"), QString());
    for (const char* name :
         {"UTF-8", "Windows-1252", "Windows-1251", "Windows-1250", "KOI8-R", "GB18030", "Shift_JIS"})
        encoding_->addItem(name, name);
    serviceRoads_ = form_->addCheckBox({"serviceRoads", Tr::tr("Include service roads"),
                                        Tr::tr("Driveways, alleys and the aisles of car parks")});
    notes_ = form_->addNote("importNotes", "hint");

    leaveUnsaved({direction_, encoding_, serviceRoads_});
    connect(direction_, &QComboBox::activated, this, &MapTool::reopen);
    connect(encoding_, &QComboBox::activated, this, &MapTool::reopen);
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
    summary_->setFacts(facts);
    showReadOptions();
    setNote(pickedHeading_, {});
    picked_->setFacts({});
    const QStringList& warnings = document().warnings();
    setNote(notes_,
            warnings.isEmpty() ? Tr::tr("Nothing was skipped or guessed.") : warnings.join(".\n\n") + '.');
}

void MapTool::showReadOptions()
{
    const ReadOptions& options = document().readOptions();
    direction_->setCurrentIndex(direction_->findData(static_cast<int>(options.direction)));
    if (!options.encoding.isEmpty() && encoding_->findData(options.encoding) < 0)
        encoding_->addItem(options.encoding, options.encoding);
    encoding_->setCurrentIndex(std::max(0, encoding_->findData(options.encoding)));
    serviceRoads_->setChecked(options.serviceRoads);
    const bool fromFile = !document().project().origin.source.isEmpty();
    form_->setRowVisible(direction_, fromFile);
    form_->setRowVisible(encoding_, fromFile && !document().network().geographic);
    form_->setRowVisible(serviceRoads_, document().network().geographic);
}

void MapTool::reopen()
{
    ReadOptions options = document().readOptions();
    options.direction = chosen<Direction>(direction_);
    options.encoding = encoding_->currentData().toString();
    options.serviceRoads = serviceRoads_->isChecked();
    document().readAgain(options);
}

void MapTool::mapClicked(const Pick& pick)
{
    Tool::mapClicked(pick);
    const Network& network = document().network();
    if (pick.road != noRoad) {
        setNote(pickedHeading_, roadTitle(network, pick.road));
        picked_->setFacts(factsOfRoad(network, pick.road));
    } else if (pick.vertex != noVertex) {
        setNote(pickedHeading_, vertexTitle(network, pick.vertex));
        picked_->setFacts(factsOfVertex(*document().current(), pick.vertex));
    } else {
        setNote(pickedHeading_, {});
        picked_->setFacts({});
    }
}

TableWriter MapTool::table() const
{
    return [open = document().current()](CsvWriter& csv) { writeRoadTable(csv, *open->network); };
}

} // namespace wayfront
