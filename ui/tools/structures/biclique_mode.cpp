#include "biclique_mode.h"

#include "ui/scene/structure_scene.h"

#include <QListWidget>

namespace wayfront {
namespace {

BicliqueShape shapeOfItem(const QListWidgetItem& item)
{
    const QSize size = item.data(Qt::UserRole).toSize();
    return {static_cast<std::size_t>(size.width()), static_cast<std::size_t>(size.height())};
}

} // namespace

BicliqueMode::BicliqueMode(const Context& context, BicliqueSettings& settings)
    : ToolMode(context), settings_(settings), shapes_(new QListWidget)
{
    auto* form = new Form(this);
    hint_ = form->addNote("bicliqueHint", "hint");
    simplify_ = context.fields.addCheckBox(*form,
                                           {"simplify", Tr::tr("Real junctions only"),
                                            Tr::tr("Pass over points that only join two pieces of one road")},
                                           settings.simplify);
    merge_ = context.fields.addCheckBox(
        *form,
        {"mergeCarriageways", Tr::tr("Merge dual carriageways"),
         Tr::tr("Junctions that lie close together on a dual carriageway or a roundabout count as one")},
        settings.mergeCarriageways);
    for (const QCheckBox* box : {simplify_, merge_}) {
        connect(box, &QCheckBox::clicked, this, [this] {
            study_.reset();
            Q_EMIT controlsChanged();
        });
    }
    form->addSection(Tr::tr("Shapes"));
    Form::describe(shapes_, {"shapes", Tr::tr("Shapes"),
                             Tr::tr("Tick the shapes to show. Double-click one to show it alone")});
    shapes_->setSelectionMode(QAbstractItemView::NoSelection);
    shapes_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    shapes_->setMinimumHeight(220);
    form->addRow(shapes_);
    QSpinBox* limit =
        context.fields.addSpinBox(*form,
                                  {"resultLimit", Tr::tr("Stop after"),
                                   Tr::tr("A dense graph can have more bicliques than any list could hold")},
                                  settings.maxResults);

    connect(limit, &QSpinBox::valueChanged, this, [this] {
        study_.reset();
        Q_EMIT controlsChanged();
    });
    connect(shapes_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        settings_.setShown(shapeOfItem(*item), item->checkState() == Qt::Checked);
        Q_EMIT controlsChanged();
    });
    connect(shapes_, &QListWidget::itemDoubleClicked, this, [this](const QListWidgetItem* alone) {
        for (int row = 0; row < shapes_->count(); ++row)
            shapes_->item(row)->setCheckState(shapes_->item(row) == alone ? Qt::Checked : Qt::Unchecked);
    });
}

void BicliqueMode::reset()
{
    study_.reset();
    shown_.reset();

    shapes_->clear();
}

void BicliqueMode::run()
{
    setNote(
        hint_,
        document().network().geographic
            ? Tr::tr("A block is a ring of just four junctions with no road across it, so others stay blank. "
                     "An interchange has three or more ways between two junctions. Click the map or the list "
                     "to see one.")
            : Tr::tr("A biclique has two sides, with every edge between them and none within either. "
                     "Click the map or the list to see one; click again for the next at that place."));
    simplify_->setVisible(document().network().geographic || settings_.simplify);
    merge_->setVisible(document().network().geographic && settings_.simplify);
    const auto work = [open = document().current(), canvas = document().canvas(), settings = settings_,
                       known = study_, traffic = document().lastTraffic()](const Task& task) {
        return std::make_shared<const BicliqueMap>(
            mapBicliques(open, *canvas, settings, known, traffic, task));
    };
    jobs().start(Tr::tr("Finding bicliques"), work, [this](const std::shared_ptr<const BicliqueMap>& shown) {
        shown_ = shown;
        row_.reset();
        if (shown->traffic)
            document().setLastTraffic(shown->traffic);
        if (std::exchange(study_, shown->study) != shown->study)
            listShapes();
        listBicliques();
        present();
    });
}

void BicliqueMode::listShapes()
{
    const QSignalBlocker quiet(shapes_);
    shapes_->clear();
    for (const auto& [shape, count] : study_->countByShape) {
        auto* item =
            new QListWidgetItem(joined({shapeTitle(shape), structureTitle(document().network(), shape.kind()),
                                        formatCount(count)}),
                                shapes_);
        item->setData(Qt::UserRole, QSize(static_cast<int>(shape.larger), static_cast<int>(shape.smaller)));
        item->setCheckState(settings_.shows(shape) ? Qt::Checked : Qt::Unchecked);
    }
}

void BicliqueMode::listBicliques()
{
    const auto open = document().current();
    const auto shapeAt = [shown = shown_](std::size_t row) {
        return shown->study->shapeOf(shown->choice->places[row]);
    };
    const auto where = [open, shown = shown_](std::size_t row) {
        return bicliqueTitle(*open, *shown->study, shown->choice->places[row]);
    };
    std::vector<ResultColumn> columns{
        {Tr::tr("Shape"), [shapeAt](std::size_t row) { return shapeTitle(shapeAt(row)); },
         [shapeAt](std::size_t row) {
             return static_cast<double>(shapeAt(row).smaller) * 1e6 +
                    static_cast<double>(shapeAt(row).larger);
         }},
        {open->network->geographic ? Tr::tr("Streets") : Tr::tr("Sides"), where, {}}};
    if (shown_->traffic)
        columns.push_back(ResultColumn::numbers(
            Tr::tr("Traffic"),
            [shown = shown_](std::size_t row) {
                return static_cast<double>(shown->choice->traffic[shown->choice->places[row]]);
            },
            formatNumber));
    results().setProblem(partialListText(study_->outcome));
    results().setFacts({{Tr::tr("Found"), formatCount(study_->outcome.count)},
                        {Tr::tr("Listed"), formatCount(shown_->choice->places.size())}});
    results().setList(shown_->choice->places.size(), std::move(columns));
}

void BicliqueMode::present()
{
    Scene scene = shown_->scene;
    if (row_) {
        const std::uint32_t place = shown_->choice->places[*row_];
        addOneBiclique(scene, *document().canvas(), *shown_->study, place);
        scene.subtitle = Tr::tr("Chosen: %1 (%2)")
                             .arg(shapeTitle(shown_->study->shapeOf(place)),
                                  structureTitle(document().network(), shown_->study->shapeOf(place).kind()));
        if (document().network().geographic)
            scene.subtitle += '\n' + bicliqueTitle(*document().current(), *shown_->study, place);
    }
    Q_EMIT shown(scene, bicliqueTable(document().current(), shown_->study, shown_->choice));
}

void BicliqueMode::rowChosen(std::size_t row)
{
    row_ = row;
    present();
    Selection corners;
    for (const Side side : {shown_->study->bicliques.first(shown_->choice->places[row]),
                            shown_->study->bicliques.second(shown_->choice->places[row])})
        std::ranges::transform(side, std::back_inserter(corners.vertices), toId<VertexId>);
    view().reveal(corners);
    view().select({});
}

// A vertex or a road gives those that it is part of, and open ground the blocks around it.
std::vector<std::size_t> BicliqueMode::rowsAt(const Pick& pick) const
{
    const Drawing& drawing = document().canvas()->drawing();
    const auto roadAt = [&pick](const Graph& graph) {
        for (const Adjacency* links : {&graph.outgoing(), &graph.incoming()}) {
            if (pick.vertex != noVertex && !(*links)[pick.vertex].empty())
                return graph.arc((*links)[pick.vertex].front().arc).road;
        }
        return noRoad;
    };
    // A vertex that was passed over is only a point of its road.
    const bool corner = roadAt(shown_->study->junctions.graph()) != noRoad;
    const RoadId road = pick.vertex == noVertex ? pick.road : roadAt(document().current()->graph);
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < shown_->choice->places.size(); ++row) {
        const Side first = shown_->study->bicliques.first(shown_->choice->places[row]);
        const Side second = shown_->study->bicliques.second(shown_->choice->places[row]);
        const auto holds = [&](VertexId vertex) {
            return std::ranges::binary_search(first, toIndex(vertex)) ||
                   std::ranges::binary_search(second, toIndex(vertex));
        };
        const std::uint32_t place = shown_->choice->places[row];
        bool hit = false;
        if (corner)
            hit = holds(pick.vertex);
        else if (road != noRoad)
            hit = std::ranges::count(shown_->study->roadsOf(place), road) > 0;
        else if (BicliqueShape::of(first, second).kind() == StructureKind::block)
            hit = encloses(blockOutline(drawing, *shown_->study, place), pick.place);
        // The one whose centre was clicked comes first.
        if (hit)
            rows.insert(first.size() == 1 && toId<VertexId>(first[0]) == pick.vertex ? rows.begin()
                                                                                     : rows.end(),
                        row);
    }
    return rows;
}

void BicliqueMode::mapClicked(const Pick& pick)
{
    const std::vector<std::size_t> rows = rowsAt(pick);
    const auto now = std::ranges::find_if(rows, [this](std::size_t row) { return row == row_; });
    if (rows.empty())
        row_.reset();
    else
        row_ = now == rows.end() || now + 1 == rows.end() ? rows.front() : now[1];
    results().list().showRow(row_);
    present();
}

void BicliqueMode::dismiss()
{
    row_.reset();
    results().list().showRow(row_);
    present();
}

} // namespace wayfront
