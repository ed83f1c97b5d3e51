#include "reachability_mode.h"

#include "core/matrices/memory_limit.h"
#include "maps/writers/matrix_tables.h"
#include "ui/scene/matrix_scene.h"
#include "ui/scene/pair_scenes.h"
#include "ui/text/place_names.h"

namespace wayfront {

namespace {

QString hintFor(ReachView view)
{
    switch (view) {
    case ReachView::matrix:
        return Tr::tr("Click a cell to see a path for it.");
    case ReachView::fromHere:
    case ReachView::toHere:
        return Tr::tr("Click the map, or drag the pin.");
    case ReachView::components:
        return Tr::tr("Within a strong component, every vertex can reach every other.");
    case ReachView::weakPoints:
        break;
    }
    return Tr::tr("A bridge is an edge, and an articulation point a vertex, that is the only link between "
                  "two parts. Directions are ignored.");
}

} // namespace

ReachabilityMode::ReachabilityMode(const Context& context, ReachabilitySettings& settings)
    : ToolMode(context), settings_(settings), form_(new Form(this))
{
    hint_ = form_->addNote("reachHint", "hint");
    method_ = context.fields.addChoice(
        *form_,
        {"method", Tr::tr("Algorithm"),
         Tr::tr("Squaring is the paper's method; condensation is far quicker on a large graph")},
        settings.algorithm,
        {{Tr::tr("Condensation"), ReachMethod::automatic}, {Tr::tr("Squaring"), ReachMethod::squaring}});
    here_ = form_->addField({"here", Tr::tr("Here (A)"), PlaceField::tip()},
                            new PlaceField(document(), context.fields, settings.here));
    QLabel* problem = form_->addNote("hereProblem", "problem");
    connect(here_, &PlaceField::problem, problem,
            [problem](const QString& message) { setNote(problem, message); });
    connect(here_, &PlaceField::entered, this, &ToolMode::controlsChanged);
    connect(method_, &QComboBox::activated, this, &ToolMode::controlsChanged);
}

void ReachabilityMode::reset()
{
    reachability_.reset();
    rows_.clear();
}

void ReachabilityMode::run()
{
    setNote(hint_, hintFor(settings_.map));
    form_->setRowVisible(method_, settings_.map == ReachView::matrix);
    form_->setRowVisible(here_, settings_.map == ReachView::fromHere || settings_.map == ReachView::toHere);
    results().setProblem({});
    if (settings_.map == ReachView::matrix)
        findMatrix();
    else if (settings_.map == ReachView::components)
        findComponents();
    else if (settings_.map == ReachView::weakPoints)
        findWeakPoints();
    else
        findReached();
}

void ReachabilityMode::findMatrix()
{
    const auto method = settings_.algorithm;
    const auto work = [inputs = document().inputs(), canvas = editedCanvas(), method](const Task& task) {
        const auto found = std::make_shared<const Reachability>(
            studyReachability(*streetsOf(inputs), method, defaultMatrixBytes(), true, task));
        return std::pair(found, VertexOrder::byComponent(canvas->drawing(), found->strong));
    };
    jobs().start(Tr::tr("Finding what reaches what"), work, [this, method](const auto& found) {
        std::tie(reachability_, order_) = found;
        results().setFacts(reachabilityFacts(*editedNetwork()->network, *reachability_, method));
        if (reachability_->bits.empty())
            results().setProblem(
                asSentence(reachabilityRefusal(reachability_->matrixBytes, defaultMatrixBytes())));
        else
            results().setMatrix(
                reachabilityPicture(editedNetwork()->network, reachability_, order_, document().theme()),
                Tr::tr("Blue where the row reaches the column."));
        showCell();
    });
}

void ReachabilityMode::showCell()
{
    const auto work = [inputs = document().inputs(), canvas = editedCanvas(), settings = settings_](
                          const Task&) { return reachCellScene(*canvas, *streetsOf(inputs), settings); };
    jobs().start(Tr::tr("Finding a path"), work, [this](const Scene& scene) {
        if (!reachability_->bits.empty())
            results().matrix().markCell(
                Cell{order_->places[settings_.here], order_->places[settings_.there]});
        Q_EMIT shown(scene, reachabilityTable(editedNetwork()->network, reachability_));
    });
}

void ReachabilityMode::findReached()
{
    const auto work = [inputs = document().inputs(), canvas = editedCanvas(),
                       settings = settings_](const Task&) {
        const auto reached =
            std::make_shared<const IdVector<VertexId, bool>>(studyReach(*streetsOf(inputs), settings));
        return std::pair(reached,
                         reachedScene(*canvas, settings.here, *reached, settings.map == ReachView::fromHere));
    };
    jobs().start(Tr::tr("Finding what is in reach"), work, [this](const auto& found) {
        const auto count = static_cast<std::size_t>(std::ranges::count(*found.first, true));
        results().setFacts(
            {{settings_.map == ReachView::fromHere ? Tr::tr("Reachable") : Tr::tr("Can reach it"),
              formatCount(count)},
             {Tr::tr("Others"), formatCount(document().network().verticesInUse() -
                                            std::min(count, document().network().verticesInUse()))}});
        Q_EMIT shown(found.second, [network = editedNetwork()->network, reached = found.first](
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
    const auto work = [inputs = document().inputs(), canvas = editedCanvas()](const Task&) {
        const auto streets = streetsOf(inputs);
        auto found = std::make_shared<Found>(Found{.strong = strongComponents(*streets)});
        if (inputs.network().geographic)
            found->roles = componentRoles(*streets, found->strong);
        found->members.resize(found->strong.count());
        for (const VertexId vertex : found->strong.of.ids())
            found->members[found->strong.of[vertex]].vertices.push_back(vertex);
        std::erase_if(found->members, [&](const Selection& members) {
            return inputs.network().closedRoads.hasJunction(members.vertices.front());
        });
        std::ranges::stable_sort(found->members, std::greater(),
                                 [](const Selection& members) { return members.vertices.size(); });
        found->scene = componentsScene(*canvas, *streets, found->strong);
        return found;
    };
    jobs().start(
        Tr::tr("Finding strong components"), work, [this](const std::shared_ptr<const Found>& found) {
            rows_ = found->members;
            // Only a map has one main network, beside which the rest are faults.
            const bool onMap = document().network().geographic;
            Facts facts{{Tr::tr("Strong components"), formatCount(rows_.size())}};
            std::vector<ResultColumn> columns{{onMap ? Tr::tr("Streets") : Tr::tr("Members"),
                                               [found, open = editedNetwork()](std::size_t row) {
                                                   return verticesText(*open->network, open->graph,
                                                                       found->members[row].vertices);
                                               },
                                               {}}};
            if (onMap) {
                facts.push_back({Tr::tr("With no way back"),
                                 formatCount(std::ranges::count(found->roles, ComponentRole::noWayOut))});
                columns.push_back(
                    {Tr::tr("Beside the largest"),
                     [found](std::size_t row) {
                         return roleTitle(
                             found->roles[found->strong.of[found->members[row].vertices.front()]]);
                     },
                     {}});
            }
            columns.push_back(ResultColumn::numbers(
                Tr::tr("Vertices"),
                [found](std::size_t row) { return static_cast<double>(found->members[row].vertices.size()); },
                formatNumber));
            results().setFacts(facts);
            results().setList(rows_.size(), std::move(columns));
            Q_EMIT shown(found->scene, [network = editedNetwork()->network, found](RowWriter& out) {
                writeComponentTable(out, *network, found->strong);
            });
        });
}

void ReachabilityMode::findWeakPoints()
{
    const auto work = [inputs = document().inputs(), canvas = editedCanvas()](const Task&) {
        const auto points = std::make_shared<const WeakPoints>(
            wayfront::findWeakPoints(inputs.network(), streetsOf(inputs)->junctionGraph()));
        return std::pair(points, weakPointsScene(*canvas, *points));
    };
    jobs().start(Tr::tr("Finding bridges"), work, [this](const auto& found) {
        const auto network = editedNetwork()->network;
        const auto open = editedNetwork();
        const auto points = found.first;
        const std::size_t bridges = points->bridges.size();
        rows_.clear();
        for (const WeakPoints::Bridge& bridge : points->bridges)
            rows_.push_back({.roads = {bridge.road}});
        for (const WeakPoints::Articulation& point : points->articulations)
            rows_.push_back({.vertices = {point.vertex}});
        const auto title = [=](std::size_t row) {
            return row < bridges
                       ? roadTitle(*network, points->bridges[row].road)
                       : vertexTitle(*network, open->graph, points->articulations[row - bridges].vertex);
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
    if (settings_.map != ReachView::components && settings_.map != ReachView::weakPoints) {
        markerDragged(0, pick);
        return;
    }
    const bool onRoad = settings_.map == ReachView::weakPoints && pick.road != noRoad;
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
        here_->setPlace(pick.nearestVertex);
    else
        settings_.there = pick.nearestVertex;
    if (settings_.map == ReachView::fromHere || settings_.map == ReachView::toHere)
        findReached();
    else if (settings_.map == ReachView::matrix && reachability_)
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
    here_->setPlace(order_->vertices[cell.row]);
    settings_.there = order_->vertices[cell.column];
    showCell();
}

} // namespace wayfront
