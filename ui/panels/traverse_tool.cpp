#include "traverse_tool.h"

#include "maps/writers/tables.h"
#include "ui/scene/format.h"

namespace wayfront {
namespace {

QString frontierLabels(const Network& network, const TraversalRecording& recording, std::size_t iteration)
{
    QStringList labels;
    for (const VertexId vertex : recording.sortedFrontier(iteration))
        labels << toQString(network.labels[vertex]);
    return labels.join(", ");
}

QString verdictOn(const TraversalRecording& bfs, const TraversalRecording& ccs, std::size_t vertexCount)
{
    if (bfs.iterations() == 0)
        return Tr::tr("Nothing can be reached from here. Choose another start.");
    const QString reached = Tr::tr("Both reach %1 of %2 vertices.")
                                .arg(formatCount(bfs.visits().size()), formatCount(vertexCount));
    if (ccs.iterations() == bfs.iterations())
        return reached + ' ' + Tr::tr("Both take %1.").arg(formatIterations(bfs.iterations()));
    return reached + ' ' +
           Tr::tr("BFS takes %1, and CCS only %2.")
               .arg(formatIterations(bfs.iterations()), formatCount(ccs.iterations()));
}

} // namespace

TraverseTool::TraverseTool(const ToolContext& context)
    : Tool(context, "traverse", Tr::tr("Traverse"), Tr::tr("Watch BFS race CCS")),
      frontiers_(new ResultTable("frontiers", Tr::tr("Frontiers")))
{
    auto* form = new Form(this);
    form->addHeading(
        Tr::tr("BFS beside CCS"),
        Tr::tr("In each iteration, breadth-first search takes one hop. Correct chain search takes that hop, "
               "then "
               "follows every chain of rising vertex numbers. Click the map to choose the start."));
    start_ = form->addField({"startVertex", Tr::tr("Start"), Tr::tr("A vertex's label, or LAT,LON on a map")},
                            new VertexField(document()));
    QLabel* problem = form->addNote("startProblem", "problem");
    ignoreOneWays_ = form->addCheckBox({"ignoreOneWays", Tr::tr("Ignore one-way directions"),
                                        Tr::tr("Traverse the graph as if it were undirected")});
    verdict_ = form->addNote("verdict", "");
    form->addSection(Tr::tr("Frontier in each iteration"));
    form->addRow(frontiers_);

    connect(start_, &VertexField::problem, problem,
            [problem](const QString& message) { setNote(problem, message); });
    connect(start_, &VertexField::entered, this, [this] {
        view().setFocus();
        rerun();
    });
    connect(ignoreOneWays_, &QCheckBox::toggled, this, &TraverseTool::rerun);
    connect(frontiers_, &ResultTable::rowChosen, this,
            [this](std::size_t row) { playback_.seek(static_cast<int>(row)); });
    connect(&playback_, &Playback::stepChanged, this, [this] {
        frontiers_->showRow(static_cast<std::size_t>(playback_.step()));
        Q_EMIT changed();
    });
}

void TraverseTool::reset()
{
    race_.reset();
    scenes_.clear();
    playback_.setSteps(0, {});
    frontiers_->setRows(0, {});
    setNote(verdict_, {});
    ignoreOneWays_->setVisible(document().network().directed());
    const Drawing& drawing = document().canvas()->drawing();
    start_->setVertex(drawing.figure ? VertexId{} : document().coreVertexNearest(drawing.bounds.centre()));
}

void TraverseTool::run()
{
    const auto record = [open = document().current(), start = start_->vertex(),
                         bothWays = ignoreOneWays_->isChecked()](const Task&) {
        const auto graph = bothWays ? std::make_shared<const Graph>(*open->network, OneWays::ignore)
                                    : std::shared_ptr<const Graph>(open, &open->graph);
        return Race{open, graph, {{*graph, Traversal::bfs, start}, {*graph, Traversal::ccs, start}}};
    };
    jobs().start(Tr::tr("Traversing"), record, [this](Race race) { showRace(std::move(race)); });
}

void TraverseTool::showRace(Race race)
{
    race_ = std::make_shared<Race>(std::move(race));
    restyle();
    const std::size_t last = race_->recordings[0].iterations();
    setNote(verdict_, verdictOn(race_->recordings[0], race_->recordings[1], race_->graph->vertexCount()));

    std::vector<ResultColumn> columns{
        ResultColumn::numbers("#", [](std::size_t row) { return static_cast<double>(row); }, formatNumber)};
    for (const TraversalRecording& recording : race_->recordings) {
        ResultColumn& column =
            columns.emplace_back(ResultColumn{.heading = traversalName(recording.traversal())});
        const bool listed = document().canvas()->drawing().figure;
        column.text = [race = race_, &recording, listed](std::size_t row) {
            if (row > recording.iterations())
                return QString();
            return listed ? frontierLabels(*race->open->network, recording, row)
                          : formatCount(recording.frontier(row).size());
        };
        if (!listed)
            column.value = [race = race_, &recording](std::size_t row) {
                return static_cast<double>(recording.frontier(row).size());
            };
    }
    frontiers_->setRows(last + 1, std::move(columns));

    playback_.setSteps(static_cast<int>(last), [last](int step) {
        return Tr::tr("Iteration %1 of %2").arg(formatCount(step), formatCount(last));
    });
    playback_.seek(0);
    frontiers_->showRow(0);
    // A small graph is for explaining step by step. A city shows nothing until it moves.
    if (!document().canvas()->drawing().figure && isVisible())
        playback_.play();
    Q_EMIT changed();
}

void TraverseTool::restyle()
{
    if (!race_)
        return;
    scenes_.clear();
    for (const TraversalRecording& recording : race_->recordings)
        scenes_.emplace_back(document().canvas(), *race_->graph, recording);
}

Figure TraverseTool::figure() const
{
    Figure panes;
    for (const TraversalScenes& scenes : scenes_)
        panes.push_back(scenes.at(static_cast<std::size_t>(playback_.step())));
    return panes.empty() ? Tool::figure() : panes;
}

void TraverseTool::mapClicked(const Pick& pick)
{
    if (document().canvas()->drawing().figure && pick.vertex == noVertex)
        return;
    start_->setVertex(pick.nearestVertex);
    rerun();
}

QString TraverseTool::hoverDetail(const Pick& /*pick*/) const
{
    return Tr::tr("Click to start here");
}

TableWriter TraverseTool::table() const
{
    if (!race_)
        return {};
    return [race = race_](CsvWriter& csv) {
        writeTraversalTable(csv, *race->open->network, *race->graph, race->recordings);
    };
}

} // namespace wayfront
