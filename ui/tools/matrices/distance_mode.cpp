#include "distance_mode.h"

#include "core/matrices/memory_limit.h"
#include "maps/geo/earth.h"
#include "maps/writers/matrix_tables.h"
#include "ui/scene/matrix_scene.h"
#include "ui/scene/pair_scenes.h"
#include "ui/text/place_names.h"
#include "ui/tools/common/routing_fields.h"

namespace wayfront {

namespace {

QString hintFor(DistanceView view)
{
    switch (view) {
    case DistanceView::closeness:
        return Tr::tr("How near each place is to all the others.");
    case DistanceView::eccentricity:
        return Tr::tr("How far each place is from its farthest.");
    case DistanceView::matrix:
        return Tr::tr("Click a cell to see its path, or drag the pins to find theirs.");
    case DistanceView::between:
        break;
    }
    return Tr::tr(
        "Click the map to add a point, and again to take it away. File > Export table writes their matrix.");
}

/// A graph's vertices in their own order. Of a map, the most central first, and none that the map leaves
/// grey.
std::vector<VertexId> listedVertices(const Network& network, const DistanceStudy& study, DistanceView view)
{
    std::vector<VertexId> listed;
    for (const VertexId vertex : network.labels.ids()) {
        if (!network.geographic || (study.pairs.rows[vertex].reached >= study.largestStrongComponent &&
                                    !network.closedRoads.hasJunction(vertex)))
            listed.push_back(vertex);
    }
    if (network.geographic) {
        std::ranges::stable_sort(listed, {}, [&](VertexId vertex) {
            const RowTotals& row = study.pairs.rows[vertex];
            return view == DistanceView::eccentricity ? static_cast<double>(row.farthest) : row.mean();
        });
    }
    return listed;
}

} // namespace

DistanceMode::DistanceMode(const Context& context, DistanceSettings& settings)
    : ToolMode(context), settings_(settings), form_(new Form(this))
{
    hint_ = form_->addNote("distanceHint", "hint");
    SettingFields& fields = context.fields;
    QComboBox* cost =
        addCostChoice(document(), *form_, fields,
                      {"cost", Tr::tr("Distance"), Tr::tr("What a path has least of")}, settings.cost);
    algorithm_ =
        fields.addChoice(*form_, {"algorithm", Tr::tr("Algorithm"), Tr::tr("Both give the same distances")},
                         settings.algorithm,
                         {{Tr::tr("Assembly"), DistanceMethod::assembly},
                          {Tr::tr("Dijkstra from each"), DistanceMethod::dijkstra}});
    limitsHeading_ = form_->addSection(Tr::tr("Disassembly"));
    maxDegree_ = fields.addSpinBox(
        *form_, {"maxDegree", Tr::tr("Most degree"), Tr::tr("A vertex with more neighbours is not removed")},
        settings.maxDegree, Tr::tr("Unlimited"));
    maxDegree_->setRange(0, 1'000'000);
    maxGrowth_ = fields.addSpinBox(*form_,
                                   {"maxGrowth", Tr::tr("Most growth"),
                                    Tr::tr("A vertex is not removed if that would add more edges than this")},
                                   settings.maxGrowth, Tr::tr("Unlimited"));
    maxGrowth_->setRange(-1, 1'000'000);
    minVertices_ = fields.addSpinBox(
        *form_, {"minVertices", Tr::tr("Vertices left"), Tr::tr("These are solved by Dijkstra's algorithm")},
        settings.minVertices);
    exportPredecessors_ = form_->addButton({"exportPredecessors", Tr::tr("Export predecessors…"),
                                            Tr::tr("File > Export table writes the distances")});
    clearPoints_ = form_->addButton({"clearPoints", Tr::tr("Clear the points"), Tr::tr("Start again")});

    for (QSpinBox* box : {maxDegree_, maxGrowth_, minVertices_})
        connect(box, &QSpinBox::valueChanged, this, &ToolMode::controlsChanged);
    for (QComboBox* box : {cost, algorithm_})
        connect(box, &QComboBox::activated, this, &ToolMode::controlsChanged);
    connect(clearPoints_, &QPushButton::clicked, this, &DistanceMode::dismiss);
    connect(exportPredecessors_, &QPushButton::clicked, this, [this] {
        Q_EMIT exportRequested(
            [network = editedNetwork()->network, study = study_](RowWriter& out) {
                writePredecessorMatrix(out, *network, *study->pairs.matrices);
            },
            "predecessors");
    });
}

void DistanceMode::reset()
{
    study_.reset();
    order_.reset();
}

void DistanceMode::showRows()
{
    setNote(hint_, hintFor(settings_.map));
    form_->setRowVisible(algorithm_, settings_.map != DistanceView::between);
    for (QWidget* row : std::initializer_list<QWidget*>{limitsHeading_, maxDegree_, maxGrowth_, minVertices_})
        form_->setRowVisible(row, settings_.map != DistanceView::between &&
                                      settings_.algorithm == DistanceMethod::assembly &&
                                      !document().network().rules.any());
    form_->setRowVisible(clearPoints_, settings_.map == DistanceView::between);
    form_->setRowVisible(exportPredecessors_, false);
}

void DistanceMode::run()
{
    showRows();
    if (settings_.map == DistanceView::between) {
        findBetweenPoints();
        return;
    }

    const DistanceRequest request = distanceRequest(
        settings_, document().network(), settings_.map == DistanceView::matrix ? defaultMatrixBytes() : 0);
    const auto work = [inputs = document().inputs(), request,
                       known = study_ && study_->request == request ? study_ : nullptr](const Task& task) {
        return known ? known : std::make_shared<const DistanceStudy>(studyDistances(inputs, request, task));
    };
    jobs().start(
        Tr::tr("Finding all distances"), work, [this](const std::shared_ptr<const DistanceStudy>& study) {
            study_ = study;
            results().setFacts(distanceFacts(*editedNetwork()->network, *study));
            const bool refused = settings_.map == DistanceView::matrix && !study->pairs.matrices;
            results().setProblem(refused ? asSentence(distancesRefusal(study->pairs.matrixBytes,
                                                                       study->request.storeWithinBytes)) +
                                               ' ' +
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
    const auto network = editedNetwork()->network;
    const auto amount = [network, study = study_](double ticks) {
        return formatAmount(*network, study->metric.name, ticks / study->metric.ticksPerUnit);
    };
    listed_ = std::make_shared<const std::vector<VertexId>>(listedVertices(*network, *study_, settings_.map));
    const auto totals = [study = study_, listed = listed_](std::size_t row) {
        return study->pairs.rows[(*listed)[row]];
    };
    results().setMatrix({}, {});
    results().setList(
        listed_->size(),
        {{network->geographic ? Tr::tr("Junction") : Tr::tr("Vertex"),
          [open = editedNetwork(), listed = listed_](std::size_t row) {
              return placeTitle(*open->network, open->graph, (*listed)[row]);
          },
          {}},
         ResultColumn::numbers(
             Tr::tr("Mean"), [totals](std::size_t row) { return totals(row).mean(); }, amount),
         ResultColumn::numbers(
             Tr::tr("Farthest"),
             [totals](std::size_t row) { return static_cast<double>(totals(row).farthest); }, amount)});
    Q_EMIT shown(centralityScene(*editedCanvas(), editedNetwork()->graph, *study_, settings_.map),
                 centralityTable(network, study_));
}

void DistanceMode::showMatrix()
{
    if (!order_)
        order_ = VertexOrder::byPlace(editedCanvas()->drawing());
    std::tie(settings_.from, settings_.to) = study_->endsOf(settings_);
    form_->setRowVisible(exportPredecessors_, true);
    results().setList(0, {});
    results().setMatrix(distancePicture(editedNetwork()->network, study_, order_, document().theme()),
                        document().theme().dark
                            ? Tr::tr("From rows to columns. Brighter is nearer, and grey is no path.")
                            : Tr::tr("From rows to columns. Darker is nearer, and grey is no path."));
    showPath();
}

void DistanceMode::showPath()
{
    results().matrix().markCell(Cell{order_->places[settings_.from], order_->places[settings_.to]});
    Q_EMIT shown(distanceCellScene(*editedCanvas(), editedNetwork()->graph, *study_, settings_),
                 distanceTable(editedNetwork()->network, study_));
}

void DistanceMode::findBetweenPoints()
{
    const auto work = [inputs = document().inputs(), settings = settings_](const Task& task) {
        return std::make_shared<const BetweenStudy>(studyBetween(inputs, settings, task));
    };
    jobs().start(
        Tr::tr("Finding distances"), work, [this](const std::shared_ptr<const BetweenStudy>& between) {
            between_ = between;
            const std::vector<Stop>& points = between->points;
            const auto network = editedNetwork()->network;
            const auto number = [](std::size_t place) { return QString::number(place + 1); };
            const auto ticks = [between, size = points.size()](std::size_t row) {
                return between->rows[row / size][row % size];
            };
            results().setProblem({});
            results().setFacts({{Tr::tr("Points"), formatCount(points.size())}});
            results().setList(points.size() * points.size(),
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

            Q_EMIT shown(betweenScene(*editedCanvas(), *between), betweenTable(network, between));
        });
}

void DistanceMode::togglePoint(const Pick& pick)
{
    std::vector<Place>& places = settings_.between;
    if (!document().network().traveller.stopsAnywhere) {
        if (std::erase(places, Place(pick.nearestVertex)) == 0)
            places.emplace_back(pick.nearestVertex);
        return;
    }
    const Drawing& drawing = editedCanvas()->drawing();
    const double reach = 12 / view().camera().pixelsPerUnit;
    for (std::size_t index = 0; index < std::min(places.size(), between_->points.size()); ++index) {
        if (norm(drawing.pointOf(between_->points[index]) - pick.place) < reach ||
            (places[index].lonLat && norm(toMercator(*places[index].lonLat) - pick.place) < reach)) {
            places.erase(places.begin() + static_cast<std::ptrdiff_t>(index));
            return;
        }
    }
    places.push_back(document().placeAt(pick));
}

void DistanceMode::mapClicked(const Pick& pick)
{
    if (settings_.map == DistanceView::between) {
        togglePoint(pick);
        findBetweenPoints();
    } else if (study_->pairs.matrices) {
        markerDragged(static_cast<int>(std::exchange(nextEnd_, 1 - nextEnd_)), pick);
    } else {
        const auto row =
            static_cast<std::size_t>(std::ranges::find(*listed_, pick.nearestVertex) - listed_->begin());
        results().list().showRow(row < listed_->size() ? std::optional(row) : std::nullopt);
        view().select({.vertices = {pick.nearestVertex}});
    }
}

void DistanceMode::markerDragged(int handle, const Pick& pick)
{
    if (!study_ || !study_->pairs.matrices)
        return;
    (handle == 0 ? settings_.from : settings_.to) = pick.nearestVertex;
    showPath();
}

void DistanceMode::rowChosen(std::size_t row)
{
    if (settings_.map != DistanceView::between)
        view().keepInView({.vertices = {(*listed_)[row]}});
    else if (const std::vector<Stop>& points = between_->points; row < points.size() * points.size())
        view().keepInView(
            {.vertices = {points[row / points.size()].junction, points[row % points.size()].junction}});
}

void DistanceMode::cellChosen(Cell cell)
{
    settings_.from = order_->vertices[cell.row];
    settings_.to = order_->vertices[cell.column];
    showPath();
}

void DistanceMode::dismiss()
{
    if (settings_.map != DistanceView::between)
        return;
    settings_.between.clear();
    findBetweenPoints();
}

} // namespace wayfront
