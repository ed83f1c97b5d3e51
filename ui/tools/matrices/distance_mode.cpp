#include "distance_mode.h"

#include "core/matrices/memory_limit.h"
#include "maps/writers/matrix_tables.h"
#include "ui/scene/matrix_scene.h"
#include "ui/tools/common/routing_fields.h"

namespace wayfront {

QStringList DistanceMode::views()
{
    return {Tr::tr("Closeness"), Tr::tr("Eccentricity"), Tr::tr("Distance matrix"),
            Tr::tr("Between chosen points")};
}

DistanceMode::DistanceMode(const Context& context) : ToolMode(context), form_(new Form(this))
{
    hint_ = form_->addNote("distanceHint", "hint");
    cost_ = form_->addComboBox({"cost", Tr::tr("Distance"), Tr::tr("What a path has least of")});
    algorithm_ =
        form_->addChoice<bool>({"algorithm", Tr::tr("Algorithm"), Tr::tr("Both give the same distances")},
                               {{Tr::tr("Assembly"), false}, {Tr::tr("Dijkstra from each"), true}});
    limitsHeading_ = form_->addSection(Tr::tr("Disassembly"));
    maxDegree_ = form_->addSpinBox(
        {"maxDegree", Tr::tr("Most degree"), Tr::tr("A vertex with more neighbours is not removed")}, 0,
        1'000'000, 0);
    maxGrowth_ = form_->addSpinBox({"maxGrowth", Tr::tr("Most growth"),
                                    Tr::tr("A vertex is not removed if that would add more edges than this")},
                                   -1, 1'000'000, -1);
    minVertices_ = form_->addSpinBox(
        {"minVertices", Tr::tr("Vertices left"), Tr::tr("These are solved by Dijkstra's algorithm")}, 1,
        static_cast<int>(maxVertices), 1);
    exportPredecessors_ = form_->addButton({"exportPredecessors", Tr::tr("Export predecessors…"),
                                            Tr::tr("File > Export table writes the distances")});
    clearPoints_ = form_->addButton({"clearPoints", Tr::tr("Clear the points"), Tr::tr("Start again")});

    for (QSpinBox* box : {maxDegree_, maxGrowth_})
        box->setSpecialValueText(Tr::tr("Unlimited"));
    for (QSpinBox* box : {maxDegree_, maxGrowth_, minVertices_})
        connect(box, &QSpinBox::valueChanged, this, &ToolMode::controlsChanged);
    for (QComboBox* box : {cost_, algorithm_})
        connect(box, &QComboBox::activated, this, &ToolMode::controlsChanged);
    connect(clearPoints_, &QPushButton::clicked, this, &DistanceMode::dismiss);
    connect(exportPredecessors_, &QPushButton::clicked, this, [this] {
        Q_EMIT exportRequested(
            [network = document().current()->network, study = study_](RowWriter& out) {
                writePredecessorMatrix(out, *network, *study->pairs.matrices);
            },
            "predecessors");
    });
}

void DistanceMode::reset()
{
    study_.reset();
    order_.reset();
    points_.clear();
    ends_ = {noVertex, noVertex};
    listAttributes(*cost_, document().network(), document().network().costAttribute);
}

DistanceRequest DistanceMode::request() const
{
    DistanceRequest request{attributeIn(*cost_),
                            chosen<bool>(algorithm_),
                            {.minVertices = static_cast<std::size_t>(minVertices_->value())},
                            view_ == View::matrix ? defaultMatrixBytes() : 0};
    if (maxDegree_->value() > 0)
        request.limits.maxDegree = static_cast<std::size_t>(maxDegree_->value());
    if (maxGrowth_->value() >= 0)
        request.limits.maxGrowth = maxGrowth_->value();
    return request;
}

void DistanceMode::run(int view)
{
    view_ = static_cast<View>(view);
    const std::array hints{Tr::tr("How near each place is to all the others."),
                           Tr::tr("How far each place is from its farthest."),
                           Tr::tr("Click a cell to see its path, or drag the pins to find theirs."),
                           Tr::tr("Click the map to add a point, and again to take it away. File > Export "
                                  "table writes their matrix.")};
    setNote(hint_, hints[static_cast<std::size_t>(view)]);
    form_->setRowVisible(algorithm_, view_ != View::points);
    for (QWidget* row : std::initializer_list<QWidget*>{limitsHeading_, maxDegree_, maxGrowth_, minVertices_})
        form_->setRowVisible(row, view_ != View::points && !chosen<bool>(algorithm_));
    form_->setRowVisible(clearPoints_, view_ == View::points);
    form_->setRowVisible(exportPredecessors_, false);
    if (view_ == View::points) {
        findBetweenPoints();
        return;
    }

    const auto work = [open = document().current(), request = request(),
                       known = study_ && study_->request == request() ? study_ : nullptr](const Task& task) {
        return known ? known : std::make_shared<const DistanceStudy>(studyDistances(*open, request, task));
    };
    jobs().start(Tr::tr("Finding all distances"), work,
                 [this](const std::shared_ptr<const DistanceStudy>& study) {
                     study_ = study;
                     results().setFacts(distanceFacts(document().network(), *study));
                     const bool refused = view_ == View::matrix && !study->pairs.matrices;
                     results().setProblem(refused ? asSentence(study->refusal()) + ' ' +
                                                        Tr::tr("The figures were found without it, and a "
                                                               "matrix between chosen points still works.")
                                                  : QString());
                     if (study->pairs.matrices)
                         showMatrix();
                     else
                         showCentrality();
                 });
}

void DistanceMode::showCentrality()
{
    const auto network = document().current()->network;
    const auto amount = [network, study = study_](double ticks) {
        return formatAmount(*network, study->metric.name, ticks / study->metric.ticksPerUnit);
    };
    const auto totals = [study = study_](std::size_t row) { return study->pairs.rows[toId<VertexId>(row)]; };
    results().setMatrix({}, {});
    results().setList(
        network->vertexCount(),
        {{Tr::tr("Vertex"),
          [network](std::size_t row) { return toQString(network->labels[toId<VertexId>(row)]); },
          {}},
         ResultColumn::numbers(
             Tr::tr("Mean"),
             [totals](std::size_t row) {
                 return static_cast<double>(totals(row).sum) /
                        static_cast<double>(std::max<std::size_t>(totals(row).reached, 2) - 1);
             },
             amount),
         ResultColumn::numbers(
             Tr::tr("Farthest"),
             [totals](std::size_t row) { return static_cast<double>(totals(row).farthest); }, amount)});
    Q_EMIT shown(
        centralityScene(*document().canvas(), document().current()->graph, *study_,
                        view_ == View::eccentricity ? Centrality::eccentricity : Centrality::closeness),
        [network, study = study_](RowWriter& out) {
            writeCentralityTable(out, *network, study->metric, study->pairs);
        });
}

void DistanceMode::showMatrix()
{
    if (!order_)
        order_ = VertexOrder::byPlace(document().canvas()->drawing());
    if (ends_[0] == noVertex)
        ends_ = {study_->pairs.diameterEnds.first, study_->pairs.diameterEnds.second};
    form_->setRowVisible(exportPredecessors_, true);
    results().setList(0, {});
    results().setMatrix(distancePicture(document().current()->network, study_, order_, document().theme()),
                        document().theme().dark
                            ? Tr::tr("From rows to columns. Brighter is nearer, and grey is no path.")
                            : Tr::tr("From rows to columns. Darker is nearer, and grey is no path."));
    showPath();
}

void DistanceMode::showPath()
{
    const Graph& graph = document().current()->graph;
    const auto [from, to] = ends_;
    const DistanceMatrices& matrices = *study_->pairs.matrices;
    const Cost ticks = matrices.distance(from, to);
    results().matrix().markCell(Cell{order_->places[from], order_->places[to]});
    const QString title = ticks == unreachable
                              ? Tr::tr("No path")
                              : Tr::tr("Distance %1")
                                    .arg(formatAmount(document().network(), study_->metric.name,
                                                      study_->metric.toUnits(ticks)));
    Q_EMIT shown(pathScene(*document().canvas(), graph, from, to,
                           cheapestArcsAlong(graph, study_->metric.costs, matrices.path(from, to)), title),
                 [network = document().current()->network, study = study_](RowWriter& out) {
                     writeDistanceMatrix(out, *network, study->metric, *study->pairs.matrices);
                 });
}

void DistanceMode::findBetweenPoints()
{
    struct Between {
        Metric metric;
        std::vector<std::vector<Cost>> rows;
    };
    const auto work = [open = document().current(), cost = attributeIn(*cost_),
                       points = points_](const Task& task) {
        auto between = std::make_shared<Between>(Between{metricOf(*open->network, open->graph, cost), {}});
        between->rows = distancesBetween(open->graph, between->metric.costs, points, task);
        return between;
    };
    jobs().start(Tr::tr("Finding distances"), work,
                 [this, points = points_](const std::shared_ptr<const Between>& between) {
                     const auto network = document().current()->network;
                     const auto number = [](std::size_t place) { return QString::number(place + 1); };
                     const auto ticks = [between, size = points.size()](std::size_t row) {
                         return between->rows[row / size][row % size];
                     };
                     results().setProblem({});
                     results().setFacts({{Tr::tr("Points"), formatCount(points.size())}});
                     results().setList(
                         points.size() * points.size(),
                         {{Tr::tr("From"),
                           [number, size = points.size()](std::size_t row) {
                               return number(row / size) + " → " + number(row % size);
                           },
                           {}},
                          {Tr::tr("Distance"),
                           [network, between, ticks](std::size_t row) {
                               return ticks(row) == unreachable
                                          ? Tr::tr("no path")
                                          : formatAmount(*network, between->metric.name,
                                                         between->metric.toUnits(ticks(row)));
                           },
                           [ticks](std::size_t row) { return static_cast<double>(ticks(row)); }}});

                     Scene scene = document().canvas()->plainScene(Tr::tr("Between chosen points"));
                     scene.subtitle = Tr::tr("Click to add a point");
                     for (std::size_t place = 0; place < points.size(); ++place)
                         scene.markers.push_back({Marker::Shape::pin, scene.drawing->vertices[points[place]],
                                                  scene.theme->ink, number(place)});
                     const TableWriter table = [network, between, points](RowWriter& out) {
                         writeDistancesBetween(out, *network, between->metric, points, between->rows);
                     };
                     Q_EMIT shown(scene, points.empty() ? TableWriter() : table);
                 });
}

void DistanceMode::mapClicked(const Pick& pick)
{
    if (view_ == View::points) {
        if (std::erase(points_, pick.nearestVertex) == 0)
            points_.push_back(pick.nearestVertex);
        findBetweenPoints();
    } else if (study_->pairs.matrices) {
        markerDragged(static_cast<int>(std::exchange(nextEnd_, 1 - nextEnd_)), pick);
    } else {
        results().list().showRow(toIndex(pick.nearestVertex));
        view().select({.vertices = {pick.nearestVertex}});
    }
}

void DistanceMode::markerDragged(int handle, const Pick& pick)
{
    if (!study_ || !study_->pairs.matrices)
        return;
    ends_[static_cast<std::size_t>(handle)] = pick.nearestVertex;
    showPath();
}

void DistanceMode::rowChosen(std::size_t row)
{
    if (view_ != View::points)
        view().keepInView({.vertices = {toId<VertexId>(row)}});
    else if (row < points_.size() * points_.size())
        view().keepInView({.vertices = {points_[row / points_.size()], points_[row % points_.size()]}});
}

void DistanceMode::cellChosen(Cell cell)
{
    ends_ = {order_->vertices[cell.row], order_->vertices[cell.column]};
    showPath();
}

void DistanceMode::dismiss()
{
    if (view_ != View::points)
        return;
    points_.clear();
    findBetweenPoints();
}

} // namespace wayfront
