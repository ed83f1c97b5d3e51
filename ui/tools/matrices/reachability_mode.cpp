#include "reachability_mode.h"

#include "core/matrices/memory_limit.h"
#include "core/routing/search.h"
#include "maps/writers/matrix_tables.h"
#include "ui/scene/matrix_scene.h"

namespace wayfront {

QStringList ReachabilityMode::views()
{
    return {Tr::tr("Reachability matrix"), Tr::tr("Reachable from here"), Tr::tr("Can reach here"),
            Tr::tr("Strong components"), Tr::tr("Bridges, articulations")};
}

ReachabilityMode::ReachabilityMode(const Context& context) : ToolMode(context), form_(new Form(this))
{
    hint_ = form_->addNote("reachHint", "hint");
    method_ = form_->addChoice<ReachMethod>(
        {"method", Tr::tr("Algorithm"),
         Tr::tr("Squaring is the paper's method; condensation is far quicker on a large graph")},
        {{Tr::tr("Condensation"), ReachMethod::automatic}, {Tr::tr("Squaring"), ReachMethod::squaring}});
    here_ = form_->addField({"here", Tr::tr("Here (A)"), Tr::tr("A vertex's label, or LAT,LON on a map")},
                            new VertexField(document()));
    QLabel* problem = form_->addNote("hereProblem", "problem");
    connect(here_, &VertexField::problem, problem,
            [problem](const QString& message) { setNote(problem, message); });
    connect(here_, &VertexField::entered, this, &ToolMode::controlsChanged);
    connect(method_, &QComboBox::activated, this, &ToolMode::controlsChanged);
}

void ReachabilityMode::reset()
{
    const Drawing& drawing = document().canvas()->drawing();
    reachability_.reset();
    rows_.clear();
    here_->setVertex(drawing.textbookSized ? VertexId{}
                                           : document().coreVertexNearest(drawing.bounds.centre()));
    target_ = toId<VertexId>(drawing.vertices.size() - 1);
}

void ReachabilityMode::run(int view)
{
    view_ = static_cast<View>(view);
    const std::array hints{Tr::tr("Click a cell to see a path for it."),
                           Tr::tr("Click the map, or drag the pin."),
                           Tr::tr("Click the map, or drag the pin."),
                           Tr::tr("Within a strong component, every vertex can reach every other."),
                           Tr::tr("A bridge is an edge, and an articulation point a vertex, that is the only "
                                  "link between two parts. Directions are ignored.")};
    setNote(hint_, hints[static_cast<std::size_t>(view)]);
    form_->setRowVisible(method_, view_ == View::matrix);
    form_->setRowVisible(here_, view_ == View::fromHere || view_ == View::toHere);
    results().setProblem({});
    if (view_ == View::matrix)
        findMatrix();
    else if (view_ == View::components)
        findComponents();
    else if (view_ == View::weakPoints)
        findWeakPoints();
    else
        findReached();
}

void ReachabilityMode::findMatrix()
{
    const auto method = chosen<ReachMethod>(method_);
    const auto work = [open = document().current(), canvas = document().canvas(), method](const Task& task) {
        const auto found = std::make_shared<const Reachability>(
            studyReachability(open->graph, method, defaultMatrixBytes(), true, task));
        return std::pair(found, VertexOrder::byComponent(canvas->drawing(), found->strong));
    };
    jobs().start(Tr::tr("Finding what reaches what"), work, [this, method](const auto& found) {
        std::tie(reachability_, order_) = found;
        results().setFacts(reachabilityFacts(*reachability_, method));
        if (reachability_->bits.empty())
            results().setProblem(asSentence(
                toQString(refusalToStore("the matrix", reachability_->matrixBytes, defaultMatrixBytes()))));
        else
            results().setMatrix(
                reachabilityPicture(document().current()->network, reachability_, order_, document().theme()),
                Tr::tr("Blue where the row reaches the column."));
        showCell();
    });
}

void ReachabilityMode::showCell()
{
    const auto work = [open = document().current(), from = here_->vertex(), to = target_](const Task&) {
        Search search(open->graph.outgoing());
        search.start(from);
        std::vector<ArcId> arcs;
        if (search.settle(to, [](Link, Cost hops) { return std::optional(hops + 1); }))
            search.pathTo(open->graph, to, arcs);
        return std::pair(search.settled(to), arcs);
    };
    jobs().start(Tr::tr("Finding a path"), work, [this](const auto& path) {
        TableWriter table;
        if (!reachability_->bits.empty()) {
            results().matrix().markCell(Cell{order_->places[here_->vertex()], order_->places[target_]});
            table = [network = document().current()->network, found = reachability_](RowWriter& out) {
                writeReachabilityMatrix(out, *network, *found);
            };
        }
        const QString title = path.first ? formatCount(path.second.size(), Tr::tr("Reachable in %1 hop"),
                                                       Tr::tr("Reachable in %1 hops"))
                                         : Tr::tr("Not reachable");
        Q_EMIT shown(pathScene(*document().canvas(), document().current()->graph, here_->vertex(), target_,
                               path.second, title),
                     table);
    });
}

void ReachabilityMode::findReached()
{
    const auto work = [open = document().current(), canvas = document().canvas(), start = here_->vertex(),
                       forward = view_ == View::fromHere](const Task&) {
        const auto reached = std::make_shared<const IdVector<VertexId, bool>>(
            reachedFrom(forward ? open->graph.outgoing() : open->graph.incoming(), start));
        return std::pair(reached, reachedScene(*canvas, start, *reached, forward));
    };
    jobs().start(Tr::tr("Finding what is in reach"), work, [this](const auto& found) {
        const auto count = static_cast<std::size_t>(std::ranges::count(*found.first, true));
        results().setFacts(
            {{view_ == View::fromHere ? Tr::tr("Reachable") : Tr::tr("Can reach it"), formatCount(count)},
             {Tr::tr("Others"), formatCount(found.first->size() - count)}});
        Q_EMIT shown(found.second, [network = document().current()->network, reached = found.first](
                                       RowWriter& out) { writeReachedTable(out, *network, *reached); });
    });
}

void ReachabilityMode::findComponents()
{
    struct Found {
        Components strong;
        std::vector<ComponentRole> roles;
        std::vector<Selection> members;
        Scene scene;
    };
    const auto work = [open = document().current(), canvas = document().canvas()](const Task&) {
        auto found = std::make_shared<Found>(Found{.strong = strongComponents(open->graph)});
        found->roles = componentRoles(open->graph, found->strong);
        found->members.resize(found->strong.count());
        for (const VertexId vertex : open->graph.vertexIds())
            found->members[found->strong.of[vertex]].vertices.push_back(vertex);
        std::ranges::stable_sort(found->members, std::greater(),
                                 [](const Selection& members) { return members.vertices.size(); });
        found->scene = componentsScene(*canvas, open->graph, found->strong);
        return found;
    };
    jobs().start(
        Tr::tr("Finding strong components"), work, [this](const std::shared_ptr<const Found>& found) {
            rows_ = found->members;
            results().setFacts({{Tr::tr("Strong components"), formatCount(rows_.size())},
                                {Tr::tr("With no way back"),
                                 formatCount(std::ranges::count(found->roles, ComponentRole::noWayOut))}});
            results().setList(rows_.size(),
                              {{Tr::tr("Beside the largest"),
                                [found](std::size_t row) {
                                    return roleTitle(
                                        found->roles[found->strong.of[found->members[row].vertices.front()]]);
                                },
                                {}},
                               ResultColumn::numbers(
                                   Tr::tr("Vertices"),
                                   [found](std::size_t row) {
                                       return static_cast<double>(found->members[row].vertices.size());
                                   },
                                   formatNumber)});
            Q_EMIT shown(found->scene, [network = document().current()->network, found](RowWriter& out) {
                writeComponentTable(out, *network, found->strong);
            });
        });
}

void ReachabilityMode::findWeakPoints()
{
    const auto work = [open = document().current(), canvas = document().canvas()](const Task&) {
        const auto points =
            std::make_shared<const WeakPoints>(wayfront::findWeakPoints(*open->network, open->graph));
        return std::pair(points, weakPointsScene(*canvas, *points));
    };
    jobs().start(Tr::tr("Finding bridges"), work, [this](const auto& found) {
        const auto network = document().current()->network;
        const auto points = found.first;
        const std::size_t bridges = points->bridges.size();
        rows_.clear();
        for (const WeakPoints::Bridge& bridge : points->bridges)
            rows_.push_back({.roads = {bridge.road}});
        for (const WeakPoints::Articulation& point : points->articulations)
            rows_.push_back({.vertices = {point.vertex}});
        const auto title = [=](std::size_t row) {
            return row < bridges ? roadTitle(*network, points->bridges[row].road)
                                 : vertexTitle(*network, points->articulations[row - bridges].vertex);
        };
        const auto cutOff = [=](std::size_t row) {
            return static_cast<double>(row < bridges ? points->bridges[row].cutOff
                                                     : points->articulations[row - bridges].cutOff);
        };
        results().setFacts({{Tr::tr("Bridges"), formatCount(bridges)},
                            {Tr::tr("Articulation points"), formatCount(points->articulations.size())}});
        results().setList(rows_.size(), {{Tr::tr("Where"), title, {}},
                                         ResultColumn::numbers(Tr::tr("Cuts off"), cutOff, formatNumber)});
        Q_EMIT shown(found.second,
                     [network, points](RowWriter& out) { writeWeakPointTable(out, *network, *points); });
    });
}

void ReachabilityMode::mapClicked(const Pick& pick)
{
    if (view_ != View::components && view_ != View::weakPoints) {
        markerDragged(0, pick);
        return;
    }
    const bool onRoad = view_ == View::weakPoints && pick.road != noRoad;
    const auto row = std::ranges::find_if(rows_, [&](const Selection& each) {
        return onRoad ? std::ranges::count(each.roads, pick.road) > 0
                      : std::ranges::binary_search(each.vertices, pick.nearestVertex);
    });
    results().list().showRow(
        row == rows_.end() ? std::nullopt : std::optional(static_cast<std::size_t>(row - rows_.begin())));
    view().select(row == rows_.end() || row->vertices.size() > 300 ? Selection::of(pick) : *row);
}

void ReachabilityMode::markerDragged(int handle, const Pick& pick)
{
    if (handle == 0)
        here_->setVertex(pick.nearestVertex);
    else
        target_ = pick.nearestVertex;
    if (view_ == View::fromHere || view_ == View::toHere)
        findReached();
    else if (view_ == View::matrix && reachability_)
        showCell();
}

void ReachabilityMode::rowChosen(std::size_t row)
{
    view().reveal(rows_[row]);
    // A ring around each of thousands of vertices would show nothing.
    if (rows_[row].vertices.size() > 300)
        view().select({});
}

void ReachabilityMode::cellChosen(Cell cell)
{
    here_->setVertex(order_->vertices[cell.row]);
    target_ = order_->vertices[cell.column];
    showCell();
}

} // namespace wayfront
